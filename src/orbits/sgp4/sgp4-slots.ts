// The root of satellite.js pulls in WASM and Node modules, and its exports map offers nothing narrower.
import type { SatRec, SatRecInit } from '../../../node_modules/satellite.js/dist/propagation/SatRec.js';
import { sgp4 } from '../../../node_modules/satellite.js/dist/propagation/sgp4.js';
import { sgp4init } from '../../../node_modules/satellite.js/dist/propagation/sgp4init.js';
import { RAD } from '../../core/angles.js';
import type { Numbers } from '../../core/ellipsoid.js';
import { DAY_MS } from '../../core/units.js';
import {
  BSTAR,
  ECCENTRICITY,
  EPOCH,
  INCLINATION,
  MEAN_ANOMALY,
  MEAN_MOTION,
  NODE,
  PERIGEE_ARGUMENT,
} from '../element-table.js';
import { DECAYED, DIVERGED, FOUND, FOUND_ROUGH } from '../position-source.js';

/** Days from 0 January 1950, where SGP4 counts from, to 1970. */
const DAYS_TO_1970 = 7306;
const MAX_MINUTES = 100 * 365.25 * 1440;
const CONSTANTS = 32;

function initialise(record: SatRecInit, numbers: Float64Array, set: number): SatRec {
  sgp4init(record, {
    opsmode: 'i',
    satn: '',
    epoch: numbers[set + EPOCH] / DAY_MS + DAYS_TO_1970,
    xbstar: numbers[set + BSTAR],
    xecco: numbers[set + ECCENTRICITY],
    xargpo: numbers[set + PERIGEE_ARGUMENT] * RAD,
    xinclo: numbers[set + INCLINATION] * RAD,
    xmo: numbers[set + MEAN_ANOMALY] * RAD,
    xno: (numbers[set + MEAN_MOTION] * 2 * Math.PI) / 1440,
    xnodeo: numbers[set + NODE] * RAD,
  });
  return record;
}

let blankJson: string | undefined;

/**
 * A record that already has every field. One that gains its hundred fields one by one, or is spread from another,
 * takes V8 about twice as long to propagate as one that is parsed whole.
 */
function blankRecord(): SatRec {
  blankJson ??= JSON.stringify(
    initialise({} as SatRecInit, Float64Array.of(0, 0, 1, 0, 0, 0, 0, 0, 0), 0),
    (key, value: unknown) => (typeof value === 'number' && !/^(isimp|irez|error)$/.test(key) ? 0.5 : value),
  );
  return JSON.parse(blankJson) as SatRec;
}

// prettier-ignore
function pack(r: SatRec, c: Float64Array, i: number): void {
  c[i++] = r.isimp; c[i++] = r.mo; c[i++] = r.mdot; c[i++] = r.argpo; c[i++] = r.argpdot; c[i++] = r.nodeo;
  c[i++] = r.nodedot; c[i++] = r.nodecf; c[i++] = r.cc1; c[i++] = r.bstar; c[i++] = r.cc4; c[i++] = r.cc5;
  c[i++] = r.t2cof; c[i++] = r.t3cof; c[i++] = r.t4cof; c[i++] = r.t5cof; c[i++] = r.omgcof; c[i++] = r.eta;
  c[i++] = r.xmcof; c[i++] = r.delmo; c[i++] = r.d2; c[i++] = r.d3; c[i++] = r.d4; c[i++] = r.sinmao;
  c[i++] = r.no; c[i++] = r.ecco; c[i++] = r.inclo; c[i++] = r.aycof; c[i++] = r.xlcof; c[i++] = r.con41;
  c[i++] = r.x1mth2; c[i] = r.x7thm1;
}

// prettier-ignore
function unpack(r: SatRec, c: Float64Array, i: number): SatRec {
  r.method = 'n';
  r.isimp = c[i++] | 0; r.mo = c[i++]; r.mdot = c[i++]; r.argpo = c[i++]; r.argpdot = c[i++]; r.nodeo = c[i++];
  r.nodedot = c[i++]; r.nodecf = c[i++]; r.cc1 = c[i++]; r.bstar = c[i++]; r.cc4 = c[i++]; r.cc5 = c[i++];
  r.t2cof = c[i++]; r.t3cof = c[i++]; r.t4cof = c[i++]; r.t5cof = c[i++]; r.omgcof = c[i++]; r.eta = c[i++];
  r.xmcof = c[i++]; r.delmo = c[i++]; r.d2 = c[i++]; r.d3 = c[i++]; r.d4 = c[i++]; r.sinmao = c[i++];
  r.no = c[i++]; r.ecco = c[i++]; r.inclo = c[i++]; r.aycof = c[i++]; r.xlcof = c[i++]; r.con41 = c[i++];
  r.x1mth2 = c[i++]; r.x7thm1 = c[i];
  return r;
}

/** How fast the model moves the satellite along its orbit, over how fast an orbit of that size goes. Near 1. */
function pace(r: SatRec, t: number): number {
  const gain = t * (2 * r.t2cof + (r.isimp ? 0 : t * (3 * r.t3cof + t * (4 * r.t4cof + 5 * t * r.t5cof))));
  return (1 + gain) * r.tempa * r.tempa * r.tempa;
}

/**
 * Numbered slots that each hold an element set made ready for SGP4. A record of satellite.js is over a kilobyte of
 * boxed numbers, so near-Earth sets keep just the constants that it reads, and take turns in one record.
 */
export class Sgp4Slots {
  private constants: Float64Array;
  private readonly deepSpace: (SatRec | undefined)[] = [];
  private shared = blankRecord();

  constructor(expected: number) {
    this.constants = new Float64Array(Math.max(1, expected) * CONSTANTS);
  }

  /** Fills a slot, which is one used before or the next, from the set that begins at `numbers[set]`. */
  load(slot: number, numbers: Float64Array, set: number): void {
    if (slot * CONSTANTS === this.constants.length) {
      const grown = new Float64Array(this.constants.length * 2);
      grown.set(this.constants);
      this.constants = grown;
    }
    const record = initialise(this.shared, numbers, set);
    this.deepSpace[slot] = record.method === 'd' ? record : undefined;
    if (record.method === 'n') return pack(record, this.constants, slot * CONSTANTS);
    this.shared = blankRecord();
  }

  /** Writes the TEME position and velocity, in metres and seconds, unless the outcome says that there is none. */
  propagate(slot: number, minutes: number, out: Numbers, at: number): number {
    if (!(Math.abs(minutes) <= MAX_MINUTES)) return DIVERGED;
    const record = this.deepSpace[slot] ?? unpack(this.shared, this.constants, slot * CONSTANTS);
    const state = sgp4(record, minutes);
    if (!state) return record.error === 6 || (minutes > 0 && record.bstar > 0) ? DECAYED : DIVERGED;
    const { position, velocity, meanElements } = state;
    // Past re-entry the drag series turns over, and SGP4 reports absurd places with no error.
    if (record.tempa <= 0) return DECAYED;
    if (minutes > 1440 && meanElements.am * (1 - meanElements.em) < 1 && record.tempa < 0.99) return DECAYED;
    const mismatch = Math.abs(pace(record, minutes) - 1);
    if (!(mismatch < 0.5 && record.tempa < 1.2 && Number.isFinite(position.x + velocity.x))) return DIVERGED;
    out[at] = position.x * 1000;
    out[at + 1] = position.y * 1000;
    out[at + 2] = position.z * 1000;
    out[at + 3] = velocity.x * 1000;
    out[at + 4] = velocity.y * 1000;
    out[at + 5] = velocity.z * 1000;
    return mismatch > 2e-5 || record.ecco > 0.2 || Math.abs(record.cc1) > 2e-7 ? FOUND_ROUGH : FOUND;
  }
}
