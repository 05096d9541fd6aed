import { formatDate, formatNumber, roundHalfAway, toPlaces } from './format.js';
import {
  cut,
  equal,
  isList,
  join,
  MAX_TEXT_LENGTH,
  orNull,
  toDate,
  toNumber,
  toText,
  truth,
  type Value,
} from './values.js';

/** The fewest and the most arguments, and the function. None has side effects, and none throws. */
export type Builtin = [min: number, max: number, run: (args: Value[]) => Value];

const MANY = 1000;
const isEmpty = (value: Value): boolean => value === null || value === '';
/** By code point, so that an emoji is not cut in half. */
const characters = (value: Value): string[] => [...toText(value)];
const count = (value: Value | undefined, fallback = 0): number =>
  value == null ? fallback : Math.max(0, toNumber(value) || 0);
const length = (value: Value): number => (isList(value) ? value : characters(value)).length;

const text = (min: number, max: number, run: (text: string, args: Value[]) => string): Builtin => [
  min,
  max,
  (args) => (args[0] === null ? null : cut(run(toText(args[0]), args))),
];
const math = (min: number, max: number, run: (...numbers: number[]) => number): Builtin => [
  min,
  max,
  (args) => orNull(run(...args.map(toNumber))),
];
const rounding = (round: (number: number) => number): Builtin =>
  math(1, 2, (number, places) => toPlaces(round, number, places));
const statistic = (run: (numbers: number[]) => number): Builtin => [
  1,
  MANY,
  (args) => orNull(run(args.flat().map(toNumber).filter(Number.isFinite))),
];
const datePart = (part: (date: Date) => number): Builtin => [
  1,
  1,
  ([value]) => {
    const date = toDate(value);
    return date && part(date);
  },
];
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function format(value: Value, pattern?: Value): string {
  if (pattern == null) return toText(value);
  const written = toText(pattern);
  const number = toNumber(value);
  if (!(value instanceof Date) && /[#0]/.test(written)) {
    return Number.isFinite(number) ? formatNumber(number, written) : toText(value);
  }
  const date = toDate(value);
  return date ? cut(formatDate(date, written, 'arcade')) : toText(value);
}

/** The first result whose test passes, among pairs from `first`; else the odd argument at the end. */
function choose(args: Value[], first: number, passes: (value: Value) => boolean | null): Value {
  let i = first;
  for (; i + 1 < args.length; i += 2) if (passes(args[i])) return args[i + 1];
  return args[i] ?? null;
}

function replace(source: string, [, find, replacement, all = true]: Value[]): string {
  const [from, to] = [toText(find), toText(replacement)];
  if (!from) return source;
  return truth(all) ? join(source.split(from), to) : source.replace(from, () => to);
}

function proper(source: string, [, mode]: Value[]): string {
  const starts = toText(mode).toLowerCase() === 'firstword' ? /\p{L}/u : /(?<![\p{L}\p{M}\p{N}'’])\p{L}/gu;
  return source.toLowerCase().replace(starts, (letter) => letter.toUpperCase());
}

const slice = (source: string, start: number, size: number): string => [...source].slice(start, start + size).join('');

function table(): Record<string, Builtin> {
  return {
    'upper ucase': text(1, 1, (source) => source.toUpperCase()),
    'lower lcase': text(1, 1, (source) => source.toLowerCase()),
    proper: text(1, 2, proper),
    trim: text(1, 1, (source) => source.trim()),
    left: text(2, 2, (source, args) => slice(source, 0, count(args[1]))),
    right: text(2, 2, (source, args) => slice(source, Math.max(0, length(source) - count(args[1])), Infinity)),
    mid: text(2, 3, (source, args) => slice(source, count(args[1]), count(args[2], Infinity))),
    substring: text(2, 3, (source, args) => slice(source, Math.max(0, count(args[1]) - 1), count(args[2], Infinity))),
    replace: text(3, 4, replace),
    find: [
      2,
      3,
      ([part, whole, start]) => {
        const source = toText(whole);
        const at = source.indexOf(toText(part), slice(source, 0, count(start)).length);
        return at < 0 ? at : length(source.slice(0, at));
      },
    ],
    split: [
      2,
      4,
      ([source, separator, limit, dropEmpty = false]) =>
        toText(source)
          .split(toText(separator), MAX_TEXT_LENGTH)
          .filter((part) => part || !truth(dropEmpty))
          .slice(0, toNumber(limit) >= 0 ? toNumber(limit) : undefined),
    ],
    concatenate: [
      1,
      MANY,
      (args) => (isList(args[0]) ? join(args[0], toText(args[1]), (value) => format(value, args[2])) : join(args, '')),
    ],
    concat: [1, MANY, (args) => join(args, '')],
    'count char_length': [1, 1, ([value]) => length(value)],
    text: [1, 2, ([value, pattern]) => format(value, pattern)],
    number: [1, 1, ([value]) => orNull(toNumber(value))],
    boolean: [1, 1, ([value]) => !!truth(value)],

    round: rounding(roundHalfAway),
    floor: rounding(Math.floor),
    'ceil ceiling': rounding(Math.ceil),
    'pow power': math(2, 2, Math.pow),
    atan2: math(2, 2, Math.atan2),
    mod: math(2, 2, (a, b) => a % b),
    constrain: math(3, 3, (value, low, high) =>
      Math.min(Math.max(value, orNull(low) ?? value), orNull(high) ?? Infinity),
    ),
    ...Object.fromEntries(
      (['abs', 'sqrt', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) => [
        name,
        math(1, 1, Math[name]),
      ]),
    ),
    min: statistic((numbers) => numbers.reduce((a, b) => Math.min(a, b), Infinity)),
    max: statistic((numbers) => numbers.reduce((a, b) => Math.max(a, b), -Infinity)),
    sum: statistic(sum),
    'mean average': statistic((numbers) => sum(numbers) / numbers.length),

    iif: [3, 3, ([test, yes, no]) => (truth(test) ? yes : no)],
    when: [2, MANY, (args) => choose(args, 0, truth)],
    decode: [3, MANY, (args) => choose(args, 1, (value) => equal(args[0], value))],
    defaultvalue: [2, 2, ([value, fallback]) => (isEmpty(value) ? fallback : value)],
    coalesce: [1, MANY, (args) => args.find((value) => value !== null) ?? null],
    isempty: [1, 1, ([value]) => isEmpty(value)],
    isnan: [1, 1, ([value]) => Number.isNaN(toNumber(value))],
    includes: [2, 2, ([list, value]) => isList(list) && list.some((item) => equal(item, value))],
    first: [1, 1, ([list]) => (isList(list) ? (list[0] ?? null) : null)],

    date: [1, 1, ([value]) => toDate(value)],
    year: datePart((date) => date.getUTCFullYear()),
    month: datePart((date) => date.getUTCMonth()),
    day: datePart((date) => date.getUTCDate()),
    hour: datePart((date) => date.getUTCHours()),
    minute: datePart((date) => date.getUTCMinutes()),
    second: datePart((date) => date.getUTCSeconds()),
    formatdatetime: [
      2,
      2,
      ([value, pattern]) => {
        const date = toDate(value);
        return date && cut(formatDate(date, toText(pattern), 'rest'));
      },
    ],
  };
}

let builtins: Map<string, Builtin> | undefined;

/** The function of this name, in any letter case. */
export function findBuiltin(name: string): Builtin | undefined {
  builtins ??= new Map(
    Object.entries(table()).flatMap(([names, builtin]) => names.split(' ').map((key) => [key, builtin])),
  );
  return builtins.get(name.toLowerCase());
}

/** Whether `[a, b]`, as this function's first argument, is a list and not a field. */
export const takesList = (name: string): boolean =>
  /^(concatenate|count|min|max|sum|mean|average|includes|first)$/i.test(name);
