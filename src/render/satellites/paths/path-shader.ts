import { BLOCK_LENGTH } from '../../../orbits/worker/messages.js';
import { NEAR } from '../../frustum.js';
import type { Shader } from '../../gl/shader.js';
import { SATELLITE_PLACE } from '../satellite-place.js';

/** The colour; the width, pulse, dash speed and whether it is inertial; where its eight dashes and gaps end. */
export const PATH_TEXELS = 4;

const VARYINGS = (way: string): string => /* glsl */ `
${way} vec4 vColor;
// The depth, whether the ground here is in sight, and the block.
${way} vec3 vPlace;
#ifdef DASHES
  // Seconds from now, and how far the pattern has moved.
  ${way} vec2 vAlong;
  flat ${way} vec4 vDashes;
  flat ${way} vec4 vMoreDashes;
#endif
`;

const VERTEX = /* glsl */ `
${SATELLITE_PLACE}
${VARYINGS('out')}
uniform sampler2D uVertices;
uniform sampler2D uBlocks;
uniform sampler2D uStrokes;
uniform int uLastVertex;
// Seconds since the window began.
uniform float uNow;
uniform bool uMeetSatellites;

// One strip holds every path. A stretch that leads here has no length on the screen, and so parts them.
const vec4 BREAK = vec4(0.0, 0.0, 2.0, 0.0);

// Relative to the eye, with its seconds from now. False at a gap.
bool readPoint(int vertex, int index, bool inertial, out vec4 point) {
  vec4 stored = texel(uVertices, clamp(vertex, 0, uLastVertex));
  point = vec4(fromEye(inertial ? inertialToEarth(stored.xyz) : stored.xyz, vec3(0.0)), stored.w - uNow);
  if (stored == vec4(0.0)) return false;
  #ifndef GROUND
    // The vertex nearest to the present moves onto the satellite.
    vec4 other = texel(uVertices, point.w < 0.0 ? vertex + 1 : vertex - 1);
    float lead = abs(other.w - uNow) - abs(point.w);
    Satellite satellite;
    if (uMeetSatellites && (lead > 0.0 || (lead == 0.0 && point.w < 0.0)) && other != vec4(0.0)) {
      if (readSatellite(index, satellite)) point = vec4(satellite.place, 0.0);
    }
  #endif
  return true;
}

#ifdef WIDE
  // The unit normal on the screen of the line through two points, even if one is behind the eye.
  vec2 normalOf(vec3 from, vec3 to) {
    vec2 normal = cross(toClip(from).xyw, (uViewProjection * vec4(to - from, 0.0)).xyw).xy / uViewport;
    normal /= max(max(abs(normal.x), abs(normal.y)), 1e-30);
    return normal / max(length(normal), 1e-6);
  }
#endif

void main() {
  #ifdef WIDE
    int vertex = gl_VertexID >> 1;
  #else
    int vertex = gl_VertexID;
  #endif
  gl_Position = BREAK;
  vColor = vec4(0.0);
  vPlace = vec3(0.0, 0.0, vertex / ${BLOCK_LENGTH});
  vec4 block = texel(uBlocks, vertex / ${BLOCK_LENGTH});
  int index = int(block.x);
  int at = int(block.y) * ${PATH_TEXELS};
  vec4 stroke = texel(uStrokes, at + 1);
  bool inertial = stroke.w > 0.5;
  vec4 point;
  if (!readPoint(vertex, index, inertial, point) || stroke.x <= 0.0) return;

  // The first vertex beyond either end moves back to that end.
  float end = clamp(point.w, -block.w, block.z);
  vec4 placed = point;
  if (end != point.w) {
    vec4 inner;
    if (!readPoint(point.w < end ? vertex + 1 : vertex - 1, index, inertial, inner)) return;
    float share = (end - inner.w) / (point.w - inner.w);
    if (!(share > 0.0)) return;
    placed = mix(inner, point, share);
  }

  // A vertex behind the eye moves to just before it: a width means nothing there, and some drivers lose the line.
  float depth = toClip(placed.xyz).w;
  int toward = 0;
  for (int side = -1; depth < ${NEAR} && toward == 0 && side <= 1; side += 2) {
    vec4 other;
    if (end == (side < 0 ? -block.w : block.z) || !readPoint(vertex + side, index, inertial, other)) continue;
    float ahead = toClip(other.xyz).w;
    if (ahead < ${NEAR}) continue;
    placed = mix(other, placed, (ahead - max(${NEAR}, ahead * 1e-5)) / (ahead - depth));
    toward = side;
  }
  if (depth < ${NEAR} && toward == 0) return;

  gl_Position = toClip(placed.xyz);
  vColor = texel(uStrokes, at);
  if (stroke.y > 0.0) vColor *= 0.625 + 0.375 * cos(2.0 * PI * fract(uSeconds / stroke.y));
  vPlace.xy = vec2(gl_Position.w, 1.0);
  #ifdef GROUND
    vPlace.y = beforeHorizon(placed.xyz);
  #endif

  #ifdef WIDE
    vec4 previous;
    vec4 next;
    vec2 before = readPoint(vertex - 1, index, inertial, previous) ? normalOf(previous.xyz, point.xyz) : vec2(0.0);
    vec2 after = readPoint(vertex + 1, index, inertial, next) ? normalOf(point.xyz, next.xyz) : before;
    if (point.w <= -block.w || before == vec2(0.0) || toward > 0) before = after;
    if (point.w >= block.z || toward < 0) after = before;
    // Neighbours share their edge, so that nothing is blended twice.
    vec2 mitre = (before + after) / max(1.0 + dot(before, after), 0.5);
    float width = max(1.0, stroke.x * uPixelRatio);
    gl_Position.xy += mitre * (float((gl_VertexID & 1) * 2 - 1) * width * gl_Position.w) / uViewport;
  #endif
  #ifdef DASHES
    vDashes = texel(uStrokes, at + 2);
    vMoreDashes = texel(uStrokes, at + 3);
    vAlong = vec2(placed.w, mod(stroke.z * uSeconds, max(vMoreDashes.w, 1e-6)));
  #endif
}`;

const FRAGMENT = /* glsl */ `
${VARYINGS('in')}

void main() {
  #ifdef DASHES
    // Seconds become pixels at a scale that changes only in steps, so that neighbouring pixels mostly agree.
    float perPixel = length(vec2(dFdx(vAlong.x), dFdy(vAlong.x))) * uPixelRatio;
    float pixels = vAlong.x * exp2(-round(3.0 * log2(max(perPixel, 1e-12))) / 3.0);
    vec4 phase = vec4(mod(pixels - vAlong.y, max(vMoreDashes.w, 1e-6)));
    if (vMoreDashes.w > 0.0 && mod(dot(step(vDashes, phase) + step(vMoreDashes, phase), vec4(1.0)), 2.0) > 0.5) discard;
  #endif
  if (vPlace.y < 0.0) discard;
  finish(vColor, int(vPlace.z + 0.5), vPlace.x);
}`;

/** Draws every path as one line strip, or with WIDE as one triangle strip. Time is cut off in the shader. */
export const PATH_SHADER: Shader = { vertex: VERTEX, fragment: FRAGMENT };
