import { checkVertexCount } from '../checks.js';
import { type Path, between, vertex } from '../figure.js';

/** The number of whole periods by which `x` lies beyond the range from `west` to `west + period`. */
export function periodsOut(x: number, west: number, period: number): number {
  const turns = (x - west) / period;
  return turns > 1 ? Math.ceil(turns) - 1 : turns < 0 ? Math.floor(turns) : 0;
}

export function shiftPath(path: Path, by: number): Path {
  return by ? path.map(({ x, y, z, m }) => vertex(x + by, y, z, m)) : path;
}

/** Cuts a line wherever it passes `west` plus a whole number of periods, and shifts each piece into the first. */
export function foldLine(path: Path, west: number, period: number): Path[] {
  const pieces: Path[] = [];
  let current = NaN;
  for (let i = 1; i < path.length; i++) {
    const [a, b] = [path[i - 1], path[i]];
    const stops = [];
    const [low, high] = [Math.min(a.x, b.x), Math.max(a.x, b.x)];
    checkVertexCount(2 * (pieces.length + (high - low) / period));
    for (let edge = Math.floor((low - west) / period) + 1; west + edge * period < high; edge++) {
      const x = west + edge * period;
      if (x > low) stops.push({ ...between(a, b, (x - a.x) / (b.x - a.x)), x });
    }
    let from = a;
    for (const to of [...(a.x < b.x ? stops : stops.reverse()), b]) {
      const middle = (from.x + to.x) / 2;
      const stays = !periodsOut(middle - current * period, west, period) && !Number.isNaN(current);
      if (!stays) pieces.push(shiftPath([from], -(current = periodsOut(middle, west, period)) * period));
      pieces.at(-1)!.push(...shiftPath([to], -current * period));
      from = to;
    }
  }
  return pieces;
}
