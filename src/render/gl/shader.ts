import type { World } from '../world.js';
import type { Device } from './device.js';
import { COMMON, FRAGMENT, VERTEX } from './prelude.js';
import { Program } from './program.js';

/** GLSL for one kind of thing, without a version line. The prelude and the world's functions come before it. */
export interface Shader {
  readonly vertex: string;
  readonly fragment: string;
  /** Names to `#define`, separated by spaces. */
  readonly defines?: string;
}

const caches = new WeakMap<Device, { generation: number; programs: Map<Shader, Map<string, Program | Error>> }>();

function compile(device: Device, shader: Shader, world: World, defines: string): Program | Error {
  const names = defines.split(' ').filter(Boolean);
  const head = `#version 300 es\n${names.map((name) => `#define ${name}\n`).join('')}${COMMON}\n${world.glsl}\n`;
  try {
    return new Program(device, `${head}${VERTEX}\n${shader.vertex}`, `${head}${FRAGMENT}\n${shader.fragment}`);
  } catch (error) {
    return error as Error; // kept, so that a bad shader is not compiled in every frame
  }
}

/** The program for a shader with some more names defined. It is kept for as long as the context lives. */
export function programFor(device: Device, shader: Shader, world: World, variant: string): Program {
  let cache = caches.get(device);
  if (cache?.generation !== device.generation) {
    caches.set(device, (cache = { generation: device.generation, programs: new Map() }));
  }
  let variants = cache.programs.get(shader);
  if (!variants) cache.programs.set(shader, (variants = new Map()));
  const key = `${world.defines} ${variant}`;
  let program = variants.get(key);
  if (!program) variants.set(key, (program = compile(device, shader, world, `${key} ${shader.defines ?? ''}`)));
  if (program instanceof Error) throw program;
  return program;
}
