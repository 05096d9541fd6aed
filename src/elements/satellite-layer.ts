import type { PropertyValues } from 'lit';
import { lazy } from '../core/lazy.js';
import { colorBy, colorField } from '../graphics/symbols/color-by.js';
import { fieldReader } from '../graphics/fields.js';
import {
  parseLabelDefinitions,
  type LabelDefinition,
  type LabelDefinitionInit,
  type LabelDefinitionJSON,
} from '../graphics/labels/label-definition.js';
import { compileRenderer, parseRenderer, type Renderer } from '../graphics/symbols/renderers.js';
import { parseSymbol, type GraphicSymbol } from '../graphics/symbols/parse-symbol.js';
import { SatelliteCollection } from '../orbits/satellite-collection.js';
import type { Satellite } from '../orbits/satellite.js';
import type { CatalogueLayer as Drawing } from '../render/layers/satellites/catalogue-layer.js';
import { anyChanged, attribute, property } from './base/attribute.js';
import { color, colorOrNone, drawable, fieldList, flag, fraction, pixels, text } from './base/codecs.js';
import { compiled, expression } from './base/expressions.js';
import { LayerElement } from './base/layer-element.js';
import { containChildren, type Bounds } from './base/view-child.js';
import { DocumentController, type Content } from './controllers/document-controller.js';
import { DrawingController } from './controllers/drawing-controller.js';
import { LabelController, NO_DEFINITIONS } from './controllers/label-controller.js';
import { SelectionController } from './controllers/selection-controller.js';
import { SpellingController } from './controllers/spelling-controller.js';

const loadCode = lazy('satellites', () => import('../render/layers/satellites/catalogue-layer.js'));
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
 * @fires {CustomEvent<IdentifyResult>} scene-pick - A click or a tap hit it. It bubbles.
 * @fires {CustomEvent<IdentifyResult>} scene-hover - The pointer came to it. It bubbles.
 */
export class SatelliteLayer extends LayerElement {
  static override properties = { data: { attribute: false, noAccessor: true } };

  /** The colour of whatever has none of its own. */
  @attribute(color) color!: string | null;
  /** A field to colour by: with a ramp if it holds numbers, else a colour for each value. */
  @attribute(text) colorBy!: string | null;
  /** The diameter of markers, in pixels. */
  @attribute(pixels) size!: number | null;
  /** From 0 to 1, for the whole layer. */
  @attribute(fraction, 1) opacity!: number;
  /** Chooses symbols from properties: a `simple`, `unique-value` or `class-breaks` renderer. */
  @attribute(drawable(parseRenderer)) renderer!: Renderer | null;
  /** An expression. Only what passes it is shown. */
  @attribute(expression('compileWhere')) where!: string | null;
  /** The symbol of every satellite that neither `renderer` nor its own `symbol` gives one. Without it, a dot. */
  @attribute(drawable(parseSymbol)) symbol!: GraphicSymbol | null;

  /** Lets a click select. With Shift, Ctrl or ⌘ it adds to the selection. */
  @attribute(flag, false) selectable!: boolean;
  /** The colour of the highlight round what is selected, or `none`. */
  @attribute(colorOrNone, 'cyan') selectionColor!: string;
  /** An expression whose text is shown by the pointer. */
  @attribute(expression('compileText')) tooltip!: string | null;
  /** The fields, separated by commas, that a click shows. Bare, it shows all. */
  @attribute(fieldList) popup!: string | null;
  /** Hides its labels and keeps their definitions. */
  @attribute(flag, false) noLabels!: boolean;

  /** Its satellites: iterable, with `size` and `get(idOrName)`. */
  readonly satellites: SatelliteCollection = new SatelliteCollection();
  readonly #drawing = new DrawingController(this, {
    create: () => this.#createDrawing(),
    configure: () => this.#applyAll(),
  });
  readonly #document = new DocumentController(this, (content) => this.#read(content));
  readonly #selection = new SelectionController(this);
  readonly #labels = new LabelController(this, () => this.drawing);
  readonly #symbols = new WeakMap<object, GraphicSymbol>();

  constructor() {
    super();
    containChildren(this);
    const { satellites } = this;
    new SpellingController(this, this.#labels, {
      version: () => satellites.catalogue,
      *records() {
        for (let index = 0; index < satellites.size; index++) yield satellites.catalogue!.propertiesOf(index);
      },
      symbols: () => Array.from(satellites.catalogue?.made.values() ?? [], ({ symbol }) => this.#symbols.get(symbol!)),
    });
  }

  /** Its content, in place of `src`. Assigning it again, even the same object, reads it again. */
  get data(): unknown {
    return this.#document.data;
  }
  set data(value: unknown) {
    this.#document.data = value;
  }

  /** Definitions besides its children's: `LabelDefinition` objects, or their JSON. Assign a new list to change them. */
  @property(parseLabelDefinitions, NO_DEFINITIONS)
  get labelDefinitions(): readonly LabelDefinition[] {
    return this.#labels.assigned;
  }
  set labelDefinitions(
    value: readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[] | string | null | undefined,
  ) {
    this.#labels.assigned = value as readonly LabelDefinition[];
  }

  /** Records that were skipped, and satellites that have no position at the present time. */
  override get warnings(): readonly string[] {
    return [...super.warnings, ...(this.drawing?.lost ?? [])];
  }
  override set warnings(warnings: readonly string[]) {
    super.warnings = warnings;
  }

  /** The selected satellites. */
  get selection(): Satellite[] {
    return [...(this.drawing?.selected ?? [])].map((index) => this.satellites.catalogue!.at(index));
  }

  /** The values and colours of `color-by`, for a legend. */
  get legend(): { value: string | number; color: string }[] {
    return this.drawing?.colorScale?.legend ?? [];
  }

  /** @internal Present once its code has loaded. */
  get drawing(): Drawing | undefined {
    return this.#drawing.layer;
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
  loadDrawing(): Promise<Drawing> {
    return this.#drawing.load();
  }

  protected override attach(): void {
    // The code comes while the file does. If it fails, reading says so.
    this.loadDrawing().catch(() => {});
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (anyChanged(changed, STYLE)) this.#setStyle();
    if (anyChanged(changed, RULES)) this.#setRules();
  }

  async #createDrawing(): Promise<Drawing> {
    return new (await loadCode()).CatalogueLayer({
      element: this,
      satellites: this.satellites,
      report: (error) => this.report(error, '', 'drawing'),
      symbolOf: (satellite) => this.#symbolOf(satellite),
    });
  }

  #applyAll(): void {
    this.#setStyle();
    this.#setRules();
    this.#labels.relabel();
  }

  async #read({ value, signal }: Content): Promise<readonly string[]> {
    if (value === null && !this.satellites.size) return [];
    return (await this.loadDrawing()).load(value ?? [], signal);
  }

  #setStyle(): void {
    this.drawing?.setStyle({
      color: this.color ?? undefined,
      size: this.size ?? undefined,
      opacity: this.opacity,
      symbol: this.symbol ?? undefined,
      selectionColor: this.#selection.color,
    });
  }

  #setRules(): void {
    const where = compiled(this, 'where', 'compileWhere');
    const field = colorField(this.colorBy ?? '');
    const read = fieldReader(field);
    const applying = this.drawing?.setRules({
      // Nothing shows until the filter is ready.
      where: this.where ? (where ?? (() => false)) : undefined,
      renderer: this.renderer ? compileRenderer(this.renderer) : undefined,
      colorBy: field
        ? { pick: (properties) => ({ value: read(properties) }), scale: (records) => colorBy('value', records) }
        : undefined,
    });
    if (applying) this.attempt(applying, '', 'drawing');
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
}
