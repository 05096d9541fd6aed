import type { Catalogue } from './catalogue.js';
import type { Satellite } from './satellite.js';

/** The satellites of a layer, in the order of its file. It is empty until the layer has loaded. */
export class SatelliteCollection implements Iterable<Satellite> {
  /** @internal */
  catalogue?: Catalogue;

  get size(): number {
    return this.catalogue?.table.count ?? 0;
  }

  /** The satellite with a catalogue number, or else the first with a name, in any letter case. */
  get(idOrName: string | number): Satellite | undefined {
    const index = this.catalogue?.find(idOrName)[0];
    return index === undefined ? undefined : this.catalogue?.at(index);
  }

  *[Symbol.iterator](): Iterator<Satellite> {
    for (let index = 0; index < this.size; index++) yield this.catalogue!.at(index);
  }
}
