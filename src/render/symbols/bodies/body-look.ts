import { Euler, Matrix4, Vector3 } from 'three';
import { RAD } from '../../../core/angles.js';
import type { Vec3 } from '../../../core/ellipsoid.js';
import type { SymbolOrientation } from '../../../graphics/symbols/parse-symbol.js';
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
const euler = new Euler();
const turn = new Matrix4();

/** Sets which way an instance faces from the horizon: as its graphic does, and then by its symbol's own angles. */
export function orient(
  out: Matrix4,
  { east, north, up }: { east: Vec3; north: Vec3; up: Vec3 },
  ...turns: SymbolOrientation[]
): Matrix4 {
  out.set(east[0], north[0], up[0], 0, east[1], north[1], up[1], 0, east[2], north[2], up[2], 0, 0, 0, 0, 1);
  for (const { heading = 0, pitch = 0, roll = 0 } of turns) {
    if (!heading && !pitch && !roll) continue;
    out.multiply(turn.makeRotationFromEuler(euler.set(pitch * RAD, roll * RAD, -heading * RAD, 'ZXY')));
  }
  return out;
}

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
