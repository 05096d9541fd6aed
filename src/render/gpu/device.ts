import { WebGLRenderer } from 'three';
import { SceneError } from '../../core/scene-error.js';

let generations = 0;

/** A WebGLRenderer and what its GPU can do. Views share one, or two if they differ in antialiasing. */
export class Device {
  readonly canvas: HTMLCanvasElement = document.createElement('canvas');
  readonly renderer: WebGLRenderer;
  /** For the few things that three.js has no way to do. */
  readonly gl: WebGL2RenderingContext;
  /** Unique to this context, and new after each loss. What was written under another number must be written again. */
  generation = ++generations;
  maxTextureSize = 0;
  maxPointSize = 0;
  /** The longest side of a picture, in device pixels. */
  maxSide = 0;
  /** The largest area of a picture. No browser states it, so it is learnt when a canvas gets less than it asked for. */
  maxPixels = Infinity;
  /** Whether the browser can compile a shader while the page goes on. */
  compilesInParallel = false;

  constructor(antialias: boolean, onLost: () => void, onRestored: () => void) {
    // Given no context, three.js would log its own error beside ours.
    const gl = this.canvas.getContext('webgl2', { antialias, stencil: true, powerPreference: 'high-performance' });
    if (!gl) throw new SceneError('webgl-unavailable', 'this browser does not provide WebGL2');
    this.gl = gl;
    this.renderer = new WebGLRenderer({ canvas: this.canvas, context: gl, logarithmicDepthBuffer: true });
    this.renderer.info.autoReset = false;
    this.#configure();
    this.canvas.addEventListener('webglcontextlost', onLost);
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.generation = ++generations;
      this.#configure();
      onRestored();
    });
  }

  get lost(): boolean {
    // three.js hears of a loss only by its event, which comes later.
    return this.gl.isContextLost();
  }

  /** A running total. */
  get drawCalls(): number {
    return this.renderer.info.render.calls;
  }

  /** Sizes the canvas. False if the browser gave less, and then `maxPixels` says how much. */
  resize(width: number, height: number): boolean {
    const { canvas, gl } = this;
    if (canvas.width === width && canvas.height === height) return true;
    this.renderer.setSize(width, height, false);
    // three.js reports the size that was asked for, not the drawing buffer's.
    const { drawingBufferWidth, drawingBufferHeight } = gl;
    if (this.lost || (drawingBufferWidth >= width && drawingBufferHeight >= height)) return true;
    const share = Math.min(drawingBufferWidth / width, drawingBufferHeight / height);
    this.maxPixels = Math.min(this.maxPixels, Math.max(1, width * height * share * share));
    this.renderer.setSize(1, 1, false);
    return false;
  }

  #configure(): void {
    const { gl } = this;
    const { capabilities, extensions } = this.renderer;
    this.maxTextureSize = capabilities.maxTextureSize;
    this.compilesInParallel = extensions.has('KHR_parallel_shader_compile');
    // three.js does not read these three limits.
    this.maxPointSize = (gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE) as Float32Array)[1];
    const viewport = gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array;
    this.maxSide = Math.min(this.maxTextureSize, gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number, ...viewport);
    // Metal and Direct3D take a flat varying from a triangle's first vertex, and rebuild an index buffer in each draw
    // to mimic WebGL's last. Ours are equal at all three. three.js has no such setting.
    const provoking = gl.getExtension('WEBGL_provoking_vertex') as ProvokingVertex | null;
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }
}

interface ProvokingVertex {
  readonly FIRST_VERTEX_CONVENTION_WEBGL: number;
  provokingVertexWEBGL(convention: number): void;
}
