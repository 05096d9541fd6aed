import type { Frustum } from '../frustum.js';
import type { Uniforms } from '../gl/program.js';
import { RowTable } from '../gl/row-table.js';
import type { Shader } from '../gl/shader.js';
import type { Hit } from '../layer.js';
import type { Pass } from '../pass.js';
import { HALO_COPIES } from './body-shader.js';
import type { Body } from './body.js';

/** A list of ids in a texture, of which only the changes are uploaded. */
class IdList extends RowTable {
  count = 0;

  push(id: number): void {
    const at = this.count++;
    this.reserve((at >> 2) + 1);
    if (this.data[at] === id) return;
    this.data[at] = id;
    this.touch(at >> 2);
  }
}

/** Whether an instance is worth its vertices: in its range of distances, in the picture, and not too small to see. */
export function isWorthDrawing(
  frustum: Frustum,
  place: ArrayLike<number>,
  reach: number,
  minPixels: number,
  { near, far }: { near: number; far: number },
): boolean {
  const { eye, perspective, pixelSize } = frustum;
  const distance = perspective ? Math.hypot(place[0] - eye[0], place[1] - eye[1], place[2] - eye[2]) : pixelSize * 724;
  const pixel = perspective ? pixelSize * distance : pixelSize;
  const radius = Math.max(reach, 2 * minPixels * pixel);
  // A map repeats, so it cannot be culled by one frustum.
  return (
    distance >= near &&
    distance < far &&
    radius > 0.2 * pixel &&
    (!perspective || frustum.sees(place[0], place[1], place[2], radius))
  );
}

/** The instances of one body that are in the present picture. They take one draw for each of its parts. */
export class Instances {
  /** Absent until a model has loaded. */
  body?: Body;
  readonly #opaque = new IdList(1);
  readonly #translucent = new IdList(1);
  readonly #selected = new IdList(1);

  clear(): void {
    this.#opaque.count = this.#translucent.count = this.#selected.count = 0;
  }

  add(id: number, translucent: boolean, selected: boolean): void {
    (translucent ? this.#translucent : this.#opaque).push(id);
    if (selected) this.#selected.push(id);
  }

  draw(pass: Pass, shader: Shader, uniforms: Uniforms, resolve: (id: number) => Hit | undefined): void {
    const { gl, phase } = pass;
    const { body } = this;
    const { flat } = pass.view.world;
    // On a map, bodies lie over lines and fills, and keep a depth of their own.
    if (!body || (flat ? phase !== 'markers' : phase !== 'opaque' && phase !== 'translucent')) return;
    if (flat) {
      gl.enable(gl.DEPTH_TEST);
      gl.depthMask(true);
      gl.clear(gl.DEPTH_BUFFER_BIT);
    }
    if (body.convex) gl.enable(gl.CULL_FACE);
    const draw = (list: IdList, part: Body['parts'][number], halo = false): void => {
      if (!list.count) return;
      const variant = halo ? 'HALO' : part.texture ? (part.alpha === 'mask' ? 'TEXTURED MASKED' : 'TEXTURED') : '';
      pass.use(shader, { ...uniforms, uInstances: list, uTexture: part.texture }, variant, resolve);
      pass.draw(gl.TRIANGLES, 0, part.vertices.count, part.vertices, list.count * (halo ? HALO_COPIES : 1));
    };
    for (const part of body.parts) {
      if (phase !== 'translucent' && !pass.picking) draw(this.#selected, part, true);
      if (flat || (phase === 'translucent') === (part.alpha === 'blend')) draw(this.#opaque, part);
      if (phase !== 'opaque') draw(this.#translucent, part);
    }
    gl.disable(gl.CULL_FACE);
    pass.enter(phase);
  }

  dispose(): void {
    for (const resource of [this.body, this.#opaque, this.#translucent, this.#selected]) resource?.dispose();
  }
}
