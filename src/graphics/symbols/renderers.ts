import { parseObject } from '../../core/json-value.js';
import { invalid, within } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';
import { fieldReader, numberOf, type Properties } from '../fields.js';
import { listOf, oneOf, parseMembers, parseText } from '../members.js';
import { parseSymbol, type GraphicSymbol } from './parse-symbol.js';

/** One symbol for every graphic. */
export interface SimpleRenderer {
  type: 'simple';
  symbol: GraphicSymbol;
}

type UniqueValue = string | number | boolean | null;

/** A symbol for each value of a field. With several `fields`, each `value` lists one value for each. */
export interface UniqueValueRenderer {
  type: 'unique-value';
  fields: readonly string[];
  values: readonly { value: UniqueValue | readonly UniqueValue[]; symbol: GraphicSymbol }[];
  defaultSymbol?: GraphicSymbol;
}

/** A symbol for each range of a number. Both ends are included, and the first range that fits wins. */
export interface ClassBreaksRenderer {
  type: 'class-breaks';
  field: string;
  breaks: readonly { min?: number; max?: number; symbol: GraphicSymbol }[];
  defaultSymbol?: GraphicSymbol;
}

/** Chooses symbols from properties, for graphics that have none of their own. */
export type Renderer = SimpleRenderer | UniqueValueRenderer | ClassBreaksRenderer;

function valuesOf(value: unknown, count: number): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return count > 1 && typeof value === 'string' ? value.split(',').map((part) => part.trim()) : [value];
}

function parseUniqueValue(object: Record<string, unknown>): unknown {
  const names = object.fields ?? object.field;
  const fields = within('fields', () =>
    listOf(parseText)(typeof names === 'string' ? names.split(',').map((name) => name.trim()) : names),
  );
  const entry = (item: unknown): unknown => {
    const parsed = parseMembers(parseObject(item, 'a value and its symbol'), { symbol: parseSymbol }, ['symbol']);
    if (parsed.value === undefined || valuesOf(parsed.value, fields.length).length !== fields.length) {
      throw invalid(parsed.value, `one value for each of the ${fields.length} fields`);
    }
    return parsed;
  };
  return parseMembers({ ...object, fields }, { values: listOf(entry), defaultSymbol: parseSymbol }, ['values']);
}

function parseBreak(item: unknown): unknown {
  const bound = (value: unknown): unknown => (value === Infinity || value === -Infinity ? value : parseNumber(value));
  const parsed = parseMembers(parseObject(item, 'a break'), { min: bound, max: bound, symbol: parseSymbol }, [
    'symbol',
  ]);
  if ((parsed.min as number) > (parsed.max as number)) throw invalid(item, 'a break: min exceeds max');
  return parsed;
}

/** Checks a renderer, given as an object or as JSON, and gives a frozen copy. */
export function parseRenderer(value: unknown): Renderer {
  const given = parseObject(value, 'a renderer');
  const type = within('renderer type', () => oneOf('simple', 'unique-value', 'class-breaks')(given.type));
  const object = { ...given, type };
  return within(`${type} renderer`, () => {
    if (type === 'simple') return parseMembers(object, { symbol: parseSymbol }, ['symbol']);
    if (type === 'unique-value') return parseUniqueValue(object);
    const members = { field: parseText, breaks: listOf(parseBreak), defaultSymbol: parseSymbol };
    return parseMembers(object, members, ['field', 'breaks']);
  }) as Renderer;
}

/** The fields that a parsed renderer reads. */
export function rendererFields(renderer: Renderer): readonly string[] {
  if (renderer.type === 'simple') return [];
  return renderer.type === 'class-breaks' ? [renderer.field] : renderer.fields;
}

const exactKey = (values: readonly unknown[]): string =>
  values.map((value) => (value == null || typeof value === 'object' ? '' : String(value))).join('\0');
const numericKey = (values: readonly unknown[]): string =>
  exactKey(values.map((value) => (Number.isNaN(numberOf(value)) ? value : numberOf(value))));

/** The function that picks a parsed renderer's symbol. It gives undefined where nothing is to be drawn. */
export function compileRenderer(renderer: Renderer): (properties: Readonly<Properties>) => GraphicSymbol | undefined {
  if (renderer.type === 'simple') return () => renderer.symbol;
  if (renderer.type === 'class-breaks') {
    const read = fieldReader(renderer.field);
    return (properties) => {
      const value = numberOf(read(properties));
      const found = renderer.breaks.find(({ min = -Infinity, max = Infinity }) => value >= min && value <= max);
      return found?.symbol ?? renderer.defaultSymbol;
    };
  }
  const readers = renderer.fields.map(fieldReader);
  // "06" and "6" may be different codes, so numbers are compared as numbers only when no spelling matches.
  const [exact, numeric] = [exactKey, numericKey].map(
    (key) =>
      new Map(
        renderer.values.map(({ value, symbol }) => [key(valuesOf(value, readers.length)), symbol] as const).reverse(),
      ),
  );
  return (properties) => {
    const values = readers.map((read) => read(properties));
    return exact.get(exactKey(values)) ?? numeric.get(numericKey(values)) ?? renderer.defaultSymbol;
  };
}
