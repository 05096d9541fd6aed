import { RAD } from '../../../../core/angles.js';
import { type Vec3, localAxes } from '../../../../core/ellipsoid.js';
import { add, combine, cross, dot, scale, subtract, unit } from '../../../../core/vec3.js';
import type { XY } from '../../figure.js';
import { type Globe, normalAt } from '../globe.js';
import { type CurveKind, geodesicCourse } from './course.js';
import { meanOf, solveIntegral } from './integrate.js';

// Stretched along its axis, the ellipsoid is the unit sphere, and every plane section of it a circle.

function stretch(globe: Globe, [x, y, z]: Vec3, power: 1 | -1): Vec3 {
  return [x, y, z * (1 - globe.flattening) ** -power];
}

function onSphere(globe: Globe, place: XY): Vec3 {
  return unit(stretch(globe, normalAt(place), -1));
}

/** The circle through `start` in the plane with this normal, by the angle from `start`, counter-clockwise. */
class Section {
  readonly centre: Vec3;
  readonly first: Vec3;
  readonly second: Vec3;

  constructor(
    readonly globe: Globe,
    start: Vec3,
    normal: Vec3,
  ) {
    this.centre = scale(normal, dot(normal, start));
    this.first = subtract(start, this.centre);
    this.second = cross(normal, this.first);
  }

  tangent(angle: number): Vec3 {
    return stretch(this.globe, combine(this.first, -Math.sin(angle), this.second, Math.cos(angle)), -1);
  }

  /** Metres for each radian. */
  readonly rate = (angle: number): number => this.globe.semiMajorAxis * Math.hypot(...this.tangent(angle));

  azimuth(angle: number, place: XY): number {
    const { east, north } = localAxes(place.x, place.y);
    return Math.atan2(dot(this.tangent(angle), east), dot(this.tangent(angle), north)) / RAD;
  }

  after(distance: number): XY {
    const round = Math.abs(distance) > 6 * this.globe.radius ? meanOf(this.rate, 0, Math.PI) * 2 * Math.PI : Infinity;
    const angle = solveIntegral(this.rate, 0, distance % round);
    const radial = combine(this.first, Math.cos(angle), this.second, Math.sin(angle));
    const [x, y, z] = stretch(this.globe, add(this.centre, radial), 1);
    return { x: Math.atan2(y, x) / RAD, y: Math.atan2(z, Math.hypot(x, y)) / RAD };
  }
}

/** Lines cut by a plane that holds the direction `upAt` their start. */
function planeSection(upAt: (globe: Globe, place: XY) => Vec3): CurveKind {
  return {
    between(globe, from, to) {
      const [a, b] = [globe.toLonLat(from), globe.toLonLat(to)];
      const start = onSphere(globe, a);
      const chord = subtract(onSphere(globe, b), start);
      const normal = cross(upAt(globe, a), chord);
      // Points that coincide, or are straight below one another, fix no plane.
      if (dot(normal, normal) < 1e-26) return geodesicCourse(globe, a, b);
      const section = new Section(globe, start, unit(normal));
      const { first, second } = section;
      const angle = Math.abs(Math.atan2(dot(chord, second), dot(chord, first) + dot(first, first)));
      const distance = meanOf(section.rate, 0, angle) * angle;
      const [azimuth1, azimuth2] = [section.azimuth(0, a), section.azimuth(angle, b)];
      return { distance, azimuth1, azimuth2, at: (share) => section.after(share * distance) };
    },

    travel(globe, from, azimuth, distance) {
      const a = globe.toLonLat(from);
      const { east, north } = localAxes(a.x, a.y);
      const ahead = stretch(globe, combine(east, Math.sin(azimuth * RAD), north, Math.cos(azimuth * RAD)), 1);
      return new Section(globe, onSphere(globe, a), unit(cross(upAt(globe, a), ahead))).after(distance);
    },
  };
}

/** Its plane passes through the centre of the ellipsoid. */
export const GREAT_ELLIPTIC = /* @__PURE__ */ planeSection(onSphere);

/** Its plane holds the vertical at the first point: the line that a surveyor there would sight along. */
export const NORMAL_SECTION = /* @__PURE__ */ planeSection((globe, place) => stretch(globe, normalAt(place), 1));
