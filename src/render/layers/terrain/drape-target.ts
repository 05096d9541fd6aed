import { WebGLRenderTarget, type Texture } from 'three';
import type { Frustum } from '../../frame/frustum.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { idTarget } from '../../picking/id-target.js';

type Kind = 'colors' | 'multisampled' | 'ids';

/** Sizes are rounded up to this, so that a moving camera seldom needs a new texture. */
const GRAIN = 256;

/** A texture that the ground is drawn into. Each drape of a picture uses its lower left corner in turn. */
export class DrapeTarget {
  width = 0;
  height = 0;
  #kind?: Kind;
  #target?: WebGLRenderTarget;

  get texture(): Texture | undefined {
    return this.#target?.texture;
  }

  /** Makes room for the largest drape. Its size depends on nothing else, so that neither does the picture. */
  reserve(width: number, height: number, kind: Kind): void {
    [this.width, this.height] = [width, height].map((pixels) => Math.ceil(pixels / GRAIN) * GRAIN);
    if (kind !== this.#kind) this.dispose();
    this.#kind = kind;
    const samples = kind === 'multisampled' ? 4 : 0;
    this.#target ??= kind === 'ids' ? idTarget(false) : new WebGLRenderTarget(1, 1, { depthBuffer: false, samples });
  }

  /** Fills the corner with a part of the ground as `seen`, from `offset` in that picture on. False if it has none. */
  fill(pass: RenderPass, seen: Frustum, part: 'map' | 'data', offset: [number, number] = [0, 0]): boolean {
    const { bufferWidth: width, bufferHeight: height } = seen;
    const target = this.#target!;
    // The last drape's patches have yet to read it.
    pass.view.queue.flush();
    target.setSize(this.width, this.height);
    target.viewport.set(-offset[0], -offset[1], width, height);
    target.scissor.set(0, 0, width, height);
    target.scissorTest = true;
    return pass.into(target, () => pass.drawGround(seen, part, offset));
  }

  dispose(): void {
    this.#target?.dispose();
    this.#target = undefined;
  }
}
