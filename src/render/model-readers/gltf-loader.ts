import type { BufferGeometry } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader, type GLTF, type GLTFLoaderPlugin, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { decodeText } from '../../core/decode-text.js';
import { lazy } from '../../core/lazy.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { linksPlugin, type GltfOptions } from './gltf-links.js';
import { specularGlossinessPlugin } from './specular-glossiness.js';

export const loadDraco = /* @__PURE__ */ lazy('Draco data', () => import('./draco.js'));
const loadMeshopt = /* @__PURE__ */ lazy('meshopt meshes', () => import('three/addons/libs/meshopt_decoder.module.js'));

/** Extensions that a file may require although three.js knows nothing of them: a tile's origin, and metadata. */
const HARMLESS = ['CESIUM_RTC', 'EXT_structural_metadata', 'EXT_mesh_features', 'EXT_instance_features'];

/** What GLTFLoader asks of a DRACOLoader. */
const dracoLoader = {
  preload(): void {},
  decodeDracoFile(
    buffer: ArrayBuffer,
    onLoad: (geometry: BufferGeometry) => void,
    ids: Record<string, number>,
    types: Record<string, string>,
    _colorSpace: string,
    onError: (error: unknown) => void,
  ): void {
    loadDraco()
      .then(({ decodeDraco }) => decodeDraco(buffer, ids, types))
      .then(onLoad, onError);
  },
};

function meshoptPlugin(parser: GLTFParser): GLTFLoaderPlugin {
  const { extensionsUsed } = parser.json as { extensionsUsed?: string[] };
  return {
    name: 'meshopt-decoder',
    async beforeRoot() {
      if (!extensionsUsed?.some((name) => name.endsWith('_meshopt_compression'))) return;
      const { MeshoptDecoder } = await loadMeshopt();
      await MeshoptDecoder.ready.catch((cause: unknown) => {
        const need = "meshopt needs WebAssembly, which a security policy allows by 'wasm-unsafe-eval'";
        throw SceneError.from(cause, 'unsupported', need);
      });
      parser.options.meshoptDecoder = MeshoptDecoder;
    },
  };
}

/** Refuses a file that requires an extension we lack. three.js would log a warning, and draw it wrongly. */
function requirementsPlugin(parser: GLTFParser): GLTFLoaderPlugin {
  const json = parser.json as { extensionsUsed?: string[]; extensionsRequired?: string[] };
  const { extensionsUsed = [], extensionsRequired = [] } = json;
  json.extensionsUsed = [...extensionsUsed, ...extensionsRequired];
  json.extensionsRequired = [];
  return {
    name: 'requirements',
    async beforeRoot() {
      const lacking = extensionsRequired.filter((name) => !parser.extensions[name] && !HARMLESS.includes(name));
      if (!lacking.length) return;
      const names = lacking.map((name) => quote(name)).join(' and ');
      throw new SceneError('unsupported', `it requires the glTF extension ${names}, which is not supported`);
    },
  };
}

/** Reads glTF 2.0, as JSON or binary. It fetches nothing by itself: its decoders are lazy chunks of our own. */
export async function parseGltf(bytes: Uint8Array<ArrayBuffer>, options: GltfOptions): Promise<GLTF> {
  const header = new DataView(bytes.buffer);
  const binary = bytes.length >= 20 && header.getUint32(0) === 0x676c5446;
  if (binary && header.getUint32(8, true) > bytes.length) throw new SceneError('invalid-data', 'the file is cut short');
  const text = decodeText(binary ? bytes.subarray(20, 20 + header.getUint32(12, true)) : bytes);
  const { asset } = JSON.parse(text) as { asset?: { version?: string } };
  if (!asset && !binary) throw new SceneError('invalid-data', 'it is JSON, but not glTF');
  if (!(parseFloat(asset?.version ?? '1') >= 2)) {
    throw new SceneError('unsupported', 'it is glTF 1.0; convert it to glTF 2.0, with gltf-pipeline for example');
  }
  // The requirements come last, since that plugin takes their list out of the JSON.
  return new GLTFLoader()
    .setDRACOLoader(dracoLoader as unknown as DRACOLoader)
    .register((parser) => linksPlugin(parser, options))
    .register((parser) => specularGlossinessPlugin(parser, options.onWarning))
    .register(meshoptPlugin)
    .register(requirementsPlugin)
    .parseAsync(binary ? bytes.buffer : text, '');
}
