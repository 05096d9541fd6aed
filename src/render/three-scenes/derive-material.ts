import { GLSL3, Material, type IUniform } from 'three';
import { FINISH } from '../gpu/prelude.js';
import { defineAll, type Uniforms } from '../gpu/shader.js';

/** How to make one of three.js's shaders end as ours do. */
export interface Derivation {
  /** With the defines, it must identify the GLSL below. */
  name: string;
  defines: string;
  vertex(source: string): string;
  fragment(source: string): string;
  /** The fragment shader's `main`. It calls `shade`, which is three.js's, and passes `shaded` on to `finish`. */
  main: string;
  uniforms: Record<string, IUniform>;
}

/** The present pass's uniforms, in three.js's form. */
const shared: Record<string, IUniform & { needsUpdate?: boolean }> = {};

export function shareUniforms(uniforms: Uniforms): void {
  for (const [name, value] of Object.entries(uniforms)) {
    Object.assign((shared[name] ??= { value }), { value, needsUpdate: value !== undefined });
  }
}

/** Gives a shader's `main` another name, so that ours can follow it. Firefox needs `main` to come last. */
export function renameMain(source: string, name: string): string {
  return `#define main ${name}\n${source}\n#undef main\n`;
}

/**
 * A material that follows another in all but the end of its shaders, and the `settings` given. It inherits instead of
 * copying, so later changes to the source show in it, and the source is never touched.
 */
export function deriveMaterial(source: Material, derivation: Derivation, settings: Partial<Material>): Material {
  const { name, defines, main, uniforms } = derivation;
  const own = {
    ...settings,
    // three.js sends a material's uniforms again only when the id changes.
    id: (new Material() as Material & { id: number }).id,
    _listeners: undefined,
    glslVersion: GLSL3,
    forceSinglePass: true,
    transmission: 0,
    customProgramCacheKey: () => `${name} ${defines} ${source.customProgramCacheKey()}`,
    onBeforeCompile(...[shader, renderer]: Parameters<Material['onBeforeCompile']>): void {
      source.onBeforeCompile(shader, renderer);
      const head = defineAll(defines);
      shader.uniforms = { ...shared, ...shader.uniforms, ...uniforms };
      shader.vertexShader = head + derivation.vertex(shader.vertexShader);
      const shade = renameMain(derivation.fragment(shader.fragmentShader), 'shade');
      shader.fragmentShader = `${head}${FINISH}vec4 shaded;\n#define gl_FragColor shaded\n${shade}${main}`;
    },
  };
  return Object.create(source, Object.getOwnPropertyDescriptors(own)) as Material;
}
