import { SceneError } from '../../../core/scene-error.js';
import { type Envelope, GeometryCollection, type GeometryInput } from '../../shapes/index.js';
import { isList, readShapes } from '../read-shapes.js';

/** The envelope round all the geometries, with the range of their z and m. */
export function combineExtents(geometries: Iterable<GeometryInput>): Envelope;
export function combineExtents(geometry1: GeometryInput, geometry2: GeometryInput, ...more: GeometryInput[]): Envelope;
export function combineExtents(...inputs: GeometryInput[]): Envelope {
  const shapes = readShapes(inputs.length === 1 && isList(inputs[0]) ? inputs[0] : inputs);
  if (!shapes.length) throw new SceneError('invalid-value', 'the list of geometries whose extents to combine is empty');
  return new GeometryCollection(shapes, shapes[0].spatialReference).extent;
}
