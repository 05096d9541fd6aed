import type { PropertyValues } from 'lit';
import { invalid } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';
import { HttpClient } from '../../io/http-client.js';
import type { Layer } from '../../render/layer.js';
import type { View } from '../../render/view.js';
import { attribute, property } from './attribute.js';
import { positiveDuration, refine } from './codecs.js';
import { LayerElement } from './layer-element.js';

/** A file's content, from a Blob, a File or bytes. */
export function fileContent(value: unknown): Blob {
  if (value instanceof Blob) return value;
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return new Blob([value as BlobPart]);
  throw invalid(value, "a file's content (a Blob, a File, an ArrayBuffer or a Uint8Array)");
}

export const zoomLevel = refine(
  parseNumber,
  (z) => Number.isInteger(z) && z >= 0 && z <= 24,
  'a zoom level from 0 to 24',
);

/** A layer that reads its source piece by piece as the view needs it, and whose drawing code loads on first use. */
export abstract class StreamedElement<L extends Layer> extends LayerElement {
  /** A file's content, in place of `src`. */
  @property(fileContent) data!: Blob | null;
  /** Fetches its content again this often. What is shown stays meanwhile. */
  @attribute(positiveDuration) refresh!: number | null;

  /** Absent until its code has loaded. */
  protected layer?: L;
  /** Goes up whenever the same source is to be fetched again. */
  protected revision = 0;
  #creating = false;
  #isFresh = false;
  #appliedRevision = 0;
  #mayFit = true;
  #timer?: ReturnType<typeof setInterval>;

  protected abstract createLayer(): Promise<L>;
  /**
   * Passes properties on to the layer. `has` says whether any of the named ones changed, where `source` stands for
   * `src`, `data` and `revision`. After the layer has come into a view, all have.
   */
  protected abstract apply(layer: L, has: (...names: string[]) => boolean): void;

  /** `data`, else `src` as it is written. */
  protected get source(): string | Blob | null {
    return this.data ?? (this.src || null);
  }

  /** Each source has its own, so that one server's wish for a pause does not hold up the next. */
  protected client = this.#createClient();

  #createClient(): HttpClient {
    return new HttpClient(() => ({
      ...this.requestOptions,
      cache: this.refresh && this.revision ? 'no-cache' : 'default',
      onReplaced: () => {
        this.revision++;
        this.requestUpdate();
      },
    }));
  }

  /** Does what `fit` asks, once for each source. */
  protected fitOnce(): void {
    if (this.fit && this.#mayFit) this.viewElement?.navigation.fitTo(this);
    this.#mayFit = false;
  }

  protected announceProgress(loaded: number, total: number): void {
    this.dispatchEvent(new ProgressEvent('progress', { loaded, total, lengthComputable: true }));
  }

  protected override attach(view: View): void {
    if (this.layer) view.add(this.layer);
    this.#isFresh = true;
    this.#scheduleRefresh();
    this.requestUpdate();
  }

  protected override detach(view: View): void {
    clearInterval(this.#timer);
    if (this.layer) view.remove(this.layer);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { layer, view } = this;
    if (changed.has('src') || changed.has('data')) this.#mayFit = true;
    if (['src', 'fetch', 'crossOrigin'].some((name) => changed.has(name))) this.client = this.#createClient();
    if (!view) return;
    if (changed.has('refresh')) this.#scheduleRefresh();
    if (!layer) {
      if (!this.#creating && (this.#isFresh || changed.size)) void this.track(this.#create());
      return;
    }
    // New credentials are a reason to try again what was refused.
    if (this.error?.code === 'load-failed' && (changed.has('fetch') || changed.has('crossOrigin'))) this.revision++;
    const isFresh = this.#isFresh;
    const hasNewSource = changed.has('src') || changed.has('data') || this.revision !== this.#appliedRevision;
    this.#isFresh = false;
    this.#appliedRevision = this.revision;
    layer.hidden = !!this.hidden;
    this.apply(
      layer,
      (...names) => isFresh || names.some((name) => (name === 'source' ? hasNewSource : changed.has(name))),
    );
  }

  async #create(): Promise<void> {
    this.#creating = true;
    this.#isFresh = false;
    try {
      this.layer = await this.createLayer();
      this.clearError('code');
      if (this.view) this.attach(this.view);
      this.viewElement?.contentChanged();
    } catch (error) {
      this.report(error, '', 'code');
    }
    this.#creating = false;
  }

  #scheduleRefresh(): void {
    clearInterval(this.#timer);
    if (!this.refresh) return;
    const again = (): void => {
      // A load that is slower than the period would otherwise never end.
      if (this.data || this.hidden || this.pending?.size || this.layer?.settled === false) return;
      this.revision++;
      this.requestUpdate();
    };
    this.#timer = setInterval(again, Math.min(this.refresh, 2 ** 31 - 1));
  }
}
