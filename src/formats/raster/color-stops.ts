import { SceneError, invalid } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';

/** A colour as red, green, blue and alpha from 0 to 1, not premultiplied, and perhaps the value that it stands for. */
export interface ColorStop {
  color: readonly number[];
  value?: number;
}

/** How numbers become colours. */
export interface RasterStyle {
  colors?: ColorStop[] | null;
  range?: readonly [number, number] | null;
}

/** The items of a list, split at commas and spaces outside brackets. */
function words(text: string): string[] {
  const found = [''];
  let depth = 0;
  for (const letter of text) {
    depth += letter === '(' ? 1 : letter === ')' ? -1 : 0;
    if (!depth && /[\s,]/.test(letter)) found.push('');
    else found[found.length - 1] += letter;
  }
  return found.filter(Boolean);
}

/** Stops from `"blue, white, red"`, `"blue 0, red 50"`, or an array of such items. */
export function parseColors(value: unknown, parseColor: (text: string) => ArrayLike<number>): ColorStop[] {
  const expected = 'a list of two or more colours, each followed by its value or none of them';
  let list = value;
  try {
    if (typeof value === 'string' && /^\s*\[/.test(value)) list = JSON.parse(value);
  } catch {
    throw invalid(value, expected);
  }
  const stops: ColorStop[] = [];
  for (const word of words(Array.isArray(list) ? list.flat().join(' ') : String(list))) {
    const last = stops.at(-1);
    if (!/^[-+−.\d]/.test(word)) stops.push({ color: Array.from(parseColor(word)) });
    else if (last && last.value === undefined) last.value = parseNumber(word);
    else throw invalid(value, expected);
  }
  const valued = stops.filter((stop) => stop.value !== undefined).length;
  if (stops.length < 2 || (valued && valued < stops.length)) throw invalid(value, expected);
  if (valued && stops.some((stop, i) => i && stop.value! < stops[i - 1].value!)) {
    throw new SceneError('invalid-value', 'the values of the colours must not decrease');
  }
  return stops;
}

/** The values of the first and last colour, from `"0 50"` or two numbers. */
export function parseRange(value: unknown): [number, number] {
  const parts = Array.isArray(value) ? value : words(String(value).replace(/[[\]]/g, ''));
  const [low, high] = parts.length === 2 ? parts.map(parseNumber) : [];
  if (low === high) throw invalid(value, 'a range (two different numbers, such as "0 50")');
  return [low, high];
}
