import { invalid } from '../../core/scene-error.js';
import { parseDuration } from '../../core/units.js';

/** Red, green and blue of an opaque hexadecimal or `rgb()` colour, else null. */
function channels(color: string): number[] | null {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(color)?.[1];
  if (hex) return hex.match(hex.length === 3 ? /./g : /../g)!.map((digits) => parseInt(digits.padEnd(2, digits), 16));
  return /^rgb\((\d+)[ ,]+(\d+)[ ,]+(\d+)\)$/.exec(color)?.slice(1).map(Number) ?? null;
}

/**
 * A CSS colour that swings smoothly from `from` (at time 0) to `to` (at half a period) and back.
 * @param time Milliseconds: either argument of an `animation` callback.
 * @param period Milliseconds, or a duration such as `2s`.
 */
export function createPulsingColor(from: string, to: string, time: number, period: number | string = 1000): string {
  const length = parseDuration(period);
  if (length <= 0) throw invalid(period, 'a period above zero');
  if (!Number.isFinite(+time)) throw invalid(time, 'a time in milliseconds');
  for (const color of [from, to]) if (typeof color !== 'string') throw invalid(color, 'a CSS colour');
  // Few distinct results, so that whoever parses them can cache them.
  const share = Math.round(100 - 100 * Math.cos((2 * Math.PI * (time % length)) / length)) / 200;
  if (share === 0 || share === 1) return share ? to : from;
  const [start, end] = [channels(from), channels(to)];
  if (!start || !end) return `color-mix(in srgb, ${from}, ${to} ${(share * 100).toFixed(1)}%)`;
  return `rgb(${start.map((value, i) => Math.round(value + (end[i] - value) * share)).join(', ')})`;
}
