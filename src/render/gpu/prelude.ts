// The GLSL that comes before every shader. frame-uniforms.ts gives the values.

/** The depth buffer is logarithmic from the eye to this many metres, as three.js's is with the same `far`. */
export const FAR = 1e10;
/** A time is split into whole blocks of this many milliseconds and the rest, so that floats hold both exactly. */
export const TIME_BLOCK_MS = 2 ** 20;
/** How many things a pick can pass over to reach those beneath. */
export const MAX_PICKED = 128;

export const COMMON = /* glsl */ `
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;

// From metres relative to the eye, in world axes, to clip space. In perspective, w is the depth in metres.
uniform mat4 uViewProjection;
// The eye is uEyeHigh + uEyeLow, and uEyeHigh is a multiple of 1024.
uniform vec3 uEyeHigh, uEyeLow;
// The eye in the space where the Earth is a unit sphere, and its squared length less one.
uniform vec3 uScaledEye;
uniform float uHorizon;
uniform vec3 uRight, uUp, uForward;
uniform bool uPerspective;
// The size of the picture in device pixels, and where the target's corner lies in it.
uniform vec2 uViewport, uFragmentOffset;
uniform float uPixelRatio;
// Metres across a CSS pixel are uPixelSize times clip w, and uGroundPixelSize on the ground below the eye.
uniform float uPixelSize, uGroundPixelSize;
uniform vec2 uTime;
// Wall-clock seconds, for what moves while the view's clock is paused.
uniform float uSeconds;
// The sine and cosine of the sidereal angle.
uniform vec2 uSidereal;
uniform vec3 uSun;
// The share of its depth by which a layer may bring its own things nearer, to order them.
uniform float uBiasStep;
uniform vec2 uZIndexRange;
uniform bool uHasTerrain;

const float PI = 3.14159265359;
const float EARTH_RADIUS = 6378137.0;
const vec3 INVERSE_RADII = 1.0 / vec3(6378137.0, 6378137.0, 6356752.314245);

vec4 texel(sampler2D table, int index) {
  return texelFetch(table, ivec2(index & 2047, index >> 11), 0);
}

uniform float uOne;

// Gives x, but hides that from a compiler, which could otherwise reorder a split sum and lose its small part.
// On Metal, a call of isnan also turns such reordering off.
#define settled(x) ((x) * (uOne + float(isnan(uOne))))

// A world position, split into its nearest float and the rest, relative to the eye.
vec3 fromEye(vec3 high, vec3 low) {
  return settled(high - uEyeHigh) + (low - uEyeLow);
}

vec3 inertialToEarth(vec3 p) {
  return vec3(p.x * uSidereal.y + p.y * uSidereal.x, p.y * uSidereal.y - p.x * uSidereal.x, p.z);
}

// Milliseconds from now until a split time.
float fromNow(vec2 time) {
  return settled(time.x - uTime.x) * ${TIME_BLOCK_MS}.0 + (time.y - uTime.y);
}
`;

export const VERTEX = /* glsl */ `
// A position that is clipped, for what is not to be drawn.
const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

vec4 toClip(vec3 relative) {
  return uViewProjection * vec4(relative, 1.0);
}

// The corner of a quad for each of its six vertices, from (0, 0) to (1, 1).
vec2 quadCorner(int vertex) {
  return vec2((22 >> vertex) & 1, (52 >> vertex) & 1);
}
`;

/** How every fragment shader ends. It needs nothing else, so three.js's own shaders can end with it too. */
export const FINISH = /* glsl */ `
// Later layers come this share of their depth nearer, which settles ties.
uniform float uLayerBias;

float encodeDepth(float depth) {
  return log2(1.0 + max(0.0, depth * (1.0 - uLayerBias))) * ${1 / Math.log2(FAR + 1)};
}

#ifdef PICK
  uniform int uPickGroup, uPickedCount;
  uniform ivec2 uPicked[${MAX_PICKED}];
  out uvec4 outPick;

  void finishPick(int group, int id, float depth) {
    for (int i = 0; i < uPickedCount; i++) {
      if (uPicked[i] != ivec2(group, id)) continue;
      #ifdef HIDES_WHEN_PICKED
        group = 0;
      #else
        discard;
      #endif
    }
    outPick = uvec4(group, id, floatBitsToUint(depth), 1);
    gl_FragDepth = encodeDepth(depth);
  }

  void finish(vec4 color, int id, float depth) {
    if (color.a < 0.004) discard;
    finishPick(uPickGroup, id, depth);
  }
#else
  out vec4 outColor;
  #ifdef VEILED
    uniform highp sampler2D uVeilDepth;
    uniform bool uBehindVeil;
  #endif

  // Takes a premultiplied colour, the id that a pick reports, and clip w.
  void finish(vec4 color, int id, float depth) {
    if (color.a < 0.004) discard;
    float encoded = encodeDepth(depth);
    #ifdef VEILED
      if ((encoded > texelFetch(uVeilDepth, ivec2(gl_FragCoord.xy), 0).r) != uBehindVeil) discard;
    #endif
    outColor = color;
    gl_FragDepth = encoded;
  }
#endif
`;

export const FRAGMENT = /* glsl */ `
// This fragment's place in the picture, in device pixels from the lower left.
#define pixel (gl_FragCoord.xy + uFragmentOffset)

vec4 premultiply(vec4 color) {
  return vec4(color.rgb * color.a, color.a);
}
`;

/** The first half of a split time. An infinite time gives one beyond any date. */
export function timeHigh(time: number): number {
  return Math.abs(time) === Infinity ? Math.sign(time) * 1e12 : Math.floor(time / TIME_BLOCK_MS);
}

export function timeLow(time: number): number {
  return Math.abs(time) === Infinity ? 0 : time - timeHigh(time) * TIME_BLOCK_MS;
}
