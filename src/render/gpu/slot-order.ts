import type { RowTable } from './row-table.js';

/** A run of slots in a batch's vertex tables, which belongs to one run or area. */
export interface Run {
  first: number;
  capacity: number;
  zIndex: number;
  order: number;
  start: number;
  end: number;
  /** Among few runs, its place in their order, from 0 to 1. */
  level?: number;
}

/** Up to this many runs are always kept in exact order. More are sorted by time, so that most can be skipped. */
const FEW = 256;
/** Time spans are summed up for blocks of this many slots. */
const BLOCK = 1024;

const byOrder = (a: Run, b: Run): number => a.zIndex - b.zIndex || a.order - b.order;
const byTime = (a: Run, b: Run): number =>
  a.zIndex - b.zIndex || (a.start === b.start ? a.order - b.order : a.start - b.start);

/** Gives runs their slots, which are drawn first to last, and knows which slots matter at a given time. */
export class SlotOrder {
  /** One more than the last slot in use. */
  slots = 0;
  readonly #runs = new Set<Run>();
  #last?: Run;
  #topZIndex = -Infinity;
  #wastedSlots = 0;
  /** Runs that are out of order, and whether that must be mended however few they are. */
  #strays = 0;
  #mustSort = false;
  #levelled = true;
  #earliest: number[] = [];
  #latest: number[] = [];

  /** A slot is a row of each table. In the first table, a row of zeros draws nothing. */
  constructor(readonly tables: readonly RowTable[]) {}

  /** Makes room for `count` vertices: in place if they fit, else at the end. */
  allocate(run: Run, count: number): void {
    if (count <= run.capacity && count * 4 > run.capacity) return;
    // A run that has grown is likely to grow again.
    const capacity = run.capacity && count > run.capacity ? Math.ceil(count * 1.25) : count;
    this.free(run);
    if (!count) return;
    run.first = this.slots;
    run.capacity = capacity;
    this.slots += capacity;
    this.#runs.add(run);
    this.#levelled = false;
    if (run.zIndex < this.#topZIndex) this.#mustSort = true;
    else if (this.#last && (byTime(this.#last, run) > 0 || byOrder(this.#last, run) > 0)) this.#strays++;
    this.#last = run;
    this.#topZIndex = Math.max(this.#topZIndex, run.zIndex);
    this.#cover(run);
  }

  free(run: Run): void {
    if (!this.#runs.delete(run)) return;
    this.#levelled = false;
    this.blank(run.first, run.capacity);
    this.#wastedSlots += run.capacity;
    run.capacity = 0;
  }

  blank(first: number, count: number): void {
    const [table] = this.tables;
    table.data.fill(0, first * table.texelsPerRow * 4, (first + count) * table.texelsPerRow * 4);
    table.touch(first, count);
  }

  /** Puts strays back in order before the next draw, however few they are. */
  tidy(): void {
    this.#mustSort ||= this.#strays > 0;
  }

  rank(run: Run, zIndex: number, order: number, start: number, end: number): void {
    const moved = zIndex !== run.zIndex || order !== run.order;
    if (!moved && start === run.start && end === run.end) return;
    run.zIndex = zIndex;
    run.order = order;
    run.start = start;
    run.end = end;
    if (!run.capacity) return;
    if (moved) [this.#mustSort, this.#levelled] = [true, false];
    else this.#strays++;
    this.#cover(run);
  }

  /**
   * Later things come nearer, to settle ties in depth. Slots have gaps that depend on history, so a few runs go by
   * their `level` instead: this calls `changed` for each new one and gives 0. For many, it gives the number of slots.
   */
  levels(changed: (run: Run) => void): number {
    const { size } = this.#runs;
    if (size > FEW) return this.slots;
    if (this.#levelled) return 0;
    this.#levelled = true;
    // Rounded up to a power of two, so that adding a run seldom changes the others.
    const steps = 2 ** Math.ceil(Math.log2(size));
    [...this.#runs].sort(byOrder).forEach((run, i) => {
      if (run.level === i / steps) return;
      run.level = i / steps;
      changed(run);
    });
    return 0;
  }

  #cover({ first, capacity, start, end }: Run): void {
    for (let block = Math.floor(first / BLOCK); block * BLOCK < first + capacity; block++) {
      this.#earliest[block] = Math.min(this.#earliest[block] ?? Infinity, start);
      this.#latest[block] = Math.max(this.#latest[block] ?? -Infinity, end);
    }
  }

  /** The slots from the first to the last run that can show at `time`. */
  visibleRange(time: number): [first: number, end: number] {
    const { size } = this.#runs;
    const disordered = this.#mustSort || this.#strays > (size > FEW ? size / 4 : 0);
    if (disordered || this.#wastedSlots > BLOCK + this.slots / 2) this.#sort();
    const earliest = this.#earliest;
    const latest = this.#latest;
    let first = 0;
    let end = earliest.length;
    while (first < end && !(earliest[first] <= time && time <= latest[first])) first++;
    while (end > first && !(earliest[end - 1] <= time && time <= latest[end - 1])) end--;
    return [first * BLOCK, Math.min(this.slots, end * BLOCK)];
  }

  #sort(): void {
    const runs = [...this.#runs].sort(this.#runs.size > FEW ? byTime : byOrder);
    const inOrder = runs.every((run, i) => !i || runs[i - 1].first < run.first);
    if (!inOrder || this.#wastedSlots > BLOCK) {
      this.slots = this.#pack(runs);
      this.#wastedSlots = 0;
    }
    this.#earliest = new Array<number>(Math.ceil(this.slots / BLOCK)).fill(Infinity);
    this.#latest = this.#earliest.map(() => -Infinity);
    for (const run of runs) this.#cover(run);
    this.#last = runs.at(-1);
    this.#topZIndex = this.#last?.zIndex ?? -Infinity;
    this.#strays = 0;
    this.#mustSort = false;
  }

  /** Moves the runs so that they lie end to end in this order, and returns the number of slots in use. */
  #pack(runs: readonly Run[]): number {
    const total = runs.reduce((sum, run) => sum + run.capacity, 0);
    for (const table of this.tables) {
      if (table.empty) continue;
      const stride = table.texelsPerRow * 4;
      table.reserve(total + 2);
      const old = table.data;
      table.data = new Float32Array(old.length);
      let next = 0;
      for (const { first, capacity } of runs) {
        table.data.set(old.subarray(first * stride, (first + capacity) * stride), next * stride);
        next += capacity;
      }
      table.touch(0, total + 2);
    }
    let next = 0;
    for (const run of runs) {
      run.first = next;
      next += run.capacity;
    }
    return total;
  }
}
