import { invalid } from '../../core/scene-error.js';
import { parseTime, type TimeInput } from '../../core/time/parse-time.js';
import { parseLength } from '../../core/units.js';
import { parseTimeSpan, type TimeSpan } from '../analysis/time-span.js';
import { checkSatellite, type Satellite } from '../satellite.js';
import type { GroundPolygon } from './ground-region.js';
import { traceOutline, widen } from './outline.js';
import { SensorView } from './sensor-view.js';
import { parseSensor, type Sensor } from './sensor.js';
import { rowsBetween, type SweepRow } from './sweep.js';
import { SweptGround } from './swept-ground.js';

const FOOTPRINT_TOLERANCE = 1.5;

/** The ground that a sensor sees at one time, cut at the horizon. Null if it misses the Earth or has no position. */
export function footprint(satellite: Satellite, sensor: Sensor, time: TimeInput): GroundPolygon | null {
  checkSatellite(satellite);
  const field = parseSensor(sensor);
  const when = parseTime(time);
  const state = satellite.stateAt(when, 'inertial');
  const ground = new SweptGround(FOOTPRINT_TOLERANCE);
  // Short edges keep the result right for those who read them as chords.
  ground.moveTo(state && traceOutline(new SensorView(state, when, field), FOOTPRINT_TOLERANCE, 12_000));
  return ground.finish();
}

export interface SwathOptions extends TimeSpan {
  /** About how far the result may reach beyond the true swath: 10 m or more. By default 50 m an hour, and at least 100. */
  tolerance?: number | string;
}

const MAX_DAYS = 10;
const MAX_STEP_MS = 60_000;

/** All the ground that a sensor sees in a span of up to ten days. Null if it never sees any. */
export function swath(satellite: Satellite, sensor: Sensor, options: SwathOptions): GroundPolygon | null {
  checkSatellite(satellite);
  const field = parseSensor(sensor);
  const [start, end] = parseTimeSpan(options, 'swath', MAX_DAYS);
  const tolerance = parseLength(options.tolerance ?? Math.max(100, (end - start) / 72_000));
  if (tolerance < 10) throw invalid(options.tolerance, 'a tolerance of 10 m or more');
  // Outlines are widened by more than all the errors of tracing, so that no footprint sticks out.
  const error = tolerance / 5;
  const rowAt = (time: number): SweepRow => {
    const state = satellite.stateAt(time, 'inertial');
    return { time, outline: state && traceOutline(new SensorView(state, time, field), error) };
  };
  const ground = new SweptGround(error / 2);
  const add = ({ outline }: SweepRow): void => ground.moveTo(outline && widen(outline, 3 * error));
  let last = rowAt(start);
  add(last);
  while (last.time < end) {
    const next = rowAt(Math.min(end, last.time + MAX_STEP_MS));
    for (const row of rowsBetween(last, next, rowAt, error)) add(row);
    last = next;
  }
  return ground.finish();
}
