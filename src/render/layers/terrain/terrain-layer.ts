import type { Vec3 } from '../../../core/ellipsoid.js';
import { sameItems } from '../../../core/same-items.js';
import type { Frustum } from '../../frame/frustum.js';
import { Rank, type Layer, type Terrain } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import { planDrapes, type Drape } from './drape-plan.js';
import { MERCATOR } from './faces.js';
import { drawnHeight, type Stratum } from './reliefs.js';
import { SurfaceBuilder } from './surface-builder.js';
import type { Surface } from './surface.js';
import { TerrainDrawing } from './terrain-drawing.js';

/** A layer that gives heights. */
export interface HeightLayer extends Layer {
  readonly stratum?: Stratum;
}

interface Aim {
  readonly at: [lon: number, lat: number, distance: number];
  /** Kept until new tiles are shown, since each change moves the camera and so costs a picture. */
  height?: number;
  isUsed?: boolean;
}

/** While more tiles are on their way, those that have come are shown this often; less so if someone waits for the end. */
const [NEWS_MS, AWAITED_NEWS_MS] = [200, 1000];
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
  readonly #drawing = new TerrainDrawing();
  #builder?: SurfaceBuilder;
  #surface?: Surface;
  #drapes: readonly Drape[] = [];
  /** The places that a camera aims at. */
  #aims: Aim[] = [];
  /** Whether tiles have come that the surface does not know of, and when such news was last shown. */
  #hasNews = false;
  #shownAt = -Infinity;
  #timer?: ReturnType<typeof setTimeout>;
  #awaitsStep = false;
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
    return this.#isCurrent && !this.#awaitsStep && !this.#hasNews && this.#timer === undefined;
  }

  get #strata(): readonly Stratum[] {
    return this.#builder?.strata ?? [];
  }

  /** Call when a HeightLayer has come, gone or changed. */
  review(): void {
    const { view } = this;
    const shown = view.world.flat ? [] : (view.layers as readonly HeightLayer[]);
    const strata = shown.flatMap(({ stratum, hidden }) => (stratum && !hidden ? [stratum] : []));
    if (sameItems(strata, this.#strata)) return;
    this.#builder?.dispose();
    this.#builder = strata.length ? new SurfaceBuilder(strata) : undefined;
    // The old heights serve until the next picture, so that the camera does not drop meanwhile.
    if (!strata.length) this.#surface = undefined;
    this.#drapes = [];
    this.#aims = [];
    this.#shownAt = performance.now();
    view.terrain = strata.length ? this : undefined;
    if (strata.length) view.add(this);
    else view.remove(this);
    view.requestRender();
  }

  /** Call when a tile has come or failed. */
  tilesChanged(): void {
    this.#hasNews = true;
    this.view.requestStep();
  }

  heightAt(lon: number, lat: number, distance?: number): number {
    if (distance === undefined) return this.#surface?.heightAt(lon, lat) ?? 0;
    let aim = this.#aims.find(({ at }) => at[0] === lon && at[1] === lat && at[2] === distance);
    if (!aim) this.#aims = [(aim = { at: [lon, lat, distance] }), ...this.#aims.slice(0, MAX_AIMS - 1)];
    aim.isUsed = true;
    return (aim.height ??= this.#heightFrom(lon, lat, distance));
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

  draw(pass: RenderPass): void {
    this.#drawing.draw(pass, this.#drapes);
  }

  onUpdate(view: View): void {
    this.#awaitsStep = false;
    // Elements may have changed places.
    this.review();
    this.#aims = this.#aims.filter(({ isUsed }) => isUsed);
    for (const aim of this.#aims) aim.isUsed = false;
    if (!this.#hasNews) return;
    // Each level of tiles leads to the next. They are followed at once, but drawn only now and then.
    this.#hasNews = false;
    const surface = this.#survey(view.host.frustum());
    const wait = this.#shownAt + (view.awaited ? AWAITED_NEWS_MS : NEWS_MS) - view.now;
    clearTimeout(this.#timer);
    const isHeld = wait > 0 && this.#strata.some(({ source }) => !source.store.settled);
    this.#timer = isHeld ? setTimeout(() => this.tilesChanged(), wait) : undefined;
    if (isHeld) return;
    this.#shownAt = view.now;
    this.#publishedAt = -Infinity;
    for (const aim of this.#aims) aim.height = undefined;
    this.#adopt(surface);
    view.requestRender();
  }

  onRender(view: View): void {
    const { version } = this;
    this.#adopt(this.#survey(view.frustum));
    this.#builder?.endRound();
    this.#drapes = planDrapes(this.#surface?.shown ?? [], view.frustum);
    // In one more step, the camera and the graphics move onto new heights, and ask for a picture if they did.
    this.#awaitsStep = version !== this.version;
    if (this.#awaitsStep) view.requestStep();
    if (!this.#isCurrent) view.requestRender();
  }

  onRemove(): void {
    this.#builder?.dispose();
    this.#drawing.dispose();
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #survey(frustum: Frustum): Surface | undefined {
    for (const { source } of this.#strata) source.store.begin();
    for (const { at } of this.#aims) this.#heightFrom(...at);
    return this.#builder?.build(frustum);
  }

  #heightFrom(lon: number, lat: number, distance: number): number {
    const samples = (MERCATOR.scale(lat) * AIM_SAMPLES) / distance;
    for (const stratum of this.#strata.toReversed()) {
      const zoom = Math.max(0, Math.round(Math.log2(samples / stratum.source.tileSize)));
      const height = stratum.source.height(lon, lat, zoom);
      if (!Number.isNaN(height)) return drawnHeight(stratum, height, lon, lat);
    }
    return 0;
  }

  #adopt(surface: Surface | undefined): void {
    if (!surface) return;
    const { view } = this;
    const { signature } = (this.#surface = surface);
    const [last, before] = this.#published;
    this.#isCurrent = signature === last || (signature === before && this.#flips >= MAX_FLIPS);
    if (this.#isCurrent) this.#flips = 0;
    if (this.#isCurrent || (!view.awaited && view.now - this.#publishedAt < REPLACE_MS)) return;
    this.#flips = signature === before ? this.#flips + 1 : 0;
    this.#published = [signature, last];
    this.#publishedAt = view.now;
    this.#isCurrent = true;
    this.version++;
  }
}
