import type { Numbers } from '../../core/ellipsoid.js';
import { EPOCH, setAt, type ElementTable } from '../element-table.js';
import { DECAYED, FOUND, FOUND_ROUGH, type PositionSource } from '../position-source.js';
import { Sgp4Slots } from './sgp4-slots.js';

const NUDGE_MS = 20;
const before = /* @__PURE__ */ new Float64Array(6);
const after = /* @__PURE__ */ new Float64Array(6);

/** Positions by SGP4, from the element set of the nearest epoch. Each satellite is made ready when first asked for. */
export class Propagator implements PositionSource {
  readonly table: ElementTable;
  propagations = 0;
  private readonly slots: Sgp4Slots;
  /** For each satellite, one more than its slot, and the set that is loaded there. */
  private readonly loaded: Uint32Array;
  private slotCount = 0;

  /** `expected` is how many of the satellites are likely to be asked for. */
  constructor(table: ElementTable, expected = 16) {
    this.table = table;
    this.slots = new Sgp4Slots(expected);
    this.loaded = new Uint32Array(table.count * 2);
  }

  locate(index: number, time: number, out: Numbers, at = 0): boolean {
    return this.propagateSet(index, setAt(this.table, index, time), time, out, at) < DECAYED;
  }

  sample(index: number, time: number, out: Numbers, at = 0): number {
    const set = setAt(this.table, index, time);
    const outcome = this.propagateSet(index, set, time, out, at);
    if (outcome !== FOUND_ROUGH) return outcome;
    if (this.propagateSet(index, set, time - NUDGE_MS, before, 0) >= DECAYED) return FOUND;
    if (this.propagateSet(index, set, time + NUDGE_MS, after, 0) >= DECAYED) return FOUND;
    for (let k = 0; k < 3; k++) out[at + 3 + k] = ((after[k] - before[k]) * 500) / NUDGE_MS;
    return FOUND;
  }

  private propagateSet(index: number, set: number, time: number, out: Numbers, at: number): number {
    const { loaded, slots } = this;
    const { numbers } = this.table;
    if (!loaded[index * 2] || loaded[index * 2 + 1] !== set) {
      loaded[index * 2] ||= ++this.slotCount;
      loaded[index * 2 + 1] = set;
      slots.load(loaded[index * 2] - 1, numbers, set);
    }
    this.propagations++;
    return slots.propagate(loaded[index * 2] - 1, (time - numbers[set + EPOCH]) / 60_000, out, at);
  }
}
