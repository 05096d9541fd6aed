import type { MarkerShape } from '../../../graphics/symbols/parse-symbol.js';

/** A shape's index here is its number in the shader. */
export const MARKER_SHAPES: readonly MarkerShape[] = ['circle', 'square', 'diamond', 'triangle', 'cross', 'x'];

/** What a vertex shader gives MARKER_FRAGMENT. With PLAIN, every marker is a plain circle. */
export const MARKER_VARYINGS = (way: string): string => /* glsl */ `
flat ${way} vec4 vColor;
// The middle, the radius and the depth.
flat ${way} vec4 vSprite;
#ifdef PICK
  flat ${way} int vId;
#else
  int vId = 0;
#endif
#ifndef PLAIN
  flat ${way} vec4 vOutline;
  // The shape, and the widths of the outline and the highlight.
  flat ${way} vec3 vShape;
  // From the screen to the shape's own axes.
  flat ${way} vec4 vTurn;
#endif
`;

/** Paints the markers of graphics and of satellites. */
export const MARKER_FRAGMENT = /* glsl */ `
${MARKER_VARYINGS('in')}
uniform vec4 uSelectionColor;

float boxDistance(vec2 p, vec2 size) {
  vec2 beyond = abs(p) - size;
  return max(beyond.x, beyond.y);
}

// Pixels outside a shape that is 2r across, from a point with y up.
float markerDistance(int shape, vec2 p, float r) {
  if (shape == 0) return length(p) - r;
  if (shape == 1) return boxDistance(p, vec2(r));
  if (shape == 2) return (abs(p.x) + abs(p.y) - r) * 0.7071;
  if (shape == 3) return max((2.0 * abs(p.x) + p.y - r) * 0.4472, -p.y - r);
  vec2 arm = vec2(r, max(0.75, 0.2 * r));
  if (shape == 5) {
    p = vec2(p.x + p.y, p.x - p.y) * 0.7071;
    arm.x = 1.4142 * r - arm.y;
  }
  return min(boxDistance(p, arm), boxDistance(p, arm.yx));
}

void main() {
  vec2 p = pixel - vSprite.xy;
  #ifdef PLAIN
    vec4 color = vColor * clamp(0.5 + vSprite.z - length(p), 0.0, 1.0);
  #else
    float outside = markerDistance(int(vShape.x), mat2(vTurn.xy, vTurn.zw) * p, vSprite.z);
    // The outline lies outside the shape, and the highlight outside that. Colours are premultiplied.
    vec3 cover = clamp(0.5 - outside + vec3(0.0, vShape.y, vShape.y + vShape.z), 0.0, 1.0);
    vec4 color = vColor * cover.x + vOutline * (cover.y - cover.x) + premultiply(uSelectionColor) * (cover.z - cover.y);
  #endif
  finish(color, vId, vSprite.w);
}`;
