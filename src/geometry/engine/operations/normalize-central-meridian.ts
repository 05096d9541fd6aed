import { type AnyGeometry, Geometry, GeometryCollection, type GeometryInput } from '../../shapes/index.js';
import { checkVertexCount } from '../checks.js';
import { pannableRange } from '../geodetic/world-edge.js';
import { mapPaths } from '../map-paths.js';
import { clipRings } from '../planar/clipping/clip-rings.js';
import { foldLine, periodsOut, shiftPath } from '../planar/fold-paths.js';
import { resultOf } from '../planar/overlay.js';
import { boxRing } from '../planar/plane.js';
import { readFigure } from '../read-paths.js';
import { shiftShape } from '../transform-shape.js';
import { writeFigure } from '../write-shapes.js';

/**
 * Brings a geometry that runs past the edge of the world back into it, cutting it at the edge. An envelope becomes a
 * polygon. In a spatial reference that does not repeat from east to west, the geometry is returned as it is.
 */
export function normalizeCentralMeridian(geometry: GeometryInput): AnyGeometry {
  const given = Geometry.from(geometry);
  const range = given.spatialReference && !given.isEmpty && pannableRange(given.spatialReference);
  if (!range) return given;
  if (given.type === 'collection') {
    return new GeometryCollection(given.geometries.map(normalizeCentralMeridian), given.spatialReference);
  }
  const shape = given.type === 'envelope' ? mapPaths(given, (ring) => ring.reverse()) : given;
  const [west, east] = range;
  const period = east - west;
  const { xmin, ymin, xmax, ymax } = shape.extent;
  // The edge of the world is often written rounded.
  const slack = period * 1e-9;
  const turns = periodsOut((xmin + xmax) / 2, west - slack, period + 2 * slack);
  if (xmin - turns * period >= west - slack && xmax - turns * period <= east + slack) {
    return turns ? shiftShape(shape, -turns * period, 0) : shape;
  }

  const figure = readFigure(shape);
  if (figure.dimension < 2) {
    const paths = figure.paths.flatMap((path) =>
      path.length > 1 ? foldLine(path, west, period) : [shiftPath(path, -periodsOut(path[0].x, west, period) * period)],
    );
    return writeFigure({ ...figure, paths });
  }
  const [first, last] = [xmin, xmax].map((x) => periodsOut(x, west, period));
  checkVertexCount((last - first + 1) * (shape.coords.length / 3));
  const copies = Array.from({ length: last - first + 1 }, (_, i) =>
    figure.paths.map((ring) => shiftPath(ring, -(first + i) * period)),
  ).flat();
  const rings = clipRings('Intersection', copies, [boxRing([west, ymin - 1, east, ymax + 1])]);
  return writeFigure(resultOf(2, rings, [{ ...figure, paths: copies }]));
}
