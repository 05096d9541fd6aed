import { RAD } from '../../../core/angles.js';
import type { LabelDeconfliction, LabelDefinition, LabelOverlap } from '../../../graphics/labels/label-definition.js';

export type FeatureKind = 'point' | 'line' | 'polygon';
/** Which way a label lies from its anchor: -1, 0 or 1 rightward (or along its line) and downward. */
export type Side = readonly [x: number, y: number];

export const PIXELS_PER_POINT = 4 / 3;
const PRIORITIES = { point: 12, line: 15, polygon: 18 };
const ROWS: Record<string, number> = { above: -1, below: 1 };
const COLUMNS: Record<string, number> = { left: -1, right: 1, start: 1, before: -1, end: -1, after: 1 };
/** In the order that map makers prefer. */
const AROUND: readonly Side[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

/** How one definition's labels are placed on one kind of feature. Lengths are CSS pixels. */
export interface LabelLayout {
  kind: FeatureKind;
  priority: number;
  /** The preferred side, then the others. */
  sides: readonly Side[];
  /** The part of a line that holds the label. */
  station: 'middle' | 'start' | 'end';
  /** Whether the text turns with its line or track. */
  follows: boolean;
  /** Whether the label may be longer than its line, or wider than its polygon. */
  overruns: boolean;
  /** Between the symbol and the label. */
  gap: number;
  offsetX: number;
  offsetY: number;
  /** Radians clockwise. */
  angle: number;
  deconfliction: LabelDeconfliction;
  overlap: LabelOverlap;
  boundary: LabelOverlap;
  interior: LabelOverlap;
  /** Whether a point's symbol is kept clear for as long as its label shows. */
  guardsSymbol: boolean;
  /** No label is placed this near another of the same text and `duplicateScope`; 0 for no such rule. */
  duplicateDistance: number;
  duplicateScope: unknown;
  minScale: number;
  maxScale: number;
}

/** A definition's placement, with the web map specification's defaults for that kind of feature. */
export function resolvePlacement(definition: LabelDefinition, kind: FeatureKind): LabelLayout {
  const json = definition.checked;
  const name =
    definition.placement ?? { point: 'above-right', line: 'above-along', polygon: 'always-horizontal' }[kind];
  const [row, column] = name.split('-');
  const onLine = /^(along|start|end|before|after)$/.test(column);
  const preferred: Side = kind === 'polygon' && onLine ? [0, 0] : [COLUMNS[column] ?? 0, ROWS[row] ?? 0];
  const others: readonly Side[] =
    onLine && kind === 'line'
      ? [
          [preferred[0], -1],
          [preferred[0], 1],
        ]
      : AROUND;
  const removes = (json.removeDuplicates ?? 'none') !== 'none';
  const { angle = 0, xoffset = 0, yoffset = 0 } = json.symbol ?? {};
  return {
    kind,
    priority: typeof definition.priority === 'number' ? definition.priority : PRIORITIES[kind],
    sides: [preferred, ...others.filter(([x, y]) => x !== preferred[0] || y !== preferred[1])],
    station: /start|before/.test(column) ? 'start' : /end|after/.test(column) ? 'end' : 'middle',
    follows: onLine && kind !== 'polygon' && json.textLayout !== 'horizontal',
    overruns: json.allowOverrun ?? (kind !== 'line' || !/along|start|end/.test(column)),
    gap: (json.offsetDistance ?? 1) * PIXELS_PER_POINT,
    offsetX: xoffset * PIXELS_PER_POINT,
    offsetY: -yoffset * PIXELS_PER_POINT,
    angle: ((json.textLayout === 'perpendicular' ? 90 : 0) - angle) * RAD,
    deconfliction: definition.deconfliction,
    overlap: definition.overlap,
    boundary: (kind === 'polygon' && json.allowOverlapOfFeatureBoundary) || 'allow',
    interior: json.allowOverlapOfFeatureInterior ?? 'allow',
    guardsSymbol: kind === 'point' && !json.allowOverlapOfFeatureInterior && definition.overlap === 'exclude',
    duplicateDistance: removes ? (json.removeDuplicatesDistance || Infinity) * PIXELS_PER_POINT : 0,
    duplicateScope:
      json.removeDuplicates === 'labelClass' ? definition : json.removeDuplicates === 'featureType' ? kind : 0,
    minScale: definition.minScale || Infinity,
    maxScale: definition.maxScale,
  };
}
