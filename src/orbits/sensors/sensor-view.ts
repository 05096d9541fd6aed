import { RAD, clamp } from '../../core/angles.js';
import { EQUATORIAL_RADIUS, POLAR_RADIUS, geodeticOf, localAxes, type Vec3 } from '../../core/ellipsoid.js';
import { siderealAngle, turnAboutZ } from '../../core/frames.js';
import { combine, cross, dot, length, scale, subtract, unit } from '../../core/vec3.js';
import type { SatelliteState } from '../satellite.js';
import type { FieldOfView } from './sensor.js';

/** What bounds the footprint in some direction, where it is not a side of the field of view (0 to 3). */
export const LIMB = 4;

/** To and from the space in which the ellipsoid is the unit sphere. */
const shrink = (v: Vec3): Vec3 => [v[0] / EQUATORIAL_RADIUS, v[1] / EQUATORIAL_RADIUS, v[2] / POLAR_RADIUS];
const expand = (v: Vec3): Vec3 => [v[0] * EQUATORIAL_RADIUS, v[1] * EQUATORIAL_RADIUS, v[2] * POLAR_RADIUS];

/** The place on the ellipsoid that lies toward `v` from the centre. */
export const onSurface = (v: Vec3): Vec3 => expand(unit(shrink(v)));

function turn(a: Vec3, b: Vec3, degrees: number): [Vec3, Vec3] {
  const sin = Math.sin(degrees * RAD);
  const cos = Math.cos(degrees * RAD);
  return [combine(a, cos, b, sin), combine(b, cos, a, -sin)];
}

/**
 * What a sensor sees at one instant, in Earth-fixed axes. Directions are (u, v) in its image plane, where the field of
 * view is the unit circle or square. That and the Earth's disc are both convex, so the footprint's edge is found by
 * walking out from a point inside both until one of them ends.
 */
export class SensorView {
  readonly position: Vec3;
  /** A direction that meets the ground inside the footprint. Null if the sensor misses the Earth. */
  readonly inner: [u: number, v: number] | null;
  /** Which edge the last `edgeAt` met. */
  bound = 0;
  private readonly isCone: boolean;
  private readonly forward: Vec3;
  private readonly right: Vec3;
  private readonly boresight: Vec3;
  private readonly origin: Vec3;
  /** The squared distance to the horizon, in Earth radii. */
  private readonly horizon: number;

  constructor(inertial: SatelliteState, time: number, field: FieldOfView) {
    const angle = -siderealAngle(time);
    this.position = turnAboutZ<Vec3>(inertial.position, angle, [0, 0, 0]);
    const [lon, lat] = geodeticOf(this.position);
    const nadir = subtract([0, 0, 0], localAxes(lon, lat).up);
    let y = unit(cross(nadir, turnAboutZ<Vec3>(inertial.velocity, angle, [0, 0, 0])));
    let x = cross(y, nadir);
    let z = nadir;
    [z, y] = turn(z, y, field.roll);
    [z, x] = turn(z, x, field.pitch);
    [x, y] = turn(x, y, field.yaw);
    this.isCone = field.isCone;
    this.forward = scale(x, Math.tan(field.along * RAD));
    this.right = scale(y, Math.tan(field.across * RAD));
    this.boresight = z;
    this.origin = shrink(this.position);
    this.horizon = dot(this.origin, this.origin) - 1;
    this.inner = this.horizon > 0 ? this.findInner(nadir) : null;
  }

  /** The direction of a point of the image plane. */
  ray(u: number, v: number): Vec3 {
    return combine(this.boresight, 1, combine(this.forward, u, this.right, v), 1);
  }

  /** Where a ray meets the ground or, if it misses, where it is as far away as the horizon. */
  reach(ray: Vec3): Vec3 {
    const d = shrink(ray);
    const toward = -dot(d, this.origin);
    const squared = dot(d, d);
    const gap = toward * toward - squared * this.horizon;
    const hits = toward > 0 && gap > 0;
    return combine(
      this.position,
      1,
      ray,
      hits ? this.horizon / (toward + Math.sqrt(gap)) : Math.sqrt(this.horizon / squared),
    );
  }

  /** The footprint's edge, at an angle about `inner` that runs anticlockwise as seen from above. */
  edgeAt(angle: number): Vec3 {
    const [u, v] = this.inner ?? [0, 0];
    const du = Math.cos(angle);
    const dv = -Math.sin(angle);
    let steps: number;
    if (this.isCone) {
      const outward = u * du + v * dv;
      steps = Math.sqrt(Math.max(0, outward * outward + 1 - u * u - v * v)) - outward;
      this.bound = 0;
    } else {
      const toFront = (1 - u * Math.sign(du)) / Math.abs(du);
      const toSide = (1 - v * Math.sign(dv)) / Math.abs(dv);
      steps = Math.min(toFront, toSide);
      this.bound = toFront < toSide ? (du > 0 ? 0 : 2) : dv > 0 ? 3 : 1;
    }
    const from = this.ray(u, v);
    const step = combine(this.forward, du, this.right, dv);
    const toLimb = this.stepsToLimb(from, step);
    if (toLimb >= steps) return this.reach(combine(from, 1, step, steps));
    this.bound = LIMB;
    const ray = combine(from, 1, step, toLimb);
    return combine(this.position, 1, ray, Math.sqrt(this.horizon) / length(shrink(ray)));
  }

  /** How many of `step` can be added to a ray that meets the Earth before it grazes it. */
  private stepsToLimb(ray: Vec3, step: Vec3): number {
    const d = shrink(ray);
    const w = shrink(step);
    const { origin, horizon } = this;
    const a = dot(w, origin) ** 2 - dot(w, w) * horizon;
    const b = dot(d, origin) * dot(w, origin) - dot(d, w) * horizon;
    const c = dot(d, origin) ** 2 - dot(d, d) * horizon;
    const divisor = Math.sqrt(Math.max(0, b * b - a * c)) - b;
    return divisor > 0 ? Math.max(0, c) / divisor : Infinity;
  }

  /** Halfway from the direction nearest to the nadir to the boresight, or to the limb if that comes first. */
  private findInner(nadir: Vec3): [number, number] | null {
    const { forward, right, boresight } = this;
    const nearest = this.nearestTo(nadir);
    const d = shrink(nearest);
    const toward = -dot(d, this.origin);
    if (!(toward > 0 && toward * toward > dot(d, d) * this.horizon)) return null;
    const step = subtract(boresight, nearest);
    const inner = combine(nearest, 1, step, Math.min(1, this.stepsToLimb(nearest, step)) / 2);
    const depth = dot(inner, boresight);
    return [dot(inner, forward) / dot(forward, forward) / depth, dot(inner, right) / dot(right, right) / depth];
  }

  /** The unit direction of the field of view that is nearest to `target`. */
  private nearestTo(target: Vec3): Vec3 {
    const { forward, right } = this;
    const depth = dot(target, this.boresight);
    const u = dot(target, forward) / dot(forward, forward);
    const v = dot(target, right) / dot(right, right);
    const spread = this.isCone ? Math.hypot(u, v) : Math.max(Math.abs(u), Math.abs(v));
    if (spread <= depth) return target;
    if (this.isCone) return unit(spread ? this.ray(u / spread, v / spread) : this.ray(1, 0));
    // The nearest lies on one of the two sides that face the target.
    const onSide = (middle: Vec3, along: Vec3, offset: number): Vec3 => {
      const share = dot(target, middle) / dot(middle, middle);
      return unit(combine(middle, 1, along, share > 0 ? clamp(offset / share, -1, 1) : Math.sign(offset)));
    };
    const front = onSide(this.ray(Math.sign(u) || 1, 0), right, v);
    const side = onSide(this.ray(0, Math.sign(v) || 1), forward, u);
    return dot(front, target) > dot(side, target) ? front : side;
  }
}
