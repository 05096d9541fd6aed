/** One triangle over the whole picture, and for each fragment its ray in the space where the Earth is a unit sphere. */
export const RAY_VERTEX = /* glsl */ `
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}
`;

export const RAY_FRAGMENT = /* glsl */ `
struct Ray {
  // Scaled, with a unit direction.
  vec3 origin;
  vec3 direction;
  // Metres of depth for each scaled unit along it.
  float depthScale;
  // How far along it the Earth's centre is nearest, and the squared half chord there: negative for a miss.
  float middle;
  float halfChordSquared;
  // The squared length of the origin, less one.
  float excess;
};

Ray castRay() {
  vec2 offset = (pixel - 0.5 * uViewport) * (uPixelSize / uPixelRatio);
  vec3 across = (uRight * offset.x + uUp * offset.y) * INVERSE_RADII;
  vec3 along = uForward * INVERSE_RADII;
  Ray ray = Ray(uScaledEye, along, 0.0, 0.0, 0.0, uHorizon);
  if (uPerspective) along += across;
  else {
    ray.origin += across;
    ray.excess += dot(across, across + 2.0 * uScaledEye);
  }
  ray.depthScale = inversesqrt(dot(along, along));
  ray.direction = along * ray.depthScale;
  ray.middle = -dot(ray.origin, ray.direction);
  ray.halfChordSquared = ray.middle * ray.middle - ray.excess;
  return ray;
}

// How far along it the ground is. This form loses nothing to cancellation near the ground.
float toGround(Ray ray) {
  return max(0.0, ray.excess) / (ray.middle + sqrt(max(0.0, ray.halfChordSquared)));
}

vec3 groundNormal(Ray ray) {
  return normalize((ray.origin + ray.direction * toGround(ray)) * INVERSE_RADII * EARTH_RADIUS);
}

// The share of this fragment that the Earth covers.
float coverage(Ray ray) {
  float edge = clamp(0.5 + ray.halfChordSquared / max(fwidth(ray.halfChordSquared), 1e-20), 0.0, 1.0);
  return ray.middle > 0.0 ? edge : 0.0;
}
`;
