import type { Pyramid } from '../../../../formats/raster/raster.js';
import { Rank, type Layer, type LoadEvents } from '../../../layer.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import { TexturePool } from '../textures/texture-pool.js';
import { DrapedTiles } from './draped-tiles.js';
import { noTiles, reportProgress, reportTileErrors } from './tile-reports.js';

const SPARE_TEXTURES = 16;

/** Draws map tiles on the ground. A new source takes over only when it can fill the picture. */
export class MapTileLayer implements Layer {
  readonly rank = Rank.tiles;
  hidden = false;
  opacity = 1;
  readonly onError = this.events.onError;
  readonly #pool = new TexturePool(SPARE_TEXTURES);
  #shown?: DrapedTiles;
  /** A source that has yet to complete a picture. If it is the first, it is also the one shown. */
  #arriving?: DrapedTiles;
  #view?: View;

  constructor(
    readonly element: Element,
    readonly events: LoadEvents,
  ) {}

  get settled(): boolean {
    return !this.#arriving && this.#shown?.settled !== false;
  }

  get #sources(): DrapedTiles[] {
    return [...new Set([this.#shown, this.#arriving])].filter((draped) => !!draped);
  }

  setSource(pyramid: Pyramid | null): void {
    const isShownWhole = this.#shown !== this.#arriving;
    this.#arriving?.clear();
    if (!pyramid) this.#shown?.clear();
    const options = {
      pool: this.#pool,
      onChange: () => this.#view?.requestRender(),
      onError: reportTileErrors(this.events),
    };
    this.#arriving = pyramid ? new DrapedTiles(pyramid, options) : undefined;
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
    this.#pool.attach(view);
  }

  onRender(): void {
    if (this.#pool.wasLost()) for (const draped of this.#sources) draped.clear();
    for (const draped of this.#sources) draped.begin();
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

  #review(draped: DrapedTiles): void {
    const { wanted, bytes } = draped.textures.store;
    if (!reportProgress(wanted, this.events) || draped !== this.#arriving) return;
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
    if (isEmpty) this.events.onError(noTiles('set min-zoom'));
    else if (!hasFailed) this.events.onLoad();
  }
}
