import type { PropertyValues } from 'lit';
import { SceneError } from '../../core/scene-error.js';
import type { Clock } from '../../core/time/clock.js';
import type { Store } from '../base/attribute.js';
import { controllerOf, type ElementController } from '../base/globe-element.js';
import { elementById } from '../base/references.js';
import type { ViewElement } from '../views/view-element.js';

/** For a view's attributes that are settings of its clock, which another view may share. */
export const onClock: Store = {
  get: ({ view }: ViewElement, name: keyof Clock) => view.clock[name],
  set: ({ view }: ViewElement, name, value) => view.clock.configure({ [name]: value }),
};

/** Scripts set the time in every frame, and the clock tells the view itself. */
export const clockTime: Store = {
  get: onClock.get,
  set: ({ view }: ViewElement, _name, time: number | null) => (view.clock.time = time),
  needsNoUpdate: true,
};

/** Gives a view its own clock, or the one that it shares with another view, and fires `time-change`. */
export class ClockController implements ElementController {
  readonly #ownClock: Clock;
  #announcedTime = NaN;

  constructor(readonly host: ViewElement) {
    this.#ownClock = host.view.clock;
    host.addController(this);
  }

  hostChanged(changed: PropertyValues): void {
    const { host } = this;
    if (changed.has('clock')) this.#link();
    if (!changed.has('start') && !changed.has('end')) return;
    if (host.start <= host.end) host.clearError('span');
    else host.report(new SceneError('invalid-value', 'it is later than end'), 'start', 'span');
  }

  /** The other view may come or go at any time, so each frame looks for it. */
  beforeFrame(): void {
    if (this.host.clock) this.#link();
  }

  afterFrame(): void {
    const { time } = this.host.view;
    const changed = time !== this.#announcedTime && !Number.isNaN(this.#announcedTime);
    this.#announcedTime = time;
    if (changed) this.host.emit('time-change', { time });
  }

  #link(): void {
    const { host } = this;
    const named = host.clock ? elementById(host, host.clock.slice(1)) : host;
    const other = controllerOf(named, ClockController);
    // If two views name each other, the later one is handed back its own clock, and both end with that.
    host.view.clock = other && other !== this ? other.host.view.clock : this.#ownClock;
    const waiting = host.ownerDocument.readyState === 'loading' || named?.matches(':not(:defined)');
    const isMissing = !other && !waiting;
    host.setError('missing', isMissing ? new SceneError('not-found', `there is no view ${host.clock}`) : null, 'clock');
  }
}
