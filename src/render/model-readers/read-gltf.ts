import type { Object3D } from 'three';
import { parseGltf } from './gltf-loader.js';
import type { ModelFiles } from './model-files.js';

export async function readGltf(bytes: Uint8Array<ArrayBuffer>, files: ModelFiles): Promise<Object3D> {
  const gltf = await parseGltf(bytes, {
    readLink: async (uri) => (await files.bytes(uri)).buffer,
    onWarning: ({ message }) => files.warnings.add(message),
    onMissingImage: (name, cause) => files.missingTexture(name, cause),
  });
  return Object.assign(gltf.scene, { animations: gltf.animations });
}
