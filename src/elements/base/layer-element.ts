import type { PropertyValues } from 'lit';
import type { Fetcher } from '../../io/exchange.js';
import type { ClientOptions } from '../../io/http-client.js';
import { attribute, property } from './attribute.js';
import { callback, flag, keyword, text, url } from './codecs.js';
import { ViewChild } from './view-child.js';
import type { ViewElement } from '../views/view-element.js';

const crossOrigin = (value: unknown): string =>
  keyword('anonymous', 'use-credentials')(value === '' ? 'anonymous' : value);

/** A child of a view that shows something from a URL. */
export abstract class LayerElement extends ViewChild<ViewElement> {
  /** The URL of its content. */
  @attribute(url) src!: string | null;
  /** `use-credentials` sends cookies to another origin. */
  @attribute(crossOrigin) crossOrigin!: string | null;
  /** Stands in for `fetch`, such as to add a token. */
  @property(callback) fetch!: Fetcher | null;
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
    return { fetch: this.fetch, crossOrigin: this.crossOrigin, baseUrl: this.baseURI };
  }

  #hidden = false;

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const hidden = !!this.hidden;
    if (changed.has('attribution') || hidden !== this.#hidden) this.viewElement?.contentChanged();
    if (hidden !== this.#hidden) this.view?.requestRender();
    this.#hidden = hidden;
  }
}
