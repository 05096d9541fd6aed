import type { Shader } from '../../gpu/shader.js';
import { COMMON_STYLE, COMMON_TEXELS } from '../../gpu/style-table.js';
import { ANCHOR } from '../anchored-painter.js';
import { SPRITE_FRAGMENT, SPRITE_VERTEX } from './sprite-glsl.js';

/** The rectangle in the atlas; the centre's offset, the angle and the stretch; whether it turns with its heading. */
export const SPRITE_TEXELS = 3;

/** Text symbols and pictures: a quad for each row, pulled by `gl_VertexID`. */
export const SPRITE_SHADER: Shader = {
  name: 'sprites',
  vertex: /* glsl */ `
${COMMON_STYLE}
${ANCHOR}
${SPRITE_VERTEX}

void main() {
  gl_Position = NOWHERE;
  int row = gl_VertexID / 6;
  int at = row * ${COMMON_TEXELS + SPRITE_TEXELS};
  vec3 p;
  float heading;
  bool level;
  Style style;
  if (!readAnchor(row, p, heading, level) || behindEarth(p) || !readStyle(at, style) || !inRange(style, p)) return;
  vec4 rectangle = texel(uStyles, at + ${COMMON_TEXELS});
  vec4 look = texel(uStyles, at + ${COMMON_TEXELS + 1});
  vec4 clip = toClip(p);
  if (rectangle.z * look.w <= 0.0 || clip.z < -clip.w) return;

  mat2 axes = mat2(1.0);
  float angle = radians(look.z);
  bool faces = texel(uStyles, at + ${COMMON_TEXELS + 2}).x > 0.5;
  if (level || faces) turnToHeading(p, clip, heading, level, axes, angle);
  if (angle != 0.0) axes *= clockwise(angle);

  vHighlight = style.selected ? uSelectionColor : vec4(0.0);
  vId = row;
  vFade = vec2(style.color.a, billboardDepth(clip, 0.5 * rectangle.w * look.w / uPixelRatio + abs(look.y)));
  vec2 center = (clip.xy / clip.w * 0.5 + 0.5) * uViewport + axes * look.xy * uPixelRatio;
  gl_Position = pixelToClip(spriteVertex(rectangle, center, look.w, axes));
}`,
  fragment: SPRITE_FRAGMENT,
};
