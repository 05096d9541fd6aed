import { type Path, vertex } from '../figure.js';
import { type CurveKind, GEODESIC } from './curves/course.js';
import { type CoursePiece, traceCourse } from './curves/trace-course.js';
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

/** A path as geodesic chords: its own vertices if it is made of geodesics, else the ends of pieces that pass `isFine`. */
export function chordsOf(
  globe: Globe,
  kind: CurveKind,
  path: Path,
  isFine: (piece: CoursePiece) => boolean,
): { places: Path; pieces: CoursePiece[] } {
  if (kind === GEODESIC) return { places: path.map((point) => globe.toLonLat(point)), pieces: [] };
  const pieces = tracePath(globe, kind, path, isFine).flat();
  return { places: [globe.toLonLat(path[0]), ...pieces.map(({ to }) => vertex(to.x, to.y))], pieces };
}
