import { SpatialReferenceInput, SpatialReference, SpatialReferenceJSON } from './spatial-reference.js';
import { Geometry as Geometry$1 } from 'geojson';
type SpatialReferenceLabel = SpatialReferenceInput | null | {
    spatialReference?: SpatialReferenceInput | null;
};
declare class GeometryCollection extends Shape {
    readonly geometries: readonly AnyGeometry[];
    readonly spatialReference: SpatialReference | null;
    constructor(geometries?: readonly GeometryInput[] | {
        geometries: readonly GeometryInput[];
        spatialReference?: SpatialReferenceLabel;
    }, spatialReference?: SpatialReferenceLabel);
    get type(): 'collection';
    get dimension(): number;
    get isEmpty(): boolean;
    get hasZ(): boolean;
    get hasM(): boolean;
    get hasCurves(): boolean;
    get extent(): Envelope;
    linearized(maxDeviation?: number): this;
}
type XY = readonly [
    x: number,
    y: number
];
type Curve = {
    readonly kind: 'bezier';
    readonly control1: XY;
    readonly control2: XY;
} | {
    readonly kind: 'through';
    readonly interior: XY;
} | {
    readonly kind: 'arc';
    readonly center: XY;
    readonly minor: boolean;
    readonly clockwise: boolean;
    readonly ellipse?: readonly [
        rotation: number,
        semiMajorAxis: number,
        ratio: number
    ];
};
interface CoordsOptions {
    partStarts?: ArrayLike<number>;
    hasZ?: boolean;
    measures?: Float64Array | null;
    spatialReference?: SpatialReference | null;
    curves?: ReadonlyMap<number, Curve> | null;
    ringGroups?: readonly (readonly number[])[] | null;
    statesGroups?: boolean;
    multi?: boolean;
}
declare class Vertices {
    readonly coords: Float64Array;
    readonly options: CoordsOptions;
    constructor(coords: Float64Array, options?: CoordsOptions);
}
interface Layout {
    hasZ?: boolean;
    hasM?: boolean;
}
interface ShapeOptions extends Layout {
    spatialReference?: SpatialReferenceLabel;
}
interface PartSource {
    readonly spatialReference: SpatialReference | null;
    readonly isEmpty: boolean;
}
declare abstract class VertexShape extends Shape {
    #private;
    readonly spatialReference: SpatialReference | null;
    readonly hasZ: boolean;
    protected constructor({ coords, options }: Vertices);
    get isEmpty(): boolean;
    get hasM(): boolean;
    get extent(): Envelope;
    get pointCount(): number;
    point(index: number): Point;
}
declare class Multipoint extends VertexShape {
    constructor(points?: readonly PointInput[] | ({
        points: readonly PointInput[];
    } & ShapeOptions) | Vertices, spatialReference?: SpatialReferenceLabel | ShapeOptions);
    get type(): 'multipoint';
    get dimension(): number;
    get points(): Point[];
}
type PartsInput = PartSource | readonly PointInput[] | readonly (PartSource | readonly PointInput[])[];
declare abstract class Multipart extends VertexShape {
    protected constructor(vertices: Vertices);
    get hasCurves(): boolean;
    get partCount(): number;
}
declare class Polygon extends Multipart {
    #private;
    constructor(rings?: PartsInput | ({
        rings: PartsInput;
    } & ShapeOptions) | Vertices, spatialReference?: SpatialReferenceLabel | ShapeOptions);
    get type(): 'polygon';
    get dimension(): number;
    get rings(): number[][][];
    linearized(maxDeviation?: number): this;
}
declare class Polyline extends Multipart {
    constructor(paths?: PartsInput | ({
        paths: PartsInput;
    } & ShapeOptions) | Vertices, spatialReference?: SpatialReferenceLabel | ShapeOptions);
    get type(): 'polyline';
    get dimension(): number;
    get paths(): number[][][];
    linearized(maxDeviation?: number): this;
}
type AnyGeometry = Point | Multipoint | Polyline | Polygon | Envelope | GeometryCollection;
type GeometryInput = Shape | object | string;
declare abstract class Geometry extends Shape {
    static from(value: GeometryInput, spatialReference?: SpatialReferenceLabel): AnyGeometry;
    static [Symbol.hasInstance](value: unknown): value is Geometry;
}
type EsriPosition = (number | null)[];
type EsriCurve = {
    b: EsriPosition[];
} | {
    c: EsriPosition[];
} | {
    a: (EsriPosition | number)[];
};
interface EsriGeometry {
    x?: number | null;
    y?: number | null;
    z?: number;
    m?: number;
    xmin?: number | null;
    ymin?: number | null;
    xmax?: number | null;
    ymax?: number | null;
    zmin?: number;
    zmax?: number;
    mmin?: number;
    mmax?: number;
    hasZ?: boolean;
    hasM?: boolean;
    points?: EsriPosition[];
    paths?: EsriPosition[][];
    rings?: EsriPosition[][];
    curvePaths?: (EsriPosition | EsriCurve)[][];
    curveRings?: (EsriPosition | EsriCurve)[][];
    geometries?: EsriGeometry[];
    spatialReference: SpatialReferenceJSON | null;
}
interface GeoJSONOptions {
    measures?: boolean;
}
type GeometryType = 'point' | 'multipoint' | 'polyline' | 'polygon' | 'envelope' | 'collection';
declare abstract class Shape {
    abstract readonly type: GeometryType;
    abstract readonly spatialReference: SpatialReference | null;
    abstract readonly extent: Envelope;
    abstract readonly isEmpty: boolean;
    abstract readonly hasZ: boolean;
    abstract readonly hasM: boolean;
    abstract readonly dimension: number;
    get hasCurves(): boolean;
    linearized(_maxDeviation?: number): this;
    toGeoJSON(options?: GeoJSONOptions): Geometry$1;
    toEsriJSON(): EsriGeometry;
    toWKT(): string;
    toJSON(): EsriGeometry;
    equals(other: Shape | null | undefined): boolean;
}
type Reference = Exclude<SpatialReferenceLabel, number>;
type PointInput = ArrayLike<number> | {
    x: number;
    y: number;
    z?: number;
    m?: number;
    spatialReference?: SpatialReferenceLabel;
} | {
    lon: number;
    lat: number;
    height?: number;
} | {
    lng: number;
    lat: number;
    height?: number;
} | {
    longitude: number;
    latitude: number;
    height?: number;
};
declare class Point extends Shape {
    readonly x: number;
    readonly y: number;
    readonly z: number | undefined;
    readonly m: number | undefined;
    readonly spatialReference: SpatialReference | null;
    constructor(position?: PointInput | null, spatialReference?: SpatialReferenceLabel);
    constructor(x: number, y: number, spatialReference?: Reference);
    constructor(x: number, y: number, z?: number, spatialReference?: Reference);
    constructor(x: number, y: number, z?: number, m?: number, spatialReference?: SpatialReferenceLabel);
    get type(): 'point';
    get dimension(): number;
    get isEmpty(): boolean;
    get hasZ(): boolean;
    get hasM(): boolean;
    get extent(): Envelope;
}
interface EnvelopeFields {
    xmin: number;
    ymin: number;
    xmax: number;
    ymax: number;
    zmin?: number;
    zmax?: number;
    mmin?: number;
    mmax?: number;
    spatialReference?: SpatialReferenceLabel;
}
declare class Envelope extends Shape {
    #private;
    readonly xmin: number;
    readonly ymin: number;
    readonly xmax: number;
    readonly ymax: number;
    readonly zmin: number | undefined;
    readonly zmax: number | undefined;
    readonly mmin: number | undefined;
    readonly mmax: number | undefined;
    readonly spatialReference: SpatialReference | null;
    constructor(box?: EnvelopeFields | readonly number[] | null, spatialReference?: SpatialReferenceLabel);
    constructor(xmin: number, ymin: number, xmax: number, ymax: number, spatialReference?: SpatialReferenceLabel);
    constructor(corner: Point, opposite: Point);
    get type(): 'envelope';
    get dimension(): number;
    get isEmpty(): boolean;
    get hasZ(): boolean;
    get hasM(): boolean;
    get extent(): Envelope;
    get width(): number;
    get height(): number;
    get center(): Point;
}
export { Envelope, Geometry, GeometryCollection, Multipoint, Point, Polygon, Polyline };
export type { AnyGeometry, Curve, EsriGeometry, GeometryInput, GeometryType, PointInput, SpatialReferenceLabel };
