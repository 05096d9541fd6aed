import { RAD, wrap180 } from '../../core/angles.js';
import { EQUATORIAL_RADIUS } from '../../core/ellipsoid.js';
import { DEGREE, METRE, WGS84_ELLIPSOID, type Definition, type VerticalDefinition } from './definition.js';

const WGS84: Definition = {
  wkid: 4326,
  identity: '4326',
  name: 'WGS 84',
  ellipsoid: WGS84_ELLIPSOID,
  unit: DEGREE,
  area: [-180, -90, 180, 90],
  datum: 4326,
  projection: null,
};

const WEB_MERCATOR: Definition = {
  wkid: 3857,
  identity: '3857',
  name: 'WGS 84 / Pseudo-Mercator',
  ellipsoid: WGS84_ELLIPSOID,
  unit: METRE,
  area: [-180, -85.06, 180, 85.06],
  datum: 4326,
  projection: {
    forward(coords, at) {
      const lat = coords[at + 1];
      coords[at] = wrap180(coords[at]) * RAD * EQUATORIAL_RADIUS;
      coords[at + 1] = Math.abs(lat) < 90 ? Math.asinh(Math.tan(lat * RAD)) * EQUATORIAL_RADIUS : NaN;
    },
    inverse(coords, at) {
      const lon = coords[at] / EQUATORIAL_RADIUS / RAD;
      // The world's edge, rounded up to the centimetre as it often is, stays on its own side.
      coords[at] = Math.abs(Math.abs(lon) - 180) < 1e-7 ? Math.sign(lon) * 180 : wrap180(lon);
      coords[at + 1] = Math.atan(Math.sinh(coords[at + 1] / EQUATORIAL_RADIUS)) / RAD;
    },
  },
};

/** The loaded horizontal systems, by each code or text that they were asked for by. */
export const definitions = /* @__PURE__ */ new Map<number | string, Definition>([
  [4326, WGS84],
  [3857, WEB_MERCATOR],
  [3785, WEB_MERCATOR],
  [102100, WEB_MERCATOR],
  [102113, WEB_MERCATOR],
  [900913, WEB_MERCATOR],
]);

/** The loaded vertical systems, by code. */
export const verticalDefinitions = /* @__PURE__ */ new Map<number, VerticalDefinition>();
