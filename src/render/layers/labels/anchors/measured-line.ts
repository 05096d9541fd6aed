import { clamp } from '../../../../core/angles.js';
import { countBelow } from '../../../../core/count-below.js';
import type { Vec3 } from '../../../../core/ellipsoid.js';
import type { Curve } from '../../../../graphics/curve-between.js';
import { densify } from '../../../symbols/lines/densify.js';
import type { World } from '../../../worlds/world.js';
import { ScreenBox } from '../declutter/box-grid.js';
import { Spot } from '../label.js';
import type { LabelViewport } from '../label-viewport.js';

/** A line or polygon as its layer draws it. */
export interface DrawnShape {
  /** Longitude, latitude and height triples, for each part or ring. */
  parts: Float64Array[];
  /** For a polygon, indexes into `parts`: an outer ring, then its holes. */
  groups: number[][];
  curve: Curve | undefined;
  /** Gives triples their heights above the ellipsoid. */
  lift(coords: Float64Array): Float64Array;
  /** Whether those heights are the terrain's. */
  onGround: boolean;
  /** Half the line's width, in pixels. */
  radius: number;
}

/** A chord shorter than this lies within 2 cm of the ground. */
const STRAIGHT_ENOUGH = 1000;
const MAX_STEPS = 20_000;
const middle: Vec3 = [0, 0, 0];
const [from, to] = [new Spot(), new Spot()];

/** An unbroken line in world coordinates, on which a place is a distance from the start. */
export class MeasuredLine {
  readonly length: number;
  readonly #points: Float64Array;
  readonly #heights: Float64Array;
  readonly #distances: Float64Array;
  readonly #onGround: boolean;

  /** The lines of a shape's parts: more than one for a part that crosses a map's edge. */
  static of(shape: DrawnShape, world: World): MeasuredLine[] {
    return shape.parts.flatMap((part) => {
      const coords = shape.lift(densify({ coords: part }, shape.curve, world.flat).coords);
      // Heights ride in the place of times, which a world carries along as it cuts a line.
      const times = Float64Array.from({ length: coords.length / 3 }, (_, i) => coords[i * 3 + 2]);
      const pieces = world.trace({ coords, times }).filter((piece) => piece.coords.length >= 6);
      return pieces.map((piece) => new MeasuredLine(piece.coords, piece.times!, shape.onGround));
    });
  }

  constructor(points: Float64Array, heights: Float64Array, onGround: boolean) {
    const distances = new Float64Array(points.length / 3);
    for (let i = 3; i < points.length; i += 3) {
      const squared =
        (points[i] - points[i - 3]) ** 2 + (points[i + 1] - points[i - 2]) ** 2 + (points[i + 2] - points[i - 1]) ** 2;
      distances[i / 3] = distances[i / 3 - 1] + Math.sqrt(squared);
    }
    [this.#points, this.#heights, this.#distances, this.#onGround] = [points, heights, distances, onGround];
    this.length = distances[distances.length - 1];
  }

  /** The world point at a distance along it, on the curve of the Earth and not on the chord. */
  at(distance: number, { world, terrain }: LabelViewport, out: Vec3 = [0, 0, 0]): Vec3 {
    const distances = this.#distances;
    const points = this.#points;
    const low = clamp(countBelow(distances, distance, true) - 1, 0, distances.length - 2);
    const span = distances[low + 1] - distances[low];
    const t = span ? clamp((distance - distances[low]) / span, 0, 1) : 0;
    for (let i = 0; i < 3; i++) out[i] = points[low * 3 + i] * (1 - t) + points[low * 3 + 3 + i] * t;
    const ground = this.#onGround ? terrain : undefined;
    const place = !world.flat && (ground || span > STRAIGHT_ENOUGH) && world.locate(out);
    if (!place) return out;
    const height = ground?.heightAt(place[0], place[1]) ?? this.#heights[low] * (1 - t) + this.#heights[low + 1] * t;
    return world.place(place[0], place[1], height, out);
  }

  /**
   * Visits, in order, the stretches of about `pixels` that may be in view. No point of a stretch is further from its
   * middle than half its length, so whatever is out of view is skipped in a few steps, however close the camera is.
   */
  walk(viewport: LabelViewport, pixels: number, visit: (start: number, end: number) => void): void {
    let steps = 0;
    const split = (start: number, end: number): void => {
      const radius = (end - start) / 2;
      if (++steps > MAX_STEPS || !viewport.sees(this.at(start + radius, viewport, middle), radius * 1.2)) return;
      const depth = viewport.frustum.project(middle[0], middle[1], middle[2], middle)[2];
      if (radius * 2 <= Math.max(pixels * viewport.frustum.pixelSize * depth, 0.01)) return visit(start, end);
      split(start, start + radius);
      split(start + radius, end);
    };
    if (this.length) split(0, this.length);
  }

  /** Gives boxes that cover it on screen. */
  outline(viewport: LabelViewport, feature: object, radius: number, add: (box: ScreenBox) => void): void {
    this.walk(viewport, 16, (start, end) => {
      if (
        !viewport.project(...this.at(start, viewport, middle), from) ||
        !viewport.project(...this.at(end, viewport, middle), to)
      )
        return;
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      if (!length || length > viewport.width / 2) return;
      const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
      add(new ScreenBox(null, feature).set((from.x + to.x) / 2, (from.y + to.y) / 2, length / 2, radius, cos, sin));
    });
  }
}
