import { lazy } from '../core/lazy.js';
import type { Extent } from '../core/positions.js';
import { SceneError } from '../core/scene-error.js';
import { parseNumber } from '../core/units.js';
import { parseColors, parseRange } from '../formats/raster/color-stops.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import { parseColor } from '../render/color.js';
import type { ImageLayer } from '../render/images/image-layer.js';
import type { FrameSpec, ImageInput } from '../render/images/picture.js';
import { attribute, property } from './base/attribute.js';
import { flag, fraction, keyword, refine } from './base/codecs.js';
import * as codecs from './images/image-codecs.js';
import { StreamedElement } from './base/streamed-element.js';
import { containChildren, type Bounds } from './base/view-child.js';
import type { ImageFrame } from './image-frame.js';

const loadLayer = /* @__PURE__ */ lazy('image overlays', () => import('../render/images/image-layer.js'));
const PLACE = ['extent', 'corners', 'worldFile', 'spatialReference'];

function colors(value: unknown): unknown {
  parseColors(value, parseColor);
  return value;
}

const resampling = (value: unknown): string => keyword('linear', 'nearest')(value === 'bilinear' ? 'linear' : value);
const rate = refine(parseNumber, (value) => value >= 0, 'a number of frames a second');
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
export class ImageOverlay extends StreamedElement<ImageLayer> {
  /** Its edges: `west south east north`. */
  @attribute(codecs.extent) extent!: Extent | null;
  /** Where the picture's lower left, upper left, upper right and lower right corner lie. It wins over `extent`. */
  @attribute(codecs.corners) corners!: codecs.Corners | null;
  /** The URL of a world file. Bare, the usual name beside the picture, with its `.prj`. */
  @attribute(codecs.worldFile) worldFile!: string | null;
  /** The system that its place is given in, and that its pixels are evenly spaced in. */
  @attribute(codecs.reference) spatialReference!: SpatialReference | null;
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

  #image: ImageInput | null = null;

  #framesChanged = false;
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
    return this.#seek ?? this.layer?.frameIndex ?? -1;
  }
  set frameIndex(value: number | null) {
    this.#seek = value ?? 0;
  }

  /** @internal */
  framesChanged(): void {
    this.#framesChanged = true;
    this.requestUpdate();
  }

  /** @internal */
  override bounds(): Bounds | null {
    const extent = this.layer?.extent;
    const [start, end] = this.layer?.timeSpan ?? [-Infinity, Infinity];
    return extent ? { extent, minHeight: 0, maxHeight: 0, start, end } : null;
  }

  protected async createLayer(): Promise<ImageLayer> {
    return new (await loadLayer()).ImageLayer(this, {
      onProgress: (loaded, total) => this.announceProgress(loaded, total),
      onPlaced: () => this.fitOnce(),
      onLoad: () => this.dispatchEvent(new Event('load')),
      onFrame: (index, time) => this.emit('frame-change', { index, time }),
      onError: (error) => this.report(error, '', 'content'),
    });
  }

  protected apply(layer: ImageLayer, has: (...names: string[]) => boolean): void {
    layer.opacity = this.opacity;
    layer.nearest = this.resampling === 'nearest';
    layer.fps = this.paused ? 0 : this.fps;
    if (has('opacity', 'resampling', 'fps', 'paused')) this.view?.requestRender();
    const isNew = this.#framesChanged || has('source', 'image', 'frames');
    if (has('source', 'image', 'frames', 'colors', 'range', ...PLACE)) {
      this.clearError('content');
      this.warnings = [];
    }
    if (has('image', 'frames')) layer.refresh();
    if (isNew || has('colors', 'range', ...PLACE)) {
      const style = { colors: this.colors ? parseColors(this.colors, parseColor) : null, range: this.range };
      layer.setContent({ frames: this.#specs(), style, client: this.client, revision: this.revision }, isNew);
    }

    if (this.#seek !== null) layer.seek(this.#seek);
    this.#framesChanged = false;
    this.#seek = null;
  }

  #specs(): FrameSpec[] {
    const skip = (error: SceneError): void => void (this.warnings = [...this.warnings.slice(-99), error.message]);
    const children = ([...this.members!] as ImageFrame[]).filter((frame) => !frame.hidden);
    children.sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    const specs = this.frames
      ? (this.frames as codecs.FrameFields[]).flatMap((frame, i) =>
          codecs.frameSpec(frame, this, (error) => (skip(error), this.report(error, `frames[${i}]`, 'content'))),
        )
      : children.flatMap((frame) =>
          codecs.frameSpec(frame, this, (error) => (skip(error), frame.report(error, '', 'content'))),
        );
    const untimed = specs.filter(({ time }) => time === null).length;
    this.clearError('time');
    if (untimed && untimed < specs.length) {
      const message = `${untimed} of its ${specs.length} frames have no time, and are left out: give all of them one, or none`;
      this.report(new SceneError('invalid-value', message), '', 'time');
    }
    return specs.length ? specs : codecs.frameSpec(this, this, (error) => this.report(error, '', 'content'));
  }
}
