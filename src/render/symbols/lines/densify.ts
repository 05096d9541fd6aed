import { RAD, wrap180 } from '../../../core/angles.js';
import type { Position } from '../../../core/ellipsoid.js';
import { curveBetween, type Curve } from '../../../graphics/curve-between.js';

/** An unbroken line: flat triples, and perhaps a time for each. */
export interface LinePath {
  coords: Float64Array;
  times?: Float64Array;
}

/** Chords this long sag 550 m, which is under a pixel from 400 km. Nearer than that, the shader bends them. */
const MAX_STEP_DEGREES = 1.5;
/** How far a path that is not a geodesic may turn in one step. */
const MAX_TURN_DEGREES = 0.25;

function stepsBetween(coords: Float64Array, at: number, turns: boolean): number {
  const lonSpan = Math.abs(wrap180(coords[at + 3] - coords[at]));
  const from = coords[at + 1];
  const to = coords[at + 4];
  if (!turns && lonSpan < 1 && Math.abs(to - from) < 1) return 1;
  const across = lonSpan * (from * to <= 0 ? 1 : Math.cos(Math.min(Math.abs(from), Math.abs(to)) * RAD));
  const steps = Math.sqrt(across * across + (to - from) ** 2) / MAX_STEP_DEGREES;
  const turn = turns ? lonSpan * Math.sin(Math.max(Math.abs(from), Math.abs(to)) * RAD) : 0;
  return Math.max(1, Math.ceil(Math.max(steps, turn / MAX_TURN_DEGREES)));
}

/**
 * Adds vertices so that straight pieces follow a curve over the Earth. On a `flat` map, geodesics turn too.
 * A path that needs none is returned as it is.
 */
export function densify(path: LinePath, curve: Curve = 'geodesic', flat = false): LinePath {
  const { coords, times } = path;
  const turns = flat || curve === 'rhumb' || curve === 'linear';
  const last = coords.length - 3;
  let count = 1;
  for (let at = 0; at < last; at += 3) count += stepsBetween(coords, at, turns);
  if (last < 0 || count * 3 === coords.length) return path;

  const dense = new Float64Array(count * 3);
  const denseTimes = times && new Float64Array(count);
  const vertex = (at: number): Position => [coords[at], coords[at + 1], coords[at + 2]];
  let next = 0;
  for (let at = 0; at <= last; at += 3) {
    const steps = at < last ? stepsBetween(coords, at, turns) : 1;
    const leg = steps > 1 ? curveBetween(vertex(at), vertex(at + 3), curve) : undefined;
    for (let step = 0; step < steps; step++, next++) {
      dense.set(step ? leg!(step / steps) : vertex(at), next * 3);
      if (times) denseTimes![next] = times[at / 3] + (step && ((times[at / 3 + 1] - times[at / 3]) * step) / steps);
    }
  }
  return { coords: dense, times: denseTimes };
}
