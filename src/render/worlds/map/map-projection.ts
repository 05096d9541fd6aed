import { RAD, clamp, wrap180 } from '../../../core/angles.js';
import { EQUATORIAL_RADIUS, type Numbers, type Vec3 } from '../../../core/ellipsoid.js';
import type { Extent } from '../../../core/positions.js';
import type { Uniforms } from '../../gpu/shader.js';

/** How a map lays WGS 84 places on a plane whose units are metres, or degrees of the equator's length. */
export interface MapProjection {
  /** The longitude in the middle. The map is cut opposite it, if `isCut`. */
  readonly meridian: number;
  readonly isCut: boolean;
  /** The width after which a cylindrical map repeats, or 0. */
  readonly period: number;
  /** The latitude at which the map ends, north and south. Places beyond are drawn on that edge. */
  readonly maxLatitude: number;
  /** The part of the Earth that is shown: the direction to its middle, and the cosine of its radius. */
  readonly cap: readonly [...Vec3, number];
  /** What it is meant for, which is the first view. */
  readonly area: Extent;
  /** Defines `vec2 onMap(vec2 radians)`, for a longitude from the meridian and a latitude. `name` identifies it. */
  readonly glsl: string;
  readonly name: string;
  readonly uniforms?: Uniforms;
  /** Writes x and y, or NaN, whether or not the place is within the cap. */
  forward(lon: number, lat: number, out: Numbers, at: number): void;
  /** NaN off the map. */
  inverse(x: number, y: number): [lon: number, lat: number];
  dispose?(): void;
}

const METRES_PER_DEGREE = EQUATORIAL_RADIUS * RAD;
const MERCATOR_EDGE = 85.0511287798066;

/** Web Mercator (3857), or plain longitude and latitude (4326). These two need nothing loaded. */
export function plainCylinder(mercator: boolean): MapProjection {
  const maxLatitude = mercator ? MERCATOR_EDGE : 90;
  const northing = mercator ? 'clamp(asinh(tan(clamp(radians.y, -1.5, 1.5))), -PI, PI)' : 'radians.y';
  return {
    meridian: 0,
    isCut: true,
    period: 360 * METRES_PER_DEGREE,
    maxLatitude,
    cap: [0, 0, 1, -2],
    area: [-180, -maxLatitude, 180, maxLatitude],
    name: mercator ? 'MERCATOR' : 'DEGREES',
    glsl: `vec2 onMap(vec2 radians) { return EARTH_RADIUS * vec2(radians.x, ${northing}); }`,
    forward(lon, lat, out, at) {
      const radians = clamp(lat, -maxLatitude, maxLatitude) * RAD;
      out[at] = wrap180(lon) * METRES_PER_DEGREE;
      out[at + 1] = EQUATORIAL_RADIUS * (mercator ? Math.asinh(Math.tan(radians)) : radians);
    },
    inverse(x, y) {
      const lat = (mercator ? Math.atan(Math.sinh(y / EQUATORIAL_RADIUS)) : y / EQUATORIAL_RADIUS) / RAD;
      return [wrap180(x / METRES_PER_DEGREE), lat];
    },
  };
}
