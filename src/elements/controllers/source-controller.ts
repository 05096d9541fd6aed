import type { PropertyValues } from 'lit';
import { SceneError, quote } from '../../core/scene-error.js';
import { untilAborted } from '../../io/abortable.js';
import { HttpClient } from '../../io/http-client.js';
import { shortUrl } from '../../io/redact.js';
import { RequestError } from '../../io/request-error.js';
import { backOff, refreshDelay } from '../../io/retry.js';
import type { Layer } from '../../render/layer.js';
import { anyChanged } from '../base/attribute.js';
import { flushUpdates, type ElementController, type GlobeElement } from '../base/globe-element.js';
import { REQUEST_PROPERTIES, type LayerElement } from '../base/layer-element.js';
import type { DrawingController } from './drawing-controller.js';

export type SourceHost = LayerElement & { readonly data: unknown };

/** One load of an element's source. */
export interface Load {
  /** Aborted when a newer load takes over, or the element leaves its view. Once it is, change nothing. */
  signal: AbortSignal;
  client: HttpClient;
  /** Whether it fetches again what has been fetched before. */
  isRefresh: boolean;
}

export interface SourceOptions {
  /** Opens the source, and calls `opened`. If it rejects, what was shown must stay. */
  load(load: Load): void | Promise<void>;
  /** The properties besides `src` and `data` whose change loads it again. */
  properties?: readonly string[];
  /**
   * The layer that reads it piece by piece, as a view needs it. Such a source is opened again in each view, and is
   * not refreshed while its layer is hidden or still loading.
   */
  readBy?: DrawingController<Layer>;
}

const MAX_WARNINGS = 100;

/** A layer wraps a request's error to say which tile or frame it was for. */
function requestErrorIn(error: unknown): RequestError | undefined {
  if (error instanceof RequestError) return error;
  return error instanceof SceneError ? requestErrorIn(error.cause) : undefined;
}

/** The life cycle of every element that loads: when to load, cancelling, errors, events, `fit` and `refresh`. */
export class SourceController implements ElementController {
  /** It lasts as long as the source, and so remembers a server's wish for a pause. */
  client = this.#createClient();
  /** Goes up whenever the same source is fetched again. */
  revision = 0;
  readonly #options: SourceOptions;
  #load?: AbortController;
  #isStale = true;
  #isOpening = false;
  #isRefresh = false;
  #isFitted = false;
  #timer?: ReturnType<typeof setTimeout>;
  /** The error that stands, and if it is only that of a tile or a frame, the error as the layer gave it. */
  #failure?: { cause: unknown; ofPiece?: SceneError };
  /** Loads since the last that was complete, the present one too. */
  #tries = 0;

  constructor(
    readonly host: SourceHost,
    options: SourceOptions,
  ) {
    this.#options = options;
    host.addController(this);
  }

  /** What a layer that reads piece by piece tells its element. */
  readonly events = {
    onProgress: (loaded: number, total: number): void => this.progress(loaded, total),
    onLoad: (): void => this.loaded(),
    onError: (error: SceneError): void => this.pieceFailed(error),
    onRecovered: (error: SceneError): void => {
      if (this.#failure?.ofPiece === error) this.opened(this.host.warningsOf('content'));
    },
    onSkipped: (message: string): void => this.host.warn('content', message, MAX_WARNINGS),
  };

  get isLoading(): boolean {
    return this.#isStale || this.#isOpening;
  }

  /** There is other content, which is loaded in the next update. */
  reload(): void {
    this.#isStale = true;
    this.#isFitted = false;
    this.host.requestUpdate();
  }

  hostAttached(): void {
    if (this.#options.readBy) this.#isStale = true;
    else this.#scheduleRefresh();
  }

  hostDetached(): void {
    clearTimeout(this.#timer);
    this.#isStale ||= this.#isOpening;
    this.#isOpening = false;
    this.#load?.abort();
  }

  hostChanged(changed: PropertyValues): void {
    const { host } = this;
    const { properties = [], readBy } = this.#options;
    const cause = this.#failure?.cause;
    const isNew = changed.has('src') || changed.has('data');
    const isRetry =
      cause instanceof SceneError && cause.code === 'load-failed' && anyChanged(changed, REQUEST_PROPERTIES);
    const lacksCode = readBy && !readBy.layer && !this.#isOpening && changed.size > 0;
    if (isNew) this.#isFitted = false;
    if (isRetry) this.revision++;
    if (changed.has('src') || isRetry) this.client = this.#createClient();
    if (isNew || isRetry || lacksCode || anyChanged(changed, properties)) this.#isStale = true;
    if (!host.view) return;
    if (this.#isStale) return this.#start(false);
    if (changed.has('refresh')) this.#scheduleRefresh();
    if (changed.has('fit') && host.fit && !this.#isOpening) queueMicrotask(() => this.#fitWhenPlaced());
  }

  /** The source is good, apart from `warnings`. */
  opened(warnings: readonly string[] = []): void {
    this.#failure = undefined;
    this.host.clearError('content');
    this.host.setWarnings('content', warnings);
  }

  /** Does what `fit` asks, once for each source. */
  fit(): void {
    if (!this.#isFitted) this.#fitWhenPlaced();
    this.#isFitted = true;
  }

  /** `total` is 0 where it is not known. */
  progress(loaded: number, total: number): void {
    this.host.dispatchEvent(new ProgressEvent('progress', { loaded, total, lengthComputable: total > 0 }));
  }

  /** All that the first picture needs has come. */
  loaded(): void {
    const wasTrying = this.#tries > 0;
    this.#tries = 0;
    if (wasTrying) this.#scheduleRefresh();
    this.host.dispatchEvent(new Event('load'));
  }

  /** The source cannot be had. A request's error names its own address. */
  failed(cause: unknown, subject = cause instanceof RequestError ? '' : this.#sourceName): void {
    this.#failure = { cause: requestErrorIn(cause) ?? cause };
    this.host.report(SceneError.from(cause, 'invalid-data'), subject, 'content');
    this.#scheduleRefresh();
  }

  /** A tile or a frame failed. That slows `refresh` and never stops it, since some servers refuse what they lack. */
  pieceFailed(cause: SceneError, subject = '', element: GlobeElement = this.host): void {
    this.#failure = { cause: requestErrorIn(cause) ?? cause, ofPiece: cause };
    element.report(cause, subject, 'content');
    this.#scheduleRefresh();
  }

  #createClient(): HttpClient {
    return new HttpClient(() => ({
      ...this.host.requestOptions,
      cache: this.#isRefresh ? 'no-cache' : 'default',
      onReplaced: () => this.host.view && this.#start(true),
    }));
  }

  #start(isRefresh: boolean): void {
    this.#load?.abort();
    this.#load = new AbortController();
    clearTimeout(this.#timer);
    this.#isStale = false;
    this.#isOpening = true;
    this.#isRefresh = isRefresh;
    this.#tries = isRefresh ? this.#tries + 1 : 1;
    if (isRefresh) this.revision++;
    void this.host.track(this.#open({ signal: this.#load.signal, client: this.client, isRefresh }));
  }

  async #open(load: Load): Promise<void> {
    try {
      await untilAborted(this.#options.load(load), load.signal);
    } catch (cause) {
      if (!load.signal.aborted) this.failed(cause);
    }
    if (load.signal.aborted) return;
    this.#isOpening = false;
    this.#scheduleRefresh();
  }

  get #sourceName(): string {
    const { data, src } = this.host;
    if (data !== null) return 'data';
    if (src) return `src ${quote(shortUrl(src), 200)}`;
    return this.#options.readBy ? '' : 'script';
  }

  #scheduleRefresh(): void {
    const { refresh, data, view } = this.host;
    clearTimeout(this.#timer);
    if (!refresh || data !== null || !view || this.isLoading) return;
    const { cause, ofPiece } = this.#failure ?? {};
    const wait = ofPiece ? backOff(refresh, this.#tries, cause) : refreshDelay(refresh, cause ? this.#tries : 0, cause);
    if (wait < Infinity) this.#timer = setTimeout(() => this.#refresh(), wait);
  }

  #refresh(): void {
    const { host } = this;
    const { readBy } = this.#options;
    // Tiles that are slower than the period would otherwise never be shown.
    const mustWait = readBy ? host.hidden || readBy.layer?.settled === false : !host.src;
    if (mustWait) this.#scheduleRefresh();
    else this.#start(true);
  }

  /** Child elements count as content, and shapes in another spatial reference have a place only once projected. */
  #fitWhenPlaced(): void {
    const { host } = this;
    const { viewElement } = host;
    if (!host.fit || !viewElement) return;
    const attempt = (): void => {
      const isWanted = host.viewElement === viewElement && host.fit;
      const isPlaced = isWanted && !!host.bounds?.();
      if (isWanted && !isPlaced && !viewElement.view.settled) viewElement.frameListeners.add(attempt);
      else viewElement.frameListeners.delete(attempt);
      if (isPlaced) viewElement.navigation.fitTo(host);
    };
    flushUpdates();
    attempt();
  }
}
