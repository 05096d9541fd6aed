import { clamp } from '../../../core/angles.js';
import { EQUATORIAL_RADIUS, ecefToGeodetic, type Numbers, type Vec3 } from '../../../core/ellipsoid.js';
import { siderealAngle, turnAboutZ } from '../../../core/frames.js';
import { length } from '../../../core/vec3.js';
import type { Catalogue } from '../../../orbits/catalogue.js';
import { setAt } from '../../../orbits/element-table.js';
import { COAST_MS, Keyframes, interpolationError, keyframeStep } from '../../../orbits/ephemeris/keyframes.js';
import { PlaybackRate } from '../../../orbits/ephemeris/playback-rate.js';
import type { Keyframe } from '../../../orbits/worker/messages.js';
import type { OrbitService } from '../../../orbits/worker/orbit-service.js';
import type { Frustum } from '../../frame/frustum.js';
import { RowTable } from '../../gpu/row-table.js';
import type { View } from '../../view.js';
import { FloatTexture } from '../../gpu/float-texture.js';
import { Nearby } from './nearby.js';

/** How many satellites a frame may propagate on this thread. */
const MAX_EXACT = 1000;
/** Satellites within this range of the eye are exact; between the two, if keyframes would be half a pixel off. */
const MIN_NEAR = 100_000;
const MAX_NEAR = 1_000_000;
/** Nearly all satellites are lower than this. */
const CROWDED_HEIGHT = 2_000_000;
const state = new Float64Array(6);
const point: Vec3 = [0, 0, 0];

/** Metres across a pixel where satellites that come from keyframes are likely to be nearest. */
function pixelAtSatellites({ eye, perspective, pixelSize }: Frustum): number {
  return pixelSize * (perspective ? Math.max(MAX_NEAR / 2, length(eye) - EQUATORIAL_RADIUS - CROWDED_HEIGHT) : 0.25);
}

/** Where a catalogue's satellites are in the present frame, on the CPU and on the GPU alike. */
export class SatellitePositions {
  readonly pace = new PlaybackRate();
  readonly keyframes: Keyframes;
  /** The layer writes each satellite's look and flags here; its exact slot is this class's. See satellite-place.ts. */
  readonly rows = new RowTable(1);
  readonly uniforms;
  /** True once the worker and its stand-in have both failed, so that nothing more is on its way. */
  hasFailed = false;
  readonly #catalogue: Catalogue;
  readonly #nearby = new Nearby();
  readonly #textures = [new FloatTexture(3), new FloatTexture(3)];
  /** The satellites that are exact now, in the order of their slots, and their Earth-fixed positions. */
  #exact = new Set<number>();
  #spare = new Set<number>();
  readonly #exactPlaces = new Float64Array(MAX_EXACT * 3);
  /** Those for which blending the present two keyframes would be wrong. */
  #seams: number[] = [];
  #seamsOf: [Keyframe, Keyframe] | undefined;
  #cos = 1;
  #sin = 0;

  constructor(
    catalogue: Catalogue,
    service: OrbitService,
    first: Keyframe,
    onReady: () => void,
    onError: (error: unknown) => void,
  ) {
    const compute = (time: number): Promise<Keyframe | null> =>
      service.run('keyframe', { time }).catch((error: unknown) => {
        this.hasFailed = true;
        onError(error);
        return null;
      });
    this.#catalogue = catalogue;
    this.keyframes = new Keyframes(first, compute, onReady);
    this.rows.reserve(catalogue.table.count);
    const [uBefore, uAfter] = this.#textures;
    this.uniforms = { uSatellites: this.rows, uExact: new RowTable(2), uBefore, uAfter, uBlend: new Float32Array(4) };
    this.uniforms.uExact.reserve(MAX_EXACT);
  }

  /** Moves everything to the view's time. Followed and selected satellites are propagated exactly. */
  update(view: View, followed: Set<number>, selected: Set<number>): void {
    const { keyframes, pace, uniforms } = this;
    const { time, clock, frustum } = view;
    pace.observe(time, clock.running ? clock.rate : 0);
    keyframes.update(time, pace, keyframeStep(pace.rate, pixelAtSatellites(frustum)));
    const { before, after } = keyframes;
    uniforms.uBefore = this.#textureFor(before, after);
    uniforms.uAfter = this.#textureFor(after, before);
    uniforms.uBlend.set(keyframes.weights);
    const angle = siderealAngle(time);
    this.#cos = Math.cos(angle);
    this.#sin = Math.sin(angle);

    const exact = this.#spare;
    exact.clear();
    for (const index of followed) exact.add(index);
    for (const index of selected) if (exact.add(index).size >= MAX_EXACT / 2) break;
    if (keyframes.isCurrent) {
      const radius = clamp((2 * interpolationError(after.time - before.time)) / frustum.pixelSize, MIN_NEAR, MAX_NEAR);
      if (frustum.perspective)
        this.#nearby.collect(keyframes, time, turnAboutZ(frustum.eye, angle, point), radius, exact);
      else this.#collectOnMap(view, exact);
      for (const index of this.#findSeams()) exact.add(index);
    }
    for (const index of this.#exact) if (!exact.has(index)) this.#setSlot(index, 0);
    this.#spare = this.#exact;
    this.#exact = exact;
    let slot = 0;
    for (const index of exact) this.#setSlot(index, slot < MAX_EXACT ? this.#propagate(view, index, slot++) : 0);
  }

  /** Writes the Earth-fixed position at which a satellite is drawn. False if it has none. */
  earthPosition(index: number, out: Numbers, at = 0): boolean {
    const slot = this.rows.data[index * 4 + 2];
    if (slot > 0) for (let k = 0; k < 3; k++) out[at + k] = this.#exactPlaces[slot * 3 - 3 + k];
    else if (!slot && this.keyframes.position(index, state)) this.#toEarth(out, at);
    else return false;
    return true;
  }

  /** About a satellite's inertial velocity, in Earth-fixed axes. */
  velocityOf(index: number): Vec3 {
    const { before, after, weights } = this.keyframes;
    // The inverse of the cubic that this weight is of the fraction between the keyframes.
    const fraction = 0.5 - Math.sin(Math.asin(clamp(1 - 2 * weights[2], -1, 1)) / 3);
    const velocity: Vec3 = [0, 0, 0];
    for (let k = 0, at = index * 6 + 3; k < 3; k++, at++) {
      state[k] = before.states[at] * (1 - fraction) + after.states[at] * fraction;
    }
    this.#toEarth(velocity, 0);
    return velocity;
  }

  /** As `earthPosition`, but always from SGP4 itself. */
  exactPosition(index: number, time: number, out: Numbers, at = 0): boolean {
    if (this.rows.data[index * 4 + 2]) return this.earthPosition(index, out, at);
    if (!this.#catalogue.propagator.locate(index, time, state)) return false;
    this.#toEarth(out, at);
    return true;
  }

  dispose(): void {
    for (const resource of [this.rows, this.uniforms.uExact, ...this.#textures]) resource.dispose();
  }

  #toEarth(out: Numbers, at: number): void {
    out[at] = state[0] * this.#cos + state[1] * this.#sin;
    out[at + 1] = state[1] * this.#cos - state[0] * this.#sin;
    out[at + 2] = state[2];
  }

  /** The keyframe that stays from the last pair keeps its texture, so each is uploaded once. */
  #textureFor(keyframe: Keyframe, partner: Keyframe): FloatTexture {
    const [first, second] = this.#textures;
    const texture =
      second.data === keyframe.states || (first.data === partner.states && partner !== keyframe) ? second : first;
    texture.data = keyframe.states;
    return texture;
  }

  /** A map has no eye to be near, so a small catalogue is all exact once the scale could show an error. */
  #collectOnMap({ frustum }: View, exact: Set<number>): void {
    const { count } = this.#catalogue.table;
    if (frustum.pixelSize < 200 && count <= MAX_EXACT / 2) for (let index = 0; index < count; index++) exact.add(index);
  }

  /** Satellites that decay, or change to another element set, between the two keyframes. */
  #findSeams(): number[] {
    const { before, after } = this.keyframes;
    if (this.#seamsOf?.[0] === before && this.#seamsOf[1] === after) return this.#seams;
    const { table } = this.#catalogue;
    const hasState = ({ states }: Keyframe, index: number): boolean => !!(states[index * 6] || states[index * 6 + 1]);
    const seams: number[] = [];
    for (const entry of before.lost) if (hasState(after, entry >> 2)) seams.push(entry >> 2);
    for (const entry of after.lost) if (hasState(before, entry >> 2)) seams.push(entry >> 2);
    for (let index = 0; index < table.count && table.firstSets[table.count] > table.count; index++) {
      if (setAt(table, index, before.time - COAST_MS) !== setAt(table, index, after.time + COAST_MS)) seams.push(index);
    }
    this.#seamsOf = [before, after];
    return (this.#seams = seams);
  }

  /** Fills a slot, and gives what the satellite's row should say. */
  #propagate({ time, world }: View, index: number, slot: number): number {
    if (!this.#catalogue.propagator.locate(index, time, state)) return -1;
    this.#toEarth(point, 0);
    this.#exactPlaces.set(point, slot * 3);
    if (world.flat) world.place(...ecefToGeodetic(...point, point), point);
    const [x, y, z] = point;
    const { fround } = Math;
    this.uniforms.uExact.set(slot, 0, x, y, z, 0);
    this.uniforms.uExact.set(slot, 1, x - fround(x), y - fround(y), z - fround(z), 0);
    return slot + 1;
  }

  #setSlot(index: number, slot: number): void {
    const { data } = this.rows;
    this.rows.set(index, 0, data[index * 4], data[index * 4 + 1], slot, 0);
  }
}
