import { isObject, objectOf, type Json } from '../../../core/json-value.js';
import { lazy } from '../../../core/lazy.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import { redact } from '../../../io/redact.js';
import type { ReadContext } from '../read-context.js';
import { isGeoJson, readGeoJson } from './geojson.js';
import { parseJsonValues } from './parse-json.js';

const loadTopoJson = /* @__PURE__ */ lazy('TopoJSON', () => import('./topojson.js'));
const loadEsriJson = /* @__PURE__ */ lazy('Esri JSON', () => import('./esri-json.js'));
const loadCzml = /* @__PURE__ */ lazy('CZML', () => import('../czml/czml.js'));
const loadTable = /* @__PURE__ */ lazy('JSON records', () => import('../table/json-table.js'));

const CZML_KEYS = ['availability', 'billboard', 'label', 'model', 'path', 'point', 'polygon', 'polyline', 'position'];
const HEAD_ITEMS = 100;

const isEsriGeometry = (value: unknown): boolean =>
  isObject(value) && ['x', 'rings', 'paths', 'points', 'curveRings', 'curvePaths', 'xmin'].some((key) => key in value);
const isEsriFeature = (value: unknown): boolean =>
  isObject(value) && (isEsriGeometry(value.geometry) || (isObject(value.attributes) && 'geometry' in value));

function isCzmlPacket(packet: unknown): boolean {
  if (!isObject(packet)) return false;
  if (packet.id === 'document') return true;
  return CZML_KEYS.some((key) =>
    ['cartesian', 'cartesianVelocity', 'cartographicDegrees', 'cartographicRadians', 'positions'].some(
      (form) => form in objectOf(packet[key]),
    ),
  );
}

async function readList(items: unknown[], context: ReadContext): Promise<void> {
  const head = items.slice(0, HEAD_ITEMS);
  if (head.some(isCzmlPacket)) return (await loadCzml()).readCzml(items, context);
  if (head.some(isEsriFeature)) return (await loadEsriJson()).readEsriJson({ features: items }, context);
  if (!items.length || head.some(isGeoJson)) return readGeoJson(items, context);
  if ('MEAN_MOTION' in objectOf(head[0])) {
    throw new SceneError('unsupported', 'the file holds satellite element sets: show it with <satellite-layer>');
  }
  return (await loadTable()).readJsonTable(items, context);
}

async function readObject(root: Json, context: ReadContext): Promise<void> {
  const { type, features, error } = root;
  if (type === 'Topology') return (await loadTopoJson()).readTopoJson(root, context);
  const isEsriSet =
    Array.isArray(features) && !type && ('geometryType' in root || 'fields' in root || isEsriFeature(features[0]));
  if (isEsriSet) return (await loadEsriJson()).readEsriJson(root, context);
  if (isGeoJson(root)) return readGeoJson([root], context);
  if (isEsriGeometry(root) && ('spatialReference' in root || !('x' in root)))
    return readList([{ geometry: root }], context);
  if (error) {
    throw new SceneError(
      'invalid-data',
      `the file is a server's error: ${redact(quote(objectOf(error).message ?? error, 600), context.settings.baseUrl)}`,
    );
  }
  // Services wrap their answer in an object, as in { "count": 2, "results": [...] }.
  const members = Object.values(root).flatMap((member) =>
    isObject(member) && !isGeoJson(member) ? Object.values(member) : [member],
  );
  const lists = members.filter(
    (member) => Array.isArray(member) && member[0] && typeof member[0] === 'object',
  ) as unknown[][];
  const wrapped = members.find((member) => isObject(member) && Array.isArray(member.features));
  if (wrapped) return readObject(wrapped as Json, context);
  const isWrapper = lists.length && !isEsriFeature(root) && !isCzmlPacket(root);
  return readList(isWrapper ? lists.sort((a, b) => b.length - a.length)[0] : [root], context);
}

/** Reads any of the formats that are written in JSON. */
export async function readJson(text: string, context: ReadContext): Promise<void> {
  const values = await parseJsonValues(text, context);
  await context.pause(0.3);
  const [root] = values;
  if (values.length !== 1) return readList(values, context);
  return Array.isArray(root) ? readList(root, context) : readObject(objectOf(root), context);
}
