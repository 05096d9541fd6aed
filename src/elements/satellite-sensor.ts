import { lazy } from '../core/lazy.js';
import { parseNumber } from '../core/units.js';
import type { Sensor } from '../orbits/sensors/sensor.js';
import { attribute } from './base/attribute.js';
import { keyword, refine } from './base/codecs.js';
import { SatelliteChild, reach, satelliteNames, type StartDrawing } from './satellites/satellite-child.js';

const loadCode = lazy('sensors', () => import('../render/layers/satellites/sensors/sensor-layer.js'));
const halfAngle = refine(parseNumber, (degrees) => degrees > 0 && degrees <= 90, 'an angle above 0 and up to 90');

/**
 * What satellites see: a field of view, its footprint on the ground, and the swath that it will sweep.
 *
 * @tag satellite-sensor
 */
export class SatelliteSensor extends SatelliteChild {
  /** Ids or names separated by commas, `selected` or `all`. */
  @attribute(satelliteNames, 'selected') satellite!: string;
  /** `cone` or `rectangle`. Without it, a rectangle if either of its half-angles is given. */
  @attribute(keyword('cone', 'rectangle')) shape!: 'cone' | 'rectangle' | null;
  /** Degrees from a cone's axis to its side. A rectangle uses it for a half-angle that it is not given. */
  @attribute(halfAngle, 30) halfAngle!: number;
  /** Degrees from a rectangle's axis to its left and right sides. */
  @attribute(halfAngle) crossTrackHalfAngle!: number | null;
  /** Degrees from a rectangle's axis to its front and back. */
  @attribute(halfAngle) alongTrackHalfAngle!: number | null;
  /** Degrees to the right of travel. */
  @attribute(parseNumber, 0) roll!: number;
  /** Degrees forward, after the roll. */
  @attribute(parseNumber, 0) pitch!: number;
  /** Degrees clockwise about its own axis, after the pitch. */
  @attribute(parseNumber, 0) yaw!: number;
  /** Draws the ground that it will sweep in this time: a duration, or orbits as in `0.5orbit`. Negative, the past. */
  @attribute(reach) swath!: number | string | null;

  /** Its field of view, as `footprint` and `swath` take it. */
  get sensor(): Sensor {
    const { halfAngle, crossTrackHalfAngle: across, alongTrackHalfAngle: along, roll, pitch, yaw } = this;
    if (this.shape ? this.shape === 'cone' : !(across ?? along)) return { shape: 'cone', halfAngle, roll, pitch, yaw };
    return {
      shape: 'rectangle',
      crossTrackHalfAngle: across ?? halfAngle,
      alongTrackHalfAngle: along ?? halfAngle,
      roll,
      pitch,
      yaw,
    };
  }

  protected async load(): Promise<StartDrawing> {
    const { SensorLayer } = await loadCode();
    return (satellites, view) => {
      const layer = new SensorLayer(satellites, this);
      view.add(layer);
      return () => view.remove(layer);
    };
  }
}
