import { SceneError, invalid } from '../../core/scene-error.js';
import type { GeometryCollection } from '../shapes/geometry-collection.js';
import { type AnyGeometry, Geometry, type GeometryInput } from '../shapes/geometry.js';
import type { GeometryType } from '../shapes/shape.js';
import { checkFinite, checkSameReference } from './checks.js';

export type SingleGeometry = Exclude<AnyGeometry, GeometryCollection>;

/** Reads geometries that must share a spatial reference. */
export function readShapes(inputs: Iterable<GeometryInput>): AnyGeometry[] {
  if (!isList(inputs)) throw invalid(inputs, 'a list of geometries');
  const shapes = Array.from(inputs, (input) => Geometry.from(input));
  for (const shape of shapes) checkSameReference(shapes[0].spatialReference, shape.spatialReference);
  return shapes;
}

export function isList(value: unknown): value is Iterable<GeometryInput> {
  return !!value && typeof value === 'object' && Symbol.iterator in value && !(value instanceof Geometry);
}

/** The shape, if it is of one of the `types`. `role` names the argument in the error. */
export function expectType<T extends GeometryType>(
  shape: AnyGeometry,
  role: string,
  ...types: T[]
): Extract<AnyGeometry, { type: T }> {
  if (types.includes(shape.type as T)) return shape as Extract<AnyGeometry, { type: T }>;
  throw new SceneError('invalid-geometry', `${role} must be of type ${types.join(' or ')}, not ${shape.type}`);
}

/** The shape itself, or all that a collection holds at any depth. */
export function members(shape: AnyGeometry): SingleGeometry[] {
  return shape.type === 'collection' ? shape.geometries.flatMap(members) : [shape];
}

/** One distance for each of `count` geometries: the last one given stands for the rest. */
export function readDistances(distances: number | Iterable<number>, count: number): number[] {
  const given = distances && typeof distances === 'object' ? Array.from(distances) : [distances];
  if (!given.length) throw new SceneError('invalid-value', 'the list of distances is empty');
  const checked = given.map((distance) => checkFinite(distance, 'distance'));
  return Array.from({ length: count }, (_, i) => checked[Math.min(i, checked.length - 1)]);
}
