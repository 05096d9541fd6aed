import type { MarkerShape } from '../../../graphics/symbols/parse-symbol.js';

/** A shape's index here is its number in the shader. */
export const MARKER_SHAPES: readonly MarkerShape[] = ['circle', 'square', 'diamond', 'triangle', 'cross', 'x'];

/** Fragment functions for anything that draws markers as point sprites. */
export const MARKER_SHAPE = /* glsl */ `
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

// The outline lies outside the shape, and the highlight outside that. Colours are premultiplied.
vec4 paintMarker(float outside, vec4 fill, vec4 outline, float outlineWidth, vec4 highlight, float highlightWidth) {
  vec3 cover = clamp(0.5 - outside + vec3(0.0, outlineWidth, outlineWidth + highlightWidth), 0.0, 1.0);
  return fill * cover.x + outline * (cover.y - cover.x) + highlight * (cover.z - cover.y);
}
`;
