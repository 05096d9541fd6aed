import type { Position } from '../core/ellipsoid.js';
import { isObject } from '../core/json-value.js';
import type { PositionsInput } from '../core/positions.js';
import { sameItems } from '../core/same-items.js';
import { SceneError, invalid, within } from '../core/scene-error.js';
import { parseTime, type TimeInput } from '../core/time/parse-time.js';
import { parseNumber } from '../core/units.js';
import type { AnyGeometry } from '../geometry/shapes/index.js';
import { Change } from './change.js';
import { parseCurve, type Curve } from './curve-between.js';
import type { Properties } from './fields.js';
import type { GraphicCollection } from './graphic-collection.js';
import type {
  GeometryInput,
  GraphicAnimation,
  GraphicInit,
  SurfacePlacement,
  TimeFilter,
  TimesInput,
} from './graphic-init.js';
import { sameValue } from './same-value.js';
import { parseSymbol, type GraphicSymbol } from './symbols/parse-symbol.js';
import { parseTimes, timesMismatch, trackPose, type TrackPose } from './track.js';
import * as input from './graphic-init.js';

export { Change };
export type { AnimatedStyle, GraphicAnimation, GraphicInit, SurfacePlacement, TimeFilter } from './graphic-init.js';
export type { Curve, TrackPose, Properties };

const NO_PROPERTIES: Properties = /* @__PURE__ */ Object.freeze({});

/** Fields whose getters give exactly what was set. */
const PLAIN_FIELDS = [
  ['symbol', Change.symbol],
  ['surfacePlacement', Change.geometry],
  ['extruded', Change.geometry],
  ['trail', Change.time],
  ['isVisibleAt', Change.callbacks],
  ['animation', Change.callbacks],
  ['visible', Change.state],
  ['selected', Change.state],
  ['zIndex', Change.order],
] as const;

/** A field's parsed value, or undefined for its default. */
function read<T>(name: string, value: unknown, parse: (value: unknown) => T): T | undefined {
  return value == null ? undefined : within(name, () => parse(value));
}

/**
 * One thing on the map: a geometry with properties, and perhaps its own symbol and span of time.
 * Every field can be assigned at any time. A bad value throws a `SceneError` and changes nothing.
 */
export class Graphic {
  /** @internal The collection that holds it. */
  owner: GraphicCollection | null = null;
  /** @internal Its place in that collection, rising. */
  order = 0;
  /** @internal `performance.now()` when `animation` was set. */
  animationStart = 0;
  /** @internal The renderer's own record. */
  drawn: unknown = undefined;
  /** @internal Which fields the layer's `data` stated last time: see reconcile.ts. */
  stated = 0;

  #id: string | number | undefined;
  #geometry: AnyGeometry | null = null;
  #geographic: AnyGeometry | undefined;
  #isGeoJSONArea = false;
  #properties: Properties = NO_PROPERTIES;
  #proxy: Properties | undefined;
  #symbol: GraphicSymbol | undefined;
  #curve: Curve | undefined;
  #surfacePlacement: SurfacePlacement | undefined;
  #extruded = false;
  #start: number | undefined;
  #end: number | undefined;
  #times: Float64Array | undefined;
  #trail: number | undefined;
  #isVisibleAt: TimeFilter | undefined;
  #animation: GraphicAnimation | undefined;
  #visible = true;
  #selected = false;
  #zIndex = 0;

  constructor(init: GraphicInit = {}) {
    if (!isObject(init as unknown)) throw invalid(init, "an object of a graphic's fields");
    if (init.id != null) this.id = init.id;
    if (init.geometry != null) this.geometry = init.geometry;
    else if (init.points != null) this.points = init.points;
    if (init.properties != null) this.#properties = read('properties', init.properties, input.parseProperties)!;
    if (init.symbol != null) this.symbol = init.symbol;
    if (init.curve != null) this.curve = init.curve;
    if (init.surfacePlacement != null) this.surfacePlacement = init.surfacePlacement;
    if (init.extruded != null) this.extruded = init.extruded;
    if (init.start != null) this.start = init.start;
    if (init.end != null) this.end = init.end;
    if (init.times != null) this.times = init.times;
    if (init.trail != null) this.trail = init.trail;
    if (init.isVisibleAt != null) this.isVisibleAt = init.isVisibleAt;
    if (init.animation != null) this.animation = init.animation;
    if (init.visible != null) this.visible = init.visible;
    if (init.selected != null) this.selected = init.selected;
    if (init.zIndex != null) this.zIndex = init.zIndex;
  }

  /** Keeps Vue and its like from wrapping a graphic in a proxy, which private fields do not survive. */
  get [Symbol.toStringTag](): string {
    return 'Graphic';
  }

  /** What `get` and references find it by. `7` and `'7'` are the same id. */
  get id(): string | number | undefined {
    return this.#id;
  }
  set id(value: string | number | null | undefined) {
    const before = this.#id;
    this.#id = read('id', value, input.parseId);
    if (before !== this.#id) this.owner?.renamed(this, before);
  }

  /** Its shape, in any spatial reference. With none it is not drawn. */
  get geometry(): AnyGeometry | null {
    return this.#geometry;
  }
  set geometry(value: GeometryInput | null | undefined) {
    const geometry = read('geometry', value, input.parseGeometry) ?? null;
    if (geometry === this.#geometry) return;
    this.#setGeometry(geometry, input.isGeoJSONArea(value));
    this.#changed(this.#times ? Change.geometry | Change.time : Change.geometry);
  }

  /** A copy of its vertices. Assigning makes it a line through them. */
  get points(): Position[] {
    const coords = this.#geometry?.coords ?? [];
    return Array.from({ length: coords.length / 3 }, (_, i) => [coords[i * 3], coords[i * 3 + 1], coords[i * 3 + 2]]);
  }
  set points(value: PositionsInput | null | undefined) {
    this.geometry = read('points', value, input.lineThrough);
  }

  /** Its attributes. Writing or deleting one takes effect. */
  get properties(): Properties {
    if (this.#proxy) return this.#proxy;
    if (this.#properties === NO_PROPERTIES) this.#properties = {};
    const write = (target: Properties, key: string | symbol, descriptor: PropertyDescriptor | null): boolean => {
      const same = Object.hasOwn(target, key)
        ? descriptor && Object.is(target[key as string], descriptor.value)
        : !descriptor;
      const done = descriptor ? Reflect.defineProperty(target, key, descriptor) : Reflect.deleteProperty(target, key);
      if (!same && target === this.#properties) this.#changed(Change.properties);
      return done;
    };
    return (this.#proxy = new Proxy(this.#properties, {
      set: (target, key, value) => write(target, key, { value, writable: true, enumerable: true, configurable: true }),
      deleteProperty: (target, key) => write(target, key, null),
    }));
  }
  set properties(value: object | null | undefined) {
    this.#changed(this.#setProperties(read('properties', value, input.parseProperties) ?? NO_PROPERTIES));
  }

  /** @internal The properties with no proxy, for reading only. */
  get rawProperties(): Readonly<Properties> {
    return this.#properties;
  }

  /** Its own look, which wins over its overlay's. It is a frozen copy: assign a symbol to change it. */
  get symbol(): GraphicSymbol | undefined {
    return this.#symbol;
  }
  set symbol(value: GraphicSymbol | string | null | undefined) {
    const symbol = value == null ? undefined : parseSymbol(value);
    if (sameValue(symbol, this.#symbol)) return;
    this.#symbol = symbol;
    this.#changed(Change.symbol);
  }

  /** The path between vertices. Undefined means `geodesic`; polygons given as GeoJSON default to `linear`. */
  get curve(): Curve | undefined {
    return this.#curve ?? (this.#isGeoJSONArea ? 'linear' : undefined);
  }
  set curve(value: Curve | 'loxodrome' | null | undefined) {
    const before = this.curve;
    this.#curve = read('curve', value, parseCurve);
    if (before !== this.curve) this.#changed(Change.geometry);
  }

  /** How its heights are read. It wins over its overlay's `surface-placement`. */
  get surfacePlacement(): SurfacePlacement | undefined {
    return this.#surfacePlacement;
  }
  set surfacePlacement(value: SurfacePlacement | null | undefined) {
    const before = this.#surfacePlacement;
    this.#surfacePlacement = read('surfacePlacement', value, input.parseSurfacePlacement);
    if (before !== this.#surfacePlacement) this.#changed(Change.geometry);
  }

  /** Whether walls join it to the ground below, as with KML's `extrude`. */
  get extruded(): boolean {
    return this.#extruded;
  }
  set extruded(value: boolean | null | undefined) {
    const before = this.#extruded;
    this.#extruded = read('extruded', value, input.parseFlag) ?? false;
    if (before !== this.#extruded) this.#changed(Change.geometry);
  }

  /** The first moment at which it shows: by default a track's first time, else `-Infinity`. */
  get start(): number {
    return this.#start ?? this.trackTimes?.[0] ?? -Infinity;
  }
  set start(value: TimeInput | null | undefined) {
    const before = this.start;
    this.#start = read('start', value, parseTime);
    if (before !== this.start) this.#changed(Change.time);
  }

  /** The last moment at which it shows: by default a track's last time, else `Infinity`. */
  get end(): number {
    return this.#end ?? this.trackTimes?.at(-1) ?? Infinity;
  }
  set end(value: TimeInput | null | undefined) {
    const before = this.end;
    this.#end = read('end', value, parseTime);
    if (before !== this.end) this.#changed(Change.time);
  }

  /**
   * One time for each vertex, never falling, which makes a line a track.
   * In an overlay, it and the geometry can be assigned in either order, and a mismatch that lasts is reported.
   */
  get times(): Float64Array | undefined {
    return this.#times;
  }
  set times(value: TimesInput | null | undefined) {
    const times = read('times', value, parseTimes);
    const mismatch = times && this.#geometry && !this.owner && timesMismatch(times, this.#geometry);
    if (mismatch) throw new SceneError('invalid-value', `times: ${mismatch}`);
    // Its own array, assigned again, may have been edited in place.
    if ((!times || value !== this.#times) && sameItems(times, this.#times)) return;
    this.#times = times;
    this.#changed(Change.geometry | Change.time);
  }

  /** @internal `times` if they fit the geometry. Between assigning one and the other, they may not. */
  get trackTimes(): Float64Array | undefined {
    const times = this.#times;
    return times?.length && this.#geometry && !timesMismatch(times, this.#geometry) ? times : undefined;
  }

  /** How many milliseconds of a track are drawn behind the present; `Infinity` for `all`. */
  get trail(): number | undefined {
    return this.#trail;
  }
  set trail(value: number | string | null | undefined) {
    const before = this.#trail;
    this.#trail = read('trail', value, input.parseTrail);
    if (before !== this.#trail) this.#changed(Change.time);
  }

  /** Hides it at any time for which this gives false. */
  get isVisibleAt(): TimeFilter | undefined {
    return this.#isVisibleAt;
  }
  set isVisibleAt(value: TimeFilter | null | undefined) {
    const before = this.#isVisibleAt;
    this.#isVisibleAt = read('isVisibleAt', value, input.parseCallback<TimeFilter>);
    if (before !== this.#isVisibleAt) this.#changed(Change.callbacks);
  }

  /** Gives changes of style for each frame. */
  get animation(): GraphicAnimation | undefined {
    return this.#animation;
  }
  set animation(value: GraphicAnimation | null | undefined) {
    const before = this.#animation;
    this.#animation = read('animation', value, input.parseCallback<GraphicAnimation>);
    if (before === this.#animation) return;
    this.animationStart = performance.now();
    this.#changed(Change.callbacks);
  }

  get visible(): boolean {
    return this.#visible;
  }
  set visible(value: boolean | null | undefined) {
    const before = this.#visible;
    this.#visible = read('visible', value, input.parseFlag) ?? true;
    if (before !== this.#visible) this.#changed(Change.state);
  }

  get selected(): boolean {
    return this.#selected;
  }
  set selected(value: boolean | null | undefined) {
    const before = this.#selected;
    this.#selected = read('selected', value, input.parseFlag) ?? false;
    if (before !== this.#selected) this.#changed(Change.state);
  }

  /** Within an overlay, higher is drawn on top. Equal ones are drawn in the order they were added. */
  get zIndex(): number {
    return this.#zIndex;
  }
  set zIndex(value: number | null | undefined) {
    const before = this.#zIndex;
    this.#zIndex = read('zIndex', value, parseNumber) ?? 0;
    if (before !== this.#zIndex) this.#changed(Change.order);
  }

  /** @internal The geometry in WGS 84 with no curves. If that needs projecting, undefined until it is assigned. */
  get geographic(): AnyGeometry | undefined {
    const geometry = this.#geometry;
    if (this.#geographic || !geometry || !input.isWgs84(geometry)) return this.#geographic;
    return (this.#geographic = geometry.hasCurves ? geometry.linearized() : geometry);
  }
  set geographic(value: AnyGeometry | undefined) {
    this.#geographic = value;
  }

  /** Assigns several fields at once: all of them, or none if one is bad. */
  assign(fields: GraphicInit): void {
    const moves = 'geometry' in fields || 'points' in fields;
    this.adopt(new Graphic(moves ? fields : { ...fields, geometry: this.#geometry }), (name) =>
      name === 'geometry' ? moves : name in fields,
    );
  }

  /**
   * Where a track is at `time`, or where a point is. Null for other shapes, in a gap between a track's parts,
   * and outside its times, unless `start` or `end` reaches that far: then it waits at that end.
   */
  positionAt(time: TimeInput): Position | null {
    return this.#pose(parseTime(time), false)?.position ?? null;
  }

  /** @internal `positionAt`, with the direction of travel. */
  poseAt(time: number): TrackPose | null {
    return this.#pose(time, true);
  }

  /** The fields that JSON can hold and that differ from their defaults, as the constructor takes them. */
  toJSON(): GraphicInit {
    const geometry = this.#geometry;
    const plain = !!geometry && input.isWgs84(geometry) && !geometry.hasCurves;
    const written =
      geometry && (plain || geometry.type === 'collection' ? geometry.toGeoJSON() : geometry.toEsriJSON());
    const text = (number: number | undefined) => (Math.abs(number ?? 0) === Infinity ? String(number) : number);
    const fields = {
      id: this.#id,
      geometry: written,
      properties: { ...this.#properties },
      symbol: this.#symbol,
      curve: this.curve ?? (input.isGeoJSONArea(written) ? 'geodesic' : null),
      surfacePlacement: this.#surfacePlacement,
      extruded: this.#extruded || null,
      start: text(this.#start),
      end: text(this.#end),
      times: this.trackTimes && [...this.trackTimes],
      trail: this.#trail === Infinity ? 'all' : this.#trail,
      visible: this.#visible ? null : false,
      selected: this.#selected || null,
      zIndex: this.#zIndex || null,
    };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));
  }

  /** @internal Takes the wanted fields of another graphic where they differ, and reports that as one change. */
  adopt(other: Graphic, wanted: (name: keyof GraphicInit) => boolean): void {
    const [owner, curve, start, end] = [this.owner, this.curve, this.start, this.end];
    let flags = 0;
    if (wanted('id')) this.id = other.#id;
    if (wanted('geometry')) {
      const same = input.sameGeometry(this.#geometry, other.#geometry);
      if (same) this.#isGeoJSONArea = other.#isGeoJSONArea;
      else this.#setGeometry(other.#geometry, other.#isGeoJSONArea);
      if (!same) flags |= this.#times ? Change.geometry | Change.time : Change.geometry;
    }
    if (wanted('times') && !sameItems(this.#times, other.#times)) {
      this.#times = other.#times;
      flags |= Change.geometry | Change.time;
    }
    if (wanted('properties')) flags |= this.#setProperties(other.#properties);
    if (wanted('curve')) this.#curve = other.#curve;
    if (wanted('start')) this.#start = other.#start;
    if (wanted('end')) this.#end = other.#end;
    if (curve !== this.curve) flags |= Change.geometry;
    if (start !== this.start || end !== this.end) flags |= Change.time;
    this.owner = null;
    for (const [name, flag] of PLAIN_FIELDS) {
      if (!wanted(name) || sameValue(this[name], other[name])) continue;
      (this as Record<typeof name, unknown>)[name] = other[name];
      flags |= flag;
    }
    this.owner = owner;
    this.#changed(flags);
  }

  #pose(time: number, facing: boolean): TrackPose | null {
    const geometry = this.geographic;
    const times = this.trackTimes;
    if (!geometry || geometry.isEmpty) return null;
    if (!times) {
      return geometry.type === 'point'
        ? { position: [geometry.x, geometry.y, geometry.z ?? 0], heading: 0, pitch: 0 }
        : null;
    }
    const inSpan =
      time >= Math.min(this.#start ?? Infinity, times[0]) &&
      time <= Math.max(this.#end ?? -Infinity, times[times.length - 1]);
    return inSpan ? trackPose(geometry, times, time, this.#curve, facing) : null;
  }

  #setGeometry(geometry: AnyGeometry | null, isGeoJSONArea: boolean): void {
    this.#geometry = geometry;
    this.#geographic = undefined;
    this.#isGeoJSONArea = isGeoJSONArea;
  }

  #setProperties(properties: Properties): number {
    if (sameValue(properties, this.#properties)) return 0;
    this.#properties = properties;
    this.#proxy = undefined;
    return Change.properties;
  }

  #changed(flags: number): void {
    if (flags) this.owner?.changed(this, flags);
  }
}
