import { SceneError } from '../../core/scene-error.js';
import type { Device } from './device.js';
import type { Texture } from './resource.js';

export type UniformValue = number | boolean | Float32List | Int32Array | Texture;
export type Uniforms = Record<string, UniformValue | undefined>;
type Setter = (value: UniformValue) => void;

/** A linked pair of shaders, whose uniforms are set by name. */
export class Program {
  readonly handle: WebGLProgram;
  /** The names of its textures. */
  readonly samplers: string[] = [];
  /** False until it is first made current for a draw. */
  used = false;
  readonly #setters = new Map<string, Setter>();

  constructor(device: Device, vertex: string, fragment: string) {
    const { gl } = device;
    const program = (this.handle = gl.createProgram());
    const shaders = [vertex, fragment].map((source, i) => {
      const shader = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return shader;
    });
    gl.linkProgram(program);
    const linked = gl.getProgramParameter(program, gl.LINK_STATUS) as boolean;
    const log = linked
      ? ''
      : shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(program);
    for (const shader of shaders) gl.deleteShader(shader);
    if (!linked) {
      gl.deleteProgram(program);
      throw new SceneError('render-failed', `a shader did not compile: ${log}`);
    }

    gl.useProgram(program);
    for (let i = (gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number) - 1; i >= 0; i--) {
      const { name, type } = gl.getActiveUniform(program, i)!;
      const location = gl.getUniformLocation(program, name);
      const setter = valueSetter(gl, location, type) ?? textureSetter(device, location, this.samplers.push(name) - 1);
      this.#setters.set(name.replace('[0]', ''), setter);
    }
  }

  /** Sets a uniform of the program in use. One that the compiler dropped is ignored. */
  set(name: string, value: UniformValue | undefined): void {
    if (value !== undefined) this.#setters.get(name)?.(value);
  }

  setAll(uniforms: Uniforms): void {
    for (const name in uniforms) this.set(name, uniforms[name]);
  }
}

function valueSetter(gl: WebGL2RenderingContext, at: WebGLUniformLocation | null, type: number): Setter | undefined {
  const setters: Record<number, Setter> = {
    [gl.FLOAT]: (value) =>
      typeof value === 'object' ? gl.uniform1fv(at, value as Float32List) : gl.uniform1f(at, +value),
    [gl.INT]: (value) =>
      typeof value === 'object' ? gl.uniform1iv(at, value as Int32Array) : gl.uniform1i(at, +value),
    [gl.BOOL]: (value) => gl.uniform1i(at, +value),
    [gl.FLOAT_VEC2]: (value) => gl.uniform2fv(at, value as Float32List),
    [gl.FLOAT_VEC3]: (value) => gl.uniform3fv(at, value as Float32List),
    [gl.FLOAT_VEC4]: (value) => gl.uniform4fv(at, value as Float32List),
    [gl.INT_VEC2]: (value) => gl.uniform2iv(at, value as Int32Array),
    [gl.INT_VEC3]: (value) => gl.uniform3iv(at, value as Int32Array),
    [gl.INT_VEC4]: (value) => gl.uniform4iv(at, value as Int32Array),
    [gl.FLOAT_MAT2]: (value) => gl.uniformMatrix2fv(at, false, value as Float32List),
    [gl.FLOAT_MAT3]: (value) => gl.uniformMatrix3fv(at, false, value as Float32List),
    [gl.FLOAT_MAT4]: (value) => gl.uniformMatrix4fv(at, false, value as Float32List),
  };
  return setters[type];
}

function textureSetter(device: Device, at: WebGLUniformLocation | null, unit: number): Setter {
  const { gl } = device;
  gl.uniform1i(at, unit);
  return (texture) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    (texture as Texture).bind(device);
  };
}
