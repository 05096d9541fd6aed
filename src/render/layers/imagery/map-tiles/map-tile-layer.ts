import { SceneError } from '../../../../core/scene-error.js';
import type { Pyramid } from '../../../../formats/raster/raster.js';
import type { Device } from '../../../gpu/device.js';
import { Rank, type Layer } from '../../../layer.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import { TexturePool } from '../textures/texture-pool.js';
import { reportTileErrors, type TileErrorEvents } from './tile-errors.js';
import { DrapedTiles } from './draped-tiles.js';
import { isPending } from '../textures/tile-store.js';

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
  #shown?: DrapedTiles;
  /** A source that has yet to complete a picture. If it is the first, it is also the one shown. */
  #arriving?: DrapedTiles;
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

  get #sources(): DrapedTiles[] {
    return [...new Set([this.#shown, this.#arriving])].filter((draped) => !!draped);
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
    for (const draped of this.#sources) {
      if (generation !== this.#generation) draped.clear();
      draped.begin();
    }
    this.#generation = generation;
    const arriving = this.#arriving;
    // Only when the picture has been drawn is it known which tiles it needs.
    if (arriving) queueMicrotask(() => arriving === this.#arriving && this.#review(arriving));
  }

  onDraw(pass: RenderPass): void {
    if (pass.phase !== 'ground' || pass.picking) return;
    if (this.opacity) this.#shown?.draw(pass, this.opacity);
    if (this.#arriving !== this.#shown) this.#arriving?.prepare(pass);
  }

  onRemove(): void {
    for (const draped of this.#sources) draped.clear();
    this.#pool.clear();
    this.#view = undefined;
  }

  #createSheet(pyramid: Pyramid): DrapedTiles {
    return new DrapedTiles(pyramid, {
      pool: this.#pool,
      device: () => this.#device,
      onChange: () => this.#view?.requestRender(),
      onError: reportTileErrors(this.#events),
    });
  }

  #review(draped: DrapedTiles): void {
    const { wanted, bytes } = draped.textures.store;
    const done = wanted.filter((tile) => !isPending(tile)).length;
    if (wanted.length) this.#events.onProgress(done, wanted.length);
    if (done < wanted.length || draped !== this.#arriving) return;
    this.#arriving = undefined;
    const hasFailed = !bytes && wanted.some(({ state }) => state === 'failed');
    const isEmpty = !bytes && !hasFailed && wanted.some(({ z }) => !z);
    if (draped !== this.#shown) {
      // A source that gives nothing leaves the last good one in place.
      (hasFailed || isEmpty ? draped : this.#shown)?.clear();
      if (!hasFailed && !isEmpty) this.#shown = draped;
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
