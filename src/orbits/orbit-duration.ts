import { invalid } from '../core/scene-error.js';
import { parseDuration, parseNumber } from '../core/units.js';

/** A stretch of time: milliseconds, plus periods of whichever satellite it is applied to. */
export interface OrbitDuration {
  ms: number;
  orbits: number;
}

/** From a duration, or text such as `0.5orbit`. */
export function parseOrbitDuration(value: unknown): OrbitDuration {
  const orbits = typeof value === 'string' ? /^(.*?)orbits?\s*$/i.exec(value)?.[1] : undefined;
  try {
    return orbits === undefined ? { ms: parseDuration(value), orbits: 0 } : { ms: 0, orbits: parseNumber(orbits) };
  } catch {
    throw invalid(value, 'a duration (such as 90min) or a number of orbits (such as 0.5orbit)');
  }
}
