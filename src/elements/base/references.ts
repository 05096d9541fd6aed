import { invalid } from '../../core/scene-error.js';
import { Graphic } from '../../graphics/graphic.js';
import type { Satellite } from '../../orbits/satellite.js';
import { drawnOf } from '../../render/symbols/mark.js';
import type { PlacedPose } from '../../render/layers/graphics/height-resolver.js';
import type { Codec } from './attribute.js';
import type { GlobeElement } from './globe-element.js';
import { ViewChild, byDocumentOrder } from './view-child.js';

/** Something with a place. */
export type Subject = Graphic | Satellite;

/** `#id` or `#layer/id`. */
export const reference: Codec<string> = (value) => {
  const text = typeof value === 'string' ? value.trim() : '';
  if (!/^#[^/]/.test(text)) throw invalid(value, 'a reference (#id or #layer/id)');
  return text;
};

/** A reference, a Graphic or a Satellite, or an element that owns a graphic. */
export const subjectOrReference: Codec<string | Subject> = (value) => {
  const subject = (value as { graphic?: unknown }).graphic ?? value;
  return typeof (subject as Partial<Subject>).positionAt === 'function' ? (subject as Subject) : reference(value);
};

/** The element with an id: in the same tree as `from`, else in its view's, else in the document. */
export function elementById(from: GlobeElement, id: string): Element | undefined {
  for (const root of [from.getRootNode(), from.viewElement?.getRootNode(), from.ownerDocument]) {
    const found = (root as Partial<Document> | undefined)?.getElementById?.(id);
    if (found) return found;
  }
  return undefined;
}

/** What a reference means now. It is cheap, and may give something later that it does not give yet. */
export function resolveReference(from: GlobeElement, text: string): Subject | Element | undefined {
  const [layerId, ...rest] = text.slice(1).split('/');
  const element = elementById(from, layerId);
  if (element && !rest.length) return (element as { graphic?: Graphic }).graphic ?? element;
  if (element) return element instanceof ViewChild ? element.lookup?.(rest.join('/')) : undefined;
  let found: { subject: Subject; layer: ViewChild } | undefined;
  for (const layer of from.viewElement?.members ?? []) {
    const subject = layer.lookup?.(text.slice(1));
    if (subject && (!found || byDocumentOrder(layer, found.layer) < 0)) found = { subject, layer };
  }
  return found?.subject;
}

/** Where a graphic or satellite is drawn at `time`, after surface placement, and how a graphic is turned. */
export function poseOf(subject: Subject, time: number): PlacedPose | null {
  const layer = subject instanceof Graphic ? drawnOf(subject)?.layer : undefined;
  if (layer) return layer.poseOf(subject as Graphic, time);
  const position = subject.positionAt(time);
  return position && { position, heading: 0, pitch: 0, roll: 0 };
}

/** Whether it is drawn at `time`, horizon aside. */
export function isShown(subject: Subject, time: number): boolean {
  return subject instanceof Graphic ? !!drawnOf(subject)?.layer.shows(subject, time) : subject.visible;
}
