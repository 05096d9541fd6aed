import type { Object3D } from 'three';
import { decodeText } from '../../core/decode-text.js';
import { SceneError } from '../../core/scene-error.js';
import { createGltfLoader } from './gltf-loader.js';
import type { ModelFiles } from './model-files.js';

export async function readGltf(bytes: Uint8Array<ArrayBuffer>, files: ModelFiles): Promise<Object3D> {
  const header = new DataView(bytes.buffer);
  const binary = bytes.length >= 20 && header.getUint32(0) === 0x676c5446;
  if (binary && header.getUint32(8, true) > bytes.length) throw new SceneError('invalid-data', 'the file is cut short');
  const text = decodeText(binary ? bytes.subarray(20, 20 + header.getUint32(12, true)) : bytes);
  const { asset } = JSON.parse(text) as { asset?: { version?: string } };
  if (!asset) throw new SceneError('invalid-data', 'it is JSON, but not glTF');
  if (!(parseFloat(asset.version ?? '1') >= 2)) {
    throw new SceneError('unsupported', 'it is glTF 1.0; convert it to glTF 2.0, with gltf-pipeline for example');
  }
  const loader = createGltfLoader({
    readLink: async (uri) => (await files.bytes(uri)).buffer,
    onWarning: ({ message }) => files.warnings.add(message),
    onMissingImage: (name) => files.missingTexture(name),
    premultiplyAlpha: 'premultiply',
  });
  return (await loader.parseAsync(binary ? bytes.buffer : text, '')).scene;
}
