import { isMissing } from '../../../core/is-missing.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import { MAX_COLUMNS, pastLimit } from '../limits.js';
import type { Settings } from '../read-options.js';
import { Columns, type PlaceColumns } from './columns.js';
import { readNumber } from './number-column.js';
import { holdsPlace, isShapeText } from './place-cells.js';

/** Text for a delimited file; any values for JSON. */
export type Row = unknown[];

/** Where a table's data begins, and what its columns are. */
export interface TableLayout {
  columns: Columns;
  place: PlaceColumns;
  header?: Row;
  /** The row of units below the header, if there is one. */
  units?: Row;
  /** The index of the first row of data. */
  firstRow: number;
  /** That row. */
  sample: Row;
}

/** A header is looked for in this many cells. */
const MAX_HEAD_CELLS = 50_000;
const UNIT =
  /^(|-|°[a-z]?|%|(decimal.?)?deg(rees?)?.{0,10}|dd|dms|wgs ?84|utc|k?m|met(er|re)s?|ft|feet|s|kts?|k?m\/[sh])$/i;

const isNumber = (cell: unknown): boolean => !Number.isNaN(readNumber(cell, '.'));
export const isBlank = (row: Row): boolean => row.every((cell) => cell === '' || cell == null);
export const isComment = (row: Row): boolean => typeof row[0] === 'string' && /^(#|\/\/)/.test(row[0]);

/** A name for each column: its number where it has none, and a suffix where one is repeated. */
function columnNames(header: Row, width: number): string[] {
  if (width > MAX_COLUMNS) throw pastLimit('the table', MAX_COLUMNS, 'columns');
  const uses = new Map([['__proto__', 1]]);
  return Array.from({ length: width }, (_, index) => {
    const name = String(header[index] ?? '').replace(index ? '' : /^#\s*/, '') || String(index + 1);
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count > 1 ? `${name}_${count}` : name;
  });
}

/** Whether a row gives units. Taking a row of data for one would lose it silently, so the signs must be plain. */
function holdsUnits(row: Row, { x }: PlaceColumns): boolean {
  const isUnit = (cell: unknown): boolean => UNIT.test(String(cell ?? '').replace(/^[([]|[)\]]$/g, ''));
  return !row.some(isNumber) && isUnit(row[x]) && (/[a-z°]/i.test(String(row[x] ?? '')) || row.every(isUnit));
}

/** The columns of positions under this header, judged by their names and by the `rows` below. */
export function findPlace(columns: Columns, rows: Row[], settings: Settings): PlaceColumns | undefined {
  const named = columns.place(settings);
  if (settings.xField || settings.yField) return named;
  const cellOf = (index: number): unknown => rows.find((row) => !isMissing(row[index]))?.[index];
  const shapes = columns.names.findIndex((_, index) => isShapeText(cellOf(index)));
  // Beside a column of lines or areas, a longitude and latitude are only their centres.
  if (named && (shapes < 0 || /^(SRID=\d+;)?POINT|"Point"/i.test(String(cellOf(shapes))))) return named;
  const whole = columns.wholePlaces().find((index) => rows.some((row) => holdsPlace(row[index]))) ?? shapes;
  return whole < 0 ? undefined : { x: whole };
}

/** Finds the header among a table's first rows, below any title. With none, columns go by number. */
export function findLayout(rows: Row[], settings: Settings): TableLayout | undefined {
  const { xField = '', yField = '' } = settings;
  const byNumber = /^\d+$/.test(xField) && /^\d*$/.test(yField);
  const isData = (row: Row): boolean =>
    byNumber
      ? [xField, yField || xField].every(
          (field) => isNumber(row[+field - 1]) || /\d\s*[°NSEW]/.test(String(row[+field - 1])),
        ) ||
        (!yField && holdsPlace(row[+xField - 1]))
      : row.some((cell) => isNumber(cell) || holdsPlace(cell));
  const firstData = rows.findIndex((row) => !isComment(row) && isData(row));
  const filled = (row: Row): number => row.filter((cell) => cell !== '').length;

  const layoutUnder = (headerAt: number): TableLayout | undefined => {
    const header = rows[headerAt];
    const below = rows.slice(headerAt + 1).filter((row) => !isBlank(row) && !isComment(row));
    const columns = new Columns(
      columnNames(header ?? [], header?.length ?? Math.max(...below.map(({ length }) => length), 0)),
    );
    const place = findPlace(columns, below, settings);
    if (!place) return;
    const [first = []] = below;
    const isUnits = header && below.length > 1 && holdsUnits(first, place);
    const firstRow = isUnits ? rows.indexOf(first) + 1 : headerAt + 1;
    return {
      columns,
      place,
      header,
      units: isUnits ? first : undefined,
      firstRow,
      sample: below[isUnits ? 1 : 0] ?? [],
    };
  };

  if (byNumber) {
    if (firstData < 0) return;
    return layoutUnder(
      rows.slice(0, firstData).findIndex((row) => filled(row) >= Math.max(2, filled(rows[firstData]) - 1)),
    );
  }
  // By names alone first, or a title above a column of shapes would pass for its header.
  let cells = 0;
  const candidates = [...rows.keys()].filter((index) => {
    const row = rows[index];
    return (
      !isBlank(row) && row.length <= MAX_COLUMNS && (cells += row.length) <= MAX_HEAD_CELLS && !row.some(isShapeText)
    );
  });
  const isNamed = (index: number): boolean => {
    const columns = new Columns(columnNames(rows[index], rows[index].length));
    return !!columns.place(settings) || (!xField && columns.wholePlaces().length > 0);
  };
  for (const index of candidates.filter(isNamed)) {
    const layout = layoutUnder(index);
    if (layout) return layout;
  }
  return firstData < 0 ? undefined : layoutUnder(candidates.findLast((index) => index < firstData) ?? -1);
}

/** The error for a table in which no positions were found. `row` is its header, or a typical row. */
export function noPlaceError(row: Row, settings: Settings): SceneError {
  const columns = new Columns(columnNames(row, row.length));
  const hasHeader = !row.some(isNumber);
  const cells = row.slice(0, 30).map((cell, index) => `${index + 1}: ${quote(cell, 24)}`);
  const shown = hasHeader
    ? `its columns are ${columns}`
    : `it has no header, so columns go by number from 1 (${cells.join(', ')})`;
  const given = (['x', 'y'] as const).flatMap((axis) =>
    settings[`${axis}Field`] ? [`${axis}-field ${quote(settings[`${axis}Field`])}`] : [],
  );
  const cause = given.length
    ? `the table has no coordinates under ${given.join(' and ')}`
    : 'no columns of longitude and latitude were found: set x-field and y-field';
  return new SceneError('not-found', `${cause}; ${shown}`);
}
