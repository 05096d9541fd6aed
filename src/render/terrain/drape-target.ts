import type { Device } from '../gl/device.js';
import { Resource, type Texture } from '../gl/resource.js';

interface Handles {
  texture: WebGLTexture;
  /** The texture's, and then the multisampled one if there is one. */
  framebuffers: WebGLFramebuffer[];
  samples?: WebGLRenderbuffer;
}

type Kind = 'colors' | 'multisampled' | 'ids';

/** Sizes are rounded up to this, so that a moving camera seldom needs a new texture. */
const GRAIN = 256;

/** A texture that the ground is drawn into. Each drape of a picture uses its lower left corner in turn. */
export class DrapeTarget extends Resource<Handles> implements Texture {
  width = 0;
  height = 0;
  #kind: Kind = 'colors';

  /** Makes room for the largest drape. Its size depends on nothing else, so that neither does the picture. */
  reserve(width: number, height: number, kind: Kind): void {
    [width, height] = [width, height].map((pixels) => Math.ceil(pixels / GRAIN) * GRAIN);
    if (width !== this.width || height !== this.height || kind !== this.#kind) this.dispose();
    [this.width, this.height, this.#kind] = [width, height, kind];
  }

  /** Clears a corner, and has `draw` fill it. False if that drew nothing. */
  fill(device: Device, width: number, height: number, draw: () => void): boolean {
    const { gl, drawCalls } = device;
    const [resolved, multisampled] = this.handle(device).framebuffers;
    gl.bindFramebuffer(gl.FRAMEBUFFER, multisampled ?? resolved);
    gl.viewport(0, 0, width, height);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, width, height);
    if (this.#kind === 'ids') gl.clearBufferuiv(gl.COLOR, 0, [0, 0, 0, 0]);
    else gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
    gl.disable(gl.SCISSOR_TEST);
    draw();
    if (device.drawCalls === drawCalls) return false;
    if (multisampled) {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    }
    return true;
  }

  bind(device: Device): void {
    // Making it would unbind the framebuffer in use, so it is bound only once it has been filled.
    device.gl.bindTexture(device.gl.TEXTURE_2D, this.handle(device).texture);
  }

  protected create({ gl }: Device): Handles {
    const { width, height } = this;
    const isIds = this.#kind === 'ids';
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, isIds ? gl.RGBA32UI : gl.RGBA8, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, isIds ? gl.NEAREST : gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, isIds ? gl.NEAREST : gl.LINEAR);
    gl.bindTexture(gl.TEXTURE_2D, null);
    const framebuffers = [gl.createFramebuffer()];
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffers[0]);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    if (this.#kind !== 'multisampled') return { texture, framebuffers };

    const samples = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, samples);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, width, height);
    framebuffers.push(gl.createFramebuffer());
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffers[1]);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, samples);
    return { texture, framebuffers, samples };
  }

  protected destroy(gl: WebGL2RenderingContext, { texture, framebuffers, samples }: Handles): void {
    for (const framebuffer of framebuffers) gl.deleteFramebuffer(framebuffer);
    gl.deleteRenderbuffer(samples ?? null);
    gl.deleteTexture(texture);
  }
}
