/** A plausible, not a physical, atmosphere: light builds up along a ray by Chapman's approximation. */
export const AIR = /* glsl */ `
// In Earth radii. From afar the air is drawn thicker than it is, or it would be less than a pixel.
float scaleHeight() {
  return mix(0.0016, 0.0075, smoothstep(0.0, 1.2, rayExcess));
}

// Air along a ray that leaves the ground at this cosine from the zenith, with 1 for straight up.
float airMass(float grazing, float cosine) {
  return grazing / ((grazing - 1.0) * cosine + 1.0);
}

vec4 airLight(bool hitsGround) {
  float scale = scaleHeight();
  float grazing = sqrt(0.5 * PI / scale);
  float radius = sqrt(1.0 + rayExcess);
  float fromEye = exp(min(0.0, 1.0 - radius) / scale) * airMass(grazing, abs(rayMiddle) / radius);
  float mass = fromEye;
  if (hitsGround) {
    float cosine = sqrt(max(0.0, rayHalfChordSquared));
    // None where the ground is seen squarely, so that its colours stay true.
    mass = (airMass(grazing, cosine) - fromEye) * 0.3 * (1.0 - smoothstep(0.0, 0.6, cosine));
  } else if (rayMiddle > 0.0) {
    float lowest = sqrt(1.0 - min(0.0, rayHalfChordSquared)) - 1.0;
    mass = 2.0 * grazing * exp(-lowest / scale) - fromEye;
  }
  mass = max(0.0, mass) * mix(hitsGround ? 1.0 : 3.2, 1.0, smoothstep(0.0, 0.05, rayExcess));
  vec3 light = vec3(0.72, 0.85, 1.0) * (1.0 - exp(-mass * vec3(0.04, 0.085, 0.2)));
  return vec4(light, light.b);
}
`;
