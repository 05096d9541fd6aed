import { parseTime, type TimeInput } from '../../core/time/parse-time.js';
import { checkSatellite, type Satellite } from '../satellite.js';
import type { GroundPolygon } from './ground-region.js';
import { traceOutline } from './outline.js';
import { SensorView } from './sensor-view.js';
import { parseSensor, type Sensor } from './sensor.js';
import { SweptGround } from './swept-ground.js';

const TOLERANCE = 1.5;

/** The ground that a sensor sees at one time, cut at the horizon. Null if it misses the Earth or has no position. */
export function footprint(satellite: Satellite, sensor: Sensor, time: TimeInput): GroundPolygon | null {
  checkSatellite(satellite);
  const field = parseSensor(sensor);
  const when = parseTime(time);
  const state = satellite.stateAt(when, 'inertial');
  const ground = new SweptGround(TOLERANCE);
  // Short edges keep the result right for those who read them as chords.
  ground.moveTo(state && traceOutline(new SensorView(state, when, field), TOLERANCE, 12_000));
  return ground.finish();
}
