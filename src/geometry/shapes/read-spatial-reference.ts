import { SpatialReference, type SpatialReferenceInput } from '../crs/spatial-reference.js';

/** A spatial reference, its code, text or Esri JSON, or null for a local plane. */
export type SpatialReferenceLabel = SpatialReferenceInput | null;

/** The spatial reference that a label names, without loading it. No label means WGS 84. */
export function readSpatialReference(label: unknown): SpatialReference | null {
  if (label === undefined) return SpatialReference.wgs84;
  if (label === null || label instanceof SpatialReference) return label;
  return SpatialReference.from(label as SpatialReferenceInput);
}
