import type { Device } from './device.js';
import { Resource } from './resource.js';

interface Handles {
  array: WebGLVertexArrayObject;
  buffers: WebGLBuffer[];
}

/** Fixed vertex data. The nth attribute is `layout(location = n)` in the shader. */
export class VertexArray extends Resource<Handles> {
  constructor(
    readonly attributes: readonly { data: Float32Array; size: number }[],
    readonly indices?: Uint16Array | Uint32Array,
  ) {
    super();
  }

  /** How many vertices a draw of all of it takes. */
  get count(): number {
    return this.indices?.length ?? this.attributes[0].data.length / this.attributes[0].size;
  }

  protected create(device: Device): Handles {
    const { gl } = device;
    const handles: Handles = { array: gl.createVertexArray(), buffers: [] };
    const fill = (target: number, data: ArrayBufferView): void => {
      const buffer = gl.createBuffer();
      handles.buffers.push(buffer);
      gl.bindBuffer(target, buffer);
      gl.bufferData(target, data, gl.STATIC_DRAW);
      device.uploadedBytes += data.byteLength;
    };
    gl.bindVertexArray(handles.array);
    this.attributes.forEach(({ data, size }, location) => {
      fill(gl.ARRAY_BUFFER, data);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
    });
    if (this.indices) fill(gl.ELEMENT_ARRAY_BUFFER, this.indices);
    return handles;
  }

  protected destroy(gl: WebGL2RenderingContext, { array, buffers }: Handles): void {
    gl.deleteVertexArray(array);
    for (const buffer of buffers) gl.deleteBuffer(buffer);
  }
}
