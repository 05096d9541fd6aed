import type { Json } from '../../core/json-value.js';
import { SceneError } from '../../core/scene-error.js';
import { flatPoint } from '../vector/records/flat-geometry.js';
import type { Settings } from '../vector/read-options.js';
import { Columns, unitInName } from '../vector/table/columns.js';
import { readNumber } from '../vector/table/number-column.js';
import { readOrdinate } from '../vector/table/place-cells.js';

/** Finds the fields of plain records, such as `{ id, lon, lat }`, as in a table. */
export class FlatMessages {
  readonly #settings: Settings;
  #signature = '';
  #translate?: (row: unknown[], properties: Json) => Json | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The message that a record stands for, or undefined if it has no position. */
  translate(record: Json): Json | undefined {
    const names = Object.keys(record);
    const row = Object.values(record);
    if (!this.#translate || String(names) !== this.#signature) {
      this.#translate = this.#translator(new Columns(names), row);
      this.#signature = String(names);
    }
    return this.#translate(row, record);
  }

  #translator(columns: Columns, sample: unknown[]): (row: unknown[], properties: Json) => Json | undefined {
    const settings = this.#settings;
    const { x = -1, y } = columns.place(settings) ?? {};
    if (y === undefined) return () => undefined;
    const z = columns.indexOf(settings.zField ?? '') < 0 && settings.zField ? -1 : columns.height(settings);
    const metres = settings.metresPerZ ? 1 : (unitInName(columns.names[z] ?? '') ?? 1);
    const time = columns.time(settings, sample);
    const key = settings.trackField ? columns.named('track-field', settings.trackField) : [columns.id()];
    if (key[0] < 0) throw new SceneError('invalid-data', 'it has no id: give it one, or set track-field');
    return (row, properties) => {
      const { coords, hasZ } = flatPoint(
        readOrdinate(row[x], 'lon', '.'),
        readOrdinate(row[y], 'lat', '.'),
        readNumber(row[z], '.') * metres,
      );
      const id = key.length > 1 ? key.map((index) => row[index]).join('-') : row[key[0]];
      const position = coords.slice(0, hasZ ? 3 : 2);
      if (!settings.trackField) return { id, position, properties };
      return {
        op: 'extend',
        id,
        position,
        properties,
        time: time.length > 1 ? time.map((index) => row[index]).join(' ') : row[time[0]],
      };
    };
  }
}
