import { Texture, type BufferGeometry } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader, type GLTFLoaderPlugin, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';

export interface GltfOptions {
  /** Fetches, or refuses, a file that is linked to from the folder `path`. */
  readLink(uri: string, path: string): Promise<ArrayBuffer>;
  /** An image could not be had, and is left out. */
  onMissingImage(name: string, cause: unknown): void;
  /** Our shaders want premultiplied images, and three.js's do not. */
  premultiplyAlpha: PremultiplyAlpha;
}

interface Linked {
  uri?: string;
  name?: string;
  bufferView?: number;
}

const loadDraco = /* @__PURE__ */ lazy('Draco meshes', () => import('./draco.js'));
const loadMeshopt = /* @__PURE__ */ lazy('meshopt meshes', () => import('three/addons/libs/meshopt_decoder.module.js'));

type Ids = Record<string, number>;
type Types = Record<string, string>;

/** What three.js and 3D Tiles ask of a DRACOLoader. */
export const dracoLoader = {
  preload(): void {},
  async decodeGeometry(
    buffer: ArrayBuffer,
    task: { attributeIDs: Ids; attributeTypes: Types },
  ): Promise<BufferGeometry> {
    return (await loadDraco()).decodeDraco(buffer, task.attributeIDs, task.attributeTypes);
  },
  decodeDracoFile(
    buffer: ArrayBuffer,
    onLoad: (geometry: BufferGeometry) => void,
    attributeIDs: Ids,
    attributeTypes: Types,
    _colorSpace: string,
    onError: (error: unknown) => void,
  ): void {
    this.decodeGeometry(buffer, { attributeIDs, attributeTypes }).then(onLoad, onError);
  },
};

/** Buffers and images come through our own requests, with no blob: URLs, which a security policy may forbid. */
function linksPlugin(
  parser: GLTFParser,
  { readLink, onMissingImage, premultiplyAlpha }: GltfOptions,
): GLTFLoaderPlugin {
  const { buffers, images } = parser.json as { buffers: Linked[]; images: Linked[] };
  const read = (uri: string): Promise<ArrayBuffer> => readLink(uri, parser.options.path);
  const loadEmbedded = parser.loadBuffer.bind(parser);
  const bitmaps = new Map<number, Promise<ImageBitmap>>();

  async function decode(index: number): Promise<ImageBitmap> {
    const { uri, name, bufferView } = images[index];
    try {
      const bytes = await (uri ? read(uri) : (parser.getDependency('bufferView', bufferView!) as Promise<ArrayBuffer>));
      return await createImageBitmap(new Blob([bytes]), { premultiplyAlpha, colorSpaceConversion: 'none' });
    } catch (cause) {
      // three.js goes on without the image, and says nothing.
      onMissingImage(name ?? uri?.slice(-80) ?? `image ${index}`, cause);
      throw cause;
    }
  }

  parser.loadBuffer = (index) => (buffers[index].uri ? read(buffers[index].uri) : loadEmbedded(index));
  parser.loadImageSource = async (index) => {
    if (!bitmaps.has(index)) bitmaps.set(index, decode(index));
    return Object.assign(new Texture(await bitmaps.get(index)), { needsUpdate: true });
  };
  return { name: 'links' };
}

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

/** Takes the place of three.js's plugin, whose transcoder would have to be fetched. A fallback image is used if there is one. */
function withoutBasis(parser: GLTFParser): GLTFLoaderPlugin {
  const name = 'KHR_texture_basisu';
  const { extensionsRequired } = parser.json as { extensionsRequired?: string[] };
  const refusal = `its textures are KTX2 (${name}), which is not supported: use PNG, JPEG or WebP`;
  return {
    name,
    beforeRoot: () =>
      extensionsRequired?.includes(name) ? Promise.reject(new SceneError('unsupported', refusal)) : null,
  };
}

/** A glTF loader that fetches nothing by itself: its decoders are lazy chunks of our own. */
export function createGltfLoader(options: GltfOptions): GLTFLoader {
  return new GLTFLoader()
    .setDRACOLoader(dracoLoader as unknown as DRACOLoader)
    .register((parser) => linksPlugin(parser, options))
    .register(meshoptPlugin)
    .register(withoutBasis);
}
