import type { SceneError } from '../../../../core/scene-error.js';
import { Rank, type Layer } from '../../../layer.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import type { ChildSource } from '../child-source.js';
import { SatelliteChoice } from '../satellite-choice.js';
import type { CatalogueLayer } from '../catalogue-layer.js';
import { PathBatch } from './path-batch.js';

export interface PathSource extends ChildSource {
  readonly satellite: string;
  readonly lead: number | string;
  readonly trail: number | string;
  readonly frame: 'inertial' | 'earth';
  readonly ground: boolean;
}

/** One `<orbit-path>`. */
export interface PathEntry {
  source: PathSource;
  choice: SatelliteChoice;
}

const layers = new WeakMap<CatalogueLayer, PathLayer>();

/** All the paths of one satellite layer. On a map, every path is a ground track. */
export class PathLayer implements Layer {
  readonly rank = Rank.graphics;
  readonly element = this.satellites.element;
  #paths: readonly PathEntry[] = [];
  #batches: PathBatch[] = [];
  #view?: View;
  /** The paths that the batches have, and the sum of their revisions and the layer's version. */
  #given?: { paths: readonly PathEntry[]; stamp: number };

  private constructor(readonly satellites: CatalogueLayer) {}

  /** Adds a path to a layer's batch, until the result is called. */
  static add(satellites: CatalogueLayer, view: View, source: PathSource): () => void {
    const path = { source, choice: new SatelliteChoice((error) => source.setFault('satellite', error)) };
    const layer = layers.get(satellites) ?? new PathLayer(satellites);
    layers.set(satellites, layer);
    if (layer.#view !== view) layer.#view?.remove(layer);
    layer.#paths = [...layer.#paths, path];
    view.add(layer);
    view.requestRender();
    return () => {
      layer.#paths = layer.#paths.filter((other) => other !== path);
      layer.#view?.requestRender();
      if (!layer.#paths.length) layer.#view?.remove(layer);
    };
  }

  get hidden(): boolean {
    return this.satellites.hidden || this.satellites.view !== this.#view;
  }

  get settled(): boolean {
    return this.#batches.every((batch) => batch.settled);
  }

  onAdd(view: View): void {
    this.#view = view;
    this.#given = undefined;
    this.satellites.loadListeners.add(this.#onLoad);
    this.#batches = [false, true].map((onGround) => new PathBatch(this.satellites, view, onGround));
  }

  onRender(view: View): void {
    this.satellites.sync(view);
    this.#update(view, view.time);
  }

  readonly #onLoad = (): void => {
    const view = this.#view!;
    if (!this.hidden) view.guard(this, () => this.#update(view, view.clock.time));
  };

  #update(view: View, time: number): void {
    const paths = this.#paths;
    const stamp = paths.reduce((sum, { source }) => sum + source.revision, this.satellites.version);
    if (paths !== this.#given?.paths || stamp !== this.#given.stamp) {
      this.#given = { paths, stamp };
      for (const batch of this.#batches)
        batch.setPaths(paths.filter(({ source }) => (source.ground || view.world.flat) === batch.onGround));
    }
    for (const batch of this.#batches) batch.update(time);
  }

  onDraw(pass: RenderPass): void {
    for (const batch of this.#batches) batch.draw(pass);
  }

  onRemove(): void {
    this.satellites.loadListeners.delete(this.#onLoad);
    for (const batch of this.#batches) batch.dispose();
    this.#batches = [];
    this.#view = undefined;
  }

  onError(error: SceneError): void {
    this.satellites.onError(error);
  }
}
