import { clamp } from '../../core/angles.js';
import { fieldReader, numberOf, type Properties } from '../fields.js';

/** Okabe and Ito's colours without black, then three of Paul Tol's: all chosen for colour-blind readers. */
const CATEGORIES = [
  '#56b4e9',
  '#e69f00',
  '#009e73',
  '#f0e442',
  '#cc79a7',
  '#d55e00',
  '#0072b2',
  '#ffffff',
  '#882255',
  '#99ddff',
];
/** Viridis without its darkest part, which is lost on a dark globe. Lightness rises all the way. */
const RAMP = [0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725];
const RAMP_STEPS = 64;
/** For a record with no value. */
export const NO_VALUE_COLOR = '#999999';

/** Colours for the values of one field. */
export interface ColorScale {
  /** `none` means that no record has a value for the field. */
  kind: 'categories' | 'ramp' | 'none';
  /** Every category, or evenly spaced stops of the ramp. */
  legend: { value: string | number; color: string }[];
  /** Equal for scales that give equal colours, so that a caller can skip restyling. */
  key: string;
  colorOf(properties: Readonly<Properties>): string;
}

function rampColor(fraction: number): string {
  const at = fraction * (RAMP.length - 1);
  const i = Math.min(Math.floor(at), RAMP.length - 2);
  const channels = [16, 8, 0].map((shift) => {
    const [from, to] = [(RAMP[i] >> shift) & 255, (RAMP[i + 1] >> shift) & 255];
    return Math.round(from + (to - from) * (at - i))
      .toString(16)
      .padStart(2, '0');
  });
  return `#${channels.join('')}`;
}

type Reader = (properties: Readonly<Properties>) => unknown;

function ramp(read: Reader, numbers: number[]): ColorScale {
  let [min, max] = [Infinity, -Infinity];
  for (const number of numbers) [min, max] = [Math.min(min, number), Math.max(max, number)];
  const span = max - min;
  // Where a few giants would leave most values in the first twentieth, as with populations, go by logarithms.
  const skewed = min >= 0 && numbers.filter((number) => number - min < span / 20).length > 0.75 * numbers.length;
  const unit = skewed ? Math.max(min, span / 10_000) : 0;
  const stretch = (offset: number): number => (skewed ? Math.log1p(offset / unit) : offset);
  const colors = Array.from({ length: RAMP_STEPS + 1 }, (_, step) => rampColor(step / RAMP_STEPS));
  const colorAt = (number: number): string =>
    colors[Math.round(RAMP_STEPS * (span ? stretch(clamp(number - min, 0, span)) / stretch(span) : 0.5))];
  const stops = (span ? [0, 0.25, 0.5, 0.75, 1] : [0]).map(
    (fraction) => min + (skewed ? unit * Math.expm1(fraction * stretch(span)) : fraction * span),
  );
  return {
    kind: 'ramp',
    legend: stops.map((value) => ({ value, color: colorAt(value) })),
    key: `${min} ${max} ${skewed}`,
    colorOf(properties) {
      const number = numberOf(read(properties));
      return Number.isFinite(number) ? colorAt(number) : NO_VALUE_COLOR;
    },
  };
}

function categoryOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return value == null || typeof value === 'object' || Number.isNaN(value) ? '' : String(value).trim();
}

function categories(read: Reader, values: unknown[]): ColorScale {
  const counts = new Map<string, number>();
  for (const name of values.map(categoryOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts.keys()].sort();
  // Colours repeat beyond the palette's end, so the commonest categories must get different ones.
  if (names.length > CATEGORIES.length) names.sort((a, b) => counts.get(b)! - counts.get(a)!);
  const colors = new Map(names.map((name, i) => [name, CATEGORIES[i % CATEGORIES.length]]));
  return {
    kind: names.length ? 'categories' : 'none',
    legend: [...colors].map(([value, color]) => ({ value, color })),
    key: JSON.stringify(names),
    colorOf: (properties) => colors.get(categoryOf(read(properties))) ?? NO_VALUE_COLOR,
  };
}

/** The field that a `color-by` names, with or without brackets. */
export const colorField = (text: string): string => text.trim().replace(/^\[(.*)\]$/, '$1');

/**
 * A ramp if the field holds numbers (a tenth of its values may be text such as "n/a"), else a colour for each
 * category. The order of the records makes no difference.
 */
export function colorBy(field: string, records: Iterable<Readonly<Properties>>): ColorScale {
  const read = fieldReader(colorField(field));
  const values = Array.from(records, read).filter((value) => Number.isFinite(value) || categoryOf(value));
  const numbers = values.map(numberOf).filter(Number.isFinite);
  return numbers.length && numbers.length >= 0.9 * values.length ? ramp(read, numbers) : categories(read, values);
}
