import { parseJson } from '../../../core/json-value.js';
import { invalid } from '../../../core/scene-error.js';
import { revision } from './revision.js';
import { isVertical, reversed, type DirectedStep } from './step-record.js';
import type { StepTable } from './step-table.js';

/** The contents of Esri's `gtdefaults_overrides.json`, `hvtdefaults_overrides.json`, or both. */
export interface DefaultOverrides {
  /** From, to, first code, 1 if inverse, second code or 0, 1 if inverse. */
  geogtran?: readonly (readonly number[])[];
  /** From, its vertical system, to, its vertical system, then the steps' codes, negative if inverse. */
  hvtran?: readonly (readonly number[])[];
}

/** One end of an override: a geographic system's code, and a vertical one's or 0. */
type End = [horizontal: number, vertical: number];
interface Override {
  from: End;
  to: End;
  codes: number[];
}

let geographic: Override[] = [];
let withHeights: Override[] = [];

function checkRows(rows: unknown, fits: (row: number[]) => boolean, expected: string): number[][] {
  if (!Array.isArray(rows)) throw invalid(rows, 'a list of overrides');
  for (const row of rows) {
    if (!Array.isArray(row) || !row.every(Number.isInteger) || !fits(row)) throw invalid(row, expected);
  }
  return rows;
}

export function setOverrides(value: DefaultOverrides | string | null): void {
  const given = (typeof value === 'string' ? parseJson(value.trim()) : value) ?? {};
  const { geogtran, hvtran } = given as DefaultOverrides;
  const isEmpty = !geogtran && !hvtran;
  if (typeof given !== 'object' || (isEmpty && Object.keys(given).length)) {
    throw invalid(value, 'an object with "geogtran" or "hvtran"');
  }
  const flat = checkRows(
    geogtran ?? [],
    (row) =>
      row.length === 6 && row[2] > 0 && row[4] >= 0 && [row[3], row[5]].every((flag) => flag === 0 || flag === 1),
    'a geogtran row: from, to, code, 0 or 1, code or 0, 0 or 1',
  ).map(([from, to, first, firstInverse, second, secondInverse]): Override => {
    const codes = [firstInverse ? -first : first, secondInverse ? -second : second];
    return { from: [from, 0], to: [to, 0], codes: codes.filter(Boolean) };
  });
  const tall = checkRows(
    hvtran ?? [],
    (row) => row.length > 4 && row.slice(0, 5).every(Boolean),
    'an hvtran row: from, its vertical system, to, its vertical system, codes',
  ).map(([a, b, c, d, ...codes]): Override => ({ from: [a, b], to: [c, d], codes: codes.filter(Boolean) }));
  if (geogtran || isEmpty) geographic = flat;
  if (hvtran || isEmpty) withHeights = tall;
  revision.count++;
}

/** A datum, and the code of a vertical system or 0. */
type Place = [datum: number | string, vertical: number];

/** The routes that overrides give between two places, whichever way they were written. Unknown codes give none. */
export function overriddenRoutes(table: StepTable, from: Place, to: Place): DirectedStep[][] {
  const is = ([code, vertical]: End, place: Place): boolean =>
    table.frames.get(code)?.datum === place[0] && vertical === place[1];
  const list = from[1] ? withHeights : geographic;
  return [
    ...list.filter((row) => is(row.from, from) && is(row.to, to)).map((row) => ({ row, isBackward: false })),
    ...list.filter((row) => is(row.from, to) && is(row.to, from)).map((row) => ({ row, isBackward: true })),
  ].flatMap(({ row, isBackward }) => {
    try {
      const legs = row.codes.flatMap((code) => table.legs(code));
      return !from[1] && legs.some(isVertical) ? [] : [isBackward ? reversed(legs) : legs];
    } catch {
      return [];
    }
  });
}

/** Every step that an override from or to a datum names. */
export function overriddenLegs(table: StepTable, datum: number | string): DirectedStep[] {
  const placeOf = ([code, vertical]: End): Place => [table.frames.get(code)?.datum ?? 0, vertical];
  return [...geographic, ...withHeights]
    .map(({ from, to }) => [placeOf(from), placeOf(to)])
    .filter((ends) => ends.some((place) => place[0] === datum))
    .flatMap(([from, to]) => overriddenRoutes(table, from, to).flat());
}
