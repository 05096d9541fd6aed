import { type AnyGeometry, Geometry, GeometryCollection, type GeometryInput } from '../../../shapes/index.js';
import { checkOptions, checkPositive, checkVertexCount } from '../../checks.js';
import { type Path, type Vertex, between } from '../../figure.js';
import { readCurve } from '../../geodetic/curves/read-curve.js';
import { SHAPE_PRESERVING } from '../../geodetic/curves/shape-preserving.js';
import { globeOf } from '../../geodetic/globe.js';
import { readOutline } from '../../geodetic/read-outline.js';
import { divideSegments } from '../../map-paths.js';
import { metresPer } from '../../units.js';
import { writeRingGroups } from '../../write-shapes.js';
import type { GeodeticOptions } from './options.js';

function withoutEnvelopes(shape: AnyGeometry): AnyGeometry {
  if (shape.type === 'envelope') return writeRingGroups(readOutline(shape), shape);
  if (shape.type !== 'collection') return shape;
  return new GeometryCollection(shape.geometries.map(withoutEnvelopes), shape.spatialReference);
}

/** Adds vertices along each segment's curve on the ellipsoid, so that none is longer than `maxSegmentLength`. */
export function densifyGeodetic(
  geometry: GeometryInput,
  maxSegmentLength: number,
  options?: GeodeticOptions,
): AnyGeometry {
  const { unit, curve } = checkOptions(options);
  const longest = checkPositive(maxSegmentLength, 'maxSegmentLength') * metresPer(unit);
  const kind = readCurve(curve);
  const given = Geometry.from(geometry);
  const globe = globeOf(given.spatialReference);
  const stepsOf = (a: Vertex, b: Vertex): number => Math.ceil(kind.between(globe, a, b).distance / longest);

  function divide(a: Vertex, b: Vertex, dense: Path): void {
    const course = kind.between(globe, a, b);
    const steps = Math.ceil(course.distance / longest - 1e-12);
    if (kind === SHAPE_PRESERVING) {
      // Equal steps in the plane are unequal on the ground, so there must be enough for the longest.
      const gap = (n: number, i: number): number => globe.inverse(course.at(i / n), course.at((i + 1) / n)).distance;
      let n = Math.max(1, steps);
      for (let worst = Infinity; worst > longest;) {
        worst = 0;
        for (let i = 0; i < n; i++) worst = Math.max(worst, gap(n, i));
        if (worst > longest) checkVertexCount((n = Math.ceil((n * worst) / longest)));
      }
      for (let step = 1; step < n; step++) dense.push(between(a, b, step / n));
    } else {
      // A line that is written beyond 180° stays there.
      const unrolled = !globe.definition?.projection && Math.max(Math.abs(a.x), Math.abs(b.x)) > 180;
      for (let step = 1; step < steps; step++) {
        const point = between(a, b, step / steps, globe.fromLonLat(course.at(step / steps)));
        if (unrolled) point.x += 360 * Math.round((dense.at(-1)!.x - point.x) / 360);
        dense.push(point);
      }
    }
    dense.push(b);
  }

  return divideSegments(withoutEnvelopes(given), stepsOf, divide);
}
