/** A reused pair of numbers: radians from the central meridian and the equator, or metres from the origin. */
export interface Pair {
  x: number;
  y: number;
}

/** A projection's bare formulas. Each may change its argument, and gives null or NaN where it has no answer. */
export interface Kernel {
  forward(point: Pair): Pair | null;
  inverse(point: Pair): Pair | null;
}

const QUARTER_TURN = Math.PI / 2;
const NUDGE = 1e-7;
const probe: Pair = { x: 0, y: 0 };
const NOWHERE: Pair = { x: NaN, y: NaN };

function at(kernel: Kernel, lon: number, lat: number): Pair {
  probe.x = lon;
  probe.y = lat;
  return kernel.forward(probe) ?? NOWHERE;
}

/**
 * Moves `guess` by Newton's method until it projects to x and y, and tells whether it came within `tolerance` metres.
 * That both sharpens an inverse that is only a series, and exposes one that made up an answer off the map.
 */
export function refineInverse(kernel: Kernel, x: number, y: number, guess: Pair, tolerance: number): boolean {
  let { x: lon, y: lat } = guess;
  let best = Infinity;
  for (let round = 0; round < 25; round++) {
    const { x: x0, y: y0 } = at(kernel, lon, lat);
    const miss = Math.abs(x - x0) + Math.abs(y - y0);
    if (miss < best) {
      best = miss;
      guess.x = lon;
      guess.y = lat;
    } else if (round > 6 || !(miss < Infinity)) break;
    if (miss < 1e-5) break;
    const latStep = lat > 0 ? -NUDGE : NUDGE;
    const lonStep = lon > 0 ? -NUDGE : NUDGE;
    const { x: x1, y: y1 } = at(kernel, lon + lonStep, lat);
    const { x: x2, y: y2 } = at(kernel, lon, lat + latStep);
    const determinant = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
    lon += (lonStep * ((x - x0) * (y2 - y0) - (y - y0) * (x2 - x0))) / determinant;
    const next = lat + (latStep * ((y - y0) * (x1 - x0) - (x - x0) * (y1 - y0))) / determinant;
    lat = Math.abs(next) < QUARTER_TURN ? next : (lat + Math.sign(next) * QUARTER_TURN) / 2;
    lon = Math.max(-Math.PI, Math.min(Math.PI, lon));
  }
  return best <= tolerance;
}

/** For an inverse that gives up far from the central meridian: finds a place by stepping out to it from there. */
export function walkInverse(kernel: Kernel, x: number, y: number, found: Pair, tolerance: number): boolean {
  const STEPS = 16;
  found.x = found.y = 0;
  for (let step = 1; step < STEPS; step++) refineInverse(kernel, (x * step) / STEPS, (y * step) / STEPS, found, 0);
  return refineInverse(kernel, x, y, found, tolerance);
}
