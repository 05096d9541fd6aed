import { RAD, TURN } from '../../../../core/angles.js';
import { SceneError } from '../../../../core/scene-error.js';
import { Geometry, type GeometryInput, type Multipoint, type Polygon, type Polyline } from '../../../shapes/index.js';
import { checkFinite, checkNotNegative, checkOptions, checkPositive, checkVertexCount, choose } from '../../checks.js';
import { type Path, type XY, vertex, withoutRepeats } from '../../figure.js';
import { drawPlace, drawRings, mapEdge } from '../../geodetic/draw-places.js';
import { fillLoops, unrolledPath } from '../../geodetic/fill-loops.js';
import { globeOf } from '../../geodetic/globe.js';
import { foldLine } from '../../planar/fold-paths.js';
import { distinctPoints } from '../../planar/overlay.js';
import { expectType } from '../../read-shapes.js';
import { type UnitInput, degreesPer, metresPer } from '../../units.js';
import { writeMultipoint, writePolygon, writePolyline } from '../../write-shapes.js';

export interface GeodesicEllipseParameters {
  center: GeometryInput;
  semiAxis1Length: number;
  /** By default the same as the first, which makes a circle. */
  semiAxis2Length?: number;
  /** The azimuth of the first axis, clockwise from north. By default 0. */
  axisDirection?: number;
  /** The unit of the lengths. By default metres. */
  unit?: UnitInput;
  /** The unit of the angles. By default degrees. */
  azimuthUnit?: UnitInput;
  /** By default there is a vertex for each degree of the ellipse. */
  maxSegmentLength?: number;
  /** It wins over `maxSegmentLength`. Less than 10 counts as 10. Cuts at the edge of the map add a few. */
  maxPointCount?: number;
  /** By default `polygon`. */
  geometryType?: 'polygon' | 'polyline' | 'multipoint';
}

export interface GeodesicSectorParameters extends GeodesicEllipseParameters {
  /** The direction of the first radius, clockwise from the first axis. By default 0. */
  startDirection?: number;
  /** The angle from the first radius to the second, clockwise. */
  sectorAngle: number;
}

const DIMENSIONS = { multipoint: 0, polyline: 1, polygon: 2 };

/** The parameter of the ellipse's point in a direction. Both run on past a whole turn. */
function parameterToward(direction: number, a: number, b: number): number {
  const parameter = Math.atan2(a * Math.sin(direction), b * Math.cos(direction));
  return parameter + TURN * Math.round((direction - parameter) / TURN);
}

/** The clockwise outline in the plane, with x along the first axis and y to its right. It ends where it began. */
function planeOutline(a: number, b: number, start: number, sweep: number, longest: number, most: number): XY[] {
  const whole = sweep >= TURN;
  const first = whole ? 0 : parameterToward(start, a, b);
  const span = whole ? TURN : parameterToward(start + sweep, a, b) - first;
  const at = (t: number): XY => ({ x: a * Math.cos(first + t * span), y: b * Math.sin(first + t * span) });
  const lengths = [span * Math.max(a, b), ...(whole ? [] : [0, 1].map((t) => Math.hypot(at(t).x, at(t).y)))];
  let steps = lengths.map((length) => Math.max(1, Math.ceil(length / longest - 1e-9) || 1));
  if (whole) steps = [4 * Math.ceil(Math.max(10, steps[0]) / 4)];
  const total = steps.reduce((sum, count) => sum + count);
  if (total > most) {
    const radii = steps.slice(1).map((count) => Math.max(1, Math.floor((count * (most - 2)) / total)));
    steps = [radii.reduce((left, count) => left - count, most), ...radii];
  }
  checkVertexCount(Math.min(total, most));
  const arc = Array.from({ length: steps[0] + 1 }, (_, i) => at(i / steps[0]));
  if (whole) return [...arc.slice(0, -1), arc[0]];
  const radius = ({ x, y }: XY, count: number): XY[] =>
    Array.from({ length: count }, (_, i) => ({ x: (x * i) / count, y: (y * i) / count }));
  return [...radius(arc[0], steps[1]), ...arc, ...radius(arc.at(-1)!, steps[2]).reverse()];
}

function draw(parameters: Partial<GeodesicSectorParameters>, isSector: boolean): Multipoint | Polyline | Polygon {
  const { center, semiAxis1Length, semiAxis2Length = semiAxis1Length, maxSegmentLength, maxPointCount } = parameters;
  const { axisDirection = 0, startDirection = 0, sectorAngle, geometryType = 'polygon' } = parameters;
  const [metres, radians] = [metresPer(parameters.unit), degreesPer(parameters.azimuthUnit) * RAD];
  const dimension = choose(geometryType, DIMENSIONS, 'a geometryType (polygon, polyline or multipoint)');
  if (!center) throw new SceneError('invalid-value', 'the parameters have no center');
  const centre = expectType(Geometry.from(center), 'the center', 'point');
  const globe = globeOf(centre.spatialReference);
  const a = checkNotNegative(semiAxis1Length, 'semiAxis1Length') * metres;
  const b = checkNotNegative(semiAxis2Length, 'semiAxis2Length') * metres;
  if (Math.max(a, b) > 0.99 * Math.PI * globe.radius) {
    throw new SceneError('out-of-range', `a semi-axis of ${Math.max(a, b)} m reaches the far side of the globe`);
  }
  const axis = checkFinite(axisDirection, 'axisDirection') * radians;
  const sweep = isSector ? checkFinite(sectorAngle, 'sectorAngle') * radians : TURN;
  const start = checkFinite(startDirection, 'startDirection') * radians + Math.min(0, sweep);
  const longest =
    maxSegmentLength == null ? Math.max(a, b) * RAD : checkPositive(maxSegmentLength, 'maxSegmentLength') * metres;
  // A closed outline has its first vertex twice.
  const most =
    maxPointCount == null ? Infinity : Math.floor(checkFinite(maxPointCount, 'maxPointCount')) - +!!dimension;

  let outline = centre.isEmpty ? [] : planeOutline(a, b, start, Math.abs(sweep) + 1e-15, longest, Math.max(10, most));
  const flat = !a || !b || !sweep;
  if (flat) {
    const along = ({ x, y }: XY): number => (sweep ? (a ? x : y) : Math.hypot(x, y));
    const sorted = outline.sort((p, q) => along(p) - along(q));
    outline = sorted.filter((point, i) => !i || along(point) - along(sorted[i - 1]) > 1e-6);
  }
  const origin = outline.length ? globe.toLonLat({ x: centre.x, y: centre.y }) : centre;
  const places = outline.map(({ x, y }): XY => {
    return x || y ? globe.direct(origin, (axis + Math.atan2(y, x)) / RAD, Math.hypot(x, y)) : origin;
  });
  const lift = (path: Path): Path => path.map(({ x, y }) => vertex(x, y, centre.z, centre.m));
  if (dimension === 0) {
    const points = places.map(({ x, y }) => [globe.fromLonLat(vertex(x, y))]);
    return writeMultipoint(lift(distinctPoints(points).flat()), centre);
  }
  if (places.length < 2 || (flat && dimension === 2))
    return (dimension === 2 ? writePolygon : writePolyline)([], centre);
  const edge = mapEdge(globe);
  if (dimension === 1) {
    const pieces = foldLine(withoutRepeats(unrolledPath(places)), edge - 360, 360);
    return writePolyline(
      pieces.map((piece) => lift(piece.map((place) => drawPlace(globe, place)))),
      centre,
    );
  }
  let area = 0;
  for (let i = 1; i < outline.length; i++) {
    const [p, q] = [outline[i - 1], outline[i]];
    const reach = Math.min(Math.hypot(p.x, p.y), Math.hypot(q.x, q.y)) / globe.radius;
    area += Math.abs(Math.atan2(p.x * q.y - p.y * q.x, p.x * q.x + p.y * q.y)) * (1 - Math.cos(reach));
  }
  places[0] = places[places.length - 1];
  return writePolygon(drawRings(globe, fillLoops([{ places: places.reverse(), area }], 0, edge)).map(lift), centre);
}

/** An ellipse whose radii are geodesics from its centre. It has the centre's z and m, and is cut at the map's edge. */
export function ellipseGeodesic(parameters: GeodesicEllipseParameters): Multipoint | Polyline | Polygon {
  return draw(checkOptions(parameters), false);
}

/** The part of such an ellipse between two radii. */
export function sectorGeodesic(parameters: GeodesicSectorParameters): Multipoint | Polyline | Polygon {
  return draw(checkOptions(parameters), true);
}
