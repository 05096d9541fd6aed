import type { Figure, Path } from '../figure.js';
import { traitsOf } from '../read-paths.js';
import { carryValues } from './carry-values.js';
import { clipRings, uniteRegions } from './clipping/clip-rings.js';
import { toleranceOf } from './plane.js';
import { SegmentIndex } from './segment-index.js';
import { dissolveLines, selectLines } from './select-lines.js';

/** The first point at each place. */
export function distinctPoints(points: Path[]): Path[] {
  const seen = new Set<string>();
  return points.filter(([{ x, y }]) => {
    const place = `${x} ${y}`;
    const isNew = !seen.has(place);
    seen.add(place);
    return isNew;
  });
}

/** The points that the figure covers, or those it does not. */
export function selectPoints(points: Path[], { paths, dimension }: Figure, covered: boolean): Path[] {
  const index = new SegmentIndex(paths);
  const tolerance = dimension ? toleranceOf(paths) : 0;
  return points.filter(
    ([point]) => (index.reaches(point, tolerance) || (dimension === 2 && index.winding(point) !== 0)) === covered,
  );
}

/** A result whose z and m come from `sources`. */
export function resultOf(dimension: number, paths: Path[], sources: readonly Figure[]): Figure {
  return { ...traitsOf(sources), dimension, paths: carryValues(paths, sources) };
}

function select(figure: Figure, by: Figure, covered: boolean): Path[] {
  const { dimension, paths } = figure;
  if (dimension === 2) return clipRings(covered ? 'Intersection' : 'Difference', paths, by.paths);
  if (dimension === 1) return dissolveLines(selectLines(paths, by, covered));
  return distinctPoints(selectPoints(paths, by, covered));
}

/** What two figures share, in the lower of their dimensions. */
export function intersectFigures(a: Figure, b: Figure): Figure {
  if (a.dimension > b.dimension) return intersectFigures(b, a);
  return resultOf(a.dimension, select(a, b, true), a.dimension === b.dimension ? [a, b] : [a]);
}

export function subtractFigure(a: Figure, b: Figure): Figure {
  return a.dimension > b.dimension ? a : resultOf(a.dimension, select(a, b, false), [a]);
}

/** The figures of the highest dimension. Empty ones count only if all are empty. */
function highest(figures: Figure[]): Figure[] {
  const filled = figures.filter((figure) => figure.paths.length);
  const candidates = filled.length ? filled : figures;
  const dimension = candidates.reduce((most, figure) => Math.max(most, figure.dimension), 0);
  return candidates.filter((figure) => figure.dimension === dimension);
}

export function uniteFigures(figures: Figure[]): Figure {
  const sources = highest(figures);
  const [{ dimension }] = sources;
  const paths = sources.map((figure) => figure.paths);
  if (dimension === 2) return resultOf(2, uniteRegions(paths), sources);
  return resultOf(dimension, (dimension ? dissolveLines : distinctPoints)(paths.flat()), sources);
}

export function xorFigures(a: Figure, b: Figure): Figure {
  if (a.dimension !== b.dimension) return uniteFigures([a, b]);
  const paths =
    a.dimension === 2 ? clipRings('Xor', a.paths, b.paths) : [...select(a, b, false), ...select(b, a, false)];
  return resultOf(a.dimension, paths, [a, b]);
}
