import { invalid } from '../../../core/scene-error.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import { sharedReference } from '../collect-vertices.js';
import { Geometry, type GeometryInput } from '../geometry.js';
import type { Envelope, PointInput } from '../point-and-envelope.js';
import { Polygon } from '../polygon.js';
import { Polyline } from '../polyline.js';
import { type SpatialReferenceLabel, readSpatialReference } from '../read-spatial-reference.js';
import { Part, type PointArguments, checkIndex, isIterable } from './part.js';
import type { Segment } from './segment.js';
import { samePlace } from './vertex-chain.js';

/** A `Part`, or the points or segments of a new one. */
export type PartInput = Part | Iterable<PointInput | Segment>;

/** Tells a geometry from a spatial reference, either of which may be WKT or JSON. */
function isGeometry(value: unknown): boolean {
  if (typeof value === 'string') {
    return /^\s*(SRID\s*=|MULTI|LINE|POLY|CURVE|CIRCULAR|COMPOUNDCURVE)|"(coordinates|(curve)?(paths|rings))"/i.test(
      value,
    );
  }
  return (
    !!value &&
    typeof value === 'object' &&
    ['type', 'paths', 'rings', 'curvePaths', 'curveRings'].some((key) => key in value)
  );
}

/** What the polyline and polygon builders share: a list of parts that can be edited. */
export abstract class MultipartBuilder<T extends Polyline | Polygon> {
  /** The live parts. Editing one, or this array, changes what `toGeometry` gives. */
  readonly parts: Part[] = [];
  #reference: SpatialReference | null | undefined;

  /** Starts empty in a spatial reference, or from a geometry, a part, a list of parts or a list of points. */
  constructor(
    source?: SpatialReferenceLabel | GeometryInput | PartInput | readonly PartInput[],
    spatialReference?: SpatialReferenceLabel,
  ) {
    if (spatialReference !== undefined) this.#reference = readSpatialReference(spatialReference);
    if (isIterable(source)) {
      const items = source instanceof Part ? [source] : [...source];
      const nested = items.every(
        (item) => item instanceof Part || (Array.isArray(item) && typeof item[0] !== 'number'),
      );
      for (const part of nested ? items : [items]) this.addPart(part as PartInput);
    } else if (isGeometry(source)) {
      this.replaceGeometry(Geometry.from(source as GeometryInput, spatialReference));
    } else if (source !== undefined) {
      this.#reference = readSpatialReference(source);
    }
  }

  /** The immutable geometry as it stands, with gaps closed by straight segments and empty parts left out. */
  abstract toGeometry(): T;

  /** Whether there is a part, and each has enough points or a curve to be drawn. */
  abstract get isSketchValid(): boolean;

  get spatialReference(): SpatialReference | null {
    return readSpatialReference(this.#stated);
  }

  get isEmpty(): boolean {
    return this.parts.every((part) => part.isEmpty);
  }

  get hasCurves(): boolean {
    return this.parts.some((part) => part.hasCurves);
  }

  get hasZ(): boolean {
    return this.parts.some((part) => part.points.some((point) => point.hasZ));
  }

  get hasM(): boolean {
    return this.parts.some((part) => part.points.some((point) => point.hasM));
  }

  get extent(): Envelope {
    return this.toGeometry().extent;
  }

  /** Appends a part, by default an empty one, and returns it. A `Part` is shared, not copied. */
  addPart(part: PartInput = []): Part {
    return this.insertPart(this.parts.length, part);
  }

  insertPart(partIndex: number, part: PartInput = []): Part {
    checkIndex(partIndex, this.parts.length, 'part', true);
    if (!isIterable(part)) throw invalid(part, 'a part, or a list of points or segments');
    const added = part instanceof Part ? part : new Part(part, this.#stated);
    if (!added.isEmpty) sharedReference(this.#stated, added.spatialReference);
    this.parts.splice(partIndex, 0, added);
    return added;
  }

  removePart(partIndex: number): void {
    this.parts.splice(checkIndex(partIndex, this.parts.length, 'part'), 1);
  }

  /** Appends a point to the last part, and returns its index there. */
  addPoint(...point: PointArguments): number {
    return this.#editLast((part) => part.addPoint(...point));
  }

  addPoints(points: Iterable<PointInput>): void {
    this.#editLast((part) => part.addPoints(points));
  }

  /** Appends a segment to the last part, and returns its index there. */
  addSegment(segment: Segment): number {
    return this.#editLast((part) => part.addSegment(segment));
  }

  /** Starts again from a polyline or polygon. A ring's straight closing segment is left for `toGeometry` to add. */
  replaceGeometry(geometry: GeometryInput): void {
    const shape = Geometry.from(geometry);
    if (shape.type !== 'polyline' && shape.type !== 'polygon') throw invalid(shape.type, 'a polyline or a polygon');
    this.#reference = shape.spatialReference;
    this.parts.length = 0;
    shape.partStarts.forEach((start, index) => {
      const part = this.addPart();
      let end = shape.partEnd(index);
      const closes = shape.type === 'polygon' && end - start > 1 && !shape.curves?.has(end - 1);
      if (closes && samePlace(shape.point(start), shape.point(end - 1)) && this instanceof PolygonBuilder) end--;
      for (let i = start; i < end; i++)
        part.append({ point: shape.point(i), joined: i > start, curve: shape.curves?.get(i) });
    });
  }

  get #stated(): SpatialReference | null | undefined {
    return this.#reference !== undefined ? this.#reference : this.parts.find((part) => !part.isEmpty)?.spatialReference;
  }

  #editLast<Result>(edit: (part: Part) => Result): Result {
    const part = this.parts.at(-1) ?? new Part(this.#stated);
    const result = edit(part);
    if (!this.parts.length) this.parts.push(part);
    return result;
  }
}

/** Builds a polygon from parts that can be edited. Each part is closed into a ring, and one inside another is a hole. */
export class PolygonBuilder extends MultipartBuilder<Polygon> {
  toGeometry(): Polygon {
    return new Polygon(this.parts, this.spatialReference);
  }

  get isSketchValid(): boolean {
    return !this.isEmpty && this.parts.every((part) => part.hasCurves || part.pointCount >= 3);
  }
}

/** Builds a polyline from parts that can be edited. */
export class PolylineBuilder extends MultipartBuilder<Polyline> {
  toGeometry(): Polyline {
    return new Polyline(this.parts, this.spatialReference);
  }

  get isSketchValid(): boolean {
    return !this.isEmpty && this.parts.every((part) => part.hasCurves || part.pointCount >= 2);
  }
}
