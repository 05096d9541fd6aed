import { RAD } from '../../../../core/angles.js';
import type { Vec3 } from '../../../../core/ellipsoid.js';
import { combine } from '../../../../core/vec3.js';
import type { PictureSymbol } from '../../../../graphics/symbols/parse-symbol.js';
import type { GraphicsLayer } from '../../graphics/graphics-layer.js';
import { drawnOf, type Mark } from '../../../symbols/mark.js';
import { DEFAULT_MARKER_SIZE } from '../../graphics/overlay-style.js';
import type { Placeable } from '../../graphics/height-resolver.js';
import type { SpritePainter } from '../../../symbols/sprites/sprite-painter.js';
import type { LabelViewport } from '../label-viewport.js';
import { PointAnchor } from './point-anchor.js';

const placed: Vec3 = [0, 0, 0];

/** Half the size on screen of what a mark draws at its point. */
function reachOf(mark: Mark, layer: GraphicsLayer): [number, number] {
  const { symbol } = mark;
  if (symbol.type === 'picture' || symbol.type === 'text') {
    return (mark.painter as SpritePainter<PictureSymbol>).reachOf(mark as Mark<PictureSymbol>);
  }
  let size = symbol.type === 'solid' ? DEFAULT_MARKER_SIZE : 0;
  if (symbol.type === 'model') size = symbol.minPixelSize ?? DEFAULT_MARKER_SIZE;
  if (symbol.type === 'marker')
    size = (symbol.size ?? layer.style.size ?? DEFAULT_MARKER_SIZE) + 2 * (symbol.outlineWidth ?? 0);
  return [size / 2, size / 2];
}

/** A point, one point of a multipoint, or the present place on a track. */
export class GraphicAnchor extends PointAnchor {
  /** The time of its place; NaN before it has one. */
  #time = NaN;
  #rides = false;
  #awaitsSprite = false;
  #heading = 0;
  #position: Vec3 | undefined;

  constructor(
    readonly layer: GraphicsLayer,
    readonly mark: Placeable,
  ) {
    super();
  }

  protected update({ time, world }: LabelViewport): boolean {
    const isNew = Number.isNaN(this.#time);
    if (isNew || this.#awaitsSprite) this.#measureSymbol();
    if (isNew || (this.#rides && time !== this.#time)) {
      const pose = this.layer.heights.poseOf(this.mark, time);
      if (pose) world.place(pose.position[0], pose.position[1], pose.position[2], placed);
      this.x = pose ? placed[0] : NaN;
      this.y = placed[1];
      this.z = placed[2];
      this.#time = time;
      this.#rides = this.mark.geometry.type === 'polyline';
      this.#heading = pose?.heading ?? 0;
      this.#position = this.#rides || this.layer.style.heading ? pose?.position : undefined;
    }
    return !Number.isNaN(this.x);
  }

  writeFixed(out: Float64Array, at: number): boolean {
    if (this.#rides || this.#awaitsSprite || Number.isNaN(this.#time)) return false;
    out.set([this.x, this.y, this.z, this.radiusX, this.radiusY], at);
    return true;
  }

  #measureSymbol(): void {
    this.radiusX = this.radiusY = 0;
    this.#awaitsSprite = false;
    const marks = drawnOf(this.mark.graphic)?.marks ?? [];
    // The points of a large multipoint all look alike.
    for (const mark of marks.length > 16 ? [marks[0], marks.at(-1)!] : marks) {
      const [x, y] = reachOf(mark, this.layer);
      this.radiusX = Math.max(this.radiusX, x);
      this.radiusY = Math.max(this.radiusY, y);
      this.#awaitsSprite ||= mark.symbol.type === 'picture' || mark.symbol.type === 'text';
    }
  }

  protected direction({ world }: LabelViewport): Vec3 | null {
    if (!this.#position) return null;
    const { east, north } = world.axes(this.#position[0], this.#position[1]);
    return combine(north, Math.cos(this.#heading * RAD), east, Math.sin(this.#heading * RAD));
  }
}
