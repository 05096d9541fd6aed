import { CMPTLoaderBase } from '3d-tiles-renderer/core';
import { B3DMLoader, I3DMLoader, WGS84_ELLIPSOID } from '3d-tiles-renderer/three';
import { Group, LoadingManager, type Loader, type Matrix4, type Object3D } from 'three';
import type { GLTF } from 'three/addons/loaders/GLTFLoader.js';
import { decodeText } from '../../../core/decode-text.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import type { Download } from '../../../io/http-client.js';
import type { GltfOptions } from '../../model-readers/gltf-links.js';
import { parseGltf } from '../../model-readers/gltf-loader.js';
import { readPointCloud } from './point-cloud.js';

export interface ContentOptions extends Omit<GltfOptions, 'readLink'> {
  read(link: string, base: string): Promise<Download>;
  /** Turns glTF's up axis to z. */
  upRotation: Matrix4;
}

/** Byte offsets in a tile's header. */
const HEADER = { byteLength: 8, gltfFormat: 28 };
const MAX_NESTING = 16;

/** The library's i3dm loader leaves out the height, for which its own ellipsoid logs a warning for every instance. */
const ellipsoid = /* @__PURE__ */ Object.assign(WGS84_ELLIPSOID.clone(), {
  getEastNorthUpFrame: (lat: number, lon: number, frame: Matrix4) =>
    WGS84_ELLIPSOID.getEastNorthUpFrame(lat, lon, 0, frame),
});

export const magicOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4));

const beginning = (bytes: Uint8Array): string => decodeText(bytes.subarray(0, 200)).trimStart();

/** What a tile's file holds, whatever its name. */
export function kindOf(bytes: Uint8Array): 'tileset' | 'subtree' | 'content' {
  if (magicOf(bytes) === 'subt') return 'subtree';
  if (!beginning(bytes).startsWith('{')) return 'content';
  const json = JSON.parse(decodeText(bytes)) as object;
  if ('root' in json) return 'tileset';
  return 'tileAvailability' in json ? 'subtree' : 'content';
}

async function readGltf({ bytes, url }: Download, options: ContentOptions): Promise<GLTF> {
  const readLink = async (uri: string): Promise<ArrayBuffer> => (await options.read(uri, url)).bytes.buffer;
  const gltf = await parseGltf(bytes, { ...options, readLink });
  gltf.scene ??= new Group();
  // Before 3D Tiles 1.1, glTF gave its origin in this extension.
  const { extensions } = gltf.parser.json as { extensions?: { CESIUM_RTC?: { center?: number[] } } };
  if (extensions?.CESIUM_RTC?.center) gltf.scene.position.fromArray(extensions.CESIUM_RTC.center);
  return gltf;
}

/** Reads a b3dm or an i3dm with the library's loader, which hands the body to `readBody` for its model. */
async function readWrapped(
  bytes: Uint8Array<ArrayBuffer>,
  upRotation: Matrix4,
  readBody: (body: Uint8Array<ArrayBuffer>) => Promise<GLTF>,
): Promise<Object3D> {
  const gltfLoader = {
    parse(body: ArrayBuffer, _path: string, onLoad: (gltf: GLTF) => void, onError: (error: unknown) => void): void {
      readBody(new Uint8Array(body)).then(onLoad).catch(onError);
    },
  };
  const manager = new LoadingManager().addHandler(/\.gltf$/, gltfLoader as unknown as Loader);
  const loader = magicOf(bytes) === 'i3dm' ? new I3DMLoader(manager) : new B3DMLoader(manager);
  Object.assign(loader, { adjustmentTransform: upRotation, ellipsoid });
  return (await loader.parse(bytes.buffer)).scene;
}

/** What a tile draws, in the tile's own frame. The format is told from the content. */
export async function readContent(file: Download, options: ContentOptions, depth = 0): Promise<Object3D> {
  const { url } = file;
  const magic = magicOf(file.bytes);
  if (!['b3dm', 'i3dm', 'pnts', 'cmpt'].includes(magic)) {
    const start = beginning(file.bytes);
    if (magic !== 'glTF' && !start.startsWith('{')) {
      throw new SceneError(
        'invalid-data',
        `it is not a tileset, glTF, b3dm, i3dm, pnts or cmpt: it begins ${quote(start, 40)}`,
      );
    }
    const { scene } = await readGltf(file, options);
    scene.quaternion.setFromRotationMatrix(options.upRotation);
    return scene;
  }

  const length = file.bytes.length < 16 ? Infinity : new DataView(file.bytes.buffer).getUint32(HEADER.byteLength, true);
  if (length > file.bytes.length) throw new SceneError('invalid-data', 'the file is cut short');
  const bytes = length < file.bytes.length ? file.bytes.slice(0, length) : file.bytes;
  if (magic === 'pnts') return readPointCloud(bytes.buffer);
  if (magic === 'cmpt') {
    if (depth === MAX_NESTING) throw new SceneError('limit-exceeded', `composites nest more than ${MAX_NESTING} deep`);
    const { tiles } = new CMPTLoaderBase().parse(bytes.buffer);
    const parts = tiles.map(({ buffer }) => readContent({ bytes: buffer.slice(), url }, options, depth + 1));
    const group = new Group();
    for (const part of await Promise.all(parts)) group.add(part);
    return group;
  }

  const header = new DataView(bytes.buffer);
  const isLink = magic === 'i3dm' && header.getUint32(HEADER.gltfFormat, true) === 0;
  // Told that the model is embedded, the library hands over the link, which it would otherwise fetch by itself.
  if (isLink) header.setUint32(HEADER.gltfFormat, 1, true);
  return readWrapped(bytes, options.upRotation, async (body) => {
    if (!isLink) return readGltf({ bytes: body, url }, options);
    const link = new TextDecoder().decode(body).replaceAll('\0', '').trim();
    return readGltf(await options.read(link, url), options);
  });
}
