export type { Ellipsoid, Unit } from './definition.js';
export { SpatialReference } from './spatial-reference.js';
export type { SpatialReferenceInput, SpatialReferenceJSON, SpatialReferenceOptions } from './spatial-reference.js';
