import type { Draw, RenderPass } from '../../frame/render-pass.js';

/**
 * Squares on the screen, as point sprites, which are far cheaper than quads on a software renderer; or, with QUADS,
 * as two triangles each.
 */
export const POINT_SPRITE = /* glsl */ `
#ifdef QUADS
  #define SPRITE_ID (gl_VertexID / 6)
#else
  #define SPRITE_ID gl_VertexID
#endif

// Covers "size" device pixels round a position, and gives its middle in the picture.
vec2 placeSprite(vec4 clip, float size) {
  vec2 middle = (clip.xy / clip.w * 0.5 + 0.5) * uViewport;
  // Some drivers drop a point whose middle is off the picture, so it stops at the edge.
  vec2 at = clamp(middle, vec2(0.5), uViewport - 0.5);
  if (clip.z < -clip.w || any(greaterThan(abs(at - middle), vec2(0.5 * size)))) return middle;
  #ifdef QUADS
    at = middle + (quadCorner(gl_VertexID % 6) - 0.5) * size;
  #else
    gl_PointSize = size;
  #endif
  gl_Position = vec4(at / uViewport * 2.0 - 1.0, 0.0, 1.0);
  return middle;
}
`;

/** The most CSS pixels that a marker's sprite needs, with room for corners and a highlight. */
export function spriteSize(markerSize: number, outlineWidth: number): number {
  return 1.5 * (markerSize + 2 * outlineWidth + 5);
}

/** Points, unless the largest sprite is more than this GPU's points can be. */
export function spriteDraw(
  { device, frustum }: RenderPass,
  largest: number,
  variant: string,
): Required<Pick<Draw, 'variant' | 'primitive' | 'stride'>> {
  if (largest * frustum.pixelRatio + 1 <= device.maxPointSize) return { variant, primitive: 'points', stride: 1 };
  return { variant: `${variant} QUADS`, primitive: 'triangles', stride: 6 };
}
