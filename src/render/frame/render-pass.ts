import type { BufferGeometry, Texture, WebGLRenderTarget } from 'three';
import { ecefToGeodetic } from '../../core/ellipsoid.js';
import type { Batch, DrawState, LastDrawn, Primitive } from './batch.js';
import type { Device } from '../gpu/device.js';
import { DEPTH_BIAS, frameUniforms } from './frame-uniforms.js';
import { activeUniforms, compile } from '../gpu/programs.js';
import { materialFor, type Uniforms } from '../gpu/shader.js';
import type { Frustum } from './frustum.js';
import { Rank, type Hit, type Layer } from '../layer.js';
import type { View } from '../view.js';

/**
 * The steps of a picture, in order. All blend premultiplied colour.
 * - `globe`: the sky and the bare Earth.
 * - `ground`: what lies on the ground, in layer order with no depth test. Terrain drapes it.
 * - `opaque`: tests and writes depth.
 * - `objects`: users' three.js objects.
 * - `translucent`, then `markers`: test depth but do not write it.
 * - `screen`: over everything.
 */
export const PHASES = ['globe', 'ground', 'opaque', 'objects', 'translucent', 'markers', 'screen'] as const;
export type Phase = (typeof PHASES)[number];

/** Says what an id in a pick stands for. */
export type Resolve = (id: number) => Hit | undefined;

/** The state of one pick, shared by all its draws. */
export interface Picking {
  /** What each draw's ids mean. A fragment's group is an index into this, plus one; 0 is the ground. */
  groups: { layer: Layer; resolve: Resolve }[];
  /** Pairs of group and id that are already found. */
  picked: Int32Array;
  pickedCount: number;
  /** The side of the square that is read, in device pixels from the pass's offset. */
  size: number;
  /** Shaders that were not ready, without which the ids are incomplete. */
  compiling: Promise<void>[];
  accepts(layer: Layer): boolean;
}

/** One draw of a batch. What it leaves out of the state is the phase's. */
export interface Draw extends Partial<DrawState> {
  /** Names to define in the shader, separated by spaces. */
  variant?: string;
  uniforms?: Uniforms;
  primitive?: Primitive;
  /** Without one, the shader pulls its vertices by `gl_VertexID`. */
  geometry?: BufferGeometry;
  /** The items to draw, each of `stride` vertices. The default is all of the geometry's indices. */
  first?: number;
  count?: number;
  stride?: number;
  /** Without it, what is drawn hides things from a pick but is not reported. */
  resolve?: Resolve;
}

/** Translucent objects that ours must be drawn both behind and before. */
export interface Veil {
  /** Of their nearest surfaces. */
  depth: Texture;
  draw(): void;
}

const ANY_Z_INDEX = 3e38;
/** Firefox silently drops a draw of over 30 million vertices. */
const MAX_VERTICES = 7_200_000;

/** One drawing of a view's layers, for the screen, a pick or a drape. Layers draw through it. */
export class RenderPass {
  phase: Phase = 'globe';
  /** True while the ground is drawn into a texture for the terrain. */
  draping = false;
  /** The eye's height above the ellipsoid. */
  readonly eyeHeight: number;
  /** What every shader may read. */
  readonly uniforms: Uniforms;
  /** Names that every shader defines now, each followed by a space. */
  defines: string;
  /** Set in the `objects` phase. */
  veil?: Veil;
  #layer!: Layer;

  constructor(
    readonly view: View,
    readonly device: Device,
    readonly frustum: Frustum,
    readonly picking?: Picking,
    /** Where the target's corner lies in the picture, in device pixels from the lower left. */
    readonly offset: readonly [number, number] = [0, 0],
  ) {
    this.eyeHeight = view.world.flat ? Infinity : ecefToGeodetic(...frustum.eye, [0, 0, 0])[2];
    this.uniforms = frameUniforms(view, frustum, this.eyeHeight, offset);
    this.uniforms.uPicked = picking?.picked;
    this.uniforms.uPickedCount = picking?.pickedCount;
    this.defines = picking ? 'PICK ' : '';
    this.limitZIndex();
  }

  /** Queues a draw. Its tables are uploaded now, and its uniforms must not change until the picture is done. */
  draw(batch: Batch, draw: Draw): void {
    const { geometry, first = 0, count = geometry?.index?.count ?? 0 } = draw;
    const drawn = count > 0 ? this.#compiled(batch, draw) : undefined;
    if (!drawn) return;
    const { material, primitive, stride } = drawn;
    if (this.picking) this.uniforms.uPickGroup = this.pickGroup(draw.resolve);
    const uniforms = activeUniforms(this.device, material);
    const values = uniforms.map(({ name }) => {
      const value = draw.uniforms?.[name] ?? this.uniforms[name];
      return typeof value === 'object' && 'upload' in value ? value.upload(this.device) : value;
    });
    const state = this.#stateFor(draw);
    const end = (first + count) * stride;
    const overlap = primitive === 'line-strip' ? 1 : 0;
    for (let from = first * stride; from < end; from += MAX_VERTICES) {
      const call = batch.take(primitive, material);
      call.use(material, geometry);
      call.state = state;
      call.uniforms = uniforms;
      call.values = values;
      call.first = from;
      call.count = Math.min(end - from, MAX_VERTICES + overlap);
      this.view.queue.add(batch, call);
    }
  }

  /** Starts to compile a shader while its data is still on the way. */
  precompile(batch: Batch, draw: Pick<Draw, 'variant' | 'primitive'>): void {
    if (!this.picking) this.#compiled(batch, draw);
  }

  /** Whether to go on without something whose shader is being compiled. If so, the pass is drawn again afterwards. */
  skips(compiling: Promise<void> | undefined): boolean {
    const { view, picking } = this;
    if (!compiling || (view.immediate && !picking)) return false;
    if (picking) picking.compiling.push(compiling);
    else void view.track(compiling.then(view.requestRender));
    return true;
  }

  /** The number by which a pick knows the ids that `resolve` explains. */
  pickGroup(resolve: Resolve | undefined): number {
    const { groups } = this.picking!;
    if (!resolve) return 0;
    return groups.at(-1)?.resolve === resolve ? groups.length : groups.push({ layer: this.#layer, resolve });
  }

  /** Shows only graphics with a z-index from `min` to `max`, both included, from the next draw on. */
  limitZIndex(min = -ANY_Z_INDEX, max = ANY_Z_INDEX): void {
    this.uniforms.uZIndexRange = [min, max];
  }

  /** Clears a target, and has `draw` fill it. False if that queued nothing. */
  into(target: WebGLRenderTarget, draw: () => void): boolean {
    const { queue } = this.view;
    const { queued } = queue;
    queue.into(this.device, target, draw);
    return queue.queued > queued;
  }

  /** Draws every phase of every layer. */
  drawAll(copies: readonly RenderPass[] = [this]): void {
    const { layers, terrain, world } = this.view;
    if (world.flat) {
      // With no depth, a layer must be whole, in every copy of the map, before the next begins.
      for (let index = 0; index < layers.length; index++) {
        for (const phase of PHASES) for (const copy of copies) copy.#drawPhases([phase], index, index + 1);
      }
      return;
    }
    this.#drawPhases(terrain ? ['globe'] : ['globe', 'ground']);
    if (terrain) {
      this.phase = 'opaque';
      this.uniforms.uLayerBias = 0;
      this.view.guard(undefined, () => terrain.draw(this));
    }
    this.#drawPhases(['opaque', 'objects']);
    if (this.veil) this.#drawRound(this.veil);
    else this.#drawPhases(['translucent', 'markers']);
    this.#drawPhases(['screen']);
  }

  /**
   * Draws the ground as `frustum` sees it: either the `map` (basemap, tiles and night), which terrain shades, or the
   * `data` that lie on it, which keep their colours.
   */
  drawGround(frustum: Frustum, part: 'map' | 'data', offset?: readonly [number, number]): void {
    const drape = new RenderPass(this.view, this.device, frustum, this.picking, offset);
    const split = this.view.layers.findLastIndex(({ rank }) => rank <= Rank.night) + 1;
    drape.draping = true;
    if (part === 'data') drape.#drawPhases(['ground'], split);
    else drape.#drawPhases(['globe', 'ground'], 0, split);
  }

  /** What is behind the veil, then the veil, then what is before it. */
  #drawRound(veil: Veil): void {
    this.defines = 'VEILED ';
    this.uniforms.uVeilDepth = veil.depth;
    for (const behind of [true, false]) {
      this.uniforms.uBehindVeil = behind;
      this.#drawPhases(['translucent', 'markers']);
      if (behind) veil.draw();
    }
    this.defines = '';
  }

  #drawPhases(phases: readonly Phase[], first = 0, end = this.view.layers.length): void {
    const { view } = this;
    for (const phase of phases) {
      for (let index = first; index < end; index++) {
        const layer = (this.#layer = view.layers[index]);
        if (layer.hidden || !layer.onDraw || this.picking?.accepts(layer) === false) continue;
        this.phase = phase;
        this.uniforms.uLayerBias = (index / view.layers.length) * DEPTH_BIAS;
        try {
          layer.onDraw(this);
        } catch (error) {
          view.fail(layer, error);
        }
      }
    }
  }

  /** The variant that is asked for or, until it is compiled, the last that was drawn here, so that nothing blinks. */
  #compiled(
    batch: Batch,
    { variant = '', primitive = 'triangles', stride = 1, geometry }: Draw,
  ): LastDrawn | undefined {
    const { view, device } = this;
    const { world } = view;
    const { generation } = device;
    const step = this.defines + this.phase;
    const before = batch.lastDrawn.get(step);
    const isUsable = before?.generation === generation && before.world === world && before.primitive === primitive;
    if (isUsable && before.variant === variant && before.stride === stride) return before;

    const material = materialFor(batch.shader, world, this.defines + variant);
    const call = batch.take(primitive, material);
    call.use(material, geometry);
    const compiling = compile(device, call.object, material, view.threeCamera);
    batch.give(call);
    if (this.skips(compiling)) return isUsable ? before : undefined;
    const drawn = { generation, world, variant, material, primitive, stride };
    batch.lastDrawn.set(step, drawn);
    return drawn;
  }

  #stateFor({ depthWrite, colorWrite = true, blend = true, cull = false }: Draw): DrawState {
    const { phase } = this;
    return {
      depthTest: !(this.view.world.flat || this.draping || phase === 'ground' || phase === 'screen'),
      depthWrite: depthWrite ?? (phase === 'globe' || phase === 'opaque'),
      colorWrite,
      blend: blend && !this.picking,
      cull,
    };
  }
}
