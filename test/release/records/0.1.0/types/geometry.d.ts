import { Extent, PositionInput } from './index.js';
import { SpatialReference, SpatialReferenceInput } from './shared/spatial-reference.js';
export { type Ellipsoid, type SpatialReferenceJSON, type SpatialReferenceOptions, type Unit } from './shared/spatial-reference.js';
import { Envelope, AnyGeometry, GeometryInput, Point, Polygon, Multipoint, Polyline, PointInput, SpatialReferenceLabel, Curve } from './shared/envelope.js';
export { type EsriGeometry, Geometry, GeometryCollection, type GeometryType } from './shared/envelope.js';
type StepMethod = 'translation' | 'position-vector' | 'coordinate-frame' | 'offset' | 'grid' | 'geoid' | 'vertical-offset';
declare class TransformationStep {
    #private;
    readonly wkid: number;
    readonly name: string;
    readonly isInverse: boolean;
    readonly method: StepMethod;
    readonly accuracy: number | null;
    get inverse(): TransformationStep;
    get areaOfUse(): Extent | null;
    get files(): string[];
    get missingFiles(): string[];
}
type StepInput = number | string | TransformationStep;
declare abstract class DatumTransformation {
    readonly steps: readonly TransformationStep[];
    abstract get inverse(): DatumTransformation;
    get name(): string;
    get accuracy(): number | null;
    get areaOfUse(): Extent | null;
    get missingFiles(): string[];
    get inputSpatialReference(): SpatialReference | null;
    get outputSpatialReference(): SpatialReference | null;
    toJSON(): number[];
}
declare class GeographicTransformation extends DatumTransformation {
    static load(steps: StepInput | readonly StepInput[]): Promise<GeographicTransformation>;
    get inverse(): GeographicTransformation;
}
declare class HorizontalVerticalTransformation extends DatumTransformation {
    static load(steps: StepInput | readonly StepInput[]): Promise<HorizontalVerticalTransformation>;
    get inverse(): HorizontalVerticalTransformation;
}
interface DefaultOverrides {
    geogtran?: readonly (readonly number[])[];
    hvtran?: readonly (readonly number[])[];
}
interface CatalogOptions {
    extent?: Envelope | readonly number[] | string | null;
}
type Transformation = GeographicTransformation | HorizontalVerticalTransformation;
declare const TransformationCatalog: {
    getTransformation(from: SpatialReferenceInput, to: SpatialReferenceInput, options?: CatalogOptions): Transformation | null;
    getTransformationsBySuitability(from: SpatialReferenceInput, to: SpatialReferenceInput, options?: CatalogOptions): Transformation[];
    addGrid(name: string, bytes: ArrayBuffer | ArrayBufferView | Blob): Promise<void>;
    setGridLocation(url: string | URL | null): void;
    setDefaults(overrides: DefaultOverrides | string | null): void;
};
declare function project<T extends AnyGeometry>(geometry: T, spatialReference: SpatialReferenceInput, transformation?: DatumTransformation | 'none' | null): T;
declare function project(geometry: GeometryInput, spatialReference: SpatialReferenceInput, transformation?: DatumTransformation | 'none' | null): AnyGeometry;
declare function createPointAlong(polyline: GeometryInput, distance: number): Point;
declare function fractionAlong(polyline: GeometryInput, point: GeometryInput, tolerance?: number | {
    tolerance?: number;
}): number;
declare function autoComplete(existingBoundaries: Iterable<GeometryInput>, newBoundaries: Iterable<GeometryInput>): Polygon[];
declare function boundary(geometry: GeometryInput): Multipoint | Polyline;
interface BufferOptions {
    maxDeviation?: number;
    unionResult?: boolean;
}
declare function buffer(geometries: readonly GeometryInput[] | Set<GeometryInput>, distances: number | Iterable<number>, options?: BufferOptions): Polygon[];
declare function buffer(geometry: GeometryInput, distance: number, options?: BufferOptions): Polygon;
declare function combineExtents(geometries: Iterable<GeometryInput>): Envelope;
declare function combineExtents(geometry1: GeometryInput, geometry2: GeometryInput, ...more: GeometryInput[]): Envelope;
interface ConvexHullOptions {
    unionResult?: boolean;
}
declare function convexHull(geometries: readonly GeometryInput[] | Set<GeometryInput>, options?: ConvexHullOptions): AnyGeometry[];
declare function convexHull(geometry: GeometryInput): AnyGeometry;
declare function cut(geometry: GeometryInput, cutter: GeometryInput): AnyGeometry[];
declare function densify(geometry: GeometryInput, maxSegmentLength: number): AnyGeometry;
declare function distanceBetween(geometry1: GeometryInput, geometry2: GeometryInput): number;
interface ExtendOptions {
    relocateEnds?: boolean;
    keepEndAttributes?: boolean;
    noEndAttributes?: boolean;
    doNotExtendFromStart?: boolean;
    doNotExtendFromEnd?: boolean;
}
declare function extend(polyline: GeometryInput, extender: GeometryInput, options?: ExtendOptions): Polyline | null;
interface GeneralizeOptions {
    removeDegenerateParts?: boolean;
}
declare function generalize(geometry: GeometryInput, maxDeviation: number, options?: GeneralizeOptions): AnyGeometry;
type UnitInput = string | number;
type GeodeticCurve = 'geodesic' | 'loxodrome' | 'rhumb' | 'great-elliptic' | 'normal-section' | 'shape-preserving';
interface GeodeticOptions {
    unit?: UnitInput;
    curve?: GeodeticCurve;
}
interface AzimuthOptions extends GeodeticOptions {
    azimuthUnit?: UnitInput;
}
declare function areaGeodetic(geometry: GeometryInput, options?: GeodeticOptions): number;
interface GeodeticBufferOptions extends GeodeticOptions {
    maxDeviation?: number;
    unionResult?: boolean;
}
declare function bufferGeodetic(geometries: readonly GeometryInput[] | Set<GeometryInput>, distances: number | Iterable<number>, options?: GeodeticBufferOptions): Polygon[];
declare function bufferGeodetic(geometry: GeometryInput, distance: number, options?: GeodeticBufferOptions): Polygon;
declare function densifyGeodetic(geometry: GeometryInput, maxSegmentLength: number, options?: GeodeticOptions): AnyGeometry;
interface GeodeticDistanceResult {
    distance: number;
    azimuth1: number;
    azimuth2: number;
}
declare function distanceGeodetic(point1: GeometryInput, point2: GeometryInput, options?: AzimuthOptions): GeodeticDistanceResult;
interface GeodesicEllipseParameters {
    center: GeometryInput;
    semiAxis1Length: number;
    semiAxis2Length?: number;
    axisDirection?: number;
    unit?: UnitInput;
    azimuthUnit?: UnitInput;
    maxSegmentLength?: number;
    maxPointCount?: number;
    geometryType?: 'polygon' | 'polyline' | 'multipoint';
}
interface GeodesicSectorParameters extends GeodesicEllipseParameters {
    startDirection?: number;
    sectorAngle: number;
}
declare function ellipseGeodesic(parameters: GeodesicEllipseParameters): Multipoint | Polyline | Polygon;
declare function sectorGeodesic(parameters: GeodesicSectorParameters): Multipoint | Polyline | Polygon;
declare function lengthGeodetic(geometry: GeometryInput, options?: GeodeticOptions): number;
declare function moveGeodetic(points: readonly GeometryInput[] | Set<GeometryInput>, distance: number, azimuth: number, options?: AzimuthOptions): Point[];
declare function moveGeodetic(points: Multipoint, distance: number, azimuth: number, options?: AzimuthOptions): Multipoint;
declare function moveGeodetic(point: GeometryInput, distance: number, azimuth: number, options?: AzimuthOptions): Point;
interface ProximityResult {
    coordinate: Point;
    distance: number;
    partIndex: number;
    pointIndex: number;
}
interface GeodeticProximityOptions extends GeodeticOptions {
    maxDeviation?: number;
}
declare function nearestCoordinateGeodetic(geometry: GeometryInput, point: GeometryInput, options?: GeodeticProximityOptions): ProximityResult | null;
declare function labelPoint(polygon: GeometryInput): Point;
declare function area(geometry: GeometryInput): number;
declare function length(geometry: GeometryInput): number;
declare function move(geometry: GeometryInput, deltaX: number, deltaY: number): AnyGeometry;
declare function nearestCoordinate(geometry: GeometryInput, point: GeometryInput): ProximityResult | null;
declare function nearestVertex(geometry: GeometryInput, point: GeometryInput): ProximityResult | null;
declare function normalizeCentralMeridian(geometry: GeometryInput): AnyGeometry;
interface OffsetOptions {
    offsetType?: 'mitered' | 'mitred' | 'bevelled' | 'beveled' | 'rounded' | 'squared' | 'square';
    bevelRatio?: number;
    flattenError?: number;
}
declare function offset(geometry: GeometryInput, distance: number, options?: OffsetOptions): Polyline | Polygon;
declare function contains(container: GeometryInput, geometry: GeometryInput): boolean;
declare function within(geometry: GeometryInput, container: GeometryInput): boolean;
declare function intersects(geometry1: GeometryInput, geometry2: GeometryInput): boolean;
declare function disjoint(geometry1: GeometryInput, geometry2: GeometryInput): boolean;
declare function touches(geometry1: GeometryInput, geometry2: GeometryInput): boolean;
declare function crosses(geometry1: GeometryInput, geometry2: GeometryInput): boolean;
declare function overlaps(geometry1: GeometryInput, geometry2: GeometryInput): boolean;
declare function equals(geometry1: GeometryInput, geometry2: GeometryInput): boolean;
declare function relate(geometry1: GeometryInput, geometry2: GeometryInput, relation: string): boolean;
declare function reshape(geometry: GeometryInput, reshaper: GeometryInput): Polyline | Polygon | null;
type OriginInput = GeometryInput | {
    origin?: GeometryInput | null;
} | null;
declare function rotate(geometry: GeometryInput, angle: number, origin?: OriginInput): AnyGeometry;
declare function scale(geometry: GeometryInput, scaleX: number, scaleY: number, origin?: OriginInput): AnyGeometry;
declare function union(geometries: Iterable<GeometryInput> | GeometryInput): AnyGeometry;
declare function union(geometry1: GeometryInput, geometry2: GeometryInput, ...more: GeometryInput[]): AnyGeometry;
declare function intersection(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry;
declare function difference(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry;
declare function symmetricDifference(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry;
declare function intersections(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry[];
declare function clip(geometry: GeometryInput, envelope: GeometryInput): AnyGeometry;
declare function isSimple(geometry: GeometryInput): boolean;
declare function simplify(geometry: GeometryInput): AnyGeometry;
declare function setZ(geometry: GeometryInput, z: number): AnyGeometry;
declare function setM(geometry: GeometryInput, m: number): AnyGeometry;
declare function setZAndM(geometry: GeometryInput, z: number, m: number): AnyGeometry;
declare function removeZ(geometry: GeometryInput): AnyGeometry;
declare function removeM(geometry: GeometryInput): AnyGeometry;
declare function removeZAndM(geometry: GeometryInput): AnyGeometry;
type Notation = 'dd' | 'ddm' | 'dms' | 'utm' | 'mgrs' | 'usng';
interface FormatCoordinateOptions {
    precision?: number;
}
declare function formatCoordinate(point: PositionInput | {
    type: string;
    coordinates: readonly number[];
}, notation?: Notation, options?: FormatCoordinateOptions): string;
type UTMLetter = 'hemisphere' | 'band';
interface ParseCoordinateOptions {
    order?: 'lat-lon' | 'lon-lat';
    utmLetter?: UTMLetter;
}
declare function parseCoordinate(text: string, { order, utmLetter }?: ParseCoordinateOptions): Point;
declare abstract class Segment {
    abstract readonly type: 'line' | 'cubic-bezier' | 'elliptic-arc';
    readonly startPoint: Point;
    readonly endPoint: Point;
    protected constructor(start: PointInput, end: PointInput, label?: SpatialReferenceLabel, curve?: Curve);
    get spatialReference(): SpatialReference | null;
    get isCurve(): boolean;
    get isClosed(): boolean;
    pointAt(t: number): Point;
    equals(other: Segment | null | undefined): boolean;
}
interface LineSegmentFields {
    startPoint: PointInput;
    endPoint: PointInput;
    spatialReference?: SpatialReferenceLabel;
}
declare class LineSegment extends Segment {
    constructor(fields: LineSegmentFields);
    constructor(startPoint: PointInput, endPoint: PointInput, spatialReference?: SpatialReferenceLabel);
    constructor(x1: number, y1: number, x2: number, y2: number, spatialReference?: SpatialReferenceLabel);
    get type(): 'line';
}
interface CubicBezierSegmentFields extends LineSegmentFields {
    controlPoint1: PointInput;
    controlPoint2: PointInput;
}
declare class CubicBezierSegment extends Segment {
    constructor(fields: CubicBezierSegmentFields);
    constructor(startPoint: PointInput, controlPoint1: PointInput, controlPoint2: PointInput, endPoint: PointInput, spatialReference?: SpatialReferenceLabel);
    get type(): 'cubic-bezier';
    get controlPoint1(): Point;
    get controlPoint2(): Point;
}
interface EllipseFields {
    semiMajorAxis: number;
    minorMajorRatio?: number;
    rotationAngle?: number;
    spatialReference?: SpatialReferenceLabel;
}
type EllipticArcSegmentFields = (EllipseFields & {
    centerPoint: PointInput;
    startAngle?: number;
    centralAngle?: number;
}) | (EllipseFields & LineSegmentFields & {
    isMinor?: boolean;
    isCounterClockwise?: boolean;
}) | (LineSegmentFields & {
    interiorPoint: PointInput;
});
declare class EllipticArcSegment extends Segment {
    #private;
    constructor(fields: EllipticArcSegmentFields);
    static createCircularEllipticArc(centerPoint: PointInput, radius: number, startAngle: number, centralAngle: number, spatialReference?: SpatialReferenceLabel): EllipticArcSegment;
    get type(): 'elliptic-arc';
    get centerPoint(): Point;
    get semiMajorAxis(): number;
    get semiMinorAxis(): number;
    get minorMajorRatio(): number;
    get rotationAngle(): number;
    get startAngle(): number;
    get centralAngle(): number;
    get endAngle(): number;
    get isCircular(): boolean;
    get isCounterClockwise(): boolean;
}
type PointArguments = [
    point: PointInput
] | [
    x: number,
    y: number,
    z?: number,
    m?: number
];
declare class Part implements Iterable<Segment> {
    #private;
    constructor(spatialReference?: SpatialReferenceLabel);
    constructor(content: Iterable<PointInput | Segment>, spatialReference?: SpatialReferenceLabel);
    get spatialReference(): SpatialReference | null;
    get isEmpty(): boolean;
    get hasCurves(): boolean;
    get pointCount(): number;
    get segmentCount(): number;
    get startPoint(): Point | null;
    get endPoint(): Point | null;
    get points(): Point[];
    get segments(): Segment[];
    [Symbol.iterator](): Iterator<Segment>;
    point(pointIndex: number): Point;
    addPoint(...point: PointArguments): number;
    addPoints(points: Iterable<PointInput>): void;
    insertPoint(pointIndex: number, ...point: PointArguments): void;
    setPoint(pointIndex: number, ...point: PointArguments): void;
    removePoint(pointIndex: number): void;
    removeAll(): void;
    segment(segmentIndex: number): Segment;
    addSegment(segment: Segment): number;
    insertSegment(segmentIndex: number, segment: Segment): void;
    setSegment(segmentIndex: number, segment: Segment): void;
    removeSegment(segmentIndex: number): void;
    startPointIndexFromSegmentIndex(segmentIndex: number): number;
    endPointIndexFromSegmentIndex(segmentIndex: number): number;
    segmentIndexFromStartPointIndex(pointIndex: number): number;
    segmentIndexFromEndPointIndex(pointIndex: number): number;
    segmentIndexFromPointIndex(pointIndex: number): {
        startPointSegmentIndex: number;
        endPointSegmentIndex: number;
    };
}
type PartInput = Part | Iterable<PointInput | Segment>;
declare abstract class MultipartBuilder<T extends Polyline | Polygon> {
    #private;
    readonly parts: Part[];
    constructor(source?: SpatialReferenceLabel | GeometryInput | PartInput | readonly PartInput[], spatialReference?: SpatialReferenceLabel);
    abstract toGeometry(): T;
    abstract get isSketchValid(): boolean;
    get spatialReference(): SpatialReference | null;
    get isEmpty(): boolean;
    get hasCurves(): boolean;
    get hasZ(): boolean;
    get hasM(): boolean;
    get extent(): Envelope;
    addPart(part?: PartInput): Part;
    insertPart(partIndex: number, part?: PartInput): Part;
    removePart(partIndex: number): void;
    addPoint(...point: PointArguments): number;
    addPoints(points: Iterable<PointInput>): void;
    addSegment(segment: Segment): number;
    replaceGeometry(geometry: GeometryInput): void;
}
declare class PolygonBuilder extends MultipartBuilder<Polygon> {
    toGeometry(): Polygon;
    get isSketchValid(): boolean;
}
declare class PolylineBuilder extends MultipartBuilder<Polyline> {
    toGeometry(): Polyline;
    get isSketchValid(): boolean;
}
export { type AnyGeometry, CubicBezierSegment, DatumTransformation, EllipticArcSegment, Envelope, GeographicTransformation, type GeometryInput, HorizontalVerticalTransformation, LineSegment, Multipoint, Part, Point, type PointInput, Polygon, PolygonBuilder, Polyline, PolylineBuilder, Segment, SpatialReference, type SpatialReferenceInput, TransformationCatalog, type TransformationStep, area, areaGeodetic, autoComplete, boundary, buffer, bufferGeodetic, clip, combineExtents, contains, convexHull, createPointAlong, crosses, cut, densify, densifyGeodetic, difference, disjoint, distanceBetween, distanceGeodetic, ellipseGeodesic, equals, extend, formatCoordinate, fractionAlong, generalize, intersection, intersections, intersects, isSimple, labelPoint, length, lengthGeodetic, move, moveGeodetic, nearestCoordinate, nearestCoordinateGeodetic, nearestVertex, normalizeCentralMeridian, offset, overlaps, parseCoordinate, project, relate, removeM, removeZ, removeZAndM, reshape, rotate, scale, sectorGeodesic, setM, setZ, setZAndM, simplify, symmetricDifference, touches, union, within };
export type { AzimuthOptions, BufferOptions, CatalogOptions, ConvexHullOptions, DefaultOverrides, ExtendOptions, FormatCoordinateOptions, GeneralizeOptions, GeodesicEllipseParameters, GeodesicSectorParameters, GeodeticBufferOptions, GeodeticCurve, GeodeticDistanceResult, GeodeticOptions, GeodeticProximityOptions, Notation, OffsetOptions, OriginInput, ParseCoordinateOptions, ProximityResult, StepInput, UnitInput };
