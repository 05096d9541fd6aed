import { Euler, Matrix4 } from 'three';
import { RAD } from '../../core/angles.js';
import type { Vec3 } from '../../core/ellipsoid.js';
import type { SymbolOrientation } from '../../graphics/symbols/parse-symbol.js';

const euler = new Euler();
const turn = new Matrix4();

/** Sets `out` to turn a thing's right, forward and up to the world's axes: from the horizon's, by each turn in order. */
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
