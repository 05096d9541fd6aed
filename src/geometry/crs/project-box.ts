import type { Extent } from '../../core/positions.js';
import type { Unit } from './definition.js';
import type { Transformer } from './transformer.js';

const STEPS_PER_SIDE = 256;
/** The extreme of a side may lie inside, as the equator's width does on a world map. */
const INNER_STEPS = 16;
const RING = 4 * STEPS_PER_SIDE + 1;

function samplesOf([xmin, ymin, xmax, ymax]: Extent): Float64Array {
  const coords: number[] = [];
  const add = (across: number, up: number): number =>
    coords.push(xmin + (xmax - xmin) * across, up === 1 ? ymax : ymin + (ymax - ymin) * up, 0);
  for (let i = 0; i < RING; i++) {
    const t = (i % STEPS_PER_SIDE) / STEPS_PER_SIDE;
    const side = Math.floor(i / STEPS_PER_SIDE) % 4;
    add([t, 1, 1 - t, 0][side], [0, t, 1, 1 - t][side]);
  }
  for (let row = 1; row < INNER_STEPS; row++) {
    for (let column = 1; column < INNER_STEPS; column++) add(column / INNER_STEPS, row / INNER_STEPS);
  }
  return Float64Array.from(coords);
}

/** The box around a box's image, whose sides curve. In degrees it may cross 180°, or widen to hold a pole. */
export function projectBox(box: Extent, transform: Transformer, fromUnit: Unit, toUnit: Unit): Extent {
  const crosses = box[0] > box[2] && fromUnit.type === 'angular';
  const coords = transform(samplesOf([box[0], box[1], box[2] + (crosses ? 360 / fromUnit.factor : 0), box[3]]));
  const xs = coords.filter((_, i) => i % 3 === 0);
  const ys = coords.filter((_, i) => i % 3 === 1);
  const [south, north] = [Math.min(...ys), Math.max(...ys)];
  if (toUnit.type === 'linear') return [Math.min(...xs), south, Math.max(...xs), north];

  const turn = 360 / toUnit.factor;
  // A pole on the outline has no longitude of its own.
  const ring = xs.subarray(0, RING).filter((_, i) => Math.abs(ys[i]) < turn / 4 - 1e-9 || south === north);
  for (let i = 1; i < ring.length; i++) ring[i] -= turn * Math.round((ring[i] - ring[i - 1]) / turn);
  if (ring.length === RING && Math.abs(ring[RING - 1] - ring[0]) > turn / 2) {
    return north > -south ? [-turn / 2, south, turn / 2, turn / 4] : [-turn / 2, -turn / 4, turn / 2, north];
  }
  const [west, east] = [Math.min(...ring), Math.max(...ring)];
  if (east - west >= turn - 1e-9) return [-turn / 2, south, turn / 2, north];
  const start = west - turn * Math.floor(west / turn + 0.5);
  const end = east + (start - west);
  return [start, south, end > turn / 2 ? end - turn : end, north];
}
