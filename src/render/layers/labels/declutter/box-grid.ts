import type { Label } from '../label.js';

/** A rectangle on screen that may be turned, in CSS pixels. It is what labels keep clear of. */
export class ScreenBox {
  x = 0.5;
  y = 0.5;
  halfWidth = 0.5;
  halfHeight = 0.5;
  cos = 0.5;
  sin = 0.5;
  /** Half the size of the upright rectangle around it. */
  reachX = 0.5;
  reachY = 0.5;
  /** True if labels may cover it when they must. */
  soft = false;
  /** The last query that met it. */
  seen = 0;

  constructor(
    /** The label that holds this room; null for a feature, which never gives way. */
    readonly label: Label | null = null,
    /** The feature whose shape it is. Its own labels ignore it. */
    readonly feature: object | null = null,
  ) {}

  set(x: number, y: number, halfWidth: number, halfHeight: number, cos = 1, sin = 0): this {
    this.x = x;
    this.y = y;
    this.halfWidth = halfWidth;
    this.halfHeight = halfHeight;
    this.cos = cos;
    this.sin = sin;
    this.reachX = Math.abs(cos) * halfWidth + Math.abs(sin) * halfHeight;
    this.reachY = Math.abs(sin) * halfWidth + Math.abs(cos) * halfHeight;
    return this;
  }

  /** Whether the two come within `margin` of each other. */
  meets(other: ScreenBox, margin: number): boolean {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    if (Math.abs(dx) >= this.reachX + other.reachX + margin) return false;
    if (Math.abs(dy) >= this.reachY + other.reachY + margin) return false;
    return (
      (!this.sin && !other.sin) || !(separates(this, other, dx, dy, margin) || separates(other, this, dx, dy, margin))
    );
  }

  /** The area shared by the upright rectangles around the two. */
  overlap(other: ScreenBox): number {
    const along = (gap: number, a: number, b: number): number =>
      Math.max(0, Math.min(a + b - Math.abs(gap), 2 * a, 2 * b));
    return along(other.x - this.x, this.reachX, other.reachX) * along(other.y - this.y, this.reachY, other.reachY);
  }
}

/** Whether an axis of `a` parts the boxes. */
function separates(a: ScreenBox, b: ScreenBox, dx: number, dy: number, margin: number): boolean {
  const cos = Math.abs(a.cos * b.cos + a.sin * b.sin);
  const sin = Math.abs(a.cos * b.sin - a.sin * b.cos);
  return (
    Math.abs(dx * a.cos + dy * a.sin) >= a.halfWidth + cos * b.halfWidth + sin * b.halfHeight + margin ||
    Math.abs(dy * a.cos - dx * a.sin) >= a.halfHeight + sin * b.halfWidth + cos * b.halfHeight + margin
  );
}

const CELL_WIDTH = 64;
const CELL_HEIGHT = 32;
let queries = 0;

/** Boxes by the cells of the screen that they touch. Refilled in every frame, with no allocation. */
export class BoxGrid {
  #columns = 0;
  #rows = 0;
  #cells: ScreenBox[][] = [];
  #counts = new Int32Array(0);

  clear(width: number, height: number): void {
    this.#columns = Math.ceil(width / CELL_WIDTH) || 1;
    this.#rows = Math.ceil(height / CELL_HEIGHT) || 1;
    const size = this.#columns * this.#rows;
    if (size === this.#counts.length) return void this.#counts.fill(0);
    this.#counts = new Int32Array(size);
    this.#cells = Array.from({ length: size }, () => []);
  }

  #column(x: number): number {
    return Math.max(0, Math.min(this.#columns - 1, x / CELL_WIDTH)) | 0;
  }

  #row(y: number): number {
    return Math.max(0, Math.min(this.#rows - 1, y / CELL_HEIGHT)) | 0;
  }

  add(box: ScreenBox): void {
    const left = this.#column(box.x - box.reachX);
    const right = this.#column(box.x + box.reachX);
    const bottom = this.#row(box.y + box.reachY);
    for (let row = this.#row(box.y - box.reachY); row <= bottom; row++) {
      for (let cell = row * this.#columns + left; cell <= row * this.#columns + right; cell++) {
        this.#cells[cell][this.#counts[cell]++] = box;
      }
    }
  }

  /** Calls `visit` once for each box within `margin` of this one, until it gives true; and says whether it did. */
  some(box: ScreenBox, margin: number, visit: (other: ScreenBox) => boolean): boolean {
    const query = (queries = (queries + 1) & 0x3fffffff);
    const left = this.#column(box.x - box.reachX - margin);
    const right = this.#column(box.x + box.reachX + margin);
    const bottom = this.#row(box.y + box.reachY + margin);
    for (let row = this.#row(box.y - box.reachY - margin); row <= bottom; row++) {
      for (let cell = row * this.#columns + left; cell <= row * this.#columns + right; cell++) {
        const boxes = this.#cells[cell];
        for (let i = this.#counts[cell] - 1; i >= 0; i--) {
          const other = boxes[i];
          if (other.seen === query) continue;
          other.seen = query;
          if (box.meets(other, margin) && visit(other)) return true;
        }
      }
    }
    return false;
  }
}
