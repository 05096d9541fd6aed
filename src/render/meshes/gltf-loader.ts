import { LoaderUtils, Texture, type BufferGeometry } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader, type GLTFLoaderPlugin, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { decodeBase64 } from '../../core/base64.js';
import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';

/** Fetches a file that another links to, or refuses to. */
export type ReadLink = (url: string) => Promise<ArrayBuffer>;

interface Linked {
  uri?: string;
  bufferView?: number;
}

const loadDraco = /* @__PURE__ */ lazy('Draco meshes', () => import('./decode-draco.js'));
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

/** Reads a file's buffers and images without `blob:` or `data:` requests, which a strict security policy refuses. */
function linksPlugin(parser: GLTFParser, readLink: ReadLink): GLTFLoaderPlugin {
  const json = parser.json as { buffers: Linked[]; images: Linked[]; extensionsUsed?: string[] };
  const read = async (uri: string): Promise<ArrayBuffer> => {
    const [, encoded] = /^data:[^,]*;base64,(.*)$/is.exec(uri) ?? [];
    return encoded ? decodeBase64(encoded).buffer : readLink(LoaderUtils.resolveURL(uri, parser.options.path));
  };
  const loadEmbedded = parser.loadBuffer.bind(parser);
  const images = new Map<number, Promise<ImageBitmap>>();
  let failure: unknown;

  async function decode({ uri, bufferView }: Linked): Promise<ImageBitmap> {
    const bytes = await (uri ? read(uri) : (parser.getDependency('bufferView', bufferView!) as Promise<ArrayBuffer>));
    return createImageBitmap(new Blob([bytes]), { premultiplyAlpha: 'none', colorSpaceConversion: 'none' });
  }

  parser.loadBuffer = (index) => (json.buffers[index].uri ? read(json.buffers[index].uri) : loadEmbedded(index));
  parser.loadImageSource = async (index) => {
    if (!images.has(index)) images.set(index, decode(json.images[index]));
    try {
      return Object.assign(new Texture(await images.get(index)), { needsUpdate: true });
    } catch (cause) {
      // three.js would go on without the image, and say nothing.
      throw (failure = SceneError.from(cause, 'invalid-data', `image ${index}`));
    }
  };
  return {
    name: 'links',
    async beforeRoot() {
      if (!json.extensionsUsed?.some((name) => name.endsWith('_meshopt_compression'))) return;
      parser.options.meshoptDecoder = (await loadMeshopt()).MeshoptDecoder;
    },
    afterRoot({ userData }) {
      if (failure) userData.warning = (failure as Error).message;
      return null;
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

/**
 * A glTF loader that gets all that a file links to from `readLink`, and whose decoders are our own lazy chunks.
 * An image that cannot be had is left out, and named in the result's `userData.warning`.
 */
export function createGltfLoader(readLink: ReadLink): GLTFLoader {
  return new GLTFLoader()
    .setDRACOLoader(dracoLoader as unknown as DRACOLoader)
    .register((parser) => linksPlugin(parser, readLink))
    .register(withoutBasis);
}
