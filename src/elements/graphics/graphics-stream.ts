import { lazy } from '../../core/lazy.js';
import { invalid } from '../../core/scene-error.js';
import { Feed, type FeedOptions } from '../../formats/feed/feed.js';
import { checkOptions } from '../../formats/vector/read-options.js';
import { SpatialReference } from '../../geometry/crs/spatial-reference.js';
import type { Graphic } from '../../graphics/graphic.js';
import { Connection, MAX_MESSAGE_CHARS, type StreamState } from '../../io/connection.js';
import { HttpClient } from '../../io/http-client.js';
import { schedule, unschedule, type Stepper } from '../../render/frame/loop.js';
import type { GraphicsOverlay } from '../graphics-overlay.js';

const loadTransformer = lazy('spatial references', () => import('../../geometry/crs/transformer.js'));

const MAX_WARNINGS = 20;
/** A hidden tab has no frames and slow timers, so this many waiting messages are applied without one. */
const MAX_WAITING = 20_000;
const EXPIRY_STEP_MS = 250;

/** An overlay's live feed: messages wait for the next frame, and are then applied together. */
export class GraphicsStream implements Stepper {
  readonly #feed: Feed;
  #connection?: Connection;
  #waiting: string[] = [];
  #waitingChars = 0;
  #openSince = Infinity;
  #expiry?: ReturnType<typeof setInterval>;

  constructor(
    readonly overlay: GraphicsOverlay,
    readonly url: string,
    project: FeedOptions['project'],
  ) {
    this.#feed = new Feed(overlay.holder.graphics, {
      settings: checkOptions({ ...overlay.content.tableOptions, baseUrl: url }),
      project,
      limits: () => ({
        history: overlay.streamHistory,
        maxPoints: overlay.streamMaxPoints,
        maxGraphics: overlay.streamMaxGraphics,
        expiry: overlay.streamExpiry ?? Infinity,
      }),
      warn: (message) => this.#warn(message),
    });
  }

  has(graphic: Graphic): boolean {
    return this.#feed.has(graphic);
  }

  connect(): void {
    const { overlay } = this;
    this.disconnect();
    this.#connection = new Connection(this.url, {
      client: new HttpClient(() => overlay.requestOptions),
      timeout: () => overlay.streamTimeout ?? Infinity,
      onMessage: (text) => this.#receive(text),
      onState: (state, cause, isNews) => this.#changed(state, cause, isNews),
    });
    this.#expiry = setInterval(() => {
      // While the feed is away, and until it has had time to report again, silence says nothing.
      if (Date.now() - this.#openSince > (overlay.streamExpiry ?? Infinity)) this.#feed.expire(Date.now());
    }, EXPIRY_STEP_MS);
    overlay.feed.state = 'connecting';
  }

  /** Closes the connection, and keeps the graphics. */
  disconnect(): void {
    this.#connection?.close();
    this.#openSince = Infinity;
    clearInterval(this.#expiry);
    this.#apply();
  }

  dispose(): void {
    this.disconnect();
    const loaded = new Set(this.overlay.content.loaded);
    for (const graphic of this.#feed.graphics) if (!loaded.has(graphic)) this.overlay.holder.graphics.remove(graphic);
    this.overlay.setWarnings('feed', []);
  }

  step(): void {
    if (this.overlay.content.isAwaited) schedule(this, true);
    else this.#apply();
  }

  #receive(text: string): void {
    if (text.length > MAX_MESSAGE_CHARS) return this.#warn('a message is skipped: it is past the limit of 50 MB');
    this.#waiting.push(text);
    this.#waitingChars += text.length;
    if (this.#waiting.length >= MAX_WAITING || this.#waitingChars >= MAX_MESSAGE_CHARS) this.#apply();
    else schedule(this, true);
  }

  #apply(): void {
    const messages = this.#waiting;
    this.#waiting = [];
    this.#waitingChars = 0;
    unschedule(this);
    this.#feed.apply(messages, Date.now());
  }

  #changed(state: StreamState, cause: unknown, isNews?: boolean): void {
    this.#openSince = state === 'open' ? Date.now() : Infinity;
    if (cause) this.overlay.report(cause, 'stream', 'stream', isNews);
    else this.overlay.clearError('stream');
    this.overlay.feed.state = state;
  }

  #warn(message: string): void {
    this.overlay.warn('feed', message, MAX_WARNINGS);
  }
}

/** Loads what a feed at `stream` needs. It does not connect yet. */
export async function createStream(overlay: GraphicsOverlay, stream: string): Promise<GraphicsStream> {
  let url;
  try {
    url = new URL(stream, overlay.baseURI).href;
  } catch {
    throw invalid(stream, 'a URL');
  }
  const { spatialReference: from } = overlay;
  if (!from || from === SpatialReference.wgs84) return new GraphicsStream(overlay, url, undefined);
  const [{ transformer }] = await Promise.all([loadTransformer(), SpatialReference.load(from)]);
  return new GraphicsStream(overlay, url, transformer(from, SpatialReference.wgs84));
}
