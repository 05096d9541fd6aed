import {
  type AnyGeometry,
  Envelope,
  Geometry,
  GeometryCollection,
  type GeometryInput,
  Point,
} from '../../shapes/index.js';
import { checkFinite } from '../checks.js';

/** A number sets the value everywhere, null removes it, and undefined leaves it. */
type Change = number | null | undefined;

function change(geometry: GeometryInput, z: Change, m: Change): AnyGeometry {
  const shape = Geometry.from(geometry);
  const idle = (value: Change, present: boolean): boolean => value === undefined || (value === null && !present);
  if (idle(z, shape.hasZ) && idle(m, shape.hasM)) return shape;
  const { spatialReference } = shape;
  const pick = (value: Change, old?: number): number | undefined => (value === undefined ? old : (value ?? undefined));
  switch (shape.type) {
    case 'collection':
      return new GeometryCollection(
        shape.geometries.map((member) => change(member, z, m)),
        spatialReference,
      );
    case 'point':
      return shape.isEmpty ? shape : new Point(shape.x, shape.y, pick(z, shape.z), pick(m, shape.m), spatialReference);
    case 'envelope': {
      const [zmin, zmax] = [pick(z, shape.zmin), pick(z, shape.zmax)];
      return new Envelope({ ...shape, zmin, zmax, mmin: pick(m, shape.mmin), mmax: pick(m, shape.mmax) });
    }
  }
  const coords = z === undefined ? shape.coords : shape.coords.map((value, i) => (i % 3 === 2 ? (z ?? 0) : value));
  const hasZ = z === undefined ? shape.hasZ : z !== null;
  const measures = m === undefined ? shape.measures : m === null ? null : new Float64Array(shape.pointCount).fill(m);
  return shape.withCoords(coords, { hasZ, measures });
}

/** The geometry with this z at every vertex. */
export function setZ(geometry: GeometryInput, z: number): AnyGeometry {
  return change(geometry, checkFinite(z, 'z'), undefined);
}

/** The geometry with this m at every vertex. */
export function setM(geometry: GeometryInput, m: number): AnyGeometry {
  return change(geometry, undefined, checkFinite(m, 'm'));
}

/** The geometry with this z and m at every vertex. */
export function setZAndM(geometry: GeometryInput, z: number, m: number): AnyGeometry {
  return change(geometry, checkFinite(z, 'z'), checkFinite(m, 'm'));
}

/** The geometry without z: the same object if it has none. */
export function removeZ(geometry: GeometryInput): AnyGeometry {
  return change(geometry, null, undefined);
}

/** The geometry without m: the same object if it has none. */
export function removeM(geometry: GeometryInput): AnyGeometry {
  return change(geometry, undefined, null);
}

/** The geometry without z or m: the same object if it has neither. */
export function removeZAndM(geometry: GeometryInput): AnyGeometry {
  return change(geometry, null, null);
}
