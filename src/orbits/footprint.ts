import { parseTime, type TimeInput } from '../core/time.js';
import { checkSatellite, type Satellite } from './satellite.js';
import type { GroundPolygon } from './sensors/ground-region.js';
import { traceOutline } from './sensors/outline.js';
import { SensorView } from './sensors/sensor-view.js';
import { parseSensor, type Sensor } from './sensors/sensor.js';
import { SweptGround } from './sensors/swept-ground.js';

const TOLERANCE = 1.5;

/** The ground that a sensor sees at one time, cut at the horizon. Null if it misses the Earth or has no position. */
export function footprint(satellite: Satellite, sensor: Sensor, time: TimeInput): GroundPolygon | null {
  checkSatellite(satellite);
  const field = parseSensor(sensor);
  const when = parseTime(time);
  const state = satellite.stateAt(when, 'inertial');
  const ground = new SweptGround();
  // Short edges keep the result right for those who read them as chords.
  ground.moveTo(state && traceOutline(new SensorView(state, when, field), TOLERANCE, 12_000));
  return ground.finish(TOLERANCE);
}
