import type { PropertyValues } from 'lit';
import { ViewInput } from '../../camera/input/view-input.js';
import type { OrbitTarget } from '../../camera/orbit/orbit-controller.js';
import type { OrbitState } from '../../camera/orbit/orbit-state.js';
import { anyChanged } from '../base/attribute.js';
import type { ElementController } from '../base/globe-element.js';
import type { ViewChild } from '../base/view-child.js';
import { goalOf, type Goal, type GoToOptions, type GoToTarget } from '../navigation/goal.js';
import type { ViewElement } from '../views/view-element.js';

/** What an `<orbit-camera>` gives its view. */
export interface CameraOrbit {
  readonly state: OrbitState;
  targetAt(time: number): OrbitTarget | null;
}

const HINT_MS = 1500;
const INPUT_PROPERTIES = ['inputs', 'cooperative', 'zoomFactor', 'invertWheel', 'inertia'] as const;

/** Moves a view's camera: by the user's input, by `goTo`, by a layer's `fit` and by an orbit. */
export class NavigationController implements ElementController {
  /** Tools are added here. */
  readonly input: ViewInput;
  #orbits: CameraOrbit[] = [];
  #moved = false;
  #ended = false;
  #started = false;
  #eased?: () => void;
  #hintTimer?: ReturnType<typeof setTimeout>;
  /** A layer that asked to be fitted while the view had no size. */
  #unfitted?: ViewChild;

  constructor(readonly host: ViewElement) {
    const { rig } = host;
    rig.onWake = () => this.#wake();
    rig.onEnd = () => (this.#ended = true);
    this.input = new ViewInput(host, host.surface, rig);
    this.input.onHint = (kind) => this.#hint(kind === 'wheel' ? 'cooperativeWheel' : 'cooperativeTouch');
    host.addController(this);
  }

  hostConnected(): void {
    if (!this.host.hasAttribute('tabindex')) this.host.tabIndex = 0;
  }

  hostDisconnected(): void {
    this.input.cancel();
  }

  hostDetached(): void {
    this.host.rig.interrupt(true);
  }

  hostChanged(changed: PropertyValues): void {
    if (!anyChanged(changed, INPUT_PROPERTIES)) return;
    this.input.configure(Object.fromEntries(INPUT_PROPERTIES.map((name) => [name, this.host[name]])));
  }

  async goTo(target: GoToTarget, options?: GoToOptions): Promise<boolean> {
    const { host } = this;
    if (this.#orbits.length) return false;
    try {
      const found = goalOf(host, target);
      const goal = found instanceof Promise ? await this.#unlessInterrupted(found) : found;
      if (!goal) return false;
      host.clearError('goTo');
      return await host.flyTo(goal, { ...options, ...(!host.isConnected && { duration: 0 }) });
    } catch (error) {
      host.report(error, 'goTo');
      return false;
    }
  }

  /** Jumps to a goal and makes it the view that the Insert key goes back to. A failure is that of `subject`. */
  startAt(goal: Goal, subject: string): void {
    const { host } = this;
    try {
      host.clearError(subject);
      host.jumpTo(goal);
    } catch (error) {
      host.report(error, subject);
    }
    host.rig.home = host.rig.wanted;
  }

  /** Moves the camera to a layer that has loaded with `fit`, and the clock into its span of time. */
  fitTo(layer: ViewChild): void {
    const bounds = layer.bounds?.();
    if (!bounds) return;
    const { clock } = this.host.view;
    if (clock.time < bounds.start || clock.time > bounds.end) {
      const [first, last] = clock.rate < 0 ? [bounds.end, bounds.start] : [bounds.start, bounds.end];
      clock.time = Number.isFinite(first) ? first : last;
    }
    this.#fitCamera(layer);
  }

  /** Of several orbits, the one that came last has the camera. */
  setOrbit(orbit: CameraOrbit, active: boolean): void {
    if (this.#orbits.includes(orbit) === active) return;
    const before = this.#orbits.at(-1);
    this.#orbits = active ? [...this.#orbits, orbit] : this.#orbits.filter((other) => other !== orbit);
    if (this.#orbits.at(-1) !== before) this.host.follow(this.#orbits.at(-1));
  }

  /** Steps the camera, and asks for a picture if it moved. */
  moveCamera(now: number, time: number): void {
    const { rig, view } = this.host;
    if (!this.#started) rig.home = rig.wanted;
    this.#started = true;
    if (rig.step(now, time)) {
      this.#moved = true;
      view.requestRender();
    }
    if (rig.moving) view.requestStep();
    this.#trackEasing();
  }

  resized(): void {
    const { rig, view } = this.host;
    rig.resize(view.width, view.height);
    if (this.#unfitted) this.#fitCamera(this.#unfitted);
  }

  afterFrame(): void {
    const { host } = this;
    const [moved, ended] = [this.#moved, this.#ended];
    this.#moved = this.#ended = false;
    if (moved) host.emit('camera-change', { camera: host.camera });
    if (ended) host.emit('navigation-end', { camera: host.camera });
  }

  #wake(): void {
    if (this.host.rig.dirty) this.host.view.requestRender();
    else this.host.view.requestStep();
    this.#trackEasing();
  }

  /** A notch of the wheel is a pending change like any other, so `whenSettled` waits for it. */
  #trackEasing(): void {
    if (this.host.rig.easing === !!this.#eased) return;
    const eased = this.#eased;
    this.#eased = undefined;
    if (eased) eased();
    else void this.host.track(new Promise<void>((resolve) => (this.#eased = resolve)));
  }

  #fitCamera(layer: ViewChild): void {
    const bounds = layer.bounds?.();
    this.#unfitted = this.host.view.width && this.host.view.height ? undefined : layer;
    if (bounds) this.startAt(bounds, 'fit');
  }

  /** Waiting for a target counts as flying there: whatever would interrupt the flight interrupts the wait. */
  async #unlessInterrupted(goal: Promise<Goal>): Promise<Goal | undefined> {
    let waiting = true;
    let interrupted = false;
    this.host.rig.play('flight', { step: () => waiting, stop: () => (interrupted = true) });
    const found = await goal.finally(() => (waiting = false));
    return interrupted ? undefined : found;
  }

  #hint(key: 'cooperativeWheel' | 'cooperativeTouch'): void {
    if (!this.host.view.screen) return;
    this.host.notify(this.host.message(key));
    clearTimeout(this.#hintTimer);
    this.#hintTimer = setTimeout(() => this.host.notify(), HINT_MS);
  }
}
