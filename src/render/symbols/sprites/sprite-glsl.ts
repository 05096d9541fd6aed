const VARYINGS = (way: string): string => /* glsl */ `
${way} vec2 vTexel;
flat ${way} vec4 vBounds;
flat ${way} vec4 vHighlight;
flat ${way} vec2 vFade; // opacity, and depth
flat ${way} int vId;
// The width of the highlight, in texels.
flat ${way} float vGlow;
`;

/** What the vertex shaders of labels, text symbols and pictures share. */
export const SPRITE_VERTEX = /* glsl */ `
${VARYINGS('out')}
// Device pixels of room for the highlight around a selected sprite.
#define GLOW (vHighlight.a > 0.0 ? ceil(2.0 * uPixelRatio) : 0.0)

mat2 clockwise(float angle) {
  return mat2(cos(angle), -sin(angle), sin(angle), cos(angle));
}

// This vertex of a sprite, in device pixels from the lower left. "axes" turns or tilts it.
vec2 spriteVertex(vec4 rectangle, vec2 center, float stretch, mat2 axes) {
  vec2 size = rectangle.zw * stretch;
  // To the corner of the artwork, inside its clear texel.
  vec2 reach = size * 0.5 - stretch;
  // Upright sprites sit on whole pixels, which keeps text as sharp as the browser painted it.
  if (abs(axes[0].y) + abs(axes[1].x) < 1e-3) center = floor(center - reach + 0.501) + reach;
  vec2 local = (quadCorner(gl_VertexID % 6) - 0.5) * (size + 2.0 * GLOW);
  vTexel = rectangle.xy + rectangle.zw * 0.5 + vec2(local.x, -local.y) / stretch;
  vGlow = GLOW / stretch;
  vBounds = vec4(rectangle.xy + 0.5, rectangle.xy + rectangle.zw - 0.5);
  return center + axes * local;
}

vec4 pixelToClip(vec2 at) {
  return vec4(at / uViewport * 2.0 - 1.0, 0.0, 1.0);
}
`;

export const SPRITE_FRAGMENT = /* glsl */ `
uniform sampler2D uAtlas;
${VARYINGS('in')}

vec4 paint(vec2 at) {
  return textureLod(uAtlas, clamp(at, vBounds.xy, vBounds.zw) / vec2(textureSize(uAtlas, 0)), 0.0);
}

void main() {
  vec4 color = paint(vTexel);
  #if defined(PICK) && defined(TEXT)
    color = vec4(1.0); // the gaps between letters count
  #elif defined(SELECTED)
    if (vHighlight.a > 0.0) {
      float near = 0.0;
      for (int i = 0; i < 12; i++) {
        float angle = float(i) * PI / 6.0;
        near = max(near, paint(vTexel + vec2(cos(angle), sin(angle)) * vGlow).a);
      }
      color += premultiply(vHighlight) * near * (1.0 - color.a);
    }
  #endif
  finish(color * vFade.x, vId, vFade.y);
}
`;
