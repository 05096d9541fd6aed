import type { Shader } from '../../gpu/shader.js';
import { COMMON_STYLE, COMMON_TEXELS } from '../../gpu/style-table.js';
import { ANCHOR } from '../anchored-painter.js';
import { MARKER_SHAPE } from './marker-shape.js';
import { POINT_SPRITE } from './point-sprite.js';

/** The size, the shape (plus 8 if it turns with its heading), the outline's width and the angle; the outline's colour. */
export const MARKER_TEXELS = 2;

const VARYINGS = (way: string): string => /* glsl */ `
flat ${way} vec4 vColor;
// The middle, the radius and the depth.
flat ${way} vec4 vSprite;
#ifdef PICK
  flat ${way} int vRow;
#else
  int vRow = 0;
#endif
#ifndef DOTS
  flat ${way} vec4 vOutline;
  // The shape, and the widths of the outline and the highlight.
  flat ${way} vec3 vShape;
  // From the screen to the shape's own axes.
  flat ${way} vec4 vTurn;
#endif
`;

/** With DOTS, every marker is a plain circle. */
export const MARKER_SHADER: Shader = {
  name: 'markers',
  vertex: /* glsl */ `
${COMMON_STYLE}
${ANCHOR}
${POINT_SPRITE}
${VARYINGS('out')}

void main() {
  gl_Position = NOWHERE;
  gl_PointSize = 1.0;
  int row = vRow = SPRITE_ID;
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

  #ifndef DOTS
    vOutline = texel(uStyles, at + ${COMMON_TEXELS + 1});
    vOutline.rgb *= vOutline.a;
    vShape = vec3(mod(look.y, 8.0), look.z * uPixelRatio, style.selected ? 2.5 * uPixelRatio : 0.0);
    reach = (vShape.x > 0.5 ? 1.5 : 1.0) * (radius + vShape.y + vShape.z);
    mat2 axes = mat2(1.0);
    float angle = radians(look.w);
    if (level || look.y > 7.5) {
      mat3 local = localAxes(p);
      mat2 ground = mat2(onScreen(clip, local[0]), onScreen(clip, local[1]));
      vec2 ahead = ground * vec2(sin(radians(heading)), cos(radians(heading)));
      if (level) axes = ground;
      angle += level ? radians(heading) : atan(ahead.x, ahead.y);
    }
    axes = inverse(axes * mat2(cos(angle), -sin(angle), sin(angle), cos(angle)));
    vTurn = vec4(axes[0], axes[1]);
  #endif

  vSprite = vec4(placeSprite(clip, 2.0 * reach + 1.0), radius, billboardDepth(clip, 0.5 * look.x));
}`,
  fragment: /* glsl */ `
${VARYINGS('in')}
${MARKER_SHAPE}
uniform vec4 uSelectionColor;

void main() {
  vec2 p = pixel - vSprite.xy;
  #ifdef DOTS
    vec4 color = vColor * clamp(0.5 + vSprite.z - length(p), 0.0, 1.0);
  #else
    float outside = markerDistance(int(vShape.x), mat2(vTurn.xy, vTurn.zw) * p, vSprite.z);
    vec4 color = paintMarker(outside, vColor, vOutline, vShape.y, premultiply(uSelectionColor), vShape.z);
  #endif
  finish(color, vRow, vSprite.w);
}`,
};
