export { SceneError, type SceneErrorCode } from './shared/scene-error.js';
import { Geometry } from 'geojson';
import { SpatialReferenceInput } from './geometry.js';
import { TimeUnit, DateOrder, Properties } from './shared/symbol-types.js';
import { GraphicSymbol } from './index.js';
import { Extent } from './index.js';
type Field = string | number;
interface TableOptions {
    xField?: Field | null;
    yField?: Field | null;
    zField?: Field | null;
    zUnit?: string | null;
    timeField?: Field | null;
    timeUnit?: TimeUnit | null;
    dateOrder?: DateOrder | null;
    firstYear?: number | string | null;
    trackField?: Field | null;
    trackGap?: number | string | null;
    spatialReference?: SpatialReferenceInput | null;
    swapXy?: boolean | null;
    encoding?: string | null;
    assetHosts?: string | readonly string[] | null;
}
interface ReadOptions extends TableOptions {
    name?: string;
    baseUrl?: string | URL;
    signal?: AbortSignal;
    onProgress?: (fraction: number) => void;
}
interface GraphicFields {
    id?: string | number;
    properties: Properties;
    symbol?: GraphicSymbol;
    start?: number;
    end?: number;
    curve?: 'geodesic' | 'rhumb' | 'straight' | 'linear';
    trail?: number | 'all';
    visible?: boolean;
    zIndex?: number;
    surfacePlacement?: 'relative';
    extruded?: boolean;
}
interface GroundImage {
    name?: string;
    src: string;
    extent: Extent;
    corners?: [
        longitude: number,
        latitude: number
    ][];
    opacity: number;
    visible: boolean;
    start?: number;
    end?: number;
}
type GraphicsInput = Blob | ArrayBuffer | ArrayBufferView | string | object;
interface PlainGraphic extends GraphicFields {
    geometry: Geometry;
    times?: number[];
    isVisibleAt?: (time: number) => boolean;
}
interface ReadResult {
    graphics: PlainGraphic[];
    images: GroundImage[];
    warnings: string[];
}
declare function readGraphics(input: GraphicsInput, options?: ReadOptions): Promise<ReadResult>;
export { type DateOrder, type TimeUnit, readGraphics };
export type { Field, GraphicsInput, GroundImage, PlainGraphic, ReadOptions, ReadResult, TableOptions };
