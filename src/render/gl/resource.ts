import type { Device } from './device.js';

/**
 * Something on the GPU that is made on first use from data kept on the CPU, and made again after `dispose`,
 * a lost context or a move to another device.
 */
export abstract class Resource<Handle> {
  #handle?: Handle;
  #device?: Device;
  #generation = 0;

  protected abstract create(device: Device): Handle;
  protected abstract destroy(gl: WebGL2RenderingContext, handle: Handle): void;

  handle(device: Device): Handle {
    if (this.#generation !== device.generation) {
      this.dispose();
      this.#handle = this.create(device);
      this.#device = device;
      this.#generation = device.generation;
    }
    return this.#handle!;
  }

  /** Frees the GPU's copy. */
  dispose(): void {
    if (this.#device?.generation === this.#generation) this.destroy(this.#device.gl, this.#handle!);
    this.#handle = this.#device = undefined;
    this.#generation = 0;
  }
}

/** Anything that can be the value of a sampler uniform. */
export interface Texture {
  /** Binds to the active texture unit, after any pending upload. */
  bind(device: Device): void;
}
