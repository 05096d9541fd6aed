import { RAD } from '../../../core/angles.js';
import { project } from '../../crs/project.js';
import type { Vec2 } from '../../shapes/curve.js';
import { type AnyGeometry, Geometry, type GeometryInput } from '../../shapes/index.js';
import { checkFinite } from '../checks.js';
import { expectType } from '../read-shapes.js';
import { transformShape, shiftShape } from '../transform-shape.js';

/** A point, given by itself or as an option. */
export type OriginInput = GeometryInput | { origin?: GeometryInput | null } | null;

function readOrigin(shape: AnyGeometry, input?: OriginInput): Vec2 {
  const isOptions = input && typeof input === 'object' && ('origin' in input || !Object.keys(input).length);
  const value = isOptions ? (input as { origin?: GeometryInput | null }).origin : input;
  const given = value == null ? null : expectType(Geometry.from(value), 'the origin', 'point');
  if (!given || given.isEmpty) {
    const { xmin, ymin, width, height } = shape.extent;
    return [xmin + width / 2, ymin + height / 2];
  }
  const target = shape.spatialReference;
  const differs = target && given.spatialReference && !target.equals(given.spatialReference);
  const [x, y] = (differs ? project(given, target) : given).coords;
  return [x, y];
}

/** Turns a geometry `angle` degrees counter-clockwise about `origin`, by default the centre of its extent. */
export function rotate(geometry: GeometryInput, angle: number, origin?: OriginInput): AnyGeometry {
  const shape = Geometry.from(geometry);
  const degrees = checkFinite(angle, 'angle') % 360;
  const exact = (value: number): number => (degrees % 90 ? value : Math.round(value));
  const [sin, cos] = [exact(Math.sin(degrees * RAD)), exact(Math.cos(degrees * RAD))];
  const centre = readOrigin(shape, origin);
  return transformShape(shape, { matrix: [cos, -sin, sin, cos], origin: centre, target: centre }, true);
}

/** Stretches a geometry away from `origin`, by default the centre of its extent. A negative factor mirrors it. */
export function scale(geometry: GeometryInput, scaleX: number, scaleY: number, origin?: OriginInput): AnyGeometry {
  const shape = Geometry.from(geometry);
  const [x, y] = [checkFinite(scaleX, 'scaleX'), checkFinite(scaleY, 'scaleY')];
  const centre = readOrigin(shape, origin);
  return transformShape(shape, { matrix: [x, 0, 0, y], origin: centre, target: centre });
}

/** Shifts a geometry by so many of its coordinate units. */
export function move(geometry: GeometryInput, deltaX: number, deltaY: number): AnyGeometry {
  return shiftShape(Geometry.from(geometry), checkFinite(deltaX, 'deltaX'), checkFinite(deltaY, 'deltaY'));
}
