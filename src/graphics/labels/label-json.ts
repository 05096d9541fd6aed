import { parseObject } from '../../core/json-value.js';
import { invalid } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';
import { numberOf } from '../fields.js';
import { atLeastZero, oneOf, parseMembers, parseText } from '../members.js';

/** Whether other labels may cover something: freely, only if they have nowhere else to go, or never. */
export type LabelOverlap = 'allow' | 'avoid' | 'exclude';
export type LabelDeconfliction = 'none' | 'static' | 'dynamic' | 'dynamicNeverRemove';
/** Red, green, blue and alpha, each from 0 to 255. */
export type EsriColor = readonly number[];

/** An `esriTS` symbol. Its sizes are in points. */
export interface EsriTextSymbol {
  type?: string;
  color?: EsriColor | null;
  haloColor?: EsriColor | null;
  haloSize?: number | null;
  backgroundColor?: EsriColor | null;
  borderLineColor?: EsriColor | null;
  borderLineSize?: number | null;
  horizontalAlignment?: string | null;
  /** Degrees anticlockwise. */
  angle?: number;
  xoffset?: number;
  yoffset?: number;
  font?: { family?: string; size?: number; style?: string; weight?: string; decoration?: string };
  [member: string]: unknown;
}

/** One item of an ArcGIS web map's `labelingInfo`. */
export interface LabelDefinitionJSON {
  labelExpressionInfo?: { expression?: string; value?: string; [member: string]: unknown } | null;
  labelExpression?: string | null;
  where?: string | null;
  labelPlacement?: string | null;
  symbol?: EsriTextSymbol;
  minScale?: number;
  maxScale?: number;
  priority?: number;
  /** Not in the web map specification: a priority worked out for each feature. */
  priorityExpression?: string;
  deconflictionStrategy?: LabelDeconfliction;
  allowOverlapOfLabel?: LabelOverlap;
  allowOverlapOfFeatureBoundary?: LabelOverlap;
  allowOverlapOfFeatureInterior?: LabelOverlap;
  allowOverrun?: boolean;
  offsetDistance?: number;
  removeDuplicates?: string;
  removeDuplicatesDistance?: number;
  stackLabel?: boolean;
  stackRowLength?: number;
  textLayout?: string;
  [member: string]: unknown;
}

const PLACEMENT =
  /^(?:esriserver(?:pointlabel|line|polygon)placement)?(?:(above|center|below)(left|center|right|after|along|before|start|end)|alwayshorizontal)$/;

/** A placement's short name, such as `above-right`, from that or from its name in JSON. */
export function parsePlacement(value: unknown): string {
  const match = typeof value === 'string' && PLACEMENT.exec(value.toLowerCase().replace(/[\s_-]/g, ''));
  if (!match) throw invalid(value, 'a placement, such as above-right, center-along or always-horizontal');
  return match[1] ? `${match[1]}-${match[2]}` : 'always-horizontal';
}

/** The name in JSON of a short placement. */
export function esriPlacement(placement: string): string {
  const kind = /left|right|-center/.test(placement) ? 'PointLabel' : /^always/.test(placement) ? 'Polygon' : 'Line';
  return `esriServer${kind}Placement${placement.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

export const parseOverlap = (value: unknown): LabelOverlap => oneOf('allow', 'avoid', 'exclude')(value);
export const parseDeconfliction = (value: unknown): LabelDeconfliction =>
  oneOf('none', 'static', 'dynamic', 'dynamicNeverRemove')(value);

export const parseSize = (value: unknown): number => atLeastZero(parseNumber(value), value);

function color(value: unknown): number[] {
  const channels = Array.isArray(value) ? value.map(numberOf) : [];
  if ([3, 4].includes(channels.length) && channels.every((n) => n >= 0 && n <= 255)) return channels;
  throw invalid(value, 'a colour ([red, green, blue, alpha], each from 0 to 255)');
}

function symbol(value: unknown): unknown {
  return parseMembers(parseObject(value, 'a text symbol'), {
    type: oneOf('esriTS'),
    color,
    haloColor: color,
    backgroundColor: color,
    borderLineColor: color,
    haloSize: parseSize,
    borderLineSize: parseSize,
    angle: parseNumber,
    xoffset: parseNumber,
    yoffset: parseNumber,
    font: (font) =>
      parseMembers(parseObject(font, 'a font'), {
        size: parseSize,
        family: parseText,
        style: parseText,
        weight: parseText,
      }),
  });
}

/** The members that are drawn, checked and in one spelling, with no nulls. */
export function checkLabelJSON(json: Record<string, unknown>): Readonly<LabelDefinitionJSON> {
  return parseMembers(json, {
    labelExpressionInfo: (info) =>
      parseMembers(parseObject(info, 'an object'), { expression: parseText, value: parseText }),
    labelExpression: parseText,
    where: parseText,
    labelPlacement: parsePlacement,
    symbol,
    minScale: parseSize,
    maxScale: parseSize,
    priority: parseNumber,
    priorityExpression: parseText,
    deconflictionStrategy: parseDeconfliction,
    allowOverlapOfLabel: parseOverlap,
    allowOverlapOfFeatureBoundary: parseOverlap,
    allowOverlapOfFeatureInterior: parseOverlap,
    offsetDistance: parseNumber,
    removeDuplicatesDistance: parseSize,
    stackRowLength: parseNumber,
  });
}
