import type { PropertyValues } from 'lit';
import { lazy } from '../../core/lazy.js';
import type { StreamState } from '../../io/connection.js';
import { anyChanged } from '../base/attribute.js';
import type { ElementController } from '../base/globe-element.js';
import { REQUEST_PROPERTIES } from '../base/layer-element.js';
import type { GraphicsOverlay } from '../graphics-overlay.js';
import type { GraphicsStream } from '../graphics/graphics-stream.js';
import { TABLE_OPTIONS } from '../graphics/overlay-content.js';

const loadStream = lazy('live feeds', () => import('../graphics/graphics-stream.js'));

/** Keeps an overlay connected to its `stream` while it is in a view. */
export class FeedController implements ElementController {
  /** Absent until its code has loaded. */
  stream?: GraphicsStream;
  #state: StreamState = 'closed';
  #version = 0;
  #isStale = false;

  constructor(readonly host: GraphicsOverlay) {
    host.addController(this);
  }

  get state(): StreamState {
    return this.#state;
  }
  set state(state: StreamState) {
    if (state === this.#state) return;
    this.#state = state;
    this.host.emit('stream-change', { state });
  }

  hostAttached(): void {
    if (this.stream) this.stream.connect();
    else this.#isStale = true;
  }

  hostDetached(): void {
    this.#version++;
    this.stream?.disconnect();
    this.state = 'closed';
  }

  hostChanged(changed: PropertyValues): void {
    if (this.#isStale || changed.has('stream') || anyChanged(changed, TABLE_OPTIONS)) this.#open();
    else if (anyChanged(changed, REQUEST_PROPERTIES) && this.state === 'reconnecting') this.stream?.connect();
  }

  #open(): void {
    const { host } = this;
    const url = host.view && host.stream;
    const version = ++this.#version;
    this.#isStale = false;
    this.stream?.dispose();
    this.stream = undefined;
    host.clearError('stream');
    this.state = url ? 'connecting' : 'closed';
    if (url) void host.track(this.#connect(url, version));
  }

  async #connect(url: string, version: number): Promise<void> {
    try {
      const stream = await (await loadStream()).createStream(this.host, url);
      if (version !== this.#version) return;
      this.stream = stream;
      stream.connect();
    } catch (error) {
      if (version !== this.#version) return;
      this.host.report(error, 'stream');
      this.state = 'closed';
    }
  }
}
