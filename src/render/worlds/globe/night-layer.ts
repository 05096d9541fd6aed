import { Batch } from '../../frame/batch.js';
import type { Shader } from '../../gpu/shader.js';
import { Rank, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { earthBounds } from './globe-layer.js';
import { RAY_FRAGMENT, RAY_VERTEX } from './ray.js';

/** The shade at a place, by its upward normal. Dusk runs from sunset until the Sun is 9° down. */
export const NIGHT = /* glsl */ `
vec4 nightShade(vec3 normal) {
  return vec4(0.0, 0.012, 0.04, 1.0) * 0.78 * (1.0 - smoothstep(-0.156, 0.02, dot(normal, uSun)));
}
`;

/** The Sun moves 0.02° in this time. */
export const NIGHT_STEP_MS = 5000;

const SHADER: Shader = {
  name: 'night',
  vertex: RAY_VERTEX,
  fragment: /* glsl */ `
${RAY_FRAGMENT}
${NIGHT}
void main() {
  castRay();
  finish(nightShade(groundNormal()) * coverage(), 0, 1.0);
}`,
};

/** Shades the night side of the basemap and the tiles, but not the data above them. */
export class NightLayer implements Layer {
  readonly rank = Rank.night;
  readonly #batch = new Batch(SHADER);

  changesBetween(drawnTime: number, time: number): boolean {
    return Math.abs(time - drawnTime) > NIGHT_STEP_MS;
  }

  onDraw(pass: RenderPass): void {
    if (pass.phase !== 'ground' || pass.picking) return;
    pass.draw(this.#batch, { uniforms: { uBounds: earthBounds(pass.frustum) }, count: 6 });
  }
}
