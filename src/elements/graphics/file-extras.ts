import { countBelow } from '../../core/count-below.js';
import { ecefToGeodetic } from '../../core/ellipsoid.js';
import { narrowestExtent, type Extent } from '../../core/positions.js';
import type { VertexSource, GroundImage } from '../../formats/vector/records/records.js';
import { Polyline } from '../../geometry/shapes/index.js';
import type { Graphic } from '../../graphics/graphic.js';
import { Rank, type Layer } from '../../render/layer.js';
import type { View } from '../../render/view.js';
import type { GraphicsOverlay } from '../graphics-overlay.js';
import { REQUEST_PROPERTIES } from '../base/layer-element.js';
import type { Bounds } from '../base/view-child.js';
import { ImageOverlay } from '../image-overlay.js';

/** Writes where an anchor is at `time` to `coords`, from index `at`. It waits at the ends of its times. */
function place({ ecef, times }: VertexSource, time: number, coords: Float64Array, at: number): void {
  const high = times ? Math.min(Math.max(1, countBelow(times, time, true)), times.length - 1) : 0;
  const low = Math.max(0, high - 1);
  const fraction = times ? Math.max(0, Math.min(1, (time - times[low]) / (times[high] - times[low]) || 0)) : 0;
  const [x, y, z] = [0, 1, 2].map((axis) => ecef[low * 3 + axis] * (1 - fraction) + ecef[high * 3 + axis] * fraction);
  ecefToGeodetic(x, y, z, coords, at);
}

/** Points along an extent, close enough that the narrowest box round them runs the same way. */
function outline([west, south, east, north]: Extent): number[] {
  const width = east - west + (east < west ? 360 : 0);
  return Array.from({ length: 361 }, (_, step) => [west + (width * step) / 360, step % 2 ? south : north, 0]).flat();
}

/**
 * What a file holds that a graphic cannot: KML's ground overlays, and CZML's lines between moving things.
 * It draws nothing itself, and is a layer only to be told the time before those that do.
 */
export class FileExtras implements Layer {
  readonly rank = Rank.sky;
  readonly #images = new Map<ImageOverlay, GroundImage>();
  #time = NaN;

  /** It takes over the elements of `before`, so that a refresh does not make its pictures blink. */
  constructor(
    readonly overlay: GraphicsOverlay,
    images: GroundImage[],
    readonly lines: Map<Graphic, VertexSource[]>,
    before?: FileExtras,
  ) {
    const spare = before ? [...before.#images.keys()] : [];
    for (const image of images.filter(({ visible }) => visible)) {
      const element = spare.shift() ?? new ImageOverlay();
      if (before) before.#images.delete(element);
      this.#images.set(element, image);
      // A packed picture needs none of the page's credentials.
      const isPacked = image.src.startsWith('data:');
      for (const name of REQUEST_PROPERTIES) Object.assign(element, { [name]: isPacked ? null : overlay[name] });
      Object.assign(element, { src: image.src, extent: image.extent, corners: image.corners });
      // In a shadow root, where the page's framework does not meet them.
      if (!overlay.shadowRoot) overlay.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
      if (!element.parentNode) overlay.shadowRoot?.append(element);
    }
  }

  onAdd(): void {
    this.#time = NaN;
  }

  onUpdate({ time }: View): void {
    for (const [element, { opacity, start = -Infinity, end = Infinity }] of this.#images) {
      element.hidden = !!this.overlay.hidden || time < start || time > end;
      element.opacity = opacity * this.overlay.opacity;
      element.flush();
    }
    if (time === this.#time) return;
    this.#time = time;
    for (const [graphic, anchors] of this.lines) {
      if (!graphic.visible || time < graphic.start || time > graphic.end || graphic.isVisibleAt?.(time) === false)
        continue;
      const coords = new Float64Array(anchors.length * 3);
      anchors.forEach((anchor, index) => place(anchor, time, coords, index * 3));
      graphic.geometry = Polyline.fromCoords(coords, { hasZ: graphic.geometry?.hasZ });
    }
  }

  /** The bounds of the overlay's graphics together with its images. */
  widen(bounds: Bounds | null): Bounds | null {
    const images = [...this.#images.values()];
    const extent = narrowestExtent([...images, ...(bounds ? [bounds] : [])].map((each) => outline(each.extent)));
    if (!images.length || !extent) return bounds;
    const times = [...images, bounds].flatMap((each) => [each?.start, each?.end]).filter(Number.isFinite) as number[];
    const [start, end] = times.length ? [Math.min(...times), Math.max(...times)] : [-Infinity, Infinity];
    return { minHeight: 0, maxHeight: 0, ...bounds, extent, start, end };
  }

  dispose(): void {
    this.overlay.showLayer(this, false);
    for (const element of this.#images.keys()) element.remove();
  }
}
