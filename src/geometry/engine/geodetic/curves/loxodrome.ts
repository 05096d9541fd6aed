import { RAD, clamp, wrap180 } from '../../../../core/angles.js';
import { SceneError } from '../../../../core/scene-error.js';
import type { Globe } from '../globe.js';
import type { CurveKind } from './course.js';
import { meanOf, solveIntegral } from './integrate.js';

/** Metres along a meridian for each radian of latitude. */
function meridianRate({ semiMajorAxis, eccentricitySquared: e2 }: Globe): (latitude: number) => number {
  return (latitude) => (semiMajorAxis * (1 - e2)) / (1 - e2 * Math.sin(latitude) ** 2) ** 1.5;
}

/**
 * The mean radius of the parallels between two latitudes: metres of meridian over the change in isometric latitude.
 * Both are found as differences in closed form, which stay exact for a line that runs almost due east.
 */
function parallelRadius(globe: Globe, from: number, to: number): number {
  if (Math.max(Math.abs(from), Math.abs(to)) >= Math.PI / 2) return 0;
  const e2 = globe.eccentricitySquared;
  if (from === to) return (globe.semiMajorAxis * Math.cos(from)) / Math.sqrt(1 - e2 * Math.sin(from) ** 2);
  const e = Math.sqrt(e2);
  const rise = 2 * Math.cos((from + to) / 2) * Math.sin((to - from) / 2);
  const isometric =
    Math.asinh(rise / (Math.cos(from) * Math.cos(to))) -
    e * Math.atanh((e * rise) / (1 - e2 * Math.sin(from) * Math.sin(to)));
  return (meanOf(meridianRate(globe), from, to) * (to - from)) / isometric;
}

/** The line of constant azimuth, the shorter way round. To or from a pole it is a meridian. */
export const LOXODROME: CurveKind = {
  between(globe, from, to) {
    const [a, b] = [globe.toLonLat(from), globe.toLonLat(to)];
    const [start, end] = [a.y * RAD, b.y * RAD];
    const rate = meridianRate(globe);
    const north = meanOf(rate, start, end) * (end - start);
    const east = parallelRadius(globe, start, end) * wrap180(b.x - a.x) * RAD;
    const azimuth = Math.atan2(east, north) / RAD;
    return {
      distance: Math.hypot(east, north),
      azimuth1: azimuth,
      azimuth2: azimuth,
      at(share) {
        const latitude = solveIntegral(rate, start, share * north);
        const eastward = (share * east) / parallelRadius(globe, start, latitude) / RAD || 0;
        const x = Math.abs(a.y) === 90 ? b.x : wrap180(a.x + eastward);
        return { x, y: north ? clamp(latitude / RAD, -90, 90) : a.y };
      },
    };
  },

  travel(globe, from, azimuth, distance) {
    const a = globe.toLonLat(from);
    const [sin, cos] = [Math.sin(azimuth * RAD), Math.cos(azimuth * RAD)].map((v) =>
      azimuth % 90 ? v : Math.round(v),
    );
    const north = distance * cos;
    const latitude =
      Math.abs(north) < 4 * globe.radius ? solveIntegral(meridianRate(globe), a.y * RAD, north) : Infinity;
    if (Math.abs(latitude) > Math.PI / 2 + 1e-10) {
      throw new SceneError('out-of-range', `the loxodrome from ${a.x} ${a.y} ends at the pole before ${distance} m`);
    }
    const radius = parallelRadius(globe, a.y * RAD, latitude);
    return {
      x: wrap180(a.x + (radius && (distance * sin) / radius / RAD)),
      y: north ? clamp(latitude / RAD, -90, 90) : a.y,
    };
  },
};
