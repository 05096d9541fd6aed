import { isObject } from '../../../core/json-value.js';
import { MAX_COLUMNS, pastLimit } from '../limits.js';
import type { ReadContext } from '../read-context.js';
import { Columns } from './columns.js';
import { findLayout, findPlace, noPlaceError, type TableLayout, type Row } from './layout.js';
import { readTable, type RowChunk } from './table.js';

const CHUNK_ROWS = 500;
const HEAD_ROWS = 200;

const isGroup = (value: unknown): boolean => isObject(value) && !('coordinates' in value);

/** Calls `visit` with each value of a record. One in a nested object is named by its path: `position.lat`. */
function eachValue(record: unknown, visit: (name: string, value: unknown) => void, prefix = ''): void {
  if (!isObject(record)) return;
  for (const key in record) {
    const value = record[key];
    if (isGroup(value)) eachValue(value, visit, `${prefix}${key}.`);
    else if (key !== '__proto__') visit(prefix + key, value);
  }
}

/** Reads a JSON array of records, or of rows, as a table. */
export async function readJsonTable(items: unknown[], context: ReadContext): Promise<void> {
  const { settings } = context;
  let toRow = (item: unknown): Row => (Array.isArray(item) ? item : [item]);
  let layout: TableLayout | undefined;
  if (Array.isArray(items[0])) {
    layout = findLayout(items.slice(0, HEAD_ROWS).map(toRow), settings);
    if (!layout) throw noPlaceError(items[0], settings);
  } else {
    const indexes = new Map<string, number>();
    const learn = (name: string): unknown => indexes.has(name) || indexes.set(name, indexes.size);
    await context.each(items, String, (item) => eachValue(item, learn), [0, 0]);
    if (indexes.size > MAX_COLUMNS) throw pastLimit('the table', MAX_COLUMNS, 'columns');
    toRow = (item) => {
      const row: Row = [];
      eachValue(item, (name, value) => (row[indexes.get(name) ?? 0] = value));
      return row;
    };
    const columns = new Columns([...indexes.keys()]);
    const head = items.slice(0, HEAD_ROWS).map(toRow);
    const place = findPlace(columns, head, settings);
    if (!place) throw noPlaceError(columns.names, settings);
    layout = { columns, place, firstRow: 0, sample: head[0] };
  }
  const { firstRow } = layout;
  function* chunks(): Generator<RowChunk> {
    for (let at = firstRow; at < items.length; at += CHUNK_ROWS) {
      const rows = items.slice(at, at + CHUNK_ROWS).map(toRow);
      yield { rows, where: (index) => `record ${at + index + 1}`, fraction: at / items.length };
    }
  }
  await readTable({ layout, typed: true, chunks }, context);
}
