import { RAD } from '../../../../core/angles.js';
import { EQUATORIAL_RADIUS, type Vec3 } from '../../../../core/ellipsoid.js';
import { distance } from '../../../../core/vec3.js';
import { densify } from '../../../symbols/lines/densify.js';
import { Area } from './area.js';
import { Spot } from '../label.js';
import type { GroundGrid, LabelViewport } from '../label-viewport.js';
import type { SceneLabel } from '../scene-label.js';
import { ShapeAnchor } from './shape-anchor.js';

interface Place {
  point: Vec3;
  lon: number;
  lat: number;
  /** In world units: to the nearest edge, and across the part. */
  room: number;
  breadth: number;
}

const METRES_PER_DEGREE = EQUATORIAL_RADIUS * RAD;
/** How many islands are tried when no large part is in view. */
const MAX_ISLANDS = 32;
const probe = new Spot();

/** The grid point that is furthest from any outside the shape and from the view's edge, and how many cells that is. */
function deepest({ columns, rows }: GroundGrid, inside: boolean[]): { index: number; depth: number } {
  const depths = inside.map((within): number => (within ? Infinity : 0));
  const depthAt = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= columns || y >= rows ? 0 : depths[y * columns + x];
  for (const way of [1, -1]) {
    for (let i = way > 0 ? 0 : depths.length - 1; i >= 0 && i < depths.length; i += way) {
      if (!depths[i]) continue;
      const [x, y] = [i % columns, Math.floor(i / columns)];
      const straight = Math.min(depthAt(x - way, y), depthAt(x, y - way)) + 1;
      depths[i] = Math.min(
        depths[i],
        straight,
        Math.min(depthAt(x - 1, y - way), depthAt(x + 1, y - way)) + Math.SQRT2,
      );
    }
  }
  const depth = Math.max(...depths);
  const ties = [...depths.keys()].filter((i) => depths[i] === depth);
  return { index: ties[ties.length >> 1], depth };
}

/** Ties a label to the point deepest inside a polygon, or inside as much of it as is in view. */
export class PolygonAnchor extends ShapeAnchor<Place> {
  /** The largest first. */
  #areas?: Area[];
  #islands: Place[] = [];
  /** How far the polygon reaches from its home, in world units. */
  #reach?: number;

  get #parts(): Area[] {
    const { groups, parts, curve } = this.shape;
    return (this.#areas ??= groups
      .map((group) => new Area(group.map((ring) => densify({ coords: parts[ring] }, curve, curve !== 'linear').coords)))
      .map((area) => ({ area, size: area.size }))
      .sort((a, b) => b.size - a.size)
      .map(({ area }) => area));
  }

  contains(lon: number, lat: number): boolean {
    return this.#parts.some((area) => area.contains(lon, lat));
  }

  #middleOf(area: Area, viewport: LabelViewport): Place {
    const { lon, lat, radiusDegrees } = area.middle;
    // World units are not metres everywhere on a map.
    const [a, b] = [0, lat > 0 ? -1e-3 : 1e-3].map((step) => viewport.world.place<Vec3>(lon, lat + step, 0, [0, 0, 0]));
    const unit = distance(a, b) * 1e3 || METRES_PER_DEGREE;
    const place: Place = { point: a, lon, lat, room: radiusDegrees * unit, breadth: area.breadth * unit };
    this.relift(place, viewport);
    return place;
  }

  protected findHome(_: SceneLabel, viewport: LabelViewport): Place | null {
    return this.#parts.length ? this.#middleOf(this.#parts[0], viewport) : null;
  }

  protected relift({ point, lon, lat }: Place, viewport: LabelViewport): void {
    const ring = this.shape.parts[this.shape.groups[0][0]];
    let sum = 0;
    for (let i = 5; i < ring.length; i += 3) sum += ring[i];
    const [, , height] = this.shape.lift(Float64Array.of(lon, lat, sum / (ring.length / 3 - 1) || 0));
    viewport.world.place(lon, lat, height, point);
  }

  protected search(_: SceneLabel, viewport: LabelViewport, home: Place): Place | null {
    if (!viewport.sees(home.point, (this.#reach ??= this.#measureReach(viewport, home.point)))) return null;
    const grid = viewport.groundGrid;
    const cell = viewport.width / grid.columns;
    const depth = viewport.frustum.project(...home.point, probe.world)[2];
    if (this.#reach < (cell / 2) * viewport.frustum.pixelSize * depth) return null;

    const inside = grid.places.map((place) => !!place && this.contains(place[0], place[1]));
    const best = deepest(grid, inside);
    if (best.depth) {
      const [lon, lat] = grid.places[best.index]!;
      const place: Place = { point: [0, 0, 0], lon, lat, room: 0, breadth: 0 };
      this.relift(place, viewport);
      if (viewport.project(...place.point, probe)) place.room = (best.depth - 1) * cell * viewport.unitsPerPixel(probe);
      place.breadth = (2 * best.depth - 1) * cell * viewport.unitsPerPixel(probe);
      return place;
    }
    for (let i = 1; i < Math.min(this.#parts.length, MAX_ISLANDS); i++) {
      const island = (this.#islands[i] ??= this.#middleOf(this.#parts[i], viewport));
      this.relift(island, viewport);
      if (viewport.project(...island.point, probe) && viewport.holds(probe, 0, 0)) return island;
    }
    return null;
  }

  #measureReach({ world }: LabelViewport, [x, y, z]: Vec3): number {
    const point: Vec3 = [0, 0, 0];
    let reach = 0;
    for (const { west, south, east, north } of this.#parts) {
      for (let i = 0; i < 9; i++) {
        world.place(west + ((east - west) * (i % 3)) / 2, south + ((north - south) * Math.floor(i / 3)) / 2, 0, point);
        // NaN is a corner that this map does not show.
        reach = Math.max(reach, Math.hypot(point[0] - x, point[1] - y, point[2] - z) * 1.2);
      }
    }
    return Number.isNaN(reach) ? Infinity : reach;
  }

  protected describe(place: Place, label: SceneLabel, viewport: LabelViewport, spot: Spot): boolean {
    const unit = viewport.unitsPerPixel(spot);
    spot.radiusX = spot.radiusY = 0;
    spot.room = place.room / unit;
    return label.placement.overruns || place.breadth >= label.width * unit;
  }
}
