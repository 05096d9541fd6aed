import type { PropertyValues } from 'lit';
import type { OrbitTarget } from '../camera/orbit/orbit-controller.js';
import { ORBIT_AXES } from '../camera/orbit/orbit-offsets.js';
import { offsetsBetween } from '../camera/orbit/orbit-state.js';
import { toEcef } from '../camera/pose.js';
import type { Rig } from '../camera/rig.js';
import type { Position } from '../core/ellipsoid.js';
import { parsePosition } from '../core/positions.js';
import { SceneError, quote } from '../core/scene-error.js';
import { Graphic } from '../graphics/graphic.js';
import type { Satellite } from '../orbits/satellite.js';
import { attribute } from './base/attribute.js';
import { flag, text } from './base/codecs.js';
import { subjectOrReference, type Subject } from './base/references.js';
import type { Orbit } from './controllers/navigation-controller.js';
import { OrbitElement } from './navigation/orbit-element.js';
import type { ViewElement } from './views/view-element.js';
import { findSubject, orbitTargetOf } from './navigation/orbit-target.js';

const TARGETS = ['target', 'satellite', 'location'] as const;

const satelliteOrName = (value: unknown) =>
  typeof value === 'object' ? subjectOrReference(value) : text(value).trim() || undefined;

/**
 * Takes over its view's camera, and keeps it on a place, a graphic or a satellite. The user circles and zooms.
 * Removing it leaves the camera where it is.
 *
 * @tag orbit-camera
 * @fires {CustomEvent<{ changed: string[] }>} orbit-change - After a frame in which the offsets changed. `detail.changed` names them.
 * @fires {CustomEvent<SceneError>} scene-error - For a bad value, or a target that is not there once everything has loaded.
 */
export class OrbitCamera extends OrbitElement {
  /** What to follow: a reference such as `#plane`, a `Graphic` or a `Satellite`. */
  @attribute(subjectOrReference) target!: string | Subject | null;
  /** The catalogue number or name of a satellite to follow. */
  @attribute(satelliteOrName) satellite!: string | Satellite | null;
  /** A place to circle. With no height, it is on the ground. */
  @attribute(parsePosition) location!: Position | null;
  /** With `location`, where the camera starts, in place of `distance`, `heading` and `pitch`. */
  @attribute(parsePosition) cameraLocation!: Position | null;

  readonly #orbit: Orbit = { state: this.state, targetAt: (time) => this.#targetAt(time) };
  #owner?: ViewElement;
  #disabled = false;
  /** Of the three ways to name a target, the one that was set last. */
  #kind?: (typeof TARGETS)[number];
  #placed = '';
  #reported = false;
  #followed?: { satellite: Satellite; stop: () => void };

  /** Gives the camera back to the user, where it is. */
  @attribute(flag, false)
  get disabled(): boolean {
    return this.#disabled;
  }
  set disabled(disabled: boolean) {
    this.#disabled = disabled;
    if (disabled) this.#control(undefined);
  }

  /** @internal */
  protected get circlesLocation(): boolean {
    return !!this.location && ((!this.target && !this.satellite) || this.#kind === 'location');
  }

  /** @internal */
  protected get rig(): Rig | undefined {
    return this.#owner?.rig;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // At once, so that a script's next line can set the camera.
    this.#control(undefined);
  }

  protected override attach(): void {
    this.viewElement!.frameListeners.add(this.#afterFrame);
  }

  protected override detach(): void {
    this.viewElement!.frameListeners.delete(this.#afterFrame);
    this.#control(undefined);
  }

  protected override update(changed: PropertyValues): void {
    const isSet = (name?: (typeof TARGETS)[number]) => !!name && !!this[name];
    const renamed = TARGETS.filter((name) => changed.has(name));
    this.#kind = [...renamed, this.#kind, ...TARGETS].find(isSet);
    if (renamed.length) {
      this.#clearMissing();
      this.#drawExactly(undefined);
    }
    this.#placeCamera();
    super.update(changed);
    const active = this.isConnected && !this.#disabled && this.#kind;
    this.#control(active ? this.viewElement : undefined);
  }

  #control(owner: ViewElement | undefined): void {
    if (owner === this.#owner) return;
    this.#owner?.navigation.setOrbit(this.#orbit, false);
    this.#owner = owner;
    this.#drawExactly(undefined);
    owner?.navigation.setOrbit(this.#orbit, true);
  }

  #placeCamera(): void {
    const { location, cameraLocation } = this;
    const placed = this.#kind === 'location' && cameraLocation ? `${location} ${cameraLocation}` : '';
    if (placed === this.#placed) return;
    this.#placed = placed;
    if (!placed) return;
    try {
      const offsets = offsetsBetween(cameraLocation!, location!);
      for (const axis of ORBIT_AXES) this.state.set(axis, offsets[axis]);
    } catch (error) {
      this.report(error, 'camera-location');
    }
  }

  #subject(): Subject | undefined {
    const named = this.#kind && this.#kind !== 'location' ? this[this.#kind] : null;
    return typeof named === 'string' ? findSubject(this, named) : (named ?? undefined);
  }

  #targetAt(time: number): OrbitTarget | null {
    if (this.#kind === 'location' && this.location) {
      const [lon, lat, height] = this.location;
      const ground = height || this.#placed ? undefined : this.view?.terrain?.heightAt(lon, lat, this.distance);
      return { origin: toEcef([lon, lat, ground ?? height]) };
    }
    const subject = this.#subject();
    this.#drawExactly(subject instanceof Graphic ? undefined : subject);
    // A graphic that is in no overlay tells nobody when it moves.
    if (subject instanceof Graphic && !subject.owner) this.view?.requestStep();
    return subject ? orbitTargetOf(subject, time) : null;
  }

  /** Between keyframes a satellite strays by metres, which from close by is many pixels. */
  #drawExactly(satellite: Satellite | undefined): void {
    if (satellite === this.#followed?.satellite) return;
    this.#followed?.stop();
    this.#followed = satellite && { satellite, stop: satellite.follow() };
  }

  #clearMissing(): void {
    if (this.#reported) this.clearError('missing');
    this.#reported = false;
  }

  readonly #afterFrame = (): void => {
    this.announce();
    const kind = this.#kind;
    if (this.#disabled || kind === 'location' || this.#subject()) return this.#clearMissing();
    if (this.#reported || !this.view?.settled || this.ownerDocument.readyState === 'loading') return;
    // It goes on looking, since a feed or a script may still bring the target.
    this.#reported = true;
    const what = kind === 'target' ? 'graphic or satellite' : kind;
    const message = kind ? `there is no ${what} ${quote(this[kind])}` : 'it needs a target, a satellite or a location';
    this.report(new SceneError('not-found', message), kind, 'missing');
    this.flush();
  };
}
