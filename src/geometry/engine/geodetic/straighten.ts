import { type Path, vertex } from '../figure.js';
import { type CurveKind, GEODESIC } from './curves/course.js';
import { type CoursePiece, sagOf, traceCourse } from './curves/trace-course.js';
import type { Globe } from './globe.js';

/** A path's segments in pieces that pass `isFine`, with the segment's end for the last of each. */
export function tracePath(
  globe: Globe,
  kind: CurveKind,
  path: Path,
  isFine: (piece: CoursePiece) => boolean,
): CoursePiece[][] {
  return path.slice(1).map((end, i) => {
    const { at } = kind.between(globe, path[i], end);
    const [from, to] = [globe.toLonLat(path[i]), globe.toLonLat(end)];
    return traceCourse(globe, (share) => (share === 0 ? from : share === 1 ? to : at(share)), isFine);
  });
}

/** Places whose geodesics stay within `deviation` metres of the path's own kind of curve. */
export function straighten(globe: Globe, kind: CurveKind, path: Path, deviation: number): Path {
  if (kind === GEODESIC) return path.map((point) => globe.toLonLat(point));
  const pieces = tracePath(globe, kind, path, (piece) => sagOf(globe, piece) <= deviation).flat();
  return [globe.toLonLat(path[0]), ...pieces.map(({ to }) => vertex(to.x, to.y))];
}
