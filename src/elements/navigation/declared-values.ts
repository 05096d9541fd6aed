import type { Codec } from '../base/attribute.js';

/** A checked value, and whether it is a command, which takes effect even if it repeats the last. */
interface Declared {
  value: unknown;
  command: boolean;
}

/** The codec of a live value. Its setter passes what it is given to `DeclaredValues.take`. */
export function live(codec: Codec<unknown>): Codec<Declared> {
  return (given) => {
    const value = codec(given);
    // A number or an instance comes through its codec as it is. Text and plain data do not.
    return { value, command: value === given };
  };
}

/**
 * What a page last said about values that the user also changes. A framework says it all again in each render, with
 * new arrays and objects, and that must not pull the camera back. A script that assigns 0 twice does mean it twice.
 */
export class DeclaredValues {
  readonly #last = new Map<string, string>();

  /** Calls `apply` with the value, or with undefined for the default, unless that is only a repetition. */
  take<T>(name: string, given: unknown, apply: (value: T | undefined) => void): void {
    const { value, command } = (given ?? {}) as Partial<Declared>;
    const text = JSON.stringify(value ?? null);
    if (!command && text === (this.#last.get(name) ?? 'null')) return;
    this.#last.set(name, text);
    apply(value as T | undefined);
  }
}
