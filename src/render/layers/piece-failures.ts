import type { SceneError } from '../../core/scene-error.js';
import type { LoadEvents } from '../layer.js';

/** One source's tiles that have failed. Each is a warning, and the first of each kind is an error too. */
export class PieceFailures {
  readonly #missing = new WeakSet<object>();
  #count = 0;
  readonly #reported = new Map<string | number, SceneError>();

  constructor(readonly events: LoadEvents) {}

  /** With no `piece`, the fault is one that no later request can mend. */
  add(error: SceneError, kind: string | number, piece: object = error): void {
    if (!this.#missing.has(piece)) this.#count++;
    this.#missing.add(piece);
    this.events.onSkipped(error.message);
    if (this.#reported.has(kind)) return;
    this.#reported.set(kind, error);
    this.events.onError(error);
  }

  /** A piece has come. Once none is missing the errors end, and the next failure is news again. */
  remove(piece: object): void {
    if (!this.#missing.delete(piece) || --this.#count) return;
    for (const error of this.#reported.values()) this.events.onRecovered(error);
    this.#reported.clear();
  }
}
