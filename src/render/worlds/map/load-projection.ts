import { RAD, clamp, wrap180 } from '../../../core/angles.js';
import { EQUATORIAL_RADIUS, localAxes, type Numbers } from '../../../core/ellipsoid.js';
import type { Extent } from '../../../core/positions.js';
import { SceneError } from '../../../core/scene-error.js';
import { SpatialReference } from '../../../geometry/crs/spatial-reference.js';
import { transformer, type Transformer } from '../../../geometry/crs/transformer.js';
import type { MapProjection } from './map-projection.js';
import { TABLE_GLSL, projectionTable } from './projection-table.js';

type Forward = (lon: number, lat: number) => [x: number, y: number];

/** How far from the middle of its area a regional or a polar projection is drawn, in degrees. */
const LEAST_RADIUS = 60;
const POLAR_RADIUS = 120;
/** Nothing further than this from the middle of a map is worth drawing: a pole or an antipode is going to infinity. */
const REACH = 4e7;

const apart = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** With the datum shift where one is known and reaches. Elsewhere an error of metres beats a blank map. */
function converter(from: SpatialReference, to: SpatialReference): Forward {
  const build = (transformation?: 'none') => transformer(from, to, { lenient: true, heights: false, transformation });
  const ways: Transformer[] = [build('none')];
  try {
    ways.unshift(build());
  } catch (error) {
    if (!(error instanceof SceneError)) throw error;
  }
  const point = new Float64Array(3);
  return (x, y) => {
    for (const way of ways) {
      [point[0], point[1], point[2]] = [x, y, 0];
      if (!Number.isNaN(way(point)[0])) break;
    }
    return [point[0], point[1]];
  };
}

/** The longitude at which a parallel leaps from one side of the map to the other, if it does. */
function findCut(forward: Forward, lat: number): number | undefined {
  const leap = (west: number, east: number) => apart(forward(west, lat), forward(east, lat)) || 0;
  let west = -179.5;
  for (let lon = -179.5; lon < 180; lon++) if (leap(lon, lon + 1) > leap(west, west + 1)) west = lon;
  let east = west + 1;
  for (let i = 0; i < 48; i++) {
    const middle = (west + east) / 2;
    if (leap(west, middle) > leap(middle, east)) east = middle;
    else west = middle;
  }
  const rounded = +west.toFixed(9);
  return leap(west, east) < 1000 ? undefined : Math.abs(rounded - west) < 1e-12 ? rounded : west;
}

/** The middle of an area, and how far round it to draw. */
function capAround([west, south, east, north]: Extent): { lon: number; lat: number; radius: number } {
  const width = east < west ? east - west + 360 : east - west;
  const [lon, lat] = [wrap180(west + width / 2), (south + north) / 2];
  if (width > 300)
    return Math.abs(lat) < 30 ? { lon, lat, radius: 180 } : { lon, lat: Math.sign(lat) * 90, radius: POLAR_RADIUS };
  return { lon, lat, radius: Math.max(LEAST_RADIUS, 20 + Math.hypot(width * Math.cos(lat * RAD), north - south) / 2) };
}

/** A map of any spatial reference. Its cut and its repeat are found by trying it, so any method will do. */
export async function loadProjection(wanted: SpatialReference): Promise<MapProjection> {
  const reference = await SpatialReference.load(wanted);
  const metres = reference.unit.factor * (reference.isGeographic ? EQUATORIAL_RADIUS * RAD : 1);
  const [toMap, fromMap] = [converter(SpatialReference.wgs84, reference), converter(reference, SpatialReference.wgs84)];
  const area = reference.areaOfUse ?? [-180, -90, 180, 90];
  const { lon, lat, radius } = capAround(area);
  const usual = clamp(lat, -80, 80);

  // Some grids count west or south, or give north first. A map of one is still drawn the usual way round.
  const [here, toEast, toNorth] = [toMap(lon, usual), toMap(lon + 0.01, usual), toMap(lon, usual + 0.01)];
  const swap = +((toEast[0] - here[0]) * (toNorth[1] - here[1]) < (toEast[1] - here[1]) * (toNorth[0] - here[0]));
  const unit = Math.abs(lat) < 60 && radius < 180 && toNorth[1 - swap] < here[1 - swap] ? -metres : metres;
  const plain: Forward = (x, y) => {
    const point = toMap(wrap180(x), y);
    return [point[swap] * unit, point[1 - swap] * unit];
  };

  const cut = findCut(plain, usual || 10);
  const meridian = cut === undefined ? 0 : wrap180(cut + 180);
  const period = cut === undefined ? 0 : periodOf(plain, meridian);
  const maxLatitude = period && !(apart(plain(meridian, 89.9), plain(meridian, 85)) < 3e6) ? 85.0511287798066 : 90;
  const middle = [plain(lon, lat), plain(meridian + 180, 0), [0, 0]].find(([x]) => Number.isFinite(x))!;
  const forward = (x: number, y: number, out: Numbers, at: number): void => {
    const point = plain(x, clamp(y, -maxLatitude, maxLatitude));
    const near = apart(point, middle) <= (period ? Infinity : REACH);
    out[at] = near ? point[0] : NaN;
    out[at + 1] = near ? point[1] : NaN;
  };
  const table = projectionTable(forward, meridian, maxLatitude);
  return {
    meridian,
    isCut: cut !== undefined,
    period,
    maxLatitude,
    area,
    cap: [...localAxes(lon, lat).up, period || radius >= 180 ? -2 : Math.cos(radius * RAD)],
    name: 'TABLE',
    glsl: TABLE_GLSL,
    uniforms: { uMapTable: table, uMapLatitude: maxLatitude * RAD },
    forward,
    inverse: (x, y) => (swap ? fromMap(y / unit, x / unit) : fromMap(x / unit, y / unit)),
    dispose: () => table.dispose(),
  };
}

/** A map repeats if its meridians are upright and evenly spaced. A datum shift bends them a little. */
function periodOf(forward: Forward, meridian: number): number {
  const [west, east, far] = [forward(meridian - 90, 0), forward(meridian + 90, 0), forward(meridian + 90, 60)];
  const upright = Math.abs(far[0] - east[0]) < 3000 && Math.abs(west[1] - east[1]) < 3000;
  return upright ? 2 * (east[0] - west[0]) : 0;
}
