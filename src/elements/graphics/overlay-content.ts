import type { PropertyValues } from 'lit';
import { lazy } from '../../core/lazy.js';
import type { WrittenDateReader } from '../../core/time/time-column.js';
import type { TableOptions } from '../../formats/vector/read-options.js';
import type { Graphic } from '../../graphics/graphic.js';
import { anyChanged } from '../base/attribute.js';
import type { ElementController } from '../base/globe-element.js';
import { DocumentController, type Content } from '../controllers/document-controller.js';
import type { GraphicsOverlay } from '../graphics-overlay.js';
import type { FileExtras } from './file-extras.js';

const loadFiles = lazy('reading files', () => import('./read-file.js'));
const loadDates = lazy('dates in local spellings', () => import('../../core/time/written-date.js'));

/** The properties that say how a file or a feed is read. */
export const TABLE_OPTIONS = [
  ...['xField', 'yField', 'zField', 'zUnit', 'timeField', 'timeUnit', 'dateOrder', 'firstYear'],
  ...['trackField', 'trackGap', 'spatialReference', 'swapXy', 'encoding', 'assetHosts'],
] as (keyof TableOptions)[];

/** Turns an overlay's document into its graphics. */
export class OverlayContent implements ElementController {
  readonly document: DocumentController;
  /** The graphics that came from it. Some may since have been removed. */
  loaded: Graphic[] = [];
  /** Its ground overlays and moving lines. */
  extras?: FileExtras;

  constructor(readonly host: GraphicsOverlay) {
    host.addController(this);
    this.document = new DocumentController(host, (content) => this.#read(content));
  }

  get tableOptions(): TableOptions {
    return Object.fromEntries(TABLE_OPTIONS.map((name) => [name, this.host[name]]));
  }

  /** Whether a feed should wait, since it updates what is being loaded. */
  get isAwaited(): boolean {
    return this.document.source.isLoading && !this.loaded.length;
  }

  hostChanged(changed: PropertyValues): void {
    if (anyChanged(changed, TABLE_OPTIONS)) this.document.source.reload();
    if (changed.has('opacity') && this.extras) this.host.view?.requestRender();
  }

  #read(content: Content): string[] | Promise<string[]> {
    const { host } = this;
    if (this.#needsReader(content.value)) return loadFiles().then(({ readFile }) => readFile(host, content));
    const { spatialReference, timeUnit, dateOrder, firstYear } = host;
    let lacksDates = false;
    const writtenDates: WrittenDateReader =
      loadDates.loaded?.writtenDates ??
      (() => {
        lacksDates = true;
        return undefined;
      });
    const result = host.holder.graphics.reconcile(this.loaded, content.value, {
      spatialReference,
      timeUnit,
      dateOrder,
      firstYear,
      writtenDates,
    });
    this.loaded = result.graphics;
    this.extras?.dispose();
    this.extras = undefined;
    if (!lacksDates) return result.warnings;
    return loadDates().then(() => {
      content.signal.throwIfAborted();
      return this.#read(content);
    });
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
    const { host } = this;
    const namesFields = host.trackField || host.timeField || host.zField || host.zUnit || host.swapXy;
    if (crs || (features && !type) || (namesFields && has(/^type$/))) return true;
    return !has(/^(geometry|geometries|points|features)$/) && !(has(/^type$/) && has(/^coordinates$/));
  }
}
