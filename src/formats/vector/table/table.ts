import { isMissing } from '../../../core/is-missing.js';
import { idOf } from '../../../core/json-value.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import { TimeColumn } from '../../../core/time/time-column.js';
import { writtenDates } from '../../../core/time/written-date.js';
import type { Properties } from '../../../graphics/fields.js';
import { metresIn } from '../option-values.js';
import type { ReadContext } from '../read-context.js';
import { setHeights, badGeometry, flatPoint, type FlatGeometry } from '../records/flat-geometry.js';
import { unreferenced } from '../records/place-check.js';
import type { GraphicRecord } from '../records/records.js';
import { joined, unitInName } from './columns.js';
import { isBlank, isComment, type TableLayout, type Row } from './layout.js';
import { NumberColumn, readNumber, type DecimalMark } from './number-column.js';
import { readOrdinate, wholeCellReader } from './place-cells.js';
import { Tracks } from './tracks.js';

/** Some of a table's rows of data. */
export interface RowChunk {
  rows: Row[];
  /** A row's place in the file, for messages. */
  where: (index: number) => string;
  /** How much of the table lies before the next chunk. */
  fraction: number;
}

export interface TableSource {
  layout: TableLayout;
  /** Whether cells are JSON values, which keep their types. */
  typed: boolean;
  /** Called twice: how a cell is read can depend on the last row of its column. */
  chunks: () => Iterable<RowChunk>;
}

/** Codes that are text even when they happen to be all digits. */
const TEXT_NAMES = /^(icao_?24|icao|hex|squawk|callsign|zip|zip_?code|post(al)?_?code|fips|geoid)$/i;

/** Turns the rows of a table into points, shapes, routes or tracks. */
class TableReader {
  readonly #source: TableSource;
  readonly #context: ReadContext;
  readonly #names: string[];
  readonly #numbers: NumberColumn[];
  readonly #z: number;
  readonly #id: number;
  readonly #end: number;
  readonly #timeParts: number[];
  readonly #trackParts: number[];
  readonly #times: TimeColumn;
  readonly #ends: TimeColumn;
  readonly #tracks: Tracks<Row>;
  readonly #metresPerZ: number;
  #converters: ((cell: string) => unknown)[] = [];
  #marks: DecimalMark[] = [];
  #readWhole?: (cell: unknown) => FlatGeometry;
  #least = Infinity;
  #most = -Infinity;
  #sumOfX = 0;

  constructor(source: TableSource, context: ReadContext) {
    const { columns, sample, units } = source.layout;
    const { settings } = context;
    this.#source = source;
    this.#context = context;
    const names = (this.#names = columns.names);
    this.#numbers = names.map((name) => new NumberColumn(TEXT_NAMES.test(name)));
    this.#trackParts = settings.trackField ? columns.named('track-field', settings.trackField) : [];
    // Beside a footprint, "height" is the building's.
    const isShape = source.layout.place.y === undefined && !settings.zField;
    this.#z =
      isShape && /LINE|POLYGON/i.test(JSON.stringify(sample[source.layout.place.x] ?? ''))
        ? -1
        : columns.height(settings);
    this.#id = columns.id();
    this.#timeParts = columns.time(settings, sample);
    this.#end = this.#timeParts.length && !this.#trackParts.length ? columns.end(settings) : -1;
    this.#times = new TimeColumn(this.#timeParts.map((index) => names[index]).join(','), settings, writtenDates);
    this.#ends = new TimeColumn(names[this.#end], settings, writtenDates);
    this.#tracks = new Tracks(context, (row) => this.#properties(row));
    const unit = metresIn(String(units?.[this.#z] ?? '').replace(/[()[\]]/g, ''));
    this.#metresPerZ = settings.metresPerZ ?? unit ?? unitInName(names[this.#z] ?? '') ?? 1;
  }

  async read(): Promise<void> {
    const context = this.#context;
    await this.#prepare();
    if (!this.#source.layout.sample.length) context.warn('the table has a header, but no rows');
    for (const { rows, fraction } of this.#source.chunks()) {
      for (const row of rows) this.#observe(row);
      if (context.isDue) await context.pause(fraction * 0.4);
    }
    this.#settleNumbers();
    for (const { rows, where, fraction } of this.#source.chunks()) {
      for (let index = 0; index < rows.length; index++) {
        try {
          if (!this.#isFiller(rows[index])) this.#addRow(rows[index], () => where(index));
        } catch (cause) {
          if (!isComment(rows[index])) context.skip(where(index), cause);
        }
        if (!(index & 63) && context.isDue) await context.pause(0.4 + fraction * 0.5);
      }
    }
    context.places.conclude();
    this.#times.report(context, !!(context.settings.timeField || this.#trackParts.length));
    this.#ends.report(context, false);
    await this.#tracks.finish();
  }

  async #prepare(): Promise<void> {
    const context = this.#context;
    const { place, sample } = this.#source.layout;
    const [x, y] = [this.#names[place.x], this.#names[place.y ?? -1]];
    await context.begin(/^SRID=(\d+);/i.exec(String(sample[place.x]))?.[1]);
    if (place.isGrid && context.inDegrees && !context.settings.spatialReference) {
      throw unreferenced(`the coordinates are named ${quote(x)} and ${quote(y)}`);
    }
    if (y !== undefined) context.places.swapAdvice = `set x-field=${quote(y)} and y-field=${quote(x)}`;
    else {
      const xFirst = /lat.?l[no]/i.test(x) ? false : /l(on|ng).?.?lat/i.test(x) || !context.inDegrees || undefined;
      const onAssumed = (first: string): void => {
        if (!context.settings.swapXy)
          context.warn(`the pairs in ${quote(x)} are read ${first} first; if that is wrong, set swap-xy`);
      };
      this.#readWhole = await wholeCellReader({ xFirst, onAssumed });
    }
  }

  /** An empty row, or the header again, as in files that were joined. */
  #isFiller(row: Row): boolean {
    const { header, place } = this.#source.layout;
    return row[place.x] ? row[place.x] === header?.[place.x] : isBlank(row);
  }

  #observe(row: Row): void {
    const cell = row[this.#source.layout.place.x];
    if (isMissing(cell) || this.#isFiller(row) || (isComment(row) && !/\d/.test(String(cell)))) return;
    if (!this.#source.typed) {
      for (let index = Math.min(row.length, this.#numbers.length); index--;)
        this.#numbers[index].observe(row[index] as string);
    }
    if (this.#timeParts.length) this.#times.observe(joined(row, this.#timeParts, ' '));
    if (this.#end >= 0) this.#ends.observe(row[this.#end]);
    const x = readNumber(cell, '.');
    if (x < this.#least) this.#least = x;
    if (x > this.#most) this.#most = x;
  }

  #settleNumbers(): void {
    const { x, y = x, to } = this.#source.layout.place;
    const numbers = this.#numbers;
    // Degrees have no thousands, so their marks are decimal marks.
    const degrees = this.#context.inDegrees ? [x, y, to?.x ?? x, to?.y ?? y] : [];
    for (const index of degrees) {
      const column = numbers[index];
      if (column.doubtful && !column.mark) column.sawComma = true;
      else if (!column.mark && !Number.isInteger(this.#most)) column.sawPoint = true;
    }
    const marks = new Set(
      numbers
        .filter(({ isNumeric }) => isNumeric)
        .map(({ mark }) => mark)
        .filter(Boolean),
    );
    const tableMark = marks.size === 1 ? [...marks][0] : undefined;
    this.#marks = numbers.map(({ mark }) => mark ?? tableMark ?? '.');
    this.#converters = numbers.map((column) => column.converter(tableMark));
    numbers.forEach(({ doubtful, mark, isNumeric }, index) => {
      if (!doubtful || !isNumeric || mark || tableMark) return;
      const message = `in ${quote(this.#names[index])}, the comma of ${quote(doubtful)} may mark thousands or decimals`;
      if (![x, y, this.#z].includes(index)) return this.#context.warn(`${message}, so the column is kept as text`);
      throw new SceneError('ambiguous-data', `${message}: save the file without thousands separators`);
    });
  }

  #properties(row: Row): Properties {
    const properties: Properties = {};
    const { typed, layout } = this.#source;
    for (let index = 0; index < this.#names.length; index++) {
      const cell = row[index];
      if (typed ? cell === undefined : !cell && layout.header?.[index] === '') continue;
      // A shape would be held twice.
      if (index === layout.place.x && this.#readWhole && (typeof cell !== 'string' || cell.length > 100)) continue;
      properties[this.#names[index]] = typed ? cell : this.#converters[index]((cell as string | undefined) ?? '');
    }
    return properties;
  }

  #height(row: Row, where: () => string): number {
    const cell = row[this.#z];
    const height = readNumber(cell, this.#marks[this.#z]) * this.#metresPerZ;
    if (!Number.isNaN(height) || isMissing(cell)) return height;
    if (/^(ground|gnd|sfc)$/i.test(String(cell))) return 0;
    const [, amount, unit = ''] = /^(.*\d)\s*([a-z]+)$/i.exec(String(cell).slice(0, 64)) ?? [];
    const withUnit = readNumber(amount, this.#marks[this.#z]) * (metresIn(unit) ?? NaN);
    if (Number.isNaN(withUnit))
      this.#context.warn(`${where()}: ${quote(cell)} is not a height, and is left out`, 'heights are left out');
    return withUnit;
  }

  #point(row: Row, xColumn: number, yColumn: number, z: number): [x: number, y: number, z: number] {
    const { places, inDegrees, settings } = this.#context;
    if (settings.swapXy) [xColumn, yColumn] = [yColumn, xColumn];
    const x = readOrdinate(row[xColumn], 'lon', this.#marks[xColumn]);
    const y = readOrdinate(row[yColumn], 'lat', this.#marks[yColumn]);
    if (Math.abs(x - this.#sumOfX) < 1e-6 && /^(grand )?(totals?|sum)/i.test(String(row[0])))
      throw badGeometry('it holds totals');
    this.#sumOfX += x;
    const fault = inDegrees && places.fault(x, y);
    if (fault) throw badGeometry(fault);
    const runsTo360 = inDegrees && x > 180 && this.#least >= 0;
    return [runsTo360 ? +(x - 360).toFixed(12) : x, y, z];
  }

  #addRow(row: Row, where: () => string): void {
    const { x, y, to } = this.#source.layout.place;
    const width = this.#names.length;
    if (row.length > width && !isBlank(row.slice(width))) {
      throw new SceneError(
        'invalid-data',
        `it has ${row.length} cells, and the header has ${width}: is a separator unquoted?`,
      );
    }
    const z = this.#z < 0 ? NaN : this.#height(row, where);
    const point = y === undefined ? undefined : this.#point(row, x, y, z);
    const time = this.#timeParts.length ? this.#times.read(joined(row, this.#timeParts, ' '), where) : NaN;
    if (point && !to && this.#trackParts.length) return this.#tracks.add(this.#trackKey(row), ...point, time, row);

    let geometry = point ? flatPoint(...point) : this.#readWhole!(row[x]);
    if (to && point) {
      geometry = {
        type: 'LineString',
        coords: [point[0], point[1], 0, ...this.#point(row, to.x, to.y, 0)],
        hasZ: false,
      };
    } else if (!point) {
      setHeights(geometry, z, this.#context.settings.metresPerZ);
      this.#context.check(geometry);
      if (this.#trackParts.length && geometry.type === 'Point') {
        const { coords, hasZ } = geometry;
        return this.#tracks.add(this.#trackKey(row), coords[0], coords[1], hasZ ? coords[2] : NaN, time, row);
      }
    }
    const record: GraphicRecord = { geometry, properties: this.#properties(row) };
    const id = this.#id < 0 ? undefined : idOf(record.properties[this.#names[this.#id]]);
    if (id !== undefined) record.id = id;
    const end = this.#end < 0 ? NaN : this.#ends.read(row[this.#end], where);
    if (!Number.isNaN(time)) record.start = time;
    if (end >= time) record.end = end;
    this.#context.addChecked(record);
  }

  #trackKey(row: Row): string {
    const key = String(joined(row, this.#trackParts, '-') ?? '');
    if (!key)
      throw new SceneError(
        'invalid-data',
        `it has no value for track-field ${quote(this.#context.settings.trackField)}`,
      );
    return key;
  }
}

export const readTable = (source: TableSource, context: ReadContext): Promise<void> =>
  new TableReader(source, context).read();
