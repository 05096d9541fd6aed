import { Euler, Quaternion } from 'three';
import { RAD } from '../../core/angles.js';
import type { SymbolOrientation } from '../../graphics/symbols/parse-symbol.js';
import type { RowTable } from '../gl/row-table.js';
import { sizeOf, type BodySymbol } from './bodies.js';
import type { Body } from './body.js';

/** The turn; the scale and the fewest pixels; the anchor and the body's longest side. */
export const LOOK_TEXELS = 3;

const euler = new Euler();
const [turn, ownTurn] = [new Quaternion(), new Quaternion()];

function toQuaternion({ heading = 0, pitch = 0, roll = 0 }: SymbolOrientation, out: Quaternion): Quaternion {
  return out.setFromEuler(euler.set(pitch * RAD, roll * RAD, -heading * RAD, 'ZXY'));
}

/** Writes which way an instance faces: as its graphic does, and then by its symbol's own angles. */
export function writeTurn(table: RowTable, row: number, at: number, symbol: BodySymbol, pose: SymbolOrientation): void {
  const { x, y, z, w } = toQuaternion(pose, turn).multiply(toQuaternion(symbol, ownTurn));
  table.set(row, at, x, y, z, w);
}

/** Writes an instance's size and anchor, and returns how far from the anchor it can reach. */
export function writeSize(
  table: RowTable,
  row: number,
  at: number,
  symbol: BodySymbol,
  { min, max }: Body,
  stretch = 1,
): number {
  const isSolid = symbol.type === 'solid';
  const scale = (isSolid ? sizeOf(symbol) : [1, 1, 1].fill(symbol.scale ?? 1)).map((value) => value * stretch);
  const anchor = symbol.anchor ?? 'origin';
  const origin = min.map((low, axis) => (anchor === 'origin' ? 0 : (low + max[axis]) / 2));
  if (anchor === 'top' || anchor === 'bottom') origin[2] = (anchor === 'top' ? max : min)[2];
  const longest = Math.max(...scale.map((value, axis) => value * (max[axis] - min[axis])));
  table.set(row, at + 1, scale[0], scale[1], scale[2], isSolid ? 0 : (symbol.minPixelSize ?? 0));
  table.set(row, at + 2, origin[0], origin[1], origin[2], longest);
  return Math.hypot(
    ...scale.map((value, axis) => value * Math.max(max[axis] - origin[axis], origin[axis] - min[axis])),
  );
}
