import { sameItems } from '../../core/same-items.js';
import type { AnyGeometry } from './geometry.js';

/** What a shape holds besides its coordinates and parts. */
function extras(shape: AnyGeometry): ArrayLike<number> {
  if (shape.type === 'point') return [shape.m ?? NaN];
  if (shape.type === 'envelope') return [shape.zmax ?? NaN, shape.mmin ?? NaN, shape.mmax ?? NaN];
  return ('measures' in shape && shape.measures) || [];
}

export function sameShape(a: AnyGeometry, b: AnyGeometry): boolean {
  if (a === b) return true;
  if (a.type !== b.type || a.hasZ !== b.hasZ) return false;
  if (a.spatialReference !== b.spatialReference && !a.spatialReference?.equals(b.spatialReference)) return false;
  if (a.type === 'collection' && b.type === 'collection') {
    const others = b.geometries;
    return a.geometries.length === others.length && a.geometries.every((member, i) => sameShape(member, others[i]));
  }
  const curves = (shape: AnyGeometry): string =>
    'curves' in shape && shape.curves ? JSON.stringify([...shape.curves]) : '';
  return (
    sameItems(a.coords, b.coords) &&
    sameItems(a.partStarts, b.partStarts) &&
    sameItems(extras(a), extras(b)) &&
    curves(a) === curves(b)
  );
}
