import type { ColorStop } from './color-stops.js';

/** Writes a value's premultiplied colour to four bytes of `out`. */
export type Ramp = (value: number, out: Uint8ClampedArray, at: number) => void;

const GREYS: ColorStop[] = [{ color: [0, 0, 0, 1] }, { color: [1, 1, 1, 1] }];

/** Stops with no values are spread evenly over `range`. Values beyond the ends take the end colours. */
export function createRamp(colors: ColorStop[] | null | undefined, [low, high]: readonly [number, number]): Ramp {
  const stops = (colors ?? GREYS).map(({ color: [red, green, blue, alpha], value }, i, all) => ({
    value: value ?? low + ((high - low) * i) / (all.length - 1),
    bytes: [red * alpha, green * alpha, blue * alpha, alpha].map((part) => part * 255),
  }));
  if (stops[0].value > stops[stops.length - 1].value) stops.reverse();
  return (value, out, at) => {
    let next = 1;
    while (next < stops.length - 1 && value >= stops[next].value) next++;
    const from = stops[next - 1];
    const to = stops[next];
    const part = value >= to.value ? 1 : value <= from.value ? 0 : (value - from.value) / (to.value - from.value);
    for (let i = 0; i < 4; i++) out[at + i] = from.bytes[i] + (to.bytes[i] - from.bytes[i]) * part;
  };
}
