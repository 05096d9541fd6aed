/** The free stretches of a line, handed out first-fit and merged when given back. */
class FreeSpans {
  /** Pairs of start and end, rising. */
  readonly #free: number[];

  constructor(readonly length: number) {
    this.#free = [0, length];
  }

  get untouched(): boolean {
    return this.#free[0] === 0 && this.#free[1] === this.length;
  }

  /** Where the stretch starts, or -1. */
  take(size: number, limit = this.length): number {
    const free = this.#free;
    for (let i = 0; i < free.length; i += 2) {
      const start = free[i];
      if (Math.min(free[i + 1], limit) - start < size) continue;
      if ((free[i] += size) === free[i + 1]) free.splice(i, 2);
      return start;
    }
    return -1;
  }

  give(start: number, size: number): void {
    const free = this.#free;
    let i = 0;
    while (i < free.length && free[i] < start) i += 2;
    free.splice(i, 0, start, start + size);
    if (free[i + 1] === free[i + 2]) free.splice(i + 1, 2);
    if (free[i - 1] === free[i]) free.splice(i - 1, 2);
  }
}

export interface AtlasRectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

const shelfHeight = (height: number): number => Math.ceil(height / 4) * 4;

/** Packs rectangles in rows of like height, and takes them back, so that changing text never needs a repack. */
export class ShelfPacker {
  readonly #rows: FreeSpans;
  /** By their y. */
  readonly #shelves = new Map<number, { height: number; spans: FreeSpans }>();

  constructor(
    readonly width: number,
    maxHeight: number,
  ) {
    this.#rows = new FreeSpans(maxHeight);
  }

  /** A place above `limit`, or null. */
  take(width: number, height: number, limit?: number): AtlasRectangle | null {
    if (width > this.width) return null;
    const rounded = shelfHeight(height);
    for (const [y, shelf] of this.#shelves) {
      const x = shelf.height === rounded ? shelf.spans.take(width) : -1;
      if (x >= 0) return { x, y, width, height };
    }
    const y = this.#rows.take(rounded, limit);
    if (y < 0) return null;
    const spans = new FreeSpans(this.width);
    this.#shelves.set(y, { height: rounded, spans });
    return { x: spans.take(width), y, width, height };
  }

  give({ x, y, width }: AtlasRectangle): void {
    const { height, spans } = this.#shelves.get(y)!;
    spans.give(x, width);
    if (!spans.untouched) return;
    this.#shelves.delete(y);
    this.#rows.give(y, height);
  }
}
