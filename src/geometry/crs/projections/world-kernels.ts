import { RAD } from '../../../core/angles.js';
import type { Parameters } from '../system-spec.js';
import type { Kernel, Pair } from './kernel.js';

const { PI, abs, acos, asin, cos, sign, sin, sqrt, tan } = Math;

/** A world map on the unit sphere. */
interface WorldMap {
  place(lon: number, lat: number): [x: number, y: number];
  /** Whether parallels curve. If not, y depends on the latitude alone and x is linear in the longitude. */
  curved?: boolean;
  /** The latitude of a y and the x of its eastern end, where there is a formula. */
  parallel?(y: number): [lat: number, edge: number];
}

/** Where a rising function takes a value, between the poles, by the Illinois method. The nearer end if it never does. */
function solve(rising: (angle: number) => number, value: number): number {
  let [low, high] = [-PI / 2, PI / 2];
  let [below, above] = [rising(low) - value, rising(high) - value];
  if (below >= 0) return low;
  if (above <= 0) return high;
  let angle = 0;
  for (let round = 0, side = 0; round < 100; round++) {
    angle = (low * above - high * below) / (above - below);
    const miss = rising(angle) - value;
    if (abs(miss) < 1e-15) break;
    if (miss > 0) [high, above, below] = [angle, miss, side > 0 ? below / 2 : below];
    else [low, below, above] = [angle, miss, side < 0 ? above / 2 : above];
    side = miss;
  }
  return angle;
}

const clampedAsin = (value: number): number => asin(Math.max(-1, Math.min(1, value)));
const inSquares = (x: number, terms: number[]): number => terms.reduceRight((sum, term) => sum * x * x + term, 0);

function aitoff(lon: number, lat: number): [number, number] {
  const [across, up] = [cos(lat) * sin(lon / 2), sin(lat)];
  const chord = Math.hypot(across, up);
  const stretch = chord ? Math.atan2(chord, cos(lat) * cos(lon / 2)) / chord : 1;
  return [2 * across * stretch, up * stretch];
}

function hammer(lon: number, lat: number): [number, number] {
  const scale = sqrt(2 / (1 + cos(lat) * cos(lon / 2)));
  return [2 * scale * cos(lat) * sin(lon / 2), scale * sin(lat)];
}

/** Mollweide's ellipses, cut off at a pole line. */
function elliptical(width: number, height: number, reach: number): WorldMap {
  const area = (angle: number): number => 2 * angle + sin(2 * angle);
  /** Halley's method is quicker, except near the poles, where the slope vanishes. */
  function angleOf(value: number): number {
    let angle = value / 4 + (value * value * value) / 192;
    for (let round = 0; round < 6; round++) {
      const sine = sin(2 * angle);
      const slope = 2 + 2 * cos(2 * angle);
      const lack = value - 2 * angle - sine;
      const step = lack / (slope - (2 * sine * lack) / slope);
      angle += step;
      if (abs(step) < 1e-6 * slope && abs(angle) < 1.4) return angle;
    }
    return solve(area, value);
  }
  return {
    place(lon, lat) {
      const angle = angleOf(reach * sin(lat));
      return [width * lon * cos(angle), height * sin(angle)];
    },
    parallel(y) {
      const angle = clampedAsin(y / height);
      return [clampedAsin(area(angle) / reach), width * PI * cos(angle)];
    },
  };
}

function eckert4(): WorldMap {
  const [width, height] = [2 / sqrt(PI * (4 + PI)), 2 * sqrt(PI / (4 + PI))];
  const area = (angle: number): number => (angle + sin(angle) * (cos(angle) + 2)) / (2 + PI / 2);
  return {
    place(lon, lat) {
      const angle = solve(area, sin(lat));
      return [width * lon * (1 + cos(angle)), height * sin(angle)];
    },
    parallel(y) {
      const angle = clampedAsin(y / height);
      return [clampedAsin(area(angle)), width * PI * (1 + cos(angle))];
    },
  };
}

function wagner4(): WorldMap {
  const reach = (2 * PI) / 3 + sin((2 * PI) / 3);
  const radius = sqrt((2 * PI * sin(PI / 3)) / reach);
  return elliptical((2 * radius) / PI, radius / sin(PI / 3), reach);
}

const straight = (place: WorldMap['place']): WorldMap => ({ place });

/** The world projections that proj4 lacks, or computes unlike PROJ. */
const MAPS: Record<string, (parameters: Parameters) => WorldMap> = {
  aitoff: () => ({ place: aitoff, curved: true }),
  comill: () => straight((lon, lat) => [lon, lat * inSquares(lat, [0.9902, 0.1604, -0.03054])]),
  crast: () => straight((lon, lat) => [sqrt(3 / PI) * lon * (2 * cos((2 * lat) / 3) - 1), sqrt(3 * PI) * sin(lat / 3)]),
  eck1: () => straight((lon, lat) => [sqrt(8 / 3 / PI) * lon * (1 - abs(lat) / PI), sqrt(8 / 3 / PI) * lat]),
  eck2: () =>
    straight((lon, lat) => {
      const root = sqrt(4 - 3 * sin(abs(lat)));
      return [(2 * lon * root) / sqrt(6 * PI), sign(lat) * sqrt((2 * PI) / 3) * (2 - root)];
    }),
  eck3: () => {
    const scale = 2 / sqrt(PI * (4 + PI));
    return straight((lon, lat) => [scale * lon * (1 + sqrt(Math.max(0, 1 - ((2 * lat) / PI) ** 2))), 2 * scale * lat]);
  },
  eck4: eckert4,
  eck5: () => straight((lon, lat) => [(lon * (1 + cos(lat))) / sqrt(2 + PI), (2 * lat) / sqrt(2 + PI)]),
  gall: () => straight((lon, lat) => [lon * Math.SQRT1_2, (1 + Math.SQRT1_2) * tan(lat / 2)]),
  hammer: () => ({ place: hammer, curved: true }),
  moll: () => elliptical(sqrt(8) / PI, Math.SQRT2, PI),
  natearth: () =>
    straight((lon, lat) => [
      lon * inSquares(lat, [0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529]),
      lat * inSquares(lat, [1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916]),
    ]),
  natearth2: () =>
    straight((lon, lat) => [
      lon * inSquares(lat, [0.84719, -0.13063, 0, 0, 0, 0, -0.04515, 0.05494, -0.02326, 0.00331]),
      lat * inSquares(lat, [1.01183, 0, 0, 0, -0.02625, 0.01926, -0.00396]),
    ]),
  patterson: () => straight((lon, lat) => [lon, lat * inSquares(lat, [1.0148, 0, 0.23185, -0.14499, 0.02406])]),
  qua_aut: () => straight((lon, lat) => [(lon * cos(lat)) / cos(lat / 2), 2 * sin(lat / 2)]),
  times: () =>
    straight((lon, lat) => [lon * (0.74482 - 0.34588 * sin((PI / 4) * tan(lat / 2)) ** 2), 1.70711 * tan(lat / 2)]),
  wag4: wagner4,
  wag5: () => elliptical(0.90977, 1.65014, 3.00896),
  wink1: ({ lat_ts: parallel = 0 }) => straight((lon, lat) => [(lon * (cos(parallel * RAD) + cos(lat))) / 2, lat]),
  wintri: ({ lat_1: parallel = acos(2 / PI) / RAD }) => ({
    curved: true,
    place(lon, lat) {
      const [x, y] = aitoff(lon, lat);
      return [(x + lon * cos(parallel * RAD)) / 2, (y + lat) / 2];
    },
  }),
};

export const isWorldMethod = (method: string): boolean => Object.hasOwn(MAPS, method);

export const hasStraightParallels = (method: string): boolean => isWorldMethod(method) && !MAPS[method]({}).curved;

/** The kernel of a world projection. Its inverse is only a first guess where parallels curve. */
export function worldKernel(method: string, parameters: Parameters, radius: number): Kernel {
  const { place, curved, parallel = findParallel } = MAPS[method](parameters);
  function findParallel(y: number): [number, number] {
    const lat = solve((angle) => place(0, angle)[1], y) * (curved ? 0.9 : 1);
    return [lat, place(PI, lat)[0]];
  }
  return {
    forward(point: Pair): Pair {
      const [x, y] = place(point.x, point.y);
      point.x = x * radius;
      point.y = y * radius;
      return point;
    },
    inverse(point: Pair): Pair {
      const [lat, edge] = parallel(point.y / radius);
      point.x = edge > 1e-13 ? PI * Math.max(-1, Math.min(1, point.x / radius / edge)) : 0;
      point.y = lat;
      return point;
    },
  };
}
