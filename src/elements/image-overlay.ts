import type { PropertyValues } from 'lit';
import { lazy } from '../core/lazy.js';
import type { Extent } from '../core/positions.js';
import { parseNumber } from '../core/units.js';
import { parseColors, parseRange } from '../formats/raster/color-stops.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import { parseColor } from '../render/color.js';
import type { ImageLayer } from '../render/layers/imagery/overlays/image-layer.js';
import type { ImageInput } from '../render/layers/imagery/overlays/overlay-image.js';
import { anyChanged, attribute, property } from './base/attribute.js';
import {
  checkedBy,
  fileContent,
  flag,
  fraction,
  keyword,
  notNegative,
  refine,
  spatialReference,
} from './base/codecs.js';
import * as codecs from './imagery/image-codecs.js';
import { LayerElement } from './base/layer-element.js';
import { containChildren, groundBounds, type Bounds } from './base/view-child.js';
import { DrawingController } from './controllers/drawing-controller.js';
import { SourceController } from './controllers/source-controller.js';

const loadLayer = /* @__PURE__ */ lazy('image overlays', () => import('./imagery/frame-specs.js'));
/** These change how the same files are drawn. */
const RESTYLING = ['colors', 'range', 'extent', 'corners', 'worldFile', 'spatialReference'];

const colors = checkedBy((value) => parseColors(value, parseColor));
const resampling = (value: unknown): string => keyword('linear', 'nearest')(value === 'bilinear' ? 'linear' : value);
const rate = notNegative('a number of frames a second');
const index = refine(parseNumber, (value) => Number.isInteger(value) && value >= 0, "a frame's index");

/**
 * A picture on the ground, or an animation of several: radar, a scanned map, a satellite scene, a canvas or a video.
 *
 * @tag image-overlay
 * @slot - `<image-frame>` elements, which animate it.
 * @fires {Event} load - Its picture is ready, or all the frames that it keeps ready are.
 * @fires {ProgressEvent} progress - Another frame is ready.
 * @fires {CustomEvent<{ index: number, time: number | null }>} frame-change - `frameIndex` changed.
 */
export class ImageOverlay extends LayerElement {
  /** A file's content, in place of `src`. */
  @property(fileContent) data!: Blob | null;
  /** Its edges: `west south east north`. */
  @attribute(codecs.extent) extent!: Extent | null;
  /** Where the picture's lower left, upper left, upper right and lower right corner lie. It wins over `extent`. */
  @attribute(codecs.corners) corners!: codecs.Corners | null;
  /** The URL of a world file. Bare, the usual name beside the picture, with its `.prj`. */
  @attribute(codecs.worldFile) worldFile!: string | null;
  /** The system that its place is given in, and that its pixels are evenly spaced in. */
  @attribute(spatialReference) spatialReference!: SpatialReference | null;
  /** From 0 to 1. */
  @attribute(fraction, 1) opacity!: number;
  /** `linear` blends pixels; `nearest` keeps them square, and their colours exact. */
  @attribute(resampling, 'linear') resampling!: 'linear' | 'nearest';
  /** For one-band data: colours spread evenly over `range`, or each followed by its value. */
  @attribute(colors) colors!: string | readonly string[] | null;
  /** The values of the first and last colour. Without it, those of the data. */
  @attribute(parseRange) range!: [number, number] | null;
  /** Frames a second, for frames with no `time`. */
  @attribute(rate, 10) fps!: number;
  /** Stops frames that have no `time`. */
  @attribute(flag, false) paused!: boolean;
  /** The frames as an array, in place of `<image-frame>` children: URLs, images, or objects with their attributes. */
  @property(codecs.frames) frames!: readonly (codecs.ImageFrameInit | string | Blob | ImageInput)[] | null;

  readonly #drawing = new DrawingController(this, {
    create: () => this.#createLayer(),
    properties: ['opacity', 'resampling', 'fps', 'paused'],
    configure: (layer) => {
      layer.opacity = this.opacity;
      layer.nearest = this.resampling === 'nearest';
      layer.fps = this.paused ? 0 : this.fps;
    },
  });
  readonly #source: SourceController = new SourceController(this, {
    readBy: this.#drawing,
    load: ({ signal }) => this.#open(signal),
  });
  #image: ImageInput | null = null;
  /** What the layer has yet to be given: other pictures, or the same ones in another style. */
  #stale?: 'pictures' | 'style';
  #seek: number | null = null;

  constructor() {
    super();
    containChildren(this);
  }

  /** A canvas, bitmap, image or video, in place of `src`. After drawing on a canvas, assign it again. */
  @property(codecs.image)
  get image(): ImageInput | null {
    return this.#image;
  }
  set image(value: ImageInput | null) {
    this.#image = value;
  }

  /** The frame shown, or -1 for none. Set it to go to a frame of an animation that has no times. */
  @property(index)
  get frameIndex(): number {
    return this.#seek ?? this.#drawing.layer?.frameIndex ?? -1;
  }
  set frameIndex(value: number | null) {
    this.#seek = value ?? 0;
  }

  /** @internal */
  framesChanged(): void {
    this.#stale = 'pictures';
    this.requestUpdate();
  }

  /** @internal */
  override bounds(): Bounds | null {
    const extent = this.#drawing.layer?.extent;
    const [start, end] = this.#drawing.layer?.timeSpan ?? [-Infinity, Infinity];
    return extent ? { ...groundBounds(extent), start, end } : null;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (anyChanged(changed, RESTYLING)) this.#stale ??= 'style';
    if (anyChanged(changed, ['image', 'frames', ...RESTYLING])) this.#source.opened();
    if (!anyChanged(changed, ['image', 'frames'])) return;
    this.#stale = 'pictures';
    this.#drawing.layer?.refresh();
  }

  /** By now the source has had its turn, so a change of both is shown only once. */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#show();
  }

  async #createLayer(): Promise<ImageLayer> {
    const { ImageLayer } = await loadLayer();
    return new ImageLayer(this, {
      ...this.#source.events,
      onPlaced: () => this.#source.fit(),
      onFrame: (index, time) => this.emit('frame-change', { index, time }),
    });
  }

  /** The layer fetches the pictures as it needs them, and reports on each. */
  async #open(signal: AbortSignal): Promise<void> {
    if (!this.#drawing.layer) await this.#drawing.load();
    if (signal.aborted) return;
    this.#source.opened();
    this.#stale = 'pictures';
    this.#show();
  }

  #show(): void {
    const { layer } = this.#drawing;
    if (!layer || !this.view) return;
    if (this.#stale) {
      const { client, revision } = this.#source;
      const style = { colors: this.colors ? parseColors(this.colors, parseColor) : null, range: this.range };
      const frames = loadLayer.loaded!.frameSpecs(this, this.#source);
      layer.setContent({ frames, style, client, revision }, this.#stale === 'pictures');
    }
    if (this.#seek !== null) layer.seek(this.#seek);
    this.#stale = undefined;
    this.#seek = null;
  }
}
