import type { Vec3 } from '../../core/ellipsoid.js';
import type { ImageTexture } from '../gl/image-texture.js';
import { VertexArray } from '../gl/vertex-array.js';

/** Triangles that can be drawn together. */
export interface Surface {
  positions: number[];
  normals: number[];
  uvs: number[];
  colors: number[];
  indices: number[];
  texture?: ImageTexture;
  /** `mask` cuts out what the texture leaves clear. */
  alpha: 'opaque' | 'mask' | 'blend';
}

/** A solid or a model, in a symbol's frame: x right, y forward, z up. */
export class Body {
  readonly parts: { vertices: VertexArray; texture?: ImageTexture; alpha: Surface['alpha'] }[];
  readonly min: Vec3 = [Infinity, Infinity, Infinity];
  readonly max: Vec3 = [-Infinity, -Infinity, -Infinity];

  /** A `convex` body winds its triangles outward, so its far side can be skipped. */
  constructor(
    surfaces: readonly Surface[],
    readonly convex = false,
  ) {
    this.parts = surfaces.map(({ positions, normals, uvs, colors, indices, texture, alpha }) => {
      positions.forEach((value, i) => {
        this.min[i % 3] = Math.min(this.min[i % 3], value);
        this.max[i % 3] = Math.max(this.max[i % 3], value);
      });
      const attributes = [positions, normals, uvs, colors].map((values, i) => ({
        data: new Float32Array(values),
        size: [3, 3, 2, 4][i],
      }));
      return { vertices: new VertexArray(attributes, new Uint32Array(indices)), texture, alpha };
    });
  }

  dispose(): void {
    for (const { vertices, texture } of this.parts) {
      vertices.dispose();
      texture?.dispose();
    }
  }
}
