import type { Geoid } from '../../../../geometry/crs/geoid.js';
import { Rank, type LoadEvents } from '../../../layer.js';
import { noTiles, reportProgress, reportTileErrors } from '../../imagery/map-tiles/tile-reports.js';
import type { View } from '../../../view.js';
import { HeightSource, TOP } from './height-source.js';
import type { OpenHeights } from './open-elevation.js';
import type { Stratum } from '../reliefs.js';
import { TerrainLayer, type HeightLayer } from '../terrain-layer.js';

/** One element's heights in its view's terrain. A new source takes over once it has the tiles that the old one shows. */
export class Elevation implements HeightLayer {
  readonly rank = Rank.tiles;
  hidden = false;
  stratum: Stratum | undefined;
  readonly onError = this.events.onError;
  #style: Omit<Stratum, 'source'> = { exaggeration: 1 };
  #arriving?: HeightSource;
  /** Whether the source shown has yet to complete a picture. */
  #isLoading = false;
  #terrain?: TerrainLayer;

  constructor(
    readonly element: Element,
    readonly events: LoadEvents,
  ) {}

  get settled(): boolean {
    if (!this.#terrain?.view.terrain || !this.stratum) return true;
    return !this.#arriving && !this.#isLoading && this.stratum.source.store.settled;
  }

  setSource(tiles: OpenHeights | null): void {
    this.#arriving?.close();
    const onChange = (): void => this.#terrain?.tilesChanged();
    this.#arriving = tiles ? new HeightSource(tiles, onChange, reportTileErrors(this.events)) : undefined;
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
  }

  onRender(view: View): void {
    // Only when the picture has been drawn is it known which tiles it needs.
    if (view.terrain && (this.#arriving || this.#isLoading)) queueMicrotask(() => this.#review(view));
  }

  onRemove(): void {
    this.setSource(null);
    this.#terrain = undefined;
  }

  #show(source: HeightSource | undefined): void {
    this.stratum?.source.close();
    this.stratum = source && { ...this.#style, source };
    this.#arriving = undefined;
    this.#isLoading = !!source;
    this.#terrain?.review();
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
    // A listener may have changed the source.
    if (!reportProgress(wanted, this.events) || source !== (this.#arriving ?? this.stratum?.source)) return;

    const hasFailed = !source.hasData && wanted.some(({ state }) => state === 'failed');
    const isEmpty = !source.hasData && !hasFailed && source.tiles.isTemplate && wanted.length > 0;
    this.#isLoading = false;
    view.requestStep();
    if (hasFailed || isEmpty) {
      // A source that gives nothing leaves the last good one in place.
      arriving?.close();
      this.#arriving = undefined;
      if (isEmpty) this.events.onError(noTiles('move the camera to its data'));
    } else if (arriving) this.#show(arriving);
    else this.events.onLoad();
  }
}
