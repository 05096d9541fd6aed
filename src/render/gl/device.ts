import { SceneError } from '../../core/scene-error.js';

let generations = 0;

/** A WebGL2 context and its canvas. Views share one, or two if they differ in antialiasing. */
export class Device {
  readonly canvas: HTMLCanvasElement = document.createElement('canvas');
  readonly gl: WebGL2RenderingContext;
  readonly maxTextureSize: number;
  /** Unique to this context, and new after each loss. A resource made under another number must be made again. */
  generation = ++generations;
  /** Running totals. Whoever draws or uploads without a Pass or a resource class adds to them. */
  drawCalls = 0;
  uploadedBytes = 0;

  constructor(antialias: boolean, onLost: () => void, onRestored: () => void) {
    const gl = this.canvas.getContext('webgl2', { antialias, stencil: true, powerPreference: 'high-performance' });
    if (!gl) throw new SceneError('webgl-unavailable', 'this browser does not provide WebGL2');
    this.gl = gl;
    this.maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
    this.canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault(); // or the browser never restores it
      onLost();
    });
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.generation = ++generations;
      onRestored();
    });
  }

  get lost(): boolean {
    return this.gl.isContextLost();
  }
}
