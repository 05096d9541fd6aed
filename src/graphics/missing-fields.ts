import { suggestName } from '../core/nearest-name.js';
import { quote } from '../core/scene-error.js';
import type { Properties } from './fields.js';

/** The fields that each attribute reads, by the attribute's name. */
export type FieldUses = Record<string, readonly string[]>;

/** A warning for each field that is used and that no record has, in any letter case. With no records there are none. */
export function missingFields(uses: FieldUses, records: Iterable<Readonly<Properties>>): string[] {
  const missing = new Set(Object.values(uses).flatMap((fields) => fields.map((field) => field.toLowerCase())));
  const seen = new Set<string>();
  let isEmpty = true;
  for (const record of records) {
    // Unless something is wrong, the first record nearly always settles it.
    if (!missing.size) break;
    isEmpty = false;
    for (const name of Object.keys(record)) {
      if (!seen.has(name)) missing.delete(name.toLowerCase());
      seen.add(name);
    }
  }
  if (isEmpty) return [];
  return Object.entries(uses).flatMap(([attribute, fields]) =>
    fields
      .filter((field) => missing.has(field.toLowerCase()))
      .map((field) => `${attribute}: no record has the field ${quote(field)}${suggestName(field, seen)}`),
  );
}
