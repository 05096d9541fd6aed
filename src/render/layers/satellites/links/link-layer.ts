import { ecefToGeodetic, type Position } from '../../../../core/ellipsoid.js';
import { sameItems } from '../../../../core/same-items.js';
import { SceneError } from '../../../../core/scene-error.js';
import { findLinks } from '../../../../orbits/analysis/find-links.js';
import type { Hit } from '../../../layer.js';
import { densify, type LinePath } from '../../../symbols/lines/densify.js';
import { LineBatch } from '../../../symbols/lines/line-batch.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import { ChildLayer } from '../child-layer.js';
import { strokeOf, type ChildSource } from '../child-source.js';
import { LinkEnds, type LinkEnd, type NamedEnds } from './link-ends.js';

export type LinkPair = readonly [from: LinkEnd, to: LinkEnd];

export interface LinkSource extends ChildSource {
  readonly clearance: number;
  readonly minElevation: number | null;
  readonly maxRange: number | null;
}

/** Finds a link's ends in the page, and is told the result. */
export interface LinkTracker {
  named(end: 'from' | 'to'): NamedEnds;
  /** Where a thing is drawn. Null if it is not. */
  positionOf(thing: LinkEnd, time: number): Position | null;
  /** Called when the pairs in sight may have changed. */
  setPairs(pairs: LinkPair[]): void;
}

const DEFAULT_COLOR = '#7dffb0';

/** The lines of one `<satellite-link>`, found afresh for each picture. */
export class LinkLayer extends ChildLayer<LinkSource> {
  readonly #from = new LinkEnds((error) => this.element.setFault('from', error));
  readonly #to = new LinkEnds((error) => this.element.setFault('to', error));
  readonly #batch = new LineBatch(false);
  readonly #line = this.#batch.add();
  readonly #hit = (): Hit => ({ element: this.element });
  /** The last that the element was told of. Absent if the ends have been numbered anew since. */
  #told?: Float64Array;

  constructor(
    satellites: ChildLayer<LinkSource>['satellites'],
    element: LinkSource,
    readonly tracker: LinkTracker,
  ) {
    super(satellites, element);
  }

  /** It goes on looking while it is hidden, so that `linked` can be used without the lines. */
  override get hidden(): boolean {
    return false;
  }

  onAdd(): void {
    this.#told = undefined;
  }

  onRender(view: View): void {
    const { element, tracker } = this;
    const [from, to] = [this.#from, this.#to];
    if (+from.name(tracker.named('from'), view) + +to.name(tracker.named('to'), view)) {
      from.compare(to);
      to.compare(from);
      this.#told = undefined;
    }
    from.locate(view.time, tracker.positionOf);
    to.locate(view.time, tracker.positionOf);
    const links = this.#find();
    if (from.isCurrent && to.isCurrent && !sameItems(links, this.#told)) {
      const width = to.keys.length;
      this.#told = links;
      tracker.setPairs(Array.from(links, (link) => [from.thing(Math.floor(link / width)), to.thing(link % width)]));
    }
    const hidden = !!element.hidden || this.satellites.hidden || !links.length;
    this.#batch.setStyle(this.#line, { ...strokeOf(element, DEFAULT_COLOR), straight: true, hidden });
    if (!hidden) this.#batch.setPaths(this.#line, this.#trace(links, view));
    if (this.#batch.animated) view.requestRender();
  }

  onDraw(pass: RenderPass): void {
    this.#batch.draw(pass, undefined, this.#hit);
  }

  changesBetween(): boolean {
    return this.#from.keys.length > 0 && this.#to.keys.length > 0;
  }

  onRemove(): void {
    this.#batch.dispose();
  }

  #find(): Float64Array {
    const { clearance, minElevation, maxRange } = this.element;
    try {
      const links = findLinks(this.#from, this.#to, {
        clearance,
        minElevation: minElevation ?? -90,
        maxRange: maxRange ?? Infinity,
      });
      this.element.setFault('links', null);
      return links;
    } catch (error) {
      this.element.setFault('links', SceneError.from(error, 'render-failed'));
      return new Float64Array(0);
    }
  }

  #trace(links: Float64Array, { world }: View): LinePath[] {
    const width = this.#to.keys.length;
    const [from, to] = [this.#from.places, this.#to.places];
    const all = new Float64Array(links.length * 6);
    const paths: LinePath[] = [];
    links.forEach((link, n) => {
      const [i, j] = [Math.floor(link / width) * 3, (link % width) * 3];
      const coords = all.subarray(n * 6, n * 6 + 6);
      for (let k = 0; k < 3; k++) {
        coords[k] = from[i + k];
        coords[3 + k] = to[j + k];
      }
      if (!world.flat) return paths.push({ coords });
      for (const at of [0, 3]) ecefToGeodetic(coords[at], coords[at + 1], coords[at + 2], coords, at);
      paths.push(...world.trace(densify({ coords }, 'geodesic', true)));
    });
    return paths;
  }
}
