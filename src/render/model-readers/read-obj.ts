import type { Object3D } from 'three';
import { MTLLoader } from 'three/addons/loaders/MTLLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { decodeText } from '../../core/decode-text.js';
import type { ModelFiles } from './model-files.js';

export async function readObj(text: string, files: ModelFiles): Promise<Object3D> {
  const loader = new OBJLoader(files.manager);
  const libraries = Array.from(text.matchAll(/^[ \t]*mtllib[ \t]+(.*\S)/gm), async ([, name]) => {
    try {
      return decodeText(await files.bytes(name));
    } catch (error) {
      files.warnings.add(`its materials are left out: ${(error as Error).message}`);
      return '';
    }
  });
  const materials = (await Promise.all(libraries)).join('\n');
  if (materials.trim()) loader.setMaterials(new MTLLoader(files.manager).parse(materials, ''));
  return files.withImages(() => loader.parse(text));
}
