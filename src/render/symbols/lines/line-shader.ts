import { NEAR } from '../../frame/frustum.js';
import type { Shader } from '../../gpu/shader.js';
import { COMMON_STYLE, COMMON_TEXELS } from '../../gpu/style-table.js';

/** Near the camera, each segment is drawn as this many pieces. */
export const PIECES = 6;

/** Cuts a segment in clip space to the picture and a margin, so that its pixel coordinates stay small. */
export const CLIP_SEGMENT = /* glsl */ `
void clipTo(float a, float b, inout vec2 range) {
  if (a < 0.0) range.x = max(range.x, b > 0.0 ? a / (a - b) : 2.0);
  else if (b < 0.0) range.y = min(range.y, a / (a - b));
}

// Narrows a range of fractions from a to b. False if nothing is left.
bool clipSegment(vec4 a, vec4 b, inout vec2 range) {
  vec4 sidesA = 1.5 * a.w + vec4(a.xy, -a.xy);
  vec4 sidesB = 1.5 * b.w + vec4(b.xy, -b.xy);
  if (any(lessThan(min(sidesA, sidesB), vec4(0.0))) || min(a.w, b.w) < ${NEAR}) {
    clipTo(a.w - ${NEAR}, b.w - ${NEAR}, range);
    for (int i = 0; i < 4; i++) clipTo(sidesA[i], sidesB[i], range);
  }
  return range.x <= range.y;
}

vec2 toPixels(vec4 clip) {
  return (clip.xy / clip.w + 1.0) * 0.5 * uViewport;
}
`;

const VARYINGS = (way: string): string => /* glsl */ `
flat ${way} vec4 vColor;
// Both ends, in pixels.
flat ${way} vec4 vEnds;
// The half widths of the line and of its highlight, and its row.
flat ${way} vec3 vSize;
// The depth, and whether the ground here is in sight.
${way} vec2 vDepth;
#ifdef JOINS
  flat ${way} vec4 vPrevious;
  flat ${way} vec4 vNext;
  // For a corner a few segments back, and one ahead: the other leg's chord from it, and the way that leg lies.
  flat ${way} vec4 vLegBehind;
  flat ${way} vec4 vLegAhead;
  flat ${way} vec4 vLegSides;
#endif
#ifdef DASHES
  // The place in the pattern at the start, and its pace for each device pixel.
  flat ${way} vec2 vPhase;
  flat ${way} vec4 vDashes;
  flat ${way} vec4 vMoreDashes;
#endif
`;

const VERTEX = /* glsl */ `
${COMMON_STYLE}
${CLIP_SEGMENT}
${VARYINGS('out')}
uniform sampler2D uPoints;
uniform sampler2D uDetails;
uniform sampler2D uTimes;
uniform float uSlots;

#ifdef BENT
  const int PIECES = ${PIECES};
#else
  const int PIECES = 1;
#endif

// A straight piece of a segment: its ends relative to the eye and in clip space, and their fractions of the segment.
struct Piece {
  vec3 a;
  vec3 b;
  vec4 clipA;
  vec4 clipB;
  vec2 fractions;
  bool whole;
};

#ifdef BENT
  // Steps crowd round the fraction nearest the eye, which is step "at".
  float fractionAt(float step, float at, float nearest) {
    float share = (step - at) / max(1.0, step < at ? at : float(PIECES) - at);
    return nearest + share * share * share * (step < at ? nearest : 1.0 - nearest);
  }

  // Finds one piece of the arc over a chord. The ends are split into multiples of 1024 m and the rest, and the
  // nearest fraction has 14 bits, so that the point by the eye is exact however far off the ends are.
  void bend(vec3 a, vec3 lowA, vec3 b, vec3 lowB, int index, float arched, inout Piece piece) {
    vec3 gridA = round(a / 1024.0) * 1024.0;
    vec3 gridB = round(b / 1024.0) * 1024.0;
    vec3 fineA = settled(a - gridA) + lowA;
    vec3 fineB = settled(b - gridB) + lowB;
    vec3 chord = piece.b - piece.a;
    float lengthSquared = dot(chord, chord);
    float nearest = round(clamp(-dot(piece.a, chord) / max(lengthSquared, 1e-6), 0.0, 1.0) * 16384.0) / 16384.0;
    piece.whole = lengthSquared / (8.0 * EARTH_RADIUS) < 3e-4 * length(piece.a + chord * nearest);
    if (piece.whole) return;

    float at = nearest <= 0.0 || nearest >= 1.0 ? nearest * float(PIECES) : clamp(round(nearest * float(PIECES)), 2.0, float(PIECES) - 2.0);
    vec2 t = vec2(fractionAt(float(index), at, nearest), fractionAt(float(index + 1), at, nearest));
    vec3 middle = 0.5 * (a + b) * INVERSE_RADII;
    vec3 level = cross(chord * INVERSE_RADII, normalize(middle));
    vec3 rise = normalize(middle * INVERSE_RADII * EARTH_RADIUS) * (arched * 0.5 * EARTH_RADIUS * dot(level, level) / length(middle));
    vec3 coarse = settled(gridA - uEyeHigh);
    vec3 span = settled(gridB - gridA);
    piece.a = settled(coarse + span * t.x) + (mix(fineA, fineB, t.x) - uEyeLow + rise * t.x * (1.0 - t.x));
    piece.b = settled(coarse + span * t.y) + (mix(fineA, fineB, t.y) - uEyeLow + rise * t.y * (1.0 - t.y));
    piece.fractions = t;
  }
#endif

// False if none of it shows. "stroke" is the width, trail, pulse and whether it is arched.
bool findPiece(int slot, int index, vec4 stroke, out Piece piece) {
  vec3 a = texel(uPoints, slot).xyz;
  vec3 b = texel(uPoints, slot + 1).xyz;
  vec3 lowA = vec3(0.0);
  vec3 lowB = lowA;
  #ifdef PRECISE
    lowA = texel(uDetails, slot).xyz;
    lowB = texel(uDetails, slot + 1).xyz;
  #endif
  piece = Piece(fromEye(a, lowA), fromEye(b, lowB), vec4(0.0), vec4(0.0), vec2(0.0, 1.0), true);
  #ifdef BENT
    bend(a, lowA, b, lowB, index, stroke.w, piece);
  #endif

  vec2 range = vec2(0.0, 1.0);
  #ifdef TRAILS
    if (stroke.y >= 0.0) {
      vec2 ends = vec2(fromNow(texel(uTimes, slot).xy), fromNow(texel(uTimes, slot + 1).xy));
      ends = ends.x * (1.0 - piece.fractions) + ends.y * piece.fractions;
      if (ends.x > 0.0 || ends.y < -stroke.y) return false;
      if (ends.y > ends.x) range = clamp((vec2(-stroke.y, 0.0) - ends.x) / (ends.y - ends.x), 0.0, 1.0);
    }
  #endif
  vec4 clipA = toClip(piece.a);
  vec4 clipB = toClip(piece.b);
  if (!clipSegment(clipA, clipB, range)) return false;
  piece.clipA = clipA * (1.0 - range.x) + clipB * range.x;
  piece.clipB = clipA * (1.0 - range.y) + clipB * range.y;
  vec3 start = piece.a;
  piece.a = mix(start, piece.b, range.x);
  piece.b = mix(start, piece.b, range.y);
  piece.fractions = mix(piece.fractions.xx, piece.fractions.yy, range);
  return true;
}

#ifdef JOINS
  const vec4 NO_NEIGHBOUR = vec4(-1e6);

  vec4 neighbour(int slot, int index, vec4 stroke) {
    Piece piece;
    return findPiece(slot, index, stroke, piece) ? vec4(toPixels(piece.clipA), toPixels(piece.clipB)) : NO_NEIGHBOUR;
  }

  vec4 clipAt(int slot) {
    vec3 low = vec3(0.0);
    #ifdef PRECISE
      low = texel(uDetails, slot).xyz;
    #endif
    return toClip(fromEye(texel(uPoints, slot).xyz, low));
  }

  // Walks from a vertex until a corner, the line's end or the limit.
  int walk(int slot, int way, int limit, out bool corner) {
    for (int i = 0; ; i++, slot += way) {
      int code = int(texel(uPoints, slot).w);
      corner = (code & 4) != 0;
      if (corner || i == limit || (code & (way > 0 ? 1 : 2)) == 0) return slot;
    }
  }

  // Where segments are shorter than the line is wide, the two legs of a corner overlap by more than one segment.
  // Both legs find the same bisector, and each gives up what lies beyond it within the other.
  vec4 otherLeg(int slot, int way, int limit, vec4 stroke, out vec2 side) {
    bool found;
    side = vec2(0.0);
    int corner = walk(slot, way, limit, found);
    if (!found) return NO_NEIGHBOUR;
    vec4 tip = clipAt(corner);
    vec4 next = clipAt(corner + way);
    vec4 last = clipAt(corner - way);
    if (min(tip.w, min(next.w, last.w)) < ${NEAR}) return NO_NEIGHBOUR;
    vec2 at = toPixels(tip);
    vec2 step = toPixels(next) - at;
    side = normalize(step + 1e-9) - normalize(toPixels(last) - at + 1e-9);
    // The chord ends just past this segment's mirror image, where it keeps closest to the leg.
    float reach = max(distance(at, vEnds.xy), distance(at, vEnds.zw)) + vSize.y;
    int end = walk(corner + way, way, int(min(48.0, reach / max(length(step), 0.01))), found);
    #ifdef TRAILS
      float time = fromNow(texel(uTimes, end).xy);
      if (stroke.y >= 0.0 && (time > 0.0 || time < -stroke.y)) return NO_NEIGHBOUR;
    #endif
    vec4 far = clipAt(end);
    return far.w < ${NEAR} ? NO_NEIGHBOUR : vec4(at, toPixels(far));
  }
#endif

void main() {
  gl_Position = NOWHERE;
  int slot = gl_VertexID / (6 * PIECES);
  int index = gl_VertexID / 6 - slot * PIECES;
  int code = int(texel(uPoints, slot).w);
  int at = (code >> 3) * ${COMMON_TEXELS + 4};
  Style style;
  if ((code & 1) == 0 || !readStyle(at, style)) return;
  vec4 stroke = texel(uStyles, at + ${COMMON_TEXELS});
  bool translucent = style.color.a < 0.999 || stroke.z > 0.0;
  #ifdef OPAQUE
    if (translucent) return;
  #elif defined(TRANSLUCENT)
    if (!translucent) return;
  #endif

  Piece piece;
  if (!findPiece(slot, index, stroke, piece) || (piece.whole && index > 0)) return;
  if (!inRange(style, 0.5 * (piece.a + piece.b))) return;
  #ifdef GROUND
    if (max(beforeHorizon(piece.a), beforeHorizon(piece.b)) < 0.0) return;
  #else
    if (behindEarth(piece.a) && behindEarth(piece.b)) return;
  #endif

  vEnds = vec4(toPixels(piece.clipA), toPixels(piece.clipB));
  float pixels = distance(vEnds.xy, vEnds.zw);
  vec2 along = pixels > 1e-4 ? (vEnds.zw - vEnds.xy) / pixels : vec2(1.0, 0.0);
  // A line thinner than a pixel would break up.
  float halfWidth = stroke.x > 0.0 ? max(0.5, 0.5 * stroke.x * uPixelRatio) : 0.0;
  vSize = vec3(halfWidth, halfWidth + (style.selected ? 2.0 * uPixelRatio : 0.0), code >> 3);
  vColor = style.color;
  if (stroke.z > 0.0) vColor.a *= 0.625 + 0.375 * cos(2.0 * PI * fract(uSeconds / stroke.z));

  #ifdef JOINS
    bool first = index == 0;
    bool last = piece.whole || index == PIECES - 1;
    vPrevious = first && (code & 2) == 0 ? NO_NEIGHBOUR : neighbour(first ? slot - 1 : slot, first ? PIECES - 1 : index - 1, stroke);
    vNext = last && (int(texel(uPoints, slot + 2).w) & 2) == 0 ? NO_NEIGHBOUR : neighbour(last ? slot + 1 : slot, last ? 0 : index + 1, stroke);
    vLegBehind = vLegAhead = NO_NEIGHBOUR;
    vLegSides = vec4(0.0);
    if (translucent && vSize.y > 1.0 && piece.whole && pixels < 16.0 * vSize.y) {
      int limit = int(min(32.0, 12.0 * vSize.y / max(pixels, 0.01))) + 1;
      vLegBehind = otherLeg(slot, -1, limit, stroke, vLegSides.xy);
      vLegAhead = otherLeg(slot + 1, 1, limit, stroke, vLegSides.zw);
    }
  #endif

  #ifdef DASHES
    vec4 motion = texel(uStyles, at + ${COMMON_TEXELS + 1});
    vDashes = texel(uStyles, at + ${COMMON_TEXELS + 2});
    vMoreDashes = texel(uStyles, at + ${COMMON_TEXELS + 3});
    // Metres along the line become pixels at a scale that changes only in steps, so that neighbours mostly agree.
    vec2 metres = mix(vec2(texel(uDetails, slot).w), vec2(texel(uDetails, slot + 1).w), piece.fractions) / uGroundPixelSize;
    float span = max(metres.y - metres.x, 1e-6);
    float scale = exp2(round(4.0 * log2(max(pixels / uPixelRatio, 1e-6) / span)) / 4.0);
    float period = max(vMoreDashes.w, 1e-6);
    float pace = pixels > 3.0 * period * uPixelRatio ? 1.0 / uPixelRatio : span * scale / max(pixels, 1e-6);
    vPhase = vec2(mod(metres.x * scale, period) - mod(motion.x + motion.y * uSeconds, period), pace);
  #endif

  vec2 corner = quadCorner(gl_VertexID % 6);
  vec2 side = (corner * 2.0 - 1.0) * vSize.y;
  bool atEnd = corner.x > 0.5;
  vec2 place = (atEnd ? vEnds.zw : vEnds.xy) + along * side.x + vec2(-along.y, along.x) * side.y;
  float w = atEnd ? piece.clipB.w : piece.clipA.w;
  gl_Position = vec4((place / uViewport * 2.0 - 1.0) * w, 0.0, w);
  // A line wins over a face that it lies on, and a later line over an earlier one.
  float level = 0.0;
  #ifndef GROUND
    if (uSlots > 0.0) level = float(slot) / uSlots;
    else level = texel(uStyles, at + ${COMMON_TEXELS + 1}).w;
  #endif
  vDepth = vec2(w * (1.0 - 1.5 * uPixelSize - uBiasStep * level), beforeHorizon(atEnd ? piece.b : piece.a));
  #ifndef GROUND
    // A chord through the Earth is hidden, but not a line that is only a little below the ellipsoid.
    vDepth.y = stroke.w > 0.5 || uHasTerrain ? 1.0 : heightOf(atEnd ? piece.b : piece.a) + 500.0;
  #endif
}
`;

const FRAGMENT = /* glsl */ `
${VARYINGS('in')}
uniform vec4 uSelectionColor;

float distanceTo(vec4 ends) {
  vec2 along = ends.zw - ends.xy;
  vec2 offset = pixel - ends.xy;
  return length(offset - along * clamp(dot(offset, along) / max(dot(along, along), 1e-12), 0.0, 1.0));
}

// Past the corner's tip, the two segments that meet there settle it between them.
bool belongsTo(vec4 leg, vec2 side) {
  vec2 offset = pixel - leg.xy;
  return dot(offset, side) > 0.0 && dot(offset, leg.zw - leg.xy) > 0.0 && distanceTo(leg) < vSize.y;
}

void main() {
  if (vDepth.y < 0.0) discard;
  vec2 along = vEnds.zw - vEnds.xy;
  float reach = dot(pixel - vEnds.xy, along);
  float away = distanceTo(vEnds);
  // The ends are round. The sides are the quad's own, which multisampling smooths.
  if (away > vSize.y && (reach <= 0.0 || reach >= dot(along, along))) discard;
  vec4 color = vColor;

  #ifdef JOINS
    // A pixel belongs to the nearest segment, and in a tie to the earlier, so none is blended twice.
    if (!(distanceTo(vPrevious) - away > 1e-3) || away - distanceTo(vNext) > 1e-3) discard;
    if (belongsTo(vLegBehind, vLegSides.xy) || belongsTo(vLegAhead, vLegSides.zw)) discard;
    if (away > vSize.x && vSize.y > vSize.x) color = uSelectionColor;
  #endif

  #ifdef DASHES
    if (vMoreDashes.w > 0.0) {
      vec4 phase = vec4(mod(vPhase.x + vPhase.y * reach / max(length(along), 1e-6), vMoreDashes.w));
      if (mod(dot(step(vDashes, phase) + step(vMoreDashes, phase), vec4(1.0)), 2.0) > 0.5) discard;
    }
  #endif
  finish(premultiply(color), int(vSize.z), vDepth.x);
}
`;

/** Draws each segment as a quad in screen space, pulling its vertices and its style from textures. */
export const LINE_SHADER: Shader = { name: 'lines', vertex: VERTEX, fragment: FRAGMENT };
