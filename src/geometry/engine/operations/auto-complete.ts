import type { GeometryInput, Polygon } from '../../shapes/index.js';
import { checkSameReference } from '../checks.js';
import { groupRings } from '../planar/clipping/group-rings.js';
import { edgesOf, linkRings, opposite, ringOf } from '../planar/clipping/link-rings.js';
import { linkKey, nodeFully } from '../planar/clipping/node-paths.js';
import { resultOf, uniteFigures } from '../planar/overlay.js';
import { edgeLocator } from '../planar/select-lines.js';
import { readFigure } from '../read-paths.js';
import { expectType, readShapes } from '../read-shapes.js';
import { writePolygon } from '../write-shapes.js';

/** A polygon for each empty space that the new lines close off, with the help of the existing areas' edges. */
export function autoComplete(
  existingBoundaries: Iterable<GeometryInput>,
  newBoundaries: Iterable<GeometryInput>,
): Polygon[] {
  const areas = readShapes(existingBoundaries).map((shape) =>
    readFigure(expectType(shape, 'an existing boundary', 'polygon', 'envelope')),
  );
  const lines = readShapes(newBoundaries).map((shape) => readFigure(expectType(shape, 'a new boundary', 'polyline')));
  if (!areas.length || !lines.length) return [];
  checkSameReference(areas[0].spatialReference, lines[0].spatialReference);

  const taken = uniteFigures(areas).paths;
  const paths = nodeFully([...taken, ...lines.flatMap((line) => line.paths)]);
  const outline = paths.slice(0, taken.length);
  const locate = edgeLocator(outline, true);
  const free = edgesOf(paths.slice(taken.length)).filter(({ from, to }) => locate(from, to) === 'outside');
  const drawn = new Map(free.map((edge) => [linkKey(edge.from, edge.to), edge]));
  const edges = [...drawn.values()];
  const loops = linkRings([...edges, ...edges.map(opposite), ...edgesOf(outline).map(opposite)]);
  const rings = loops.map(ringOf);
  return groupRings(rings, true)
    .filter((group) => group.some((loop) => loops[loop].some(({ from, to }) => drawn.has(linkKey(from, to)))))
    .map((group) => {
      const face = group.map((loop) => rings[loop]);
      const result = resultOf(2, face, [...areas, ...lines]);
      return writePolygon(result.paths, result);
    });
}
