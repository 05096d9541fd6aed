import { RAD, wrap360 } from '../../core/angles.js';
import { localAxes, type Vec3 } from '../../core/ellipsoid.js';
import { parsePosition, type PositionInput } from '../../core/positions.js';
import { dot, length, subtract } from '../../core/vec3.js';
import { toEcef } from './ecef.js';

export interface LookAngles {
  /** Degrees clockwise from north. */
  azimuth: number;
  /** Degrees above the station's horizontal, with no refraction. */
  elevation: number;
  /** Metres. */
  range: number;
}

/** @internal Gives the look angles from one station to any Earth-fixed point. */
export function observer(station: PositionInput): (target: Vec3) => LookAngles {
  const position = parsePosition(station);
  const origin = toEcef(position);
  const { east, north, up } = localAxes(position[0], position[1]);
  return (target) => {
    const line = subtract(target, origin);
    const x = dot(line, east);
    const y = dot(line, north);
    return {
      azimuth: wrap360(Math.atan2(x, y) / RAD),
      elevation: Math.atan2(dot(line, up), Math.sqrt(x * x + y * y)) / RAD,
      range: length(line),
    };
  };
}

/** Where to look from a station to see a position. */
export function lookAngles(station: PositionInput, position: PositionInput): LookAngles {
  return observer(station)(toEcef(position));
}
