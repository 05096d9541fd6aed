import { wrap180 } from '../../../core/angles.js';
import { parseExtent, type Extent } from '../../../core/positions.js';
import type { Envelope } from '../../shapes/point-and-envelope.js';
import { projectBox } from '../project-box.js';
import { SpatialReference, type SpatialReferenceInput } from '../spatial-reference.js';
import { lonLatTransformers } from '../transformer.js';
import { candidateRoutes, defaultLegs, surfacesOf } from './choose-route.js';
import { GeographicTransformation, HorizontalVerticalTransformation } from './datum-transformation.js';
import { addGrid, setGridLocation } from './grid-store.js';
import { setOverrides, type DefaultOverrides } from './overrides.js';
import type { DirectedStep } from './step-record.js';

export interface CatalogOptions {
  /** The work area: an `Envelope` in any loaded reference, or west, south, east and north in degrees. */
  extent?: Envelope | readonly number[] | string | null;
}

type Transformation = GeographicTransformation | HorizontalVerticalTransformation;

function readWorkArea({ extent }: CatalogOptions): Extent | undefined {
  if (extent == null) return undefined;
  const reference = (extent as Partial<Envelope>).spatialReference;
  let box = parseExtent(extent, !reference);
  const labelled = reference && SpatialReference.from(reference);
  if (labelled?.definition.projection) {
    box = projectBox(box, lonLatTransformers(labelled).toLonLat, labelled.unit, SpatialReference.wgs84.unit);
  }
  return box[2] - box[0] >= 360 ? [-180, box[1], 180, box[3]] : [wrap180(box[0]), box[1], wrap180(box[2]), box[3]];
}

function make(legs: DirectedStep[], heights: boolean): Transformation {
  return heights ? new HorizontalVerticalTransformation(legs) : new GeographicTransformation(legs);
}

/** Finds datum transformations between loaded spatial references, and holds the grids and the defaults. */
export const TransformationCatalog = {
  /** The transformation that `project` uses by default. Null if none is needed, or none can be used. */
  getTransformation(
    from: SpatialReferenceInput,
    to: SpatialReferenceInput,
    options?: CatalogOptions,
  ): Transformation | null {
    const [start, end] = [SpatialReference.from(from), SpatialReference.from(to)];
    const heights = !!surfacesOf(start, end);
    const legs = defaultLegs(start, end, heights, readWorkArea(options ?? {}));
    return legs?.length ? make(legs, heights) : null;
  },

  /** The transformations that apply, the most suitable first, including those whose grids are missing. */
  getTransformationsBySuitability(
    from: SpatialReferenceInput,
    to: SpatialReferenceInput,
    options?: CatalogOptions,
  ): Transformation[] {
    const [start, end] = [SpatialReference.from(from), SpatialReference.from(to)];
    const heights = !!surfacesOf(start, end);
    const extent = readWorkArea(options ?? {});
    const list = candidateRoutes(start, end, heights, extent).map((legs) => make(legs, heights));
    if (list.some(({ missingFiles }) => !missingFiles.length)) return list;
    const fallback = defaultLegs(start, end, heights, extent);
    return fallback?.length ? [...list, make(fallback, heights)] : list;
  },

  /** Adds an NTv2 or GeoTIFF grid under its file name. An NTv2 file given as bytes is in place at once. */
  addGrid(name: string, bytes: ArrayBuffer | ArrayBufferView | Blob): Promise<void> {
    return addGrid(name, bytes);
  },

  /** Names the folder from which later `load` calls fetch grids. Null stops that. */
  setGridLocation(url: string | URL | null): void {
    setGridLocation(url);
  },

  /** Replaces the overrides of the kinds given, as an object or JSON. Null removes them all. */
  setDefaults(overrides: DefaultOverrides | string | null): void {
    setOverrides(overrides);
  },
};
