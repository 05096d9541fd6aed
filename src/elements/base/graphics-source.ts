import type { PropertyValues } from 'lit';
import { lazy } from '../../core/lazy.js';
import { parseNumber } from '../../core/units.js';
import * as values from '../../formats/vector/option-values.js';
import type { DateOrder, TableOptions, TimeUnit } from '../../formats/vector/read-options.js';
import { SpatialReference } from '../../geometry/crs/spatial-reference.js';
import type { Graphic } from '../../graphics/graphic.js';
import type { StreamState } from '../../io/connection.js';
import type { View } from '../../render/view.js';
import type { FileExtras } from '../graphics/file-extras.js';
import type { GraphicsStream } from '../graphics/graphics-stream.js';
import { attribute } from './attribute.js';
import { flag, positiveDuration, text, url, refine } from './codecs.js';
import { FeatureElement } from './feature-element.js';
import { GraphicHolder } from '../graphics/graphic-holder.js';
import type { Content } from './source-element.js';
import type { Bounds } from './view-child.js';

const loadFiles = lazy('reading files', () => import('../graphics/read-file.js'));
const loadStream = lazy('live feeds', () => import('../graphics/graphics-stream.js'));

const count = refine(parseNumber, (value) => Number.isInteger(value) && value > 0, 'a whole number above zero');
const hosts = (value: unknown): string => text(Array.isArray(value) ? value.join(' ') : value);

const TABLE_OPTIONS = [
  ...['xField', 'yField', 'zField', 'zUnit', 'timeField', 'timeUnit', 'dateOrder', 'firstYear'],
  ...['trackField', 'trackGap', 'spatialReference', 'swapXy', 'encoding', 'assetHosts'],
] as (keyof TableOptions)[];

/** How an overlay comes by its graphics: from a file, an array or a live feed. */
export abstract class GraphicsSource extends FeatureElement {
  /** What the coordinates are in: a code, WKT or a proj string. It overrules what a file says. */
  @attribute((value) => SpatialReference.from(value as string)) spatialReference!: SpatialReference | null;
  /** The column of longitudes or eastings, by name or by number from 1. Alone, a column of positions or shapes. */
  @attribute(text) xField!: string | null;
  /** The column of latitudes or northings. */
  @attribute(text) yField!: string | null;
  /** The column of heights, or `none`. */
  @attribute(text) zField!: string | null;
  /** The unit of the heights in a file or a feed: `m`, `km`, `ft`, `mi` or `nmi`. */
  @attribute(values.parseZUnit) zUnit!: string | null;
  /** The column of times, several separated by commas, or `none`. */
  @attribute(text) timeField!: string | null;
  /** What times that are plain numbers count: `s`, `ms`, `spreadsheet` or `year`. */
  @attribute(values.parseTimeUnit) timeUnit!: TimeUnit | null;
  /** The order in dates such as 01/02/2024: `dmy`, `mdy` or `ymd`. */
  @attribute(values.parseDateOrder) dateOrder!: DateOrder | null;
  /** The earliest year that a two-digit year can mean. */
  @attribute(values.parseFirstYear) firstYear!: number | null;
  /** The column whose value tells one track from another, or several separated by commas. */
  @attribute(text) trackField!: string | null;
  /** A pause longer than this starts a new track. */
  @attribute(values.parseTrackGap) trackGap!: number | null;
  /** Says that a file's shapes have latitude or northing first. */
  @attribute(flag, false) swapXy!: boolean;
  /** The code page of a file that is not Unicode, such as `windows-1251`. */
  @attribute(text) encoding!: string | null;
  /** Other hosts from which the icons, images and models of a file or a feed may be loaded, or `*`. */
  @attribute(hosts) assetHosts!: string | null;

  /** The URL of a live feed: `ws:` or `wss:` for a WebSocket, else server-sent events. */
  @attribute(url) stream!: string | null;
  /** How much of each track a feed keeps. */
  @attribute(positiveDuration, 3_600_000) streamHistory!: number;
  /** The most positions of each track that a feed keeps. */
  @attribute(count, 1000) streamMaxPoints!: number;
  /** The most graphics that a feed keeps. Past it, those that have been silent longest are removed. */
  @attribute(count, 100_000) streamMaxGraphics!: number;
  /** Removes a feed's graphic when it has had no update for this long. */
  @attribute(positiveDuration) streamExpiry!: number | null;
  /** Reconnects when the feed has sent nothing for this long. */
  @attribute(positiveDuration) streamTimeout!: number | null;

  /** @internal */
  readonly holder: GraphicHolder = new GraphicHolder(this);
  /** @internal The graphics that came from its content. Some may since have been removed. */
  loaded: Graphic[] = [];
  /** @internal The content's ground overlays and moving lines. */
  extras?: FileExtras;
  /** @internal */
  feed?: GraphicsStream;
  #streamState: StreamState = 'closed';
  #streamVersion = 0;
  #contentWarnings: string[] = [];

  /** `connecting`, `open`, `reconnecting` or `closed`. */
  get streamState(): StreamState {
    return this.#streamState;
  }

  /** @internal */
  get tableOptions(): TableOptions {
    return Object.fromEntries(TABLE_OPTIONS.map((name) => [name, this[name]]));
  }

  /** @internal Whether a feed should wait, since it updates what is being loaded. */
  get awaitsContent(): boolean {
    return this.isLoading && !this.loaded.length;
  }

  /** @internal */
  setStreamState(state: StreamState): void {
    if (state === this.#streamState) return;
    this.#streamState = state;
    this.emit('stream-change', { state });
  }

  /** @internal Lists the content's warnings, new or as before, and the feed's. */
  setWarnings(content = this.#contentWarnings): void {
    this.#contentWarnings = content;
    this.warnings = [...content, ...(this.feed?.warnings ?? []), ...(this.addedWarnings ?? [])];
  }

  /** @internal */
  override bounds(): Bounds | null {
    const bounds = this.holder.bounds();
    return this.extras ? this.extras.widen(bounds) : bounds;
  }

  protected read(content: Content): void | Promise<void> {
    if (this.#needsReader(content.value)) return loadFiles().then(({ readFile }) => readFile(this, content));
    const result = this.holder.graphics.reconcile(this.loaded, content.value, this);
    this.loaded = result.graphics;
    this.extras?.dispose();
    this.extras = undefined;
    this.setWarnings(result.warnings);
  }

  protected override attach(view: View): void {
    super.attach(view);
    if (this.extras) view.add(this.extras);
    if (this.feed) this.feed.connect();
    else this.#openStream();
  }

  protected override detach(view: View): void {
    super.detach(view);
    if (this.extras) view.remove(this.extras);
    this.#streamVersion++;
    this.feed?.disconnect();
    this.setStreamState('closed');
  }

  protected override update(changed: PropertyValues): void {
    const reread = this.hasUpdated && TABLE_OPTIONS.some((name) => changed.has(name));
    if (reread) this.reload();
    super.update(changed);
    if (changed.has('spatialReference')) for (const member of this.members ?? []) member.requestUpdate();
    if (changed.has('opacity') && this.extras) this.view?.requestRender();
    if (reread || changed.has('stream')) this.#openStream();
    else if (changed.has('fetch') || changed.has('crossOrigin')) this.feed?.retry();
  }

  /** Graphics and plain GeoJSON are taken at once; anything else needs the code for files. */
  #needsReader(value: unknown): boolean {
    if (value === null) return false;
    if (typeof value !== 'object' || value instanceof Blob || value instanceof ArrayBuffer) return true;
    if (ArrayBuffer.isView(value)) return true;
    if (!Array.isArray(value) && Symbol.iterator in value) return false;
    const { features, crs, type } = value as Record<string, unknown>;
    const head = (Array.isArray(value) ? value : Array.isArray(features) ? features : [value]).slice(
      0,
      20,
    ) as unknown[];
    const has = (pattern: RegExp): boolean =>
      head.some((item) => !!item && typeof item === 'object' && Object.keys(item).some((key) => pattern.test(key)));
    const isObjects = head.some(
      (item) => item && Object.getPrototypeOf(item) !== Object.prototype && !Array.isArray(item),
    );
    if (isObjects || !head.length) return false;
    const namesFields = this.trackField || this.timeField || this.zField || this.zUnit || this.swapXy;
    if (crs || (features && !type) || (namesFields && has(/^type$/))) return true;
    return !has(/^(geometry|geometries|points|features)$/) && !(has(/^type$/) && has(/^coordinates$/));
  }

  #openStream(): void {
    const version = ++this.#streamVersion;
    this.feed?.dispose();
    this.feed = undefined;
    this.clearError('stream');
    const { stream } = this;
    this.setStreamState(stream && this.view ? 'connecting' : 'closed');
    if (!stream || !this.view) return;
    const open = async (): Promise<void> => {
      try {
        const feed = await (await loadStream()).createStream(this, stream);
        if (version !== this.#streamVersion) return;
        this.feed = feed;
        feed.connect();
      } catch (error) {
        if (version !== this.#streamVersion) return;
        this.report(error, 'stream');
        this.setStreamState('closed');
      }
    };
    void this.track(open());
  }
}
