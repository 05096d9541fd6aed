import type { Steps } from '../../../core/slices.js';
import type { ColorScale } from '../../../graphics/symbols/color-by.js';
import type { Properties } from '../../../graphics/fields.js';
import type { GraphicSymbol } from '../../../graphics/symbols/parse-symbol.js';
import type { ElementTable } from '../../../orbits/element-table.js';
import { satelliteProperties } from '../../../orbits/satellite-properties.js';
import type { Rgba } from '../../color.js';

/** A layer's attributes that read properties, compiled. */
export interface SatelliteRules {
  where?: (properties: Readonly<Properties>) => boolean;
  renderer?: (properties: Readonly<Properties>) => GraphicSymbol | undefined;
  colorBy?: {
    /** Just the field that the scale reads, so that whole records need not be kept. */
    pick(properties: Readonly<Properties>): Properties;
    scale(records: Properties[]): ColorScale;
  };
}

/** A layer's plain attributes. What a symbol states wins over these. */
export interface SatelliteStyle {
  color?: string;
  size?: number;
  opacity?: number;
  symbol?: GraphicSymbol;
  selectionColor?: Rgba;
}

/** What some satellites have in common. Whatever is absent comes from the layer's style. */
export interface Look {
  symbol?: GraphicSymbol;
  color?: string;
}

/** In place of a look: left out by `where`, and given no symbol by the renderer. */
export const EXCLUDED = -1;
export const NO_SYMBOL = -2;

/** The rules, applied to a catalogue. */
export class Looks {
  /** The first is the plain look. */
  readonly list: Look[] = [];
  /** For each satellite, the number of its look. Absent if there are no rules. */
  chosen?: Int32Array;
  scale?: ColorScale;
  readonly #numbers = new Map<GraphicSymbol | undefined, Map<string | undefined, number>>();

  constructor() {
    this.numberOf(undefined, undefined);
  }

  /** A look's place in the list, to which it is added if new. */
  numberOf(symbol: GraphicSymbol | undefined, color: string | undefined): number {
    let byColor = this.#numbers.get(symbol);
    if (!byColor) this.#numbers.set(symbol, (byColor = new Map()));
    if (!byColor.has(color)) byColor.set(color, this.list.push({ symbol, color }) - 1);
    return byColor.get(color)!;
  }
}

export function* applyRules(table: ElementTable, { where, renderer, colorBy }: SatelliteRules): Steps<Looks> {
  const looks = new Looks();
  if (!where && !renderer && !colorBy) return looks;
  const chosen = (looks.chosen = new Int32Array(table.count));
  const records: Properties[] = [];
  for (let index = 0; index < table.count; index++) {
    const properties = satelliteProperties(table, index);
    const symbol = renderer?.(properties);
    chosen[index] =
      where?.(properties) === false ? EXCLUDED : renderer && !symbol ? NO_SYMBOL : looks.numberOf(symbol, undefined);
    if (colorBy) records.push(colorBy.pick(properties));
    if (index % 64 === 0) yield;
  }
  const scale = (looks.scale = colorBy?.scale(records));
  for (let index = 0; scale && scale.kind !== 'none' && index < table.count; index++) {
    if (chosen[index] >= 0)
      chosen[index] = looks.numberOf(looks.list[chosen[index]].symbol, scale.colorOf(records[index]));
    if (index % 256 === 0) yield;
  }
  return looks;
}
