import { isSliceOver, nextTask } from '../../../core/slices.js';
import { noteTables, type RowTable } from '../../gpu/row-table.js';
import type { View } from '../../view.js';
import type { Drawn } from '../../symbols/mark.js';

/** More changes than this are applied between frames, a slice at a time, unless a script asks for the frame now. */
const CHANGES_IN_A_FRAME = 25_000;
/** So are this many of a layer's first graphics, since there is no picture yet whose change must come whole. */
const FIRST_IN_A_FRAME = 2000;
/** A few are drawn at once, so that the driver builds their shaders while the rest are prepared. */
const FIRST_SAMPLE = 64;
/** A layer that is not being drawn sweeps its queue after this many removals, or more if the queue is long. */
const MAX_DROPPED = 256;

const never = (): boolean => false;

/** Lines and areas are stored in order of their start. Written in that order, they need not be moved later. */
function startOf({ graphic }: Drawn): number {
  return graphic.geometry?.dimension ? Math.max(graphic.start, -Number.MAX_VALUE) : -Number.MAX_VALUE;
}

/** The graphics whose changes are yet to be applied, each once however often it changed. */
export class ChangeQueue {
  slicing = false;
  #queue: Drawn[] = [];
  #next = 0;
  /** How many have ever been taken from the queue. */
  #applied = 0;
  /** How many in the queue have since been removed. */
  #dropped = 0;
  /** Whether the queue holds more than an animation's next step. */
  #owed = false;
  #applying = false;
  #closed = false;

  /** `apply` must not throw. */
  constructor(
    readonly view: View,
    readonly apply: (drawn: Drawn, changes: number) => void,
  ) {}

  get settled(): boolean {
    return !this.#owed || !this.#queue.length;
  }

  add(drawn: Drawn, changes: number): void {
    this.#owed ||= !this.view.animating;
    if (!drawn.changes && this.#queue.push(drawn) === 1) {
      this.view.requestRender();
      // In a frame, this layer's turn may have passed.
      this.view.requestStep();
    }
    drawn.changes |= changes;
  }

  /** While hidden or off screen nothing is applied, and data that is replaced must not pile up. */
  delete(drawn: Drawn): void {
    if (!drawn.changes) return;
    drawn.changes = 0;
    if (++this.#dropped < MAX_DROPPED + this.#queue.length / 2 || this.#applying) return;
    this.#sweep();
  }

  #sweep(): void {
    this.#queue = this.#queue.slice(this.#next).filter(({ changes }) => changes);
    this.#next = this.#dropped = 0;
  }

  applyInFrame(): void {
    const { immediate } = this.view;
    const waiting = this.#queue.length - this.#next;
    if (!waiting) return;
    if (this.slicing && (!immediate || waiting > CHANGES_IN_A_FRAME)) return;
    if (!immediate && !this.#applied && waiting > FIRST_IN_A_FRAME) {
      this.#queue.sort((a, b) => startOf(a) - startOf(b));
      this.#applyUntil(never, FIRST_SAMPLE);
      this.applyBetweenFrames(waiting - FIRST_SAMPLE);
    } else if (!immediate && waiting > CHANGES_IN_A_FRAME) this.applyBetweenFrames(waiting);
    else {
      this.#applyUntil(never);
      this.view.requestRender();
    }
  }

  /** After `count` changes there is a picture, even if a script adds more as fast as they are applied. */
  applyBetweenFrames(count = Infinity): void {
    if (!this.slicing) void this.view.track(this.#applyInSlices(this.#applied + count));
  }

  close(): void {
    this.#closed = true;
    this.#queue.length = 0;
  }

  async #applyInSlices(until: number): Promise<void> {
    const { view } = this;
    const tables = new Set<RowTable>();
    this.slicing = true;
    while (this.#queue.length && this.#applied < until) {
      await nextTask();
      for (const table of tables) await table.prepareGrowth().catch(() => {}); // out of memory is reported on growing
      noteTables(tables, () => this.#applyUntil(isSliceOver));
    }
    this.#sweep();
    try {
      for (const table of tables) {
        do await nextTask();
        while (!this.#closed && view.screen && table.uploadStep(view.screen.device));
      }
    } catch {
      // The next frame meets the same fault, and reports it.
    }
    this.slicing = false;
    view.requestRender();
  }

  #applyUntil(isDue: () => boolean, end = Infinity): void {
    const queue = this.#queue;
    while (this.#next < queue.length) {
      const drawn = queue[this.#next++];
      const { changes } = drawn;
      this.#applied++;
      drawn.changes = 0;
      this.#applying = true;
      if (changes) this.apply(drawn, changes);
      this.#applying = false;
      if (this.#next >= end || (!(this.#next & 7) && isDue())) break;
    }
    if (this.#next < queue.length) return;
    queue.length = this.#next = this.#dropped = 0;
    this.#owed = false;
  }
}
