import { RAD, wrap180 } from '../core/angles.js';
import {
  ECCENTRICITY_SQUARED,
  EQUATORIAL_RADIUS,
  FLATTENING,
  POLAR_RADIUS,
  ecefToGeodetic,
  geodeticToEcef,
  type Position,
  type Vec3,
} from '../core/ellipsoid.js';
import { distance } from '../core/vec3.js';
import { oneOf } from './members.js';

/** The path that a line takes from one vertex to the next. */
export type Curve = 'geodesic' | 'rhumb' | 'straight' | 'linear';

/** A curve's name. `loxodrome` is another name for `rhumb`. */
export function parseCurve(value: unknown): Curve {
  const name = oneOf('geodesic', 'rhumb', 'loxodrome', 'straight', 'linear')(value);
  return name === 'loxodrome' ? 'rhumb' : name;
}

/** Gives the position at a fraction of the way from one vertex to the next. */
export type SegmentInterpolator = (fraction: number) => Position;

/** Below this many metres, the chord dropped to the surface is within a centimetre of the geodesic. */
const NEAR = 20_000;

const { sin, cos, atan2, sqrt } = Math;
const mix = (a: number, b: number, fraction: number): number => a + (b - a) * fraction;

function chord(from: Vec3, to: Vec3): SegmentInterpolator {
  return (t) =>
    ecefToGeodetic<Position>(mix(from[0], to[0], t), mix(from[1], to[1], t), mix(from[2], to[2], t), [0, 0, 0]);
}

/** Vincenty's method (1975): a great circle on the auxiliary sphere, with corrections to longitude and distance. */
function geodesic(a: Position, b: Position): SegmentInterpolator {
  const reduced = (lat: number): number => atan2((1 - FLATTENING) * sin(lat * RAD), cos(lat * RAD));
  const [u1, u2] = [reduced(a[1]), reduced(b[1])];
  const lonSpan = wrap180(b[0] - a[0]) * RAD;
  let [azimuth, arc, fromNode, sinAlpha] = [0, 0, 0, 0];
  const lag = (sigma: number): number => {
    const cosSq = 1 - sinAlpha * sinAlpha;
    const c = (FLATTENING / 16) * cosSq * (4 + FLATTENING * (4 - 3 * cosSq));
    const mid = cos(2 * fromNode + sigma);
    return (1 - c) * FLATTENING * sinAlpha * (sigma + c * sin(sigma) * (mid + c * cos(sigma) * (2 * mid * mid - 1)));
  };
  const excess = (lambda: number): number => {
    const east = cos(u2) * sin(lambda);
    const north = cos(u1) * sin(u2) - sin(u1) * cos(u2) * cos(lambda);
    azimuth = atan2(east, north);
    arc = atan2(sqrt(east * east + north * north), sin(u1) * sin(u2) + cos(u1) * cos(u2) * cos(lambda));
    sinAlpha = cos(u1) * sin(azimuth);
    fromNode = atan2(sin(u1), cos(u1) * cos(azimuth));
    return lambda - lag(arc) - lonSpan;
  };
  let lambda = lonSpan;
  let error = excess(lambda);
  for (let i = 0; i < 8 && Math.abs(error) > 1e-12; i++) error = excess((lambda -= error));
  if (Math.abs(error) > 1e-12) {
    // Near the antipode the iteration crawls or swings; bisection does neither.
    let [near, far] = [lonSpan, Math.sign(lonSpan) * Math.PI];
    for (let i = 0; i < 50; i++) {
      lambda = (near + far) / 2;
      error = excess(lambda);
      if (error * lonSpan < 0) near = lambda;
      else far = lambda;
    }
  }

  const uSq = (1 - sinAlpha * sinAlpha) * ((EQUATORIAL_RADIUS / POLAR_RADIUS) ** 2 - 1);
  const k = (uSq / 1024) * (256 + uSq * (-128 + uSq * (74 - 47 * uSq)));
  const surplus = (sigma: number): number => {
    const mid = cos(2 * fromNode + sigma);
    return k * sin(sigma) * (mid + (k / 4) * cos(sigma) * (2 * mid * mid - 1));
  };
  const length = arc - surplus(arc);
  return (t) => {
    let sigma = t * length;
    for (let i = 0; i < 3; i++) sigma = t * length + surplus(sigma);
    const x = cos(u1) * cos(sigma) - sin(u1) * sin(sigma) * cos(azimuth);
    const y = sin(sigma) * sin(azimuth);
    const z = sin(u1) * cos(sigma) + cos(u1) * sin(sigma) * cos(azimuth);
    // Any error left, between opposite points, is spread along the way so that the end is met.
    const lon = a[0] + (atan2(y, x) - lag(sigma) - t * error) / RAD;
    return [wrap180(lon), atan2(z, (1 - FLATTENING) * sqrt(x * x + y * y)) / RAD, mix(a[2], b[2], t)];
  };
}

function rhumb(a: Position, b: Position): SegmentInterpolator {
  const e = sqrt(ECCENTRICITY_SQUARED);
  const isometric = (lat: number): number => Math.asinh(Math.tan(lat * RAD)) - e * Math.atanh(e * sin(lat * RAD));
  const [from, to] = [isometric(a[1]), isometric(b[1])];
  // Distance along a rhumb line is in proportion to rectifying latitude.
  const n = FLATTENING / (2 - FLATTENING);
  const rectifying = (phi: number): number => phi - 1.5 * n * sin(2 * phi) + (15 / 16) * n * n * sin(4 * phi);
  return (t) => {
    const mu = mix(rectifying(a[1] * RAD), rectifying(b[1] * RAD), t);
    let phi = mix(a[1], b[1], t) * RAD;
    for (let i = 0; i < 4; i++) phi += mu - rectifying(phi);
    const share = Math.abs(to - from) < 1e-7 ? t : (isometric(phi / RAD) - from) / (to - from);
    return [wrap180(a[0] + wrap180(b[0] - a[0]) * share), phi / RAD, mix(a[2], b[2], t)];
  };
}

/** The way from `a` to `b` on the WGS 84 ellipsoid, at an even pace. It crosses 180° where that is shorter. */
export function curveBetween(a: Position, b: Position, curve: Curve = 'geodesic'): SegmentInterpolator {
  if (curve === 'rhumb') return rhumb(a, b);
  if (curve === 'linear') {
    return (t) => [wrap180(a[0] + wrap180(b[0] - a[0]) * t), mix(a[1], b[1], t), mix(a[2], b[2], t)];
  }
  const straight = curve === 'straight';
  const from = geodeticToEcef<Vec3>(a[0], a[1], straight ? a[2] : 0, [0, 0, 0]);
  const to = geodeticToEcef<Vec3>(b[0], b[1], straight ? b[2] : 0, [0, 0, 0]);
  const along = chord(from, to);
  if (straight) return along;
  if (distance(from, to) > NEAR) return geodesic(a, b);
  return (t) => {
    const position = along(t);
    position[2] = mix(a[2], b[2], t);
    return position;
  };
}
