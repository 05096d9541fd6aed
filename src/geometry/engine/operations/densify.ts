import { type AnyGeometry, Geometry, type GeometryInput } from '../../shapes/index.js';
import { checkPositive, checkVertexCount } from '../checks.js';
import { type Path, type Vertex, between } from '../figure.js';
import { mapPaths } from '../map-paths.js';
import { distance } from '../planar/plane.js';
import { readPaths } from '../read-paths.js';
import { members } from '../read-shapes.js';

/** Divides each segment evenly, so that none is longer than `maxSegmentLength` coordinate units. */
export function densify(geometry: GeometryInput, maxSegmentLength: number): AnyGeometry {
  checkPositive(maxSegmentLength, 'maxSegmentLength');
  const shape = Geometry.from(geometry);
  const stepsOf = (a: Vertex, b: Vertex): number => Math.max(1, Math.ceil(distance(a, b) / maxSegmentLength - 1e-12));
  let count = 0;
  for (const path of members(shape).flatMap((member) => readPaths(member))) {
    for (let i = 1; i < path.length; i++) count += stepsOf(path[i - 1], path[i]);
  }
  checkVertexCount(count);
  return mapPaths(shape, (path) => {
    const dense: Path = [path[0]];
    for (let i = 1; i < path.length; i++) {
      const steps = stepsOf(path[i - 1], path[i]);
      for (let step = 1; step <= steps; step++) dense.push(between(path[i - 1], path[i], step / steps));
    }
    return dense;
  });
}
