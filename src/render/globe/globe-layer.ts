import { EQUATORIAL_RADIUS } from '../../core/ellipsoid.js';
import type { Rgba } from '../color.js';
import type { ImageTexture } from '../gl/image-texture.js';
import type { Shader } from '../gl/shader.js';
import { Rank, type Layer } from '../layer.js';
import type { Pass } from '../pass.js';
import { AIR } from './air.js';
import { RAY_FRAGMENT, RAY_VERTEX } from './ray.js';

const GLOBE: Shader = {
  vertex: RAY_VERTEX,
  fragment: /* glsl */ `
${RAY_FRAGMENT}
${AIR}
uniform vec4 uColor;
uniform sampler2D uBasemap;
uniform bool uDaylight;

void main() {
  Ray ray = castRay();
  #ifdef NO_GROUND
    float cover = 0.0;
  #else
    float cover = coverage(ray);
  #endif
  vec4 color = premultiply(uColor);

  #ifdef BASEMAP
    vec3 normal = groundNormal(ray);
    vec2 uv = vec2(0.5 + atan(normal.y, normal.x) / (2.0 * PI), 0.5 - atan(normal.z, length(normal.xy)) / PI);
    // Across 180° u jumps by one, which must not count as a footprint.
    vec4 slope = vec4(dFdx(uv), dFdy(uv));
    slope.xz = (slope.xz - round(slope.xz)) * length(normal.xy);
    vec4 map = textureGrad(uBasemap, uv, slope.xy * 0.7, slope.zw * 0.7);
    color = map + color * (1.0 - map.a);
  #endif

  #ifdef SKY
    vec3 lowest = normalize(ray.origin + ray.direction * max(0.0, cover > 0.5 ? toGround(ray) : ray.middle));
    float lit = uDaylight ? mix(0.06, 1.0, smoothstep(-0.2, 0.15, dot(lowest, uSun))) : 1.0;
    vec4 haze = cover > 0.0 ? airLight(ray, true) * lit : vec4(0.0);
    vec4 sky = cover < 1.0 ? airLight(ray, false) * lit : vec4(0.0);
    color = mix(sky, haze + color * (1.0 - haze.a), cover);
  #else
    color *= cover;
  #endif

  // The depth of the chord's middle hides all that is behind the Earth, and fights nothing that lies on it.
  float along = ray.middle;
  #ifdef EXACT_DEPTH
    along = toGround(ray) * 1.002;
  #endif
  #ifdef PICK
    if (cover < 0.5) discard;
    color = vec4(1.0);
  #endif
  finish(color, 0, cover >= 0.5 ? along * ray.depthScale : 1e10);
}`,
};

/** The bare ellipsoid with its basemap and air, ray-cast in one draw: exact from a metre to beyond the Moon. */
export class GlobeLayer implements Layer {
  readonly rank = Rank.basemap;
  color: Rgba = [0, 0, 0, 1];
  /** The whole Earth, from 180° W at the left, over `color`. */
  basemap?: ImageTexture;
  atmosphere = true;
  daylight = false;

  onAdd(): void {}

  onRemove(): void {
    this.basemap?.dispose();
  }

  onDraw(pass: Pass): void {
    if (pass.phase !== 'globe') return;
    const ground = pass.draping || !pass.view.terrain;
    const sky = this.atmosphere && !pass.draping && !pass.picking;
    if (!ground && !sky) return;
    const basemap = ground && !pass.picking ? this.basemap : undefined;
    const variant = `${ground ? '' : 'NO_GROUND'} ${basemap ? 'BASEMAP' : ''} ${sky ? 'SKY' : ''}`;
    pass.use(GLOBE, { uColor: this.color, uBasemap: basemap, uDaylight: this.daylight }, variant);
    drawOverEarth(pass);
  }
}

/** Writes the true depth of the ellipsoid, for three.js objects, which know nothing of the horizon. */
export function drawEarthDepth(pass: Pass): void {
  const { gl } = pass;
  gl.colorMask(false, false, false, false);
  gl.depthMask(true);
  pass.use(GLOBE, { uColor: [1, 1, 1, 1] }, 'EXACT_DEPTH');
  drawOverEarth(pass);
  gl.colorMask(true, true, true, true);
}

/** Draws the ray-casting triangle, over only that part of the picture where the Earth and its air can be. */
export function drawOverEarth(pass: Pass): void {
  const { gl, frustum, offset } = pass;
  const { eye, right, up, forward, pixelRatio } = frustum;
  const radius = EQUATORIAL_RADIUS * 1.07;
  const depth = -(eye[0] * forward[0] + eye[1] * forward[1] + eye[2] * forward[2]);
  if (frustum.perspective && depth > radius * 1.2) {
    // The tangents to a sphere, in each axis of the picture.
    const [[left, rightEdge], [bottom, top]] = [right, up].map((axis) => {
      const aside = -(eye[0] * axis[0] + eye[1] * axis[1] + eye[2] * axis[2]);
      const reach = radius * Math.sqrt(aside * aside + depth * depth - radius * radius);
      const scale = pixelRatio / frustum.pixelSize / (depth * depth - radius * radius);
      return [-reach, reach].map((side) => Math.max(-1e6, Math.min(1e6, (aside * depth + side) * scale)));
    });
    const x = Math.floor(left + frustum.bufferWidth / 2 - offset[0]) - 2;
    const y = Math.floor(bottom + frustum.bufferHeight / 2 - offset[1]) - 2;
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, y, Math.ceil(rightEdge - left) + 5, Math.ceil(top - bottom) + 5);
  }
  pass.draw(gl.TRIANGLES, 0, 3);
  gl.disable(gl.SCISSOR_TEST);
}
