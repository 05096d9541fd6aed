import { EQUATORIAL_RADIUS, POLAR_RADIUS, ecefToGeodetic, type Vec3 } from '../core/ellipsoid.js';
import { siderealAngle, sunDirection } from '../core/frames.js';
import { prefersReducedMotion } from '../core/reduced-motion.js';
import type { Frustum } from './frustum.js';
import type { Device } from './gl/device.js';
import { timeHigh, timeLow } from './gl/prelude.js';
import type { Program, Uniforms } from './gl/program.js';
import { RowTable } from './gl/row-table.js';
import { programFor, type Shader } from './gl/shader.js';
import type { VertexArray } from './gl/vertex-array.js';
import { Rank, type Hit, type Layer } from './layer.js';
import type { View } from './view.js';

/**
 * The steps of a picture, in order. All blend premultiplied colour and cull nothing.
 * - `globe`: the sky and the bare Earth.
 * - `ground`: what lies on the ground, in layer order with no depth test. Terrain drapes it.
 * - `opaque`: tests and writes depth.
 * - `objects`: three.js's turn.
 * - `translucent`, then `markers`: test depth but do not write it.
 * - `screen`: over everything.
 */
export const PHASES = ['globe', 'ground', 'opaque', 'objects', 'translucent', 'markers', 'screen'] as const;
export type Phase = (typeof PHASES)[number];

/** The state of one pick, shared by all its draws. */
export interface Picking {
  /** What each draw's ids mean. A fragment's group is an index into this, plus one; 0 is the ground. */
  groups: { layer: Layer; resolve: (id: number) => Hit | undefined }[];
  /** Pairs of group and id that are already found. */
  picked: Int32Array;
  pickedCount: number;
  /** The side of the square that is read, in device pixels from the pass's offset. */
  size: number;
  accepts(layer: Layer): boolean;
}

/** The most that the order of layers, and then of things in a layer, may change a depth, as a share of it. */
const DEPTH_BIAS = 6e-4;
const ANY_Z_INDEX = 3e38;
const scratch: Vec3 = [0, 0, 0];

/** One drawing of a view's layers, for the screen, a pick or a drape. Layers draw through it. */
export class Pass {
  readonly gl: WebGL2RenderingContext;
  phase: Phase = 'globe';
  /** True while the ground is drawn into a texture for the terrain. */
  draping = false;
  /** The eye's height above the ellipsoid. */
  readonly eyeHeight: number;
  /** Set by `use`, for changing uniforms between draws. */
  program!: Program;
  readonly #frame = new Float32Array(40);
  #layer!: Layer;

  constructor(
    readonly view: View,
    readonly device: Device,
    readonly frustum: Frustum,
    readonly picking?: Picking,
    /** Where the framebuffer's corner lies in the picture, in device pixels from the lower left. */
    readonly offset: readonly [number, number] = [0, 0],
  ) {
    this.gl = device.gl;
    const { eye, right, up, forward, pixelSize, perspective } = frustum;
    const { time } = view;
    const frame = this.#frame;
    let scaledSquared = 0;
    this.eyeHeight = view.world.flat ? Infinity : ecefToGeodetic(eye[0], eye[1], eye[2], scratch)[2];
    sunDirection(time, scratch);
    for (let i = 0; i < 3; i++) {
      const scaled = eye[i] / (i < 2 ? EQUATORIAL_RADIUS : POLAR_RADIUS);
      scaledSquared += scaled * scaled;
      frame[i] = Math.round(eye[i] / 1024) * 1024;
      frame[4 + i] = eye[i] - frame[i];
      frame[8 + i] = scaled;
      frame[20 + i] = right[i];
      frame[24 + i] = up[i];
      frame[28 + i] = forward[i];
      frame[32 + i] = scratch[i];
    }
    const sidereal = siderealAngle(time);
    frame[3] = frustum.pixelRatio;
    frame[7] = prefersReducedMotion() ? 0 : (view.now / 1000) % 3600; // an hour, so that floats keep the milliseconds
    frame[11] = scaledSquared - 1;
    frame[12] = frustum.bufferWidth;
    frame[13] = frustum.bufferHeight;
    frame.set(offset, 14);
    frame[16] = timeHigh(time);
    frame[17] = timeLow(time);
    frame[18] = Math.sin(sidereal);
    frame[19] = Math.cos(sidereal);
    frame[23] = pixelSize;
    frame[27] = DEPTH_BIAS / view.layers.length;
    frame[31] = perspective ? 1 : 0;
    frame[38] = pixelSize * (perspective ? Math.max(1, this.eyeHeight) : 1);
    frame[39] = view.terrain ? 1 : 0;
    this.limitZIndex();
  }

  /**
   * Makes a shader current. `variant` is more names to define. In a pick, `resolve` says what an id stands for;
   * without it, what is drawn hides things but is not reported.
   */
  use(shader: Shader, uniforms: Uniforms, variant = '', resolve?: (id: number) => Hit | undefined): void {
    const { picking, view } = this;
    const program = (this.program = programFor(this.device, shader, view.world, picking ? `PICK ${variant}` : variant));
    this.gl.useProgram(program.handle);
    program.used = true;
    program.set('uViewProjection', this.frustum.viewProjection);
    program.set('uFrame', this.#frame);
    if (view.world.uniforms) program.setAll(view.world.uniforms);
    program.setAll(uniforms);
    if (!picking) return;
    program.set('uPickGroup', resolve ? picking.groups.push({ layer: this.#layer, resolve }) : 0);
    program.set('uPicked', picking.picked);
    program.set('uPickedCount', picking.pickedCount);
  }

  /**
   * Drivers finish building a program at its first draw, which takes about 100 ms without a GPU. This lets that happen
   * while the data is still on its way. The shader must draw nothing from tables of zeros.
   */
  warmUp(shader: Shader, variant: string, mode: number): void {
    if (this.picking || programFor(this.device, shader, this.view.world, variant).used) return;
    const blank = new RowTable(1);
    this.use(shader, {}, variant);
    for (const name of this.program.samplers) this.program.set(name, blank);
    this.gl.bindVertexArray(null);
    this.gl.drawArrays(mode, 0, 3);
    blank.dispose();
  }

  /** Draws vertices that the shader pulls by `gl_VertexID`, or those of `vertices`, by its indices if it has any. */
  draw(mode: number, first: number, count: number, vertices?: VertexArray, instances = 1): void {
    if (count <= 0 || instances <= 0) return;
    const { gl, device } = this;
    const indices = vertices?.indices;
    gl.bindVertexArray(vertices?.handle(device).array ?? null);
    if (indices) {
      const type = indices.BYTES_PER_ELEMENT === 2 ? gl.UNSIGNED_SHORT : gl.UNSIGNED_INT;
      const offset = first * indices.BYTES_PER_ELEMENT;
      if (instances === 1) gl.drawElements(mode, count, type, offset);
      else gl.drawElementsInstanced(mode, count, type, offset, instances);
    } else if (instances === 1) gl.drawArrays(mode, first, count);
    else gl.drawArraysInstanced(mode, first, count, instances);
    device.drawCalls++;
  }

  /** Shows only graphics with a z-index from `min` to `max`, both included, from the next `use` on. */
  limitZIndex(min = -ANY_Z_INDEX, max = ANY_Z_INDEX): void {
    this.#frame[36] = min;
    this.#frame[37] = max;
  }

  /** Sets a phase and its GL state. A layer that changes that state calls this afterwards. */
  enter(phase: Phase): void {
    const { gl } = this;
    this.phase = phase;
    if (this.view.world.flat || this.draping || phase === 'ground' || phase === 'screen') gl.disable(gl.DEPTH_TEST);
    else gl.enable(gl.DEPTH_TEST);
    gl.depthMask(phase === 'globe' || phase === 'opaque');
  }

  /** Sets the state that every phase assumes, after other code has used the context. */
  resetState(): void {
    const { gl } = this;
    if (this.picking) gl.disable(gl.BLEND);
    else gl.enable(gl.BLEND);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.depthFunc(gl.LEQUAL);
    gl.colorMask(true, true, true, true);
    gl.disable(gl.CULL_FACE);
    gl.disable(gl.SCISSOR_TEST);
    gl.disable(gl.STENCIL_TEST);
    this.enter(this.phase);
  }

  /** Draws every phase of every layer into the bound, cleared framebuffer. */
  drawAll(copies: readonly Pass[] = [this]): void {
    const { layers, terrain, world } = this.view;
    if (world.flat) {
      // With no depth, a layer must be whole, in every copy of the map, before the next begins.
      for (let index = 0; index < layers.length; index++) {
        for (const phase of PHASES) for (const copy of copies) copy.#drawPhase(phase, index, index + 1);
      }
      return;
    }
    for (const phase of PHASES) {
      if (phase !== 'ground' || !terrain) this.#drawPhase(phase, 0, layers.length);
      else {
        this.enter('opaque');
        this.#frame[35] = 0;
        this.view.guard(undefined, () => terrain.draw(this));
      }
    }
  }

  /**
   * Draws the ground as `frustum` sees it into the bound framebuffer: either the `map` (basemap, tiles and night),
   * which terrain shades, or the `data` that lie on it, which keep their colours.
   */
  drawGround(frustum: Frustum, part: 'map' | 'data', offset?: readonly [number, number]): void {
    const { layers } = this.view;
    const drape = new Pass(this.view, this.device, frustum, this.picking, offset);
    const split = layers.findLastIndex(({ rank }) => rank <= Rank.night) + 1;
    drape.draping = true;
    if (part === 'data') drape.#drawPhase('ground', split, layers.length);
    else for (const phase of ['globe', 'ground'] as const) drape.#drawPhase(phase, 0, split);
    this.enter(this.phase);
  }

  #drawPhase(phase: Phase, first: number, end: number): void {
    const { view } = this;
    this.enter(phase);
    for (let index = first; index < end; index++) {
      const layer = (this.#layer = view.layers[index]);
      if (layer.hidden || !layer.onDraw || this.picking?.accepts(layer) === false) continue;
      this.#frame[35] = (index / view.layers.length) * DEPTH_BIAS;
      try {
        layer.onDraw(this);
      } catch (error) {
        view.fail(layer, error);
        this.resetState();
      }
    }
  }
}
