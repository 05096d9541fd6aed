import { Matrix4, Vector3 } from 'three';
import { sizeOf, type BodySymbol } from './bodies.js';
import type { Body } from './body.js';

/** How large a symbol draws its body. */
export interface BodySize {
  /** From the body's frame to metres from the symbol's anchor. */
  matrix: Matrix4;
  /** In metres: its longest side, and how far from the anchor it can reach. */
  longest: number;
  reach: number;
  minPixels: number;
}

/** A side of nothing would leave no normals. */
const THINNEST = 1e-6;

export function bodySize(symbol: BodySymbol, { bounds, animate }: Body, stretch = 1): BodySize {
  const isSolid = symbol.type === 'solid';
  const scale = isSolid ? new Vector3(...sizeOf(symbol)) : new Vector3().setScalar(symbol.scale ?? 1);
  scale.multiplyScalar(stretch).clampScalar(THINNEST, Infinity);
  const anchor = symbol.anchor ?? 'origin';
  const origin = anchor === 'origin' ? new Vector3() : bounds.getCenter(new Vector3());
  if (anchor === 'top' || anchor === 'bottom') origin.z = (anchor === 'top' ? bounds.max : bounds.min).z;
  const matrix = new Matrix4().scale(scale).setPosition(origin.multiply(scale).negate());
  const { min, max } = bounds.clone().applyMatrix4(matrix);
  const longest = Math.max(max.x - min.x, max.y - min.y, max.z - min.z);
  // A clip may swing a part beyond where it rests.
  const reach = max.max(min.negate()).length() * (animate ? 3 : 1);
  return { matrix, longest, reach, minPixels: isSolid ? 0 : (symbol.minPixelSize ?? 0) };
}
