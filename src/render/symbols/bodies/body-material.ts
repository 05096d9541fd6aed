import type { IUniform, Material } from 'three';
import { COMMON } from '../../gpu/prelude.js';
import { PREMULTIPLIED } from '../../gpu/shader.js';
import { deriveMaterial } from '../../three-scenes/derive-material.js';
import type { World } from '../../worlds/world.js';

/** A highlight is this many copies of the body, each shifted a little and drawn behind it. */
export const HALO_COPIES = 8;

const VARYINGS = (way: string): string => /* glsl */ `
flat ${way} vec4 vTint;
flat ${way} int vId;
// The depth; the height above the ground that hides it; and how much of the key light reaches it.
${way} vec3 vPlacing;
`;

const DECLARATIONS = /* glsl */ `
${VARYINGS('out')}
// For each instance: its colour; then its id, its longest side, its z-index and whether it sinks into the ground.
uniform sampler2D uInstances;
uniform mat4 uPart;
uniform bool uBySun;

// The Earth's shadow, with about four degrees of twilight.
float sunlight(vec3 p) {
  vec3 scaled = uScaledEye + p * INVERSE_RADII;
  float sunward = dot(scaled, uSun);
  return sunward > 0.0 ? 1.0 : smoothstep(0.997, 1.0, length(scaled - sunward * uSun));
}

// "p" is this vertex relative to the eye.
void finishVertex(vec3 p) {
  vec4 instance = texel(uInstances, gl_InstanceID * 2 + 1);
  vTint = texel(uInstances, gl_InstanceID * 2);
  vId = int(instance.x);
  float w = gl_Position.w;
  // A map has no depth, but a body must still hide its own far side.
  vPlacing.x = uPerspective ? w : 100.0 - 10.0 * p.z / instance.y;
  vPlacing.y = instance.w > 0.5 ? heightOf(p) + 0.01 + 2e-6 * w : 1.0;
  vPlacing.z = uBySun ? sunlight(p) : 1.0;
  if (instance.z < uZIndexRange.x || instance.z > uZIndexRange.y) vPlacing.y = -1.0;
  #ifdef HALO
    float angle = float(gl_InstanceID) * 2.0 * PI / ${HALO_COPIES}.0;
    gl_Position.xy += vec2(cos(angle), sin(angle)) * 5.0 * uPixelRatio / uViewport * w;
    vPlacing.x += uPerspective ? instance.y + 0.004 * w : 50.0;
  #endif
}
`;

const PLACE_PART = '$&\nmat4 placedPart = instanceMatrix * uPart;\n#define instanceMatrix placedPart\n';

const MAIN = /* glsl */ `
// Only where the material's own alpha is from x up to y is it drawn. With an empty range, its alpha is ignored.
uniform vec2 uAlphas;

void main() {
  shade();
  vec4 color = vTint;
  #ifndef HALO
    color.rgb *= min(shaded.rgb, 1.0);
    if (uAlphas.x < uAlphas.y) {
      if (shaded.a < uAlphas.x || shaded.a >= uAlphas.y) discard;
      color.a *= shaded.a;
    }
  #endif
  if (vPlacing.y < 0.0) discard;
  finish(vec4(color.rgb * color.a, color.a), vId, vPlacing.x);
}
`;

const SHADOW_KEY_LIGHT = /* glsl */ `$&
#define getDirectionalLightInfo(light, info) getDirectionalLightInfo(light, info); info.color *= vPlacing.z
`;

/** Metal shows only what it mirrors. This gives it a soft sky, for far less than an environment map would cost. */
const MIRROR_SKY = /* glsl */ `
#ifdef STANDARD
  float skyward = dot(reflect(-geometryViewDir, geometryNormal), vec3(-0.33, 0.78, 0.53));
  float mirrored = metalnessFactor * mix(0.25, 1.0, vPlacing.z);
  radiance += mirrored * mix(0.08, 0.75, smoothstep(-0.3 - roughnessFactor, 0.5 + roughnessFactor, skyward));
  iblIrradiance += mirrored * 0.25 * PI;
#endif
$&`;

/** A part's own material, with each instance's tint, id and depth. The part's matrix comes between bones and instance. */
export function bodyMaterial(
  source: Material,
  world: World,
  defines: string,
  uniforms: Record<string, IUniform>,
): Material {
  const vertex = (own: string): string =>
    COMMON +
    world.glsl +
    DECLARATIONS +
    own
      .replace(/void main\(\) ?\{/, PLACE_PART)
      .replace('#include <project_vertex>', '$&\nfinishVertex(mvPosition.xyz * mat3(viewMatrix));\n');
  const fragment = (own: string): string =>
    VARYINGS('in') +
    own.replace('#include <lights_pars_begin>', SHADOW_KEY_LIGHT).replace('#include <lights_fragment_end>', MIRROR_SKY);
  const derivation = { name: 'body', defines: `${world.defines} ${defines}`, vertex, fragment, main: MAIN, uniforms };
  return deriveMaterial(source, derivation, { ...PREMULTIPLIED, transparent: false, premultipliedAlpha: false });
}
