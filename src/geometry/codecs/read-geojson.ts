import { SceneError, quote } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import type { AnyGeometry } from '../shapes/geometry.js';
import { Multipoint } from '../shapes/multipoint.js';
import { Point } from '../shapes/point-and-envelope.js';
import { Polygon } from '../shapes/polygon.js';
import { Polyline } from '../shapes/polyline.js';
import { readSpatialReference } from '../shapes/read-spatial-reference.js';
import { checkList, invalidGeometry, packVertices } from '../shapes/vertices.js';
import { checkDepth, type Collect } from './collections.js';

const LINE = { fillsHeights: true };

/** The system named by the `crs` member of GeoJSON from before RFC 7946. */
function legacyReference(crs: unknown): SpatialReference | null | undefined {
  const { name, code } = (crs as { properties?: { name?: string; code?: number } } | undefined)?.properties ?? {};
  const label = code ?? name;
  if (label === undefined || /CRS:?84h?$/i.test(String(label))) return undefined;
  return readSpatialReference(Number(/(?:EPSG|ESRI)\b.*?(\d+)$/i.exec(String(label))?.[1]) || label);
}

/** A shape from a GeoJSON geometry or feature. A feature collection gives a collection. */
export function readGeoJSON(value: unknown, collect: Collect, label?: SpatialReference | null, depth = 0): AnyGeometry {
  checkDepth(depth);
  const json = (value ?? {}) as Record<string, unknown>;
  const spatialReference = label === undefined && json.crs ? legacyReference(json.crs) : label;
  const type = typeof json.type === 'string' ? json.type.trim().toLowerCase() : '';
  if (type === 'feature') {
    if (!json.geometry) throw new SceneError('invalid-geometry', 'the feature has no geometry');
    return readGeoJSON(json.geometry, collect, spatialReference, depth + 1);
  }
  if (type === 'geometrycollection' || type === 'featurecollection') {
    const members = checkList(json.geometries ?? json.features, `the list of members of a ${json.type}`)
      .filter((member) => (member as { geometry?: unknown } | null)?.geometry !== null)
      .map((member) => readGeoJSON(member, collect, spatialReference, depth + 1));
    return collect(members, spatialReference);
  }
  if (!/^(multi)?(point|linestring|polygon)$/.test(type)) {
    throw type ? invalidGeometry(json.type, 'a GeoJSON geometry type') : invalidGeometry(value, 'a GeoJSON geometry');
  }
  const { coordinates } = json;
  if (!Array.isArray(coordinates)) {
    throw new SceneError('invalid-geometry', `the coordinates of a ${json.type} are ${quote(coordinates)}, not a list`);
  }
  if (type === 'point') return new Point(coordinates, spatialReference);
  if (type === 'multipoint') return new Multipoint(packVertices([coordinates], { spatialReference }));
  const multi = type.startsWith('multi');
  const members = multi ? coordinates : [coordinates];
  if (type.endsWith('linestring')) return new Polyline(packVertices(members, { spatialReference, multi }, LINE));
  const rings: unknown[] = [];
  const ringGroups = members
    .map((member) => checkList(member, 'a list of rings').filter((ring) => checkList(ring, 'a ring').length))
    .filter((group) => group.length)
    .map((group) => group.map((ring) => rings.push(ring) - 1));
  return new Polygon(packVertices(rings, { spatialReference, multi, ringGroups }, LINE));
}
