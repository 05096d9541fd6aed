/** The flags in the second number of a satellite's row. */
export const HIDDEN = 1;
export const SELECTED = 2;

/** Vertex functions for anything drawn at satellites. They need `CatalogueLayer.uniforms`. */
export const SATELLITE_PLACE = /* glsl */ `
// A row for each satellite: its look, its flags, and its slot in uExact plus one (-1 if it is known to have no place).
uniform sampler2D uSatellites;
// World positions from SGP4 itself, split in two.
uniform sampler2D uExact;
// Two keyframes of inertial positions and velocities, and the weights that blend them.
uniform sampler2D uBefore;
uniform sampler2D uAfter;
uniform vec4 uBlend;

struct Satellite {
  // Relative to the eye.
  vec3 place;
  int look;
  bool selected;
};

// False if it is hidden, or has no plausible position now.
bool readSatellite(int index, out Satellite satellite) {
  vec4 row = texel(uSatellites, index);
  int flags = int(row.y);
  satellite = Satellite(vec3(0.0), int(row.x), (flags & ${SELECTED}) != 0);
  if ((flags & ${HIDDEN}) != 0 || row.z < 0.0) return false;
  if (row.z > 0.0) {
    int at = 2 * int(row.z) - 2;
    satellite.place = fromEye(texel(uExact, at).xyz, texel(uExact, at + 1).xyz);
    return true;
  }
  vec3 before = texel(uBefore, 2 * index).xyz;
  vec3 after = texel(uAfter, 2 * index).xyz;
  vec3 travel = (after - before) * uBlend.z + texel(uBefore, 2 * index + 1).xyz * uBlend.y + texel(uAfter, 2 * index + 1).xyz * uBlend.w;
  satellite.place = earthToEye(inertialToEarth(before + travel));
  return before != vec3(0.0) && after != vec3(0.0);
}
`;
