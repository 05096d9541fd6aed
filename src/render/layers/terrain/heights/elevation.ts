import { SceneError } from '../../../../core/scene-error.js';
import type { Geoid } from '../../../../geometry/crs/geoid.js';
import { Rank } from '../../../layer.js';
import type { MapTileEvents } from '../../imagery/map-tiles/map-tile-layer.js';
import { reportTileErrors } from '../../imagery/map-tiles/tile-errors.js';
import { isPending } from '../../imagery/textures/tile-store.js';
import type { View } from '../../../view.js';
import { HeightSource, TOP } from './height-source.js';
import type { OpenHeights } from './open-elevation.js';
import type { Stratum } from '../reliefs.js';
import { TerrainLayer, type HeightLayer } from '../terrain-layer.js';

const NO_TILES =
  'the server has no tile for this view at any zoom (HTTP 404): check src, or move the camera to its data';

/** One element's heights in its view's terrain. A new source takes over once it has the tiles that the old one shows. */
export class Elevation implements HeightLayer {
  readonly rank = Rank.tiles;
  hidden = false;
  stratum: Stratum | undefined;
  readonly onError: (error: SceneError) => void;
  readonly #events: MapTileEvents;
  #style: Omit<Stratum, 'source'> = { exaggeration: 1 };
  #arriving?: HeightSource;
  /** Whether the source shown has yet to complete a picture. */
  #isLoading = false;
  #terrain?: TerrainLayer;

  constructor(
    readonly element: Element,
    events: MapTileEvents,
  ) {
    this.#events = events;
    this.onError = events.onError;
  }

  get settled(): boolean {
    if (!this.#terrain?.view.terrain || !this.stratum) return true;
    return !this.#arriving && !this.#isLoading && this.stratum.source.store.settled;
  }

  setSource(tiles: OpenHeights | null): void {
    this.#arriving?.close();
    this.#arriving = tiles ? this.#createSource(tiles) : undefined;
    if (!tiles || !this.stratum?.source.hasData) this.#show(this.#arriving);
    this.#terrain?.view.requestRender();
  }

  /** Also takes up a change of `hidden`. */
  setStyle(exaggeration: number, geoid: Geoid | undefined): void {
    if (exaggeration !== this.#style.exaggeration || geoid !== this.#style.geoid) {
      this.#style = { exaggeration, geoid };
      this.stratum &&= { ...this.#style, source: this.stratum.source };
    }
    // Otherwise its requests would go on, and be retried.
    if (this.hidden) for (const source of [this.stratum?.source, this.#arriving]) source?.store.begin();
    this.#terrain?.review();
  }

  onAdd(view: View): void {
    this.#terrain = TerrainLayer.of(view);
    this.#terrain.members.add(this);
  }

  onRender(view: View): void {
    // Only when the picture has been drawn is it known which tiles it needs.
    if (view.terrain && (this.#arriving || this.#isLoading)) queueMicrotask(() => this.#review(view));
  }

  onRemove(): void {
    this.setSource(null);
    this.#terrain?.members.delete(this);
    this.#terrain = undefined;
  }

  #show(source: HeightSource | undefined): void {
    this.stratum?.source.close();
    this.stratum = source && { ...this.#style, source };
    this.#arriving = undefined;
    this.#isLoading = !!source;
    this.#terrain?.review();
  }

  #createSource(tiles: OpenHeights): HeightSource {
    return new HeightSource(tiles, () => this.#terrain?.tilesChanged(), reportTileErrors(this.#events));
  }

  #review(view: View): void {
    const [shown, arriving] = [this.stratum?.source, this.#arriving];
    if (!shown || !(arriving || this.#isLoading)) return;
    if (arriving) {
      arriving.store.begin();
      for (const { z, x, y } of shown.store.wanted) arriving.descend(TOP, z, (x + 0.5) / 2 ** z, (y + 0.5) / 2 ** z);
    }
    const source = arriving ?? shown;
    const { wanted } = source.store;
    const done = wanted.filter((tile) => !isPending(tile)).length;
    if (wanted.length) this.#events.onProgress(done, wanted.length);
    // A listener may have changed the source.
    if (done < wanted.length || source !== (this.#arriving ?? this.stratum?.source)) return;

    const hasFailed = !source.hasData && wanted.some(({ state }) => state === 'failed');
    const isEmpty = !source.hasData && !hasFailed && source.tiles.isTemplate && wanted.length > 0;
    this.#isLoading = false;
    view.requestStep();
    if (hasFailed || isEmpty) {
      // A source that gives nothing leaves the last good one in place.
      arriving?.close();
      this.#arriving = undefined;
      if (isEmpty) this.#events.onError(new SceneError('load-failed', NO_TILES));
    } else if (arriving) this.#show(arriving);
    else this.#events.onLoad();
  }
}
