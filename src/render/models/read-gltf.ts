import { Texture, type Object3D } from 'three';
import { GLTFLoader, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { decodeText } from '../../core/decode-text.js';
import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';
import type { ModelFiles } from './model-files.js';

const loadDraco = lazy('Draco', () => import('./draco.js'));
const loadMeshopt = lazy('meshopt', () => import('three/addons/libs/meshopt_decoder.module.js'));

interface Document {
  asset?: { version?: string };
  extensionsUsed?: string[];
  buffers: { uri?: string }[];
  images: { uri?: string; bufferView?: number; mimeType?: string; name?: string }[];
}

/** Buffers and images come through our own requests, with no blob: URLs, which a security policy may forbid. */
function fetchThrough(files: ModelFiles, parser: GLTFParser): { name: string } {
  const { buffers, images } = parser.json as Document;
  const ownBuffer = parser.loadBuffer.bind(parser);
  const bitmaps = new Map<number, Promise<ImageBitmap>>();
  const decode = async ({ uri, bufferView, mimeType }: Document['images'][number]): Promise<ImageBitmap> => {
    const bytes = uri
      ? await files.bytes(uri)
      : ((await parser.getDependency('bufferView', bufferView!)) as ArrayBuffer);
    return createImageBitmap(new Blob([bytes], { type: mimeType }), {
      premultiplyAlpha: 'premultiply',
      colorSpaceConversion: 'none',
    });
  };
  parser.loadBuffer = async (index) =>
    buffers[index].uri ? (await files.bytes(buffers[index].uri)).buffer : ownBuffer(index);
  parser.loadImageSource = async (index) => {
    const { uri, name } = images[index];
    if (!bitmaps.has(index)) bitmaps.set(index, decode(images[index]));
    const bitmap = await bitmaps
      .get(index)!
      .catch(() => files.missingTexture(name ?? uri?.slice(-80) ?? `image ${index}`));
    return new Texture(bitmap ?? undefined);
  };
  return { name: 'fetch-through' };
}

export async function readGltf(bytes: Uint8Array<ArrayBuffer>, files: ModelFiles): Promise<Object3D> {
  const header = new DataView(bytes.buffer);
  const binary = bytes.length >= 20 && header.getUint32(0) === 0x676c5446;
  if (binary && header.getUint32(8, true) > bytes.length) throw new SceneError('invalid-data', 'the file is cut short');
  const text = decodeText(binary ? bytes.subarray(20, 20 + header.getUint32(12, true)) : bytes);
  const { asset, extensionsUsed = [] } = JSON.parse(text) as Document;
  if (!asset) throw new SceneError('invalid-data', 'it is JSON, but not glTF');
  if (!(parseFloat(asset.version ?? '1') >= 2)) {
    throw new SceneError('unsupported', 'it is glTF 1.0; convert it to glTF 2.0, with gltf-pipeline for example');
  }
  const loader = new GLTFLoader().register((parser) => fetchThrough(files, parser));
  if (extensionsUsed.includes('KHR_draco_mesh_compression'))
    loader.setDRACOLoader(await (await loadDraco()).dracoLoader());
  if (extensionsUsed.some((name) => name.endsWith('_meshopt_compression'))) {
    const { MeshoptDecoder } = await loadMeshopt();
    await MeshoptDecoder.ready.catch((cause: unknown) => {
      throw SceneError.from(
        cause,
        'unsupported',
        "meshopt needs WebAssembly, which a security policy allows by 'wasm-unsafe-eval'",
      );
    });
    loader.setMeshoptDecoder(MeshoptDecoder);
  }
  return (await loader.parseAsync(binary ? bytes.buffer : text, '')).scene;
}
