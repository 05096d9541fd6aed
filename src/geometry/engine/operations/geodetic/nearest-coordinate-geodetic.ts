import { RAD, clamp, wrap180 } from '../../../../core/angles.js';
import type { GeometryInput } from '../../../shapes/index.js';
import { checkOptions, checkPositive } from '../../checks.js';
import { type Path, type Vertex, type XY, between, vertex } from '../../figure.js';
import { GEODESIC } from '../../geodetic/curves/course.js';
import { readCurve } from '../../geodetic/curves/read-curve.js';
import { type CoursePiece, sagOf } from '../../geodetic/curves/trace-course.js';
import { type Globe, type Leg, globeOf } from '../../geodetic/globe.js';
import { chordDeviation, readOutline } from '../../geodetic/read-outline.js';
import { enclosedArea } from '../../geodetic/ring-area.js';
import { tracePath } from '../../geodetic/straighten.js';
import { readPaths } from '../../read-paths.js';
import { type SingleGeometry, expectType, members, readShapes } from '../../read-shapes.js';
import { metresPer } from '../../units.js';
import { writePoint } from '../../write-shapes.js';
import type { ProximityResult } from '../nearest.js';
import type { GeodeticOptions } from './options.js';

export interface GeodeticProximityOptions extends GeodeticOptions {
  /** How closely curves other than geodesics are followed, in `unit`. By default, or if not above 0, 1 cm. */
  maxDeviation?: number;
}

/** A place on a path, with the way to it from the point that is asked about. */
interface Station extends XY {
  sight: Leg;
  /** Its position along the path, in segments. */
  along: number;
}

/** The closest place between two stations on their geodesic: each step goes where it would lie on a sphere. */
function closestBetween(globe: Globe, target: XY, a: Station, b: Station, toBeat: number): Station | null {
  const leg = globe.inverse(a, b);
  if (!leg.distance || (a.sight.distance + b.sight.distance - leg.distance) / 2 >= toBeat) return null;
  const line = globe.line(a, leg.azimuth1);
  let reach = leg.distance / 2;
  for (let i = 0; ; i++) {
    const foot = line(reach);
    const sight = globe.inverse(target, foot);
    const angle = sight.distance / globe.radius;
    const ahead = -Math.cos((sight.azimuth2 - foot.azimuth) * RAD) * Math.sin(angle);
    const next = clamp(reach + globe.radius * Math.atan2(ahead, Math.cos(angle)), 0, leg.distance);
    if (Math.abs(next - reach) < 1e-7 || i === 30) {
      return { x: foot.x, y: foot.y, sight, along: a.along + (reach / leg.distance) * (b.along - a.along) };
    }
    reach = next;
  }
}

/**
 * Whether a ring encloses the point from which its stations are sighted. The turn of the sights counts the point less
 * its antipode, and the area that they sweep tells about the antipode.
 */
function encloses(globe: Globe, ring: Station[]): boolean {
  let [turned, swept] = [0, 0];
  const halfAngle = ({ sight }: Station): number => Math.min(Math.PI, sight.distance / globe.radius) / 2;
  for (let i = 1; i < ring.length; i++) {
    const turn = wrap180(ring[i - 1].sight.azimuth1 - ring[i].sight.azimuth1) * RAD;
    const product = Math.tan(halfAngle(ring[i - 1])) * Math.tan(halfAngle(ring[i]));
    turned += turn;
    swept += 2 * Math.atan2(product * Math.sin(turn), 1 + product * Math.cos(turn));
  }
  const antipode = Math.round(enclosedArea(globe, ring) / globe.area - swept / (4 * Math.PI));
  return Math.round(turned / (2 * Math.PI)) + antipode !== 0;
}

/** The paths of a shape in their own order, and how they group into areas. */
function partsOf(shape: SingleGeometry): { paths: Path[]; groups: readonly (readonly number[])[] } {
  if (shape.type === 'envelope') return { paths: readOutline(shape).flat(), groups: shape.isEmpty ? [] : [[0]] };
  return { paths: readPaths(shape, chordDeviation(shape)), groups: shape.type === 'polygon' ? shape.ringGroups() : [] };
}

/** The closest place on a geometry, over the ellipsoid: the point itself if it is inside an area. Null if either is empty. */
export function nearestCoordinateGeodetic(
  geometry: GeometryInput,
  point: GeometryInput,
  options?: GeodeticProximityOptions,
): ProximityResult | null {
  const { unit, curve, maxDeviation = 0 } = checkOptions(options);
  const [metres, kind] = [metresPer(unit), readCurve(curve)];
  const deviation =
    maxDeviation <= 0 || Number.isNaN(maxDeviation) ? 0.01 : checkPositive(maxDeviation, 'maxDeviation') * metres;
  const [shape, given] = readShapes([geometry, point]);
  const query = expectType(given, 'the place to measure from', 'point');
  const globe = globeOf(shape.spatialReference);
  if (query.isEmpty || shape.isEmpty) return null;
  const target = globe.toLonLat({ x: query.x, y: query.y });
  const station = ({ x, y }: XY, along: number): Station => ({ x, y, along, sight: globe.inverse(target, { x, y }) });

  // Only the pieces of a curve that could hold the answer are followed closely.
  let bound = Infinity;
  function isFine(piece: CoursePiece): boolean {
    const [sag, length] = [sagOf(globe, piece), piece.first + piece.second];
    const { distance } = globe.inverse(target, piece.middle);
    bound = Math.min(bound, distance);
    return sag <= deviation || (sag < length / 50 && distance - length > bound);
  }
  function stationsOf(path: Path): Station[] {
    if (kind === GEODESIC) return path.map((each, i) => station(globe.toLonLat(each), i));
    const ends = tracePath(globe, kind, path, isFine).flatMap((pieces, i) =>
      pieces.map(({ to, end }) => station(to, i + end)),
    );
    return [station(globe.toLonLat(path[0]), 0), ...ends];
  }

  let best: ProximityResult | null = null;
  let least = Infinity;
  let partsBefore = 0;
  for (const member of members(shape)) {
    const { paths, groups } = partsOf(member);
    const stations = paths.map(stationsOf);
    const inside = (part: number): boolean => encloses(globe, stations[part]);
    if (groups.some(([outer, ...holes]) => inside(outer) !== holes.some(inside))) {
      return { coordinate: query, distance: 0, partIndex: -1, pointIndex: -1 };
    }
    stations.forEach((list, part) => {
      const offer = (found: Station | null): void => {
        if (!found || found.sight.distance >= least) return;
        least = found.sight.distance;
        const index = Math.floor(found.along);
        const [from, share] = [paths[part][index], found.along - index];
        const place: Vertex = share
          ? between(from, paths[part][index + 1], share, globe.fromLonLat(vertex(found.x, found.y)))
          : from;
        const partIndex = partsBefore + (member.dimension ? part : 0);
        const pointIndex = member.dimension ? storedIndex(member, part, paths[part], index) : part;
        best = { coordinate: writePoint(place, shape), distance: least / metres, partIndex, pointIndex };
      };
      offer(list.reduce((a, b) => (b.sight.distance < a.sight.distance ? b : a)));
      for (let i = 1; i < list.length; i++) offer(closestBetween(globe, target, list[i - 1], list[i], least));
    });
    partsBefore += member.partStarts.length;
  }
  return best;
}

/** The stored vertex at or before vertex `index` of a path in which chords stand for curves. */
function storedIndex(shape: SingleGeometry, part: number, path: Path, index: number): number {
  if (!shape.hasCurves) return index;
  let stored = 0;
  for (let i = 1; i <= index; i++) {
    const at = (shape.partStarts[part] + stored + 1) * 3;
    if (path[i].x === shape.coords[at] && path[i].y === shape.coords[at + 1]) stored++;
  }
  return stored;
}
