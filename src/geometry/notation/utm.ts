import { RAD, wrap180 } from '../../core/angles.js';
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS, FLATTENING } from '../../core/ellipsoid.js';

/** A place on the UTM grid of WGS 84, or on the polar UPS grid, which is zone 0. */
export interface GridPosition {
  zone: number;
  north: boolean;
  easting: number;
  northing: number;
}

/** The latitude bands of 8° from 80° S. The last is 12° tall. */
export const BANDS = 'CDEFGHJKLMNPQRSTUVWX';
export const SOUTHERN_ORIGIN = 10_000_000;
export const POLE = 2_000_000;
const MERIDIAN = 500_000;

const E = /* @__PURE__ */ Math.sqrt(ECCENTRICITY_SQUARED);
const N = FLATTENING / (2 - FLATTENING);
const UTM_RADIUS = ((0.9996 * EQUATORIAL_RADIUS) / (1 + N)) * (1 + N ** 2 / 4 + N ** 4 / 64);
const UPS_RADIUS = (2 * 0.994 * EQUATORIAL_RADIUS) / ((1 + E) ** (1 + E) * (1 - E) ** (1 - E)) ** 0.5;
// Krüger's series for the transverse Mercator, in the third flattening.
const FORWARD = [
  N / 2 - (2 * N ** 2) / 3 + (5 * N ** 3) / 16 + (41 * N ** 4) / 180,
  (13 * N ** 2) / 48 - (3 * N ** 3) / 5 + (557 * N ** 4) / 1440,
  (61 * N ** 3) / 240 - (103 * N ** 4) / 140,
  (49561 * N ** 4) / 161280,
];
const INVERSE = [
  -N / 2 + (2 * N ** 2) / 3 - (37 * N ** 3) / 96 + N ** 4 / 360,
  -(N ** 2) / 48 - N ** 3 / 15 + (437 * N ** 4) / 1440,
  (-17 * N ** 3) / 480 + (37 * N ** 4) / 840,
  (-4397 * N ** 4) / 161280,
];

function applySeries(terms: number[], xi: number, eta: number): [xi: number, eta: number] {
  const result: [number, number] = [xi, eta];
  terms.forEach((term, i) => {
    const k = 2 * (i + 1);
    result[0] += term * Math.sin(k * xi) * Math.cosh(k * eta);
    result[1] += term * Math.cos(k * xi) * Math.sinh(k * eta);
  });
  return result;
}

function isometricLatitude(lat: number): number {
  return Math.asinh(Math.tan(lat * RAD)) - E * Math.atanh(E * Math.sin(lat * RAD));
}

function geodeticLatitude(isometric: number): number {
  let lat = 0;
  for (let i = 0; i < 8; i++) lat = Math.atan(Math.sinh(isometric + E * Math.atanh(E * Math.sin(lat))));
  return lat / RAD;
}

export function bandOf(lat: number): string {
  return BANDS[Math.min(19, Math.floor(lat / 8) + 10)];
}

/** The southern and northern latitude of a band. */
export function bandLimits(band: string): [south: number, north: number] {
  const south = BANDS.indexOf(band) * 8 - 80;
  return [south, band === 'X' ? 84 : south + 8];
}

function zoneOf(lon: number, lat: number): number {
  if (lat < -80 || lat >= 84) return 0;
  // South-west Norway and Svalbard have wider zones.
  if (lat >= 56 && lat < 64 && lon >= 3 && lon < 6) return 32;
  if (lat >= 72 && lon >= 0 && lon < 42) return 31 + 2 * Math.floor((lon + 3) / 12);
  return ((Math.floor(lon / 6) + 30) % 60) + 1;
}

/** A place in its standard zone. */
export function toGrid(lon: number, lat: number): GridPosition {
  const zone = zoneOf(wrap180(lon), lat);
  const north = lat >= 0;
  if (!zone) {
    const radius = Math.abs(lat) === 90 ? 0 : UPS_RADIUS * Math.exp(-isometricLatitude(Math.abs(lat)));
    const northing = POLE + (north ? -radius : radius) * Math.cos(lon * RAD);
    return { zone, north, easting: POLE + radius * Math.sin(lon * RAD), northing };
  }
  const turn = wrap180(lon - (zone * 6 - 183)) * RAD;
  const tan = Math.sinh(isometricLatitude(lat));
  const [xi, eta] = applySeries(
    FORWARD,
    Math.atan2(tan, Math.cos(turn)),
    Math.asinh(Math.sin(turn) / Math.hypot(tan, Math.cos(turn))),
  );
  return {
    zone,
    north,
    easting: MERIDIAN + UTM_RADIUS * eta,
    northing: (north ? 0 : SOUTHERN_ORIGIN) + UTM_RADIUS * xi,
  };
}

export function fromGrid({ zone, north, easting, northing }: GridPosition): [lon: number, lat: number] {
  if (!zone) {
    const [x, y] = [easting - POLE, north ? POLE - northing : northing - POLE];
    const lat = geodeticLatitude(-Math.log(Math.hypot(x, y) / UPS_RADIUS));
    return [Math.atan2(x, y) / RAD, north ? lat : -lat];
  }
  const [xi, eta] = applySeries(
    INVERSE,
    (northing - (north ? 0 : SOUTHERN_ORIGIN)) / UTM_RADIUS,
    (easting - MERIDIAN) / UTM_RADIUS,
  );
  const lat = geodeticLatitude(Math.asinh(Math.sin(xi) / Math.hypot(Math.sinh(eta), Math.cos(xi))));
  return [wrap180(zone * 6 - 183 + Math.atan2(Math.sinh(eta), Math.cos(xi)) / RAD), lat];
}
