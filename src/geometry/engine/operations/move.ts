import { type AnyGeometry, Geometry, type GeometryInput } from '../../shapes/index.js';
import { checkFinite } from '../checks.js';
import { shiftShape } from '../transform-shape.js';

/** Shifts a geometry by so many of its coordinate units. */
export function move(geometry: GeometryInput, deltaX: number, deltaY: number): AnyGeometry {
  return shiftShape(Geometry.from(geometry), checkFinite(deltaX, 'deltaX'), checkFinite(deltaY, 'deltaY'));
}
