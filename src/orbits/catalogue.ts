import { addToGroup } from '../core/add-to-group.js';
import { indexOfId, nameOf, parseCatalogueNumber, type ElementTable } from './element-table.js';
import type { PositionSource } from './position-source.js';
import { satelliteProperties, type SatelliteProperties } from './satellite-properties.js';
import { Satellite } from './satellite.js';
import { Propagator } from './sgp4/propagator.js';

const nameKey = (name: string): string => name.trim().toUpperCase();

/** A table's satellites by index. An object is made for one only when somebody asks for it. */
export class Catalogue {
  readonly table: ElementTable;
  readonly propagator: PositionSource;
  /** The objects made so far, by index. */
  readonly made = new Map<number, Satellite>();
  private readonly onChange: (satellite: Satellite) => void;
  private byName?: Map<string, number[]>;

  /** The objects of `previous` whose numbers are still listed move here, with their selection and symbols. */
  constructor(table: ElementTable, onChange: (satellite: Satellite) => void, previous?: Catalogue) {
    this.table = table;
    this.propagator = new Propagator(table);
    this.onChange = onChange;
    for (const satellite of previous?.made.values() ?? []) {
      const index = indexOfId(table, +satellite.id);
      if (index < 0) {
        satellite.onChange = undefined;
      } else {
        satellite.rebind(this.propagator, index);
        this.made.set(index, satellite);
      }
    }
  }

  at(index: number): Satellite {
    let satellite = this.made.get(index);
    if (!satellite) {
      satellite = new Satellite(this.propagator, index);
      this.made.set(index, satellite);
      satellite.onChange = this.onChange;
    }
    return satellite;
  }

  /** Its properties, without keeping anything. */
  propertiesOf(index: number): Readonly<SatelliteProperties> {
    return satelliteProperties(this.table, index);
  }

  /** The satellite with a catalogue number, or else all those with a name, in any letter case. */
  find(idOrName: string | number): readonly number[] {
    const text = String(idOrName).trim();
    const id = parseCatalogueNumber(text);
    const index = Number.isNaN(id) ? -1 : indexOfId(this.table, id);
    if (index >= 0) return [index];
    if (!this.byName) {
      this.byName = new Map();
      for (let i = 0; i < this.table.count; i++) {
        addToGroup(this.byName, nameKey(nameOf(this.table, i)), i);
      }
    }
    return this.byName.get(nameKey(text)) ?? [];
  }
}
