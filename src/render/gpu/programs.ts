import type { Camera, IUniform, Material, Object3D, RawShaderMaterial, Scene } from 'three';
import { SceneError } from '../../core/scene-error.js';
import type { Device } from './device.js';

/** What we read of a three.js WebGLProgram. */
interface Program {
  isReady(): boolean;
  getUniforms(): { seq: { id: string }[] };
  diagnostics?: { runnable: boolean; programLog: string; vertexShader: Log; fragmentShader: Log };
}

interface Log {
  log: string;
}

const POLL_MS = 10;

function programOf({ renderer }: Device, material: Material): Program | undefined {
  return (renderer.properties.get(material) as { currentProgram?: Program }).currentProgram;
}

/**
 * Starts to compile one of an object's materials. While the browser is at it, this gives a promise of the end.
 * It is `compileAsync`, but it also tells at once that there is nothing to wait for, and outlasts a lost context.
 */
export function compile(
  device: Device,
  object: Object3D,
  material: Material,
  camera: Camera,
  scene?: Scene,
): Promise<void> | undefined {
  if (!programOf(device, material)) device.renderer.compile(object, camera, scene);
  const isDone = (): boolean => programOf(device, material)?.isReady() !== false || device.lost;
  if (isDone()) return undefined;
  return new Promise((resolve) => {
    const poll = (): unknown => (isDone() ? resolve() : setTimeout(poll, POLL_MS));
    poll();
  });
}

/** A material's uniform, by its name in the shader. One that is not to be sent has `needsUpdate` false. */
export interface ActiveUniform extends IUniform<unknown> {
  readonly name: string;
  needsUpdate?: boolean;
}

const active = new WeakMap<Program, readonly ActiveUniform[]>();

/** The uniforms that a compiled material reads, so that no other is uploaded. It waits for the compiler if need be. */
export function activeUniforms(device: Device, material: RawShaderMaterial): readonly ActiveUniform[] {
  const program = programOf(device, material)!;
  if (active.has(program)) return active.get(program)!;
  const { seq } = program.getUniforms();
  if (program.diagnostics?.runnable === false) throw compileError(program.diagnostics);
  const uniforms = material.uniforms as Record<string, ActiveUniform>;
  const list = seq.map(({ id }) => (uniforms[id] ??= { name: id, value: null, needsUpdate: false }));
  active.set(program, list);
  return list;
}

function compileError(diagnostics: Required<Program>['diagnostics']): SceneError {
  const log = diagnostics.vertexShader.log + diagnostics.fragmentShader.log || diagnostics.programLog;
  return new SceneError('render-failed', `a shader did not compile: ${log}`);
}
