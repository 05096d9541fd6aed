/** Keeps what the present round of work uses, and a fixed number of the things that were used last before it. */
export class RoundCache<T extends { dispose(): void }> {
  /** Least recently used first. */
  readonly #entries = new Map<string, { value: T; round: number }>();
  #round = 0;
  #used = 0;

  constructor(readonly spare: number) {}

  get(key: string, create: () => T): T {
    const entry = this.#entries.get(key) ?? { value: create(), round: -1 };
    if (entry.round !== this.#round) {
      entry.round = this.#round;
      this.#used++;
      this.#entries.delete(key);
      this.#entries.set(key, entry);
    }
    return entry.value;
  }

  endRound(): void {
    this.#shrink(this.#used + this.spare);
    this.#used = 0;
    this.#round++;
  }

  clear(): void {
    this.#shrink(0);
  }

  #shrink(size: number): void {
    for (const [key, { value }] of this.#entries) {
      if (this.#entries.size <= size) break;
      value.dispose();
      this.#entries.delete(key);
    }
  }
}
