import type { BufferGeometry } from 'three';
import { decodeBase64 } from '../../../core/base64.js';
import { Batch } from '../../frame/batch.js';
import type { Shader } from '../../gpu/shader.js';
import { geometryOf } from '../../gpu/uploads.js';
import { Rank, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import stars from './stars.generated.js';

const SHADER: Shader = {
  name: 'stars',
  vertex: /* glsl */ `
// Right ascension, declination, magnitude and colour index, each from 0 to 1.
in vec4 aStar;
flat out vec4 vColor;

void main() {
  vec2 angles = (aStar.xy - 0.5) * vec2(2.0 * PI, PI);
  vec3 direction = inertialToEarth(vec3(cos(angles.y) * vec2(cos(angles.x), sin(angles.x)), sin(angles.y)));
  gl_Position = behindEarth(direction * 1e10) ? NOWHERE : toClip(direction * 1e10);
  float brightness = 1.0 - aStar.z;
  gl_PointSize = (2.0 + 2.6 * brightness * brightness) * uPixelRatio;
  // Dimmer than any data, so that a star is not taken for a satellite.
  vColor = vec4(mix(vec3(0.75, 0.85, 1.0), vec3(1.0, 0.82, 0.62), aStar.w), 0.2 + 0.75 * brightness);
}`,
  fragment: /* glsl */ `
flat in vec4 vColor;

void main() {
  finish(premultiply(vColor) * (1.0 - smoothstep(0.1, 0.55, length(gl_PointCoord - 0.5))), 0, 1e10);
}`,
};

/** The stars that the eye can see, in their places at the time of each picture. They never ask for one. */
export class StarLayer implements Layer {
  readonly rank = Rank.sky;
  readonly #batch = new Batch(SHADER);
  readonly #geometry: BufferGeometry;

  constructor() {
    const bytes = decodeBase64(stars);
    const data = new Float32Array((bytes.length / 6) * 4);
    for (let from = 0, to = 0; from < bytes.length; from += 6, to += 4) {
      const [a, b, c, d, magnitude, tint] = bytes.subarray(from, from + 6);
      data.set([(a * 256 + b) / 65_535, (c * 256 + d) / 65_535, magnitude / 255, tint / 255], to);
    }
    this.#geometry = geometryOf({ aStar: [data, 4] });
  }

  onRemove(): void {
    this.#geometry.dispose();
  }

  onDraw(pass: RenderPass): void {
    if (pass.phase !== 'globe' || pass.picking || pass.draping) return;
    const geometry = this.#geometry;
    pass.draw(this.#batch, { primitive: 'points', geometry, count: geometry.attributes.aStar.count });
  }
}
