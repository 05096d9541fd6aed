import { parseJson, parseObject } from '../../core/json-value.js';
import { SceneError, within } from '../../core/scene-error.js';
import { parseFont } from '../symbols/css-font.js';
import { numberOf } from '../fields.js';
import { listOf, parseMembers, parseText } from '../members.js';
import { toEsriColor } from './esri-color.js';
import {
  checkLabelJSON,
  esriPlacement,
  parseDeconfliction,
  parseOverlap,
  parsePlacement,
  parseSize,
  type LabelDeconfliction,
  type LabelDefinitionJSON,
  type LabelOverlap,
} from './label-json.js';

export type { EsriColor, EsriTextSymbol, LabelDeconfliction, LabelDefinitionJSON, LabelOverlap } from './label-json.js';

/** The attributes of `<label-definition>`, in camelCase. */
export interface LabelDefinitionInit {
  expression?: string | null;
  where?: string | null;
  placement?: string | null;
  /** Lower wins. Text is an expression, worked out for each graphic. */
  priority?: number | string | null;
  minScale?: number | string | null;
  maxScale?: number | string | null;
  overlap?: LabelOverlap | null;
  deconfliction?: LabelDeconfliction | null;
  /** A CSS `font`. */
  font?: string | null;
  color?: string | null;
  haloColor?: string | null;
  /** Pixels. */
  haloWidth?: number | string | null;
}

const POINTS_PER_PIXEL = 0.75;

const copy = <T>(json: T): T => JSON.parse(JSON.stringify(json)) as T;

function initToJSON(init: Record<string, unknown>): LabelDefinitionJSON {
  const given = parseMembers(init, {
    expression: parseText,
    where: parseText,
    placement: (value) => esriPlacement(parsePlacement(value)),
    priority: (value) => (Number.isNaN(numberOf(value)) ? parseText(value) : numberOf(value)),
    minScale: parseSize,
    maxScale: parseSize,
    overlap: parseOverlap,
    deconfliction: parseDeconfliction,
    font: parseFont,
    color: toEsriColor,
    haloColor: toEsriColor,
    haloWidth: parseSize,
  });
  const font = (given.font ?? {}) as ReturnType<typeof parseFont>;
  return {
    labelExpressionInfo: { expression: given.expression ?? '' },
    where: given.where,
    labelPlacement: given.placement,
    ...(typeof given.priority === 'string' ? { priorityExpression: given.priority } : { priority: given.priority }),
    minScale: given.minScale,
    maxScale: given.maxScale,
    allowOverlapOfLabel: given.overlap,
    deconflictionStrategy: given.deconfliction,
    symbol: {
      type: 'esriTS',
      color: given.color ?? [255, 255, 255, 255],
      haloColor:
        given.haloColor ?? (isDark(given.color as number[] | undefined) ? [255, 255, 255, 217] : [0, 0, 0, 204]),
      haloSize: ((given.haloWidth as number | undefined) ?? 1.5) * POINTS_PER_PIXEL,
      font: { ...font, size: +((font.size ?? 13) * POINTS_PER_PIXEL).toFixed(4) },
    },
  } as LabelDefinitionJSON;
}

const isDark = (color?: number[]): boolean => !!color && 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2] < 60;
const isJSON = (object: object): boolean =>
  ['labelExpression', 'labelExpressionInfo', 'labelPlacement', 'symbol'].some((name) => name in object);

/** Which graphics get a label, what it says, and how it looks and gives way. Immutable. */
export class LabelDefinition {
  readonly #json: LabelDefinitionJSON;
  readonly #checked: Readonly<LabelDefinitionJSON>;

  /** Takes the attributes of `<label-definition>`, or the JSON form. */
  constructor(init: LabelDefinitionInit | LabelDefinitionJSON = {}) {
    const object = parseObject(init, 'a label definition');
    this.#json = within('label definition', () => copy(isJSON(object) ? object : initToJSON(object)));
    this.#checked = within('label definition', () => checkLabelJSON(this.#json));
  }

  /** Reads one item of a web map's `labelingInfo`, as an object or as text. Expressions are checked when used. */
  static fromJSON(json: LabelDefinitionJSON | string): LabelDefinition {
    const object = parseObject(json, 'a label definition');
    if (isJSON(object)) return new LabelDefinition(object);
    throw new SceneError('invalid-value', 'a label definition needs "labelExpressionInfo" or "labelExpression"');
  }

  /** Keeps Vue and its like from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'LabelDefinition';
  }

  /** What gives the text, in Arcade or REST form. */
  get expression(): string {
    const { labelExpressionInfo: info, labelExpression } = this.#checked;
    if (info?.expression !== undefined || info?.value === undefined) return info?.expression ?? labelExpression ?? '';
    // Older maps hold a template such as "{name} County".
    const parts = info.value.split(/\{([^{}]*)\}/);
    return parts
      .map((part, i) => (i % 2 ? `[${part}]` : JSON.stringify(part)))
      .filter((part) => part !== '""')
      .join(' CONCAT ');
  }

  /** Which graphics are labelled; '' for all. */
  get where(): string {
    return this.#checked.where ?? '';
  }

  /** Such as `above-right`. Undefined leaves it to the kind of geometry. */
  get placement(): string | undefined {
    return this.#checked.labelPlacement ?? undefined;
  }

  /** A number or an expression; lower wins. Undefined means 12 for points, 15 for lines and 18 for polygons. */
  get priority(): number | string | undefined {
    const { priorityExpression, priority = -1 } = this.#checked;
    // Some writers put -1 for "not set".
    return priorityExpression || (priority === -1 ? undefined : priority);
  }

  /** The scale denominator beyond which, zoomed out, labels hide; 0 for none. */
  get minScale(): number {
    return this.#checked.minScale ?? 0;
  }

  /** The scale denominator beyond which, zoomed in, labels hide; 0 for none. */
  get maxScale(): number {
    return this.#checked.maxScale ?? 0;
  }

  /** Whether other labels may cover these. */
  get overlap(): LabelOverlap {
    return this.#checked.allowOverlapOfLabel ?? 'exclude';
  }

  get deconfliction(): LabelDeconfliction {
    return this.#checked.deconflictionStrategy ?? 'static';
  }

  /** @internal The JSON with its known members in one spelling. */
  get checked(): Readonly<LabelDefinitionJSON> {
    return this.#checked;
  }

  /** The web map form. What `fromJSON` read comes back as it was, unknown members included. */
  toJSON(): LabelDefinitionJSON {
    return copy(this.#json);
  }
}

/** @internal The definitions in a list of them, of their JSON or of their attributes; or in one; or in JSON text. */
export function parseLabelDefinitions(value: unknown): readonly LabelDefinition[] {
  const given = typeof value === 'string' ? parseJson(value.trim()) : value;
  return listOf((item) => (item instanceof LabelDefinition ? item : new LabelDefinition(item as LabelDefinitionInit)))(
    Array.isArray(given) ? given : [given],
  );
}
