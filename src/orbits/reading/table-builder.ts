import { addToGroup } from '../../core/add-to-group.js';
import type { Steps } from '../../core/slices.js';
import { Warnings } from '../../core/warnings.js';
import {
  ECCENTRICITY,
  EPHEMERIS_TYPE,
  EPOCH,
  ID,
  INCLINATION,
  MEAN_MOTION,
  NUMBER_FIELDS,
  SET_LENGTH,
  type ElementTable,
} from '../element-table.js';

const MAX_WARNINGS = 1000;

function faultOf(set: Float64Array): string | undefined {
  for (let i = 0; i < SET_LENGTH; i++) if (!Number.isFinite(set[i])) return `${NUMBER_FIELDS[i]} is not readable`;
  if (!(set[MEAN_MOTION] > 0 && set[MEAN_MOTION] < 100))
    return `MEAN_MOTION ${set[MEAN_MOTION]} is not from 0 to 100 revolutions a day`;
  if (!(set[ECCENTRICITY] >= 0 && set[ECCENTRICITY] < 1)) return `ECCENTRICITY ${set[ECCENTRICITY]} is not from 0 to 1`;
  if (!(set[INCLINATION] >= 0 && set[INCLINATION] <= 180))
    return `INCLINATION ${set[INCLINATION]} is not from 0 to 180`;
  if (set[EPHEMERIS_TYPE] === 4) return 'it is for SGP4-XP, and would give wrong positions in SGP4';
}

/** Collects the element sets and the warnings of a reader, and groups the sets into histories. */
export class TableBuilder {
  /** A reader fills this, then calls `add`. */
  readonly set = new Float64Array(SET_LENGTH);
  /** Why the first record that was skipped was skipped. */
  firstFault = '';
  private numbers = new Float64Array(SET_LENGTH * 256);
  private readonly texts: string[] = [];
  readonly warnings = new Warnings(MAX_WARNINGS);

  warn(message: string): void {
    this.warnings.add(message, 'warnings');
  }

  skip(where: string, cause: string): void {
    this.firstFault ||= `${where}: ${cause}`;
    this.warn(`${where}: skipped, since ${cause}`);
  }

  /** Keeps `set` with its text (see `ElementTable`), or gives the reason why it cannot be an orbit. */
  add(text: string): string | undefined {
    const fault = faultOf(this.set);
    if (fault) return fault;
    const at = this.texts.length * SET_LENGTH;
    if (at === this.numbers.length) {
      const grown = new Float64Array(at * 2);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers.set(this.set, at);
    this.texts.push(text);
  }

  *finish(): Steps<ElementTable> {
    const { numbers: source, texts } = this;
    const histories = new Map<number, number[]>();
    for (let set = 0; set < texts.length; set++) {
      addToGroup(histories, source[set * SET_LENGTH + ID], set);
      if (set % 4096 === 0) yield;
    }

    const count = histories.size;
    const numbers = new Float64Array(texts.length * SET_LENGTH);
    const firstSets = new Uint32Array(count + 1);
    const textStarts = new Uint32Array(count + 1);
    const ids = new Float64Array(count);
    const kept: string[] = [];
    const epochOf = (set: number): number => source[set * SET_LENGTH + EPOCH];
    let sets = 0;
    for (const history of histories.values()) {
      if (history.length > 1) history.sort((a, b) => epochOf(a) - epochOf(b));
      let text = '';
      for (let i = 0; i < history.length; i++) {
        const set = history[i];
        // The newest set that has a name describes the satellite. Of two with one epoch, the later is a correction.
        if (!text || text[0] === '\t' || texts[set][0] !== '\t') text = texts[set];
        if (i + 1 < history.length && epochOf(set) === epochOf(history[i + 1])) continue;
        for (let k = 0; k < SET_LENGTH; k++) numbers[sets * SET_LENGTH + k] = source[set * SET_LENGTH + k];
        sets++;
      }
      ids[kept.length] = source[history[0] * SET_LENGTH + ID];
      const done = kept.push(text);
      firstSets[done] = sets;
      textStarts[done] = textStarts[done - 1] + text.length;
      if (done % 4096 === 0) yield;
    }
    const byId = new Uint32Array(count).map((_, index) => index).sort((a, b) => ids[a] - ids[b]);
    return { count, numbers, firstSets, byId, text: kept.join(''), textStarts };
  }
}
