import type { Texture } from 'three';
import { clamp } from '../../../core/angles.js';
import { EQUATORIAL_RADIUS } from '../../../core/ellipsoid.js';
import { dot } from '../../../core/vec3.js';
import type { Rgba } from '../../color.js';
import { Batch } from '../../frame/batch.js';
import type { Shader } from '../../gpu/shader.js';
import type { Frustum } from '../../frame/frustum.js';
import { Rank, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { AIR } from './air.js';
import { RAY_FRAGMENT, RAY_VERTEX } from './ray.js';

export const GLOBE_SHADER: Shader = {
  name: 'globe',
  vertex: RAY_VERTEX,
  fragment: /* glsl */ `
${RAY_FRAGMENT}
${AIR}
uniform vec4 uColor;
uniform sampler2D uBasemap;
uniform bool uDaylight;

void main() {
  castRay();
  #ifdef NO_GROUND
    float cover = 0.0;
  #else
    float cover = coverage();
  #endif
  vec4 color = premultiply(uColor);

  #ifdef BASEMAP
    vec3 normal = groundNormal();
    vec2 uv = vec2(0.5 + atan(normal.y, normal.x) / (2.0 * PI), 0.5 - atan(normal.z, length(normal.xy)) / PI);
    // Across 180° u jumps by one, which must not count as a footprint.
    vec4 slope = vec4(dFdx(uv), dFdy(uv));
    slope.xz = (slope.xz - round(slope.xz)) * length(normal.xy);
    vec4 map = textureGrad(uBasemap, uv, slope.xy * 0.7, slope.zw * 0.7);
    color = map + color * (1.0 - map.a);
  #endif

  #ifdef SKY
    vec3 lowest = normalize(rayOrigin + rayDirection * max(0.0, cover > 0.5 ? toGround() : rayMiddle));
    float lit = uDaylight ? mix(0.06, 1.0, smoothstep(-0.2, 0.15, dot(lowest, uSun))) : 1.0;
    vec4 haze = cover > 0.0 ? airLight(true) * lit : vec4(0.0);
    vec4 sky = cover < 1.0 ? airLight(false) * lit : vec4(0.0);
    color = mix(sky, haze + color * (1.0 - haze.a), cover);
  #else
    color *= cover;
  #endif

  // The depth of the chord's middle hides all that is behind the Earth, and fights nothing that lies on it.
  float along = rayMiddle;
  #ifdef EXACT_DEPTH
    along = toGround() * 1.002;
  #endif
  #ifdef PICK
    if (cover < 0.5) discard;
    color = vec4(1.0);
  #endif
  finish(color, 0, cover >= 0.5 ? along * rayDepthScale : 1e10);
}`,
};

/** The bare ellipsoid with its basemap and air, ray-cast in one draw: exact from a metre to beyond the Moon. */
export class GlobeLayer implements Layer {
  readonly rank = Rank.basemap;
  color: Rgba = [0, 0, 0, 1];
  /** The whole Earth, from 180° W at the left, over `color`. */
  basemap?: Texture;
  atmosphere = true;
  daylight = false;
  readonly #batch = new Batch(GLOBE_SHADER);

  onRemove(): void {
    this.basemap?.dispose();
  }

  onDraw(pass: RenderPass): void {
    if (pass.phase !== 'globe') return;
    const ground = pass.draping || !pass.view.terrain;
    const sky = this.atmosphere && !pass.draping && !pass.picking;
    if (!ground && !sky) return;
    const basemap = ground && !pass.picking ? this.basemap : undefined;
    const variant = `${ground ? '' : 'NO_GROUND'} ${basemap ? 'BASEMAP' : ''} ${sky ? 'SKY' : ''}`;
    const uBounds = earthBounds(pass.frustum);
    const uniforms = { uBounds, uColor: this.color, uBasemap: basemap, uDaylight: this.daylight };
    pass.draw(this.#batch, { variant, uniforms, count: 6 });
  }
}

/** The part of the picture where the Earth and its air can be, as `RAY_VERTEX` takes it. */
export function earthBounds({ eye, right, up, forward, perspective, pixelSize, width, height }: Frustum): number[] {
  const radius = EQUATORIAL_RADIUS * 1.07;
  const depth = -dot(eye, forward);
  if (!perspective || depth <= radius * 1.2) return [-1, -1, 1, 1];
  // A tangent to a sphere, in one axis of the picture, and two pixels beyond.
  const edge = (axis: number[], pixels: number, side: number): number => {
    const aside = -dot(eye, axis);
    const reach = radius * Math.sqrt(aside * aside + depth * depth - radius * radius);
    const slope = (aside * depth + side * reach) / (depth * depth - radius * radius);
    return clamp(((slope / pixelSize + 2 * side) * 2) / pixels, -1, 1);
  };
  return [edge(right, width, -1), edge(up, height, -1), edge(right, width, 1), edge(up, height, 1)];
}
