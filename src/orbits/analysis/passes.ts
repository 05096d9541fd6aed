import type { PositionInput } from '../../core/positions.js';
import { invalid } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';
import { checkSatellite, type Satellite } from '../satellite.js';
import { observer, type LookAngles } from './look-angles.js';
import { parseTimeSpan, type TimeSpan } from './time-span.js';

export interface PassEvent extends LookAngles {
  /** Epoch milliseconds. */
  time: number;
}

export interface Pass {
  /** Null if the satellite is already up at the start. */
  rise: PassEvent | null;
  /** The highest point. Null if that is at the start or the end. */
  culmination: PassEvent | null;
  /** Null if the satellite is still up at the end. */
  set: PassEvent | null;
}

export interface PassOptions extends TimeSpan {
  /** Degrees; 0 by default. */
  minElevation?: number;
}

/** Elevation turns at most twice an orbit, so no turn can hide between samples this close. */
const SCAN_MS = 60_000;
const MAX_DAYS = 366;
const GOLDEN = 0.381966;

/** The time of the one peak of `height` between two times, by golden-section search. */
function peak(height: (time: number) => number, from: number, to: number): number {
  while (to - from > 1) {
    const inset = (to - from) * GOLDEN;
    if (height(from + inset) < height(to - inset)) from += inset;
    else to -= inset;
  }
  return (from + to) / 2;
}

/** Times between which the elevation only rises or only falls: the ends of the span and every turn. */
function turningTimes(elevation: (time: number) => number, start: number, end: number): number[] {
  // Samples just inside each end catch a turn within the first or the last step.
  const samples = [start];
  for (let time = start + 10; time < end - 10; time += SCAN_MS) samples.push(time);
  if (end - start > 20) samples.push(end - 10);
  samples.push(end);
  const heights = samples.map(elevation);
  const turns = [start, end];
  for (let i = 1; i < samples.length - 1; i++) {
    const way = Math.sign(heights[i] - heights[i - 1]);
    if (way && way !== Math.sign(heights[i + 1] - heights[i]))
      turns.push(peak((time) => way * elevation(time), samples[i - 1], samples[i + 1]));
  }
  return turns.sort((a, b) => a - b);
}

/** Every time that a satellite stands above a station's `minElevation`, however briefly, in a span of up to a year. */
export function passes(satellite: Satellite, station: PositionInput, options: PassOptions): Pass[] {
  checkSatellite(satellite);
  const [start, end] = parseTimeSpan(options, 'passes', MAX_DAYS);
  const minElevation = parseNumber(options.minElevation ?? 0);
  if (Math.abs(minElevation) > 90) throw invalid(minElevation, 'an elevation from -90 to 90');
  const look = observer(station);
  const eventAt = (time: number): PassEvent | null => {
    const state = satellite.stateAt(time);
    return state && { time, ...look(state.position) };
  };
  const elevation = (time: number): number => eventAt(time)?.elevation ?? -91;
  const crossing = (down: number, up: number): PassEvent | null => {
    while (Math.abs(up - down) > 0.25) {
      const middle = (up + down) / 2;
      if (elevation(middle) >= minElevation) up = middle;
      else down = middle;
    }
    return eventAt(Math.round(up)) ?? eventAt(up);
  };

  const found: Pass[] = [];
  let pass: Pass | undefined;
  let highest = -Infinity;
  turningTimes(elevation, start, end).forEach((time, i, times) => {
    const height = elevation(time);
    if (height < minElevation) {
      if (pass) pass.set = crossing(time, times[i - 1]);
      pass = undefined;
      return;
    }
    if (!pass) {
      found.push((pass = { rise: i ? crossing(times[i - 1], time) : null, culmination: null, set: null }));
      highest = -Infinity;
    }
    if (height <= highest) return;
    highest = height;
    pass.culmination = time === start || time === end ? null : eventAt(Math.round(time));
  });
  return found;
}
