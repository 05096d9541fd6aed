import { defineElements, type GlobeElementEventMap, type GlobeElementTagNameMap } from './pure.js';

export * from './pure.js';

type BubblingEvents = Pick<GlobeElementEventMap['scene-view'], 'scene-error' | 'scene-hover' | 'scene-pick'>;

/* eslint-disable @typescript-eslint/no-empty-object-type */
declare global {
  interface HTMLElementTagNameMap extends GlobeElementTagNameMap {}
  interface GlobalEventHandlersEventMap extends BubblingEvents {}
}

defineElements();
