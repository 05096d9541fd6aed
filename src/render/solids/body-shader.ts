import type { Shader } from '../gl/shader.js';
import { COMMON_STYLE, COMMON_TEXELS } from '../gl/style-table.js';
import { LOOK_TEXELS } from './body-look.js';

/** A highlight is this many copies of the body, each shifted a little and drawn behind it. */
export const HALO_COPIES = 8;

const VARYINGS = (way: string): string => /* glsl */ `
${way} vec4 vColor;
${way} vec3 vNormal;
${way} vec3 vPlace;
${way} vec2 vUv;
// The depth, and the height above the ground that hides it.
${way} vec2 vDepth;
flat ${way} int vId;
`;

/**
 * Instances of a lit body. `locate` defines
 * `bool locate(int id, out vec3 place, out mat3 axes, out int styleRow)`, where the axes are right, forward and up.
 */
export function bodyShader(locate: string): Shader {
  return {
    vertex: /* glsl */ `
${COMMON_STYLE}
${locate}
${VARYINGS('out')}
layout(location = 0) in vec3 aPosition;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec2 aUv;
layout(location = 3) in vec4 aColor;
uniform sampler2D uInstances;

vec3 turned(vec4 q, vec3 v) {
  return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
}

void main() {
  gl_Position = NOWHERE;
  int instance = gl_InstanceID;
  #ifdef HALO
    instance /= ${HALO_COPIES};
  #endif
  vId = int(texel(uInstances, instance >> 2)[instance & 3]);
  vec3 place;
  mat3 axes;
  int row;
  Style style;
  if (!locate(vId, place, axes, row)) return;
  int at = row * ${COMMON_TEXELS + LOOK_TEXELS};
  if (!readStyle(at, style)) return;
  vec4 turn = texel(uStyles, at + ${COMMON_TEXELS});
  vec4 scale = texel(uStyles, at + ${COMMON_TEXELS + 1});
  vec4 anchor = texel(uStyles, at + ${COMMON_TEXELS + 2});
  float grown = max(1.0, scale.w * uPixelSize * toClip(place).w / max(anchor.w, 1e-9));
  vec3 offset = axes * turned(turn, (aPosition - anchor.xyz) * scale.xyz * grown);
  vPlace = place + offset;
  vNormal = axes * turned(turn, normalize(aNormal / max(scale.xyz, 1e-9) + 1e-12));
  vUv = aUv;
  vColor = style.color * aColor;
  gl_Position = toClip(vPlace);
  // A map has no depth, but a body must still hide its own far side.
  vDepth = vec2(uPerspective ? gl_Position.w : 100.0 - 10.0 * offset.z / (anchor.w * grown), 1.0);
  // What stands on or above the bare ground sinks into it, unless it is only drawn large to be seen.
  float slack = 0.01 + 2e-6 * gl_Position.w;
  if (uPerspective && !uHasTerrain && grown == 1.0 && heightOf(place) > -slack) vDepth.y = heightOf(vPlace) + slack;
  #ifdef HALO
    float angle = float(gl_InstanceID) * 2.0 * PI / ${HALO_COPIES}.0;
    gl_Position.xy += vec2(cos(angle), sin(angle)) * 5.0 * uPixelRatio / uViewport * gl_Position.w;
    vDepth.x += uPerspective ? anchor.w * grown + 0.004 * gl_Position.w : 50.0;
    vColor = uSelectionColor;
  #endif
}`,
    fragment: /* glsl */ `
${VARYINGS('in')}
uniform sampler2D uTexture;

void main() {
  vec4 color = vColor;
  #ifndef HALO
    #ifdef TEXTURED
      vec4 texture = texture(uTexture, vUv);
      #ifdef MASKED
        if (texture.a < 0.5) discard;
      #endif
      color.rgb *= texture.rgb / max(texture.a, 0.004);
    #endif
    vec3 normal = faceforward(normalize(vNormal), uPerspective ? vPlace : uForward, vNormal);
    // Lit from over the viewer's left shoulder, so that no side is ever lost in shadow.
    color.rgb *= 0.42 + 0.62 * max(0.0, dot(normal, normalize(0.6 * uUp - 0.35 * uRight - 0.75 * uForward)));
  #endif
  if (vDepth.y < 0.0) discard;
  finish(premultiply(min(color, 1.0)), vId, vDepth.x);
}`,
  };
}
