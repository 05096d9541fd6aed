import type { Shader } from '../../gpu/shader.js';
import { COMMON_STYLE, COMMON_TEXELS } from '../../gpu/style-table.js';
import { ANCHOR } from '../anchored-painter.js';
import { MARKER_FRAGMENT, MARKER_VARYINGS } from './marker-shape.js';
import { POINT_SPRITE } from './point-sprite.js';

/** The size, the shape (plus 8 if it turns with its heading), the outline's width and the angle; the outline's colour. */
export const MARKER_TEXELS = 2;

export const MARKER_SHADER: Shader = {
  name: 'markers',
  vertex: /* glsl */ `
${COMMON_STYLE}
${ANCHOR}
${POINT_SPRITE}
${MARKER_VARYINGS('out')}

void main() {
  gl_Position = NOWHERE;
  gl_PointSize = 1.0;
  int row = vId = SPRITE_ID;
  int at = row * ${COMMON_TEXELS + MARKER_TEXELS};
  vec3 p;
  float heading;
  bool level;
  Style style;
  if (!readAnchor(row, p, heading, level) || behindEarth(p) || !readStyle(at, style) || !inRange(style, p)) return;
  vec4 clip = toClip(p);
  vec4 look = texel(uStyles, at + ${COMMON_TEXELS});
  float radius = 0.5 * look.x * uPixelRatio;
  float reach = radius;
  vColor = vec4(style.color.rgb * style.color.a, style.color.a);

  #ifndef PLAIN
    vOutline = texel(uStyles, at + ${COMMON_TEXELS + 1});
    vOutline.rgb *= vOutline.a;
    vShape = vec3(mod(look.y, 8.0), look.z * uPixelRatio, style.selected ? 2.5 * uPixelRatio : 0.0);
    reach = (vShape.x > 0.5 ? 1.5 : 1.0) * (radius + vShape.y + vShape.z);
    mat2 axes = mat2(1.0);
    float angle = radians(look.w);
    if (level || look.y > 7.5) turnToHeading(p, clip, heading, level, axes, angle);
    axes = inverse(axes * mat2(cos(angle), -sin(angle), sin(angle), cos(angle)));
    vTurn = vec4(axes[0], axes[1]);
  #endif

  vSprite = vec4(placeSprite(clip, 2.0 * reach + 1.0), radius, billboardDepth(clip, 0.5 * look.x));
}`,
  fragment: MARKER_FRAGMENT,
};
