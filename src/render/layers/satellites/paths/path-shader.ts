import { BLOCK_LENGTH } from '../../../../orbits/worker/messages.js';
import { NEAR } from '../../../frame/frustum.js';
import type { Shader } from '../../../gpu/shader.js';
import { SATELLITE_PLACE } from '../satellite-place.js';

/**
 * A stroke's texels: the colour; the width, the dash speed and whether it is inertial; the lead and the trail, each
 * in seconds and orbits; and where its eight dashes and gaps end.
 */
export const PATH_TEXELS = 5;

/** A wide path is drawn as instances of a ribbon of this many segments, so that one short index buffer serves any. */
export const RIBBON_SEGMENTS = 16_384;

// Each varying and each texel costs dearly without a GPU, so a variant has only those that it needs.
const SHARED = (way: string): string => /* glsl */ `
${way} float vDepth;
#ifdef ONE_STROKE
  uniform vec4 uStroke[${PATH_TEXELS}];
  #define STROKE(k) uStroke[k]
#else
  ${way} vec4 vColor;
  #define STROKE(k) texel(uStrokes, int(block.y) * ${PATH_TEXELS} + k)
#endif
#ifdef GROUND
  ${way} float vInSight;
#endif
#ifdef PICK
  ${way} float vBlock;
#endif
#ifdef DASHES
  // Seconds from now, and how far the pattern has moved.
  ${way} vec2 vAlong;
  flat ${way} vec4 vDashes;
  flat ${way} vec4 vMoreDashes;
#endif
`;

const VERTEX = /* glsl */ `
${SATELLITE_PLACE}
${SHARED('out')}
uniform sampler2D uVertices;
uniform sampler2D uBlocks;
uniform sampler2D uStrokes;
uniform int uLastVertex;
// Seconds since the window began.
uniform float uNow;
uniform bool uMeetSatellites;

// One strip holds every path. A stretch that leads here has no length on the screen, and so parts them.
const vec4 BREAK = vec4(0.0, 0.0, 2.0, 0.0);

bool inertial;
bool meets = false;
Satellite satellite;

// Relative to the eye, with its seconds from now. False at a gap.
bool readPoint(int vertex, out vec4 point) {
  vec4 stored = texel(uVertices, clamp(vertex, 0, uLastVertex));
  point = vec4(fromEye(inertial ? inertialToEarth(stored.xyz) : stored.xyz, vec3(0.0)), stored.w - uNow);
  return stored != vec4(0.0);
}

// The vertex nearest to the present moves onto the satellite.
void meet(int vertex, inout vec4 point) {
  if (!meets) return;
  vec4 other = texel(uVertices, point.w < 0.0 ? vertex + 1 : vertex - 1);
  float lead = abs(other.w - uNow) - abs(point.w);
  if ((lead > 0.0 || (lead == 0.0 && point.w < 0.0)) && other != vec4(0.0)) point = vec4(satellite.place, 0.0);
}

// Whether the Earth hides all within \`margin\` metres of a point. Fragments write depth, so no early test would.
bool deepInShadow(vec3 p, float margin) {
  float radius = max(0.0, 1.0 - margin / EARTH_RADIUS);
  float horizon = uHorizon + 1.0 - radius * radius;
  vec3 scaled = p * INVERSE_RADII;
  float inward = -dot(uScaledEye, scaled);
  return uHorizon > 0.0 && inward > horizon && inward * inward > horizon * dot(scaled, scaled);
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
    int vertex = gl_InstanceID * ${RIBBON_SEGMENTS} + (gl_VertexID >> 1);
  #else
    int vertex = gl_VertexID;
  #endif
  gl_Position = BREAK;
  vDepth = 0.0;
  #ifdef PICK
    vBlock = float(vertex / ${BLOCK_LENGTH});
  #endif
  if (vertex > uLastVertex) return;
  vec4 block = texel(uBlocks, vertex / ${BLOCK_LENGTH});
  vec4 stroke = STROKE(1);
  vec4 reach = STROKE(2);
  vec2 span = vec2(-reach.z - reach.w * block.z, reach.x + reach.y * block.z);
  inertial = stroke.z > 0.5;
  vec4 point;
  if (!readPoint(vertex, point) || stroke.x <= 0.0 || point.w < span.x - 2.0 * block.w || point.w > span.y + 2.0 * block.w) return;
  #ifndef GROUND
    if (!uHasTerrain && deepInShadow(point.xyz, 6000.0 * block.w)) return;
    if (uMeetSatellites && abs(point.w) < 2.0 * block.w) meets = readSatellite(int(block.x), satellite);
    meet(vertex, point);
  #endif

  vec4 previous;
  vec4 next;
  bool hasPrevious = false;
  bool hasNext = false;
  float end = clamp(point.w, span.x, span.y);
  #ifndef WIDE
  if (end != point.w || toClip(point.xyz).w < ${NEAR})
  #endif
  {
    hasPrevious = point.w > span.x && readPoint(vertex - 1, previous);
    hasNext = point.w < span.y && readPoint(vertex + 1, next);
    if (hasPrevious) meet(vertex - 1, previous);
    if (hasNext) meet(vertex + 1, next);
  }

  // The first vertex beyond either end moves back to that end.
  vec4 placed = point;
  if (end != point.w) {
    vec4 inner = hasNext ? next : previous;
    float share = (end - inner.w) / (point.w - inner.w);
    if (!(hasNext || hasPrevious) || !(share > 0.0 && share <= 1.0)) return;
    placed = mix(inner, point, share);
  }

  // A vertex behind the eye moves to just before it: a width means nothing there, and some drivers lose the line.
  float depth = toClip(placed.xyz).w;
  if (depth < ${NEAR}) {
    hasPrevious = hasPrevious && toClip(previous.xyz).w >= ${NEAR};
    hasNext = hasNext && !hasPrevious && toClip(next.xyz).w >= ${NEAR};
    if (!(hasNext || hasPrevious)) return;
    vec4 inner = hasNext ? next : previous;
    float ahead = toClip(inner.xyz).w;
    placed = mix(inner, placed, (ahead - max(${NEAR}, ahead * 1e-5)) / (ahead - depth));
  }

  gl_Position = toClip(placed.xyz);
  vDepth = gl_Position.w;
  #ifndef ONE_STROKE
    vColor = STROKE(0);
  #endif
  #ifdef GROUND
    vInSight = beforeHorizon(placed.xyz);
  #endif
  #ifdef WIDE
    vec2 before = hasPrevious ? normalOf(previous.xyz, point.xyz) : vec2(0.0);
    vec2 after = hasNext ? normalOf(point.xyz, next.xyz) : vec2(0.0);
    // Neighbours share their edge, so that nothing is blended twice.
    vec2 mitre = (before + after) / max(1.0 + dot(before, after), 0.5);
    float width = max(1.0, stroke.x * uPixelRatio);
    gl_Position.xy += mitre * (float((gl_VertexID & 1) * 2 - 1) * width * gl_Position.w) / uViewport;
  #endif
  #ifdef DASHES
    vDashes = STROKE(3);
    vMoreDashes = STROKE(4);
    vAlong = vec2(placed.w, mod(stroke.y * uSeconds, max(vMoreDashes.w, 1e-6)));
  #endif
}`;

const FRAGMENT = /* glsl */ `
${SHARED('in')}

void main() {
  #ifdef DASHES
    // Seconds become pixels at a scale that changes only in steps, so that neighbouring pixels mostly agree.
    float perPixel = length(vec2(dFdx(vAlong.x), dFdy(vAlong.x))) * uPixelRatio;
    float pixels = vAlong.x * exp2(-round(3.0 * log2(max(perPixel, 1e-12))) / 3.0);
    vec4 phase = vec4(mod(pixels - vAlong.y, max(vMoreDashes.w, 1e-6)));
    if (vMoreDashes.w > 0.0 && mod(dot(step(vDashes, phase) + step(vMoreDashes, phase), vec4(1.0)), 2.0) > 0.5) discard;
  #endif
  #ifdef GROUND
    if (vInSight < 0.0) discard;
  #endif
  #ifdef ONE_STROKE
    vec4 vColor = STROKE(0);
  #endif
  #ifndef PICK
    float vBlock = 0.0;
  #endif
  finish(vColor, int(vBlock + 0.5), vDepth);
}`;

/** Draws every path as one line strip, or with WIDE as one ribbon. Time is cut off in the shader. */
export const PATH_SHADER: Shader = { name: 'satellite paths', vertex: VERTEX, fragment: FRAGMENT };
