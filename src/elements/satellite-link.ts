import type { Position } from '../core/ellipsoid.js';
import { lazy } from '../core/lazy.js';
import { SceneError, quote } from '../core/scene-error.js';
import { parseLength, parseNumber } from '../core/units.js';
import type { Graphic } from '../graphics/graphic.js';
import type { Satellite } from '../orbits/satellite.js';
import type { NamedEnds } from '../render/layers/satellites/links/link-ends.js';
import { attribute } from './base/attribute.js';
import { positiveLength, text, refine } from './base/codecs.js';
import { controllerOf } from './base/globe-element.js';
import { SelectionController } from './controllers/selection-controller.js';
import { elementById, isShown, poseOf, resolveReference, subjectOrReference } from './base/references.js';
import { SatelliteChild, type Start } from './satellites/satellite-child.js';
import { SatelliteLayer } from './satellite-layer.js';

/** Two things that are in sight of each other. */
export interface LinkedPair {
  from: Satellite | Graphic;
  to: Satellite | Graphic;
}

type Ends = string | readonly (string | Satellite | Graphic)[];

const loadCode = lazy('links', () => import('../render/layers/satellites/links/link-layer.js'));
const elevation = refine(parseNumber, (degrees) => Math.abs(degrees) <= 90, 'an elevation from -90 to 90');
const ends = (value: unknown): Ends =>
  typeof value === 'object'
    ? [value].flat().map((end) => (typeof end === 'object' ? subjectOrReference(end) : text(end)))
    : text(value);

/**
 * Lines between satellites, or from satellites to the ground, shown while nothing is in the way.
 *
 * @tag satellite-link
 * @fires {CustomEvent<{ linked: LinkedPair[], added: LinkedPair[], removed: LinkedPair[] }>} link-change - The pairs in sight changed.
 */
export class SatelliteLink extends SatelliteChild {
  /** One end, as a list with commas: ids, names, `selected`, `all`, or references to graphics, satellites or layers. */
  @attribute(ends, 'selected') from!: Ends;
  /** The other end. */
  @attribute(ends, 'all') to!: Ends;
  /** The height that a line between two satellites must keep above the ellipsoid. */
  @attribute(parseLength, 0) clearance!: number;
  /** How many degrees above a graphic's horizontal the other end must be. */
  @attribute(elevation) minElevation!: number | null;
  /** The longest that a link may be. */
  @attribute(positiveLength) maxRange!: number | null;

  #linked: readonly LinkedPair[] = [];

  /** The pairs that were in sight in the last frame. */
  get linked(): readonly LinkedPair[] {
    return this.#linked;
  }

  /** @internal */
  named(end: 'from' | 'to'): NamedEnds {
    const named: NamedEnds = { layers: new Map(), things: [] };
    const add = ({ drawing }: SatelliteLayer, term: string): void => {
      if (drawing) named.layers.set(drawing, named.layers.has(drawing) ? `${named.layers.get(drawing)},${term}` : term);
    };
    const missing: string[] = [];
    for (const term of [this[end]]
      .flat()
      .flatMap((item): (string | Satellite | Graphic)[] => (typeof item === 'string' ? item.split(',') : [item]))) {
      if (typeof term !== 'string') named.things.push(term);
      else if (!term.trim().startsWith('#')) add(this.container as SatelliteLayer, term);
      else {
        const [id, ...rest] = term.trim().slice(1).split('/');
        const layer = elementById(this, id);
        const found = layer instanceof SatelliteLayer ? layer : resolveReference(this, term.trim());
        const subjects = controllerOf(found, SelectionController)?.host.subjects();
        if (found instanceof SatelliteLayer) add(found, rest.join('/') || 'all');
        else if (subjects) for (const thing of subjects) named.things.push(thing);
        else if (found && !(found instanceof Element)) named.things.push(found);
        else missing.push(quote(term.trim()));
      }
    }
    // What is missing may be in a layer that is still loading.
    if (!missing.length) this.setFault(`${end} reference`, null);
    else if (![...(this.viewElement?.members ?? [])].some((member) => member.pending?.size))
      this.setFault(
        `${end} reference`,
        new SceneError('not-found', `${missing.join(', ')} names no graphic, satellite or layer`),
      );
    return named;
  }

  /** @internal */
  positionOf(thing: Satellite | Graphic, time: number): Position | null {
    return (isShown(thing, time) && poseOf(thing, time)?.position) || null;
  }

  /** @internal */
  setPairs(pairs: (readonly [LinkedPair['from'], LinkedPair['to']])[]): void {
    const old = new Map<LinkedPair['from'], Map<LinkedPair['to'], LinkedPair>>();
    for (const link of this.#linked) old.set(link.from, (old.get(link.from) ?? new Map()).set(link.to, link));
    const added: LinkedPair[] = [];
    const linked = pairs.map(([from, to]) => {
      const kept = old.get(from)?.get(to);
      old.get(from)?.delete(to);
      return kept ?? added[added.push({ from, to }) - 1];
    });
    const removed = [...old.values()].flatMap((links) => [...links.values()]);
    if (!added.length && !removed.length) return;
    this.#linked = linked;
    // Listeners run after the frame, so that they may change anything.
    queueMicrotask(() => this.emit('link-change', { linked, added, removed }, { bubbles: true, composed: true }));
  }

  protected async load(): Promise<Start> {
    const { LinkLayer } = await loadCode();
    return (satellites, view) => {
      const layer = new LinkLayer(satellites, this);
      view.add(layer);
      return () => {
        view.remove(layer);
        this.setPairs([]);
      };
    };
  }
}
