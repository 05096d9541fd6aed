import { Extent } from './positions.js';
interface Ellipsoid {
    readonly semiMajorAxis: number;
    readonly flattening: number;
}
interface Unit {
    readonly name: string;
    readonly type: 'linear' | 'angular';
    readonly factor: number;
}
interface SpatialReferenceJSON {
    wkid?: number;
    latestWkid?: number;
    vcsWkid?: number;
    latestVcsWkid?: number;
    wkt?: string;
    wkt2?: string;
}
type SpatialReferenceInput = SpatialReference | SpatialReferenceJSON | number | string;
interface SpatialReferenceOptions {
    vertical?: number | string;
}
declare class SpatialReference {
    #private;
    static readonly wgs84: SpatialReference;
    static readonly webMercator: SpatialReference;
    private constructor();
    static from(value: SpatialReferenceInput, { vertical }?: SpatialReferenceOptions): SpatialReference;
    static load(value: SpatialReferenceInput, options?: SpatialReferenceOptions): Promise<SpatialReference>;
    get isLoaded(): boolean;
    get wkid(): number;
    get verticalWkid(): number;
    get name(): string;
    get isGeographic(): boolean;
    get isProjected(): boolean;
    get ellipsoid(): Ellipsoid;
    get unit(): Unit;
    get verticalUnit(): Unit | null;
    get areaOfUse(): Extent | null;
    equals(other: SpatialReference | null | undefined): boolean;
    toJSON(): SpatialReferenceJSON;
    toString(): string;
}
export { SpatialReference };
export type { Ellipsoid, SpatialReferenceInput, SpatialReferenceJSON, SpatialReferenceOptions, Unit };
