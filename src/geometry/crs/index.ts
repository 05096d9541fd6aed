export {
  DatumTransformation,
  GeographicTransformation,
  HorizontalVerticalTransformation,
  type StepInput,
} from './datums/datum-transformation.js';
export type { DefaultOverrides } from './datums/overrides.js';
export { TransformationCatalog } from './datums/transformation-catalog.js';
export type { CatalogOptions } from './datums/transformation-catalog.js';
export type { TransformationStep } from './datums/transformation-step.js';
export type { Ellipsoid, Unit } from './definition.js';
export { project } from './project.js';
export { SpatialReference } from './spatial-reference.js';
export type { SpatialReferenceInput, SpatialReferenceJSON, SpatialReferenceOptions } from './spatial-reference.js';
