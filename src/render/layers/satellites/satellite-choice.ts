import { sameItems } from '../../../core/same-items.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import type { Catalogue } from '../../../orbits/catalogue.js';
import type { CatalogueLayer } from './catalogue-layer.js';

/** The satellites that a child of a layer names: ids or names separated by commas, `selected` or `all`. */
export class SatelliteChoice {
  #indexes: Uint32Array = new Uint32Array(0);
  #version = -1;
  #catalogue?: Catalogue;
  #layer?: CatalogueLayer;
  #reported = '';
  #text = '';

  /** `report` is told of names that the catalogue lacks, and with null, that they have come. The rest are still used. */
  constructor(readonly report: (error: SceneError | null) => void) {}

  /** Those that are shown. It is the same array for as long as they are the same. */
  indexesIn(layer: CatalogueLayer, text: string): Uint32Array {
    const { catalogue, version } = layer;
    if (!catalogue || (layer === this.#layer && version === this.#version && text === this.#text)) return this.#indexes;
    this.#text = text;
    const found = this.#find(layer, catalogue).filter((index) => layer.isShown(index));
    if (!sameItems(found, this.#indexes) || catalogue !== this.#catalogue) this.#indexes = found;
    this.#layer = layer;
    this.#version = version;
    this.#catalogue = catalogue;
    return this.#indexes;
  }

  #find(layer: CatalogueLayer, catalogue: Catalogue): Uint32Array {
    // A name may have a comma of its own.
    const text = this.#text;
    const isOneName = text.includes(',') && /[^\d\s,]/.test(text) && catalogue.find(text).length;
    const terms = isOneName ? [text] : text.split(',').map((term) => term.trim());
    const indexes = new Set<number>();
    const unknown = terms.filter((term) => {
      const isKeyword = /^(selected|all)$/i.test(term);
      const found = /^selected$/i.test(term) ? [...layer.selected] : term && !isKeyword ? catalogue.find(term) : [];
      for (const index of found) indexes.add(index);
      return term && !isKeyword && !found.length && layer.count;
    });
    const names = unknown.map((term) => quote(term)).join(', ');
    if (names !== this.#reported)
      this.report(names ? new SceneError('not-found', `the layer has no satellite ${names}`) : null);
    this.#reported = names;
    const isAll = terms.some((term) => /^all$/i.test(term));
    return isAll ? new Uint32Array(layer.count).map((_, index) => index) : Uint32Array.from(indexes);
  }
}
