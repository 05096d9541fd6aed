import { BufferGeometry, DoubleSide, FrontSide, Line, Mesh, NoBlending, Object3D, Points, Sphere } from 'three';
import type { RawShaderMaterial } from 'three';
import type { ActiveUniform } from '../gpu/programs.js';
import { PREMULTIPLIED, type Shader } from '../gpu/shader.js';
import type { World } from '../worlds/world.js';

const OBJECTS = { triangles: Mesh, points: Points, 'line-strip': Line };
export type Primitive = keyof typeof OBJECTS;

/** For shaders that pull their vertices from textures by `gl_VertexID`. */
const NO_ATTRIBUTES = new BufferGeometry();
/** three.js sorts by it, after `renderOrder`, which has already decided. */
const NO_BOUNDS = new Sphere();

export interface DrawState {
  depthTest: boolean;
  depthWrite: boolean;
  colorWrite: boolean;
  blend: boolean;
  /** Skips triangles that are clockwise on the screen. */
  cull: boolean;
}

/**
 * One draw of a batch: a Mesh, Points or Line. All batches of a shader share its material, so each draw puts its own
 * uniforms and state there just before its turn.
 */
export class DrawCall {
  readonly object: Object3D & { geometry: BufferGeometry; material: RawShaderMaterial };
  first = 0;
  count = 0;
  state!: DrawState;
  uniforms: readonly ActiveUniform[] = [];
  /** For each of the uniforms. */
  values: readonly unknown[] = [];
  /** Whether the draw before has the same material, in which case three.js must be told to look at it again. */
  repeatsMaterial = false;

  constructor(
    readonly primitive: Primitive,
    material: RawShaderMaterial,
  ) {
    this.object = Object.assign(new (OBJECTS[primitive] as typeof Mesh)(NO_ATTRIBUTES, material), {
      visible: false,
      frustumCulled: false,
      boundingSphere: NO_BOUNDS,
      onBeforeRender: () => this.#apply(),
    });
  }

  use(material: RawShaderMaterial, geometry = NO_ATTRIBUTES): void {
    this.object.material = material;
    this.object.geometry = geometry;
  }

  #apply(): void {
    const { material, geometry } = this.object;
    const { state, uniforms, values } = this;
    geometry.setDrawRange(this.first, this.count);
    material.depthTest = state.depthTest;
    material.depthWrite = state.depthWrite;
    material.colorWrite = state.colorWrite;
    material.blending = state.blend ? PREMULTIPLIED.blending : NoBlending;
    material.side = state.cull ? FrontSide : DoubleSide;
    material.uniformsNeedUpdate = this.repeatsMaterial;
    for (let i = 0; i < uniforms.length; i++) {
      uniforms[i].value = values[i];
      uniforms[i].needsUpdate = values[i] !== undefined;
    }
  }
}

/** What a batch was last drawn with, which serves while another variant of its shader is compiled. */
export interface LastDrawn {
  generation: number;
  world: World;
  variant: string;
  material: RawShaderMaterial;
  primitive: Primitive;
  stride: number;
}

/** Any number of things that one shader draws together. It is in its view's scene for as long as it is drawn. */
export class Batch extends Object3D {
  /** By the step of the picture. */
  readonly lastDrawn = new Map<string, LastDrawn>();
  readonly #spare: DrawCall[] = [];

  constructor(readonly shader: Shader) {
    super();
    this.name = shader.name;
  }

  /** A child to draw with. A batch needs several if it is drawn in several phases, or patch by patch. */
  take(primitive: Primitive, material: RawShaderMaterial): DrawCall {
    const index = this.#spare.findLastIndex((call) => call.primitive === primitive);
    if (index >= 0) return this.#spare.splice(index, 1)[0];
    const call = new DrawCall(primitive, material);
    this.add(call.object);
    return call;
  }

  give(call: DrawCall): void {
    call.object.visible = false;
    this.#spare.push(call);
  }
}
