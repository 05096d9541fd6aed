import { Texture } from 'three';
import type { GLTFLoaderPlugin, GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';

export interface GltfOptions {
  /** Fetches, or refuses, a file that the glTF links to. */
  readLink(uri: string): Promise<ArrayBuffer>;
  /** An image could not be had, and is left out. */
  onMissingImage(name: string, cause: unknown): void;
  /** Something is amiss, but the model can be drawn. */
  onWarning(warning: SceneError): void;
}

interface Linked {
  uri?: string;
  name?: string;
  bufferView?: number;
}

interface LinkingJson {
  buffers: Linked[];
  images: Linked[];
  textures: { source?: number; extensions?: Record<string, { source?: number } | undefined> }[];
  extensionsRequired?: string[];
}

const BASIS = 'KHR_texture_basisu';
const NO_WORKER =
  'the worker that decodes KTX2 textures could not run (a security policy needs worker-src blob:), so the page decodes them itself';

const loadKtx2 = /* @__PURE__ */ lazy('KTX2 textures', () => import('./ktx2/read-ktx2.js'));

const isKtx2 = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(1, 7)) === 'KTX 20';

/**
 * Buffers and images come through our own requests, with no blob: URLs, which a security policy may forbid.
 * It takes the place of three.js's plugin for KTX2, and uses a texture's fallback image if its KTX2 cannot be had.
 */
export function linksPlugin(parser: GLTFParser, options: GltfOptions): GLTFLoaderPlugin {
  const { buffers, images, textures, extensionsRequired } = parser.json as LinkingJson;
  const { readLink, onMissingImage, onWarning } = options;
  const loadEmbedded = parser.loadBuffer.bind(parser);
  const decoded = new Map<number, Promise<Texture>>();

  async function decode({ uri, bufferView }: Linked): Promise<Texture> {
    const buffer = await (uri
      ? readLink(uri)
      : (parser.getDependency('bufferView', bufferView!) as Promise<ArrayBuffer>));
    const bytes = new Uint8Array(buffer);
    if (isKtx2(bytes)) {
      return (await loadKtx2()).readKtx2(bytes, () => onWarning(new SceneError('worker-failed', NO_WORKER)));
    }
    return new Texture(
      await createImageBitmap(new Blob([bytes]), { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }),
    );
  }

  function image(index: number): Promise<Texture> {
    if (!decoded.has(index)) decoded.set(index, decode(images[index]));
    return decoded.get(index)!;
  }

  async function loadBasisTexture(index: number, source: number): Promise<Texture> {
    try {
      await image(source);
    } catch {
      if (textures[index].source !== undefined) return parser.loadTexture(index);
    }
    return parser.loadTextureImage(index, source, parser.textureLoader);
  }

  parser.loadBuffer = (index) => (buffers[index].uri ? readLink(buffers[index].uri) : loadEmbedded(index));
  parser.loadImageSource = async (index) => {
    try {
      // Each sampler has a texture of its own, and they share the image.
      return (await image(index)).clone();
    } catch (cause) {
      // three.js goes on without the image, and says nothing.
      onMissingImage(images[index].name ?? images[index].uri ?? `image ${index}`, cause);
      throw cause;
    }
  };
  return {
    name: BASIS,
    async beforeRoot() {
      if (extensionsRequired?.includes(BASIS)) await (await loadKtx2()).compileTranscoder();
    },
    loadTexture(index) {
      const source = textures[index].extensions?.[BASIS]?.source;
      return source === undefined ? null : loadBasisTexture(index, source);
    },
  };
}
