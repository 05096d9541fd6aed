import type { PropertyValues } from 'lit';
import { parsePositions } from '../../core/positions.js';
import { SceneError } from '../../core/scene-error.js';
import { parseTime } from '../../core/time/parse-time.js';
import { parseNumber } from '../../core/units.js';
import type { SpatialReference } from '../../geometry/crs/spatial-reference.js';
import { Geometry, type AnyGeometry } from '../../geometry/shapes/index.js';
import { isGeoJSONArea } from '../../graphics/graphic-init.js';
import { Graphic, type GraphicAnimation, type GraphicInit, type TimeFilter } from '../../graphics/graphic.js';
import { unknownMembers } from '../../graphics/members.js';
import { parseSymbol, type GraphicSymbol } from '../../graphics/symbols/parse-symbol.js';
import { anyChanged, attribute, attributeName, property } from '../base/attribute.js';
import { callback, checkedBy, color, drawable, flag, fraction, spatialReference } from '../base/codecs.js';
import { beforeFlush, type GlobeElement } from '../base/globe-element.js';
import type { GraphicHolder } from './graphic-holder.js';
import { ViewChild } from '../base/view-child.js';

const holderOf = (container: GlobeElement | undefined): GraphicHolder | undefined =>
  (container as { holder?: GraphicHolder } | undefined)?.holder;

const anyGeometry = checkedBy((value) => Geometry.from(value as object));

/** One observer for all, since `data-*` attributes cannot be listed in `observedAttributes`. */
let dataWatch: MutationObserver | undefined;
let takeDataChanges: (() => void) | undefined;

/**
 * An element that owns one graphic. Its `data-*` attributes are the graphic's properties.
 *
 * @fires {CustomEvent<IdentifyResult>} scene-pick - A click or a tap hit it. It bubbles.
 * @fires {CustomEvent<IdentifyResult>} scene-hover - The pointer came to it. It bubbles.
 */
export abstract class GraphicElement extends ViewChild {
  /** The first moment at which it shows. */
  @attribute(parseTime) start!: number | null;
  /** The last moment at which it shows. */
  @attribute(parseTime) end!: number | null;
  /** Any CSS colour. Without it, the overlay's. */
  @attribute(color) color!: string | null;
  /** From 0 to 1. */
  @attribute(fraction) opacity!: number | null;
  /** Its whole look, in place of the other style attributes. */
  @attribute(drawable(parseSymbol)) symbol!: GraphicSymbol | null;
  /** Within an overlay, higher is drawn on top. */
  @attribute(parseNumber, 0) zIndex!: number;
  /** What its coordinates are in: a code such as `EPSG:27700`, or WKT. By default, its overlay's, or WGS 84. */
  @attribute(spatialReference) spatialReference!: SpatialReference | null;
  /** Its shape as a `Geometry`, GeoJSON, Esri JSON or WKT, in place of its positions. */
  @attribute(anyGeometry) geometry!: AnyGeometry | object | string | null;
  /** Hides it at any time for which this gives false. */
  @property(callback) isVisibleAt!: TimeFilter | null;
  /** Gives changes of style for each frame. */
  @property(callback) animation!: GraphicAnimation | null;

  readonly #graphic = new Graphic();
  #data: Record<string, string | undefined> = {};
  #reference?: SpatialReference;

  /** Whether it is highlighted. This follows the user's clicks. */
  @attribute(flag, false)
  get selected(): boolean {
    return this.#graphic.selected;
  }
  set selected(value: boolean) {
    this.#graphic.selected = value;
  }

  /** The graphic that it owns. */
  get graphic(): Graphic {
    if (this.isUpdatePending && this.isConnected) this.flush();
    takeDataChanges?.();
    return this.#graphic;
  }

  /** The properties that hold its positions, the one to blame for a bad shape first. */
  protected abstract readonly shapeProperties: readonly string[];
  /** The properties that `buildSymbol` reads. */
  protected abstract readonly styleProperties: readonly string[];
  /** The fields of its graphic that its positions give. */
  protected abstract buildShape(reference: SpatialReference | undefined): GraphicInit;
  protected abstract buildSymbol(): object;

  /** @internal */
  override lookup(id: string): Graphic | undefined {
    return String(this.#graphic.id) === id ? this.#graphic : undefined;
  }

  protected override accepts(ancestor: GlobeElement): boolean {
    return 'holder' in ancestor;
  }

  protected override containerChanged(previous: GlobeElement | undefined): void {
    if (previous !== this.container) holderOf(previous)?.release(this, this.#graphic);
    this.#readData();
    holderOf(this.container)?.adopt(this, this.#graphic);
    if (!dataWatch) {
      const read = (records: MutationRecord[]): void => {
        for (const { target, attributeName: name } of records) {
          if (name === 'id' || name?.startsWith('data-')) (target as GraphicElement).#readData();
        }
      };
      dataWatch = new MutationObserver(read);
      takeDataChanges = () => read(dataWatch!.takeRecords());
      beforeFlush.add(takeDataChanges);
    }
    dataWatch.observe(this, { attributes: true });
  }

  /** Only what changed is written, so that a script's edits to the graphic last. */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const graphic = this.#graphic;
    const inherited = (this.container as { spatialReference?: SpatialReference | null } | undefined)?.spatialReference;
    const reference = this.spatialReference ?? inherited ?? undefined;
    if (changed.has('geometry') || reference !== this.#reference || anyChanged(changed, this.shapeProperties))
      this.#reshape(reference);
    this.#reference = reference;

    const styling = ['color', 'opacity', ...this.styleProperties];
    if (changed.has('symbol') || anyChanged(changed, styling)) {
      const styled = styling.some((name) => this.values[name] !== undefined);
      graphic.symbol = this.symbol ?? (styled ? (withoutNulls(this.buildSymbol()) as GraphicSymbol) : null);
    }
    if (this.symbol || this.warnings.length) this.setWarnings('content', unknownMembers(this.symbol));
    if (changed.has('start')) graphic.start = this.start;
    if (changed.has('end')) graphic.end = this.end;
    if ((this.start ?? -Infinity) <= (this.end ?? Infinity)) this.clearError('span');
    else if (anyChanged(changed, ['start', 'end'])) this.report('it is later than end', 'start', 'span');
    if (changed.has('zIndex')) graphic.zIndex = this.zIndex;
    if (changed.has('isVisibleAt')) graphic.isVisibleAt = this.isVisibleAt;
    if (changed.has('animation')) graphic.animation = this.animation;
    if (changed.has('hidden')) graphic.visible = !this.hidden;
  }

  #reshape(reference: SpatialReference | undefined): void {
    try {
      const shape = this.buildShape(reference?.wkid === 4326 ? undefined : reference);
      const { geometry } = this;
      if (geometry) {
        shape.geometry = reference && !(geometry instanceof Geometry) ? Geometry.from(geometry, reference) : geometry;
        shape.curve ??= isGeoJSONArea(geometry) ? 'linear' : null;
      }
      this.#graphic.assign(shape);
      this.clearError('shape');
    } catch (cause) {
      const named = cause instanceof SceneError && /^(times|geometry): /.test(cause.message);
      this.report(cause, named ? '' : attributeName(this.geometry ? 'geometry' : this.shapeProperties[0]), 'shape');
    }
  }

  #readData(): void {
    const graphic = this.#graphic;
    const data = { ...this.dataset };
    graphic.id = this.id || null;
    for (const name in this.#data) if (!(name in data)) delete graphic.properties[name];
    for (const name in data) if (data[name] !== this.#data[name]) graphic.properties[name] = data[name];
    this.#data = data;
  }
}

function withoutNulls(symbol: object): object {
  return JSON.parse(JSON.stringify(symbol, (_, value: unknown) => value ?? undefined)) as object;
}

/** Positions as they are kept: whether latitudes are in range is known only once the spatial reference is. */
export function readPositions(value: unknown): number[][] {
  const { coords, hasHeights } = parsePositions(value, false);
  return Array.from({ length: coords.length / 3 }, (_, i) =>
    Array.from(coords.subarray(i * 3, i * 3 + (hasHeights ? 3 : 2))),
  );
}
