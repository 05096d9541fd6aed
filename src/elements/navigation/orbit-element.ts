import type { PropertyValues } from 'lit';
import { ORBIT_AXES, type OrbitAxis } from '../../camera/orbit/orbit-offsets.js';
import { DEFAULT_OFFSETS, FOLLOWED_ANGLES, OrbitState } from '../../camera/orbit/orbit-state.js';
import { readField, readNumber, readObject } from '../../camera/read-fields.js';
import type { Rig, TransitionOptions } from '../../camera/rig.js';
import type { Vec3 } from '../../core/ellipsoid.js';
import { SceneError, invalid } from '../../core/scene-error.js';
import { parseLength, parseNumber } from '../../core/units.js';
import { attribute } from '../base/attribute.js';
import { fraction, positiveLength, refine, someOf } from '../base/codecs.js';
import { flushUpdates } from '../base/globe-element.js';
import { ViewChild } from '../base/view-child.js';
import { DeclaredValues, live } from './declared-values.js';
import type { ViewElement } from '../views/view-element.js';

const DEFAULT_DURATION_MS = 1000;
const LIMITS = {
  distance: ['minDistance', 'maxDistance'],
  heading: ['minHeading', 'maxHeading'],
  pitch: ['minPitch', 'maxPitch'],
} as const;

const pitchLimit = refine(parseNumber, (value) => value >= 0 && value <= 180, 'a pitch from 0 to 180');

function parseOffset(value: unknown): Vec3 {
  const parts =
    typeof value === 'string' ? value.split(/[\s,[\]]+/).filter(Boolean) : Array.from((value ?? []) as number[]);
  if (parts.length !== 3) throw invalid(value, 'three lengths ("x y z")');
  return parts.map(parseLength) as Vec3;
}

/** Where an orbiting camera stands from its target: the offsets, their limits, and moves between them. */
export abstract class OrbitElement extends ViewChild<ViewElement> {
  /** The least distance, for the user and for scripts. */
  @attribute(refine(parseLength, (value) => value >= 0, 'a length, zero or more'), 0) minDistance!: number;
  /** The greatest distance. */
  @attribute((value) => (Number(value) === Infinity ? Infinity : positiveLength(value)), Infinity) maxDistance!: number;
  /** The least heading. */
  @attribute(parseNumber, -180) minHeading!: number;
  /** The greatest heading. */
  @attribute(parseNumber, 180) maxHeading!: number;
  /** The least pitch. */
  @attribute(pitchLimit, 0) minPitch!: number;
  /** How high the target is on the screen: 0 at the bottom, 1 at the top. */
  @attribute(fraction, 0.5) verticalScreenFactor!: number;
  /** Which of the target's `heading pitch roll` the camera turns with. By default all; or `none`. */
  @attribute(someOf(FOLLOWED_ANGLES), FOLLOWED_ANGLES) follow!: string | readonly ('heading' | 'pitch' | 'roll')[];
  /** Which of `distance heading pitch` the user cannot change. Bare, all. */
  @attribute((value) => someOf(ORBIT_AXES)(value === '' ? 'all' : value), []) lock!: string | readonly OrbitAxis[];

  readonly #state = new OrbitState();
  readonly #declared = new DeclaredValues();
  #announced?: Record<string, unknown>;

  /** The greatest pitch: by default 90 for a location, and otherwise 180. */
  @attribute(pitchLimit)
  get maxPitch(): number {
    return (this.values.maxPitch as number | null) ?? (this.circlesLocation ? 90 : 180);
  }
  set maxPitch(value: number | null) {
    this.values.maxPitch = value;
  }

  /** Metres from the camera to the target. By default 10 km. */
  @attribute(live(positiveLength))
  get distance(): number {
    return this.state.offsets.distance;
  }
  set distance(given: number | string | null) {
    this.#set('distance', given);
  }

  /** Degrees clockwise round the target, from directly behind it. */
  @attribute(live(parseNumber))
  get heading(): number {
    return this.state.offsets.heading;
  }
  set heading(given: number | string | null) {
    this.#set('heading', given);
  }

  /** Degrees down from directly above the target. By default 45. */
  @attribute(live(parseNumber))
  get pitch(): number {
    return this.state.offsets.pitch;
  }
  set pitch(given: number | string | null) {
    this.#set('pitch', given);
  }

  /** From the target to the point looked at: metres to its right, ahead of it and above it. */
  @attribute(live(parseOffset))
  get targetOffset(): Vec3 {
    return [...this.#state.targetOffset];
  }
  set targetOffset(given: ArrayLike<number> | string | null) {
    this.#declared.take<Vec3>('targetOffset', given, (offset) => {
      this.rig?.stop('target offset');
      this.#state.targetOffset = offset ?? [0, 0, 0];
    });
  }

  /** @internal Whether the target is a fixed place. */
  protected abstract get circlesLocation(): boolean;
  /** @internal The view's rig, while this has the camera. */
  protected abstract get rig(): Rig | undefined;

  /** @internal With the limits as they are now. Two that conflict wait for the update, in case a third mends that. */
  protected get state(): OrbitState {
    for (const axis of ORBIT_AXES) {
      const [min, max] = LIMITS[axis].map((name) => this[name]);
      if (min <= max) this.#state.limits[axis] = [min, max];
    }
    return this.#state;
  }

  /** Adds to the offsets over `duration`, one second by default. Resolves to false if interrupted. */
  moveCamera(
    deltas: { distance?: number | string; heading?: number; pitch?: number },
    options?: TransitionOptions,
  ): Promise<boolean> {
    return this.#animate('moveCamera', options, (rig, timing) => {
      const { distance, heading, pitch } = readObject(deltas, 'an object with a distance, a heading or a pitch');
      const by = {
        distance: readField('distance', distance ?? 0, parseLength),
        heading: readNumber('heading', heading),
        pitch: readNumber('pitch', pitch),
      };
      return this.state.move(rig, by, timing);
    });
  }

  /** Moves `targetOffset` over `duration`, one second by default. Resolves to false if interrupted. */
  setTargetOffset(offset: ArrayLike<number> | string, options?: TransitionOptions): Promise<boolean> {
    return this.#animate('setTargetOffset', options, (rig, timing) =>
      this.state.moveTargetOffset(rig, parseOffset(offset), timing),
    );
  }

  /** @internal Fires `orbit-change` if any value differs from the last that were told. */
  protected announce(): void {
    const values: Record<string, unknown> = { ...this.#state.offsets, targetOffset: this.targetOffset };
    const last = this.#announced ?? values;
    const changed = Object.keys(values).filter((name) => String(values[name]) !== String(last[name]));
    this.#announced = values;
    if (changed.length) this.emit('orbit-change', { changed, ...values });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { state, verticalScreenFactor, follow, lock } = this;
    for (const axis of ORBIT_AXES) {
      const [min, max] = LIMITS[axis];
      if (this[min] > this[max]) {
        this.report(
          new SceneError('invalid-value', `${this[min]} is above max-${axis}, ${this[max]}`),
          `min-${axis}`,
          min,
        );
        [this.values[min], this.values[max]] = state.limits[axis];
      } else if (changed.has(min) || changed.has(max)) this.clearError(min);
    }
    Object.assign(state, { verticalScreenFactor, follow, lock }).commit();
    if (!this.#announced) this.announce();
    this.view?.requestRender();
  }

  #set(axis: OrbitAxis, given: unknown): void {
    this.#declared.take<number>(axis, given, (value) => {
      this.rig?.stop('orbit');
      this.#state.set(axis, value ?? DEFAULT_OFFSETS[axis]);
    });
  }

  async #animate(
    name: string,
    options: TransitionOptions | undefined,
    start: (rig: Rig, timing: TransitionOptions) => Promise<boolean>,
  ): Promise<boolean> {
    flushUpdates();
    try {
      this.clearError(name);
      return !!this.rig && (await start(this.rig, { ...options, duration: options?.duration ?? DEFAULT_DURATION_MS }));
    } catch (error) {
      this.report(error, name);
      return false;
    }
  }
}
