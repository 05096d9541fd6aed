import type { SpatialReferenceJSON } from '../crs/spatial-reference.js';
import { type SegmentCurve, reverseCurve } from '../shapes/curve.js';
import type { AnyGeometry } from '../shapes/geometry.js';
import type { Multipart } from '../shapes/multipart.js';

/** x, y, then z and m where the geometry has them. An unknown m is null. */
export type EsriPosition = (number | null)[];
/** A Bézier curve (`b`), an arc through a point (`c`) or an arc around a centre (`a`). Each lists its end first. */
export type EsriCurve = { b: EsriPosition[] } | { c: EsriPosition[] } | { a: (EsriPosition | number)[] };

/** Esri JSON. Which fields are present tells the type. `geometries`, for a collection, is an extension. */
export interface EsriGeometry {
  x?: number | null;
  y?: number | null;
  z?: number;
  m?: number;
  xmin?: number | null;
  ymin?: number | null;
  xmax?: number | null;
  ymax?: number | null;
  zmin?: number;
  zmax?: number;
  mmin?: number;
  mmax?: number;
  hasZ?: boolean;
  hasM?: boolean;
  points?: EsriPosition[];
  paths?: EsriPosition[][];
  rings?: EsriPosition[][];
  curvePaths?: (EsriPosition | EsriCurve)[][];
  curveRings?: (EsriPosition | EsriCurve)[][];
  geometries?: EsriGeometry[];
  spatialReference: SpatialReferenceJSON | null;
}

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

function writeCurve(end: EsriPosition, curve: SegmentCurve): EsriCurve {
  if (curve.kind === 'bezier') return { b: [end, [...curve.control1], [...curve.control2]] };
  if (curve.kind === 'through') return { c: [end, [...curve.interior]] };
  return { a: [end, [...curve.center], +curve.minor, +curve.clockwise, ...(curve.ellipse ?? [])] };
}

function writeParts(shape: Multipart, turn: boolean[]): (EsriPosition | EsriCurve)[][] {
  return shape.partPositions(true).map((positions, part) => {
    if (turn[part]) positions.reverse();
    if (!shape.curves && !shape.hasM) return positions;
    return positions.map((position, i) => {
      const end = position.map(orNull);
      const curve = i && shape.curves?.get(turn[part] ? shape.partEnd(part) - i : shape.partStarts[part] + i);
      if (!curve) return end;
      const [x, y] = positions[i - 1];
      return writeCurve(end, turn[part] ? reverseCurve([position[0], position[1]], [x, y], curve) : curve);
    });
  });
}

function writeFields(shape: AnyGeometry): object {
  if (shape.type === 'collection') return { geometries: shape.geometries.map(writeEsriJSON) };
  if (shape.type === 'point' || shape.type === 'envelope') {
    const fields = Object.entries(shape).filter(([, value]) => typeof value === 'number');
    return Object.fromEntries(fields.map(([name, value]) => [name, orNull(value)]));
  }
  const flags = { ...(shape.hasZ && { hasZ: true }), ...(shape.hasM && { hasM: true }) };
  if (shape.type === 'multipoint') {
    return { ...flags, points: shape.positions(0, shape.pointCount, true).map((position) => position.map(orNull)) };
  }
  if (shape.type === 'polyline') return { ...flags, [shape.curves ? 'curvePaths' : 'paths']: writeParts(shape, []) };
  return { ...flags, [shape.curves ? 'curveRings' : 'rings']: writeParts(shape, shape.misWound(true)) };
}

export function writeEsriJSON(shape: AnyGeometry): EsriGeometry {
  return { ...writeFields(shape), spatialReference: shape.spatialReference?.toJSON() ?? null };
}
