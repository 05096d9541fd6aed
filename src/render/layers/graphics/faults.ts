import type { SceneError } from '../../../core/scene-error.js';
import type { Graphic } from '../../../graphics/graphic.js';

/** Announces an error, and gives the function that withdraws it. */
export type Reporter = (error: SceneError, graphic?: Graphic) => () => void;

const MAX_STANDING = 20;

/** What is wrong in a layer. A fault that many things share is reported once, and withdrawn when none has it. */
export class Faults {
  /** From each thing at fault to its cause, and from each cause to its withdrawal. */
  readonly #causes = new Map<unknown, string>();
  readonly #standing = new Map<string, () => void>();
  #stale = false;

  constructor(readonly report: Reporter) {}

  add(owner: unknown, error: SceneError, graphic?: Graphic, cause = error.message): void {
    if (this.#causes.has(owner)) return;
    this.#causes.set(owner, cause);
    if (!this.#standing.has(cause) && this.#standing.size < MAX_STANDING)
      this.#standing.set(cause, this.report(error, graphic));
  }

  /** Says whether it had a fault. If it has it again before `review`, that is no news. */
  delete(owner: unknown): boolean {
    return this.#causes.size > 0 && this.#causes.delete(owner) && (this.#stale = true);
  }

  review(): void {
    if (!this.#stale) return;
    this.#stale = false;
    const causes = new Set(this.#causes.values());
    for (const [cause, withdraw] of this.#standing) if (!causes.has(cause) && this.#standing.delete(cause)) withdraw();
  }

  clear(): void {
    this.#causes.clear();
    this.#stale = true;
    this.review();
  }
}
