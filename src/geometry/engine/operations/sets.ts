import { SceneError } from '../../../core/scene-error.js';
import { type AnyGeometry, GeometryCollection, type GeometryInput } from '../../shapes/index.js';
import type { Figure } from '../figure.js';
import { nodePaths } from '../planar/clipping/node-paths.js';
import {
  distinctPoints,
  intersectFigures,
  resultOf,
  selectPoints,
  subtractFigure,
  uniteFigures,
  xorFigures,
} from '../planar/overlay.js';
import { selectLines } from '../planar/select-lines.js';
import { readFigure } from '../read-paths.js';
import { expectType, isList, members, readShapes } from '../read-shapes.js';
import { writeFigure } from '../write-shapes.js';

function combine(inputs: GeometryInput[], operation: (a: Figure, b: Figure) => Figure): AnyGeometry {
  const [a, b] = readShapes(inputs);
  return writeFigure(operation(readFigure(a), readFigure(b)), a.type === 'point' || b.type === 'point');
}

/** All that any of the geometries covers. Where their dimensions differ, only those of the highest count. */
export function union(geometries: Iterable<GeometryInput> | GeometryInput): AnyGeometry;
export function union(geometry1: GeometryInput, geometry2: GeometryInput, ...more: GeometryInput[]): AnyGeometry;
export function union(...inputs: GeometryInput[]): AnyGeometry {
  const shapes = readShapes(inputs.length === 1 && isList(inputs[0]) ? inputs[0] : inputs);
  if (!shapes.length) throw new SceneError('invalid-value', 'the list of geometries to unite is empty');
  const singles = shapes.flatMap(members);
  const figures = (singles.length ? singles : shapes).map(readFigure);
  return writeFigure(
    uniteFigures(figures),
    singles.some((shape) => shape.type === 'point'),
  );
}

/** What the geometries share, in the lower of their dimensions: lines that only cross give an empty polyline. */
export function intersection(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry {
  return combine([geometry1, geometry2], intersectFigures);
}

/** The part of `geometry1` that `geometry2` does not cover. */
export function difference(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry {
  return combine([geometry1, geometry2], subtractFigure);
}

/** What just one of the geometries covers. Where their dimensions differ, it is the higher one. */
export function symmetricDifference(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry {
  return combine([geometry1, geometry2], xorFigures);
}

/** The places where the lines or boundaries of two figures meet. */
function meetingPoints(a: Figure, b: Figure): Figure {
  const { paths } = nodePaths([...a.paths, ...b.paths], a.paths.length);
  const ids = new Set(paths.slice(a.paths.length).flatMap((path) => path.map((node) => node.id)));
  const shared = paths.slice(0, a.paths.length).flatMap((path) => path.filter((node) => ids.has(node.id)));
  return resultOf(0, distinctPoints(shared.map((node) => [node])), [a, b]);
}

/** All that the geometries share: a multipoint, a polyline and a polygon, in that order, each only if there is one. */
export function intersections(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry[] {
  const [low, high] = readShapes([geometry1, geometry2])
    .map(readFigure)
    .sort((a, b) => a.dimension - b.dimension);
  const found = [intersectFigures(low, high)];
  const addUncovered = (figure: Figure): number => found.unshift(found.reduce(subtractFigure, figure));
  if (low.dimension === 2) addUncovered(intersectFigures({ ...low, dimension: 1 }, { ...high, dimension: 1 }));
  if (low.dimension) addUncovered(meetingPoints(low, high));
  return found.filter((figure) => figure.paths.length).map((figure) => writeFigure(figure));
}

/** The part of a geometry inside an envelope or on its edge. Lines keep their order, and all their passes. */
export function clip(geometry: GeometryInput, envelope: GeometryInput): AnyGeometry {
  const [shape, given] = readShapes([geometry, envelope]);
  const box = expectType(given, 'the area to clip by', 'envelope');
  const { xmin, ymin, xmax, ymax } = shape.extent;
  if (xmin <= xmax && xmin >= box.xmin && xmax <= box.xmax && ymin >= box.ymin && ymax <= box.ymax) return shape;
  if (shape.type === 'collection') {
    const parts = shape.geometries.map((member) => clip(member, box)).filter((part) => !part.isEmpty);
    return new GeometryCollection(parts, shape.spatialReference);
  }
  const figure = readFigure(shape);
  const window = { ...readFigure(box), hasZ: false, hasM: false };
  if (figure.dimension === 2) return writeFigure(intersectFigures(figure, window));
  const paths = (figure.dimension ? selectLines : selectPoints)(figure.paths, window, true);
  return writeFigure({ ...figure, paths }, shape.type === 'point');
}
