import { behindEarth, geodeticOf, geodeticToEcef, localAxes, rayToEllipsoid } from '../../../core/ellipsoid.js';
import { along } from '../../../core/vec3.js';
import type { World } from '../world.js';

const GLSL = /* glsl */ `
vec3 earthToEye(vec3 ecef) {
  return fromEye(ecef, vec3(0.0));
}

float beforeHorizon(vec3 p) {
  return dot(uScaledEye, p * INVERSE_RADII) + uHorizon;
}

bool behindEarth(vec3 p) {
  vec3 scaled = p * INVERSE_RADII;
  float inward = -dot(uScaledEye, scaled);
  // Terrain may lie below the ellipsoid, so within 600 km of it the terrain alone does the hiding.
  return uHorizon > (uHasTerrain ? 0.2 : 0.0) && inward > uHorizon && inward * inward > uHorizon * dot(scaled, scaled);
}

float heightOf(vec3 p) {
  vec3 scaled = p * INVERSE_RADII;
  float excess = uHorizon + dot(scaled, scaled + 2.0 * uScaledEye);
  return EARTH_RADIUS * excess / (1.0 + sqrt(max(0.0, 1.0 + excess)));
}

mat3 localAxes(vec3 p) {
  vec3 up = normalize((uScaledEye + p * INVERSE_RADII) * INVERSE_RADII * EARTH_RADIUS);
  vec3 east = normalize(vec3(-up.y, up.x + 1e-12, 0.0));
  return mat3(east, cross(up, east), up);
}
`;

/** The WGS 84 ellipsoid, in Earth-fixed metres. */
export const globeWorld: World = {
  flat: false,
  defines: 'GLOBE',
  glsl: GLSL,
  place: geodeticToEcef,
  locate: geodeticOf,
  axes: localAxes,
  hides: behindEarth,
  copies: (frustum) => [frustum],

  trace({ coords, times }, scratch) {
    const fits = scratch && coords.length <= scratch.length;
    const placed = fits ? scratch.subarray(0, coords.length) : new Float64Array(coords.length);
    for (let i = 0; i < coords.length; i += 3) geodeticToEcef(coords[i], coords[i + 1], coords[i + 2], placed, i);
    return [{ coords: placed, times }];
  },

  intersect(origin, direction) {
    const distance = rayToEllipsoid(origin, direction);
    return distance === null ? null : along(origin, direction, distance);
  },
};
