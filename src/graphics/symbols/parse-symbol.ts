import { parseJson, parseObject } from '../../core/json-value.js';
import { SceneError, invalid, within } from '../../core/scene-error.js';
import { parseDuration, parseLength, parseNumber } from '../../core/units.js';
import { atLeastZero, listOf, oneOf, parseMembers, parseText, type MemberParser } from '../members.js';
import { sameValue } from '../same-value.js';
import type { GraphicSymbol } from './symbol-types.js';

export type * from './symbol-types.js';

const MAX_NESTING = 8;
const MAX_MEMBERS = 100_000;

const signedPixels = (value: unknown): number =>
  parseNumber(typeof value === 'string' ? value.replace(/px\s*$/i, '') : value);
const pixels = (value: unknown): number => atLeastZero(signedPixels(value));
const metres = (value: unknown): number => atLeastZero(parseLength(value));
const pulse = (value: unknown): number => atLeastZero(parseDuration(value));

function color(value: unknown): string {
  if (typeof value !== 'string' || !value.trim()) throw invalid(value, 'a CSS colour');
  return value;
}

function opacity(value: unknown): number {
  const number = parseNumber(value);
  if (number < 0 || number > 1) throw invalid(value, 'between 0 and 1');
  return number;
}

function src(value: unknown): string {
  if (value instanceof URL) return value.href;
  if (typeof value !== 'string' || !value.trim()) throw invalid(value, 'a URL');
  return value;
}

function numberList(value: unknown): unknown {
  if (typeof value === 'number') return [value];
  if (typeof value !== 'string') return value;
  return /^\s*\[/.test(value) ? parseJson(value) : value.split(/[\s,]+/).filter(Boolean);
}

/** Dash lengths in pixels, from a list or text such as `8 4`. */
export function parseDash(value: unknown): readonly number[] {
  return listOf(pixels)(numberList(value));
}

function offset(value: unknown): readonly number[] {
  const { x, y } = value as { x?: unknown; y?: unknown };
  const pair = listOf(signedPixels)((x ?? y) === undefined ? numberList(value) : [x ?? 0, y ?? 0]);
  if (pair.length !== 2) throw invalid(value, 'two numbers, x and y');
  return pair;
}

const LINE = { color, opacity, width: pixels, dash: parseDash, dashSpeed: parseNumber, pulse };

/** A colour, or an object with one. */
const edge = (value: unknown): Readonly<Record<string, unknown>> =>
  parseMembers(
    typeof value === 'string' ? { color: value } : parseObject(value, 'a colour or a line'),
    LINE,
    [],
    'outline',
  );

function range(value: unknown): unknown {
  const max = (far: unknown): number => (far === Infinity ? far : metres(far));
  const members = { min: metres, max, symbol: parseSymbol };
  const parsed = parseMembers(parseObject(value, 'a range'), members, ['symbol'], 'range');
  if (parsed.max && (parsed.min as number) > (parsed.max as number)) throw invalid(value, 'a range: min exceeds max');
  return parsed;
}

type Members = Record<string, MemberParser>;

function memberTable(): Record<GraphicSymbol['type'], Members> {
  const paint = { color, opacity };
  const orientation = { heading: parseNumber, pitch: parseNumber, roll: parseNumber };
  return {
    marker: {
      ...paint,
      shape: oneOf('circle', 'square', 'diamond', 'triangle', 'cross', 'x'),
      size: pixels,
      outlineColor: color,
      outlineWidth: pixels,
      angle: parseNumber,
    },
    picture: { src, opacity, width: pixels, height: pixels, angle: parseNumber, offset },
    text: {
      ...paint,
      text: parseText,
      font: parseText,
      haloColor: color,
      haloWidth: pixels,
      background: color,
      border: (value) => (typeof value === 'string' ? color(value) : edge(value)),
      align: oneOf('left', 'center', 'right'),
      baseline: oneOf('top', 'middle', 'bottom', 'alphabetic'),
      angle: parseNumber,
      offset,
    },
    line: LINE,
    strip: { ...paint, breadth: metres },
    tube: { ...paint, diameter: metres },
    fill: { ...paint, outline: edge },
    solid: {
      ...paint,
      ...orientation,
      shape: oneOf('sphere', 'cube', 'cone', 'cylinder', 'diamond', 'tetrahedron'),
      width: metres,
      height: metres,
      depth: metres,
      topWidth: metres,
      anchor: oneOf('center', 'top', 'bottom'),
    },
    model: {
      ...paint,
      ...orientation,
      src,
      scale: (value) => atLeastZero(parseNumber(value)),
      minPixelSize: pixels,
      animation: parseText,
      anchor: oneOf('center', 'top', 'bottom', 'origin'),
    },
    composite: { symbols: listOf(parseSymbol) },
    'distance-composite': { ranges: listOf(range) },
  };
}

const REQUIRED: Partial<Record<GraphicSymbol['type'], string[]>> = {
  picture: ['src'],
  model: ['src'],
  composite: ['symbols'],
  'distance-composite': ['ranges'],
};

/** A deep copy of plain data, against which a later change to the original shows. It also stops cycles. */
function snapshot(value: unknown, budget = { members: MAX_MEMBERS }, depth = 0): unknown {
  if (depth > MAX_NESTING * 3 + 2 || --budget.members < 0) {
    throw new SceneError('limit-exceeded', 'a symbol contains itself, or is too large or too deeply nested');
  }
  const copy = (member: unknown): unknown => snapshot(member, budget, depth + 1);
  if (Array.isArray(value)) return value.map(copy);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copy(member)]));
}

interface Checked {
  source: unknown;
  symbol: GraphicSymbol;
}

const checked = /* @__PURE__ */ new WeakMap<object, Checked>();
const results = /* @__PURE__ */ new WeakSet<object>();
let table: ReturnType<typeof memberTable> | undefined;
let latest: Checked | undefined;

/**
 * Checks a symbol, given as an object or as JSON, and gives a frozen copy with no defaults filled in.
 * The same object gives the same copy until its content changes, so copies can be used as cache keys.
 */
export function parseSymbol(value: unknown): GraphicSymbol {
  if (results.has(value as object)) return value as GraphicSymbol;
  const known = checked.get(value as object) ?? latest;
  if (known && sameValue(value, known.source)) return known.symbol;

  const source = snapshot(typeof value === 'object' && value && !Array.isArray(value) ? { ...value } : value);
  const object = parseObject(
    typeof source === 'string' ? snapshot(parseObject(source, 'a symbol')) : source,
    'a symbol',
  );
  const members = (table ??= memberTable());
  const type = within('symbol type', () => oneOf(...(Object.keys(members) as GraphicSymbol['type'][]))(object.type));
  const symbol = within(`${type} symbol`, () =>
    parseMembers({ ...object, type }, members[type], REQUIRED[type], `${type} symbol`),
  ) as unknown as GraphicSymbol;
  latest = { source, symbol };
  results.add(symbol);
  if (typeof value === 'object') checked.set(value as object, latest);
  return symbol;
}
