import { invalid } from '../../core/scene-error.js';
import { parseDuration } from '../../core/units.js';
import { readCommonForm } from '../labels/esri-color.js';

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
  const [start, end] = [readCommonForm(from), readCommonForm(to)];
  if (start?.[3] !== 255 || end?.[3] !== 255) return `color-mix(in srgb, ${from}, ${to} ${(share * 100).toFixed(1)}%)`;
  return `rgb(${[0, 1, 2].map((i) => Math.round(start[i] + (end[i] - start[i]) * share)).join(', ')})`;
}
