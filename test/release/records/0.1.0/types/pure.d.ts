import { Position, TimeInput, Satellite } from './shared/sensor.js';
import { Vec3, Sensor } from './orbits.js';
import { PositionInput, Extent, PositionsInput } from './shared/positions.js';
import { SceneError } from './shared/scene-error.js';
export { type SceneErrorCode } from './shared/scene-error.js';
import { ReactiveElement } from 'lit';
import { SpatialReference, SpatialReferenceInput } from './geometry.js';
import { GeometryInput, AnyGeometry, Geometry } from './geometry.js';
import { GraphicSymbol, Properties, MarkerShape, SolidShape } from './shared/symbol-types.js';
import { TimeUnit, DateOrder } from './formats.js';
export { type CompositeSymbol, type DistanceCompositeSymbol, type FillSymbol, type LineSymbol, type MarkerSymbol, type ModelSymbol, type PictureSymbol, type PixelOffset, type SolidSymbol, type StripSymbol, type SymbolAnchor, type SymbolOrientation, type TextSymbol, type TubeSymbol } from './shared/symbol-types.js';
import { Scene, Object3D } from 'three';
interface Angles {
    heading: number;
    pitch: number;
    roll: number;
}
type CameraAngles = Partial<Angles>;
interface CameraInit extends CameraAngles {
    position: PositionInput;
}
interface LookAtOptions extends CameraAngles {
    distance: number | string;
}
interface CameraJSON extends Angles {
    position: Position;
}
declare class Camera {
    #private;
    readonly position: Readonly<Position>;
    readonly heading: number;
    readonly pitch: number;
    readonly roll: number;
    constructor(init: CameraInit);
    static lookAt(position: PositionInput, options: LookAtOptions): Camera;
    static fromMatrix(matrix: ArrayLike<number> | {
        elements: ArrayLike<number>;
    }): Camera;
    static fromJSON(json: CameraInit | string): Camera;
    get matrix(): readonly number[];
    elevate(height: number): Camera;
    moveTo(position: PositionInput): Camera;
    moveForward(distance: number): Camera;
    moveToward(target: PositionInput, distance: number): Camera;
    zoomToward(target: PositionInput, factor: number): Camera;
    rotateTo(heading: number | CameraAngles, pitch?: number, roll?: number): Camera;
    rotate(heading: number | CameraAngles, pitch?: number, roll?: number): Camera;
    rotateAround(target: PositionInput, heading: number | CameraAngles, pitch?: number, roll?: number): Camera;
    equals(other: Camera | null | undefined): boolean;
    toJSON(): CameraJSON;
}
interface ViewpointInit {
    center?: PositionInput | null;
    scale?: number | null;
    rotation?: number | null;
    extent?: string | ArrayLike<number> | {
        xmin: number;
        ymin: number;
        xmax: number;
        ymax: number;
    } | null;
    camera?: CameraInit | string | null;
}
interface ViewpointJSON {
    center: Position | null;
    scale: number | null;
    rotation: number;
    extent: Extent | null;
    camera: CameraJSON | null;
}
declare class Viewpoint {
    readonly center: Readonly<Position> | null;
    readonly scale: number | null;
    readonly rotation: number;
    readonly extent: Readonly<Extent> | null;
    readonly camera: Camera | null;
    constructor(init: ViewpointInit);
    static fromJSON(json: ViewpointInit | string): Viewpoint;
    toJSON(): ViewpointJSON;
}
declare abstract class GlobeElement extends ReactiveElement {
    warnings: readonly string[];
    get error(): SceneError | null;
}
type Fetcher = (url: string, init: RequestInit) => Promise<Response>;
declare abstract class ViewChild extends GlobeElement {
}
declare abstract class LayerElement extends ViewChild {
    get src(): string | null;
    set src(value: string | null | URL | undefined);
    get crossOrigin(): string | null;
    set crossOrigin(value: string | null | undefined);
    get fetch(): Fetcher | null;
    set fetch(value: Fetcher | null | undefined);
    get fit(): boolean;
    set fit(value: boolean | string | null | undefined);
    get attribution(): string | null;
    set attribution(value: string | null | undefined);
}
declare abstract class StreamedElement extends LayerElement {
    get data(): Blob | null;
    set data(value: Blob | null | BufferSource | undefined);
    get refresh(): number | null;
    set refresh(value: number | null | string | undefined);
}
declare class ElevationLayer extends StreamedElement {
    get encoding(): 'terrarium' | 'terrain-rgb' | null;
    set encoding(value: 'terrarium' | 'terrain-rgb' | null | undefined);
    get exaggeration(): number;
    set exaggeration(value: number | string | null | undefined);
    get minZoom(): number | null;
    set minZoom(value: number | null | string | undefined);
    get maxZoom(): number | null;
    set maxZoom(value: number | null | string | undefined);
    get verticalDatum(): 'ellipsoid' | 'egm96';
    set verticalDatum(value: 'ellipsoid' | 'egm96' | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])>(type: K, listener: (this: ElevationLayer, event: (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])>(type: K, listener: (this: ElevationLayer, event: (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
type Curve = 'geodesic' | 'rhumb' | 'straight' | 'linear';
interface AnimatedStyle {
    color?: string;
    opacity?: number;
    width?: number;
    size?: number;
    dashOffset?: number;
}
type GraphicAnimation = (currentTime: number, elapsedTime: number) => AnimatedStyle | null | undefined;
type TimeFilter = (time: number) => boolean;
declare const PLACEMENTS: readonly [
    "auto",
    "draped-billboarded",
    "draped-flat",
    "absolute",
    "relative",
    "relative-to-scene"
];
type SurfacePlacement = (typeof PLACEMENTS)[number];
type TimesInput = ArrayLike<TimeInput> | readonly (readonly TimeInput[])[] | string;
interface GraphicInit {
    id?: string | number | null;
    geometry?: GeometryInput | null;
    points?: PositionsInput | null;
    properties?: object | null;
    symbol?: GraphicSymbol | string | null;
    curve?: Curve | 'loxodrome' | null;
    surfacePlacement?: SurfacePlacement | null;
    extruded?: boolean | null;
    start?: TimeInput | null;
    end?: TimeInput | null;
    times?: TimesInput | null;
    trail?: number | string | null;
    isVisibleAt?: TimeFilter | null;
    animation?: GraphicAnimation | null;
    visible?: boolean | null;
    selected?: boolean | null;
    zIndex?: number | null;
}
declare class Graphic {
    #private;
    constructor(init?: GraphicInit);
    get [Symbol.toStringTag](): string;
    get id(): string | number | undefined;
    set id(value: string | number | null | undefined);
    get geometry(): AnyGeometry | null;
    set geometry(value: GeometryInput | null | undefined);
    get points(): Position[];
    set points(value: PositionsInput | null | undefined);
    get properties(): Properties;
    set properties(value: object | null | undefined);
    get symbol(): GraphicSymbol | undefined;
    set symbol(value: GraphicSymbol | string | null | undefined);
    get curve(): Curve | undefined;
    set curve(value: Curve | 'loxodrome' | null | undefined);
    get surfacePlacement(): SurfacePlacement | undefined;
    set surfacePlacement(value: SurfacePlacement | null | undefined);
    get extruded(): boolean;
    set extruded(value: boolean | null | undefined);
    get start(): number;
    set start(value: TimeInput | null | undefined);
    get end(): number;
    set end(value: TimeInput | null | undefined);
    get times(): Float64Array | undefined;
    set times(value: TimesInput | null | undefined);
    get trail(): number | undefined;
    set trail(value: number | string | null | undefined);
    get isVisibleAt(): TimeFilter | undefined;
    set isVisibleAt(value: TimeFilter | null | undefined);
    get animation(): GraphicAnimation | undefined;
    set animation(value: GraphicAnimation | null | undefined);
    get visible(): boolean;
    set visible(value: boolean | null | undefined);
    get selected(): boolean;
    set selected(value: boolean | null | undefined);
    get zIndex(): number;
    set zIndex(value: number | null | undefined);
    set geographic(value: AnyGeometry | undefined);
    assign(fields: GraphicInit): void;
    positionAt(time: TimeInput): Position | null;
    toJSON(): GraphicInit;
}
declare abstract class GraphicElement extends ViewChild {
    get start(): number | null;
    set start(value: number | null | TimeInput | string | undefined);
    get end(): number | null;
    set end(value: number | null | TimeInput | string | undefined);
    get color(): string | null;
    set color(value: string | null | undefined);
    get opacity(): number | null;
    set opacity(value: number | null | string | undefined);
    get symbol(): GraphicSymbol | null;
    set symbol(value: GraphicSymbol | null | string | undefined);
    get zIndex(): number;
    set zIndex(value: number | string | null | undefined);
    get spatialReference(): SpatialReference | null;
    set spatialReference(value: SpatialReference | null | number | string | undefined);
    get geometry(): AnyGeometry | object | string | null;
    set geometry(value: AnyGeometry | object | string | null | undefined);
    get isVisibleAt(): TimeFilter | null;
    set isVisibleAt(value: TimeFilter | null | undefined);
    get animation(): GraphicAnimation | null;
    set animation(value: GraphicAnimation | null | undefined);
    get selected(): boolean;
    set selected(value: boolean | string | null | undefined);
    get graphic(): Graphic;
}
declare class GraphicLine extends GraphicElement {
    get points(): number[][] | null;
    set points(value: number[][] | null | PositionsInput | string | undefined);
    get times(): Float64Array | null;
    set times(value: Float64Array | null | ArrayLike<TimeInput> | string | undefined);
    get trail(): number | null;
    set trail(value: number | null | string | undefined);
    get curve(): Curve;
    set curve(value: Curve | string | null | undefined);
    get width(): number | null;
    set width(value: number | null | string | undefined);
    get dash(): readonly number[] | null;
    set dash(value: readonly number[] | null | string | undefined);
    get dashSpeed(): number | null;
    set dashSpeed(value: number | null | string | undefined);
    get pulse(): number | null;
    set pulse(value: number | null | string | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])>(type: K, listener: (this: GraphicLine, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])>(type: K, listener: (this: GraphicLine, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class GraphicPoint extends GraphicElement {
    get position(): number[] | null;
    set position(value: number[] | null | PositionInput | string | undefined);
    get shape(): MarkerShape | null;
    set shape(value: MarkerShape | null | undefined);
    get size(): number | null;
    set size(value: number | null | string | undefined);
    get text(): string | null;
    set text(value: string | null | undefined);
    get icon(): string | null;
    set icon(value: string | null | URL | undefined);
    get solid(): SolidShape | null;
    set solid(value: SolidShape | null | undefined);
    get model(): string | null;
    set model(value: string | null | URL | undefined);
    get heading(): number | null;
    set heading(value: number | null | string | undefined);
    get pitch(): number | null;
    set pitch(value: number | null | string | undefined);
    get roll(): number | null;
    set roll(value: number | null | string | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])>(type: K, listener: (this: GraphicPoint, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])>(type: K, listener: (this: GraphicPoint, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class GraphicPolygon extends GraphicElement {
    get points(): number[][][] | null;
    set points(value: number[][][] | null | readonly PositionsInput[] | string | undefined);
    get curve(): Curve;
    set curve(value: Curve | string | null | undefined);
    get outlineColor(): string | null;
    set outlineColor(value: string | null | undefined);
    get outlineWidth(): number | null;
    set outlineWidth(value: number | null | string | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])>(type: K, listener: (this: GraphicPolygon, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])>(type: K, listener: (this: GraphicPolygon, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
type GraphicKey = Graphic | string | number;
declare class GraphicCollection implements Iterable<Graphic> {
    #private;
    get [Symbol.toStringTag](): string;
    get size(): number;
    [Symbol.iterator](): IterableIterator<Graphic>;
    get(id: string | number): Graphic | undefined;
    has(graphic: GraphicKey): boolean;
    add(item: Graphic | GraphicInit): Graphic;
    addMany(items: Iterable<Graphic | GraphicInit>): Graphic[];
    remove(graphic: GraphicKey): boolean;
    clear(): void;
    bringToFront(graphic: GraphicKey): void;
    sendToBack(graphic: GraphicKey): void;
}
declare const EXTRUSION_MODES: readonly [
    "none",
    "minimum",
    "maximum",
    "absolute-height",
    "base-height"
];
type ExtrusionMode = (typeof EXTRUSION_MODES)[number];
type StreamState = 'connecting' | 'open' | 'reconnecting' | 'closed';
interface SimpleRenderer {
    type: 'simple';
    symbol: GraphicSymbol;
}
type UniqueValue = string | number | boolean | null;
interface UniqueValueRenderer {
    type: 'unique-value';
    fields: readonly string[];
    values: readonly {
        value: UniqueValue | readonly UniqueValue[];
        symbol: GraphicSymbol;
    }[];
    defaultSymbol?: GraphicSymbol;
}
interface ClassBreaksRenderer {
    type: 'class-breaks';
    field: string;
    breaks: readonly {
        min?: number;
        max?: number;
        symbol: GraphicSymbol;
    }[];
    defaultSymbol?: GraphicSymbol;
}
type Renderer = SimpleRenderer | UniqueValueRenderer | ClassBreaksRenderer;
type LabelOverlap = 'allow' | 'avoid' | 'exclude';
type LabelDeconfliction = 'none' | 'static' | 'dynamic' | 'dynamicNeverRemove';
type EsriColor = readonly number[];
interface EsriTextSymbol {
    type?: string;
    color?: EsriColor | null;
    haloColor?: EsriColor | null;
    haloSize?: number | null;
    backgroundColor?: EsriColor | null;
    borderLineColor?: EsriColor | null;
    borderLineSize?: number | null;
    horizontalAlignment?: string | null;
    angle?: number;
    xoffset?: number;
    yoffset?: number;
    font?: {
        family?: string;
        size?: number;
        style?: string;
        weight?: string;
        decoration?: string;
    };
    [member: string]: unknown;
}
interface LabelDefinitionJSON {
    labelExpressionInfo?: {
        expression?: string;
        value?: string;
        [member: string]: unknown;
    } | null;
    labelExpression?: string | null;
    where?: string | null;
    labelPlacement?: string | null;
    symbol?: EsriTextSymbol;
    minScale?: number;
    maxScale?: number;
    priority?: number;
    priorityExpression?: string;
    deconflictionStrategy?: LabelDeconfliction;
    allowOverlapOfLabel?: LabelOverlap;
    allowOverlapOfFeatureBoundary?: LabelOverlap;
    allowOverlapOfFeatureInterior?: LabelOverlap;
    allowOverrun?: boolean;
    offsetDistance?: number;
    removeDuplicates?: string;
    removeDuplicatesDistance?: number;
    stackLabel?: boolean;
    stackRowLength?: number;
    textLayout?: string;
    [member: string]: unknown;
}
interface LabelDefinitionInit {
    expression?: string | null;
    where?: string | null;
    placement?: string | null;
    priority?: number | string | null;
    minScale?: number | string | null;
    maxScale?: number | string | null;
    overlap?: LabelOverlap | null;
    deconfliction?: LabelDeconfliction | null;
    font?: string | null;
    color?: string | null;
    haloColor?: string | null;
    haloWidth?: number | string | null;
}
declare class LabelDefinition {
    #private;
    constructor(init?: LabelDefinitionInit | LabelDefinitionJSON);
    static fromJSON(json: LabelDefinitionJSON | string): LabelDefinition;
    get [Symbol.toStringTag](): string;
    get expression(): string;
    get where(): string;
    get placement(): string | undefined;
    get priority(): number | string | undefined;
    get minScale(): number;
    get maxScale(): number;
    get overlap(): LabelOverlap;
    get deconfliction(): LabelDeconfliction;
    toJSON(): LabelDefinitionJSON;
}
declare abstract class SourceElement extends LayerElement {
    get refresh(): number | null;
    set refresh(value: number | null | string | undefined);
    get data(): unknown;
    set data(value: unknown);
}
declare abstract class LabelledElement extends SourceElement {
    get noLabels(): boolean;
    set noLabels(value: boolean | string | null | undefined);
    get labelDefinitions(): readonly LabelDefinition[];
    set labelDefinitions(value: readonly LabelDefinition[] | readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[] | string | null | undefined);
}
interface ViewStats {
    frames: number;
    propagations: number;
    drawCalls: number;
    uploadedBytes: number;
}
type Subject = Graphic | Satellite;
declare abstract class FeatureElement extends LabelledElement {
    get color(): string | null;
    set color(value: string | null | undefined);
    get colorBy(): string | null;
    set colorBy(value: string | null | undefined);
    get size(): number | null;
    set size(value: number | null | string | undefined);
    get opacity(): number;
    set opacity(value: number | string | null | undefined);
    get renderer(): Renderer | null;
    set renderer(value: Renderer | null | string | undefined);
    get where(): string | null;
    set where(value: string | null | undefined);
    get selectable(): boolean;
    set selectable(value: boolean | string | null | undefined);
    get selectionColor(): string;
    set selectionColor(value: string | null | undefined);
    get tooltip(): string | null;
    set tooltip(value: string | null | undefined);
    get popup(): string | null;
    set popup(value: string | null | boolean | readonly string[] | undefined);
    abstract get selection(): Subject[];
}
declare abstract class GraphicsSource extends FeatureElement {
    get spatialReference(): SpatialReference | null;
    set spatialReference(value: SpatialReference | null | number | string | undefined);
    get xField(): string | null;
    set xField(value: string | null | undefined);
    get yField(): string | null;
    set yField(value: string | null | undefined);
    get zField(): string | null;
    set zField(value: string | null | undefined);
    get zUnit(): string | null;
    set zUnit(value: string | null | undefined);
    get timeField(): string | null;
    set timeField(value: string | null | undefined);
    get timeUnit(): TimeUnit | null;
    set timeUnit(value: TimeUnit | null | string | undefined);
    get dateOrder(): DateOrder | null;
    set dateOrder(value: DateOrder | null | string | undefined);
    get firstYear(): number | null;
    set firstYear(value: number | null | string | undefined);
    get trackField(): string | null;
    set trackField(value: string | null | undefined);
    get trackGap(): number | null;
    set trackGap(value: number | null | string | undefined);
    get swapXy(): boolean;
    set swapXy(value: boolean | string | null | undefined);
    get encoding(): string | null;
    set encoding(value: string | null | undefined);
    get assetHosts(): string | null;
    set assetHosts(value: string | null | undefined);
    get stream(): string | null;
    set stream(value: string | null | URL | undefined);
    get streamHistory(): number;
    set streamHistory(value: number | string | null | undefined);
    get streamMaxPoints(): number;
    set streamMaxPoints(value: number | string | null | undefined);
    get streamMaxGraphics(): number;
    set streamMaxGraphics(value: number | string | null | undefined);
    get streamExpiry(): number | null;
    set streamExpiry(value: number | null | string | undefined);
    get streamTimeout(): number | null;
    set streamTimeout(value: number | null | string | undefined);
    get streamState(): StreamState;
}
declare class GraphicsOverlay extends GraphicsSource {
    get symbol(): GraphicSymbol | null;
    set symbol(value: GraphicSymbol | null | string | undefined);
    get width(): number | null;
    set width(value: number | null | string | undefined);
    get trail(): number | null;
    set trail(value: number | null | string | undefined);
    get surfacePlacement(): SurfacePlacement;
    set surfacePlacement(value: SurfacePlacement | string | null | undefined);
    get verticalDatum(): 'ellipsoid' | 'egm96';
    set verticalDatum(value: 'ellipsoid' | 'egm96' | null | undefined);
    get extrusion(): string | null;
    set extrusion(value: string | null | undefined);
    get extrusionMode(): ExtrusionMode;
    set extrusionMode(value: ExtrusionMode | null | undefined);
    get heading(): string | null;
    set heading(value: string | null | undefined);
    get pitch(): string | null;
    set pitch(value: string | null | undefined);
    get roll(): string | null;
    set roll(value: string | null | undefined);
    get graphics(): GraphicCollection;
    get selection(): Graphic[];
    get legend(): {
        value: string | number;
        color: string;
    }[];
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])>(type: K, listener: (this: GraphicsOverlay, event: (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])>(type: K, listener: (this: GraphicsOverlay, event: (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
type ImageInput = ImageBitmap | ImageData | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;
type Corners = [
    x: number,
    y: number
][];
interface ImageFrameInit {
    src?: string | null;
    data?: Blob | ArrayBuffer | ArrayBufferView | null;
    image?: ImageInput | null;
    time?: TimeInput | null;
    extent?: Extent | string | null;
    corners?: Corners | string | null;
    worldFile?: string | boolean | null;
    spatialReference?: SpatialReferenceInput | null;
}
declare class ImageFrame extends ViewChild {
    get src(): string | null;
    set src(value: string | null | URL | undefined);
    get image(): ImageInput | null;
    set image(value: ImageInput | null | undefined);
    get time(): number | null;
    set time(value: number | null | TimeInput | string | undefined);
    get extent(): Extent | null;
    set extent(value: Extent | null | readonly number[] | string | undefined);
    get corners(): Corners | null;
    set corners(value: Corners | null | string | undefined);
    get worldFile(): string | null;
    set worldFile(value: string | null | boolean | undefined);
    get spatialReference(): SpatialReference | null;
    set spatialReference(value: SpatialReference | null | number | string | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-frame'])>(type: K, listener: (this: ImageFrame, event: (HTMLElementEventMap & GlobeElementEventMap['image-frame'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-frame'])>(type: K, listener: (this: ImageFrame, event: (HTMLElementEventMap & GlobeElementEventMap['image-frame'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class ImageOverlay extends StreamedElement {
    get extent(): Extent | null;
    set extent(value: Extent | null | readonly number[] | string | undefined);
    get corners(): Corners | null;
    set corners(value: Corners | null | string | undefined);
    get worldFile(): string | null;
    set worldFile(value: string | null | boolean | undefined);
    get spatialReference(): SpatialReference | null;
    set spatialReference(value: SpatialReference | null | number | string | undefined);
    get opacity(): number;
    set opacity(value: number | string | null | undefined);
    get resampling(): 'linear' | 'nearest';
    set resampling(value: 'linear' | 'nearest' | string | null | undefined);
    get colors(): string | readonly string[] | null;
    set colors(value: string | readonly string[] | null | undefined);
    get range(): [
        number,
        number
    ] | null;
    set range(value: [
        number,
        number
    ] | null | readonly number[] | string | undefined);
    get fps(): number;
    set fps(value: number | string | null | undefined);
    get paused(): boolean;
    set paused(value: boolean | string | null | undefined);
    get frames(): readonly (ImageFrameInit | string | Blob | ImageInput)[] | null;
    set frames(value: readonly (ImageFrameInit | string | Blob | ImageInput)[] | null | undefined);
    get image(): ImageInput | null;
    set image(value: ImageInput | null | undefined);
    get frameIndex(): number;
    set frameIndex(value: number | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])>(type: K, listener: (this: ImageOverlay, event: (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])>(type: K, listener: (this: ImageOverlay, event: (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class LabelDefinitionElement extends ViewChild {
    get expression(): string | null;
    set expression(value: string | null | undefined);
    get where(): string | null;
    set where(value: string | null | undefined);
    get placement(): string | null;
    set placement(value: string | null | undefined);
    get priority(): number | string | null;
    set priority(value: number | string | null | undefined);
    get minScale(): number;
    set minScale(value: number | string | null | undefined);
    get maxScale(): number;
    set maxScale(value: number | string | null | undefined);
    get overlap(): LabelOverlap;
    set overlap(value: LabelOverlap | string | null | undefined);
    get deconfliction(): LabelDeconfliction;
    set deconfliction(value: LabelDeconfliction | string | null | undefined);
    get font(): string | null;
    set font(value: string | null | undefined);
    get color(): string;
    set color(value: string | null | undefined);
    get haloColor(): string | null;
    set haloColor(value: string | null | undefined);
    get haloWidth(): number;
    set haloWidth(value: number | string | null | undefined);
    get definition(): LabelDefinition;
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['label-definition'])>(type: K, listener: (this: LabelDefinitionElement, event: (HTMLElementEventMap & GlobeElementEventMap['label-definition'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['label-definition'])>(type: K, listener: (this: LabelDefinitionElement, event: (HTMLElementEventMap & GlobeElementEventMap['label-definition'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
interface TransitionOptions {
    duration?: number | string;
    signal?: AbortSignal;
}
interface FlightOptions extends TransitionOptions {
    liftOff?: boolean;
}
declare const INPUT_KINDS: readonly [
    "mouse",
    "wheel",
    "touch",
    "pen",
    "keyboard"
];
type InputKind = (typeof INPUT_KINDS)[number];
declare const BASEMAPS: readonly [
    "satellite",
    "outline",
    "none"
];
type Basemap = (typeof BASEMAPS)[number];
interface Orientation {
    heading?: number;
    pitch?: number;
    roll?: number;
}
interface SceneContext {
    readonly ecefScene: Scene;
    readonly inertialScene: Scene;
    readonly time: number;
    readonly camera: Camera;
    place(object: Object3D, position: PositionInput, orientation?: Orientation): void;
    requestRender(): void;
}
interface SceneObject {
    onAdd(context: SceneContext): void;
    onRender?(context: SceneContext): void;
    onRemove?(context: SceneContext): void;
}
interface ScreenPoint {
    x: number;
    y: number;
}
interface IdentifyOptions {
    tolerance?: number;
    maxResults?: number;
    within?: Element | string | readonly (Element | string)[];
}
interface IdentifyResult {
    element: Element;
    graphic?: Graphic;
    satellite?: Satellite;
    position: Position;
}
interface VisibleLabel {
    text: string;
    box: {
        x: number;
        y: number;
        width: number;
        height: number;
    };
    angle: number;
    element?: Element;
    graphic?: Graphic;
    satellite?: Satellite;
}
declare abstract class ClockElement extends GlobeElement {
    get time(): number;
    set time(value: number | TimeInput | null | string | undefined);
    get rate(): number;
    set rate(value: number | string | null | undefined);
    get paused(): boolean;
    set paused(value: boolean | string | null | undefined);
    get start(): number;
    set start(value: number | TimeInput | null | string | undefined);
    get end(): number;
    set end(value: number | TimeInput | null | string | undefined);
    get loop(): boolean;
    set loop(value: boolean | string | null | undefined);
    get clock(): string | null;
    set clock(value: string | null | undefined);
}
declare const DEFAULT_MESSAGES: {
    globe: string;
    map: string;
    noWebGL: string;
    contextLost: string;
    loading: string;
    close: string;
    details: string;
    cooperativeWheel: string;
    cooperativeTouch: string;
    keys: string;
    globeSummary: string;
    mapSummary: string;
    north: string;
    south: string;
    east: string;
    west: string;
    previous: string;
    next: string;
    select: string;
    item: string;
    selectedItem: string;
    unnamed: string;
    nothing: string;
    play: string;
    pause: string;
    time: string;
    rate: string;
    now: string;
};
type Messages = Record<keyof typeof DEFAULT_MESSAGES, string>;
declare abstract class ViewElement extends ClockElement {
    get basemap(): Basemap;
    set basemap(value: Basemap | null | undefined);
    get globeColor(): string;
    set globeColor(value: string | null | undefined);
    get daylight(): boolean;
    set daylight(value: boolean | string | null | undefined);
    get noAntialias(): boolean;
    set noAntialias(value: boolean | string | null | undefined);
    get alt(): string | null;
    set alt(value: string | null | undefined);
    get messages(): Partial<Messages>;
    set messages(value: Partial<Messages> | null | undefined);
    abstract get camera(): Camera;
    get settled(): boolean;
    get stats(): ViewStats;
    whenSettled(): Promise<void>;
    renderFrame(): void;
    toBlob(options?: {
        type?: string;
        quality?: number;
    }): Promise<Blob>;
    toScreen(position: PositionInput): {
        x: number;
        y: number;
        visible: boolean;
    };
    toPosition({ x, y }: ScreenPoint): Position | null;
    elevationAt(position: PositionInput): Promise<number>;
    identify(point: ScreenPoint, options?: IdentifyOptions): Promise<IdentifyResult[]>;
    visibleLabels(): VisibleLabel[];
    addObject(object: SceneObject): void;
    removeObject(object: SceneObject): void;
}
type GoToTarget = CameraInit | ViewpointInit | PositionInput | Geometry | {
    type: string;
} | Subject | Element;
interface GoToOptions extends FlightOptions {
    distance?: number | string;
    heading?: number;
    pitch?: number;
    scale?: number;
}
declare abstract class NavigableElement extends ViewElement {
    get inputs(): string | readonly InputKind[];
    set inputs(value: string | readonly InputKind[] | null | undefined);
    get cooperative(): boolean;
    set cooperative(value: boolean | string | null | undefined);
    get zoomFactor(): number;
    set zoomFactor(value: number | string | null | undefined);
    get invertWheel(): boolean;
    set invertWheel(value: boolean | string | null | undefined);
    get inertia(): number;
    set inertia(value: number | string | null | undefined);
    get viewpoint(): Viewpoint;
    set viewpoint(value: Viewpoint | ViewpointInit | string | null | undefined);
    goTo(target: GoToTarget, options?: GoToOptions): Promise<boolean>;
}
declare class MapView extends NavigableElement {
    get projection(): SpatialReference | SpatialReferenceInput;
    set projection(value: SpatialReference | SpatialReferenceInput | number | string | null | undefined);
    get center(): Position;
    set center(value: Position | PositionInput | null | string | undefined);
    get scale(): number;
    set scale(value: number | string | null | undefined);
    get rotation(): number;
    set rotation(value: number | string | null | undefined);
    get camera(): Camera;
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['map-view'])>(type: K, listener: (this: MapView, event: (HTMLElementEventMap & GlobeElementEventMap['map-view'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['map-view'])>(type: K, listener: (this: MapView, event: (HTMLElementEventMap & GlobeElementEventMap['map-view'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class MeshLayer extends StreamedElement {
    get assetHosts(): string | null;
    set assetHosts(value: string | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])>(type: K, listener: (this: MeshLayer, event: (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])>(type: K, listener: (this: MeshLayer, event: (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare const ORBIT_AXES: readonly [
    "distance",
    "heading",
    "pitch"
];
type OrbitAxis = (typeof ORBIT_AXES)[number];
declare abstract class OrbitElement extends ViewChild {
    get minDistance(): number;
    set minDistance(value: number | string | null | undefined);
    get maxDistance(): number;
    set maxDistance(value: number | string | null | undefined);
    get minHeading(): number;
    set minHeading(value: number | string | null | undefined);
    get maxHeading(): number;
    set maxHeading(value: number | string | null | undefined);
    get minPitch(): number;
    set minPitch(value: number | string | null | undefined);
    get verticalScreenFactor(): number;
    set verticalScreenFactor(value: number | string | null | undefined);
    get follow(): string | readonly ('heading' | 'pitch' | 'roll')[];
    set follow(value: string | readonly ('heading' | 'pitch' | 'roll')[] | null | undefined);
    get lock(): string | readonly OrbitAxis[];
    set lock(value: string | readonly OrbitAxis[] | null | undefined);
    get maxPitch(): number;
    set maxPitch(value: number | null | string | undefined);
    get distance(): number;
    set distance(value: number | string | null | undefined);
    get heading(): number;
    set heading(value: number | string | null | undefined);
    get pitch(): number;
    set pitch(value: number | string | null | undefined);
    get targetOffset(): Vec3;
    set targetOffset(value: Vec3 | ArrayLike<number> | string | null | undefined);
    moveCamera(deltas: {
        distance?: number | string;
        heading?: number;
        pitch?: number;
    }, options?: TransitionOptions): Promise<boolean>;
    setTargetOffset(offset: ArrayLike<number> | string, options?: TransitionOptions): Promise<boolean>;
}
declare class OrbitCamera extends OrbitElement {
    get target(): string | Subject | null;
    set target(value: string | Subject | null | undefined);
    get satellite(): string | Satellite | null;
    set satellite(value: string | Satellite | null | undefined);
    get location(): Position | null;
    set location(value: Position | null | PositionInput | string | undefined);
    get cameraLocation(): Position | null;
    set cameraLocation(value: Position | null | PositionInput | string | undefined);
    get disabled(): boolean;
    set disabled(value: boolean | string | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])>(type: K, listener: (this: OrbitCamera, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])>(type: K, listener: (this: OrbitCamera, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class SatelliteCollection implements Iterable<Satellite> {
    get size(): number;
    get(idOrName: string | number): Satellite | undefined;
    [Symbol.iterator](): Iterator<Satellite>;
}
declare abstract class SatelliteChild extends ViewChild {
    get color(): string | null;
    set color(value: string | null | undefined);
    get width(): number;
    set width(value: number | string | null | undefined);
    get opacity(): number;
    set opacity(value: number | string | null | undefined);
    get dash(): readonly number[] | null;
    set dash(value: readonly number[] | null | string | undefined);
    get dashSpeed(): number | null;
    set dashSpeed(value: number | null | string | undefined);
    get pulse(): number | null;
    set pulse(value: number | null | string | undefined);
}
declare class OrbitPath extends SatelliteChild {
    get satellite(): string;
    set satellite(value: string | null | undefined);
    get lead(): number | string;
    set lead(value: number | string | null | undefined);
    get trail(): number | string;
    set trail(value: number | string | null | undefined);
    get frame(): 'inertial' | 'earth';
    set frame(value: 'inertial' | 'earth' | null | undefined);
    get ground(): boolean;
    set ground(value: boolean | string | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])>(type: K, listener: (this: OrbitPath, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])>(type: K, listener: (this: OrbitPath, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class SatelliteLayer extends FeatureElement {
    get symbol(): GraphicSymbol | null;
    set symbol(value: GraphicSymbol | null | string | undefined);
    readonly satellites: SatelliteCollection;
    get selection(): Satellite[];
    get legend(): {
        value: string | number;
        color: string;
    }[];
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])>(type: K, listener: (this: SatelliteLayer, event: (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])>(type: K, listener: (this: SatelliteLayer, event: (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
interface LinkedPair {
    from: Satellite | Graphic;
    to: Satellite | Graphic;
}
type Ends = string | readonly (string | Satellite | Graphic)[];
declare class SatelliteLink extends SatelliteChild {
    get from(): Ends;
    set from(value: Ends | string | null | undefined);
    get to(): Ends;
    set to(value: Ends | string | null | undefined);
    get clearance(): number;
    set clearance(value: number | string | null | undefined);
    get minElevation(): number | null;
    set minElevation(value: number | null | string | undefined);
    get maxRange(): number | null;
    set maxRange(value: number | null | string | undefined);
    get linked(): readonly LinkedPair[];
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])>(type: K, listener: (this: SatelliteLink, event: (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])>(type: K, listener: (this: SatelliteLink, event: (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class SatelliteSensor extends SatelliteChild {
    get satellite(): string;
    set satellite(value: string | null | undefined);
    get shape(): 'cone' | 'rectangle' | null;
    set shape(value: 'cone' | 'rectangle' | null | undefined);
    get halfAngle(): number;
    set halfAngle(value: number | string | null | undefined);
    get crossTrackHalfAngle(): number | null;
    set crossTrackHalfAngle(value: number | null | string | undefined);
    get alongTrackHalfAngle(): number | null;
    set alongTrackHalfAngle(value: number | null | string | undefined);
    get roll(): number;
    set roll(value: number | string | null | undefined);
    get pitch(): number;
    set pitch(value: number | string | null | undefined);
    get yaw(): number;
    set yaw(value: number | string | null | undefined);
    get swath(): number | string | null;
    set swath(value: number | string | null | undefined);
    get sensor(): Sensor;
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])>(type: K, listener: (this: SatelliteSensor, event: (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])>(type: K, listener: (this: SatelliteSensor, event: (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class SceneCallout extends ViewChild {
    get position(): Position | null;
    set position(value: Position | null | PositionInput | string | undefined);
    get target(): string | Subject | null;
    set target(value: string | Subject | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])>(type: K, listener: (this: SceneCallout, event: (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])>(type: K, listener: (this: SceneCallout, event: (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class SceneView extends NavigableElement {
    get sky(): 'stars' | 'none';
    set sky(value: 'stars' | 'none' | null | undefined);
    get center(): Position;
    set center(value: Position | PositionInput | null | string | undefined);
    get distance(): number;
    set distance(value: number | string | null | undefined);
    get heading(): number;
    set heading(value: number | string | null | undefined);
    get pitch(): number;
    set pitch(value: number | string | null | undefined);
    get roll(): number;
    set roll(value: number | string | null | undefined);
    get camera(): Camera;
    set camera(value: Camera | CameraInit | string | null | undefined);
    get fov(): number;
    set fov(value: number | string | null | undefined);
    get frame(): 'earth' | 'inertial';
    set frame(value: 'earth' | 'inertial' | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-view'])>(type: K, listener: (this: SceneView, event: (HTMLElementEventMap & GlobeElementEventMap['scene-view'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-view'])>(type: K, listener: (this: SceneView, event: (HTMLElementEventMap & GlobeElementEventMap['scene-view'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
type Definitions = readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[];
interface Sublayer {
    id: number;
    labelDefinitions?: Definitions;
    labelingInfo?: Definitions;
    labelsEnabled?: boolean;
    visible?: boolean;
    definitionExpression?: string;
    [member: string]: unknown;
}
declare class TileLayer extends StreamedElement {
    get opacity(): number;
    set opacity(value: number | string | null | undefined);
    get minZoom(): number | null;
    set minZoom(value: number | null | string | undefined);
    get maxZoom(): number | null;
    set maxZoom(value: number | null | string | undefined);
    get sublayers(): readonly Sublayer[] | null;
    set sublayers(value: readonly Sublayer[] | null | string | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])>(type: K, listener: (this: TileLayer, event: (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])>(type: K, listener: (this: TileLayer, event: (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare class TimeSlider extends ViewChild {
    get for(): string | null;
    set for(value: string | null | undefined);
    get rates(): readonly number[];
    set rates(value: readonly number[] | string | null | undefined);
    get timeZone(): string;
    set timeZone(value: string | null | undefined);
    addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['time-slider'])>(type: K, listener: (this: TimeSlider, event: (HTMLElementEventMap & GlobeElementEventMap['time-slider'])[K]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['time-slider'])>(type: K, listener: (this: TimeSlider, event: (HTMLElementEventMap & GlobeElementEventMap['time-slider'])[K]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
declare const ELEMENTS: {
    'scene-view': typeof SceneView;
    'map-view': typeof MapView;
    'graphics-overlay': typeof GraphicsOverlay;
    'satellite-layer': typeof SatelliteLayer;
    'image-overlay': typeof ImageOverlay;
    'tile-layer': typeof TileLayer;
    'elevation-layer': typeof ElevationLayer;
    'mesh-layer': typeof MeshLayer;
    'graphic-point': typeof GraphicPoint;
    'graphic-line': typeof GraphicLine;
    'graphic-polygon': typeof GraphicPolygon;
    'label-definition': typeof LabelDefinitionElement;
    'image-frame': typeof ImageFrame;
    'orbit-path': typeof OrbitPath;
    'satellite-link': typeof SatelliteLink;
    'satellite-sensor': typeof SatelliteSensor;
    'orbit-camera': typeof OrbitCamera;
    'scene-callout': typeof SceneCallout;
    'time-slider': typeof TimeSlider;
};
type GlobeElementTagNameMap = {
    [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]>;
};
declare function defineElements({ prefix }?: {
    prefix?: string;
}): void;
declare function createPulsingColor(from: string, to: string, time: number, period?: number | string): string;
interface GlobeElementEventMap {
    'elevation-layer': {
        load: Event;
        progress: ProgressEvent;
        'scene-error': CustomEvent<SceneError>;
    };
    'graphic-line': {
        'scene-pick': CustomEvent<IdentifyResult>;
        'scene-hover': CustomEvent<IdentifyResult>;
        'scene-error': CustomEvent<SceneError>;
    };
    'graphic-point': {
        'scene-pick': CustomEvent<IdentifyResult>;
        'scene-hover': CustomEvent<IdentifyResult>;
        'scene-error': CustomEvent<SceneError>;
    };
    'graphic-polygon': {
        'scene-pick': CustomEvent<IdentifyResult>;
        'scene-hover': CustomEvent<IdentifyResult>;
        'scene-error': CustomEvent<SceneError>;
    };
    'graphics-overlay': {
        load: Event;
        progress: ProgressEvent;
        'selection-change': CustomEvent<{
            selection: Graphic[];
        }>;
        'stream-change': CustomEvent<{
            state: string;
        }>;
        'scene-pick': CustomEvent<IdentifyResult>;
        'scene-hover': CustomEvent<IdentifyResult>;
        'scene-error': CustomEvent<SceneError>;
    };
    'image-frame': {
        'scene-error': CustomEvent<SceneError>;
    };
    'image-overlay': {
        load: Event;
        progress: ProgressEvent;
        'frame-change': CustomEvent<{
            index: number;
            time: number | null;
        }>;
        'scene-error': CustomEvent<SceneError>;
    };
    'label-definition': {
        'scene-error': CustomEvent<SceneError>;
    };
    'map-view': {
        'camera-change': CustomEvent<{
            camera: Camera;
        }>;
        'navigation-end': CustomEvent<{
            camera: Camera;
        }>;
        'time-change': CustomEvent<{
            time: number;
        }>;
        'scene-pick': CustomEvent<IdentifyResult>;
        'scene-hover': CustomEvent<IdentifyResult>;
        'scene-error': CustomEvent<SceneError>;
    };
    'mesh-layer': {
        load: Event;
        progress: ProgressEvent;
        'scene-error': CustomEvent<SceneError>;
    };
    'orbit-camera': {
        'orbit-change': CustomEvent<{
            changed: string[];
        }>;
        'scene-error': CustomEvent<SceneError>;
    };
    'orbit-path': {
        'scene-error': CustomEvent<SceneError>;
    };
    'satellite-layer': {
        load: Event;
        progress: ProgressEvent;
        'selection-change': CustomEvent<{
            selection: Satellite[];
        }>;
        'scene-pick': CustomEvent<IdentifyResult>;
        'scene-hover': CustomEvent<IdentifyResult>;
        'scene-error': CustomEvent<SceneError>;
    };
    'satellite-link': {
        'link-change': CustomEvent<{
            linked: LinkedPair[];
            added: LinkedPair[];
            removed: LinkedPair[];
        }>;
        'scene-error': CustomEvent<SceneError>;
    };
    'satellite-sensor': {
        'scene-error': CustomEvent<SceneError>;
    };
    'scene-callout': {
        'scene-error': CustomEvent<SceneError>;
    };
    'scene-view': {
        'camera-change': CustomEvent<{
            camera: Camera;
        }>;
        'navigation-end': CustomEvent<{
            camera: Camera;
        }>;
        'time-change': CustomEvent<{
            time: number;
        }>;
        'scene-pick': CustomEvent<IdentifyResult>;
        'scene-hover': CustomEvent<IdentifyResult>;
        'scene-error': CustomEvent<SceneError>;
    };
    'tile-layer': {
        load: Event;
        progress: ProgressEvent;
        'scene-error': CustomEvent<SceneError>;
    };
    'time-slider': {
        'scene-error': CustomEvent<SceneError>;
    };
}
interface GlobeElementPropertyMap {
    'elevation-layer': {
        attribution: ElevationLayer['attribution'] | undefined;
        crossOrigin: ElevationLayer['crossOrigin'] | undefined;
        crossorigin: ElevationLayer['crossOrigin'] | null | undefined;
        data: ElevationLayer['data'] | BufferSource | undefined;
        encoding: ElevationLayer['encoding'] | undefined;
        exaggeration: ElevationLayer['exaggeration'] | string | null | undefined;
        fetch: ElevationLayer['fetch'] | undefined;
        fit: ElevationLayer['fit'] | string | null | undefined;
        maxZoom: ElevationLayer['maxZoom'] | string | undefined;
        'max-zoom': string | number | null | undefined;
        minZoom: ElevationLayer['minZoom'] | string | undefined;
        'min-zoom': string | number | null | undefined;
        refresh: ElevationLayer['refresh'] | string | undefined;
        src: ElevationLayer['src'] | URL | undefined;
        verticalDatum: ElevationLayer['verticalDatum'] | null | undefined;
        'vertical-datum': ElevationLayer['verticalDatum'] | null | undefined;
    };
    'graphic-line': {
        animation: GraphicLine['animation'] | undefined;
        color: GraphicLine['color'] | undefined;
        curve: GraphicLine['curve'] | string | null | undefined;
        dash: GraphicLine['dash'] | string | undefined;
        dashSpeed: GraphicLine['dashSpeed'] | string | undefined;
        'dash-speed': string | number | null | undefined;
        end: GraphicLine['end'] | TimeInput | string | undefined;
        geometry: GraphicLine['geometry'] | undefined;
        isVisibleAt: GraphicLine['isVisibleAt'] | undefined;
        opacity: GraphicLine['opacity'] | string | undefined;
        points: GraphicLine['points'] | PositionsInput | string | undefined;
        pulse: GraphicLine['pulse'] | string | undefined;
        selected: GraphicLine['selected'] | string | null | undefined;
        spatialReference: GraphicLine['spatialReference'] | number | string | undefined;
        'spatial-reference': string | null | undefined;
        start: GraphicLine['start'] | TimeInput | string | undefined;
        symbol: GraphicLine['symbol'] | string | undefined;
        times: GraphicLine['times'] | ArrayLike<TimeInput> | string | undefined;
        trail: GraphicLine['trail'] | string | undefined;
        width: GraphicLine['width'] | string | undefined;
        zIndex: GraphicLine['zIndex'] | string | null | undefined;
        'z-index': string | number | null | undefined;
    };
    'graphic-point': {
        animation: GraphicPoint['animation'] | undefined;
        color: GraphicPoint['color'] | undefined;
        end: GraphicPoint['end'] | TimeInput | string | undefined;
        geometry: GraphicPoint['geometry'] | undefined;
        heading: GraphicPoint['heading'] | string | undefined;
        icon: GraphicPoint['icon'] | URL | undefined;
        isVisibleAt: GraphicPoint['isVisibleAt'] | undefined;
        model: GraphicPoint['model'] | URL | undefined;
        opacity: GraphicPoint['opacity'] | string | undefined;
        pitch: GraphicPoint['pitch'] | string | undefined;
        position: GraphicPoint['position'] | PositionInput | string | undefined;
        roll: GraphicPoint['roll'] | string | undefined;
        selected: GraphicPoint['selected'] | string | null | undefined;
        shape: GraphicPoint['shape'] | undefined;
        size: GraphicPoint['size'] | string | undefined;
        solid: GraphicPoint['solid'] | undefined;
        spatialReference: GraphicPoint['spatialReference'] | number | string | undefined;
        'spatial-reference': string | null | undefined;
        start: GraphicPoint['start'] | TimeInput | string | undefined;
        symbol: GraphicPoint['symbol'] | string | undefined;
        text: GraphicPoint['text'] | undefined;
        zIndex: GraphicPoint['zIndex'] | string | null | undefined;
        'z-index': string | number | null | undefined;
    };
    'graphic-polygon': {
        animation: GraphicPolygon['animation'] | undefined;
        color: GraphicPolygon['color'] | undefined;
        curve: GraphicPolygon['curve'] | string | null | undefined;
        end: GraphicPolygon['end'] | TimeInput | string | undefined;
        geometry: GraphicPolygon['geometry'] | undefined;
        isVisibleAt: GraphicPolygon['isVisibleAt'] | undefined;
        opacity: GraphicPolygon['opacity'] | string | undefined;
        outlineColor: GraphicPolygon['outlineColor'] | undefined;
        'outline-color': GraphicPolygon['outlineColor'] | null | undefined;
        outlineWidth: GraphicPolygon['outlineWidth'] | string | undefined;
        'outline-width': string | number | null | undefined;
        points: GraphicPolygon['points'] | readonly PositionsInput[] | string | undefined;
        selected: GraphicPolygon['selected'] | string | null | undefined;
        spatialReference: GraphicPolygon['spatialReference'] | number | string | undefined;
        'spatial-reference': string | null | undefined;
        start: GraphicPolygon['start'] | TimeInput | string | undefined;
        symbol: GraphicPolygon['symbol'] | string | undefined;
        zIndex: GraphicPolygon['zIndex'] | string | null | undefined;
        'z-index': string | number | null | undefined;
    };
    'graphics-overlay': {
        assetHosts: GraphicsOverlay['assetHosts'] | undefined;
        'asset-hosts': GraphicsOverlay['assetHosts'] | null | undefined;
        attribution: GraphicsOverlay['attribution'] | undefined;
        color: GraphicsOverlay['color'] | undefined;
        colorBy: GraphicsOverlay['colorBy'] | undefined;
        'color-by': GraphicsOverlay['colorBy'] | null | undefined;
        crossOrigin: GraphicsOverlay['crossOrigin'] | undefined;
        crossorigin: GraphicsOverlay['crossOrigin'] | null | undefined;
        data: GraphicsOverlay['data'];
        dateOrder: GraphicsOverlay['dateOrder'] | string | undefined;
        'date-order': string | null | undefined;
        encoding: GraphicsOverlay['encoding'] | undefined;
        extrusion: GraphicsOverlay['extrusion'] | undefined;
        extrusionMode: GraphicsOverlay['extrusionMode'] | null | undefined;
        'extrusion-mode': GraphicsOverlay['extrusionMode'] | null | undefined;
        fetch: GraphicsOverlay['fetch'] | undefined;
        firstYear: GraphicsOverlay['firstYear'] | string | undefined;
        'first-year': string | number | null | undefined;
        fit: GraphicsOverlay['fit'] | string | null | undefined;
        heading: GraphicsOverlay['heading'] | undefined;
        labelDefinitions: GraphicsOverlay['labelDefinitions'] | readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[] | string | null | undefined;
        noLabels: GraphicsOverlay['noLabels'] | string | null | undefined;
        'no-labels': boolean | '' | null | undefined;
        opacity: GraphicsOverlay['opacity'] | string | null | undefined;
        pitch: GraphicsOverlay['pitch'] | undefined;
        popup: GraphicsOverlay['popup'] | boolean | readonly string[] | undefined;
        refresh: GraphicsOverlay['refresh'] | string | undefined;
        renderer: GraphicsOverlay['renderer'] | string | undefined;
        roll: GraphicsOverlay['roll'] | undefined;
        selectable: GraphicsOverlay['selectable'] | string | null | undefined;
        selectionColor: GraphicsOverlay['selectionColor'] | null | undefined;
        'selection-color': GraphicsOverlay['selectionColor'] | null | undefined;
        size: GraphicsOverlay['size'] | string | undefined;
        spatialReference: GraphicsOverlay['spatialReference'] | number | string | undefined;
        'spatial-reference': string | null | undefined;
        src: GraphicsOverlay['src'] | URL | undefined;
        stream: GraphicsOverlay['stream'] | URL | undefined;
        streamExpiry: GraphicsOverlay['streamExpiry'] | string | undefined;
        'stream-expiry': string | number | null | undefined;
        streamHistory: GraphicsOverlay['streamHistory'] | string | null | undefined;
        'stream-history': string | number | null | undefined;
        streamMaxGraphics: GraphicsOverlay['streamMaxGraphics'] | string | null | undefined;
        'stream-max-graphics': string | number | null | undefined;
        streamMaxPoints: GraphicsOverlay['streamMaxPoints'] | string | null | undefined;
        'stream-max-points': string | number | null | undefined;
        streamTimeout: GraphicsOverlay['streamTimeout'] | string | undefined;
        'stream-timeout': string | number | null | undefined;
        surfacePlacement: GraphicsOverlay['surfacePlacement'] | string | null | undefined;
        'surface-placement': string | null | undefined;
        swapXy: GraphicsOverlay['swapXy'] | string | null | undefined;
        'swap-xy': boolean | '' | null | undefined;
        symbol: GraphicsOverlay['symbol'] | string | undefined;
        timeField: GraphicsOverlay['timeField'] | undefined;
        'time-field': GraphicsOverlay['timeField'] | null | undefined;
        timeUnit: GraphicsOverlay['timeUnit'] | string | undefined;
        'time-unit': string | null | undefined;
        tooltip: GraphicsOverlay['tooltip'] | undefined;
        trackField: GraphicsOverlay['trackField'] | undefined;
        'track-field': GraphicsOverlay['trackField'] | null | undefined;
        trackGap: GraphicsOverlay['trackGap'] | string | undefined;
        'track-gap': string | number | null | undefined;
        trail: GraphicsOverlay['trail'] | string | undefined;
        verticalDatum: GraphicsOverlay['verticalDatum'] | null | undefined;
        'vertical-datum': GraphicsOverlay['verticalDatum'] | null | undefined;
        where: GraphicsOverlay['where'] | undefined;
        width: GraphicsOverlay['width'] | string | undefined;
        xField: GraphicsOverlay['xField'] | undefined;
        'x-field': GraphicsOverlay['xField'] | null | undefined;
        yField: GraphicsOverlay['yField'] | undefined;
        'y-field': GraphicsOverlay['yField'] | null | undefined;
        zField: GraphicsOverlay['zField'] | undefined;
        'z-field': GraphicsOverlay['zField'] | null | undefined;
        zUnit: GraphicsOverlay['zUnit'] | undefined;
        'z-unit': GraphicsOverlay['zUnit'] | null | undefined;
    };
    'image-frame': {
        corners: ImageFrame['corners'] | string | undefined;
        extent: ImageFrame['extent'] | readonly number[] | string | undefined;
        image: ImageFrame['image'] | undefined;
        spatialReference: ImageFrame['spatialReference'] | number | string | undefined;
        'spatial-reference': string | null | undefined;
        src: ImageFrame['src'] | URL | undefined;
        time: ImageFrame['time'] | TimeInput | string | undefined;
        worldFile: ImageFrame['worldFile'] | boolean | undefined;
        'world-file': ImageFrame['worldFile'] | null | undefined;
    };
    'image-overlay': {
        attribution: ImageOverlay['attribution'] | undefined;
        colors: ImageOverlay['colors'] | undefined;
        corners: ImageOverlay['corners'] | string | undefined;
        crossOrigin: ImageOverlay['crossOrigin'] | undefined;
        crossorigin: ImageOverlay['crossOrigin'] | null | undefined;
        data: ImageOverlay['data'] | BufferSource | undefined;
        extent: ImageOverlay['extent'] | readonly number[] | string | undefined;
        fetch: ImageOverlay['fetch'] | undefined;
        fit: ImageOverlay['fit'] | string | null | undefined;
        fps: ImageOverlay['fps'] | string | null | undefined;
        frameIndex: ImageOverlay['frameIndex'] | null | undefined;
        frames: ImageOverlay['frames'] | undefined;
        image: ImageOverlay['image'] | undefined;
        opacity: ImageOverlay['opacity'] | string | null | undefined;
        paused: ImageOverlay['paused'] | string | null | undefined;
        range: ImageOverlay['range'] | readonly number[] | string | undefined;
        refresh: ImageOverlay['refresh'] | string | undefined;
        resampling: ImageOverlay['resampling'] | string | null | undefined;
        spatialReference: ImageOverlay['spatialReference'] | number | string | undefined;
        'spatial-reference': string | null | undefined;
        src: ImageOverlay['src'] | URL | undefined;
        worldFile: ImageOverlay['worldFile'] | boolean | undefined;
        'world-file': ImageOverlay['worldFile'] | null | undefined;
    };
    'label-definition': {
        color: LabelDefinitionElement['color'] | null | undefined;
        deconfliction: LabelDefinitionElement['deconfliction'] | string | null | undefined;
        expression: LabelDefinitionElement['expression'] | undefined;
        font: LabelDefinitionElement['font'] | undefined;
        haloColor: LabelDefinitionElement['haloColor'] | undefined;
        'halo-color': LabelDefinitionElement['haloColor'] | null | undefined;
        haloWidth: LabelDefinitionElement['haloWidth'] | string | null | undefined;
        'halo-width': string | number | null | undefined;
        maxScale: LabelDefinitionElement['maxScale'] | string | null | undefined;
        'max-scale': string | number | null | undefined;
        minScale: LabelDefinitionElement['minScale'] | string | null | undefined;
        'min-scale': string | number | null | undefined;
        overlap: LabelDefinitionElement['overlap'] | string | null | undefined;
        placement: LabelDefinitionElement['placement'] | undefined;
        priority: LabelDefinitionElement['priority'] | undefined;
        where: LabelDefinitionElement['where'] | undefined;
    };
    'map-view': {
        alt: MapView['alt'] | undefined;
        basemap: MapView['basemap'] | null | undefined;
        center: MapView['center'] | PositionInput | null | string | undefined;
        clock: MapView['clock'] | undefined;
        cooperative: MapView['cooperative'] | string | null | undefined;
        daylight: MapView['daylight'] | string | null | undefined;
        end: MapView['end'] | TimeInput | null | string | undefined;
        globeColor: MapView['globeColor'] | null | undefined;
        'globe-color': MapView['globeColor'] | null | undefined;
        inertia: MapView['inertia'] | string | null | undefined;
        inputs: MapView['inputs'] | null | undefined;
        invertWheel: MapView['invertWheel'] | string | null | undefined;
        'invert-wheel': boolean | '' | null | undefined;
        loop: MapView['loop'] | string | null | undefined;
        messages: MapView['messages'] | null | undefined;
        noAntialias: MapView['noAntialias'] | string | null | undefined;
        'no-antialias': boolean | '' | null | undefined;
        paused: MapView['paused'] | string | null | undefined;
        projection: MapView['projection'] | number | string | null | undefined;
        rate: MapView['rate'] | string | null | undefined;
        rotation: MapView['rotation'] | string | null | undefined;
        scale: MapView['scale'] | string | null | undefined;
        start: MapView['start'] | TimeInput | null | string | undefined;
        time: MapView['time'] | TimeInput | null | string | undefined;
        viewpoint: MapView['viewpoint'] | ViewpointInit | string | null | undefined;
        zoomFactor: MapView['zoomFactor'] | string | null | undefined;
        'zoom-factor': string | number | null | undefined;
    };
    'mesh-layer': {
        assetHosts: MeshLayer['assetHosts'] | undefined;
        'asset-hosts': MeshLayer['assetHosts'] | null | undefined;
        attribution: MeshLayer['attribution'] | undefined;
        crossOrigin: MeshLayer['crossOrigin'] | undefined;
        crossorigin: MeshLayer['crossOrigin'] | null | undefined;
        data: MeshLayer['data'] | BufferSource | undefined;
        fetch: MeshLayer['fetch'] | undefined;
        fit: MeshLayer['fit'] | string | null | undefined;
        refresh: MeshLayer['refresh'] | string | undefined;
        src: MeshLayer['src'] | URL | undefined;
    };
    'orbit-camera': {
        cameraLocation: OrbitCamera['cameraLocation'] | PositionInput | string | undefined;
        'camera-location': string | null | undefined;
        disabled: OrbitCamera['disabled'] | string | null | undefined;
        distance: OrbitCamera['distance'] | string | null | undefined;
        follow: OrbitCamera['follow'] | null | undefined;
        heading: OrbitCamera['heading'] | string | null | undefined;
        location: OrbitCamera['location'] | PositionInput | string | undefined;
        lock: OrbitCamera['lock'] | null | undefined;
        maxDistance: OrbitCamera['maxDistance'] | string | null | undefined;
        'max-distance': string | number | null | undefined;
        maxHeading: OrbitCamera['maxHeading'] | string | null | undefined;
        'max-heading': string | number | null | undefined;
        maxPitch: OrbitCamera['maxPitch'] | null | string | undefined;
        'max-pitch': string | number | null | undefined;
        minDistance: OrbitCamera['minDistance'] | string | null | undefined;
        'min-distance': string | number | null | undefined;
        minHeading: OrbitCamera['minHeading'] | string | null | undefined;
        'min-heading': string | number | null | undefined;
        minPitch: OrbitCamera['minPitch'] | string | null | undefined;
        'min-pitch': string | number | null | undefined;
        pitch: OrbitCamera['pitch'] | string | null | undefined;
        satellite: OrbitCamera['satellite'] | undefined;
        target: OrbitCamera['target'] | undefined;
        targetOffset: OrbitCamera['targetOffset'] | ArrayLike<number> | string | null | undefined;
        'target-offset': string | null | undefined;
        verticalScreenFactor: OrbitCamera['verticalScreenFactor'] | string | null | undefined;
        'vertical-screen-factor': string | number | null | undefined;
    };
    'orbit-path': {
        color: OrbitPath['color'] | undefined;
        dash: OrbitPath['dash'] | string | undefined;
        dashSpeed: OrbitPath['dashSpeed'] | string | undefined;
        'dash-speed': string | number | null | undefined;
        frame: OrbitPath['frame'] | null | undefined;
        ground: OrbitPath['ground'] | string | null | undefined;
        lead: OrbitPath['lead'] | null | undefined;
        opacity: OrbitPath['opacity'] | string | null | undefined;
        pulse: OrbitPath['pulse'] | string | undefined;
        satellite: OrbitPath['satellite'] | null | undefined;
        trail: OrbitPath['trail'] | null | undefined;
        width: OrbitPath['width'] | string | null | undefined;
    };
    'satellite-layer': {
        attribution: SatelliteLayer['attribution'] | undefined;
        color: SatelliteLayer['color'] | undefined;
        colorBy: SatelliteLayer['colorBy'] | undefined;
        'color-by': SatelliteLayer['colorBy'] | null | undefined;
        crossOrigin: SatelliteLayer['crossOrigin'] | undefined;
        crossorigin: SatelliteLayer['crossOrigin'] | null | undefined;
        data: SatelliteLayer['data'];
        fetch: SatelliteLayer['fetch'] | undefined;
        fit: SatelliteLayer['fit'] | string | null | undefined;
        labelDefinitions: SatelliteLayer['labelDefinitions'] | readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[] | string | null | undefined;
        noLabels: SatelliteLayer['noLabels'] | string | null | undefined;
        'no-labels': boolean | '' | null | undefined;
        opacity: SatelliteLayer['opacity'] | string | null | undefined;
        popup: SatelliteLayer['popup'] | boolean | readonly string[] | undefined;
        refresh: SatelliteLayer['refresh'] | string | undefined;
        renderer: SatelliteLayer['renderer'] | string | undefined;
        selectable: SatelliteLayer['selectable'] | string | null | undefined;
        selectionColor: SatelliteLayer['selectionColor'] | null | undefined;
        'selection-color': SatelliteLayer['selectionColor'] | null | undefined;
        size: SatelliteLayer['size'] | string | undefined;
        src: SatelliteLayer['src'] | URL | undefined;
        symbol: SatelliteLayer['symbol'] | string | undefined;
        tooltip: SatelliteLayer['tooltip'] | undefined;
        where: SatelliteLayer['where'] | undefined;
    };
    'satellite-link': {
        clearance: SatelliteLink['clearance'] | string | null | undefined;
        color: SatelliteLink['color'] | undefined;
        dash: SatelliteLink['dash'] | string | undefined;
        dashSpeed: SatelliteLink['dashSpeed'] | string | undefined;
        'dash-speed': string | number | null | undefined;
        from: SatelliteLink['from'] | string | null | undefined;
        maxRange: SatelliteLink['maxRange'] | string | undefined;
        'max-range': string | number | null | undefined;
        minElevation: SatelliteLink['minElevation'] | string | undefined;
        'min-elevation': string | number | null | undefined;
        opacity: SatelliteLink['opacity'] | string | null | undefined;
        pulse: SatelliteLink['pulse'] | string | undefined;
        to: SatelliteLink['to'] | string | null | undefined;
        width: SatelliteLink['width'] | string | null | undefined;
    };
    'satellite-sensor': {
        alongTrackHalfAngle: SatelliteSensor['alongTrackHalfAngle'] | string | undefined;
        'along-track-half-angle': string | number | null | undefined;
        color: SatelliteSensor['color'] | undefined;
        crossTrackHalfAngle: SatelliteSensor['crossTrackHalfAngle'] | string | undefined;
        'cross-track-half-angle': string | number | null | undefined;
        dash: SatelliteSensor['dash'] | string | undefined;
        dashSpeed: SatelliteSensor['dashSpeed'] | string | undefined;
        'dash-speed': string | number | null | undefined;
        halfAngle: SatelliteSensor['halfAngle'] | string | null | undefined;
        'half-angle': string | number | null | undefined;
        opacity: SatelliteSensor['opacity'] | string | null | undefined;
        pitch: SatelliteSensor['pitch'] | string | null | undefined;
        pulse: SatelliteSensor['pulse'] | string | undefined;
        roll: SatelliteSensor['roll'] | string | null | undefined;
        satellite: SatelliteSensor['satellite'] | null | undefined;
        shape: SatelliteSensor['shape'] | undefined;
        swath: SatelliteSensor['swath'] | undefined;
        width: SatelliteSensor['width'] | string | null | undefined;
        yaw: SatelliteSensor['yaw'] | string | null | undefined;
    };
    'scene-callout': {
        position: SceneCallout['position'] | PositionInput | string | undefined;
        target: SceneCallout['target'] | undefined;
    };
    'scene-view': {
        alt: SceneView['alt'] | undefined;
        basemap: SceneView['basemap'] | null | undefined;
        camera: SceneView['camera'] | CameraInit | string | null | undefined;
        center: SceneView['center'] | PositionInput | null | string | undefined;
        clock: SceneView['clock'] | undefined;
        cooperative: SceneView['cooperative'] | string | null | undefined;
        daylight: SceneView['daylight'] | string | null | undefined;
        distance: SceneView['distance'] | string | null | undefined;
        end: SceneView['end'] | TimeInput | null | string | undefined;
        fov: SceneView['fov'] | string | null | undefined;
        frame: SceneView['frame'] | null | undefined;
        globeColor: SceneView['globeColor'] | null | undefined;
        'globe-color': SceneView['globeColor'] | null | undefined;
        heading: SceneView['heading'] | string | null | undefined;
        inertia: SceneView['inertia'] | string | null | undefined;
        inputs: SceneView['inputs'] | null | undefined;
        invertWheel: SceneView['invertWheel'] | string | null | undefined;
        'invert-wheel': boolean | '' | null | undefined;
        loop: SceneView['loop'] | string | null | undefined;
        messages: SceneView['messages'] | null | undefined;
        noAntialias: SceneView['noAntialias'] | string | null | undefined;
        'no-antialias': boolean | '' | null | undefined;
        paused: SceneView['paused'] | string | null | undefined;
        pitch: SceneView['pitch'] | string | null | undefined;
        rate: SceneView['rate'] | string | null | undefined;
        roll: SceneView['roll'] | string | null | undefined;
        sky: SceneView['sky'] | null | undefined;
        start: SceneView['start'] | TimeInput | null | string | undefined;
        time: SceneView['time'] | TimeInput | null | string | undefined;
        viewpoint: SceneView['viewpoint'] | ViewpointInit | string | null | undefined;
        zoomFactor: SceneView['zoomFactor'] | string | null | undefined;
        'zoom-factor': string | number | null | undefined;
    };
    'tile-layer': {
        attribution: TileLayer['attribution'] | undefined;
        crossOrigin: TileLayer['crossOrigin'] | undefined;
        crossorigin: TileLayer['crossOrigin'] | null | undefined;
        data: TileLayer['data'] | BufferSource | undefined;
        fetch: TileLayer['fetch'] | undefined;
        fit: TileLayer['fit'] | string | null | undefined;
        maxZoom: TileLayer['maxZoom'] | string | undefined;
        'max-zoom': string | number | null | undefined;
        minZoom: TileLayer['minZoom'] | string | undefined;
        'min-zoom': string | number | null | undefined;
        opacity: TileLayer['opacity'] | string | null | undefined;
        refresh: TileLayer['refresh'] | string | undefined;
        src: TileLayer['src'] | URL | undefined;
        sublayers: TileLayer['sublayers'] | string | undefined;
    };
    'time-slider': {
        for: TimeSlider['for'] | undefined;
        rates: TimeSlider['rates'] | string | null | undefined;
        timeZone: TimeSlider['timeZone'] | null | undefined;
        'time-zone': TimeSlider['timeZone'] | null | undefined;
    };
}
export { Camera, ElevationLayer, type Extent, Graphic, type GraphicCollection, GraphicLine, GraphicPoint, GraphicPolygon, type GraphicSymbol, GraphicsOverlay, ImageFrame, ImageOverlay, LabelDefinition, LabelDefinitionElement, MapView, type MarkerShape, MeshLayer, OrbitCamera, OrbitPath, type Position, type PositionInput, type PositionsInput, type Satellite, SatelliteLayer, SatelliteLink, SatelliteSensor, SceneCallout, SceneError, SceneView, type SolidShape, TileLayer, type TimeInput, TimeSlider, Viewpoint, createPulsingColor, defineElements };
export type { AnimatedStyle, CameraAngles, CameraInit, CameraJSON, Curve, Fetcher, GlobeElementEventMap, GlobeElementPropertyMap, GlobeElementTagNameMap, GoToOptions, GoToTarget, GraphicAnimation, GraphicInit, IdentifyOptions, IdentifyResult, ImageFrameInit, ImageInput, LabelDefinitionInit, LabelDefinitionJSON, LinkedPair, LookAtOptions, Messages, Orientation, Renderer, SceneContext, SceneObject, ScreenPoint, SurfacePlacement, TimeFilter, TransitionOptions, ViewStats, ViewpointInit, ViewpointJSON, VisibleLabel };
