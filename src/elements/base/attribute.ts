import type { PropertyValues } from 'lit';
import type { GlobeElement } from './globe-element.js';

/** Checks a property's value, or its attribute's text, and gives what is kept. Throws if it is bad. */
export type Codec<T> = (value: unknown) => T;

/** Keeps properties whose values also change by other means, such as those of a clock. */
export interface Store {
  get(element: GlobeElement, name: string): unknown;
  set(element: GlobeElement, name: string, value: unknown): void;
  /** Whether `set` does all that a change needs. */
  needsNoUpdate?: boolean;
}

type Decorator = (prototype: GlobeElement, name: string, accessor?: PropertyDescriptor) => void;

export function attributeName(property: string): string {
  // HTML spells these two without a hyphen.
  if (property === 'crossOrigin' || property === 'referrerPolicy') return property.toLowerCase();
  return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export const anyChanged = (changed: PropertyValues, names: readonly string[]): boolean =>
  names.some((name) => changed.has(name));

const liveCodecs = new WeakSet<Codec<unknown>>();

/**
 * The codec of a value that the user also changes. A framework says it again in each render, with new arrays and
 * objects, and that must not pull the camera back. A script that assigns 0 twice does mean it twice.
 */
export function live<T>(codec: Codec<T>): Codec<T> {
  const marked: Codec<T> = (value) => codec(value);
  liveCodecs.add(marked);
  return marked;
}

/** Whether a live value only repeats what the page last said, which `values` remembers. */
function isRepeated({ values }: GlobeElement, name: string, given: unknown, parsed: unknown): boolean {
  const last = values[name];
  values[name] = JSON.stringify(parsed);
  // A number or an instance comes through its codec as it is. Text and plain data do not.
  return values[name] === last && (given == null || parsed !== given);
}

function declare<T>(codec: Codec<T>, fallback: T | undefined, hasAttribute: boolean, store?: Store): Decorator {
  return (prototype, name, accessor) => {
    const label = hasAttribute ? attributeName(name) : name;
    const Element = prototype.constructor as typeof GlobeElement;
    Element.createProperty(name, { attribute: hasAttribute && label, noAccessor: true });

    function get(this: GlobeElement): unknown {
      return store ? store.get(this, name) : (this.values[name] ?? fallback ?? null);
    }
    function set(this: GlobeElement, value: unknown): void {
      const old = accessor || store ? undefined : get.call(this);
      try {
        const parsed = value == null ? undefined : codec(value);
        this.clearError(label);
        if (liveCodecs.has(codec) && isRepeated(this, name, value, parsed)) return this.requestUpdate(name, old);
        if (accessor) accessor.set!.call(this, parsed ?? fallback ?? null);
        else if (store) store.set(this, name, parsed ?? fallback ?? null);
        else this.values[name] = parsed;
      } catch (error) {
        return this.report(error, label);
      }
      if (!store?.needsNoUpdate) this.requestUpdate(name, old);
    }
    // TypeScript defines an accessor from the descriptor that it passed in.
    const descriptor = { get: accessor?.get ?? get, set, configurable: true, enumerable: true };
    if (!accessor) return void Object.defineProperty(prototype, name, descriptor);
    return descriptor as unknown as void;
  };
}

/**
 * Declares a property and its kebab-case attribute. The setter takes either's form; null or undefined restores
 * `fallback`, or null; a bad value is reported and changes nothing. On a field (`width!: number`), the value is
 * kept here, or in `store`. On a getter and setter, the setter is given the checked value.
 */
export function attribute<T>(codec: Codec<T>, fallback?: T, store?: Store): Decorator {
  return declare(codec, fallback, true, store);
}

/** The same, with no attribute. */
export function property<T>(codec: Codec<T>, fallback?: T): Decorator {
  return declare(codec, fallback, false);
}
