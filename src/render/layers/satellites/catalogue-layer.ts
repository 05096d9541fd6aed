import { ecefToGeodetic, type Numbers, type Position } from '../../../core/ellipsoid.js';
import type { SceneError } from '../../../core/scene-error.js';
import { setMember } from '../../../core/set-member.js';
import { runInSlices } from '../../../core/slices.js';
import type { ColorScale } from '../../../graphics/symbols/color-by.js';
import type { GraphicSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { Catalogue } from '../../../orbits/catalogue.js';
import { idOf, nameOf } from '../../../orbits/element-table.js';
import type { SatelliteCollection } from '../../../orbits/satellite-collection.js';
import type { Satellite } from '../../../orbits/satellite.js';
import { DECAYED } from '../../../orbits/position-source.js';
import type { OrbitService } from '../../../orbits/worker/orbit-service.js';
import type { Uniforms } from '../../gpu/shader.js';
import { Rank, type Hit, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import { boundsOf, type SatelliteBounds } from './bounds.js';
import { DotPainter } from './painters/dot-painter.js';
import { loadCatalogue } from './load-catalogue.js';
import { SatellitePositions } from './satellite-positions.js';
import { marksOf, pixelSizeOf } from './painters/satellite-painter.js';
import { SatellitePainters } from './painters/satellite-painters.js';
import { HIDDEN, SELECTED } from './satellite-place.js';
import { EXCLUDED, Looks, applyRules, type SatelliteRules, type SatelliteStyle } from './satellite-style.js';

/** The element's part. */
export interface SatelliteHost {
  readonly element: Element;
  readonly satellites: SatelliteCollection;
  report(error: SceneError): void;
  /** A satellite's own symbol, checked. Undefined if it is bad. */
  symbolOf(satellite: Satellite): GraphicSymbol | undefined;
}

const scratch: Position = [0, 0, 0];

/** Draws a catalogue, and tells paths, links, sensors and labels where its satellites are. All go by index. */
export class CatalogueLayer implements Layer {
  readonly rank = Rank.graphics;
  readonly element = this.host.element;
  hidden = false;
  view?: View;
  /** These three come and go together. */
  catalogue?: Catalogue;
  service?: OrbitService;
  positions?: SatellitePositions;
  style: SatelliteStyle = {};
  /** For shaders that use satellite-place.ts, with `uSelectionColor`. */
  readonly uniforms: Uniforms = {};
  readonly selected = new Set<number>();
  /** Rises when the catalogue, the selection, the style or what is shown changes. */
  version = 0;
  /** Called when a new catalogue is in place, so that work on it need not wait for a frame. */
  readonly loadListeners = new Set<() => void>();
  readonly #followed = new Set<number>();
  #rules: SatelliteRules = {};
  #looks = new Looks();
  #restyling?: AbortController;
  #painters?: SatellitePainters;
  #marksStale = true;
  #hasFallenBack = false;
  /** Both by look. */
  #sizes: number[] = [];
  #members?: number[][];
  /** The picture that positions were last brought up to. */
  #frame = -1;

  constructor(readonly host: SatelliteHost) {}

  get count(): number {
    return this.catalogue?.table.count ?? 0;
  }

  get lookCount(): number {
    return this.#looks.list.length;
  }

  get colorScale(): ColorScale | undefined {
    return this.#looks.scale;
  }

  get settled(): boolean {
    return !this.count || this.positions!.keyframes.isCurrent || this.positions!.hasFailed;
  }

  /** One line for each satellite that has no plausible position at the time on show. */
  get lost(): string[] {
    return Array.from(this.positions?.keyframes.before.lost ?? [], (entry) => {
      const { table } = this.catalogue!;
      const [id, name] = [String(idOf(table, entry >> 2)), nameOf(table, entry >> 2)];
      const cause = (entry & 3) === DECAYED ? 'it has decayed by this time' : 'its elements do not reach to this time';
      return `satellite ${id}${name === id ? '' : ` (${name})`} has no plausible position and is hidden: ${cause}`;
    });
  }

  /** Replaces the catalogue in one step, once it is read and styled. Gives the reader's warnings. */
  async load(data: unknown, signal: AbortSignal): Promise<string[]> {
    const { table, warnings, keyframe, service } = await loadCatalogue(
      data,
      this.view?.clock.time ?? Date.now(),
      signal,
      this.#fellBack,
    );
    let looks = this.#looks;
    try {
      for (let rules; rules !== this.#rules;)
        looks = await runInSlices(applyRules(table, (rules = this.#rules)), signal);
      signal.throwIfAborted();
    } catch (error) {
      service.stop();
      throw error;
    }
    this.#restyling?.abort();
    this.#release();
    this.service = service;
    this.catalogue = this.host.satellites.catalogue = new Catalogue(table, this.refresh, this.catalogue);
    this.positions = new SatellitePositions(
      this.catalogue,
      service,
      keyframe,
      () => this.view?.requestRender(),
      (error) => this.view?.fail(this, error),
    );
    this.#frame = -1;
    this.selected.clear();
    this.#followed.clear();
    if (!this.view) service.stop();
    this.#setLooks(looks);
    for (const listener of this.loadListeners) listener();
    return warnings;
  }

  setStyle(style: SatelliteStyle): void {
    this.style = style;
    this.#restyle();
  }

  /** Applies them in slices. Until that ends, the old ones stay on show. */
  async setRules(rules: SatelliteRules): Promise<void> {
    this.#rules = rules;
    this.#restyling?.abort();
    if (!this.catalogue) return;
    const { signal } = (this.#restyling = new AbortController());
    try {
      const looks = await runInSlices(applyRules(this.catalogue.table, rules), signal);
      if (!signal.aborted) this.#setLooks(looks);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  /** Takes up a change in a satellite's selection, visibility or symbol. */
  readonly refresh = (satellite: Satellite): void => {
    const { index } = satellite;
    const { rows } = this.positions!;
    const chosen = this.#looks.chosen?.[index] ?? 0;
    const own = satellite.symbol ? this.host.symbolOf(satellite) : undefined;
    const look = own ? this.#looks.numberOf(own, this.#looks.list[chosen]?.color) : Math.max(0, chosen);
    const isHidden = !satellite.visible || chosen === EXCLUDED || (chosen < 0 && !own);
    if (look !== rows.data[index * 4]) this.#restyle();
    rows.set(
      index,
      0,
      look,
      (isHidden ? HIDDEN : 0) + (satellite.selected ? SELECTED : 0),
      rows.data[index * 4 + 2],
      0,
    );
    setMember(this.#followed, index, !!satellite.followers);
    setMember(this.selected, index, satellite.selected);
    this.version++;
    this.view?.requestRender();
  };

  /** Whether `visible`, `where` and the renderer all let it show. */
  isShown(index: number): boolean {
    return !(this.positions!.rows.data[index * 4 + 1] & HIDDEN);
  }

  /** About how many pixels across a satellite's symbol is, for a label to keep clear of. */
  sizeOf(index: number): number {
    const look = this.positions!.rows.data[index * 4];
    return (this.#sizes[look] ??= pixelSizeOf(marksOf(this.#looks.list[look], look, this.style), this.style));
  }

  /** The satellites that have a look, shown or not. */
  indexesOf(look: number): readonly number[] {
    if (!this.#members) {
      const { data } = this.positions!.rows;
      this.#members = [];
      for (let index = 0; index < this.count; index++) (this.#members[data[index * 4]] ??= []).push(index);
    }
    return this.#members[look] ?? [];
  }

  /** Writes where a satellite is drawn in this picture, in world coordinates. False if it is not. Cheap on a globe. */
  worldPosition(index: number, out: Numbers, at = 0): boolean {
    const { world } = this.view!;
    if (!this.isShown(index) || !this.positions!.earthPosition(index, out, at)) return false;
    if (world.flat) world.place(...ecefToGeodetic(out[at], out[at + 1], out[at + 2], scratch), out, at);
    return !Number.isNaN(out[at]);
  }

  /** The box round the satellites on show, at the clock's time. */
  bounds(): SatelliteBounds | null {
    return this.catalogue ? boundsOf(this, this.catalogue, this.view?.clock.time ?? Date.now()) : null;
  }

  /** What a pick of a satellite reports. */
  readonly resolve = (index: number): Hit | undefined => {
    const satellite = index < this.count ? this.catalogue!.at(index) : undefined;
    return satellite && { satellite, position: satellite.positionAt(this.view?.time ?? 0) ?? undefined };
  };

  /** Brings positions up to the picture being drawn. Whoever reads them in `onRender` calls this first. */
  sync(view: View): void {
    const { positions, catalogue, service } = this;
    if (!positions || !catalogue || !service || !this.count || this.#frame === view.stats.frames) return;
    this.#frame = view.stats.frames;
    positions.update(view, this.#followed, this.selected);
    Object.assign(this.uniforms, positions.uniforms);
    view.stats.propagations += service.propagations + catalogue.propagator.propagations;
    service.propagations = catalogue.propagator.propagations = 0;
  }

  onAdd(view: View): void {
    this.view = view;
    this.#frame = -1;
    this.#painters = new SatellitePainters(this, view, () => this.#restyle());
    this.#restyle();
  }

  onRender(view: View): void {
    this.sync(view);
    if (this.#marksStale && this.count) {
      this.#marksStale = false;
      this.uniforms.uSelectionColor = this.style.selectionColor;
      const isUsed = (look: number): boolean => this.lookCount === 1 || this.indexesOf(look).length > 0;
      this.#painters!.setMarks(this.#looks.list.flatMap((look, i) => (isUsed(i) ? marksOf(look, i, this.style) : [])));
    }
    if (this.count) this.#painters!.prepare();
  }

  onDraw(pass: RenderPass): void {
    // A pick may come between a new catalogue and its first picture.
    if (this.count && this.#frame >= 0) this.#painters!.draw(pass);
    else if (!this.style.symbol) DotPainter.precompile(pass);
  }

  changesBetween(): boolean {
    return this.count > 0;
  }

  onRemove(): void {
    this.#painters?.dispose();
    this.#release();
    this.view = undefined;
  }

  onError(error: SceneError): void {
    this.host.report(error);
  }

  readonly #fellBack = (error: SceneError): void => {
    if (!this.#hasFallenBack) this.onError(error);
    this.#hasFallenBack = true;
  };

  #release(): void {
    this.service?.stop();
    this.positions?.dispose();
  }

  #restyle(): void {
    this.#sizes = [];
    this.#members = undefined;
    this.version++;
    this.#marksStale = true;
    this.view?.requestRender();
  }

  #setLooks(looks: Looks): void {
    const { rows } = this.positions!;
    const { chosen } = looks;
    this.#looks = looks;
    // Rows that were never written already say the first look.
    const count = chosen || !rows.empty ? this.count : 0;
    for (let index = 0; index < count; index++) {
      const look = chosen?.[index] ?? 0;
      rows.data[index * 4] = Math.max(0, look);
      rows.data[index * 4 + 1] = look < 0 ? HIDDEN : 0;
    }
    rows.touch(0, count);
    this.catalogue!.made.forEach(this.refresh);
    this.#restyle();
  }
}
