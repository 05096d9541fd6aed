import { suggestName } from '../core/nearest-name.js';
import { SceneError, invalid, quote, within } from '../core/scene-error.js';

/** Checks one member of a JSON-like object and gives the value to keep. */
export type MemberParser = (value: unknown) => unknown;

const MAX_WARNINGS = 20;
const warningsOf = /* @__PURE__ */ new WeakMap<object, string[]>();
/** Until this is true, there is no need to search a layer's symbols. */
export let hasMetUnknownMembers = false;

/** Warnings of the unknown members in a parsed symbol or renderer, at any depth. */
export const unknownMembers = (parsed: unknown): string[] => warningsOf.get(parsed as object) ?? [];

/**
 * A frozen copy in which known members are checked, or dropped if null, and unknown ones are kept.
 * With a `kind`, such as "marker symbol", `unknownMembers` tells of those.
 */
export function parseMembers(
  object: Record<string, unknown>,
  parsers: Record<string, MemberParser>,
  required: readonly string[] = [],
  kind?: string,
): Readonly<Record<string, unknown>> {
  const copy = { ...object };
  const warnings: string[] = [];
  for (const name of required) {
    if (copy[name] == null) throw new SceneError('invalid-value', `"${name}" is missing`);
  }
  for (const name of Object.keys(copy)) {
    if (!Object.hasOwn(parsers, name)) {
      if (!kind || name === 'type' || copy[name] == null || warnings.length >= MAX_WARNINGS) continue;
      warnings.push(`${kind}: the member ${quote(name)} is unknown${suggestName(name, Object.keys(parsers))}`);
      hasMetUnknownMembers = true;
    } else if (copy[name] == null) {
      delete copy[name];
    } else {
      copy[name] = within(name, () => parsers[name](copy[name]));
      if (hasMetUnknownMembers) warnings.push(...[copy[name]].flat().flatMap(unknownMembers).slice(0, MAX_WARNINGS));
    }
  }
  if (warnings.length) warningsOf.set(copy, warnings);
  return Object.freeze(copy);
}

export function listOf<T>(parse: (item: unknown) => T): (value: unknown) => readonly T[] {
  return (value) => {
    if (!Array.isArray(value)) throw invalid(value, 'a list');
    return Object.freeze(Array.from(value, (item, i) => within(`item ${i + 1}`, () => parse(item))));
  };
}

/** One of `names`, in any letter case. */
export function oneOf<T extends string>(...names: readonly T[]): (value: unknown) => T {
  return (value) => {
    const lower = typeof value === 'string' && value.trim().toLowerCase();
    const name = names.find((candidate) => candidate.toLowerCase() === lower);
    if (name === undefined) throw invalid(value, `one of ${names.join(', ')}`);
    return name;
  };
}

export function parseText(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') throw invalid(value, 'text');
  return String(value);
}

/** `written` is what an error shows. */
export function atLeastZero(number: number, written: unknown = number): number {
  if (number < 0) throw invalid(written, 'zero or more');
  return number;
}
