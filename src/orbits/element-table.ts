/** The OMM fields that an element set keeps as numbers, in the order stored. `EPOCH` is in epoch milliseconds. */
export const NUMBER_FIELDS = [
  'NORAD_CAT_ID',
  'EPOCH',
  'MEAN_MOTION',
  'ECCENTRICITY',
  'INCLINATION',
  'RA_OF_ASC_NODE',
  'ARG_OF_PERICENTER',
  'MEAN_ANOMALY',
  'BSTAR',
  'MEAN_MOTION_DOT',
  'MEAN_MOTION_DDOT',
  'EPHEMERIS_TYPE',
  'ELEMENT_SET_NO',
  'REV_AT_EPOCH',
] as const;
export const SET_LENGTH = 14;
export const ID = 0;
export const EPOCH = 1;
export const MEAN_MOTION = 2;
export const ECCENTRICITY = 3;
export const INCLINATION = 4;
export const NODE = 5;
export const PERIGEE_ARGUMENT = 6;
export const MEAN_ANOMALY = 7;
export const BSTAR = 8;
export const MEAN_MOTION_DOT = 9;
export const MEAN_MOTION_DDOT = 10;
export const EPHEMERIS_TYPE = 11;
export const ELEMENT_SET_NUMBER = 12;
export const REVOLUTION = 13;

/** The gravitational parameter of WGS 72, which element sets are fitted with, in m³/s². */
export const MU = 3.986008e14;

/** A catalogue as a few flat arrays, so that it passes between threads at almost no cost. */
export interface ElementTable {
  /** How many satellites there are. Each is known by its index, in order of first appearance. */
  count: number;
  /** `SET_LENGTH` numbers for each element set. A satellite's sets are adjacent, oldest first. */
  numbers: Float64Array;
  /** Each satellite's first set, and at the end the number of sets. */
  firstSets: Uint32Array;
  /** The satellites' indexes, in order of catalogue number. */
  byId: Uint32Array;
  /** For each satellite, joined by tabs: name, designator, classification, and any further fields as JSON. */
  text: string;
  textStarts: Uint32Array;
}

export function idOf(table: ElementTable, index: number): number {
  return table.numbers[table.firstSets[index] * SET_LENGTH + ID];
}

/** A satellite's name, or its catalogue number where the file gave none. */
export function nameOf(table: ElementTable, index: number): string {
  const start = table.textStarts[index];
  return table.text.slice(start, table.text.indexOf('\t', start)) || String(idOf(table, index));
}

/** The index of the satellite with a catalogue number, or -1. */
export function indexOfId(table: ElementTable, id: number): number {
  let low = 0;
  let high = table.count - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = idOf(table, table.byId[middle]);
    if (found === id) return table.byId[middle];
    if (found < id) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** Where in `numbers` the satellite's set with the epoch nearest to `time` begins. */
export function setAt({ firstSets, numbers }: ElementTable, index: number, time: number): number {
  let low = firstSets[index];
  let high = firstSets[index + 1] - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    const at = middle * SET_LENGTH + EPOCH;
    if (time - numbers[at] > numbers[at + SET_LENGTH] - time) low = middle + 1;
    else high = middle;
  }
  return low * SET_LENGTH;
}

/** Metres, from revolutions a day. */
export function semiMajorAxis(meanMotion: number): number {
  return Math.cbrt(MU / ((meanMotion * 2 * Math.PI) / 86_400) ** 2);
}

/** The number that text such as `25544`, `00005` or the Alpha-5 `A0000` stands for, or NaN. */
export function parseCatalogueNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return +text;
  if (!/^[A-HJ-NP-Z]\d{4}$/i.test(text)) return NaN;
  return ('ABCDEFGHJKLMNPQRSTUVWXYZ'.indexOf(text[0].toUpperCase()) + 10) * 10_000 + +text.slice(1);
}
