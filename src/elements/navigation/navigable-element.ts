import type { PropertyValues } from 'lit';
import type { FlightOptions } from '../../camera/globe/globe-rig.js';
import { INPUT_KINDS, type InputKind } from '../../camera/input/input-settings.js';
import { ViewInput } from '../../camera/input/view-input.js';
import type { OrbitTarget } from '../../camera/orbit/orbit-controller.js';
import type { OrbitState } from '../../camera/orbit/orbit-state.js';
import type { Rig } from '../../camera/rig.js';
import { Viewpoint, type ViewpointInit } from '../../camera/viewpoint.js';
import { parseNumber } from '../../core/units.js';
import type { Ground } from '../../render/basemap/backdrop.js';
import type { Layer } from '../../render/layer.js';
import type { World } from '../../render/world.js';
import { attribute, property } from '../base/attribute.js';
import { flag, where } from '../base/codecs.js';
import type { ViewChild } from '../base/view-child.js';
import { ViewElement } from '../base/view-element.js';
import { DeclaredValues, someOf } from './declared-values.js';
import { goalOf, type Goal, type GoToTarget } from './goal.js';

export interface GoToOptions extends FlightOptions {
  /** On a globe, these replace the distance and angles that would be chosen for any target but a camera. */
  distance?: number | string;
  heading?: number;
  pitch?: number;
  /** On a map, this and `heading` replace the scale and rotation that would be chosen. */
  scale?: number;
}

/** @internal What an `<orbit-camera>` gives its view. */
export interface Orbit {
  readonly state: OrbitState;
  targetAt(time: number): OrbitTarget | null;
}

const HINT_MS = 1500;
const INPUT_PROPERTIES = ['inputs', 'cooperative', 'zoomFactor', 'invertWheel', 'inertia'] as const;

const parseViewpoint = (value: unknown) => (value instanceof Viewpoint ? value : Viewpoint.fromJSON(value as string));

/** How the globe and the map are moved: by the user's input, by `goTo`, by a layer's `fit` and by an orbit. */
export abstract class NavigableElement<R extends Rig = Rig> extends ViewElement {
  /** Which of `mouse wheel touch pen keyboard` move the camera. By default all do; `none` makes a still picture. */
  @attribute(someOf(INPUT_KINDS), INPUT_KINDS) inputs!: string | readonly InputKind[];
  /** Leaves the plain wheel and one finger to the page, so that it scrolls. */
  @attribute(flag, false) cooperative!: boolean;
  /** How many times closer a notch of the wheel, a key or a double click brings the camera. */
  @attribute(where(parseNumber, (value) => value > 1 && value <= 1000, 'a factor above 1, up to 1000'), 2)
  zoomFactor!: number;
  /** Makes the wheel zoom the other way. */
  @attribute(flag, false) invertWheel!: boolean;
  /** How far a flick coasts, as a multiple of the usual. 0 is off. */
  @attribute(where(parseNumber, (value) => value >= 0, 'a number, zero or more'), 1) inertia!: number;

  /** @internal */
  readonly rig: R;
  /** @internal */
  readonly input: ViewInput;
  /** @internal */
  protected readonly declared = new DeclaredValues();
  #orbits: Orbit[] = [];
  #moved = false;
  #ended = false;
  #started = false;
  #eased?: () => void;
  #hintTimer?: ReturnType<typeof setTimeout>;
  /** A layer that asked to be fitted while the view had no size. */
  #unfitted?: ViewChild;

  /** @internal */
  constructor(rig: R, world: World, ground: Ground, night: Layer) {
    super(world, ground, night);
    this.rig = rig;
    rig.onWake = () => this.#wake();
    rig.onEnd = () => (this.#ended = true);
    const input = (this.input = new ViewInput(this, this.surface, rig));
    input.onClick = (at, event) => this.pointing.click(at, event);
    input.onHover = (at) => this.pointing.hover(at);
    input.onHint = (kind) => this.#hint(kind === 'wheel' ? 'cooperativeWheel' : 'cooperativeTouch');
  }

  /** What the view shows, in a form that the other kind of view also takes. Assigning one jumps there. */
  @property(parseViewpoint)
  get viewpoint(): Viewpoint {
    return this.currentViewpoint();
  }
  set viewpoint(viewpoint: ViewpointInit | string | null) {
    if (viewpoint) this.jumpTo(viewpoint as Viewpoint);
  }

  /** @internal */
  protected abstract currentViewpoint(): Viewpoint;
  /** @internal Goes there at once, as for an attribute. Ignored under an orbit. */
  protected abstract jumpTo(goal: Goal): void;
  /** @internal */
  protected abstract flyTo(goal: Goal, options: GoToOptions): Promise<boolean>;
  /** @internal Makes the present view the one that the Insert key goes back to. */
  protected abstract rememberHome(): void;
  /** @internal Hands the camera to an orbit, or takes it back. */
  protected abstract follow(orbit: Orbit | undefined): void;

  /**
   * Flies to a camera, viewpoint, position, extent, geometry, graphic, satellite, layer or reference. Resolves to
   * false if it is interrupted, ignored under an `<orbit-camera>`, or given a bad target, which is also reported.
   */
  async goTo(target: GoToTarget, options?: GoToOptions): Promise<boolean> {
    this.sync();
    if (this.#orbits.length) return false;
    try {
      const found = goalOf(this, target);
      const goal = found instanceof Promise ? await this.#unlessInterrupted(found) : found;
      if (!goal) return false;
      this.clearError('goTo');
      return await this.flyTo(goal, { ...options, ...(!this.isConnected && { duration: 0 }) });
    } catch (error) {
      this.report(error, 'goTo');
      return false;
    }
  }

  /** @internal */
  fitTo(layer: ViewChild): void {
    const bounds = layer.bounds?.();
    if (!bounds) return;
    const { clock } = this.view;
    if (clock.time < bounds.start || clock.time > bounds.end) {
      const [first, last] = clock.rate < 0 ? [bounds.end, bounds.start] : [bounds.start, bounds.end];
      clock.time = Number.isFinite(first) ? first : last;
    }
    this.#fitCamera(layer);
  }

  /** @internal Of several orbits, the one that came last has the camera. */
  setOrbit(orbit: Orbit, active: boolean): void {
    if (this.#orbits.includes(orbit) === active) return;
    const before = this.#orbits.at(-1);
    this.#orbits = active ? [...this.#orbits, orbit] : this.#orbits.filter((other) => other !== orbit);
    if (this.#orbits.at(-1) !== before) this.follow(this.#orbits.at(-1));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.input.cancel();
  }

  protected override opened(open: boolean): void {
    if (!open) this.rig.interrupt(true);
  }

  protected moveCamera(now: number, time: number): void {
    if (!this.#started) this.rememberHome();
    this.#started = true;
    if (this.rig.step(now, time)) {
      this.#moved = true;
      this.view.requestRender();
    }
    if (this.rig.moving) this.view.requestStep();
    this.#trackEasing();
  }

  protected resized(): void {
    this.rig.resize(this.view.width, this.view.height);
    if (this.#unfitted) this.#fitCamera(this.#unfitted);
  }

  protected override afterFrame(drawn: boolean): void {
    super.afterFrame(drawn);
    const [moved, ended] = [this.#moved, this.#ended];
    this.#moved = this.#ended = false;
    if (moved) this.emit('camera-change', { camera: this.camera });
    if (ended) this.emit('navigation-end', { camera: this.camera });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!INPUT_PROPERTIES.some((name) => changed.has(name))) return;
    this.input.configure(Object.fromEntries(INPUT_PROPERTIES.map((name) => [name, this[name]])));
  }

  /** @internal `jumpTo`, for callers that have nobody to throw to. */
  protected show(goal: Goal, subject: string): void {
    try {
      this.clearError(subject);
      this.jumpTo(goal);
    } catch (error) {
      this.report(error, subject);
    }
  }

  #wake(): void {
    if (this.rig.dirty) this.view.requestRender();
    else this.view.requestStep();
    this.#trackEasing();
  }

  /** A notch of the wheel is a pending change like any other, so `whenSettled` waits for it. */
  #trackEasing(): void {
    if (this.rig.easing === !!this.#eased) return;
    const eased = this.#eased;
    this.#eased = undefined;
    if (eased) eased();
    else void this.track(new Promise<void>((resolve) => (this.#eased = resolve)));
  }

  #fitCamera(layer: ViewChild): void {
    const bounds = layer.bounds?.();
    this.#unfitted = this.view.width && this.view.height ? undefined : layer;
    if (!bounds) return;
    this.show(bounds, 'fit');
    this.rememberHome();
  }

  /** Waiting for a target counts as flying there: whatever would interrupt the flight interrupts the wait. */
  async #unlessInterrupted(goal: Promise<Goal>): Promise<Goal | undefined> {
    let [waiting, interrupted] = [true, false];
    this.rig.play('flight', { step: () => waiting, stop: () => (interrupted = true) });
    const found = await goal.finally(() => (waiting = false));
    return interrupted ? undefined : found;
  }

  #hint(key: 'cooperativeWheel' | 'cooperativeTouch'): void {
    if (!this.view.screen) return;
    this.notify(this.message(key));
    clearTimeout(this.#hintTimer);
    this.#hintTimer = setTimeout(() => this.notify(), HINT_MS);
  }
}
