import { InstancedBufferGeometry, Uint16BufferAttribute } from 'three';
import { countedAttribute } from '../../../gpu/uploads.js';
import type { Draw } from '../../../frame/render-pass.js';
import { RIBBON_SEGMENTS } from './path-shader.js';

const QUAD = [0, 1, 2, 2, 1, 3];

/** A triangle strip of any length, which three.js has no primitive for. Each point of a path has two vertices. */
export class Ribbon {
  readonly #geometry = new InstancedBufferGeometry();

  draw(points: number): Pick<Draw, 'geometry' | 'count' | 'stride'> {
    const geometry = this.#geometry;
    if (!geometry.index) {
      const indices = new Uint16Array(RIBBON_SEGMENTS * 6).map((_, i) => Math.floor(i / 6) * 2 + QUAD[i % 6]);
      geometry.setIndex(countedAttribute(new Uint16BufferAttribute(indices, 1)));
    }
    geometry.instanceCount = Math.ceil((points - 1) / RIBBON_SEGMENTS);
    return { geometry, count: Math.min(points - 1, RIBBON_SEGMENTS), stride: 6 };
  }

  dispose(): void {
    this.#geometry.dispose();
  }
}
