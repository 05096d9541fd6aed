import type { Tile } from '3d-tiles-renderer/core';
import { ImplicitTilingPlugin } from '3d-tiles-renderer/core/plugins';
import { TilesRenderer } from '3d-tiles-renderer/three';
import { Sphere, type Material, type Matrix4, type Mesh, type Object3D } from 'three';
import { POLAR_RADIUS } from '../../../core/ellipsoid.js';
import { SceneError } from '../../../core/scene-error.js';
import { sleep } from '../../../io/abortable.js';
import { checkHost } from '../../../io/allowed-hosts.js';
import type { Download, HttpClient } from '../../../io/http-client.js';
import { shortUrl } from '../../../io/redact.js';
import { RequestError } from '../../../io/request-error.js';
import { slowRetryDelay } from '../../../io/retry.js';
import { packSubtree } from './subtree.js';
import { kindOf, readContent } from './tile-content.js';
import { parseTileset, type TilesetJson } from './tileset-json.js';

export interface TilesetOptions {
  /** The tileset's own, or with `data`, what its links are relative to. */
  url: string;
  data: Blob | null;
  /** Other hosts that it may link to. */
  hosts: readonly string[];
  client: HttpClient;
  signal: AbortSignal;
  /** For each tile, or part of one, that is left out. `tile` is given where a later request may bring it. */
  onSkipped(error: SceneError, tile?: Tile): void;
  /** For each tile that has come whole. */
  onRead(tile: Tile): void;
}

type PlacedTile = Tile & { children: object[]; engineData: { transform: Matrix4 } };
/** A tile's file, or why there is none. Given a rejection, the library would log it. */
type Outcome = { file: Download } | { failure: unknown };

/** What the library has, and does not declare. */
interface Internals {
  stats: Record<'queued' | 'downloading' | 'parsing' | 'inCacheSinceLoad', number>;
  _upRotationMatrix: Matrix4;
  preprocessTileset(json: TilesetJson, url: string, parent: Tile): void;
  parseTile(content: object, tile: Tile, extension: string, url?: string, signal?: AbortSignal): Promise<void>;
}

/** A tileset that includes itself would have no end. */
const MAX_DEPTH = 64;
const POINT_PIXELS = 3;

/** The library takes all before the last slash for the folder, even if that slash is in the query. */
const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '');

function suitToOurLight(scene: Object3D): void {
  scene.traverse((object) => {
    for (const material of [(object as Mesh).material ?? []].flat() as Material[]) {
      // Metal, which glTF's default material is, would be black with nothing to reflect.
      if ('metalness' in material) material.metalness = 0;
      if ('sizeAttenuation' in material) Object.assign(material, { size: POINT_PIXELS, sizeAttenuation: false });
    }
  });
}

/** One tileset in 3d-tiles-renderer. The library chooses the tiles, and we fetch and read them. */
export class Tileset {
  readonly tiles: TilesRenderer;
  /** In Earth-fixed metres. */
  readonly sphere = new Sphere();
  /** Whether any tile's content has come, and whether any has failed. */
  hasContent = false;
  hasFailures = false;
  /** What was left out of its first file. */
  readonly warnings: SceneError[] = [];
  readonly #options: TilesetOptions;
  /** Its address as it was named, and after any redirects. */
  readonly #addresses: string[];
  readonly #internals: Internals;
  readonly #implicit = new ImplicitTilingPlugin();
  /** The tiles whose children came from their file, and go with it. */
  readonly #expanded = new WeakSet<Tile>();
  /** How often in a row each tile has failed. */
  readonly #failures = new WeakMap<Tile, number>();

  private constructor(options: TilesetOptions, finalUrl: string) {
    this.#options = options;
    this.#addresses = [options.url, finalUrl];
    this.tiles = new TilesRenderer(withoutQuery(finalUrl));
    this.#internals = this.tiles as unknown as Internals;
  }

  static async open(options: TilesetOptions): Promise<Tileset> {
    const { data, client, signal } = options;
    const { bytes, url } = data
      ? { bytes: new Uint8Array(await data.arrayBuffer()), url: options.url }
      : await client.download(options.url, { signal });
    const tileset = new Tileset(options, url);
    await tileset.#start(parseTileset(bytes, (warning) => tileset.warnings.push(warning)));
    return tileset;
  }

  /** Tiles that have come or failed since it was last idle, and those with the ones on their way. */
  get progress(): [loaded: number, total: number] {
    const { queued, downloading, parsing, inCacheSinceLoad } = this.#internals.stats;
    const pending = queued + downloading + parsing;
    const total = Math.max(pending, inCacheSinceLoad || 0);
    return [total - pending, total];
  }

  close(): void {
    this.tiles.dispose();
  }

  async #start(root: TilesetJson): Promise<void> {
    const { tiles } = this;
    Object.assign(tiles, { maxDepth: MAX_DEPTH, maxTilesProcessed: Infinity });
    tiles.registerPlugin({
      // Only the request for the root has no signal.
      fetchData: (url: string, { signal }: RequestInit) =>
        signal ? this.#fetchTile(url, signal) : Promise.resolve(root),
      parseTile: (outcome: Outcome, tile: PlacedTile, _extension: string, url: string, signal: AbortSignal) =>
        this.#readTile(outcome, tile, signal).catch((cause: unknown) => this.#skip(tile, cause, url, signal)),
      preprocessNode({ internal }: Tile) {
        // The library adds a slash, which would be a second one at the top of a site.
        internal.basePath = internal.basePath.replace(/\/$/, '');
      },
      parseToMesh: (content: object) => content,
      processTileModel: suitToOurLight,
      disposeTile: (tile: PlacedTile) => {
        if (this.#expanded.delete(tile)) tile.children.length = 0;
      },
    });
    tiles.registerPlugin(this.#implicit);
    tiles.addEventListener('load-model', () => (this.hasContent = true));

    await new Promise((resolve, reject) => {
      tiles.addEventListener('load-root-tileset', resolve);
      tiles.addEventListener('load-error', ({ error }) => reject(SceneError.from(error, 'invalid-data')));
      tiles.update();
    });
    tiles.getBoundingSphere(this.sphere);
    if (this.sphere.center.length() + this.sphere.radius > POLAR_RADIUS * 0.99) return;
    this.close();
    throw new SceneError(
      'invalid-data',
      'the tileset lies inside the Earth: its root needs a transform that places it',
    );
  }

  async #download(link: string, base: string, signal: AbortSignal): Promise<Download> {
    const url = new URL(link, base);
    checkHost(url, this.#addresses, this.#options.hosts);
    // A key in the tileset's URL is meant for its tiles too.
    for (const { origin, search } of this.#addresses.map((address) => new URL(address))) {
      if (url.origin === origin && /^https?:$/.test(url.protocol)) url.search ||= search;
    }
    return this.#options.client.download(url.href, { signal });
  }

  async #fetchTile(url: string, signal: AbortSignal): Promise<Outcome> {
    try {
      return { file: await this.#download(url, url, signal) };
    } catch (failure) {
      return { failure };
    }
  }

  async #readTile(outcome: Outcome, tile: PlacedTile, signal: AbortSignal): Promise<void> {
    if ('failure' in outcome) throw outcome.failure;
    const { file } = outcome;
    const { onSkipped } = this.#options;
    const read = (link: string, base: string): Promise<Download> => this.#download(link, base, signal);
    let imageFailure: unknown;
    const kind = kindOf(file.bytes);
    // The library has guessed these from the file's name, and may think that it shows an empty tile.
    tile.traversal.visible = false;
    tile.internal.hasRenderableContent = kind === 'content';
    tile.internal.hasUnrenderableContent = kind !== 'content';

    if (kind === 'tileset') {
      const json = parseTileset(file.bytes, onSkipped, tile.engineData.transform);
      this.#internals.preprocessTileset(json, withoutQuery(file.url), tile);
      tile.children.push(json.root);
    } else if (kind === 'subtree') {
      const packed = await packSubtree(file, read);
      signal.throwIfAborted();
      await (this.#implicit as unknown as Internals).parseTile(packed, tile, 'subtree');
    } else {
      const scene = await readContent(file, {
        read,
        upRotation: this.#internals._upRotationMatrix,
        onWarning: onSkipped,
        onMissingImage(name, cause) {
          imageFailure = cause;
          if (!signal.aborted) onSkipped(SceneError.from(cause, 'invalid-data', `the texture ${shortUrl(name)}`), tile);
        },
      });
      // Finding no format that it knows, the library asks `parseToMesh`, and then places the scene.
      await this.#internals.parseTile({ byteLength: 0, scene }, tile, '', file.url, signal);
    }
    if (kind !== 'content') this.#expanded.add(tile);
    if (!imageFailure && !signal.aborted) this.#options.onRead(tile);
    this.#retryLater(tile, imageFailure, signal);
  }

  #skip(tile: Tile, cause: unknown, url: string, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.hasFailures = true;
    this.#options.onSkipped(
      cause instanceof RequestError ? cause : SceneError.from(cause, 'invalid-data', shortUrl(url)),
      tile,
    );
    this.#retryLater(tile, cause, signal);
  }

  /** If a request's fault may pass, unloads its tile after a while, so that it is asked for again when it is needed. */
  #retryLater(tile: Tile, cause: unknown, signal: AbortSignal): void {
    const failures = (this.#failures.get(tile) ?? 0) + 1;
    const delay = cause instanceof RequestError ? slowRetryDelay(cause, failures) : Infinity;
    if (delay === Infinity) return void this.#failures.delete(tile);
    this.#failures.set(tile, failures);
    const unload = (): void => {
      this.tiles.lruCache.remove(tile);
      this.tiles.dispatchEvent({ type: 'needs-update' });
    };
    // The signal aborts if the tile is unloaded sooner.
    sleep(delay, signal).then(unload, () => {});
  }
}
