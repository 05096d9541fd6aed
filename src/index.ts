import { defineElements, type GlobeElementTagNameMap } from './pure.js';

export * from './pure.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementTagNameMap extends GlobeElementTagNameMap {}
}

defineElements();
