import { wrap180 } from '../../core/angles.js';
import { geodeticOf, geodeticToEcef, type Vec3 } from '../../core/ellipsoid.js';
import { combine } from '../../core/vec3.js';
import { between, type Path, type XY } from '../../geometry/engine/figure.js';
import { fillLoops } from '../../geometry/engine/geodetic/fill-loops.js';
import { uniteRegions } from '../../geometry/engine/planar/clipping/clip-rings.js';
import { groupRings } from '../../geometry/engine/planar/clipping/group-rings.js';
import { distance, pathLength, signedArea } from '../../geometry/engine/planar/plane.js';
import { sideways } from './outline.js';
import { onSurface } from './sensor-view.js';

type Ring = [longitude: number, latitude: number][];

/** GeoJSON, cut at 180° and closed along the edge of the map where it covers a pole. */
export type GroundPolygon = { type: 'Polygon'; coordinates: Ring[] } | { type: 'MultiPolygon'; coordinates: Ring[][] };

const METRES_PER_DEGREE = 111_000;

/** A closed loop in degrees, so dense that edges read as arcs and as straight on the map agree. */
function densify(loop: Vec3[], tolerance: number): XY[] {
  const places: XY[] = [];
  const add = (a: Vec3, from: Vec3, b: Vec3, to: Vec3, depth: number): void => {
    const turn = wrap180(to[0] - from[0]);
    const onMap = geodeticToEcef<Vec3>(from[0] + turn / 2, (from[1] + to[1]) / 2, 0, [0, 0, 0]);
    const isLong = Math.abs(turn) + Math.abs(to[1] - from[1]) > 0.5;
    if (depth > 24 || (!isLong && sideways(onMap, a, b) < tolerance)) {
      places.push({ x: from[0], y: from[1] });
      return;
    }
    const middle = onSurface(combine(a, 1, b, 1));
    const place = geodeticOf(middle);
    add(a, from, middle, place, depth + 1);
    add(middle, place, b, to, depth + 1);
  };
  const corners = loop.map(geodeticOf);
  loop.forEach((a, i) => add(a, corners[i], loop[(i + 1) % loop.length], corners[(i + 1) % loop.length], 0));
  return [...places, places[0]];
}

/** About how many metres wide a ring is, if it is long and thin. */
function widthOf(ring: Path): number {
  return ((2 * Math.abs(signedArea(ring))) / pathLength(ring)) * METRES_PER_DEGREE;
}

/** An edge along a pole is split, lest a reader take its 360° for none. */
function toRing(path: Path): Ring {
  const ring: Ring = [[path[0].x, path[0].y]];
  for (let i = 1; i < path.length; i++) {
    const parts = Math.ceil(distance(path[i - 1], path[i]) / 90);
    for (let part = 1; part <= parts; part++) {
      const { x, y } = between(path[i - 1], path[i], part / parts);
      ring.push([x, y]);
    }
  }
  return ring;
}

/** 1 if an anticlockwise triangle holds the South Pole, -1 if a clockwise one does, else 0. */
export function southPoleWinding(a: Vec3, b: Vec3, c: Vec3): number {
  if (a[2] > 0 && b[2] > 0 && c[2] > 0) return 0;
  const side = (p: Vec3, q: Vec3): number => p[0] * q[1] - p[1] * q[0];
  const [ab, bc, ca] = [side(a, b), side(b, c), side(c, a)];
  const sign = Math.sign(ab);
  const surrounds = Math.sign(bc) === sign && Math.sign(ca) === sign;
  return surrounds && (bc * a[2] + ca * b[2] + ab * c[2]) * sign < 0 ? -sign : 0;
}

/**
 * The ground that closed loops have on their left. Loops on a sphere fix how many times each place is covered only up
 * to a constant, so `southCover` says how many times the South Pole is.
 */
export function groundRegion(loops: Vec3[][], southCover: number, tolerance: number): Path[] {
  return fillLoops(
    loops.map((loop) => ({ places: densify(loop, tolerance) })),
    southCover,
    180,
  );
}

/** The union of regions, without the slivers and pinholes that rounding leaves. */
export function groundPolygon(regions: Path[][], tolerance: number): GroundPolygon | null {
  const rings = uniteRegions(regions);
  const polygons = groupRings(rings)
    .map((group) => group.map((index) => rings[index]))
    .filter(([outer]) => widthOf(outer) > 0.05)
    .map(([outer, ...holes]) => [outer, ...holes.filter((hole) => widthOf(hole) > tolerance)].map(toRing));
  if (!polygons.length) return null;
  return polygons.length > 1
    ? { type: 'MultiPolygon', coordinates: polygons }
    : { type: 'Polygon', coordinates: polygons[0] };
}
