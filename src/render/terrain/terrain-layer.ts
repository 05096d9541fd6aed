import { RAD } from '../../core/angles.js';
import type { Vec3 } from '../../core/ellipsoid.js';
import { Rank, type Layer, type Terrain } from '../layer.js';
import type { Pass } from '../pass.js';
import type { View } from '../view.js';
import { planDrapes, type Drape } from './drape-plan.js';
import { MERCATOR } from './faces.js';
import { drawnHeight, type Stratum } from './reliefs.js';
import { SurfaceBuilder } from './surface-builder.js';
import type { Surface } from './surface.js';
import { TerrainDrawing } from './terrain-drawing.js';

/** A layer that gives heights. */
export interface HeightLayer extends Layer {
  readonly stratum: Stratum | undefined;
}

/** While the camera moves, things on the ground are placed again at most this often. */
const REPLACE_MS = 250;
/** A camera that follows something on the ground might flip between two sets of tiles for ever. */
const MAX_FLIPS = 6;
/** A camera's aim is fetched with this many samples to a radian, whatever the view's size. */
const AIM_SAMPLES = 700;
const MAX_AIMS = 4;

const layers = new WeakMap<View, TerrainLayer>();

/** The one terrain of a view, made of all its elevation layers. */
export class TerrainLayer implements Layer, Terrain {
  readonly rank = Rank.basemap;
  version = 0;
  /** In any order. */
  readonly members = new Set<HeightLayer>();
  readonly #drawing = new TerrainDrawing();
  #builder?: SurfaceBuilder;
  #surface?: Surface;
  #drapes: readonly Drape[] = [];
  /** The places that a camera has aimed at since the last picture. */
  #aims: [lon: number, lat: number, distance: number][] = [];
  /** The signatures of the last two versions, the newer first. */
  #published = ['', ''];
  #publishedAt = -Infinity;
  #flips = 0;
  #isCurrent = true;

  private constructor(readonly view: View) {}

  static of(view: View): TerrainLayer {
    if (!layers.has(view)) layers.set(view, new TerrainLayer(view));
    return layers.get(view)!;
  }

  get settled(): boolean {
    return this.#isCurrent;
  }

  get #strata(): readonly Stratum[] {
    return this.#builder?.strata ?? [];
  }

  /** Call when a member has come, gone or changed. */
  review(): void {
    const { view, members } = this;
    const shown = view.world.flat
      ? []
      : view.layers.filter((layer): layer is HeightLayer => members.has(layer as HeightLayer));
    const strata = shown.flatMap(({ stratum, hidden }) => (stratum && !hidden ? [stratum] : []));
    if (strata.length === this.#strata.length && strata.every((stratum, i) => stratum === this.#strata[i])) return;
    this.#builder?.dispose();
    this.#builder = strata.length ? new SurfaceBuilder(strata) : undefined;
    // The old heights serve until the next picture, so that the camera does not drop meanwhile.
    if (!strata.length) this.#surface = undefined;
    this.#drapes = [];
    view.terrain = strata.length ? this : undefined;
    view[strata.length ? 'add' : 'remove'](this);
    view.requestRender();
  }

  heightAt(lon: number, lat: number, distance?: number): number {
    if (distance === undefined) return this.#surface?.heightAt(lon, lat) ?? 0;
    this.#aims = [[lon, lat, distance], ...this.#aims.slice(0, MAX_AIMS - 1)];
    return this.#aim(lon, lat, distance);
  }

  async elevationAt(lon: number, lat: number): Promise<number> {
    for (const stratum of this.#strata.toReversed()) {
      const height = await stratum.source.finestHeight(lon, lat);
      if (!Number.isNaN(height)) return drawnHeight(stratum, height, lon, lat);
    }
    return 0;
  }

  intersect(origin: Vec3, direction: Vec3): Vec3 | null {
    return (this.#surface ?? this.view.world).intersect(origin, direction);
  }

  draw(pass: Pass): void {
    this.#drawing.draw(pass, this.#drapes);
  }

  onAdd(): void {}

  onUpdate(): void {
    // Elements may have changed places.
    this.review();
  }

  onRender(view: View): void {
    if (!this.#builder) return;
    for (const { source } of this.#strata) source.store.begin();
    for (const aim of this.#aims.splice(0)) this.#aim(...aim);
    const surface = (this.#surface = this.#builder.build(view.frustum));
    this.#drapes = planDrapes(surface.shown, view.frustum);
    this.#publish(surface.signature);
  }

  onRemove(): void {
    this.#builder?.dispose();
    this.#drawing.dispose();
  }

  #aim(lon: number, lat: number, distance: number): number {
    const samples = (MERCATOR.scale(0) * Math.cos(lat * RAD) * AIM_SAMPLES) / distance;
    for (const stratum of this.#strata.toReversed()) {
      const zoom = Math.max(0, Math.round(Math.log2(samples / stratum.source.tileSize)));
      const height = stratum.source.height(lon, lat, zoom);
      if (!Number.isNaN(height)) return drawnHeight(stratum, height, lon, lat);
    }
    return 0;
  }

  /** New heights need one more frame, in which the camera and the graphics move onto them. */
  #publish(signature: string): void {
    const { view } = this;
    const [last, before] = this.#published;
    this.#isCurrent = signature === last || (signature === before && this.#flips >= MAX_FLIPS);
    if (this.#isCurrent) {
      this.#flips = 0;
      return;
    }
    view.requestRender();
    if (!view.awaited && view.now - this.#publishedAt < REPLACE_MS) return;
    this.#flips = signature === before ? this.#flips + 1 : 0;
    this.#published = [signature, last];
    this.#publishedAt = view.now;
    this.version++;
  }
}
