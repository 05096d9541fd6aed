import type { Extent } from '../../../../core/positions.js';
import { SceneError } from '../../../../core/scene-error.js';
import { bitmapRaster } from '../../../../formats/raster/bitmap-raster.js';
import type { RasterStyle } from '../../../../formats/raster/color-stops.js';
import {
  georeference,
  type Georeference,
  type GeoreferenceInput,
} from '../../../../formats/raster/georeference/georeference.js';
import { georeferencedExtent } from '../../../../formats/raster/georeference/georeferenced-extent.js';
import { loadWorldFile } from '../../../../formats/raster/georeference/world-file.js';
import { openRaster } from '../../../../formats/raster/open-raster.js';
import type { Raster } from '../../../../formats/raster/raster.js';
import type { ByteSource } from '../../../../io/byte-source.js';
import type { HttpClient } from '../../../../io/http-client.js';
import { shortUrl } from '../../../../io/redact.js';
import { RequestError } from '../../../../io/request-error.js';
import type { TexturePool } from '../textures/texture-pool.js';
import { TexturedPyramid, type PatchTextures } from '../textures/textured-pyramid.js';
import { CACHE_BYTES } from '../textures/tile-store.js';
import { textureBytes } from '../textures/tile-texture.js';
import type { FrameState } from './frame-sequence.js';
import { LiveImage, isLive, isVideo, liveSize } from './live-image.js';

/** A picture that is already in the page. */
export type ImageInput =
  ImageBitmap | ImageData | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;

/** One picture of an overlay, with its attributes parsed. */
export interface FrameSpec extends Omit<GeoreferenceInput, 'file'> {
  /** A URL, a file's content, or a picture. */
  source: string | Blob | ImageInput;
  time: number | null;
  /** A URL, or '' for the usual name beside the image. */
  worldFile?: string | null;
  report(error: SceneError): void;
}

/** What a picture needs of its layer. */
export interface OverlayImageContext {
  pool: TexturePool;
  style: RasterStyle;
  client: HttpClient;
  /** Whether it is one of several frames. */
  isFrame: boolean;
  bytes(source: string | Blob, signal: AbortSignal): Promise<ByteSource>;
  onChange(picture: OverlayImage): void;
  onFallback(error: SceneError): void;
}

/** Larger pictures are cut into tiles, so that only what is seen takes up the GPU's memory. */
const WHOLE_SIZE = 4096;

const placementKey = ({ corners, extent, spatialReference, worldFile }: FrameSpec): string =>
  JSON.stringify([corners, extent, spatialReference, worldFile]);

/** An image on its way from a source to textures, and its place on the Earth. */
export class OverlayImage {
  textures?: PatchTextures;
  /** The last good one. */
  place?: Georeference;
  /** About what its coarsest texture takes, and that texture's size. */
  root?: { width: number; height: number; bytes: number };
  #spec: FrameSpec;
  readonly #context: OverlayImageContext;
  readonly #life = new AbortController();
  readonly #opened: Promise<Pick<Raster, 'width' | 'height' | 'placement'>>;
  #placing: AbortController | null = null;
  #live?: LiveImage;
  #pyramid?: TexturedPyramid;
  #failed = false;

  constructor(spec: FrameSpec, context: OverlayImageContext) {
    this.#spec = spec;
    this.#context = context;
    this.#opened = this.#open();
    void this.#locate();
  }

  get state(): FrameState {
    const root = this.#pyramid?.store.peek(0, 0, 0);
    if (this.place && (this.#live || root?.value)) return 'ready';
    return this.#failed || root?.state === 'failed' ? 'failed' : 'loading';
  }

  /** Whether all that was last asked of it has come or failed. */
  get settled(): boolean {
    return (
      this.state === 'failed' || (this.state === 'ready' && !this.#placing && this.#pyramid?.store.settled !== false)
    );
  }

  get extent(): Extent | null {
    return this.place ? georeferencedExtent(this.place) : null;
  }

  /** Takes new attributes for the same source. */
  update(spec: FrameSpec): void {
    const hasMoved = placementKey(spec) !== placementKey(this.#spec);
    this.#spec = spec;
    if (hasMoved) void this.#locate();
  }

  /** Copies a canvas or a video again into its texture. False if the picture is not of that kind. */
  refresh(): boolean {
    this.#live?.refresh();
    return !!this.#live;
  }

  /** Starts a picture's round of tiles. One that is not shown keeps only its coarsest. */
  begin(isShown: boolean): void {
    const store = this.#pyramid?.store;
    if (!store) return;
    store.maxBytes = isShown ? CACHE_BYTES : 0;
    store.begin();
    store.want(0, 0, 0);
  }

  /** Call when the GPU has lost what it held. */
  reload(): void {
    this.#pyramid?.store.clear();
    this.begin(false);
    this.refresh();
  }

  dispose(): void {
    this.#life.abort();
    this.#placing?.abort();
    this.#live?.dispose();
    this.#pyramid?.store.clear();
    this.#pyramid?.pyramid.close();
  }

  async #open(): Promise<Pick<Raster, 'width' | 'height' | 'placement'>> {
    const { pool } = this.#context;
    const onChange = (): void => this.#context.onChange(this);
    const { source } = this.#spec;
    const maxSize = pool.device?.maxTextureSize ?? WHOLE_SIZE;
    if (isLive(source) && (isVideo(source) || !this.#context.style.colors)) {
      const [width, height] = liveSize(source);
      if (!width || !height) throw new SceneError('invalid-data', 'the canvas has no pixels');
      if (Math.max(width, height) <= maxSize) {
        this.textures = this.#live = new LiveImage(source, pool, onChange);
        this.root = { width, height, bytes: textureBytes(width, height) };
        return { width, height, placement: null };
      }
      if (isVideo(source))
        throw new SceneError('limit-exceeded', `a video may be ${maxSize} pixels across at most here`);
    }
    const raster = await this.#decode(Math.min(WHOLE_SIZE, maxSize));
    if (this.#life.signal.aborted) raster.close();
    this.#life.signal.throwIfAborted();
    const [width, height] = [raster.width, raster.height].map((side) => Math.ceil(side / 2 ** raster.maxZoom));
    this.root = { width, height, bytes: textureBytes(width, height) };
    const reported = new Set<string>();
    const onError = (error: SceneError): void => {
      if (reported.size < reported.add(error.message).size) this.#report(error);
    };
    this.textures = this.#pyramid = new TexturedPyramid(raster, { pool, onChange, onError });
    this.begin(false);
    return raster;
  }

  async #decode(wholeSize: number): Promise<Raster> {
    const { style, isFrame, bytes, onFallback } = this.#context;
    const { source } = this.#spec;
    if (typeof source === 'string' || source instanceof Blob) {
      const { signal } = this.#life;
      return openRaster(await bytes(source, signal), { style, wholeSize, preferWhole: isFrame, signal, onFallback });
    }
    if ('decode' in source) await source.decode();
    // A copy, since its owner may close or change it, and it is needed again after a lost context.
    return bitmapRaster(await createImageBitmap(source, { premultiplyAlpha: 'premultiply' }), style, wholeSize);
  }

  async #locate(): Promise<void> {
    this.#placing?.abort();
    const placing = (this.#placing = new AbortController());
    const { source, worldFile, ...placement } = this.#spec;
    this.#failed = false;
    try {
      const imageUrl = typeof source === 'string' ? source : '';
      const wanted = { url: worldFile ?? '', imageUrl, withPrj: !placement.spatialReference };
      const usesWorldFile = worldFile != null && !placement.corners && !placement.extent;
      const sideFile = usesWorldFile ? loadWorldFile(wanted, this.#context.client, placing.signal) : null;
      // If both fail, the image's own error says more.
      sideFile?.catch(() => {});
      const image = await this.#opened;
      const file = (await sideFile) ?? image.placement;
      const place = await georeference({ ...placement, file }, image.width, image.height);
      // It throws if nothing lies on the Earth.
      if (!placement.corners && !placement.extent) georeferencedExtent(place);
      if (placing.signal.aborted) return;
      this.place = place;
    } catch (error) {
      if (placing.signal.aborted) return;
      this.#failed = !this.place;
      this.#report(error);
    }
    this.#placing = null;
    this.#context.onChange(this);
  }

  #report(cause: unknown): void {
    const { source, report } = this.#spec;
    const name = typeof source === 'string' && !(cause instanceof RequestError) ? shortUrl(source) : '';
    report(SceneError.from(cause, 'invalid-data', name));
  }
}
