import { ClipType, Clipper64, FillRule, PolyTree64, type Path64, type PolyPath64 } from 'clipper2-ts';
import { wrap180 } from '../../core/angles.js';
import { ecefToGeodetic, geodeticToEcef, type Vec3 } from '../../core/ellipsoid.js';
import { combine } from '../../core/vec3.js';
import { sideways } from './outline.js';
import { onSurface } from './sensor-view.js';

type Ring = [longitude: number, latitude: number][];

/** GeoJSON, cut at 180° and closed along the edge of the map where it covers a pole. */
export type GroundPolygon = { type: 'Polygon'; coordinates: Ring[] } | { type: 'MultiPolygon'; coordinates: Ring[][] };

/** Units a degree, for exact integer clipping. */
const SCALE = 1e7;
const toLonLat = (point: Vec3): Vec3 => ecefToGeodetic<Vec3>(point[0], point[1], point[2], [0, 0, 0]);
const vertex = (lon: number, lat: number): Path64[number] => ({
  x: Math.round(lon * SCALE),
  y: Math.round(lat * SCALE),
});

/** A closed loop in degrees, so dense that edges read as arcs and as straight on the map agree. */
function densify(loop: Vec3[], tolerance: number): Vec3[] {
  const places: Vec3[] = [];
  const add = (a: Vec3, from: Vec3, b: Vec3, to: Vec3, depth: number): void => {
    const turn = wrap180(to[0] - from[0]);
    const onMap = geodeticToEcef<Vec3>(from[0] + turn / 2, (from[1] + to[1]) / 2, 0, [0, 0, 0]);
    const isLong = Math.abs(turn) + Math.abs(to[1] - from[1]) > 0.5;
    if (depth > 24 || (!isLong && sideways(onMap, a, b) < tolerance)) return void places.push(from);
    const middle = onSurface(combine(a, 1, b, 1));
    const place = toLonLat(middle);
    add(a, from, middle, place, depth + 1);
    add(middle, place, b, to, depth + 1);
  };
  const corners = loop.map(toLonLat);
  loop.forEach((a, i) => add(a, corners[i], loop[(i + 1) % loop.length], corners[(i + 1) % loop.length], 0));
  return places;
}

/** The edge of the map, or a lane that far outside it, anticlockwise from the south-east. */
const border = (lane = 0): Path64 => [
  vertex(180 + lane, -90 - lane),
  vertex(180 + lane, 90 + lane),
  vertex(-180 - lane, 90 + lane),
  vertex(-180 - lane, -90 - lane),
];

/** A loop on the map. Where it crosses 180° it goes round outside, over the top, which keeps its winding numbers. */
function flatten(places: Vec3[], nextLane: () => number): Path64 {
  const path: Path64 = [];
  places.forEach(([lon, lat], i) => {
    const [nextLon, nextLat] = places[(i + 1) % places.length];
    path.push(vertex(lon, lat));
    if (Math.abs(nextLon - lon) <= 180) return;
    const side = 180 * Math.sign(lon);
    const crossing = lat + ((nextLat - lat) * (side - lon)) / (nextLon + 2 * side - lon || 1);
    const lane = nextLane();
    const outside = side + lane * Math.sign(lon);
    path.push(vertex(side, crossing), vertex(outside, crossing + lane), vertex(outside, 90 + 2 * lane));
    path.push(vertex(-outside, 90 + 2 * lane), vertex(-outside, crossing + lane), vertex(-side, crossing));
  });
  return path;
}

/** About how many metres wide a ring is, if it is long and thin. */
function widthOf({ polygon }: PolyPath64): number {
  let [area, perimeter] = [0, 0];
  polygon?.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    area += (to.x - from.x) * (to.y + from.y - 2 * polygon[0].y);
    perimeter += Math.hypot(to.x - from.x, to.y - from.y);
  });
  return ((Math.abs(area) / perimeter) * 111_000) / SCALE;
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
export function groundRegion(loops: Vec3[][], southCover: number, tolerance: number): GroundPolygon | null {
  const clipper = new Clipper64();
  // Clipper can go wrong where edges lie on one another, so each way round the map has a lane of its own.
  let lanes = 0;
  const nextLane = (): number => ++lanes / 1000;
  clipper.addSubject(loops.map((loop) => flatten(densify(loop, tolerance), nextLane)));
  for (let i = 0; i < southCover; i++) clipper.addSubject([border(2 * nextLane())]);
  clipper.addClip([border()]);
  const tree = new PolyTree64();
  clipper.execute(ClipType.Intersection, FillRule.Positive, tree);

  const children = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, i) => node.child(i));
  const ring = ({ polygon }: PolyPath64): Ring => {
    const path = polygon ?? [];
    return path.flatMap((from, i) => {
      // An edge along a pole is split, lest a reader take its 360° for none.
      const to = path[(i + 1) % path.length];
      const parts = Math.ceil(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) / (90 * SCALE));
      const at = (f: number): Ring[number] => [
        (from.x + (to.x - from.x) * f) / SCALE,
        (from.y + (to.y - from.y) * f) / SCALE,
      ];
      return Array.from({ length: parts + (i === path.length - 1 ? 1 : 0) }, (_, k) => at(k / parts));
    });
  };
  const polygons: Ring[][] = [];
  const collect = (parent: PolyPath64): void => {
    for (const outer of children(parent)) {
      // Rounding leaves slivers and pinholes.
      const holes = children(outer).filter((hole) => widthOf(hole) > tolerance);
      if (widthOf(outer) > 0.05) polygons.push([outer, ...holes].map(ring));
      children(outer).forEach(collect);
    }
  };
  collect(tree);
  if (!polygons.length) return null;
  return polygons.length > 1
    ? { type: 'MultiPolygon', coordinates: polygons }
    : { type: 'Polygon', coordinates: polygons[0] };
}
