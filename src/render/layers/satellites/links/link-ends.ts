import { geodeticToEcef, type Position } from '../../../../core/ellipsoid.js';
import { sameItems } from '../../../../core/same-items.js';
import type { SceneError } from '../../../../core/scene-error.js';
import type { Graphic } from '../../../../graphics/graphic.js';
import type { LinkSide } from '../../../../orbits/analysis/find-links.js';
import { Satellite } from '../../../../orbits/satellite.js';
import type { View } from '../../../view.js';
import { SatelliteChoice } from '../satellite-choice.js';
import type { CatalogueLayer } from '../catalogue-layer.js';

export type LinkEnd = Satellite | Graphic;

/** What one of a link's attributes names at present. */
export interface NamedEnds {
  /** For each satellite layer, its ids, names and keywords. */
  layers: Map<CatalogueLayer, string>;
  things: LinkEnd[];
}

/** Up to this many satellites of a layer are propagated exactly, rather than read from its keyframes. */
const FEW = 32;
const numbers = new WeakMap<object, number>();
let lastNumber = 0;

function keyOf(owner: object, index: number): number {
  if (!numbers.has(owner)) numbers.set(owner, ++lastNumber);
  return numbers.get(owner)! * 2 ** 24 + index;
}

/** The things at one end of a `<satellite-link>`, numbered: graphics, lone satellites, then each layer's. */
export class LinkEnds implements LinkSide {
  places = new Float64Array(0);
  keys: number[] = [];
  stationCount = 0;
  shared = new Uint8Array(0);
  #things: LinkEnd[] = [];
  #groups: [CatalogueLayer, Uint32Array][] = [];
  #parts: unknown[] = [];
  readonly #choices = new WeakMap<CatalogueLayer, SatelliteChoice>();

  constructor(readonly report: (error: SceneError | null) => void) {}

  /** Whether every layer's positions are right for the present time. */
  get isCurrent(): boolean {
    return this.#groups.every(([layer, indexes]) => indexes.length <= FEW || layer.settled);
  }

  /** Takes up what is named, and says whether that changed the numbering. */
  name({ layers, things }: NamedEnds, view: View): boolean {
    const groups = [...layers].flatMap(([layer, text]): [CatalogueLayer, Uint32Array][] => {
      if (layer.view !== view || layer.hidden || !layer.count) return [];
      if (!this.#choices.has(layer)) this.#choices.set(layer, new SatelliteChoice(this.report));
      layer.sync(view);
      return [[layer, this.#choices.get(layer)!.indexesIn(layer, text)]];
    });
    const parts = [...things, ...groups.map(([, indexes]) => indexes)];
    if (sameItems(parts, this.#parts)) return false;
    const stations = [...new Set(things)].filter((thing) => !(thing instanceof Satellite));
    this.#parts = parts;
    this.#groups = groups;
    this.#things = [...new Set([...stations, ...things])];
    this.stationCount = stations.length;
    this.keys = [
      ...this.#things.map((thing) =>
        thing instanceof Satellite ? keyOf(thing.propagator, thing.index) : keyOf(thing, 0),
      ),
      ...groups.flatMap(([{ catalogue }, indexes]) =>
        Array.from(indexes, (index) => keyOf(catalogue!.propagator, index)),
      ),
    ];
    this.places = new Float64Array(this.keys.length * 3);
    return true;
  }

  /** Marks what is also at the other end. */
  compare(other: LinkEnds): void {
    const theirs = new Set(other.keys);
    this.shared = Uint8Array.from(this.keys, (key) => +theirs.has(key));
  }

  locate(time: number, positionOf: (thing: LinkEnd, time: number) => Position | null): void {
    const { places } = this;
    let at = 0;
    for (const thing of this.#things) {
      const position = positionOf(thing, time);
      if (position) geodeticToEcef(...position, places, at);
      else places[at] = NaN;
      at += 3;
    }
    for (const [{ positions }, indexes] of this.#groups) {
      const isFew = indexes.length <= FEW;
      for (let i = 0; i < indexes.length; i++, at += 3) {
        const found = isFew
          ? positions!.exactPosition(indexes[i], time, places, at)
          : positions!.earthPosition(indexes[i], places, at);
        if (!found) places[at] = NaN;
      }
    }
  }

  thing(number: number): LinkEnd {
    let rest = number - this.#things.length;
    for (const [{ catalogue }, indexes] of rest < 0 ? [] : this.#groups) {
      if (rest < indexes.length) return catalogue!.at(indexes[rest]);
      rest -= indexes.length;
    }
    return this.#things[number];
  }
}
