import { isObject, listOf, objectOf, type Json } from '../../../core/json-value.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import { parseIsoTime } from '../../../core/time/parse-time.js';
import type { ReadContext } from '../read-context.js';

export type Interval = [start: number, end: number];

const MAX_REFERENCE_HOPS = 16;
const VALUE_FORMS = [
  'number',
  'boolean',
  'string',
  'uri',
  'rgba',
  'rgbaf',
  'cartesian2',
  'font',
  'value',
  'array',
  'object',
  'arcType',
  'heightReference',
  'horizontalOrigin',
  'verticalOrigin',
  'labelStyle',
  'wsenDegrees',
  'wsen',
];
const FORM_SIZES: Readonly<Record<string, number>> = {
  number: 1,
  rgba: 4,
  rgbaf: 4,
  cartesian2: 2,
  wsen: 4,
  wsenDegrees: 4,
};

export function czmlTime(text: unknown): number {
  const time = parseIsoTime(String(text));
  if (Number.isNaN(time)) throw new SceneError('invalid-data', `${quote(text)} is not an ISO 8601 time`);
  return time;
}

/** An interval such as `2012-03-15T10Z/2012-03-16T10Z`. The years 0 and 9999 stand for no end. */
export function czmlInterval(text: unknown): Interval {
  const [start, end] = String(text).split('/');
  return [start.startsWith('0000') ? -Infinity : czmlTime(start), end?.startsWith('9999') ? Infinity : czmlTime(end)];
}

export function intersect(a: Interval[], b: Interval[]): Interval[] {
  const both: Interval[] = [];
  const [first, second] = [a, b].map((list) => [...list].sort((x, y) => (x[0] < y[0] ? -1 : 1)));
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const [start, end] = [Math.max(first[i][0], second[j][0]), Math.min(first[i][1], second[j][1])];
    const last = both.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start <= end) both.push([start, end]);
    if (first[i][1] < second[j][1]) i++;
    else j++;
  }
  return both;
}

/** Reads the properties of packets, which may be plain, wrapped, sampled, split by intervals or references. */
export class CzmlValues {
  constructor(
    readonly packets: ReadonlyMap<string, Json>,
    readonly context: ReadContext,
  ) {}

  /** The property that `id#path.to.property` names. `owner` is the packet that an empty id means. */
  target(reference: unknown, owner: Json): { value: unknown; owner: Json } {
    const [, id = '', path = ''] = /^((?:[^\\#]|\\.)*)#(.*)$/.exec(String(reference).slice(0, 2000)) ?? [];
    const packet = id ? this.packets.get(id.replace(/\\(.)/g, '$1')) : owner;
    const value = path.split('.').reduce<unknown>((holder, key) => objectOf(holder)[key], packet);
    if (!packet || value === undefined)
      throw new SceneError('not-found', `the reference ${quote(reference)} leads nowhere`);
    return { value, owner: packet };
  }

  /** A property with its references followed. */
  resolve(value: unknown, owner: Json): unknown {
    for (let hops = 0; isObject(value) && 'reference' in value; hops++) {
      if (hops > MAX_REFERENCE_HOPS)
        throw new SceneError('invalid-data', `the reference ${quote(value.reference)} goes in a circle`);
      ({ value, owner } = this.target(value.reference, owner));
    }
    return value;
  }

  /** A property's value and the name of its form. One that changes over time gives its first, with a warning. */
  first(property: unknown, owner: Json, name: string): { value: unknown; form?: string } {
    const parts = listOf(this.resolve(property, owner));
    const part = this.resolve(parts[0], owner);
    const form = isObject(part) ? VALUE_FORMS.find((key) => key in part) : undefined;
    let value = form ? objectOf(part)[form] : part;
    const size = FORM_SIZES[form ?? ''];
    const isSampled = Array.isArray(value) && value.length > size;
    if (isSampled) value = (value as unknown[]).slice(1, size + 1);
    if (size === 1 && Array.isArray(value)) value = value[0];
    if (isSampled || parts.length > 1) this.context.warn(`${name} changes over time; only its first value is used`);
    return { value, form };
  }

  /** The periods in which a `show` property is true. */
  shown(show: unknown, owner: Json): Interval[] {
    return listOf(this.resolve(show, owner) ?? true).flatMap((part): Interval[] => {
      const { interval, boolean = part } = objectOf(part);
      return boolean === false ? [] : [interval ? czmlInterval(interval) : [-Infinity, Infinity]];
    });
  }
}

/** One of a packet's graphics, such as its `billboard`, with a getter for each kind of member. */
export class CzmlPart {
  readonly members: Json;

  constructor(
    readonly name: string,
    given: unknown,
    readonly owner: Json,
    readonly values: CzmlValues,
  ) {
    this.members = objectOf(listOf(given)[0]);
    if (listOf(given).length > 1) values.context.warn(`${name} changes over time; only its first value is used`);
  }

  part(key: string): CzmlPart | undefined {
    return this.members[key] == null
      ? undefined
      : new CzmlPart(`${this.name}.${key}`, this.members[key], this.owner, this.values);
  }

  get(key: string): { value: unknown; form?: string } {
    return this.values.first(this.members[key], this.owner, `${this.name}.${key}`);
  }

  number(key: string): number | undefined {
    const { value } = this.get(key);
    return typeof value === 'number' ? value : undefined;
  }

  /** A number that cannot be negative. */
  size(key: string): number | undefined {
    const number = this.number(key);
    return number && Math.abs(number);
  }

  text(key: string): string | undefined {
    const { value } = this.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  color(key: string): string | undefined {
    const { value, form } = this.get(key);
    if (!Array.isArray(value) || value.length !== 4) return;
    const bytes = value.map((channel) =>
      Math.max(0, Math.min(255, Math.round(Number(channel) * (form === 'rgbaf' ? 255 : 1)) || 0)),
    );
    return `#${bytes
      .slice(0, bytes[3] === 255 ? 3 : 4)
      .map((byte) => byte.toString(16).padStart(2, '0'))
      .join('')}`;
  }
}
