import { quote } from '../../core/scene-error.js';
import type { Steps } from '../../core/slices.js';
import { DAY_MS } from '../../core/units.js';
import { parseCatalogueNumber } from '../element-table.js';
import * as Slot from '../element-table.js';
import type { TableBuilder } from './table-builder.js';

/** Loose on purpose: a damaged line must not pass for the name of the set after it. */
const ELEMENT_LINE = /^[12] (.{45}|[ \dA-Z][ \d]{3}\d[A-Z]?( |$))/;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;

/** The number in some columns, `blank` if they are empty, or NaN. Faster than slicing, and as exact. */
function decimal(line: string, from: number, to: number, blank = NaN): number {
  let digits = -1;
  let places = -1;
  let sign = 0;
  for (let i = from; i < to && i < line.length; i++) {
    const code = line.charCodeAt(i);
    if (code >= 48 && code <= 57) {
      digits = Math.max(digits, 0) * 10 + code - 48;
      if (places >= 0) places++;
    } else if (code === POINT && places < 0) places = 0;
    else if ((code === MINUS || code === PLUS) && !sign && digits < 0) sign = code === MINUS ? -1 : 1;
    else if (code !== SPACE) return NaN;
  }
  return digits < 0 ? blank : ((sign || 1) * digits) / POWERS[Math.max(places, 0)] + 0;
}

/** A field such as `-11606-4`, which means -0.11606e-4. */
function exponential(line: string, from: number): number {
  const exponent = decimal(line, from + 6, from + 8, 0) - 5;
  const digits = decimal(line, from, from + 6, 0);
  return exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
}

function checksumOf(line: string): number {
  let sum = 0;
  for (let i = 0; i < 68; i++) {
    const code = line.charCodeAt(i);
    if (code > 48 && code <= 57) sum += code - 48;
    else if (code === MINUS) sum++;
  }
  return sum % 10;
}

/**
 * Puts a line back in its columns after a web page or an email has squeezed its spaces.
 * The checksum does not count spaces, so it still holds.
 */
function realigned(line: string): string {
  const pad = (text: string | undefined, width: number): string => (text ?? '').padStart(width);
  if (line[0] === '1') {
    if (line[23] === '.' && line[34] === '.') return line;
    const f = /^1 +(\w{1,5}?)([A-Z]) +(?:(\w{1,8}) +)?(\d{5}\.\d{8}) +(\S+) +(\S+) +(\S+) +(\d) +(\d+)$/i.exec(line);
    if (!f) return line;
    const drag = `${pad(f[5], 10)} ${pad(f[6], 8)} ${pad(f[7], 8)}`;
    return `1 ${pad(f[1], 5)}${f[2]} ${(f[3] ?? '').padEnd(8)} ${f[4]} ${drag} ${f[8]} ${pad(f[9], 5)}`;
  }
  if (line[11] === '.' && line[20] === '.' && line[37] === '.' && line[46] === '.' && line[54] === '.') return line;
  const f = /^2 +(\w{1,5}) +(\S+) +(\S+) +(\d{7}) +(\S+) +(\S+) +(\d+\.\d{8}) *(\d+)$/.exec(line);
  if (!f) return line;
  const angles = `${pad(f[2], 8)} ${pad(f[3], 8)} ${f[4]} ${pad(f[5], 8)} ${pad(f[6], 8)}`;
  return `2 ${pad(f[1], 5)} ${angles} ${pad(f[7], 11)}${pad(f[8], 6)}`;
}

function catalogueNumber(line: string): number {
  return line[2] > '9' ? parseCatalogueNumber(line.slice(2, 7)) : decimal(line, 2, 7);
}

/** Adds one set, or gives the reason why not. */
function addSet(builder: TableBuilder, name: string, first: string, second: string): string | undefined {
  if (first.length < 61 || second.length < 63) return `its line ${first.length < 61 ? 1 : 2} is cut short`;
  if (first[17] !== ' ' || first[32] !== ' ' || second[7] !== ' ' || second[25] !== ' ' || second[51] !== ' ')
    return 'its fields are out of their columns';
  const { set } = builder;
  set[Slot.ID] = catalogueNumber(first);
  if (set[Slot.ID] >= 0 && set[Slot.ID] !== catalogueNumber(second))
    return 'its two lines have different catalogue numbers';
  const year = decimal(first, 18, 20);
  const day = decimal(first, 20, 32);
  set[Slot.EPOCH] = day >= 0 && day < 368 ? Date.UTC(year + (year < 57 ? 2000 : 1900), 0, 0) + day * DAY_MS : NaN;
  set[Slot.MEAN_MOTION] = decimal(second, 52, 63);
  set[Slot.ECCENTRICITY] = decimal(second, 26, 33) / 1e7;
  set[Slot.INCLINATION] = decimal(second, 8, 16);
  set[Slot.NODE] = decimal(second, 17, 25);
  set[Slot.PERIGEE_ARGUMENT] = decimal(second, 34, 42);
  set[Slot.MEAN_ANOMALY] = decimal(second, 43, 51);
  set[Slot.BSTAR] = exponential(first, 53);
  set[Slot.MEAN_MOTION_DOT] = decimal(first, 33, 43, 0);
  set[Slot.MEAN_MOTION_DDOT] = exponential(first, 44);
  set[Slot.EPHEMERIS_TYPE] = decimal(first, 62, 63) || 0;
  set[Slot.ELEMENT_SET_NUMBER] = decimal(first, 64, 68) || 0;
  set[Slot.REVOLUTION] = decimal(second, 63, 68) || 0;
  return builder.add(`${name}\t${first.slice(9, 17)}\t${first[7]}\t`);
}

function checkSum(builder: TableBuilder, line: string, lineNumber: number, within: string): void {
  const sum = checksumOf(line);
  if (line.length > 68 && line.charCodeAt(68) - 48 !== sum)
    builder.warn(
      `${within}line ${lineNumber}: the checksum is ${line[68]} but should be ${sum}; the set is used all the same`,
    );
}

/** Reads two-line element sets, each with or without a line before it that names it. `within` goes before line numbers in warnings. */
export function* readTle(text: string, builder: TableBuilder, within = ''): Steps<void> {
  let name = '';
  let nameAt = 0;
  let first = '';
  let firstAt = 0;
  const dropUnfinished = (): void => {
    if (first) builder.skip(`${within}line ${firstAt}`, 'no whole line 2 follows it');
    else if (name) builder.skip(`${within}line ${nameAt}`, `no element set follows ${quote(name)}`);
    name = first = '';
  };

  for (let start = 0, lineNumber = 1; start < text.length; lineNumber++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end).trim();
    start = end;
    if (lineNumber % 1024 === 0) yield;
    if (!line || line[0] === '#') continue;
    if (!ELEMENT_LINE.test(line)) {
      dropUnfinished();
      name = line.replace(/^0 +/, '').replaceAll('\t', ' ');
      nameAt = lineNumber;
    } else if (line[0] === '1') {
      if (first) dropUnfinished();
      first = realigned(line);
      firstAt = lineNumber;
    } else {
      const second = realigned(line);
      const fault = first ? addSet(builder, name, first, second) : 'no line 1 comes before it';
      if (fault)
        builder.skip(first ? `${within}line ${firstAt} and line ${lineNumber}` : `${within}line ${lineNumber}`, fault);
      else {
        checkSum(builder, first, firstAt, within);
        checkSum(builder, second, lineNumber, within);
      }
      name = first = '';
    }
  }
  dropUnfinished();
}
