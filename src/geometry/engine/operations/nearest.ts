import type { AnyGeometry, GeometryInput } from '../../shapes/index.js';
import type { Point } from '../../shapes/point-and-envelope.js';
import { type Vertex, vertex, type Figure } from '../figure.js';
import { selectPoints } from '../planar/overlay.js';
import { distance } from '../planar/plane.js';
import { pointInPolygon } from '../planar/point-in-polygon.js';
import { type StoredSegment, nearestParameter, spanPoint, storedSegments } from '../planar/spans.js';
import { toJsts } from '../planar/to-jsts.js';
import { readFigure } from '../read-paths.js';
import { expectType, members, readShapes } from '../read-shapes.js';
import { writePoint } from '../write-shapes.js';

/** The closest place on a geometry. */
export interface ProximityResult {
  coordinate: Point;
  distance: number;
  /** The path or ring, counted through all members of a collection. -1 for a place inside an area. */
  partIndex: number;
  /** The vertex in that part, or the one where the segment begins. -1 for a place inside an area. */
  pointIndex: number;
}

function readQuery(geometry: GeometryInput, point: GeometryInput): [AnyGeometry, Vertex | null] {
  const [shape, given] = readShapes([geometry, point]);
  const { x, y, z, m, isEmpty } = expectType(given, 'the place to measure from', 'point');
  return [shape, isEmpty ? null : vertex(x, y, z, m)];
}

/** The closest of the places that `choose` picks, one on each segment, by its parameter. */
function closest(shape: AnyGeometry, place: Vertex, choose: (span: StoredSegment) => number): ProximityResult | null {
  let best: (Omit<ProximityResult, 'coordinate'> & { found: Vertex }) | undefined;
  let partsBefore = 0;
  for (const member of members(shape)) {
    for (const span of storedSegments(member)) {
      const t = choose(span);
      const found = spanPoint(span, t);
      const gap = distance(found, place);
      if (best && gap >= best.distance) continue;
      best = {
        found,
        distance: gap,
        partIndex: partsBefore + span.partIndex,
        pointIndex: span.pointIndex + +(t === 1),
      };
    }
    partsBefore += member.partStarts.length;
  }
  if (!best) return null;
  const { found, ...rest } = best;
  return { coordinate: writePoint(found, shape), ...rest };
}

/** The closest place on a geometry, in the plane: the point itself if it is inside an area. Null if either is empty. */
export function nearestCoordinate(geometry: GeometryInput, point: GeometryInput): ProximityResult | null {
  const [shape, place] = readQuery(geometry, point);
  if (!place) return null;
  const inside = members(shape).some((member) => {
    if (member.type === 'polygon') return pointInPolygon(place.x, place.y, member.linearized());
    if (member.type !== 'envelope') return false;
    const { xmin, ymin, xmax, ymax } = member;
    const spans = xmin <= xmax ? place.x > xmin && place.x < xmax : place.x > xmin || place.x < xmax;
    return spans && place.y > ymin && place.y < ymax;
  });
  if (!inside) return closest(shape, place, (span) => nearestParameter(span, place));
  const traits = {
    spatialReference: shape.spatialReference,
    hasZ: !Number.isNaN(place.z),
    hasM: !Number.isNaN(place.m),
  };
  return { coordinate: writePoint(place, traits), distance: 0, partIndex: -1, pointIndex: -1 };
}

/** The closest vertex of a geometry, in the plane. Null if either is empty. */
export function nearestVertex(geometry: GeometryInput, point: GeometryInput): ProximityResult | null {
  const [shape, place] = readQuery(geometry, point);
  return place && closest(shape, place, ({ from, to }) => Number(distance(to, place) < distance(from, place)));
}

import IndexedFacetDistance from 'jsts/org/locationtech/jts/operation/distance/IndexedFacetDistance.js';

/** Whether any path of `other` begins in the area. One that only enters it later meets its boundary. */
function holdsPart(area: Figure, other: Figure): boolean {
  return area.dimension === 2 && selectPoints(other.paths, area, true).length > 0;
}

/** The shortest distance in the plane, in coordinate units: 0 if the geometries meet, NaN if either is empty. */
export function distanceBetween(geometry1: GeometryInput, geometry2: GeometryInput): number {
  const [first, second] = readShapes([geometry1, geometry2]).map((shape) =>
    members(shape)
      .map(readFigure)
      .filter((figure) => figure.paths.length),
  );
  if (!first.length || !second.length) return NaN;
  if (first.some((a) => second.some((b) => holdsPart(a, b) || holdsPart(b, a)))) return 0;
  const [a, b] = [first, second].map((figures) =>
    toJsts({ dimension: 1, paths: figures.flatMap(({ paths }) => paths) }),
  );
  return IndexedFacetDistance.distance(a, b);
}
