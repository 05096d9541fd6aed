import { ImplicitTilingPlugin } from '3d-tiles-renderer/core/plugins';
import { TilesRenderer } from '3d-tiles-renderer/three';
import { LoaderUtils, Sphere, type Loader, type Material, type Mesh, type Object3D } from 'three';
import type { GLTFLoaderPlugin } from 'three/addons/loaders/GLTFLoader.js';
import { decodeBase64 } from '../../core/base64.js';
import { POLAR_RADIUS } from '../../core/ellipsoid.js';
import { SceneError } from '../../core/scene-error.js';
import { RequestError, request, shortUrl, type Fetch } from '../../formats/raster/request.js';
import { createGltfLoader, dracoLoader } from '../models/gltf-loader.js';
import { contentLinks } from './content-links.js';
import { parseTileset, type TilesetJson } from './tileset-json.js';

export interface TilesetOptions {
  /** The tileset's own, or with `data`, what its links are relative to. */
  url: string;
  data: Blob | null;
  /** Other hosts that it may link to. */
  hosts: readonly string[];
  fetch: Fetch;
  credentials: RequestCredentials;
  signal: AbortSignal;
  /** For each tile, or part of one, that is left out. */
  onSkipped(error: SceneError): void;
}

type Parse = (
  content: unknown,
  tile: object,
  extension: string,
  url: string,
  signal: AbortSignal,
) => Promise<unknown> | undefined;

/** What the library has, and does not declare. */
interface Internals {
  stats: Record<'queued' | 'downloading' | 'parsing' | 'inCacheSinceLoad', number>;
  parseTile: Parse;
}

/** Stands for content that could not be had, which the library would otherwise log. */
const SKIPPED = {};
const RETRY_MS = [200, 600, 1800];
/** A tileset that includes itself would have no end. */
const MAX_DEPTH = 64;
export const POINT_PIXELS = 3;

/** glTF from before 3D Tiles 1.1 may give its origin in this extension. */
const centrePlugin = (): GLTFLoaderPlugin => ({
  name: 'CESIUM_RTC',
  afterRoot({ parser, scene }) {
    const { extensions } = parser.json as { extensions?: { CESIUM_RTC?: { center?: number[] } } };
    if (extensions?.CESIUM_RTC?.center) scene.position.fromArray(extensions.CESIUM_RTC.center);
    return null;
  },
});

function suitToOurLight(scene: Object3D): void {
  scene.traverse((object) => {
    for (const material of [(object as Mesh).material ?? []].flat() as Material[]) {
      // Metal, which glTF's default material is, would be black with nothing to reflect.
      if ('metalness' in material) material.metalness = 0;
      if ('sizeAttenuation' in material) Object.assign(material, { size: POINT_PIXELS, sizeAttenuation: false });
    }
  });
}

/** One tileset in 3d-tiles-renderer, with our own rules for requests, hosts and errors. */
export class Tileset {
  readonly tiles: TilesRenderer;
  /** In Earth-fixed metres. */
  readonly sphere = new Sphere();
  /** Whether any tile's content has come, and whether any has failed. */
  hasContent = false;
  hasFailures = false;
  readonly #options: TilesetOptions;
  readonly #closing = new AbortController();

  private constructor(options: TilesetOptions) {
    this.#options = options;
    this.tiles = new TilesRenderer(options.url);
  }

  static async open(options: TilesetOptions): Promise<Tileset> {
    const tileset = new Tileset(options);
    const bytes = await (options.data?.arrayBuffer() ?? tileset.#read(options.url, options.signal));
    await tileset.#start(tileset.#parse(bytes));
    return tileset;
  }

  /** Tiles that have come or failed since it was last idle, and those with the ones on their way. */
  get progress(): [loaded: number, total: number] {
    const { queued, downloading, parsing, inCacheSinceLoad } = (this.tiles as unknown as Internals).stats;
    const pending = queued + downloading + parsing;
    const total = Math.max(pending, inCacheSinceLoad || 0);
    return [total - pending, total];
  }

  close(): void {
    this.#closing.abort();
    this.tiles.dispose();
  }

  async #start(root: TilesetJson): Promise<void> {
    const { tiles } = this;
    const implicit = new ImplicitTilingPlugin();
    const gltf = createGltfLoader({
      readLink: (uri, path) => this.#read(LoaderUtils.resolveURL(uri, path), this.#closing.signal),
      onWarning: this.#options.onSkipped,
      onMissingImage: (name, cause) => {
        if (!this.#closing.signal.aborted)
          this.#options.onSkipped(SceneError.from(cause, 'invalid-data', `the texture ${shortUrl(name)}`));
      },
      premultiplyAlpha: 'none',
    }).register(centrePlugin);
    Object.assign(tiles, { maxDepth: MAX_DEPTH, maxTilesProcessed: Infinity });
    tiles.fetchOptions = { credentials: this.#options.credentials };
    tiles.manager.addHandler(/\.gl(tf|b)$/, gltf).addHandler(/\.drc$/, dracoLoader as unknown as Loader);

    const parseTile: Parse = async (...given) => {
      const [content, , , url, signal] = given;
      try {
        if (content === SKIPPED) return;
        await ((implicit as Pick<Internals, 'parseTile'>).parseTile(...given) ??
          (tiles as unknown as Internals).parseTile(...given));
      } catch (cause) {
        if (!signal.aborted) this.#skip(SceneError.from(cause, 'invalid-data', shortUrl(url)));
      }
    };
    // Only the request for the root has no signal.
    const fetchData = (url: string, { signal }: RequestInit): Promise<unknown> =>
      signal ? this.#content(url, signal) : Promise.resolve(root);
    tiles.registerPlugin({ fetchData, parseTile, processTileModel: suitToOurLight });
    tiles.registerPlugin(implicit);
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

  #parse(bytes: ArrayBuffer): TilesetJson {
    return parseTileset(bytes, (message) => this.#options.onSkipped(new SceneError('unsupported', message)));
  }

  #skip(error: SceneError): void {
    this.hasFailures = true;
    this.#options.onSkipped(error);
  }

  async #content(url: string, signal: AbortSignal): Promise<unknown> {
    try {
      const bytes = await this.#read(url, signal);
      if (/\.json$/.test(new URL(url).pathname)) return this.#parse(bytes);
      for (const link of contentLinks(new Uint8Array(bytes))) this.#allow(new URL(link, url));
      return bytes;
    } catch (cause) {
      if (!signal.aborted)
        this.#skip(cause instanceof RequestError ? cause : SceneError.from(cause, 'invalid-data', shortUrl(url)));
      return SKIPPED;
    }
  }

  /** Throws for a host that the user has not named. */
  #allow({ protocol, host, hostname }: URL): void {
    const { url, hosts } = this.#options;
    if (protocol === 'data:' || host === new URL(url).host) return;
    if (hosts.some((name) => ['*', host, hostname].includes(name))) return;
    throw new SceneError('load-failed', `a file on another host is not loaded; to allow it, set asset-hosts="${host}"`);
  }

  async #read(link: string, signal: AbortSignal): Promise<ArrayBuffer> {
    // A security policy may forbid a request for a data: URL.
    const [, encoded] = /^data:[^,]*;base64,(.*)$/is.exec(link) ?? [];
    if (encoded) return decodeBase64(encoded).buffer;
    const base = new URL(this.#options.url);
    const url = new URL(link, base);
    this.#allow(url);
    // A key in the tileset's URL is meant for its tiles too.
    if (url.origin === base.origin && /^https?:$/.test(url.protocol)) url.search ||= base.search;
    for (let failures = 0; ; failures++) {
      try {
        return await request(url.href, this.#options.fetch, { signal }, (response) => response.arrayBuffer());
      } catch (error) {
        if (!(error instanceof RequestError && error.isTransient && failures < RETRY_MS.length)) throw error;
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS[failures]));
      }
    }
  }
}
