export { GeometryCollection } from './geometry-collection.js';
export { type AnyGeometry, Geometry, type GeometryInput } from './geometry.js';
export { Multipoint } from './multipoint.js';
export { Envelope, Point, type PointInput } from './point-and-envelope.js';
export { Polygon } from './polygon.js';
export { Polyline } from './polyline.js';
export type { GeometryType } from './shape.js';
export type { EsriGeometry } from '../codecs/write-esri-json.js';
