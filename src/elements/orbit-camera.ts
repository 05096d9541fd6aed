import type { PropertyValues } from 'lit';
import {
  ORBIT_AXES,
  type OrbitAxis,
  DEFAULT_OFFSETS,
  FOLLOWED_ANGLES,
  OrbitState,
  offsetsBetween,
} from '../camera/orbit/orbit-state.js';
import { readNumber } from '../camera/read-fields.js';
import type { Rig, TransitionOptions } from '../camera/rig.js';
import type { Position, Vec3 } from '../core/ellipsoid.js';
import { parseObject } from '../core/json-value.js';
import { parsePosition } from '../core/positions.js';
import { SceneError, invalid, within } from '../core/scene-error.js';
import { parseLength, parseNumber } from '../core/units.js';
import type { Satellite } from '../orbits/satellite.js';
import { attribute, live, type Store } from './base/attribute.js';
import { flag, fraction, positiveLength, refine, someOf, text } from './base/codecs.js';
import { flushUpdates } from './base/globe-element.js';
import { subjectOrReference, type Subject } from './base/references.js';
import { ViewChild } from './base/view-child.js';
import type { CameraOrbit } from './controllers/navigation-controller.js';
import { TargetFinder } from './navigation/target-finder.js';
import type { ViewElement } from './views/view-element.js';

const DEFAULT_DURATION_MS = 1000;
const LIMITS = {
  distance: ['minDistance', 'maxDistance'],
  heading: ['minHeading', 'maxHeading'],
  pitch: ['minPitch', 'maxPitch'],
} as const;

const pitchLimit = refine(parseNumber, (value) => value >= 0 && value <= 180, 'a pitch from 0 to 180');
const satelliteOrName = (value: unknown) =>
  typeof value === 'object' ? subjectOrReference(value) : text(value).trim() || undefined;

function parseOffset(value: unknown): Vec3 {
  const parts =
    typeof value === 'string' ? value.split(/[\s,[\]]+/).filter(Boolean) : Array.from((value ?? []) as number[]);
  if (parts.length !== 3) throw invalid(value, 'three lengths ("x y z")');
  return parts.map(parseLength) as Vec3;
}

const onOffsets: Store = {
  get: (camera: OrbitCamera, axis: OrbitAxis) => camera.limited.offsets[axis],
  set: (camera: OrbitCamera, axis: OrbitAxis, value: number | null) => camera.setOffset(axis, value),
};

/**
 * Takes over its view's camera, and keeps it on a place, a graphic or a satellite. The user circles and zooms.
 * Removing it leaves the camera where it is.
 *
 * @tag orbit-camera
 * @fires {CustomEvent<{ changed: string[] }>} orbit-change - After a frame in which the offsets changed. `detail.changed` names them.
 * @fires {CustomEvent<SceneError>} scene-error - For a bad value, or a target that is not there once everything has loaded.
 */
export class OrbitCamera extends ViewChild<ViewElement> {
  /** What to follow: a reference such as `#plane`, a `Graphic` or a `Satellite`. */
  @attribute(subjectOrReference) target!: string | Subject | null;
  /** The catalogue number or name of a satellite to follow. */
  @attribute(satelliteOrName) satellite!: string | Satellite | null;
  /** A place to circle. With no height, it is on the ground. */
  @attribute(parsePosition) location!: Position | null;
  /** With `location`, where the camera starts, in place of `distance`, `heading` and `pitch`. */
  @attribute(parsePosition) cameraLocation!: Position | null;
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

  /** The greatest pitch: by default 90 for a location, and otherwise 180. */
  @attribute(pitchLimit)
  get maxPitch(): number {
    return (this.values.maxPitch as number | null) ?? (this.#circlesLocation ? 90 : 180);
  }
  set maxPitch(value: number | null) {
    this.values.maxPitch = value;
  }

  /** Metres from the camera to the target. By default 10 km. */
  @attribute(live(positiveLength), undefined, onOffsets) distance!: number;
  /** Degrees clockwise round the target, from directly behind it. */
  @attribute(live(parseNumber), undefined, onOffsets) heading!: number;
  /** Degrees down from directly above the target. By default 45. */
  @attribute(live(parseNumber), undefined, onOffsets) pitch!: number;

  /** From the target to the point looked at: metres to its right, ahead of it and above it. */
  @attribute(live(parseOffset))
  get targetOffset(): Vec3 {
    return [...this.#state.targetOffset];
  }
  set targetOffset(offset: ArrayLike<number> | string | null) {
    this.#owner?.rig.stop('target offset');
    this.#state.targetOffset = (offset as Vec3 | null) ?? [0, 0, 0];
  }

  /** Gives the camera back to the user, where it is. */
  @attribute(flag, false)
  get disabled(): boolean {
    return this.#disabled;
  }
  set disabled(disabled: boolean) {
    this.#disabled = disabled;
    if (disabled) this.#control(undefined);
  }

  readonly #state = new OrbitState();
  readonly #finder = new TargetFinder(this);
  readonly #orbit: CameraOrbit = { state: this.#state, targetAt: (time) => this.#finder.at(time) };
  /** The view whose camera it has. */
  #owner?: ViewElement;
  #disabled = false;
  #placed = '';
  #announced?: Record<string, unknown>;

  /** Adds to the offsets over `duration`, one second by default. Resolves to false if interrupted. */
  moveCamera(
    deltas: { distance?: number | string; heading?: number; pitch?: number },
    options?: TransitionOptions,
  ): Promise<boolean> {
    return this.#animate('moveCamera', options, (rig, timing) => {
      const { distance, heading, pitch } = parseObject(deltas, 'an object with a distance, a heading or a pitch');
      const by = {
        distance: within('distance', () => parseLength(distance ?? 0)),
        heading: readNumber('heading', heading),
        pitch: readNumber('pitch', pitch),
      };
      return this.limited.move(rig, by, timing);
    });
  }

  /** Moves `targetOffset` over `duration`, one second by default. Resolves to false if interrupted. */
  setTargetOffset(offset: ArrayLike<number> | string, options?: TransitionOptions): Promise<boolean> {
    return this.#animate('setTargetOffset', options, (rig, timing) =>
      this.limited.moveTargetOffset(rig, parseOffset(offset), timing),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // At once, so that a script's next line can set the camera.
    this.#control(undefined);
  }

  protected override detach(): void {
    this.#control(undefined);
  }

  protected override update(changed: PropertyValues): void {
    this.#finder.choose(changed);
    this.#placeCamera();
    super.update(changed);
    this.#checkLimits(changed);
    const { verticalScreenFactor, follow, lock } = this;
    Object.assign(this.limited, { verticalScreenFactor, follow, lock }).commit();
    if (!this.#announced) this.#announce();
    this.view?.requestRender();
    const active = this.isConnected && !this.#disabled && this.#finder.kind;
    this.#control(active ? this.viewElement : undefined);
  }

  get #circlesLocation(): boolean {
    return !!this.location && ((!this.target && !this.satellite) || this.#finder.kind === 'location');
  }

  /** @internal The state, with its present limits. Two that conflict wait for the update, as a third may mend that. */
  get limited(): OrbitState {
    for (const axis of ORBIT_AXES) {
      const [min, max] = LIMITS[axis].map((name) => this[name]);
      if (min <= max) this.#state.limits[axis] = [min, max];
    }
    return this.#state;
  }

  #checkLimits(changed: PropertyValues): void {
    const { limits } = this.limited;
    for (const axis of ORBIT_AXES) {
      const [min, max] = LIMITS[axis];
      if (this[min] > this[max]) {
        const error = new SceneError('invalid-value', `${this[min]} is above max-${axis}, ${this[max]}`);
        this.report(error, `min-${axis}`, min);
        [this.values[min], this.values[max]] = limits[axis];
      } else if (changed.has(min) || changed.has(max)) this.clearError(min);
    }
  }

  #control(owner: ViewElement | undefined): void {
    if (owner === this.#owner) return;
    this.#owner?.navigation.setOrbit(this.#orbit, false);
    this.#owner = owner;
    this.#finder.release();
    owner?.navigation.setOrbit(this.#orbit, true);
  }

  #placeCamera(): void {
    const { location, cameraLocation } = this;
    const placed = this.#finder.kind === 'location' && cameraLocation ? `${location} ${cameraLocation}` : '';
    if (placed === this.#placed) return;
    this.#placed = placed;
    if (!placed) return;
    try {
      const offsets = offsetsBetween(cameraLocation!, location!);
      for (const axis of ORBIT_AXES) this.limited.set(axis, offsets[axis]);
    } catch (error) {
      this.report(error, 'camera-location');
    }
  }

  protected override readonly afterFrame = (): void => {
    this.#announce();
    this.#finder.afterFrame();
  };

  /** Fires `orbit-change` if any value differs from the last that were told. */
  #announce(): void {
    const values: Record<string, unknown> = { ...this.#state.offsets, targetOffset: this.targetOffset };
    const last = this.#announced ?? values;
    const changed = Object.keys(values).filter((name) => String(values[name]) !== String(last[name]));
    this.#announced = values;
    if (changed.length) this.emit('orbit-change', { changed, ...values });
  }

  /** @internal Null restores the default. */
  setOffset(axis: OrbitAxis, value: number | null): void {
    this.#owner?.rig.stop('orbit');
    this.#state.set(axis, value ?? DEFAULT_OFFSETS[axis]);
  }

  async #animate(
    name: string,
    options: TransitionOptions | undefined,
    start: (rig: Rig, timing: TransitionOptions) => Promise<boolean>,
  ): Promise<boolean> {
    flushUpdates();
    try {
      this.clearError(name);
      const rig = this.#owner?.rig;
      return !!rig && (await start(rig, { ...options, duration: options?.duration ?? DEFAULT_DURATION_MS }));
    } catch (error) {
      this.report(error, name);
      return false;
    }
  }
}
