import { type AnyGeometry, Geometry, type GeometryInput } from '../../shapes/index.js';
import { checkPositive } from '../checks.js';
import { type Vertex, between } from '../figure.js';
import { divideSegments } from '../map-paths.js';
import { distance } from '../planar/plane.js';

/** Divides each segment evenly, so that none is longer than `maxSegmentLength` coordinate units. */
export function densify(geometry: GeometryInput, maxSegmentLength: number): AnyGeometry {
  checkPositive(maxSegmentLength, 'maxSegmentLength');
  const shape = Geometry.from(geometry);
  const stepsOf = (a: Vertex, b: Vertex): number => Math.max(1, Math.ceil(distance(a, b) / maxSegmentLength - 1e-12));
  return divideSegments(shape, stepsOf, (a, b, dense) => {
    const steps = stepsOf(a, b);
    for (let step = 1; step <= steps; step++) dense.push(between(a, b, step / steps));
  });
}
