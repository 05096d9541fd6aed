import type { LineVertices } from './line-vertices.js';

/** One line of a batch. Only `row` is for outside use. */
export interface Line {
  readonly row: number;
  /** Its vertex slots. */
  first: number;
  capacity: number;
  zIndex: number;
  order: number;
  start: number;
  end: number;
  traits: number;
}

/** Up to this many lines are always kept in exact order. More are sorted by time, so that most can be skipped. */
const FEW = 256;
/** Time spans are summed up for blocks of this many slots. */
const BLOCK = 1024;

const byOrder = (a: Line, b: Line): number => a.zIndex - b.zIndex || a.order - b.order;
const byTime = (a: Line, b: Line): number =>
  a.zIndex - b.zIndex || (a.start === b.start ? a.order - b.order : a.start - b.start);

/** Gives lines their slots, which are drawn first to last, and knows which slots matter at a given time. */
export class LineOrder {
  /** One more than the last slot in use. */
  slots = 0;
  readonly #lines = new Set<Line>();
  #last?: Line;
  #topZIndex = -Infinity;
  #wastedSlots = 0;
  /** Lines that are out of order, and whether that must be mended however few they are. */
  #strays = 0;
  #mustSort = false;
  #earliest: number[] = [];
  #latest: number[] = [];

  constructor(readonly vertices: LineVertices) {}

  /** Makes room for `count` vertices: in place if they fit, else at the end. */
  allocate(line: Line, count: number): void {
    if (count <= line.capacity && count * 4 > line.capacity) return;
    // A line that has grown is likely to grow again.
    const capacity = line.capacity && count > line.capacity ? Math.ceil(count * 1.25) : count;
    this.free(line);
    if (!count) return;
    line.first = this.slots;
    line.capacity = capacity;
    this.slots += capacity;
    this.#lines.add(line);
    if (line.zIndex < this.#topZIndex) this.#mustSort = true;
    else if (this.#last && (byTime(this.#last, line) > 0 || byOrder(this.#last, line) > 0)) this.#strays++;
    this.#last = line;
    this.#topZIndex = Math.max(this.#topZIndex, line.zIndex);
    this.#cover(line);
  }

  free(line: Line): void {
    if (!this.#lines.delete(line)) return;
    this.vertices.blank(line.first, line.capacity);
    this.#wastedSlots += line.capacity;
    line.capacity = 0;
  }

  rank(line: Line, zIndex: number, order: number, start: number, end: number): void {
    const moved = zIndex !== line.zIndex || order !== line.order;
    if (!moved && start === line.start && end === line.end) return;
    line.zIndex = zIndex;
    line.order = order;
    line.start = start;
    line.end = end;
    if (!line.capacity) return;
    if (moved) this.#mustSort = true;
    else this.#strays++;
    this.#cover(line);
  }

  #cover({ first, capacity, start, end }: Line): void {
    for (let block = Math.floor(first / BLOCK); block * BLOCK < first + capacity; block++) {
      this.#earliest[block] = Math.min(this.#earliest[block] ?? Infinity, start);
      this.#latest[block] = Math.max(this.#latest[block] ?? -Infinity, end);
    }
  }

  /** The slots from the first to the last line that can show at `time`. */
  visibleRange(time: number): [first: number, end: number] {
    const { size } = this.#lines;
    const disordered = this.#mustSort || this.#strays > (size > FEW ? size / 4 : 0);
    if (disordered || this.#wastedSlots > BLOCK + this.slots / 2) this.#sort();
    const earliest = this.#earliest;
    const latest = this.#latest;
    let first = 0;
    let end = earliest.length;
    while (first < end && !(earliest[first] <= time && time <= latest[first])) first++;
    while (end > first && !(earliest[end - 1] <= time && time <= latest[end - 1])) end--;
    return [first * BLOCK, Math.min(this.slots - 1, end * BLOCK)];
  }

  #sort(): void {
    const lines = [...this.#lines].sort(this.#lines.size > FEW ? byTime : byOrder);
    const inOrder = lines.every((line, i) => !i || lines[i - 1].first < line.first);
    if (!inOrder || this.#wastedSlots > BLOCK) {
      this.slots = this.vertices.pack(lines);
      this.#wastedSlots = 0;
    }
    this.#earliest = new Array<number>(Math.ceil(this.slots / BLOCK)).fill(Infinity);
    this.#latest = this.#earliest.map(() => -Infinity);
    for (const line of lines) this.#cover(line);
    this.#last = lines.at(-1);
    this.#topZIndex = this.#last?.zIndex ?? -Infinity;
    this.#strays = 0;
    this.#mustSort = false;
  }
}
