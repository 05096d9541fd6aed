import type { Geometry as GeoJSONGeometry } from 'geojson';
import { type EsriGeometry, writeEsriJSON } from '../codecs/write-esri-json.js';
import { type GeoJSONOptions, writeGeoJSON } from '../codecs/write-geojson.js';
import { writeWKT } from '../codecs/write-wkt.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import type { AnyGeometry } from './geometry.js';
import type { Envelope } from './point-and-envelope.js';
import { sameShape } from './same-shape.js';
import type { CoordsOptions } from './vertices.js';

export type GeometryType = 'point' | 'multipoint' | 'polyline' | 'polygon' | 'envelope' | 'collection';

/** What every geometry has. It is apart from `Geometry`, whose `from` needs the subclasses, to avoid an import cycle. */
export abstract class Shape {
  abstract readonly type: GeometryType;
  /** What the coordinates mean. Null is a local plane. */
  abstract readonly spatialReference: SpatialReference | null;
  /** The box around the coordinates and curves, taken as a plane. */
  abstract readonly extent: Envelope;
  abstract readonly isEmpty: boolean;
  abstract readonly hasZ: boolean;
  abstract readonly hasM: boolean;
  /** 0 for points, 1 for lines, 2 for areas. */
  abstract readonly dimension: number;
  /** @internal Triples of x, y and z (0 when absent). Rings repeat their first vertex. Never write to it. */
  abstract readonly coords: Float64Array;
  /** @internal The index of the vertex where each part begins. */
  abstract readonly partStarts: readonly number[];

  /** @internal The same structure, but for `changes`, on coordinates that it adopts. Curves are not moved. */
  abstract withCoords(coords: Float64Array, changes?: CoordsOptions): AnyGeometry;

  /** Whether any segment is a Bézier curve or an arc. */
  get hasCurves(): boolean {
    return false;
  }

  /** The geometry with straight segments for its curves, at most `maxDeviation` coordinate units from them. */
  linearized(_maxDeviation?: number): this {
    return this;
  }

  /** GeoJSON, with outer rings counter-clockwise and curves linearized. Coordinates are not projected. */
  toGeoJSON(options?: GeoJSONOptions): GeoJSONGeometry {
    return writeGeoJSON(this as Shape as AnyGeometry, options);
  }

  /** Esri JSON, with outer rings clockwise. It keeps z, m, curves and the spatial reference. */
  toEsriJSON(): EsriGeometry {
    return writeEsriJSON(this as Shape as AnyGeometry);
  }

  /** Well-known text, with z and m, outer rings counter-clockwise and curves linearized. */
  toWKT(): string {
    return writeWKT(this as Shape as AnyGeometry);
  }

  /** Esri JSON, so that `Geometry.from` reads what `JSON.stringify` wrote. */
  toJSON(): EsriGeometry {
    return this.toEsriJSON();
  }

  /** Whether both have the same type, spatial reference, vertices and curves, in the same order. */
  equals(other: Shape | null | undefined): boolean {
    return other instanceof Shape && sameShape(this as Shape as AnyGeometry, other as AnyGeometry);
  }
}
