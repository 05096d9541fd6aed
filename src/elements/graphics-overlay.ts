import type { PropertyValues } from 'lit';
import { parseNumber } from '../core/units.js';
import * as values from '../formats/vector/option-values.js';
import type { DateOrder, TimeUnit } from '../formats/vector/read-options.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import type { GraphicCollection } from '../graphics/graphic-collection.js';
import { parseSurfacePlacement, parseTrail } from '../graphics/graphic-init.js';
import type { Graphic, SurfacePlacement } from '../graphics/graphic.js';
import {
  parseLabelDefinitions,
  type LabelDefinition,
  type LabelDefinitionInit,
  type LabelDefinitionJSON,
} from '../graphics/labels/label-definition.js';
import { parseRenderer, type Renderer } from '../graphics/symbols/renderers.js';
import { parseSymbol, type GraphicSymbol } from '../graphics/symbols/parse-symbol.js';
import type { StreamState } from '../io/connection.js';
import { EXTRUSION_MODES, type ExtrusionMode } from '../render/layers/graphics/overlay-style.js';
import { attribute, property } from './base/attribute.js';
import {
  color,
  colorOrNone,
  drawable,
  fieldList,
  flag,
  fraction,
  hosts,
  keyword,
  pixels,
  positiveDuration,
  refine,
  spatialReference,
  text,
  url,
} from './base/codecs.js';
import { expression } from './base/expressions.js';
import { LayerElement } from './base/layer-element.js';
import { containChildren, type Bounds } from './base/view-child.js';
import { FeedController } from './controllers/feed-controller.js';
import { LabelController, NO_DEFINITIONS } from './controllers/label-controller.js';
import { SelectionController } from './controllers/selection-controller.js';
import { SpellingController } from './controllers/spelling-controller.js';
import { GraphicHolder } from './graphics/graphic-holder.js';
import { OverlayContent } from './graphics/overlay-content.js';
import { OverlayStyler } from './graphics/overlay-styler.js';

const number = expression('compileNumber');
const count = refine(parseNumber, (value) => Number.isInteger(value) && value > 0, 'a whole number above zero');

/**
 * Points, lines, tracks and polygons, from a file, an array, a live feed or child elements.
 *
 * @tag graphics-overlay
 * @slot - `<graphic-point>`, `<graphic-line>`, `<graphic-polygon>`, `<label-definition>`, and a script with data.
 * @fires {Event} load - Its content has been read.
 * @fires {ProgressEvent} progress - More of its content has arrived, or has been read.
 * @fires {CustomEvent<{ selection: Graphic[] }>} selection-change - The user changed the selection.
 * @fires {CustomEvent<{ state: string }>} stream-change - `streamState` changed.
 * @fires {CustomEvent<IdentifyResult>} scene-pick - A click or a tap hit it. It bubbles.
 * @fires {CustomEvent<IdentifyResult>} scene-hover - The pointer came to it. It bubbles.
 */
export class GraphicsOverlay extends LayerElement {
  static override properties = { data: { attribute: false, noAccessor: true } };

  /** What the coordinates are in: a code, WKT or a proj string. It overrules what a file says. */
  @attribute(spatialReference) spatialReference!: SpatialReference | null;
  /** The column of longitudes or eastings, by name or by number from 1. Alone, a column of positions or shapes. */
  @attribute(text) xField!: string | null;
  /** The column of latitudes or northings. */
  @attribute(text) yField!: string | null;
  /** The column of heights, or `none`. */
  @attribute(text) zField!: string | null;
  /** The unit of the heights in a file or a feed: `m`, `km`, `ft`, `mi` or `nmi`. */
  @attribute(values.parseZUnit) zUnit!: string | null;
  /** The column of times, several separated by commas, or `none`. */
  @attribute(text) timeField!: string | null;
  /** What times that are plain numbers count: `s`, `ms`, `spreadsheet` or `year`. */
  @attribute(values.parseTimeUnit) timeUnit!: TimeUnit | null;
  /** The order in dates such as 01/02/2024: `dmy`, `mdy` or `ymd`. */
  @attribute(values.parseDateOrder) dateOrder!: DateOrder | null;
  /** The earliest year that a two-digit year can mean. */
  @attribute(values.parseFirstYear) firstYear!: number | null;
  /** The column whose value tells one track from another, or several separated by commas. */
  @attribute(text) trackField!: string | null;
  /** A pause longer than this starts a new track. */
  @attribute(values.parseTrackGap) trackGap!: number | null;
  /** Says that a file's shapes have latitude or northing first. */
  @attribute(flag, false) swapXy!: boolean;
  /** The code page of a file that is not Unicode, such as `windows-1251`. */
  @attribute(text) encoding!: string | null;
  /** Other hosts from which the icons, images and models of a file or a feed may be loaded, or `*`. */
  @attribute(hosts) assetHosts!: string | null;

  /** The URL of a live feed: `ws:` or `wss:` for a WebSocket, else server-sent events. */
  @attribute(url) stream!: string | null;
  /** How much of each track a feed keeps. */
  @attribute(positiveDuration, 3_600_000) streamHistory!: number;
  /** The most positions of each track that a feed keeps. */
  @attribute(count, 1000) streamMaxPoints!: number;
  /** The most graphics that a feed keeps. Past it, those that have been silent longest are removed. */
  @attribute(count, 100_000) streamMaxGraphics!: number;
  /** Removes a feed's graphic when it has had no update for this long. */
  @attribute(positiveDuration) streamExpiry!: number | null;
  /** Reconnects when the feed has sent nothing for this long. */
  @attribute(positiveDuration) streamTimeout!: number | null;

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

  /** @internal */
  readonly holder: GraphicHolder = new GraphicHolder(this);
  /** @internal */
  readonly content: OverlayContent = new OverlayContent(this);
  /** @internal */
  readonly feed: FeedController = new FeedController(this);
  readonly #styler = new OverlayStyler(this);
  readonly #selection = new SelectionController(this);
  readonly #labels = new LabelController(this, () => this.holder.layer);
  #isDataUnread = false;

  constructor() {
    super();
    containChildren(this);
    this.showLayer(this.holder.layer);
    new SpellingController(this, this.#labels, {
      version: () => this.holder.version,
      records: () => this.holder.records(),
      symbols: () => Array.from(this.holder.graphics, (graphic) => graphic.symbol),
    });
  }

  /** Its content, in place of `src`. Assigning it again, even the same object, reads it again. */
  get data(): unknown {
    return this.content.document.data;
  }
  set data(value: unknown) {
    this.content.document.data = value;
    this.#isDataUnread = true;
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

  /** Its graphics: iterable, with `size`, `get`, `add`, `addMany`, `remove`, `clear`, `bringToFront` and `sendToBack`. */
  get graphics(): GraphicCollection {
    // What was just assigned to `data` is there at once.
    if (this.#isDataUnread && this.isConnected) this.flush();
    return this.holder.graphics;
  }

  /** The selected graphics. */
  get selection(): Graphic[] {
    return this.graphics.selection;
  }

  /** The values and colours of `color-by`, for a legend. */
  get legend(): { value: string | number; color: string }[] {
    return this.#styler.scale?.legend ?? [];
  }

  /** `connecting`, `open`, `reconnecting` or `closed`. */
  get streamState(): StreamState {
    return this.feed.state;
  }

  /** @internal */
  subjects(): Iterable<Graphic> {
    return this.holder.graphics;
  }

  /** @internal */
  override lookup(id: string): Graphic | undefined {
    return this.holder.graphics.get(id);
  }

  /** @internal */
  override bounds(): Bounds | null {
    const bounds = this.holder.bounds();
    return this.content.extras?.widen(bounds) ?? bounds;
  }

  protected override update(changed: PropertyValues): void {
    this.#isDataUnread = false;
    super.update(changed);
    const { layer } = this.holder;
    layer.hidden = !!this.hidden;
    if (changed.has('selectionColor')) {
      layer.selectionColor = this.#selection.color;
      this.view?.requestRender();
    }
    if (changed.has('spatialReference')) for (const member of this.members!) member.requestUpdate();
  }
}
