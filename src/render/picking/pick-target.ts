import { clamp } from '../../core/angles.js';
import type { Device } from '../gl/device.js';
import { Resource } from '../gl/resource.js';

/** One slow pick, such as the one that builds the shaders, must not hold up the next for long. */
const MAX_FIRST_WAIT_MS = 50;

interface Handles {
  framebuffer: WebGLFramebuffer;
  renderbuffers: WebGLRenderbuffer[];
}

/** A small square framebuffer of ids and depths, read without stalling the page. */
export class PickTarget extends Resource<Handles> {
  #lastMs = 0;

  constructor(readonly size: number) {
    super();
  }

  /** Binds and clears it. */
  begin(device: Device): void {
    const { gl } = device;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.handle(device).framebuffer);
    gl.depthMask(true);
    gl.clearBufferuiv(gl.COLOR, 0, [0, 0, 0, 0]);
    gl.clearBufferfi(gl.DEPTH_STENCIL, 0, 1, 0);
  }

  /** Four numbers for each pixel, from the lower left. All are zero if the context is lost meanwhile. */
  async read(device: Device): Promise<Uint32Array> {
    const { gl, generation } = device;
    const pixels = new Uint32Array(this.size * this.size * 4);
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, pixels.byteLength, gl.STREAM_READ);
    gl.readPixels(0, 0, this.size, this.size, gl.RGBA_INTEGER, gl.UNSIGNED_INT, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    const alive = (): boolean => !device.lost && device.generation === generation;
    // Each look at the fence costs the page time, so the first comes shortly before the last pick was done.
    const began = performance.now();
    let wait = clamp(this.#lastMs * 0.9, 2, MAX_FIRST_WAIT_MS);
    do {
      await new Promise((resolve) => setTimeout(resolve, wait));
      wait = clamp((performance.now() - began) / 3, 2, 32);
    } while (alive() && gl.clientWaitSync(fence!, 0, 0) === gl.TIMEOUT_EXPIRED);
    this.#lastMs = performance.now() - began;
    if (!alive()) return pixels;
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pixels);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.deleteBuffer(buffer);
    gl.deleteSync(fence);
    return pixels;
  }

  protected create({ gl }: Device): Handles {
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    const attachments = [
      [gl.COLOR_ATTACHMENT0, gl.RGBA32UI],
      [gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8],
    ];
    const renderbuffers = attachments.map(([attachment, format]) => {
      const renderbuffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorage(gl.RENDERBUFFER, format, this.size, this.size);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
      return renderbuffer;
    });
    return { framebuffer, renderbuffers };
  }

  protected destroy(gl: WebGL2RenderingContext, { framebuffer, renderbuffers }: Handles): void {
    gl.deleteFramebuffer(framebuffer);
    for (const renderbuffer of renderbuffers) gl.deleteRenderbuffer(renderbuffer);
  }
}
