import { SceneError } from '../../core/scene-error.js';
import type { Pyramid } from '../../formats/raster/raster.js';
import type { Device } from '../frame/device.js';
import { Rank, type Layer } from '../layer.js';
import type { Pass } from '../pass.js';
import type { View } from '../view.js';
import { TexturePool } from './texture-pool.js';
import { reportTileErrors, type TileErrorEvents } from './tile-errors.js';
import { TileSheet } from './tile-sheet.js';
import { isPending } from './tile-store.js';

export interface MapTileEvents extends TileErrorEvents {
  /** Tiles that have come, are absent or have failed, of those in view, until the first picture is complete. */
  onProgress(loaded: number, total: number): void;
  onLoad(): void;
}

const SPARE_TEXTURES = 16;

/** Draws map tiles on the ground. A new source takes over only when it can fill the picture. */
export class MapTileLayer implements Layer {
  readonly rank = Rank.tiles;
  hidden = false;
  opacity = 1;
  readonly onError: (error: SceneError) => void;
  readonly #events: MapTileEvents;
  readonly #pool = new TexturePool(SPARE_TEXTURES);
  #shown?: TileSheet;
  /** A source that has yet to complete a picture. If it is the first, it is also the one shown. */
  #arriving?: TileSheet;
  #view?: View;
  #generation = 0;

  constructor(
    readonly element: Element,
    events: MapTileEvents,
  ) {
    this.#events = events;
    this.onError = events.onError;
  }

  get settled(): boolean {
    return !this.#arriving && this.#shown?.settled !== false;
  }

  get #sheets(): TileSheet[] {
    return [...new Set([this.#shown, this.#arriving])].filter((sheet) => !!sheet);
  }

  get #device(): Device | undefined {
    const device = this.#view?.screen?.device;
    return device?.lost ? undefined : device;
  }

  setSource(pyramid: Pyramid | null): void {
    const isShownWhole = this.#shown !== this.#arriving;
    this.#arriving?.clear();
    if (!pyramid) this.#shown?.clear();
    this.#arriving = pyramid ? this.#createSheet(pyramid) : undefined;
    if (!pyramid || !isShownWhole || !this.#shown) this.#shown = this.#arriving;
    this.#view?.requestRender();
  }

  /** Gives up a source that has not taken over yet, since another is about to be set. */
  dropArriving(): void {
    if (this.#arriving === this.#shown) return;
    this.#arriving?.clear();
    this.#arriving = undefined;
  }

  onAdd(view: View): void {
    this.#view = view;
  }

  onRender(): void {
    const generation = this.#device?.generation ?? this.#generation;
    for (const sheet of this.#sheets) {
      if (generation !== this.#generation) sheet.clear();
      sheet.begin();
    }
    this.#generation = generation;
    const arriving = this.#arriving;
    // Only when the picture has been drawn is it known which tiles it needs.
    if (arriving) queueMicrotask(() => arriving === this.#arriving && this.#review(arriving));
  }

  onDraw(pass: Pass): void {
    if (pass.phase !== 'ground' || pass.picking) return;
    if (this.opacity) this.#shown?.draw(pass, this.opacity);
    if (this.#arriving !== this.#shown) this.#arriving?.prepare(pass);
  }

  onRemove(): void {
    for (const sheet of this.#sheets) sheet.clear();
    this.#pool.clear();
    this.#view = undefined;
  }

  #createSheet(pyramid: Pyramid): TileSheet {
    return new TileSheet(pyramid, {
      pool: this.#pool,
      device: () => this.#device,
      onChange: () => this.#view?.requestRender(),
      onError: reportTileErrors(this.#events),
    });
  }

  #review(sheet: TileSheet): void {
    const { wanted, bytes } = sheet.textures.store;
    const done = wanted.filter((tile) => !isPending(tile)).length;
    if (wanted.length) this.#events.onProgress(done, wanted.length);
    if (done < wanted.length || sheet !== this.#arriving) return;
    this.#arriving = undefined;
    const hasFailed = !bytes && wanted.some(({ state }) => state === 'failed');
    const isEmpty = !bytes && !hasFailed && wanted.some(({ z }) => !z);
    if (sheet !== this.#shown) {
      // A source that gives nothing leaves the last good one in place.
      (hasFailed || isEmpty ? sheet : this.#shown)?.clear();
      if (!hasFailed && !isEmpty) this.#shown = sheet;
      this.#view?.requestRender();
    }
    this.#view?.requestStep();
    if (isEmpty)
      this.#events.onError(
        new SceneError(
          'load-failed',
          'the server has no tile for this view at any zoom (HTTP 404): check src, or set min-zoom',
        ),
      );
    else if (!hasFailed) this.#events.onLoad();
  }
}
