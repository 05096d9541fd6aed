import type { Feature } from 'geojson';
import { feature } from 'topojson-client';
import { isObject, listOf, objectOf, type Json } from '../../../core/json-value.js';
import { SceneError } from '../../../core/scene-error.js';
import { MAX_VERTICES, pastLimit } from '../limits.js';
import type { ReadContext } from '../read-context.js';
import { addFeatures } from '../records/add-features.js';
import { badGeometry } from '../records/flat-geometry.js';
import type { GraphicRecord } from '../records/records.js';
import { featureRecord, legacyReference } from './geojson.js';

type Topology = Parameters<typeof feature>[0];

/** The decoder trusts anything that has a `length`. */
const isNumbers = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isNumbers) : typeof value === 'number';
const isSound = ({ arcs, coordinates, geometries }: Json): boolean =>
  isNumbers(arcs ?? []) && isNumbers(coordinates ?? []) && listOf(geometries).map(objectOf).every(isSound);

/** The vertices that a geometry's arcs add up to, which can be far more than the file holds. */
function countVertices(geometry: Json, arcs: unknown[]): number {
  const own = listOf(geometry.arcs)
    .flat(3)
    .map((index) => listOf(arcs[Number(index) < 0 ? ~Number(index) : Number(index)]).length);
  const members = listOf(geometry.geometries).map((member) => countVertices(objectOf(member), arcs));
  return [...own, ...members].reduce((sum, count) => sum + count, 0);
}

/** Quantizing collapses tiny rings to a line, which the decoder pads by repeating a vertex. They enclose nothing. */
function dropCollapsedRings({ geometry }: Feature): void {
  const hasArea = (ring: number[][]): boolean => ring.length > 4 || String(ring[2]) !== String(ring[3]);
  const cleaned = (rings: number[][][]): number[][][] =>
    rings.length && hasArea(rings[0]) ? rings.filter(hasArea) : [];
  if (geometry?.type === 'Polygon') geometry.coordinates = cleaned(geometry.coordinates);
  if (geometry?.type === 'MultiPolygon') geometry.coordinates = geometry.coordinates.map(cleaned);
}

/** Reads every object of a topology. Where there are several, each feature's `layer` property names its own. */
export async function readTopoJson(topology: Json, context: ReadContext): Promise<void> {
  if (!isObject(topology.objects)) throw new SceneError('invalid-data', 'the TopoJSON has no "objects"');
  if (!isNumbers(topology.arcs ?? []))
    throw new SceneError('invalid-data', 'the arcs of the TopoJSON are not lists of numbers');
  const objects = Object.entries(topology.objects);
  const members = objects.flatMap(([layer, object]) => {
    const { type, geometries } = objectOf(object);
    return (type === 'GeometryCollection' ? listOf(geometries) : [object]).map((member) => ({
      layer,
      geometry: objectOf(member),
    }));
  });
  const total = members.reduce((sum, { geometry }) => sum + countVertices(geometry, listOf(topology.arcs)), 0);
  if (total > MAX_VERTICES) throw pastLimit('the file', MAX_VERTICES, 'vertices');

  const toRecord = ({ layer, geometry }: (typeof members)[number], index: number): GraphicRecord | null => {
    if (!isSound(geometry)) throw badGeometry('its arcs or coordinates are not lists of numbers');
    let decoded;
    try {
      decoded = feature(topology as unknown as Topology, geometry as unknown as Topology['objects'][string]);
    } catch {
      throw badGeometry('it refers to an arc that is missing or damaged');
    }
    if (decoded.type === 'Feature') dropCollapsedRings(decoded);
    const record = featureRecord(decoded, index, context);
    if (record && objects.length > 1) record.properties = { layer, ...record.properties };
    return record;
  };
  await context.begin(legacyReference(topology.crs));
  await addFeatures(members, toRecord, context);
}
