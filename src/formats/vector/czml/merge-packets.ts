import { isObject, listOf, objectOf, type Json } from '../../../core/json-value.js';

/** Packets with one id describe one thing: later members win, and samples of a position add up. */
export function mergePackets(items: unknown[]): Map<string, Json> {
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
