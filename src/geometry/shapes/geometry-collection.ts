import type { Collect } from '../codecs/collections.js';
import { readGeometry } from '../codecs/read-geometry.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import { sharedReference } from './collect-vertices.js';
import type { AnyGeometry, GeometryInput } from './geometry.js';
import { Envelope } from './point-and-envelope.js';
import { type SpatialReferenceLabel, readSpatialReference } from './read-spatial-reference.js';
import { Shape } from './shape.js';
import { type CoordsOptions, checkList } from './vertices.js';

export const collect: Collect = (members, spatialReference) => new GeometryCollection(members, spatialReference);

/** Geometries of any kinds, in one spatial reference. */
export class GeometryCollection extends Shape {
  readonly geometries: readonly AnyGeometry[];
  readonly spatialReference: SpatialReference | null;

  constructor(
    geometries:
      | readonly GeometryInput[]
      | { geometries: readonly GeometryInput[]; spatialReference?: SpatialReferenceLabel } = [],
    spatialReference?: SpatialReferenceLabel,
  ) {
    super();
    const source = (geometries ?? {}) as { geometries?: unknown; spatialReference?: unknown };
    const label = spatialReference === undefined ? source.spatialReference : spatialReference;
    const given = label === undefined ? undefined : readSpatialReference(label);
    const members = checkList(source.geometries ?? geometries, 'a list of geometries').map((member) =>
      readGeometry(member, collect, member instanceof Shape ? undefined : given),
    );
    let shared = given;
    for (const member of members) shared = sharedReference(shared, member.spatialReference);
    this.spatialReference = readSpatialReference(shared);
    this.geometries = Object.freeze(members.map((member) => readGeometry(member, collect, this.spatialReference)));
    Object.freeze(this);
  }

  get type(): 'collection' {
    return 'collection';
  }

  /** The highest dimension among its members. */
  get dimension(): number {
    return this.geometries.reduce((most, member) => Math.max(most, member.dimension), 0);
  }

  get isEmpty(): boolean {
    return this.geometries.every((member) => member.isEmpty);
  }

  get hasZ(): boolean {
    return this.geometries.some((member) => member.hasZ);
  }

  get hasM(): boolean {
    return this.geometries.some((member) => member.hasM);
  }

  override get hasCurves(): boolean {
    return this.geometries.some((member) => member.hasCurves);
  }

  get extent(): Envelope {
    const boxes = this.geometries.map((member) => member.extent);
    const corners = boxes.flatMap(({ xmin, ymin, zmin = NaN, xmax, ymax, zmax = NaN }) => [
      xmin,
      ymin,
      zmin,
      xmin > xmax ? xmax + 360 : xmax,
      ymax,
      zmax,
    ]);
    const measures = boxes.flatMap(({ mmin = NaN, mmax = NaN }) => [mmin, mmax]);
    return Envelope.around(corners, true, measures, this.spatialReference);
  }

  /** @internal The members' coordinates end to end, made on each call. */
  get coords(): Float64Array {
    const lists = this.geometries.map((member) => member.coords);
    const coords = new Float64Array(lists.reduce((sum, list) => sum + list.length, 0));
    let at = 0;
    for (const list of lists) {
      coords.set(list, at);
      at += list.length;
    }
    return coords;
  }

  /** @internal */
  get partStarts(): readonly number[] {
    let offset = 0;
    return this.geometries.flatMap((member) => {
      const starts = member.partStarts.map((start) => start + offset);
      offset += member.coords.length / 3;
      return starts;
    });
  }

  override linearized(maxDeviation?: number): this {
    if (!this.hasCurves) return this;
    const members = this.geometries.map((member) => member.linearized(maxDeviation));
    return new GeometryCollection(members, this.spatialReference) as this;
  }

  /** @internal */
  withCoords(coords: Float64Array, changes: CoordsOptions = {}): GeometryCollection {
    const { spatialReference = this.spatialReference } = changes;
    let at = 0;
    const members = this.geometries.map((member) =>
      member.withCoords(coords.subarray(at, (at += member.coords.length)), changes),
    );
    return new GeometryCollection(members, spatialReference);
  }
}
