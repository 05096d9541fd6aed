import { SpatialReference, type SpatialReferenceInput } from '../crs/spatial-reference.js';

/** A spatial reference, its code, text or Esri JSON, something that has one, or null for a local plane. */
export type SpatialReferenceLabel = SpatialReferenceInput | null | { spatialReference?: SpatialReferenceInput | null };

/** The spatial reference that a label names, without loading it. No label means WGS 84. */
export function readSpatialReference(label: unknown): SpatialReference | null {
  if (label === undefined) return SpatialReference.wgs84;
  if (label === null || label instanceof SpatialReference) return label;
  if (typeof label === 'object' && 'spatialReference' in label) return readSpatialReference(label.spatialReference);
  return SpatialReference.from(label as SpatialReferenceInput);
}

/** The spatial reference that a value carries, or undefined if it is bare numbers. */
export function statedReference(value: unknown): SpatialReference | null | undefined {
  const label = (value as { spatialReference?: unknown } | null | undefined)?.spatialReference;
  return label === undefined ? undefined : readSpatialReference(label);
}
