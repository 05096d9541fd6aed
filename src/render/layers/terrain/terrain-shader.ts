import type { Shader } from '../../gpu/shader.js';

const VARYINGS = (way: string): string => /* glsl */ `
// The place in the drape, in clip space; and the depth.
${way} vec4 vDrape;
#ifndef PICK
  ${way} vec2 vRelief;
  // Toward the light, as east, north and up.
  ${way} vec3 vLight;
  #ifdef HAZE
    // The cosine of the eye from the zenith, the air between in zenith columns, and the daylight.
    ${way} vec3 vAir;
  #endif
#endif
`;

const VERTEX = /* glsl */ `
${VARYINGS('out')}
in vec3 aFoot;
in vec3 aPlace;
in vec3 aUp;
in vec4 aHem;
// The mesh's origin, relative to the eye and to the drape's eye.
uniform vec3 uOrigin;
uniform vec3 uDrapeOrigin;
uniform mat4 uDrapeProjection;
uniform vec4 uSkirts;
uniform vec3 uReliefWindow;
uniform float uEyeHeight;
uniform bool uDaylight;

void main() {
  vec3 p = uOrigin + aFoot + aUp * aPlace.z;
  float range = length(p);
  // A skirt flares by a pixel, which closes pinholes that are seen from straight above.
  if (aHem.w > 0.5) p += (aHem.xyz - aUp) * (range * uPixelSize) - aUp * uSkirts[int(aHem.w) - 1];
  gl_Position = toClip(p);
  // What lies exactly on the ground wins over it.
  vDrape = vec4((uDrapeProjection * vec4(uDrapeOrigin + aFoot, 1.0)).xyw, gl_Position.w * (1.0 + uPixelSize));

  #ifndef PICK
    vRelief = aPlace.xy * uReliefWindow.x + uReliefWindow.yz;
    // From the north-west, as on maps; or from the Sun, kept high enough that the night side has relief too.
    vLight = vec3(-0.5, 0.5, 0.7071);
    if (uDaylight) {
      vec3 sun = uSun * localAxes(p);
      vLight = normalize(vec3(sun.xy, max(sun.z, 0.35)));
    }
    #ifdef HAZE
      // Air thins with height. From afar it is drawn as thick as the bare globe's.
      vec2 thin = max(vec2(aPlace.z, uEyeHeight), 0.0) / 10000.0;
      float rise = max(abs(thin.x - thin.y), 1e-2);
      float columns = range / 10000.0 * exp(-min(thin.x, thin.y)) * (1.0 - exp(-rise)) / rise;
      float lit = uDaylight ? mix(0.06, 1.0, smoothstep(-0.2, 0.15, dot(aUp, uSun))) : 1.0;
      vAir = vec3(-dot(p, aUp) / range, min(columns * (1.0 + exp(-thin.y)), 40.0 - 16.0 * min(1.0, thin.y)), lit);
    #endif
  #endif
}`;

const FRAGMENT = /* glsl */ `
${VARYINGS('in')}

#ifdef PICK
  uniform usampler2D uIds;
  // The drape's size, and where the texture's corner lies in it.
  uniform vec4 uIdsWindow;

  void main() {
    uvec2 found = uvec2(0);
    #ifdef DATA
      ivec2 at = ivec2((vDrape.xy / vDrape.z * 0.5 + 0.5) * uIdsWindow.xy - uIdsWindow.zw);
      found = texelFetch(uIds, clamp(at, ivec2(0), textureSize(uIds, 0) - 1), 0).xy;
    #endif
    finishPick(int(found.x), int(found.y), vDrape.w);
  }
#else
  uniform sampler2D uNormals;
  uniform sampler2D uMap;
  uniform sampler2D uData;
  // Each drape's size in texels, and then its texture's.
  uniform vec4 uMapSize;
  uniform vec4 uDataSize;
  uniform vec4 uGlobeColor;

  vec4 fetch(sampler2D image, vec4 size, vec2 uv) {
    return textureLod(image, clamp(uv * size.xy, vec2(0.5), size.xy - 0.5) / size.zw, 0.0);
  }

  // The step across this pixel, in the direction in which it covers the most of the drape.
  vec2 footprint(vec2 uv, vec2 size) {
    vec2 across = dFdx(uv) * size;
    vec2 down = dFdy(uv) * size;
    return dot(across, across) > dot(down, down) ? across : down;
  }

  vec4 readMap(vec2 uv) {
    #ifdef DETAILED
      vec2 span = footprint(uv, uMapSize.xy);
      vec2 apart = span * (0.25 * smoothstep(1.5, 3.0, length(span))) / uMapSize.xy;
      vec4 map = 0.5 * (fetch(uMap, uMapSize, uv - apart) + fetch(uMap, uMapSize, uv + apart));
    #else
      vec4 map = fetch(uMap, uMapSize, uv);
    #endif
    // At the drape's own horizon the Earth covers only part of a texel.
    if (uGlobeColor.a > 0.999) map = map.a > 0.1 ? map / map.a : uGlobeColor;
    return map;
  }

  // Where the ground is seen edge on, a mean would fade lines away. There the strongest sample wins.
  vec4 readData(vec2 uv) {
    vec2 span = footprint(uv, uDataSize.xy);
    float texels = length(span);
    int taps = int(clamp(texels / 1.5 + 0.5, 1.0, 8.0));
    vec4 sum = vec4(0.0);
    vec4 strongest = sum;
    for (int i = 0; i < taps; i++) {
      vec4 tap = fetch(uData, uDataSize, uv + span * ((float(i) + 0.5) / float(taps) - 0.5) / uDataSize.xy);
      sum += tap;
      if (tap.a > strongest.a) strongest = tap;
    }
    sum /= float(taps);
    // Within an image all are equally strong, and the mean is right.
    return mix(sum, strongest, smoothstep(2.0, 4.0, texels) * min(1.0, 4.0 * (strongest.a - sum.a)));
  }

  void main() {
    vec2 uv = vDrape.xy / vDrape.z * 0.5 + 0.5;
    vec4 color = readMap(uv);
    vec2 tilt = (textureLod(uNormals, vRelief, 0.0).xy * 255.0 - 128.0) / 127.0;
    vec3 normal = vec3(tilt, sqrt(max(0.0, 1.0 - dot(tilt, tilt))));
    // Level ground keeps its colour, and slopes that face away from the light keep their shape.
    float shade = exp(1.1 * (dot(normal, vLight) - vLight.z));
    color.rgb = min(color.rgb * shade, color.a);

    #ifdef HAZE
      float mass = vAir.y * 0.3 * (1.0 - smoothstep(0.0, 0.6, vAir.x));
      vec3 air = vec3(0.72, 0.85, 1.0) * (1.0 - exp(-mass * vec3(0.04, 0.085, 0.2))) * vAir.z;
      color = vec4(air, air.b) + color * (1.0 - air.b);
    #endif
    #ifdef DATA
      vec4 data = readData(uv);
      color = data + color * (1.0 - data.a);
    #endif
    finish(color, 0, vDrape.w);
  }
#endif
`;

/** A patch of terrain that wears its drape: the map shaded and in haze, and over it the data as they are. */
export const TERRAIN_SHADER: Shader = { name: 'terrain', vertex: VERTEX, fragment: FRAGMENT };
