import { isObject, listOf, objectOf, type Json } from '../../core/json-value.js';
import { checkPosition, parsePositions } from '../../core/positions.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { writtenDates } from '../../core/time/written-date.js';
import { recordToInit } from '../../graphics/data/records.js';
import type { GraphicCollection } from '../../graphics/graphic-collection.js';
import { parseId, parseProperties } from '../../graphics/graphic-init.js';
import { Graphic, type GraphicInit } from '../../graphics/graphic.js';
import type { Settings } from '../vector/read-options.js';
import { setHeights, swapAxes, shapesOf, type FlatGeometry, type FlatShape } from '../vector/records/flat-geometry.js';
import { GRAPHIC_FIELDS } from '../vector/records/records.js';
import { flatten, toShape } from '../vector/records/shape-bridge.js';
import { vetSymbol } from '../vector/resolve-link.js';
import { FlatMessages } from './flat-message.js';
import { parseFeedTime, LiveTrack } from './live-track.js';

/** What bounds a feed's memory. */
export interface FeedLimits {
  /** Milliseconds of each track that are kept. */
  history: number;
  maxPoints: number;
  maxGraphics: number;
  /** Milliseconds without an update after which a graphic is removed. */
  expiry: number;
}

export interface FeedOptions {
  settings: Settings;
  limits: () => FeedLimits;
  warn: (message: string) => void;
  /** Turns x, y, z triples to WGS 84 in place. */
  project?: (coords: Float64Array) => void;
}

const PASSED_FIELDS = [...GRAPHIC_FIELDS, 'start', 'end', 'times'] as const;
const MAX_NESTING = 8;

/** Applies a feed's messages to a collection. docs/live-data.md describes them. */
export class Feed {
  readonly #collection: GraphicCollection;
  readonly #options: FeedOptions;
  readonly #records: FlatMessages;
  /** The graphics that it has touched, the longest ago first. */
  readonly #entries = new Map<Graphic, { heard: number; track?: LiveTrack }>();
  readonly #extended = new Set<Graphic>();
  #now = 0;
  #count = 0;

  constructor(collection: GraphicCollection, options: FeedOptions) {
    this.#collection = collection;
    this.#options = options;
    this.#records = new FlatMessages(options.settings);
  }

  has(graphic: Graphic): boolean {
    return this.#entries.has(graphic);
  }

  get graphics(): Iterable<Graphic> {
    return this.#entries.keys();
  }

  /** Applies messages in order. A bad one is reported, and changes nothing. `now` is in epoch milliseconds. */
  apply(messages: readonly string[], now: number): void {
    this.#now = now;
    for (const text of messages) {
      this.#count++;
      for (const value of this.#parse(text)) this.#each(value, 0);
    }
    const { history, maxPoints, maxGraphics } = this.#options.limits();
    for (const graphic of this.#extended) this.#entries.get(graphic)?.track?.writeTo(graphic, history, maxPoints);
    this.#extended.clear();
    if (this.#entries.size <= maxGraphics) return;
    this.#options.warn(`the feed has more than stream-max-graphics (${maxGraphics}): the longest silent are removed`);
    for (const graphic of this.graphics) {
      if (this.#entries.size <= maxGraphics) break;
      this.#remove(graphic);
    }
  }

  /** Removes the graphics that have been silent for too long. */
  expire(now: number): void {
    const limit = now - this.#options.limits().expiry;
    for (const [graphic, { heard }] of this.#entries) {
      if (heard >= limit) break;
      this.#remove(graphic);
    }
  }

  clear(): void {
    for (const graphic of this.graphics) this.#remove(graphic);
  }

  #parse(text: string): unknown[] {
    try {
      return text.trim() ? [JSON.parse(text)] : [];
    } catch {
      const lines = text.split('\n');
      if (lines.length > 1 && /^\s*\{.*\}\s*$/.test(lines[0])) return lines.flatMap((line) => this.#parse(line));
      this.#options.warn(`message ${this.#count} is skipped: ${quote(text)} is not JSON`);
      return [];
    }
  }

  /** Gives the graphics that a message, or a list of them, adds or changes. */
  #each(value: unknown, depth: number): Graphic[] {
    try {
      if (depth > MAX_NESTING) throw new SceneError('limit-exceeded', `it is nested more than ${MAX_NESTING} deep`);
      if (Array.isArray(value)) return value.flatMap((item) => this.#each(item, depth + 1));
      if (!isObject(value)) throw new SceneError('invalid-data', `${quote(value)} is not an object`);
      return this.#one(value, depth);
    } catch (cause) {
      const { id } = objectOf(value);
      const name = `message ${this.#count}${id == null ? '' : ` (id ${quote(id)})`}`;
      this.#options.warn(SceneError.from(cause, 'invalid-data', `${name} is skipped`).message);
      const unchanged = this.#collection.get(String(id));
      return unchanged && id != null ? [unchanged] : [];
    }
  }

  #one(message: Json, depth: number): Graphic[] {
    const members = message.graphics ?? message.features;
    switch (message.op ?? 'update') {
      case 'add':
      case 'update':
        if (Array.isArray(members)) return this.#each(members, depth + 1);
        if (message.geometry === undefined && message.properties === undefined) {
          const translated = this.#records.translate(message);
          if (translated) return [translated.op ? this.#extend(translated) : this.#update(translated)];
        }
        return [this.#update(message)];
      case 'extend':
        return [this.#extend(message)];
      case 'remove':
        for (const id of listOf(message.ids ?? parseId(message.id)).map(parseId))
          this.#remove(this.#collection.get(id));
        return [];
      case 'replace': {
        if (!Array.isArray(members)) throw new SceneError('invalid-data', 'it has no list of "graphics"');
        const kept = new Set(this.#each(members, depth + 1));
        for (const graphic of this.graphics) if (!kept.has(graphic)) this.#remove(graphic);
        return [...kept];
      }
      case 'clear':
        this.clear();
        return [];
      case 'ping':
        return [];
      default:
        throw new SceneError(
          'invalid-data',
          `op ${quote(message.op)} is not add, update, extend, remove, replace, clear or ping`,
        );
    }
  }

  /** A message's geometry, in WGS 84 and metres. */
  #geometry({ geometry: given, points, position }: Json): FlatGeometry | null {
    const { project, settings } = this.#options;
    let geometry = flatten(given);
    if (!geometry && (points ?? position) != null) {
      const { coords, hasHeights } = parsePositions(points ?? [position], false);
      geometry = { type: points ? 'LineString' : 'Point', coords, hasZ: hasHeights };
    }
    if (!geometry) return null;
    if (settings.swapXy) swapAxes(geometry);
    setHeights(geometry, NaN, settings.metresPerZ);
    for (const shape of shapesOf(geometry)) {
      if (project) project((shape.coords = new Float64Array(shape.coords)));
      const { coords } = shape;
      for (let at = 0; at < coords.length; at += 3) checkPosition(coords[at], coords[at + 1], coords[at + 2]);
    }
    return geometry;
  }

  /** Assigns a message's fields, all or none, to the graphic with its id, or to a new one. */
  #assign(message: Json, fields: GraphicInit, mayAdd: boolean): Graphic {
    let graphic = message.id == null ? undefined : this.#collection.get(parseId(message.id));
    for (const name of PASSED_FIELDS) if (name in message) Object.assign(fields, { [name]: message[name] });
    if ('symbol' in message) fields.symbol = message.symbol === null ? null : vetSymbol(message.symbol, this.#options);
    if (message.properties != null)
      fields.properties = { ...graphic?.rawProperties, ...parseProperties(message.properties) };
    if (graphic) {
      if (fields.end === graphic.end && fields.end === Infinity && !fields.geometry) delete fields.end;
      if (Object.keys(fields).length) graphic.assign(fields);
    } else if (mayAdd) graphic = this.#collection.add(new Graphic({ id: message.id as string, ...fields }));
    else throw new SceneError('not-found', 'it has no position, and no graphic has its id');
    const track = fields.geometry ? undefined : this.#entries.get(graphic)?.track;
    this.#entries.delete(graphic);
    this.#entries.set(graphic, { heard: this.#now, track });
    return graphic;
  }

  #update(given: Json): Graphic {
    const { settings, warn } = this.#options;
    const context = { settings: { ...settings, smallAreMs: true }, writtenDates, warn };
    const message = recordToInit(given, `message ${this.#count}`, context) as Json;
    const geometry = this.#geometry(message);
    if (!geometry) return this.#assign(message, {}, false);
    const properties = objectOf(message.properties);
    const key = settings.trackField && geometry.type === 'Point' ? properties[settings.trackField] : undefined;
    if (key != null) {
      const time =
        message.time ??
        (settings.timeField ? properties[settings.timeField] : (properties.timestamp ?? properties.time));
      return this.#extend({ ...message, id: key, time }, geometry);
    }
    const isArea = shapesOf(geometry).some(({ type }) => type.endsWith('Polygon'));
    return this.#assign(
      message,
      { geometry: toShape(geometry), times: null, ...(isArea && { curve: 'linear' }) },
      true,
    );
  }

  #extend({ time, times: list, ...message }: Json, geometry = this.#geometry(message)): Graphic {
    parseId(message.id);
    const { coords = [], hasZ } = (geometry ?? {}) as Partial<FlatShape>;
    const stamps = list == null ? [time ?? this.#now] : listOf(list);
    const times = stamps.map((stamp) => parseFeedTime(stamp, this.#options.settings));
    if (!coords.length || coords.length !== times.length * 3) {
      throw new SceneError('invalid-data', `it has ${coords.length / 3} positions and ${times.length} times`);
    }
    // The clock is always a little past the latest position, and a live track must not vanish for that.
    const graphic = this.#assign(message, { end: Infinity }, true);
    const entry = this.#entries.get(graphic)!;
    const track = (entry.track ??= new LiveTrack(graphic));
    times.forEach((stamp, i) => track.add(coords[i * 3], coords[i * 3 + 1], hasZ ? coords[i * 3 + 2] : NaN, stamp));
    this.#extended.add(graphic);
    return graphic;
  }

  #remove(graphic: Graphic | undefined): void {
    if (!graphic) return;
    this.#entries.delete(graphic);
    this.#collection.remove(graphic);
  }
}
