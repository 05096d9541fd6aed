import { parseJson, parseObject } from '../../core/json-value.js';
import { SceneError, invalid, quote } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';
import { listOf } from '../members.js';
import {
  parseLabelDefinitions,
  type LabelDefinition,
  type LabelDefinitionInit,
  type LabelDefinitionJSON,
} from './label-definition.js';

type Definitions = readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[];

/** One layer of a map service. Other members of the service's dynamic layer, such as `drawingInfo`, pass through. */
export interface Sublayer {
  id: number;
  labelDefinitions?: Definitions;
  /** Another name for `labelDefinitions`. */
  labelingInfo?: Definitions;
  /** Default: true where there are definitions, else as the service has it. */
  labelsEnabled?: boolean;
  visible?: boolean;
  definitionExpression?: string;
  [member: string]: unknown;
}

const ONE_ARCADE_FIELD = /^(?:return\s+)?\$feature(?:\.([\p{L}\p{N}_]+)|\[["']([^"'\]]+)["']\])\s*;?$/iu;

/** The server reads only REST expressions. */
function labelClass(definition: LabelDefinition): LabelDefinitionJSON {
  const { labelExpressionInfo: _arcade, priorityExpression: _ours, ...json } = definition.toJSON();
  const expression = json.labelExpression || definition.expression.trim().replace(ONE_ARCADE_FIELD, '[$1$2]');
  if (/\$feature/i.test(expression)) {
    const message = `a map service cannot draw the Arcade expression ${quote(expression)}: give a labelExpression such as "[name]"`;
    throw new SceneError('unsupported', message);
  }
  return { ...json, labelExpression: expression };
}

function dynamicLayer(item: unknown): object | null {
  const { id, labelDefinitions, labelingInfo, labelsEnabled, visible, drawingInfo, ...rest } = parseObject(
    item,
    'a sublayer',
  );
  if (id == null || !Number.isInteger(parseNumber(id))) throw invalid(id, "a sublayer's id (a whole number)");
  const drawing = { ...parseObject(drawingInfo ?? {}, 'a drawingInfo object') };
  const definitions = labelDefinitions ?? labelingInfo ?? drawing.labelingInfo;
  if (definitions != null) {
    drawing.labelingInfo = parseLabelDefinitions(definitions).map(labelClass);
    drawing.showLabels ??= true;
  }
  if (labelsEnabled != null) drawing.showLabels = !!labelsEnabled;
  if (visible === false) return null;
  const layer = { id: Number(id), source: { type: 'mapLayer', mapLayerId: Number(id) }, ...rest };
  return Object.keys(drawing).length ? { ...layer, drawingInfo: drawing } : layer;
}

/**
 * The `dynamicLayers` parameter of an ArcGIS export request, not yet URL-encoded, for a list of sublayers or its JSON.
 * The service then draws only these, the first on top.
 */
export function dynamicLayers(sublayers: readonly Sublayer[] | string): string {
  const list = typeof sublayers === 'string' ? parseJson(sublayers.trim()) : sublayers;
  return JSON.stringify(listOf(dynamicLayer)(list).filter(Boolean));
}
