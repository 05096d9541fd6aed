import { RAD } from '../../../core/angles.js';
import { geodeticToEcef, type Vec3 } from '../../../core/ellipsoid.js';
import { isObject, listOf, objectOf, type Json } from '../../../core/json-value.js';
import { quote } from '../../../core/scene-error.js';
import type { Properties } from '../../../graphics/fields.js';
import { defined } from '../defined.js';
import type { ReadContext } from '../read-context.js';
import { badGeometry, packed, type FlatGeometry } from '../records/flat-geometry.js';
import type { VertexSource, GraphicRecord } from '../records/records.js';
import { flatten } from '../records/shape-bridge.js';
import { positionList, readSampledPosition, type SampledPosition } from './czml-positions.js';
import { RIDERS, fillSymbol, lineSymbol } from './czml-symbols.js';
import { CzmlPart, CzmlValues, czmlInterval, intersect, type Interval } from './czml-values.js';

/** Packets with one id describe one thing: later members win, and samples of a position add up. */
function mergePackets(items: unknown[]): Map<string, Json> {
  const packets = new Map<string, Json>();
  items.filter(isObject).forEach((item, index) => {
    const id = String(item.id ?? `packet ${index + 1}`);
    if (item.delete === true) {
      packets.delete(id);
      return;
    }
    const merged = packets.get(id) ?? (Object.create(null) as Json);
    for (const [key, value] of Object.entries(item)) {
      const before = merged[key];
      const isSampled =
        key === 'position' && before && Object.values(objectOf(value)).some((numbers) => listOf(numbers).length > 3);
      if (isSampled && Array.isArray(before)) before.push(value);
      else if (isSampled) merged[key] = [before, value];
      else merged[key] = key !== 'position' && isObject(before) && isObject(value) ? { ...before, ...value } : value;
    }
    packets.set(id, merged);
  });
  return packets;
}

const ALWAYS: Interval[] = [[-Infinity, Infinity]];
/** Interpolation adds vertices until a file has about this many. */
const VERTEX_BUDGET = 2_000_000;
const SHAPES = ['polyline', 'polygon', 'rectangle'];
const KNOWN = [
  'id',
  'name',
  'parent',
  'description',
  'availability',
  'position',
  'properties',
  'viewFrom',
  'delete',
  'version',
  'clock',
];
const CURVES = { NONE: 'straight', RHUMB: 'rhumb', GEODESIC: 'geodesic' } as const;

type Piece = Omit<GraphicRecord, 'properties'> & { shown: Interval[] };

class CzmlReader {
  readonly #values: CzmlValues;
  readonly #context: ReadContext;
  readonly #samples = new Map<unknown, SampledPosition>();
  readonly #anchors = new Map<SampledPosition, VertexSource>();
  readonly #room: number;

  constructor(packets: Map<string, Json>, context: ReadContext) {
    this.#values = new CzmlValues(packets, context);
    this.#context = context;
    const holders = [...packets.values()].flatMap(({ position }) => listOf(position));
    const numbers = holders
      .flatMap((holder) => Object.values(objectOf(holder)))
      .reduce<number>((sum, value) => sum + listOf(value).length, 4);
    this.#room = VERTEX_BUDGET / (numbers / 4);
  }

  add(id: string, packet: Json): void {
    const context = this.#context;
    for (const key of Object.keys(packet)) {
      if (key === 'orientation') context.warn('orientation is not used: a model faces the way it moves');
      else if (!KNOWN.includes(key) && !SHAPES.includes(key) && !Object.hasOwn(RIDERS, key)) {
        context.warn(`the ${quote(key)} of packet ${quote(id)} is not drawn`, 'graphics are not drawn');
      }
    }
    const part = (name: string): CzmlPart => new CzmlPart(name, packet[name], packet, this.#values);
    const riders = Object.keys(RIDERS)
      .filter((name) => packet[name])
      .map(part);
    const pieces = [
      ...this.#riding(riders, packet),
      ...SHAPES.filter((name) => packet[name]).map((name) => this.#shape(part(name))),
    ];
    const available = packet.availability ? listOf(packet.availability).map(czmlInterval) : ALWAYS;
    const properties = this.#properties(packet);
    pieces.forEach(({ shown, ...piece }, index) => {
      const record: GraphicRecord = defined({ id: index ? `${id}:${index + 1}` : id, ...piece, properties });
      const periods = intersect(available, shown);
      const [start, end] = [periods[0]?.[0], periods.at(-1)?.[1] ?? NaN];
      if (!periods.length) record.visible = false;
      if (Number.isFinite(start)) record.start = start;
      if (Number.isFinite(end)) record.end = end;
      if (periods.length > 1) record.intervals = periods;
      context.add(record);
    });
  }

  #properties(packet: Json): Properties {
    const values = {
      name: packet.name,
      description: packet.description,
      parent: packet.parent,
      ...objectOf(packet.properties),
    };
    const plain = (value: unknown, key: string): unknown =>
      Array.isArray(value) && !isObject(value[0]) ? value : this.#values.first(value, packet, key).value;
    return defined(Object.fromEntries(Object.entries(values).map(([key, value]) => [key, plain(value, key)])));
  }

  #sampled(position: unknown, owner: Json): SampledPosition {
    const resolved = this.#values.resolve(position, owner);
    const span = listOf(owner.availability)[0] ?? objectOf(this.#values.packets.get('document')?.clock).interval;
    if (!this.#samples.has(resolved)) this.#samples.set(resolved, readSampledPosition(resolved, span, this.#room));
    return this.#samples.get(resolved)!;
  }

  /** One graphic for all the parts that show at the same times, which is nearly always all of them. */
  #riding(parts: CzmlPart[], packet: Json): Piece[] {
    if (!parts.length) return [];
    if (!packet.position) throw badGeometry(`it has a ${parts[0].name} but no position`);
    const { coords, times, partStarts } = this.#sampled(packet.position, packet);
    const holds = listOf(packet.position).map((holder) => [
      objectOf(holder).backwardExtrapolationType,
      objectOf(holder).forwardExtrapolationType,
    ]);
    const [before, after] = [holds[0][0], holds[holds.length - 1][1]].map(
      (type) => type === 'HOLD' || type === 'EXTRAPOLATE',
    );
    const known: Interval[] = times
      ? [[before ? -Infinity : times[0], after ? Infinity : times[times.length - 1]]]
      : ALWAYS;
    const available = packet.availability ? intersect(listOf(packet.availability).map(czmlInterval), known) : known;
    const groups = new Map<string, { parts: CzmlPart[]; shown: Interval[] }>();
    for (const part of parts.filter(({ name }) => times || name !== 'path')) {
      const shown = intersect(this.#values.shown(part.members.show, packet), available);
      const key = shown.flat().map(Math.round).join();
      groups.set(key, { parts: [...(groups.get(key)?.parts ?? []), part], shown });
    }
    const visible = [...groups.values()].filter(({ shown }) => shown.length);
    return (visible.length ? visible : [...groups.values()]).map(({ parts: group, shown }): Piece => {
      const symbols = group.map((part) => RIDERS[part.name](part));
      const reference = group.map((part) => part.text('heightReference')).find(Boolean) ?? '';
      const hasZ = !reference.startsWith('CLAMP');
      const type = coords.length === 3 ? 'Point' : partStarts.length > 1 ? 'MultiLineString' : 'LineString';
      const copy = packed(coords.map((value, at) => (hasZ || at % 3 < 2 ? value : 0)));
      const isTrack = times && times.length > 1;
      return {
        geometry: defined({ type, coords: copy, hasZ, partStarts: partStarts.length > 1 ? partStarts : undefined }),
        symbol: symbols.length > 1 ? { type: 'composite', symbols } : symbols[0],
        surfacePlacement: reference.startsWith('RELATIVE') ? 'relative' : undefined,
        ...(isTrack && {
          times: new Float64Array(times),
          curve: hasZ ? 'straight' : undefined,
          trail: this.#trail(group),
        }),
        ...(isTrack && before && { start: -Infinity }),
        ...(isTrack && after && { end: Infinity }),
        shown,
      };
    });
  }

  #trail(parts: CzmlPart[]): GraphicRecord['trail'] {
    const path = parts.find(({ name }) => name === 'path');
    if (!path) return 0;
    if (listOf(path.owner.position).some((holder) => objectOf(holder).referenceFrame === 'INERTIAL')) {
      this.#context.warn('the path of an inertial position is drawn over the turning Earth, not as an orbit');
    }
    const [lead, trail] = [path.members.leadTime, path.members.trailTime].map((property) => {
      const values = listOf(this.#values.resolve(property, path.owner)).flatMap((part) => {
        const numbers = listOf(objectOf(part).number ?? part);
        return numbers.length > 1 ? numbers.filter((_, at) => at % 2) : numbers;
      });
      return values.length ? values.reduce<number>((most, value) => Math.max(most, Number(value) || 0), 0) : undefined;
    });
    if (trail === undefined) return lead === 0 ? 'all' : undefined;
    if (lead !== 0)
      this.#context.warn('a path is drawn behind its object, for its longest trailTime; leadTime is not drawn');
    return trail * 1000;
  }

  /** A list of positions. Where it refers to moving ones, they come back as `anchors`. */
  #vertices(part: CzmlPart): { positions: Vec3[]; anchors?: VertexSource[] } {
    const { members } = part.part('positions') ?? {};
    const holder = objectOf(this.#values.resolve(members, part.owner));
    if (!holder.references) return { positions: positionList(holder) };
    const samples = listOf(holder.references).map((reference) => {
      const { value, owner } = this.#values.target(reference, part.owner);
      return this.#sampled(value, owner);
    });
    const positions = samples.map(({ coords }) => coords.slice(0, 3) as Vec3);
    return samples.some(({ times }) => times)
      ? { positions, anchors: samples.map((sampled) => this.#anchor(sampled)) }
      : { positions };
  }

  #anchor(sampled: SampledPosition): VertexSource {
    const { coords, times } = sampled;
    if (!this.#anchors.has(sampled)) {
      const ecef = new Float64Array(coords.length);
      for (let at = 0; at < coords.length; at += 3)
        geodeticToEcef(coords[at], coords[at + 1], coords[at + 2], ecef, at);
      this.#anchors.set(sampled, { ecef, times: times && new Float64Array(times) });
    }
    return this.#anchors.get(sampled)!;
  }

  #rings(part: CzmlPart): Vec3[][] {
    if (part.name === 'rectangle') {
      const { value, form } = part.get('coordinates');
      const [west, south, edge, north] = listOf(value).map((side) => Number(side) / (form === 'wsen' ? RAD : 1));
      const east = edge < west ? edge + 360 : edge;
      // The middle vertices keep a wide one from being read as going the other way round.
      const xs = east - west > 180 ? [west, (2 * west + east) / 3, (west + 2 * east) / 3, east] : [west, east];
      return [[...xs.map((x): Vec3 => [x, south, 0]), ...xs.map((x): Vec3 => [x, north, 0]).reverse()]];
    }
    const { positions, anchors } = this.#vertices(part);
    if (anchors) this.#context.warn('a polygon that refers to moving positions is drawn at their first');
    const holes = Object.entries(part.part('holes')?.members ?? {}).filter(([form]) => form.startsWith('cart'));
    return [
      positions,
      ...holes.flatMap(([form, lists]) => listOf(lists).map((list) => positionList({ [form]: list }))),
    ];
  }

  #shape(part: CzmlPart): Piece {
    const shown = this.#values.shown(part.members.show, part.owner);
    const curve =
      part.name === 'rectangle'
        ? 'linear'
        : (new Map(Object.entries(CURVES)).get(part.text('arcType') ?? '') ?? 'geodesic');
    const shape = (type: string, coordinates: unknown): FlatGeometry => {
      const geometry = flatten({ type, coordinates });
      if (!geometry) throw badGeometry(`its ${part.name} has no positions`);
      return geometry;
    };
    if (part.name === 'polyline') {
      const { positions, anchors } = this.#vertices(part);
      const clamped = part.get('clampToGround').value;
      return {
        geometry: shape('LineString', clamped ? positions.map(([x, y]) => [x, y]) : positions),
        symbol: lineSymbol(part),
        curve,
        anchors,
        shown,
      };
    }
    const [base, top] = [part.number('height'), part.number('extrudedHeight')];
    if (base && top !== undefined)
      this.#context.warn('an extruded shape reaches the ground, whatever its lower height');
    const height = top === undefined ? base : Math.max(top, base ?? 0);
    const ownHeights = part.get('perPositionHeight').value && !top;
    const rings = this.#rings(part).map((ring) =>
      ring.map(([x, y, z]) => (ownHeights ? [x, y, z] : height ? [x, y, height] : [x, y])),
    );
    return {
      geometry: shape('Polygon', rings),
      symbol: fillSymbol(part),
      curve,
      extruded: top !== undefined || undefined,
      shown,
    };
  }
}

/** Reads a CZML document. */
export async function readCzml(items: unknown[], context: ReadContext): Promise<void> {
  const packets = mergePackets(items);
  const reader = new CzmlReader(packets, context);
  await context.begin(null);
  await context.each(
    [...packets],
    ([id]) => `packet ${quote(id)}`,
    ([id, packet]) => reader.add(id, packet),
    [0.3, 1],
  );
}
