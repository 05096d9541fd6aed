/** A quad over the part of the picture that `uBounds` gives, as left, bottom, right and top in clip space. */
export const RAY_VERTEX = /* glsl */ `
uniform vec4 uBounds;

void main() {
  gl_Position = vec4(mix(uBounds.xy, uBounds.zw, quadCorner(gl_VertexID)), 0.0, 1.0);
}
`;

/**
 * Each fragment's ray, in the space where the Earth is a unit sphere. It is no struct, since some Adreno drivers give
 * a struct's members 16 bits in a fragment shader.
 */
export const RAY_FRAGMENT = /* glsl */ `
// Scaled, with a unit direction.
vec3 rayOrigin, rayDirection;
// Metres of depth for each scaled unit along it.
float rayDepthScale;
// How far along it the Earth's centre is nearest, and the squared half chord there: negative for a miss.
float rayMiddle, rayHalfChordSquared;
// The squared length of the origin, less one.
float rayExcess;

void castRay() {
  vec2 offset = (pixel - 0.5 * uViewport) * (uPixelSize / uPixelRatio);
  vec3 across = (uRight * offset.x + uUp * offset.y) * INVERSE_RADII;
  vec3 along = uForward * INVERSE_RADII;
  rayOrigin = uScaledEye;
  rayExcess = uHorizon;
  if (uPerspective) along += across;
  else {
    rayOrigin += across;
    rayExcess += dot(across, across + 2.0 * uScaledEye);
  }
  rayDepthScale = inversesqrt(dot(along, along));
  rayDirection = along * rayDepthScale;
  rayMiddle = -dot(rayOrigin, rayDirection);
  rayHalfChordSquared = rayMiddle * rayMiddle - rayExcess;
}

// How far along it the ground is. This form loses nothing to cancellation near the ground.
float toGround() {
  return max(0.0, rayExcess) / (rayMiddle + sqrt(max(0.0, rayHalfChordSquared)));
}

vec3 groundNormal() {
  return normalize((rayOrigin + rayDirection * toGround()) * INVERSE_RADII * EARTH_RADIUS);
}

// The share of this fragment that the Earth covers.
float coverage() {
  float edge = clamp(0.5 + rayHalfChordSquared / max(fwidth(rayHalfChordSquared), 1e-20), 0.0, 1.0);
  return rayMiddle > 0.0 ? edge : 0.0;
}
`;
