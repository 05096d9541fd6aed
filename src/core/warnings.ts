const MAX_KINDS = 100;

/** A list of warnings that stays short however many records share a fault. */
export class Warnings {
  readonly #messages: string[] = [];
  readonly #counts = new Map<string, number>();

  /** `maxListed` is how many of each kind are spelled out. */
  constructor(private readonly maxListed = 20) {}

  /** `kind` is a plural, such as "rows were skipped", that reads well after a count. Without it, repeats are dropped. */
  add(message: string, kind?: string): void {
    const key = kind ?? message;
    const count = this.#counts.get(key) ?? 0;
    if (!kind && (count || this.#counts.size >= MAX_KINDS)) return;
    this.#counts.set(key, count + 1);
    if (count < this.maxListed) this.#messages.push(message);
  }

  list(): string[] {
    const overflows = [...this.#counts].filter(([, count]) => count > this.maxListed);
    return [
      ...this.#messages,
      ...overflows.map(([kind, count]) => `${count - this.maxListed} more ${kind} (${count} in all)`),
    ];
  }
}
