import type { SpatialReference } from '../crs/spatial-reference.js';
import type { Vec2 } from '../shapes/curve.js';
import type { EnvelopeFields } from '../shapes/envelope-fields.js';
import type { AnyGeometry } from '../shapes/geometry.js';
import { Multipoint } from '../shapes/multipoint.js';
import { Envelope, Point, type PointInput } from '../shapes/point-and-envelope.js';
import { Polygon } from '../shapes/polygon.js';
import { Polyline } from '../shapes/polyline.js';
import { readSpatialReference } from '../shapes/read-spatial-reference.js';
import { CurveTo, checkList, invalidGeometry, packVertices, readOptional, readOrdinate } from '../shapes/vertices.js';
import { checkDepth, type Collect } from './collections.js';

function readXY(value: unknown): Vec2 {
  const [x, y] = checkList(value, 'a position such as [x, y]');
  return [readOrdinate(x, value), readOrdinate(y, value)];
}

function readStep(step: unknown): unknown {
  if (Array.isArray(step)) return step;
  const { a, b, c } = (step ?? {}) as Record<string, unknown>;
  const values = a ?? b ?? c;
  if (!Array.isArray(values) || values.length < (a ? 4 : b ? 3 : 2)) {
    throw invalidGeometry(step, 'a position or a whole curve ("a", "b" or "c")');
  }
  const [end, second, third, clockwise, ...rest] = values;
  if (!a) {
    if (!b) return new CurveTo(end, { kind: 'through', interior: readXY(second) });
    return new CurveTo(end, { kind: 'bezier', control1: readXY(second), control2: readXY(third) });
  }
  const arc = { kind: 'arc', center: readXY(second), minor: !!Number(third), clockwise: !!Number(clockwise) } as const;
  if (!rest.length) return new CurveTo(end, arc);
  const [rotation, axis, ratio] = rest;
  if (![rotation, axis, ratio].every(Number.isFinite) || axis < 0 || ratio < 0) {
    throw invalidGeometry(rest, "an ellipse's rotation, semi-major axis and ratio");
  }
  return new CurveTo(end, { ...arc, ellipse: [rotation, axis, ratio] });
}

function readLabel(label: unknown): SpatialReference | null {
  // ArcGIS writes an unknown system as { wkid: null }.
  const unknown =
    (label as object | null)?.constructor === Object &&
    !Object.entries(label!).some(([key, value]) => value && /^(latest)?wk/i.test(key));
  return unknown ? null : readSpatialReference(label);
}

/** A shape from an Esri JSON geometry or feature. */
export function readEsriJSON(
  value: unknown,
  collect: Collect,
  label?: SpatialReference | null,
  depth = 0,
): AnyGeometry {
  checkDepth(depth);
  const json = (value && typeof value === 'object' ? value : {}) as Record<string, unknown>;
  const stated = label !== undefined || json.spatialReference === undefined ? label : readLabel(json.spatialReference);
  const layout = { hasZ: !!json.hasZ, hasM: !!json.hasM };
  const options = { spatialReference: stated };
  if ('x' in json) {
    const isEmpty = readOptional(json.x, json) === undefined && readOptional(json.y ?? null, json) === undefined;
    return new Point(isEmpty ? null : (json as PointInput), readSpatialReference(stated));
  }
  if ('xmin' in json) return new Envelope(json as unknown as EnvelopeFields, readSpatialReference(stated));
  if (json.points) return new Multipoint(packVertices([json.points], options, layout));
  const curved = json.curvePaths ?? json.curveRings;
  if (curved ?? json.paths ?? json.rings) {
    let parts = checkList(curved ?? json.paths ?? json.rings, 'a list of paths or rings');
    if (curved) parts = parts.map((part) => checkList(part, 'a list of positions and curves').map(readStep));
    const vertices = packVertices(parts, options, layout);
    return json.curvePaths || json.paths ? new Polyline(vertices) : new Polygon(vertices);
  }
  if (json.geometries) {
    const members = checkList(json.geometries, 'a list of geometries');
    return collect(
      members.map((member) => readEsriJSON(member, collect, stated, depth + 1)),
      stated,
    );
  }
  if (json.geometry) return readEsriJSON(json.geometry, collect, stated, depth + 1);
  throw invalidGeometry(value, 'a geometry (GeoJSON, Esri JSON or WKT)');
}
