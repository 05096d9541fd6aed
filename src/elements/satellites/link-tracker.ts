import { SceneError, quote } from '../../core/scene-error.js';
import type { NamedEnds } from '../../render/layers/satellites/links/link-ends.js';
import { LinkLayer, type LinkTracker, type LinkPair } from '../../render/layers/satellites/links/link-layer.js';
import { controllerOf } from '../base/globe-element.js';
import { elementById, isShown, poseOf, resolveReference, type Subject } from '../base/references.js';
import { SelectionController } from '../controllers/selection-controller.js';
import { SatelliteLayer } from '../satellite-layer.js';
import type { LinkedPair, SatelliteLink } from '../satellite-link.js';
import type { StartDrawing } from './satellite-child.js';

/** What an end of a link names now. */
function namedEnds(link: SatelliteLink, end: 'from' | 'to'): NamedEnds {
  const named: NamedEnds = { layers: new Map(), things: [] };
  const add = ({ drawing }: SatelliteLayer, term: string): void => {
    if (drawing) named.layers.set(drawing, named.layers.has(drawing) ? `${named.layers.get(drawing)},${term}` : term);
  };
  const missing: string[] = [];
  const terms = [link[end]]
    .flat()
    .flatMap<string | Subject>((item) => (typeof item === 'string' ? item.split(',') : item));
  for (const term of terms) {
    if (typeof term !== 'string') named.things.push(term);
    else if (!term.trim().startsWith('#')) add(link.container as SatelliteLayer, term);
    else {
      const [id, ...rest] = term.trim().slice(1).split('/');
      const layer = elementById(link, id);
      const found = layer instanceof SatelliteLayer ? layer : resolveReference(link, term.trim());
      const subjects = controllerOf(found, SelectionController)?.host.subjects();
      if (found instanceof SatelliteLayer) add(found, rest.join('/') || 'all');
      else if (subjects) for (const thing of subjects) named.things.push(thing);
      else if (found && !(found instanceof Element)) named.things.push(found);
      else missing.push(quote(term.trim()));
    }
  }
  // What is missing may be in a layer that is still loading.
  if (!missing.length) link.setFault(`${end} reference`, null);
  else if (![...(link.viewElement?.members ?? [])].some((member) => member.pending?.size))
    link.setFault(
      `${end} reference`,
      new SceneError('not-found', `${missing.join(', ')} names no graphic, satellite or layer`),
    );
  return named;
}

/** Sets `linked`, in which a pair that lasts stays the same object, and fires `link-change`. */
function setPairs(element: SatelliteLink, pairs: LinkPair[]): void {
  const old = new Map<Subject, Map<Subject, LinkedPair>>();
  for (const link of element.linked) old.set(link.from, (old.get(link.from) ?? new Map()).set(link.to, link));
  const added: LinkedPair[] = [];
  const linked = pairs.map(([from, to]) => {
    const kept = old.get(from)?.get(to);
    old.get(from)?.delete(to);
    const pair = kept ?? { from, to };
    if (!kept) added.push(pair);
    return pair;
  });
  const removed = [...old.values()].flatMap((links) => [...links.values()]);
  if (!added.length && !removed.length) return;
  element.pairs = linked;
  // Listeners run after the frame, so that they may change anything.
  queueMicrotask(() => element.emit('link-change', { linked, added, removed }, { bubbles: true, composed: true }));
}

export function startLink(link: SatelliteLink): StartDrawing {
  const tracker: LinkTracker = {
    named: (end) => namedEnds(link, end),
    positionOf: (thing, time) => (isShown(thing, time) && poseOf(thing, time)?.position) || null,
    setPairs: (pairs) => setPairs(link, pairs),
  };
  return (satellites, view) => {
    const layer = new LinkLayer(satellites, link, tracker);
    view.add(layer);
    return () => {
      view.remove(layer);
      setPairs(link, []);
    };
  };
}
