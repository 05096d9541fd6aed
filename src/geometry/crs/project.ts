import { GeometryCollection } from '../shapes/geometry-collection.js';
import { Geometry, type AnyGeometry, type GeometryInput } from '../shapes/geometry.js';
import { Envelope } from '../shapes/point-and-envelope.js';
import type { DatumTransformation } from './datums/datum-transformation.js';
import { projectBox } from './project-box.js';
import { SpatialReference, type SpatialReferenceInput } from './spatial-reference.js';
import { transformer, type Transformer } from './transformer.js';

export { transformer };

function projectEnvelope(
  box: Envelope,
  from: SpatialReference,
  to: SpatialReference,
  transform: Transformer,
): Envelope {
  if (box.isEmpty) return new Envelope(null, to);
  const [xmin, ymin, xmax, ymax] = projectBox([box.xmin, box.ymin, box.xmax, box.ymax], transform, from.unit, to.unit);
  const { x, y } = box.center;
  const places = [box.xmin, box.xmax, x].flatMap((east) => [box.ymin, box.ymax, y].map((north) => [east, north]));
  const corners = [box.zmin, box.zmax].flatMap((z) =>
    z === undefined ? [] : places.flatMap((place) => [...place, z]),
  );
  const { zmin, zmax } = Envelope.around(transform(Float64Array.from(corners)), box.hasZ, null, null);
  return new Envelope({ xmin, ymin, xmax, ymax, zmin, zmax, mmin: box.mmin, mmax: box.mmax, spatialReference: to });
}

/**
 * A geometry in another loaded spatial reference. Vertices are moved and none are added, except that curves become
 * lines, and an envelope becomes the box around its whole outline. Heights change only if both references have a
 * vertical system. A geometry on a local plane is just labelled.
 *
 * `transformation` replaces the default change of datum; `none` ignores the difference of datums.
 */
export function project<T extends AnyGeometry>(
  geometry: T,
  spatialReference: SpatialReferenceInput,
  transformation?: DatumTransformation | 'none' | null,
): T;
export function project(
  geometry: GeometryInput,
  spatialReference: SpatialReferenceInput,
  transformation?: DatumTransformation | 'none' | null,
): AnyGeometry;
export function project(
  geometry: GeometryInput,
  spatialReference: SpatialReferenceInput,
  transformation?: DatumTransformation | 'none' | null,
): AnyGeometry {
  const shape = Geometry.from(geometry);
  const [from, to] = [shape.spatialReference, SpatialReference.from(spatialReference)];
  if (!from || (from.equals(to) && !transformation)) return from === to ? shape : Geometry.from(shape, to);
  if (shape.type === 'collection') {
    const members = shape.geometries.map((member) => project(member, to, transformation));
    return new GeometryCollection(members, to);
  }
  const transform = transformer(from, to, { transformation, heights: shape.hasZ });
  if (shape.type === 'envelope') return projectEnvelope(shape, from, to, transform);
  const straight = shape.linearized();
  const coords = transform(shape.type === 'point' ? straight.coords : straight.coords.slice());
  return straight.withCoords(coords, { spatialReference: to });
}
