/** The attributes of a graphic or a satellite. */
export type Properties = Record<string, unknown>;

/** Reads a field: the own property of exactly that name, else one in any letter case. */
export function fieldReader(name: string): (properties: Readonly<Properties>) => unknown {
  const lower = name.toLowerCase();
  // Records of one layer nearly always spell a field alike.
  let spelling = name;
  return (properties) => {
    if (Object.hasOwn(properties, name)) return properties[name];
    if (Object.hasOwn(properties, spelling)) return properties[spelling];
    const found = Object.keys(properties).find((key) => key.length === name.length && key.toLowerCase() === lower);
    if (found === undefined) return undefined;
    spelling = found;
    return properties[found];
  };
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The number that a number or a numeric string stands for. NaN for anything else, the empty string included. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  return typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : NaN;
}
