import type { GLTFLoaderPlugin, GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { SceneError } from '../../core/scene-error.js';

const NAME = 'KHR_materials_pbrSpecularGlossiness';

interface SpecularGlossiness {
  diffuseFactor?: number[];
  diffuseTexture?: object;
  specularFactor?: number[];
  glossinessFactor?: number;
  specularGlossinessTexture?: object;
}

interface MaterialJson {
  pbrMetallicRoughness?: object;
  extensions?: { [NAME]?: SpecularGlossiness };
}

function toMetallicRoughness(material: SpecularGlossiness): object {
  const { diffuseFactor = [1, 1, 1, 1], specularFactor = [1, 1, 1], glossinessFactor = 1 } = material;
  const { diffuseTexture, specularGlossinessTexture } = material;
  // A metal has its colour in what it reflects, and next to none of its own. Other things reflect about 4%.
  const isMetal =
    !specularGlossinessTexture && Math.max(...specularFactor) > 0.5 && Math.max(...diffuseFactor.slice(0, 3)) < 0.1;
  return {
    baseColorFactor: isMetal ? [...specularFactor, diffuseFactor[3]] : diffuseFactor,
    baseColorTexture: isMetal ? undefined : diffuseTexture,
    metallicFactor: isMetal ? 1 : 0,
    // The factor scales a texture, which is taken to be half glossy.
    roughnessFactor: 1 - glossinessFactor * (specularGlossinessTexture ? 0.5 : 1),
  };
}

/** Turns materials of this retired extension, which three.js no longer reads, into standard ones. */
export function specularGlossinessPlugin(
  parser: GLTFParser,
  onWarning: (warning: SceneError) => void,
): GLTFLoaderPlugin {
  const { materials = [], extensionsRequired } = parser.json as {
    materials?: MaterialJson[];
    extensionsRequired?: string[];
  };
  for (const material of materials) {
    const old = material.extensions?.[NAME];
    const hasFallback = material.pbrMetallicRoughness && !extensionsRequired?.includes(NAME);
    if (!old || hasFallback) continue;
    material.pbrMetallicRoughness = toMetallicRoughness(old);
    if (old.specularGlossinessTexture) {
      onWarning(new SceneError('unsupported', `the gloss texture of ${NAME} is left out, so surfaces shine evenly`));
    }
  }
  return { name: NAME };
}
