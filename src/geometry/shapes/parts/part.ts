import { SceneError, invalid, quote } from '../../../core/scene-error.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import { sharedReference } from '../collect-vertices.js';
import type { Vec2 } from '../curve.js';
import { Point, type PointInput } from '../point-and-envelope.js';
import { type SpatialReferenceLabel, readSpatialReference, statedReference } from '../read-spatial-reference.js';
import { CurveTo } from '../vertices.js';
import { CubicBezierSegment } from './cubic-bezier-segment.js';
import { EllipticArcSegment } from './elliptic-arc-segment.js';
import { refitCurve } from './fit-arc.js';
import { LineSegment } from './line-segment.js';
import { Segment, commonReference, toVertex } from './segment.js';
import { type Link, VertexChain } from './vertex-chain.js';

/** A point, or its x, y and optional z and m in the part's spatial reference. */
export type PointArguments = [point: PointInput] | [x: number, y: number, z?: number, m?: number];

export function checkIndex(index: number, count: number, noun: string, inserting = false): number {
  const last = inserting ? count : count - 1;
  if (Number.isInteger(index) && index >= 0 && index <= last) return index;
  const valid = last < 0 ? `there are no ${noun}s` : `it must be a whole number from 0 to ${last}`;
  throw new SceneError('out-of-range', `${noun} index ${quote(index)} is out of range: ${valid}`);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return !!value && typeof value === 'object' && Symbol.iterator in value;
}

/**
 * One path or ring under construction, edited by its points or by its segments. Segments that do not meet leave a gap,
 * which a builder closes with a straight line. Iterating gives the segments.
 */
export class Part implements Iterable<Segment> {
  readonly #chain = new VertexChain();
  #reference: SpatialReference | null | undefined;

  /** With no spatial reference, a part takes that of the first thing added, or WGS 84 for bare numbers. */
  constructor(spatialReference?: SpatialReferenceLabel);
  constructor(content: Iterable<PointInput | Segment>, spatialReference?: SpatialReferenceLabel);
  constructor(first?: unknown, second?: unknown) {
    const content = isIterable(first) ? first : first instanceof Point || first instanceof Segment ? [first] : null;
    const label = content || second !== undefined ? second : first;
    this.#reference = label === undefined ? undefined : readSpatialReference(label);
    if (first instanceof Part) {
      this.#reference = sharedReference(this.#reference, first.#reference);
      for (const link of first.#chain.links) this.append({ ...link, point: toVertex(link.point, this.#reference) });
    } else {
      for (const item of content ?? []) {
        if (item instanceof Segment) this.addSegment(item);
        else this.addPoint(item as PointInput);
      }
    }
  }

  get spatialReference(): SpatialReference | null {
    return readSpatialReference(this.#reference);
  }

  get isEmpty(): boolean {
    return !this.pointCount;
  }

  get hasCurves(): boolean {
    return this.#chain.links.some((link) => link.curve);
  }

  /** A vertex that two segments share counts once. */
  get pointCount(): number {
    return this.#chain.links.length;
  }

  /** A lone point counts as one closed segment. */
  get segmentCount(): number {
    return this.#chain.starts.length;
  }

  get startPoint(): Point | null {
    return this.#chain.links[0]?.point ?? null;
  }

  get endPoint(): Point | null {
    return this.#chain.links.at(-1)?.point ?? null;
  }

  /** A new array of the vertices. */
  get points(): Point[] {
    return this.#chain.links.map((link) => link.point);
  }

  /** A new array of the segments. */
  get segments(): Segment[] {
    return [...this];
  }

  *[Symbol.iterator](): Iterator<Segment> {
    for (let i = 0; i < this.segmentCount; i++) yield this.segment(i);
  }

  point(pointIndex: number): Point {
    return this.#chain.links[this.#pointIndex(pointIndex)].point;
  }

  /** Appends a point, joined by a straight segment, and returns its index. */
  addPoint(...point: PointArguments): number {
    this.insertPoint(this.pointCount, ...point);
    return this.pointCount - 1;
  }

  /** Appends points. If one is refused, none is added. */
  addPoints(points: Iterable<PointInput>): void {
    if (!isIterable(points)) throw invalid(points, 'a list of points');
    const list = [...points];
    for (const point of this.#admit(commonReference(undefined, list), list)) this.addPoint(point);
  }

  /** Inserts a point. Straight segments to both neighbours replace whatever lay between them. */
  insertPoint(pointIndex: number, ...point: PointArguments): void {
    checkIndex(pointIndex, this.pointCount, 'point', true);
    const link = { point: this.#vertex(point), joined: pointIndex > 0 };
    const next = this.#chain.links[pointIndex];
    if (next) this.#chain.splice(pointIndex, 1, link, { point: next.point, joined: true });
    else this.append(link);
  }

  /** Moves a point. The segments on it keep their kinds. */
  setPoint(pointIndex: number, ...point: PointArguments): void {
    const { links } = this.#chain;
    const old = this.point(pointIndex);
    const moved = this.#vertex(point);
    const xy = (vertex: Point): Vec2 => [vertex.x, vertex.y];
    const changed = links.slice(pointIndex, pointIndex + 2).map(({ point: to, joined, curve }, i): Link => {
      const from = links[pointIndex + i - 1]?.point;
      const [start, end] = i ? [moved, to] : [from, moved];
      return {
        point: end,
        joined,
        curve: curve && refitCurve(curve, [xy(i ? old : from), xy(to)], [xy(start), xy(end)]),
      };
    });
    this.#chain.splice(pointIndex, changed.length, ...changed);
  }

  /** Removes a point, and joins its neighbours with a straight segment. */
  removePoint(pointIndex: number): void {
    const next = this.#chain.links[this.#pointIndex(pointIndex) + 1];
    if (next) this.#chain.splice(pointIndex, 2, { point: next.point, joined: pointIndex > 0 });
    else this.#chain.splice(pointIndex, 1);
  }

  removeAll(): void {
    this.#chain.splice(0, Infinity);
  }

  segment(segmentIndex: number): Segment {
    const first = this.startPointIndexFromSegmentIndex(segmentIndex);
    const start = this.#chain.links[first].point;
    const { point: end, curve } = this.#chain.links[this.#chain.endOf(segmentIndex)];
    if (!curve) return new LineSegment(start, end);
    if (curve.kind === 'bezier') return new CubicBezierSegment(start, curve.control1, curve.control2, end);
    return EllipticArcSegment.fromCurve(start, end, curve);
  }

  /** Appends a segment and returns its index. It adds one point if it starts at the part's end, else two. */
  addSegment(segment: Segment): number {
    this.insertSegment(this.segmentCount, segment);
    return this.segmentCount - 1;
  }

  insertSegment(segmentIndex: number, segment: Segment): void {
    checkIndex(segmentIndex, this.segmentCount, 'segment', true);
    this.#chain.spliceSegments(segmentIndex, 0, ...this.#links(segment));
  }

  /** Replaces a segment. Its neighbours do not move, so gaps may open. */
  setSegment(segmentIndex: number, segment: Segment): void {
    this.#chain.spliceSegments(this.#segmentIndex(segmentIndex), 1, ...this.#links(segment));
  }

  /** Removes a segment, which may leave a gap. */
  removeSegment(segmentIndex: number): void {
    this.#chain.spliceSegments(this.#segmentIndex(segmentIndex), 1);
  }

  startPointIndexFromSegmentIndex(segmentIndex: number): number {
    return this.#chain.starts[this.#segmentIndex(segmentIndex)];
  }

  endPointIndexFromSegmentIndex(segmentIndex: number): number {
    return this.#chain.endOf(this.#segmentIndex(segmentIndex));
  }

  /** The segment that starts at a point, or -1 if none does. */
  segmentIndexFromStartPointIndex(pointIndex: number): number {
    return this.#chain.startingAt(this.#pointIndex(pointIndex));
  }

  /** The segment that ends at a point, or -1 if none does. */
  segmentIndexFromEndPointIndex(pointIndex: number): number {
    return this.#chain.endingAt(this.#pointIndex(pointIndex));
  }

  /** The segments that start and end at a point, each -1 if there is none. */
  segmentIndexFromPointIndex(pointIndex: number): { startPointSegmentIndex: number; endPointSegmentIndex: number } {
    return {
      startPointSegmentIndex: this.segmentIndexFromStartPointIndex(pointIndex),
      endPointSegmentIndex: this.segmentIndexFromEndPointIndex(pointIndex),
    };
  }

  /** @internal Adds a vertex, unchecked. */
  append(link: Link): void {
    this.#chain.splice(this.pointCount, 0, link);
  }

  /** @internal Its positions and curves, in which a gap is just a straight step. */
  toSteps(): unknown[] {
    return this.#chain.links.map(({ point, curve }) => (curve ? new CurveTo(point, curve) : point));
  }

  #pointIndex(index: number): number {
    return checkIndex(index, this.pointCount, 'point');
  }

  #segmentIndex(index: number): number {
    return checkIndex(index, this.segmentCount, 'segment');
  }

  /** Checks points before anything changes, so that a refused edit leaves the part as it was. */
  #admit(stated: SpatialReference | null | undefined, inputs: unknown[]): Point[] {
    const reference = sharedReference(this.#reference, stated);
    const points = inputs.map((input) => toVertex(input, reference));
    if (points.length) this.#reference = points[0].spatialReference;
    return points;
  }

  #vertex(args: PointArguments): Point {
    const input = args.length > 1 ? args : args[0];
    return this.#admit(statedReference(input), [input])[0];
  }

  #links(segment: Segment): Link[] {
    if (!(segment instanceof Segment)) throw invalid(segment, 'a segment');
    const [start, end] = this.#admit(segment.statedReference, [segment.startPoint, segment.endPoint]);
    return [
      { point: start, joined: false },
      { point: end, joined: true, curve: segment.curve },
    ];
  }
}
