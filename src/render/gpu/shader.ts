import { CustomBlending, GLSL3, OneFactor, RawShaderMaterial, type Material, type Texture } from 'three';
import type { World } from '../worlds/world.js';
import { COMMON, FINISH, FRAGMENT, VERTEX } from './prelude.js';
import type { LazyTexture } from './writable-texture.js';

/** GLSL for one kind of thing, without a version line. The prelude and the world's functions come before it. */
export interface Shader {
  readonly name: string;
  readonly vertex: string;
  readonly fragment: string;
}

export type UniformValue = number | boolean | Float32List | Int32Array | Texture | LazyTexture;
export type Uniforms = Record<string, UniformValue | undefined>;

/** Every shader of ours gives premultiplied colour. */
export const PREMULTIPLIED = { blending: CustomBlending, blendSrc: OneFactor } satisfies Partial<Material>;

/** Names separated by spaces, as lines of GLSL. */
export function defineAll(names: string): string {
  return names.replace(/\s*(\S+)\s*/g, '#define $1\n');
}

const materials = new Map<string, RawShaderMaterial>();

/** The material for a shader with some names defined. The page keeps it, so the next view compiles nothing. */
export function materialFor(shader: Shader, world: World, variant: string): RawShaderMaterial {
  const defines = `${world.defines} ${variant}`;
  const key = `${shader.name} ${defines}`;
  let material = materials.get(key);
  if (!material) {
    const head = `${defineAll(defines)}${COMMON}${world.glsl}\n`;
    material = new RawShaderMaterial({
      ...PREMULTIPLIED,
      name: shader.name,
      glslVersion: GLSL3,
      vertexShader: head + VERTEX + shader.vertex,
      fragmentShader: head + FINISH + FRAGMENT + shader.fragment,
    });
    materials.set(key, material);
  }
  return material;
}
