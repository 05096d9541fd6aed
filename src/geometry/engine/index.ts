export { createPointAlong, fractionAlong } from './operations/along.js';
export { autoComplete } from './operations/auto-complete.js';
export { boundary } from './operations/boundary.js';
export { type BufferOptions, buffer } from './operations/buffer.js';
export { type ConvexHullOptions, convexHull } from './operations/convex-hull.js';
export { cut } from './operations/cut.js';
export { densify } from './operations/densify.js';
export { type ExtendOptions, extend } from './operations/extend.js';
export { type GeneralizeOptions, generalize } from './operations/generalize.js';
export { areaGeodetic, lengthGeodetic } from './operations/geodetic/measures-geodetic.js';
export { type GeodeticBufferOptions, bufferGeodetic } from './operations/geodetic/buffer-geodetic.js';
export type { GeodeticCurve } from './geodetic/curves/course.js';
export { densifyGeodetic } from './operations/geodetic/densify-geodetic.js';
export { type GeodeticDistanceResult, distanceGeodetic } from './operations/geodetic/distance-geodetic.js';
export { ellipseGeodesic, sectorGeodesic } from './operations/geodetic/ellipse-geodesic.js';
export type { GeodesicEllipseParameters, GeodesicSectorParameters } from './operations/geodetic/ellipse-geodesic.js';
export { moveGeodetic } from './operations/geodetic/move-geodetic.js';
export {
  type GeodeticProximityOptions,
  nearestCoordinateGeodetic,
} from './operations/geodetic/nearest-coordinate-geodetic.js';
export type { AzimuthOptions, GeodeticOptions } from './operations/geodetic/options.js';
export { labelPoint } from './operations/label-point.js';
export { area, combineExtents, length } from './operations/measures.js';
export { type ProximityResult, distanceBetween, nearestCoordinate, nearestVertex } from './operations/nearest.js';
export { normalizeCentralMeridian } from './operations/normalize-central-meridian.js';
export { type OffsetOptions, offset } from './operations/offset.js';
export {
  contains,
  crosses,
  disjoint,
  equals,
  intersects,
  overlaps,
  relate,
  touches,
  within,
} from './operations/relations.js';
export { reshape } from './operations/reshape.js';
export { type OriginInput, move, rotate, scale } from './operations/move-rotate-scale.js';
export { clip, difference, intersection, intersections, symmetricDifference, union } from './operations/sets.js';
export { isSimple, simplify } from './operations/simplify.js';
export type { UnitInput } from './units.js';
export { removeM, removeZ, removeZAndM, setM, setZ, setZAndM } from './operations/z-and-m.js';
