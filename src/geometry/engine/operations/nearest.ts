import type { AnyGeometry, GeometryInput } from '../../shapes/index.js';
import { type Vertex, vertex } from '../figure.js';
import { distance } from '../planar/plane.js';
import { pointInPolygon } from '../planar/point-in-polygon.js';
import { type StoredSegment, nearestParameter, spanPoint, storedSegments } from '../planar/spans.js';
import { expectType, members, readShapes } from '../read-shapes.js';
import { writePoint } from '../write-shapes.js';
import type { ProximityResult } from './proximity-result.js';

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
