import type { PropertyValues } from 'lit';
import { lazy } from '../core/lazy.js';
import { quote } from '../core/scene-error.js';
import { colorBy } from '../graphics/symbols/color-by.js';
import { fieldReader } from '../graphics/fields.js';
import { compileRenderer } from '../graphics/symbols/renderers.js';
import { parseSymbol, type GraphicSymbol } from '../graphics/symbols/parse-symbol.js';
import { SatelliteCollection } from '../orbits/satellite-collection.js';
import type { Satellite } from '../orbits/satellite.js';
import type { SatelliteLayer as Drawing } from '../render/satellites/satellite-layer.js';
import type { View } from '../render/view.js';
import { attribute } from './base/attribute.js';
import { drawable } from './base/codecs.js';
import { compiled } from './base/expressions.js';
import { FeatureElement } from './base/feature-element.js';
import type { Content } from './base/source-element.js';
import type { Bounds } from './base/view-child.js';

const loadCode = lazy('satellites', () => import('../render/satellites/satellite-layer.js'));
const STYLE = ['color', 'size', 'opacity', 'symbol', 'selectionColor'];
const RULES = ['where', 'renderer', 'colorBy'];

/**
 * Satellites from element sets: TLE, or OMM as JSON, CSV, XML or KVN.
 *
 * @tag satellite-layer
 * @slot - `<orbit-path>`, `<satellite-link>`, `<satellite-sensor>`, `<label-definition>`, and a script with elements.
 * @fires {Event} load - Its content has been read.
 * @fires {ProgressEvent} progress - More of `src` has arrived.
 * @fires {CustomEvent<{ selection: Satellite[] }>} selection-change - The user changed the selection.
 */
export class SatelliteLayer extends FeatureElement {
  /** The symbol of every satellite that neither `renderer` nor its own `symbol` gives one. Without it, a dot. */
  @attribute(drawable(parseSymbol)) symbol!: GraphicSymbol | null;

  /** Its satellites: iterable, with `size` and `get(idOrName)`. */
  readonly satellites: SatelliteCollection = new SatelliteCollection();
  /** @internal Present once its code has loaded. */
  drawing?: Drawing;
  #fileWarnings: readonly string[] = [];
  readonly #symbols = new WeakMap<object, GraphicSymbol>();

  constructor() {
    super();
    // Which satellites have no position changes with the clock, so the list is made when it is read.
    Object.defineProperty(this, 'warnings', { get: () => this.#warnings(), set: () => {} });
  }

  /** The selected satellites. */
  get selection(): Satellite[] {
    return [...(this.drawing?.selected ?? [])].map((index) => this.satellites.catalogue!.at(index));
  }

  /** The values and colours of `color-by`, for a legend. */
  get legend(): { value: string | number; color: string }[] {
    return this.drawing?.colorScale?.legend ?? [];
  }

  /** @internal */
  override get labelledLayer(): Drawing | undefined {
    return this.drawing;
  }

  /** @internal */
  subjects(): Iterable<Satellite> {
    return this.satellites;
  }

  /** @internal */
  override lookup(id: string): Satellite | undefined {
    return this.satellites.get(id);
  }

  /** @internal */
  override bounds(): Bounds | null {
    return this.drawing?.bounds() ?? null;
  }

  /** @internal */
  async loadDrawing(): Promise<Drawing> {
    const code = await loadCode();
    if (this.drawing) return this.drawing;
    this.drawing = new code.SatelliteLayer({
      element: this,
      satellites: this.satellites,
      report: (error) => this.report(error, '', 'drawing'),
      symbolOf: (satellite) => this.#symbolOf(satellite),
    });
    this.#setStyle();
    this.#setRules();
    this.view?.add(this.drawing);
    this.relabel();
    return this.drawing;
  }

  protected async read({ value, signal }: Content): Promise<void> {
    if (value === null && !this.satellites.size) return;
    const drawing = await this.loadDrawing();
    this.#fileWarnings = await drawing.load(value ?? [], signal);
  }

  protected override attach(view: View): void {
    if (this.drawing) view.add(this.drawing);
    // The code comes while the file does. If it fails, reading says so.
    else this.loadDrawing().catch(() => {});
    super.attach(view);
  }

  protected override detach(view: View): void {
    super.detach(view);
    if (this.drawing) view.remove(this.drawing);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (STYLE.some((name) => changed.has(name)) || this.drawing?.hidden !== !!this.hidden) this.#setStyle();
    if (RULES.some((name) => changed.has(name))) this.#setRules();
  }

  #setStyle(): void {
    if (!this.drawing) return;
    this.drawing.hidden = !!this.hidden;
    this.drawing.setStyle({
      color: this.color ?? undefined,
      size: this.size ?? undefined,
      opacity: this.opacity,
      symbol: this.symbol ?? undefined,
      selectionColor: this.selectionRgba,
    });
  }

  #setRules(): void {
    const where = compiled(this, 'where', 'compileWhere');
    const field = this.colorBy?.trim().replace(/^\[(.*)\]$/, '$1');
    const read = fieldReader(field ?? '');
    const applying = this.drawing?.setRules({
      // Nothing shows until the filter is ready.
      where: this.where ? (where ?? (() => false)) : undefined,
      renderer: this.renderer ? compileRenderer(this.renderer) : undefined,
      colorBy: field
        ? { pick: (properties) => ({ value: read(properties) }), scale: (records) => colorBy('value', records) }
        : undefined,
    });
    if (applying) void this.track(applying.catch((error: unknown) => this.report(error, '', 'drawing')));
  }

  #symbolOf({ id, symbol }: Satellite): GraphicSymbol | undefined {
    const isObject = typeof symbol === 'object' && symbol !== null;
    try {
      // Satellites that are given one object share a look.
      const parsed = (isObject && this.#symbols.get(symbol)) || drawable(parseSymbol)(symbol);
      if (isObject) this.#symbols.set(symbol, parsed);
      return parsed;
    } catch (error) {
      this.report(error, `the symbol of satellite ${id}`, 'satellite symbol');
      return undefined;
    }
  }

  #warnings(): string[] {
    const isUnknown = this.satellites.size && this.drawing?.colorScale?.kind === 'none';
    const unknown = isUnknown ? [`color-by: no satellite has a value for ${quote(this.colorBy)}`] : [];
    return [...this.#fileWarnings, ...(this.addedWarnings ?? []), ...unknown, ...(this.drawing?.lost ?? [])];
  }
}
