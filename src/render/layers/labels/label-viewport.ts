import { METRES_PER_CSS_PIXEL } from '../../../camera/viewpoint.js';
import { EQUATORIAL_RADIUS, POLAR_RADIUS, ecefOf, type Position } from '../../../core/ellipsoid.js';
import { sameItems } from '../../../core/same-items.js';
import { distance, subtract } from '../../../core/vec3.js';
import type { Frustum } from '../../frame/frustum.js';
import type { Occluder, Terrain } from '../../layer.js';
import type { View } from '../../view.js';
import type { World } from '../../worlds/world.js';
import type { Spot } from './label.js';
import type { LabelLayout } from './label-layout.js';

/** The ground under a coarse grid of screen points, row by row. Null where there is sky. */
export interface GroundGrid {
  columns: number;
  rows: number;
  places: (Position | null)[];
}

const GRID_POINTS = 400;
const projected = new Float64Array(3);

/** One frame's view of the world, as labels need it. */
export class LabelViewport {
  readonly world: World;
  readonly terrain: Terrain | undefined;
  readonly terrainVersion: number | undefined;
  readonly occluder: Occluder | undefined;
  readonly occluderVersion: number | undefined;
  readonly frustum: Frustum;
  readonly copies: readonly Frustum[];
  readonly time: number;
  readonly width: number;
  readonly height: number;
  /** Terrain may lie below the ellipsoid, so near it the terrain alone hides things. */
  readonly #hasHorizon: boolean;
  /** Right and up in pixels, forward, the eye, and half the view's size. */
  readonly #axes: Float64Array;
  #grid?: GroundGrid;

  constructor({ world, terrain, occluder, frustum, time }: View) {
    const [x, y, z] = frustum.eye;
    this.world = world;
    this.terrain = world.flat ? undefined : terrain;
    this.terrainVersion = this.terrain?.version;
    this.occluder = occluder;
    this.occluderVersion = occluder?.version;
    this.frustum = frustum;
    this.copies = world.copies(frustum);
    this.time = time;
    const across = [...frustum.right, ...frustum.up].map((value) => value / frustum.pixelSize);
    this.#axes = Float64Array.of(...across, ...frustum.forward, x, y, z, frustum.width / 2, frustum.height / 2);
    this.width = frustum.width;
    this.height = frustum.height;
    this.#hasHorizon =
      !world.flat && (x * x + y * y) / EQUATORIAL_RADIUS ** 2 + (z / POLAR_RADIUS) ** 2 > (terrain ? 1.2 : 1);
  }

  /** Whether everything that stands still is where it was for the other. */
  matches(other: LabelViewport): boolean {
    const [a, b] = [this.frustum, other.frustum];
    const same = (name: 'eye' | 'forward' | 'up'): boolean => sameItems(a[name], b[name]);
    const sameSize = a.width === b.width && a.height === b.height && a.pixelSize === b.pixelSize;
    const sameScene = this.terrainVersion === other.terrainVersion && this.occluderVersion === other.occluderVersion;
    return sameSize && same('eye') && same('forward') && same('up') && sameScene;
  }

  /** Puts a spot at a world point. False if that is behind the eye or the Earth. Of a map's copies, the nearest counts. */
  project(x: number, y: number, z: number, spot: Spot): boolean {
    const { copies } = this;
    if (this.#hasHorizon && this.world.hides(this.frustum.eye, x, y, z)) return false;
    let nearest = Infinity;
    for (let i = 0; i < copies.length; i++) {
      copies[i].project(x, y, z, projected);
      const away = Math.abs(projected[0] - this.width / 2) + Math.abs(projected[1] - this.height / 2);
      if (!(away < nearest && projected[2] > 0)) continue;
      nearest = away;
      spot.x = projected[0];
      spot.y = projected[1];
      spot.depth = projected[2];
    }
    spot.world[0] = x;
    spot.world[1] = y;
    spot.world[2] = z;
    return nearest < Infinity;
  }

  /** As `project`, for a point in an array that must be in view. It is the inner loop, so it repeats the frustum's sums. */
  projectInView(points: Float64Array, at: number, spot: Spot): boolean {
    if (this.world.flat)
      return this.project(points[at], points[at + 1], points[at + 2], spot) && this.holds(spot, 0, 0);
    const m = this.#axes;
    const x = points[at] - m[9];
    const y = points[at + 1] - m[10];
    const z = points[at + 2] - m[11];
    const depth = x * m[6] + y * m[7] + z * m[8];
    const right = x * m[0] + y * m[1] + z * m[2];
    const up = x * m[3] + y * m[4] + z * m[5];
    if (!(Math.abs(right) < depth * m[12] && Math.abs(up) < depth * m[13])) return false;
    spot.x = m[12] + right / depth;
    spot.y = m[13] - up / depth;
    spot.depth = depth;
    return true;
  }

  /** Whether the bare Earth hides a point in an array. */
  hides(points: Float64Array, at: number): boolean {
    return this.#hasHorizon && this.world.hides(this.frustum.eye, points[at], points[at + 1], points[at + 2]);
  }

  /** Points a spot along the line from one world point to another. */
  aim(spot: Spot, from: ArrayLike<number>, to: ArrayLike<number>): void {
    // The picture of a short step from the spot itself, since either end may be behind the eye.
    const { frustum } = this;
    const [x, y, z] = spot.world;
    const [dx, dy, dz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
    const share = this.unitsPerPixel(spot) / (Math.sqrt(dx * dx + dy * dy + dz * dz) || 1);
    const [startX, startY] = frustum.project(x, y, z, projected);
    frustum.project(x + dx * share, y + dy * share, z + dz * share, projected);
    const length = Math.sqrt((projected[0] - startX) ** 2 + (projected[1] - startY) ** 2);
    spot.cos = length ? (projected[0] - startX) / length : 1;
    spot.sin = length ? (projected[1] - startY) / length : 0;
  }

  unitsPerPixel(spot: Spot): number {
    return this.frustum.pixelSize * spot.depth;
  }

  /** Whether the map's scale at a spot is one at which a label shows. */
  inScale(spot: Spot, { minScale, maxScale }: LabelLayout): boolean {
    const scale = this.unitsPerPixel(spot) / METRES_PER_CSS_PIXEL;
    return scale <= minScale && scale >= maxScale;
  }

  sees(point: ArrayLike<number>, radius: number): boolean {
    for (const copy of this.copies) if (copy.sees(point[0], point[1], point[2], radius)) return true;
    return false;
  }

  /** Whether a spot is at least this far inside the view's sides, and its top and bottom. */
  holds(spot: Spot, insetX: number, insetY: number): boolean {
    return spot.x >= insetX && spot.x <= this.width - insetX && spot.y >= insetY && spot.y <= this.height - insetY;
  }

  /** Whether a user's object stands before a spot. `slack` is in pixels' worth of depth. */
  behindObject(spot: Spot, slack: number): boolean {
    return !!this.occluder?.hides(this.frustum.eye, spot.world, slack * this.unitsPerPixel(spot));
  }

  /** Whether terrain rises between the eye and a spot. `slack` is in pixels' worth of height. */
  behindTerrain(spot: Spot, slack: number): boolean {
    const { eye } = this.frustum;
    const place = this.terrain && this.world.locate(spot.world);
    if (!place) return false;
    // What is drawn is a coarser mesh than the heights, so aim a little above.
    const lift = slack * this.unitsPerPixel(spot);
    const [lon, lat, height] = place;
    const target = ecefOf([lon, lat, Math.max(height, this.terrain!.heightAt(lon, lat)) + lift]);
    const hit = this.terrain!.intersect(eye, subtract(target, eye));
    return !!hit && distance(hit, eye) < distance(target, eye) - lift;
  }

  groundAt(x: number, y: number): Position | null {
    const { origin, direction } = this.frustum.ray(x, y);
    const point = (this.terrain ?? this.world).intersect(origin, direction);
    return point && this.world.locate(point);
  }

  get groundGrid(): GroundGrid {
    if (this.#grid) return this.#grid;
    const cell = Math.sqrt((this.width * this.height) / (this.terrain ? GRID_POINTS / 4 : GRID_POINTS));
    const [columns, rows] = [Math.ceil(this.width / cell), Math.ceil(this.height / cell)];
    const places = Array.from({ length: columns * rows }, (_, i) =>
      this.groundAt(
        (((i % columns) + 0.5) * this.width) / columns,
        ((Math.floor(i / columns) + 0.5) * this.height) / rows,
      ),
    );
    return (this.#grid = { columns, rows, places });
  }
}
