import type { PropertyValues } from 'lit';
import { lazy } from '../core/lazy.js';
import { colorBy, type ColorScale } from '../graphics/symbols/color-by.js';
import type { GraphicCollection } from '../graphics/graphic-collection.js';
import { parseSurfacePlacement, parseTrail } from '../graphics/graphic-init.js';
import { Change, type Graphic, type Properties, type SurfacePlacement } from '../graphics/graphic.js';
import { compileRenderer } from '../graphics/symbols/renderers.js';
import { parseSymbol, type GraphicSymbol } from '../graphics/symbols/parse-symbol.js';
import { EXTRUSION_MODES, type ExtrusionMode } from '../render/graphics/overlay-style.js';
import type { View } from '../render/view.js';
import { attribute } from './base/attribute.js';
import { drawable, keyword, pixels } from './base/codecs.js';
import { compiled, expression } from './base/expressions.js';
import { GraphicsSource } from './base/graphics-source.js';

const loadGeoid = lazy('sea-level heights', () => import('../geometry/crs/geoid.js'));
const number = expression('compileNumber');
const RESTYLING = ['color', 'colorBy', 'width', 'size', 'opacity', 'trail', 'symbol', 'renderer', 'where'];
const MOVING = ['surfacePlacement', 'verticalDatum', 'extrusion', 'extrusionMode', 'heading', 'pitch', 'roll'];

/**
 * Points, lines, tracks and polygons, from a file, an array, a live feed or child elements.
 *
 * @tag graphics-overlay
 * @slot - `<graphic-point>`, `<graphic-line>`, `<graphic-polygon>`, `<label-definition>`, and a script with data.
 * @fires {Event} load - Its content has been read.
 * @fires {ProgressEvent} progress - More of its content has arrived, or has been read.
 * @fires {CustomEvent<{ selection: Graphic[] }>} selection-change - The user changed the selection.
 * @fires {CustomEvent<{ state: string }>} stream-change - `streamState` changed.
 */
export class GraphicsOverlay extends GraphicsSource {
  /** The symbol of every graphic that has none of its own, and none from `renderer`. */
  @attribute(drawable(parseSymbol)) symbol!: GraphicSymbol | null;
  /** The width of lines, in pixels. */
  @attribute(pixels) width!: number | null;
  /** How much of each track is drawn behind the present: a duration, or `all`. Without it, the whole track is. */
  @attribute(parseTrail) trail!: number | null;
  /** How heights are read: `auto`, `draped-billboarded`, `draped-flat`, `absolute`, `relative` or `relative-to-scene`. */
  @attribute(parseSurfacePlacement, 'auto') surfacePlacement!: SurfacePlacement;
  /** `egm96` says that heights are above sea level, and converts them to the ellipsoid. */
  @attribute(keyword('ellipsoid', 'egm96'), 'ellipsoid') verticalDatum!: 'ellipsoid' | 'egm96';
  /** An expression for the height, in metres, to which graphics are extruded. */
  @attribute(number) extrusion!: string | null;
  /** What `extrusion` is measured from: `base-height`, `minimum`, `maximum`, `absolute-height` or `none`. */
  @attribute(keyword(...EXTRUSION_MODES), 'base-height') extrusionMode!: ExtrusionMode;
  /** An expression for the heading of symbols, clockwise from north. */
  @attribute(number) heading!: string | null;
  /** An expression for their pitch. Positive is nose up. */
  @attribute(number) pitch!: string | null;
  /** An expression for their roll. Positive is right wing down. */
  @attribute(number) roll!: string | null;

  #scale?: ColorScale;
  #scaleStale = false;
  #unread = false;
  #geoid?: (lon: number, lat: number) => number;

  /** Its graphics: iterable, with `size`, `get`, `add`, `addMany`, `remove`, `clear`, `bringToFront` and `sendToBack`. */
  get graphics(): GraphicCollection {
    // What was just assigned to `data` is there at once.
    if (this.#unread && this.isConnected) this.flush();
    return this.holder.graphics;
  }

  /** The selected graphics. */
  get selection(): Graphic[] {
    return this.graphics.selection;
  }

  /** The values and colours of `color-by`, for a legend. */
  get legend(): { value: string | number; color: string }[] {
    return this.#scale?.legend ?? [];
  }

  /** @internal */
  subjects(): Iterable<Graphic> {
    return this.holder.graphics;
  }

  /** @internal */
  override lookup(id: string): Graphic | undefined {
    return this.holder.graphics.get(id);
  }

  protected override attach(view: View): void {
    view.add(this.holder.layer);
    super.attach(view);
  }

  protected override detach(view: View): void {
    super.detach(view);
    view.remove(this.holder.layer);
  }

  protected override reload(): void {
    super.reload();
    this.#unread = true;
  }

  protected override update(changed: PropertyValues): void {
    this.#unread = false;
    super.update(changed);
    const { layer } = this.holder;
    layer.hidden = !!this.hidden;
    if (changed.has('selectionColor')) {
      layer.selectionColor = this.selectionRgba;
      this.view?.requestRender();
    }
    if (changed.has('verticalDatum')) this.#needGeoid();
    const rescaled = (changed.has('colorBy') || this.#scaleStale) && this.#rescale();
    const moved = MOVING.some((name) => changed.has(name));
    if (moved || rescaled || RESTYLING.some((name) => changed.has(name))) this.#restyle(moved);
  }

  #restyle(moved: boolean): void {
    const where = compiled(this, 'where', 'compileWhere');
    const { symbol } = this;
    const choose = this.renderer ? compileRenderer(this.renderer) : undefined;
    const style = {
      color: this.color ?? undefined,
      colorBy: this.#scale?.kind === 'none' ? undefined : this.#scale?.colorOf,
      width: this.width ?? undefined,
      size: this.size ?? undefined,
      opacity: this.opacity,
      trail: this.trail ?? undefined,
      renderer: symbol ? (properties: Readonly<Properties>) => choose?.(properties) ?? symbol : choose,
      // Nothing shows until the filter is ready.
      where: this.where ? (where ?? (() => false)) : undefined,
      placement: this.surfacePlacement,
      datumOffset: this.verticalDatum === 'egm96' ? this.#geoid : undefined,
      extrusion: compiled(this, 'extrusion', 'compileNumber'),
      extrusionMode: this.extrusionMode,
      heading: compiled(this, 'heading', 'compileNumber'),
      pitch: compiled(this, 'pitch', 'compileNumber'),
      roll: compiled(this, 'roll', 'compileNumber'),
    };
    this.holder.layer.restyle(style, moved ? Change.symbol | Change.geometry : Change.symbol);
  }

  /** Says whether any colour changed. */
  #rescale(): boolean {
    const before = this.#scale?.key;
    const field = this.colorBy?.trim();
    this.#scaleStale = false;
    this.#scale = field
      ? colorBy(
          field,
          Array.from(this.holder.graphics, (graphic) => graphic.rawProperties),
        )
      : undefined;
    this.holder.onContent = field ? this.#contentChanged : undefined;
    return this.#scale?.key !== before;
  }

  readonly #contentChanged = (): void => {
    if (!this.#scaleStale) this.requestUpdate();
    this.#scaleStale = true;
  };

  #needGeoid(): void {
    if (this.verticalDatum !== 'egm96' || this.#geoid) return;
    const loading = loadGeoid().then(async (module) => {
      this.#geoid = await module.loadGeoid();
      this.#restyle(true);
    });
    void this.track(loading.catch((error: unknown) => this.report(error, 'vertical-datum')));
  }
}
