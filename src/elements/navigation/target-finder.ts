import type { PropertyValues } from 'lit';
import type { OrbitTarget } from '../../camera/orbit/orbit-controller.js';
import { ecefOf } from '../../core/ellipsoid.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { Graphic } from '../../graphics/graphic.js';
import type { Satellite } from '../../orbits/satellite.js';
import type { Subject } from '../base/references.js';
import { findSubject, orbitTargetOf } from './orbit-target.js';
import type { OrbitCamera } from '../orbit-camera.js';

const KINDS = ['target', 'satellite', 'location'] as const;

/** Finds what an `<orbit-camera>` circles, and reports it if it is missing. */
export class TargetFinder {
  /** Of the three ways to name a target, the one that was set last. */
  kind?: (typeof KINDS)[number];
  #followed?: { satellite: Satellite; stop: () => void };

  constructor(readonly host: OrbitCamera) {}

  /** Call it before anything else in an update reads `kind`. */
  choose(changed: PropertyValues): void {
    const renamed = KINDS.filter((name) => changed.has(name));
    this.kind = [...renamed, this.kind, ...KINDS].find((name) => name && this.host[name]);
    if (!renamed.length) return;
    this.host.clearError('missing');
    this.release();
  }

  at(time: number): OrbitTarget | null {
    const { location, cameraLocation, view } = this.host;
    if (this.kind === 'location' && location) {
      const [lon, lat, height] = location;
      const ground = height || cameraLocation ? undefined : view?.terrain?.heightAt(lon, lat, this.host.distance);
      return { origin: ecefOf([lon, lat, ground ?? height]) };
    }
    const subject = this.#subject();
    this.#drawExactly(subject instanceof Graphic ? undefined : subject);
    // A graphic that is in no overlay tells nobody when it moves.
    if (subject instanceof Graphic && !subject.owner) view?.requestStep();
    return subject ? orbitTargetOf(subject, time) : null;
  }

  /** Lets go of a satellite that was being followed. */
  release(): void {
    this.#drawExactly(undefined);
  }

  afterFrame(): void {
    const { host, kind } = this;
    if (host.disabled || kind === 'location' || this.#subject()) return this.host.clearError('missing');
    if (!host.view?.settled || host.ownerDocument.readyState === 'loading') return;
    // It goes on looking, since a feed or a script may still bring the target.
    const what = kind === 'target' ? 'graphic or satellite' : kind;
    const message = kind ? `there is no ${what} ${quote(host[kind])}` : 'it needs a target, a satellite or a location';
    host.setError('missing', new SceneError('not-found', message), kind);
    host.flush();
  }

  #subject(): Subject | undefined {
    const named = this.kind && this.kind !== 'location' ? this.host[this.kind] : null;
    return typeof named === 'string' ? findSubject(this.host, named) : (named ?? undefined);
  }

  /** Between keyframes a satellite strays by metres, which from close by is many pixels. */
  #drawExactly(satellite: Satellite | undefined): void {
    if (satellite === this.#followed?.satellite) return;
    this.#followed?.stop();
    this.#followed = satellite && { satellite, stop: satellite.follow() };
  }
}
