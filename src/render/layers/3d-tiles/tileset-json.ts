import { Matrix4 } from 'three';
import { decodeText } from '../../../core/decode-text.js';
import { SceneError, quote } from '../../../core/scene-error.js';

interface TileJson {
  boundingVolume?: Record<string, unknown>;
  geometricError: number;
  transform?: number[];
  refine?: string;
  content?: object;
  contents?: object[];
  children?: TileJson[];
}

export interface TilesetJson {
  asset: { version: string };
  root: TileJson;
  extensionsRequired?: string[];
}

const VOLUMES = { box: 12, region: 6, sphere: 4 };

/** The extensions of 3D Tiles that are read, or that only add metadata. */
const EXTENSIONS = /^3DTILES_(content_gltf|draco_point_compression|batch_table_hierarchy|metadata|ellipsoid)$/;

const isNumbers = (value: unknown, count: number): boolean =>
  Array.isArray(value) && value.length === count && value.every(Number.isFinite);

function check(tile: TileJson | null, path: string): void {
  const fail = (lack: string): SceneError => new SceneError('invalid-data', `the tileset's ${path} ${lack}`);
  if (!Object.entries(VOLUMES).some(([name, count]) => isNumbers(tile?.boundingVolume?.[name], count))) {
    throw fail('has no boundingVolume with the numbers of a box, a region or a sphere');
  }
  if (!Number.isFinite(tile!.geometricError)) throw fail('has no number as its geometricError');
  if (!/^(add|replace)$/i.test(tile!.refine ?? 'add'))
    throw fail(`has the refine ${quote(tile!.refine)}, not ADD or REPLACE`);
  if (tile!.transform && !isNumbers(tile!.transform, 16)) throw fail('has a transform that is not 16 numbers');
  if (tile!.children && !Array.isArray(tile!.children)) throw fail('has children that are not a list');
}

/** The library reads one content for each tile, so several become children that add to it, where that means the same. */
function spreadContents(tile: TileJson, warn: (warning: SceneError) => void): void {
  const { contents, boundingVolume, children = [] } = tile;
  if (!Array.isArray(contents) || !contents.length) return;
  tile.content = contents[0];
  if (contents.length === 1) return;
  if (children.length && tile.refine !== 'ADD')
    return warn(
      new SceneError('unsupported', 'a tile that others replace has several contents; only the first is drawn'),
    );
  tile.content = undefined;
  tile.refine = 'ADD';
  if (!children.length) tile.geometricError = Number.MAX_SAFE_INTEGER;
  tile.children = [...children, ...contents.map((content) => ({ boundingVolume, geometricError: 0, content }))];
}

/**
 * Reads and checks a tileset, so that a fault is named here rather than met in the middle of a frame.
 * `placement` is the transform of the tile that links to it.
 */
export function parseTileset(
  bytes: Uint8Array,
  warn: (warning: SceneError) => void,
  placement = new Matrix4(),
): TilesetJson {
  const text = decodeText(bytes);
  let json: Partial<TilesetJson> | null;
  try {
    json = JSON.parse(text) as typeof json;
  } catch (cause) {
    const reason = /^\s*\{/.test(text)
      ? (cause as Error).message
      : text
        ? `it begins ${quote(text.trim(), 40)}`
        : 'it is empty';
    const message = `this is not a sound tileset.json of 3D Tiles: ${reason}`;
    throw new SceneError('invalid-data', message, { cause });
  }
  if (!json?.root) throw new SceneError('invalid-data', 'this JSON is not a tileset of 3D Tiles: it has no "root"');
  const version = json.asset?.version ?? '1.0';
  if (parseInt(version) > 1)
    throw new SceneError('unsupported', `3D Tiles ${version} is not supported, only 1.0 and 1.1`);
  // Some writers also list their models' extensions, which are checked in each model.
  const lacking = json.extensionsRequired?.find((name) => /^3DTILES_/.test(name) && !EXTENSIONS.test(name));
  if (lacking)
    throw new SceneError('unsupported', `it requires the extension ${quote(lacking)}, which is not supported`);

  const queue: [TileJson, path: string, refine: string, Matrix4][] = [[json.root, 'root', 'REPLACE', placement]];
  for (const [tile, path, inherited, above] of queue) {
    check(tile, path);
    const refine = String(tile.refine ?? inherited).toUpperCase();
    const transform = tile.transform ? new Matrix4().fromArray(tile.transform).premultiply(above) : above;
    tile.refine = refine;
    // The library scales a tile's volume, but not its error.
    tile.geometricError *= transform.getMaxScaleOnAxis();
    tile.children?.forEach((child, i) => queue.push([child, `${path.slice(-120)}.children[${i}]`, refine, transform]));
    spreadContents(tile, warn);
  }
  // The library logs a warning for every file of version 1.1.
  return { ...json, root: json.root, asset: { ...json.asset, version: '1.0' } };
}
