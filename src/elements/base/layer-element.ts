import type { PropertyValues } from 'lit';
import type { Fetcher } from '../../io/exchange.js';
import type { ClientOptions } from '../../io/http-client.js';
import { attribute, property } from './attribute.js';
import { callback, flag, keyword, positiveDuration, text, url } from './codecs.js';
import { ViewChild } from './view-child.js';

const crossOrigin = (value: unknown): string =>
  keyword('anonymous', 'use-credentials')(value === '' ? 'anonymous' : value);
const policy = keyword(
  'no-referrer',
  'no-referrer-when-downgrade',
  'origin',
  'origin-when-cross-origin',
  'same-origin',
  'strict-origin',
  'strict-origin-when-cross-origin',
  'unsafe-url',
);
const referrerPolicy = (value: unknown): string | undefined => (value === '' ? undefined : policy(value));

/** The properties that say how requests are made. A change is a reason to try again what failed. */
export const REQUEST_PROPERTIES = ['fetch', 'crossOrigin', 'referrerPolicy'] as const;

/** The attributes of every element that loads. Its `SourceController` acts on them. */
export abstract class LayerElement extends ViewChild {
  /** The URL of its content. */
  @attribute(url) src!: string | null;
  /** `use-credentials` sends cookies to another origin. */
  @attribute(crossOrigin) crossOrigin!: string | null;
  /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
  @attribute(referrerPolicy) referrerPolicy!: ReferrerPolicy | null;
  /** Stands in for `fetch`, such as to add a token. */
  @property(callback) fetch!: Fetcher | null;
  /** Fetches its content again this long after each load. What is shown stays meanwhile. */
  @attribute(positiveDuration) refresh!: number | null;
  /** Once it has loaded, moves the camera to it, and the clock into its span of time. */
  @attribute(flag, false) fit!: boolean;
  /** Credit for its data, shown in a corner of the view. */
  @attribute(text) attribution!: string | null;

  /** @internal What the view shows as its credit. */
  get shownAttribution(): string | null {
    return this.attribution;
  }

  /** @internal For an HttpClient. */
  get requestOptions(): ClientOptions {
    const { fetch, crossOrigin, referrerPolicy } = this;
    return { fetch, crossOrigin, referrerPolicy, baseUrl: this.baseURI };
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (changed.has('attribution') || changed.has('hidden')) this.viewElement?.requestUpdate();
    if (changed.has('hidden')) this.view?.requestRender();
  }
}
