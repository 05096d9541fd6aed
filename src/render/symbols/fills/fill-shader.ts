import type { Shader } from '../../gpu/shader.js';
import { COMMON_STYLE, COMMON_TEXELS } from '../../gpu/style-table.js';

/** A slot is one face: three corners, each a texel of x, y, z and the row plus one, then a texel of the rest and the light. */
export const FILL_SHADER: Shader = {
  name: 'fills',
  vertex: /* glsl */ `
${COMMON_STYLE}
uniform sampler2D uFaces;
uniform float uSlots;
flat out vec4 vColor;
flat out int vRow;
// The depth, and whether the ground here is in sight.
out vec2 vDepth;

void main() {
  gl_Position = NOWHERE;
  vec4 high = texel(uFaces, gl_VertexID * 2);
  vRow = int(high.w) - 1;
  int at = vRow * ${COMMON_TEXELS + 1};
  Style style;
  if (vRow < 0 || !readStyle(at, style)) return;
  vec4 middle = texel(uStyles, at + ${COMMON_TEXELS});
  // The whole area comes and goes with the distance of its middle.
  if (!inRange(style, fromEye(middle.xyz, vec3(0.0)))) return;
  #ifdef OPAQUE
    if (style.color.a < 0.999) return;
  #elif defined(TRANSLUCENT)
    if (style.color.a >= 0.999) return;
  #endif
  vec4 low = texel(uFaces, gl_VertexID * 2 + 1);
  vec3 p = fromEye(high.xyz, low.xyz);
  vColor = style.color;
  if (style.selected) vColor = vec4(mix(vColor.rgb, uSelectionColor.rgb, 0.3 * uSelectionColor.a), vColor.a);
  vColor.rgb *= low.w;
  gl_Position = toClip(p);
  vDepth = vec2(gl_Position.w * (1.0 - uBiasStep * (uSlots > 0.0 ? float(gl_VertexID / 3) / uSlots : middle.w)), 1.0);
  #ifdef GROUND
    vDepth.y = beforeHorizon(p);
  #endif
}`,
  fragment: /* glsl */ `
flat in vec4 vColor;
flat in int vRow;
in vec2 vDepth;

void main() {
  if (vDepth.y < 0.0) discard;
  finish(premultiply(vColor), vRow, vDepth.x);
}`,
};
