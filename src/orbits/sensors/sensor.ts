import { SceneError, invalid, quote } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';

/** How a sensor is turned from looking straight down. The turns are made in this order, each about the turned axes. */
export interface SensorAim {
  /** Degrees to the right of travel. */
  roll?: number;
  /** Degrees forward. */
  pitch?: number;
  /** Degrees about the boresight, clockwise as seen from the satellite. */
  yaw?: number;
}

export interface ConeSensor extends SensorAim {
  shape?: 'cone';
  halfAngle: number;
}

export interface RectangleSensor extends SensorAim {
  shape?: 'rectangle';
  crossTrackHalfAngle: number;
  alongTrackHalfAngle: number;
}

/** A field of view. Half-angles are in degrees, above 0 and up to 90. */
export type Sensor = ConeSensor | RectangleSensor;

/** @internal A sensor with every value checked. A cone's two half-angles are equal. */
export interface FieldOfView extends Required<SensorAim> {
  isCone: boolean;
  along: number;
  across: number;
}

/** @internal */
export function parseSensor(sensor: Sensor): FieldOfView {
  if (!sensor || typeof sensor !== 'object')
    throw invalid(sensor, "a sensor, such as { shape: 'cone', halfAngle: 30 }");
  const fields = sensor as unknown as Record<string, unknown>;
  const shape = fields.shape ?? (fields.crossTrackHalfAngle == null ? 'cone' : 'rectangle');
  if (shape !== 'cone' && shape !== 'rectangle') throw invalid(shape, 'a sensor shape (cone or rectangle)');
  const angle = (name: string, fallback?: number): number => {
    try {
      return parseNumber(fields[name] ?? fallback);
    } catch {
      throw new SceneError('invalid-value', `a ${shape} sensor's ${name} must be degrees, not ${quote(fields[name])}`);
    }
  };
  const halfAngle = (name: string): number => {
    const degrees = angle(name);
    // At a right angle the edge would never meet the sensor's image plane.
    if (degrees > 0 && degrees <= 90) return Math.min(degrees, 89.9999);
    throw new SceneError('invalid-value', `a sensor's ${name} must be above 0 and at most 90, not ${degrees}`);
  };
  const isCone = shape === 'cone';
  return {
    isCone,
    along: halfAngle(isCone ? 'halfAngle' : 'alongTrackHalfAngle'),
    across: halfAngle(isCone ? 'halfAngle' : 'crossTrackHalfAngle'),
    roll: angle('roll', 0),
    pitch: angle('pitch', 0),
    yaw: angle('yaw', 0),
  };
}
