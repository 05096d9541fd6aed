// Made by `npm run generate`. Names here are kept for good once released.

// globe-elements
export {
  AnimatedStyle,
  Camera,
  CameraAngles,
  CameraInit,
  CameraJSON,
  CompositeSymbol,
  Curve,
  DistanceCompositeSymbol,
  ElevationLayer,
  Extent,
  Fetcher,
  FillSymbol,
  GlobeElementEventMap,
  GlobeElementPropertyMap,
  GlobeElementTagNameMap,
  GoToOptions,
  GoToTarget,
  Graphic,
  GraphicAnimation,
  GraphicCollection,
  GraphicInit,
  GraphicLine,
  GraphicPoint,
  GraphicPolygon,
  GraphicSymbol,
  GraphicsOverlay,
  IdentifyOptions,
  IdentifyResult,
  ImageFrame,
  ImageFrameInit,
  ImageInput,
  ImageOverlay,
  LabelDefinition,
  LabelDefinitionElement,
  LabelDefinitionInit,
  LabelDefinitionJSON,
  LineSymbol,
  LinkedPair,
  LookAtOptions,
  MapView,
  MarkerShape,
  MarkerSymbol,
  MeshLayer,
  Messages,
  ModelSymbol,
  OrbitCamera,
  OrbitPath,
  Orientation,
  PictureSymbol,
  PixelOffset,
  Position,
  PositionInput,
  PositionsInput,
  Renderer,
  Satellite,
  SatelliteLayer,
  SatelliteLink,
  SatelliteSensor,
  SceneCallout,
  SceneContext,
  SceneError,
  SceneErrorCode,
  SceneObject,
  SceneView,
  ScreenPoint,
  SolidShape,
  SolidSymbol,
  StripSymbol,
  SurfacePlacement,
  SymbolAnchor,
  SymbolOrientation,
  TextSymbol,
  TileLayer,
  TimeFilter,
  TimeInput,
  TimeSlider,
  TransitionOptions,
  TubeSymbol,
  ViewStats,
  Viewpoint,
  ViewpointInit,
  ViewpointJSON,
  VisibleLabel,
  createPulsingColor,
  defineElements,
};

// globe-elements/pure
export {
  AnimatedStyle,
  Camera,
  CameraAngles,
  CameraInit,
  CameraJSON,
  CompositeSymbol,
  Curve,
  DistanceCompositeSymbol,
  ElevationLayer,
  Extent,
  Fetcher,
  FillSymbol,
  GlobeElementEventMap,
  GlobeElementPropertyMap,
  GlobeElementTagNameMap,
  GoToOptions,
  GoToTarget,
  Graphic,
  GraphicAnimation,
  GraphicCollection,
  GraphicInit,
  GraphicLine,
  GraphicPoint,
  GraphicPolygon,
  GraphicSymbol,
  GraphicsOverlay,
  IdentifyOptions,
  IdentifyResult,
  ImageFrame,
  ImageFrameInit,
  ImageInput,
  ImageOverlay,
  LabelDefinition,
  LabelDefinitionElement,
  LabelDefinitionInit,
  LabelDefinitionJSON,
  LineSymbol,
  LinkedPair,
  LookAtOptions,
  MapView,
  MarkerShape,
  MarkerSymbol,
  MeshLayer,
  Messages,
  ModelSymbol,
  OrbitCamera,
  OrbitPath,
  Orientation,
  PictureSymbol,
  PixelOffset,
  Position,
  PositionInput,
  PositionsInput,
  Renderer,
  Satellite,
  SatelliteLayer,
  SatelliteLink,
  SatelliteSensor,
  SceneCallout,
  SceneContext,
  SceneError,
  SceneErrorCode,
  SceneObject,
  SceneView,
  ScreenPoint,
  SolidShape,
  SolidSymbol,
  StripSymbol,
  SurfacePlacement,
  SymbolAnchor,
  SymbolOrientation,
  TextSymbol,
  TileLayer,
  TimeFilter,
  TimeInput,
  TimeSlider,
  TransitionOptions,
  TubeSymbol,
  ViewStats,
  Viewpoint,
  ViewpointInit,
  ViewpointJSON,
  VisibleLabel,
  createPulsingColor,
  defineElements,
};

// globe-elements/geometry
export {
  AnyGeometry,
  AzimuthOptions,
  BufferOptions,
  CatalogOptions,
  ConvexHullOptions,
  CubicBezierSegment,
  DatumTransformation,
  DefaultOverrides,
  Ellipsoid,
  EllipticArcSegment,
  Envelope,
  EsriGeometry,
  ExtendOptions,
  FormatCoordinateOptions,
  GeneralizeOptions,
  GeodesicEllipseParameters,
  GeodesicSectorParameters,
  GeodeticBufferOptions,
  GeodeticCurve,
  GeodeticDistanceResult,
  GeodeticOptions,
  GeodeticProximityOptions,
  GeographicTransformation,
  Geometry,
  GeometryCollection,
  GeometryInput,
  GeometryType,
  HorizontalVerticalTransformation,
  LineSegment,
  Multipoint,
  Notation,
  OffsetOptions,
  OriginInput,
  ParseCoordinateOptions,
  Part,
  Point,
  PointInput,
  Polygon,
  PolygonBuilder,
  Polyline,
  PolylineBuilder,
  ProximityResult,
  Segment,
  SpatialReference,
  SpatialReferenceInput,
  SpatialReferenceJSON,
  SpatialReferenceOptions,
  StepInput,
  TransformationCatalog,
  TransformationStep,
  Unit,
  UnitInput,
  area,
  areaGeodetic,
  autoComplete,
  boundary,
  buffer,
  bufferGeodetic,
  clip,
  combineExtents,
  contains,
  convexHull,
  createPointAlong,
  crosses,
  cut,
  densify,
  densifyGeodetic,
  difference,
  disjoint,
  distanceBetween,
  distanceGeodetic,
  ellipseGeodesic,
  equals,
  extend,
  formatCoordinate,
  fractionAlong,
  generalize,
  intersection,
  intersections,
  intersects,
  isSimple,
  labelPoint,
  length,
  lengthGeodetic,
  move,
  moveGeodetic,
  nearestCoordinate,
  nearestCoordinateGeodetic,
  nearestVertex,
  normalizeCentralMeridian,
  offset,
  overlaps,
  parseCoordinate,
  project,
  relate,
  removeM,
  removeZ,
  removeZAndM,
  reshape,
  rotate,
  scale,
  sectorGeodesic,
  setM,
  setZ,
  setZAndM,
  simplify,
  symmetricDifference,
  touches,
  union,
  within,
};

// globe-elements/orbits
export {
  ConeSensor,
  ElementReading,
  ElementSource,
  GroundPolygon,
  LookAngles,
  OrbitFrame,
  Pass,
  PassEvent,
  PassOptions,
  Position,
  PositionInput,
  RectangleSensor,
  Satellite,
  SatelliteProperties,
  SatelliteState,
  SceneError,
  Sensor,
  SensorAim,
  SightOptions,
  SwathOptions,
  TimeInput,
  TimeSpan,
  Vec3,
  footprint,
  fromEcef,
  lineOfSight,
  lookAngles,
  passes,
  readElements,
  swath,
  toEcef,
};

// globe-elements/formats
export {
  DateOrder,
  Field,
  GraphicsInput,
  GroundImage,
  PlainGraphic,
  ReadOptions,
  ReadResult,
  SceneError,
  SceneErrorCode,
  TableOptions,
  TimeUnit,
  readGraphics,
};

interface Angles {
  heading: number;
  pitch: number;
  roll: number;
}

interface AnimatedStyle {
  color?: string;
  opacity?: number;
  width?: number;
  size?: number;
  dashOffset?: number;
}

type AnyGeometry = Point | Multipoint | Polyline | Polygon | Envelope | GeometryCollection;

interface AzimuthOptions extends GeodeticOptions {
  azimuthUnit?: UnitInput;
}

declare const BASEMAPS: readonly ['satellite', 'outline', 'none'];

type Basemap = (typeof BASEMAPS)[number];

type BubblingEvents = Pick<GlobeElementEventMap['scene-view'], 'scene-error' | 'scene-hover' | 'scene-pick'>;

interface BufferOptions {
  maxDeviation?: number;
  unionResult?: boolean;
}

declare class Camera {
  #private;
  readonly position: Readonly<Position>;
  readonly heading: number;
  readonly pitch: number;
  readonly roll: number;
  constructor(init: CameraInit);
  static lookAt(position: PositionInput, options: LookAtOptions): Camera;
  static fromMatrix(
    matrix:
      | ArrayLike<number>
      | {
          elements: ArrayLike<number>;
        },
  ): Camera;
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

type CameraAngles = Partial<Angles>;

interface CameraInit extends CameraAngles {
  position: PositionInput;
}

interface CameraJSON extends Angles {
  position: Position;
}

interface CatalogOptions {
  extent?: Envelope | readonly number[] | string | null;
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

interface CompositeSymbol {
  type: 'composite';
  symbols: readonly GraphicSymbol[];
}

interface ConeSensor extends SensorAim {
  shape?: 'cone';
  halfAngle: number;
}

interface ConvexHullOptions {
  unionResult?: boolean;
}

interface CoordsOptions {
  partStarts?: ArrayLike<number>;
  hasZ?: boolean;
  measures?: Float64Array | null;
  spatialReference?: SpatialReference | null;
  curves?: ReadonlyMap<number, SegmentCurve> | null;
  ringGroups?: readonly (readonly number[])[] | null;
  statesGroups?: boolean;
  multi?: boolean;
}

type Corners = [x: number, y: number][];

declare class CubicBezierSegment extends Segment {
  constructor(fields: CubicBezierSegmentFields);
  constructor(
    startPoint: PointInput,
    controlPoint1: PointInput,
    controlPoint2: PointInput,
    endPoint: PointInput,
    spatialReference?: SpatialReferenceLabel,
  );
  get type(): 'cubic-bezier';
  get controlPoint1(): Point;
  get controlPoint2(): Point;
}

interface CubicBezierSegmentFields extends LineSegmentFields {
  controlPoint1: PointInput;
  controlPoint2: PointInput;
}

type Curve = 'geodesic' | 'rhumb' | 'straight' | 'linear';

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

type DateOrder = 'dmy' | 'mdy' | 'ymd';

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

interface DefaultOverrides {
  geogtran?: readonly (readonly number[])[];
  hvtran?: readonly (readonly number[])[];
}

type Definitions = readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[];

interface DistanceCompositeSymbol {
  type: 'distance-composite';
  ranges: readonly {
    min?: number;
    max?: number;
    symbol: GraphicSymbol;
  }[];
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

declare const EXTRUSION_MODES: readonly ['none', 'minimum', 'maximum', 'absolute-height', 'base-height'];

interface ElementReading {
  satellites: Satellite[];
  warnings: string[];
}

type ElementSource = string | ArrayBuffer | ArrayBufferView | Blob | readonly unknown[] | object;

declare class ElevationLayer extends LayerElement {
  get data(): Blob | null;
  set data(value: Blob | null | BufferSource | undefined);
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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])>(
    type: K,
    listener: (
      this: ElevationLayer,
      event: (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])[K],
    ) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])>(
    type: K,
    listener: (
      this: ElevationLayer,
      event: (HTMLElementEventMap & GlobeElementEventMap['elevation-layer'])[K],
    ) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface EllipseFields {
  semiMajorAxis: number;
  minorMajorRatio?: number;
  rotationAngle?: number;
  spatialReference?: SpatialReferenceLabel;
}

interface Ellipsoid {
  readonly semiMajorAxis: number;
  readonly flattening: number;
}

declare class EllipticArcSegment extends Segment {
  #private;
  constructor(fields: EllipticArcSegmentFields);
  static createCircularEllipticArc(
    centerPoint: PointInput,
    radius: number,
    startAngle: number,
    centralAngle: number,
    spatialReference?: SpatialReferenceLabel,
  ): EllipticArcSegment;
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

type EllipticArcSegmentFields =
  | (EllipseFields & {
      centerPoint: PointInput;
      startAngle?: number;
      centralAngle?: number;
    })
  | (EllipseFields &
      LineSegmentFields & {
        isMinor?: boolean;
        isCounterClockwise?: boolean;
      })
  | (LineSegmentFields & {
      interiorPoint: PointInput;
    });

type Ends = string | readonly (string | Satellite | Graphic)[];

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

type EsriColor = readonly number[];

type EsriCurve =
  | {
      b: EsriPosition[];
    }
  | {
      c: EsriPosition[];
    }
  | {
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

type EsriPosition = (number | null)[];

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

interface ExtendOptions {
  relocateEnds?: boolean;
  keepEndAttributes?: boolean;
  noEndAttributes?: boolean;
  doNotExtendFromStart?: boolean;
  doNotExtendFromEnd?: boolean;
}

type Extent = [west: number, south: number, east: number, north: number];

type ExtrusionMode = (typeof EXTRUSION_MODES)[number];

type Fetcher = (url: string, init: RequestInit) => Promise<Response>;

type Field = string | number;

interface FillSymbol {
  type: 'fill';
  color?: string;
  opacity?: number;
  outline?: Omit<LineSymbol, 'type'> & {
    type?: 'line';
  };
}

interface FlightOptions extends TransitionOptions {
  liftOff?: boolean;
}

interface FormatCoordinateOptions {
  precision?: number;
}

interface GeneralizeOptions {
  removeDegenerateParts?: boolean;
}

interface GeoJSONOptions {
  measures?: boolean;
}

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

interface GeodeticBufferOptions extends GeodeticOptions {
  maxDeviation?: number;
  unionResult?: boolean;
}

type GeodeticCurve = 'geodesic' | 'loxodrome' | 'rhumb' | 'great-elliptic' | 'normal-section' | 'shape-preserving';

interface GeodeticDistanceResult {
  distance: number;
  azimuth1: number;
  azimuth2: number;
}

interface GeodeticOptions {
  unit?: UnitInput;
  curve?: GeodeticCurve;
}

interface GeodeticProximityOptions extends GeodeticOptions {
  maxDeviation?: number;
}

declare class GeographicTransformation extends DatumTransformation {
  static load(steps: StepInput | readonly StepInput[]): Promise<GeographicTransformation>;
  get inverse(): GeographicTransformation;
}

declare abstract class Geometry extends Shape {
  static from(value: GeometryInput, spatialReference?: SpatialReferenceLabel): AnyGeometry;
  static [Symbol.hasInstance](value: unknown): value is Geometry;
}

declare class GeometryCollection extends Shape {
  readonly geometries: readonly AnyGeometry[];
  readonly spatialReference: SpatialReference | null;
  constructor(
    geometries?:
      | readonly GeometryInput[]
      | {
          geometries: readonly GeometryInput[];
          spatialReference?: SpatialReferenceLabel;
        },
    spatialReference?: SpatialReferenceLabel,
  );
  get type(): 'collection';
  get dimension(): number;
  get isEmpty(): boolean;
  get hasZ(): boolean;
  get hasM(): boolean;
  get hasCurves(): boolean;
  get extent(): Envelope;
  linearized(maxDeviation?: number): this;
}

type GeometryInput = Shape | object | string;

type GeometryType = 'point' | 'multipoint' | 'polyline' | 'polygon' | 'envelope' | 'collection';

declare abstract class GlobeElement extends ReactiveElement {
  get error(): SceneError | null;
  get warnings(): readonly string[];
  set warnings(warnings: readonly string[]);
}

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
    referrerPolicy: ElevationLayer['referrerPolicy'] | string | undefined;
    referrerpolicy: string | null | undefined;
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
    labelDefinitions:
      | GraphicsOverlay['labelDefinitions']
      | readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[]
      | string
      | null
      | undefined;
    noLabels: GraphicsOverlay['noLabels'] | string | null | undefined;
    'no-labels': boolean | '' | null | undefined;
    opacity: GraphicsOverlay['opacity'] | string | null | undefined;
    pitch: GraphicsOverlay['pitch'] | undefined;
    popup: GraphicsOverlay['popup'] | boolean | readonly string[] | undefined;
    referrerPolicy: GraphicsOverlay['referrerPolicy'] | string | undefined;
    referrerpolicy: string | null | undefined;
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
    referrerPolicy: ImageOverlay['referrerPolicy'] | string | undefined;
    referrerpolicy: string | null | undefined;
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
    end: MapView['end'] | TimeInput | string | null | undefined;
    globeColor: MapView['globeColor'] | null | undefined;
    'globe-color': MapView['globeColor'] | null | undefined;
    inertia: MapView['inertia'] | string | null | undefined;
    inputs: MapView['inputs'] | null | undefined;
    invertWheel: MapView['invertWheel'] | string | null | undefined;
    'invert-wheel': boolean | '' | null | undefined;
    loop: MapView['loop'] | string | null | undefined;
    maxPixelRatio: MapView['maxPixelRatio'] | string | undefined;
    'max-pixel-ratio': string | number | null | undefined;
    messages: MapView['messages'] | null | undefined;
    noAntialias: MapView['noAntialias'] | string | null | undefined;
    'no-antialias': boolean | '' | null | undefined;
    paused: MapView['paused'] | string | null | undefined;
    projection: MapView['projection'] | number | string | null | undefined;
    rate: MapView['rate'] | string | null | undefined;
    rotation: MapView['rotation'] | string | null | undefined;
    scale: MapView['scale'] | string | null | undefined;
    start: MapView['start'] | TimeInput | string | null | undefined;
    time: MapView['time'] | TimeInput | string | null | undefined;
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
    referrerPolicy: MeshLayer['referrerPolicy'] | string | undefined;
    referrerpolicy: string | null | undefined;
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
    labelDefinitions:
      | SatelliteLayer['labelDefinitions']
      | readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[]
      | string
      | null
      | undefined;
    noLabels: SatelliteLayer['noLabels'] | string | null | undefined;
    'no-labels': boolean | '' | null | undefined;
    opacity: SatelliteLayer['opacity'] | string | null | undefined;
    popup: SatelliteLayer['popup'] | boolean | readonly string[] | undefined;
    referrerPolicy: SatelliteLayer['referrerPolicy'] | string | undefined;
    referrerpolicy: string | null | undefined;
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
    end: SceneView['end'] | TimeInput | string | null | undefined;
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
    maxPixelRatio: SceneView['maxPixelRatio'] | string | undefined;
    'max-pixel-ratio': string | number | null | undefined;
    messages: SceneView['messages'] | null | undefined;
    noAntialias: SceneView['noAntialias'] | string | null | undefined;
    'no-antialias': boolean | '' | null | undefined;
    paused: SceneView['paused'] | string | null | undefined;
    pitch: SceneView['pitch'] | string | null | undefined;
    rate: SceneView['rate'] | string | null | undefined;
    roll: SceneView['roll'] | string | null | undefined;
    sky: SceneView['sky'] | null | undefined;
    start: SceneView['start'] | TimeInput | string | null | undefined;
    time: SceneView['time'] | TimeInput | string | null | undefined;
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
    referrerPolicy: TileLayer['referrerPolicy'] | string | undefined;
    referrerpolicy: string | null | undefined;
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

type GlobeElementTagNameMap = {
  [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]>;
};

interface GoToOptions extends FlightOptions {
  distance?: number | string;
  heading?: number;
  pitch?: number;
  scale?: number;
}

type GoToTarget =
  | CameraInit
  | ViewpointInit
  | PositionInput
  | Geometry
  | {
      type: string;
    }
  | Subject
  | Element;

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

type GraphicAnimation = (currentTime: number, elapsedTime: number) => AnimatedStyle | null | undefined;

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

type GraphicKey = Graphic | string | number;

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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])>(
    type: K,
    listener: (this: GraphicLine, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])>(
    type: K,
    listener: (this: GraphicLine, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-line'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])>(
    type: K,
    listener: (this: GraphicPoint, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])>(
    type: K,
    listener: (this: GraphicPoint, event: (HTMLElementEventMap & GlobeElementEventMap['graphic-point'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])>(
    type: K,
    listener: (
      this: GraphicPolygon,
      event: (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])[K],
    ) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])>(
    type: K,
    listener: (
      this: GraphicPolygon,
      event: (HTMLElementEventMap & GlobeElementEventMap['graphic-polygon'])[K],
    ) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

type GraphicSymbol =
  | MarkerSymbol
  | PictureSymbol
  | TextSymbol
  | LineSymbol
  | StripSymbol
  | TubeSymbol
  | FillSymbol
  | SolidSymbol
  | ModelSymbol
  | CompositeSymbol
  | DistanceCompositeSymbol;

type GraphicsInput = Blob | ArrayBuffer | ArrayBufferView | string | object;

declare class GraphicsOverlay extends LayerElement {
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
  get selectable(): boolean;
  set selectable(value: boolean | string | null | undefined);
  get selectionColor(): string;
  set selectionColor(value: string | null | undefined);
  get tooltip(): string | null;
  set tooltip(value: string | null | undefined);
  get popup(): string | null;
  set popup(value: string | null | boolean | readonly string[] | undefined);
  get noLabels(): boolean;
  set noLabels(value: boolean | string | null | undefined);
  get data(): unknown;
  set data(value: unknown);
  get labelDefinitions(): readonly LabelDefinition[];
  set labelDefinitions(
    value:
      | readonly LabelDefinition[]
      | readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[]
      | string
      | null
      | undefined,
  );
  get graphics(): GraphicCollection;
  get selection(): Graphic[];
  get legend(): {
    value: string | number;
    color: string;
  }[];
  get streamState(): StreamState;
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])>(
    type: K,
    listener: (
      this: GraphicsOverlay,
      event: (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])[K],
    ) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])>(
    type: K,
    listener: (
      this: GraphicsOverlay,
      event: (HTMLElementEventMap & GlobeElementEventMap['graphics-overlay'])[K],
    ) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface GroundImage {
  name?: string;
  src: string;
  extent: Extent;
  corners?: [longitude: number, latitude: number][];
  opacity: number;
  visible: boolean;
  start?: number;
  end?: number;
}

type GroundPolygon =
  | {
      type: 'Polygon';
      coordinates: Ring[];
    }
  | {
      type: 'MultiPolygon';
      coordinates: Ring[][];
    };

declare class HorizontalVerticalTransformation extends DatumTransformation {
  static load(steps: StepInput | readonly StepInput[]): Promise<HorizontalVerticalTransformation>;
  get inverse(): HorizontalVerticalTransformation;
}

declare const INPUT_KINDS: readonly ['mouse', 'wheel', 'touch', 'pen', 'keyboard'];

interface IdentifyOptions {
  tolerance?: number;
  maxResults?: number;
  within?: Element | string | readonly (Element | string)[];
}

interface IdentifyResult {
  element: Element;
  graphic?: Graphic;
  satellite?: Satellite;
  object?: Object3D;
  position: Position;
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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-frame'])>(
    type: K,
    listener: (this: ImageFrame, event: (HTMLElementEventMap & GlobeElementEventMap['image-frame'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-frame'])>(
    type: K,
    listener: (this: ImageFrame, event: (HTMLElementEventMap & GlobeElementEventMap['image-frame'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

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

type ImageInput = ImageBitmap | ImageData | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;

declare class ImageOverlay extends LayerElement {
  get data(): Blob | null;
  set data(value: Blob | null | BufferSource | undefined);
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
  get range(): [number, number] | null;
  set range(value: [number, number] | null | readonly number[] | string | undefined);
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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])>(
    type: K,
    listener: (this: ImageOverlay, event: (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])>(
    type: K,
    listener: (this: ImageOverlay, event: (HTMLElementEventMap & GlobeElementEventMap['image-overlay'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

type InputKind = (typeof INPUT_KINDS)[number];

type LabelDeconfliction = 'none' | 'static' | 'dynamic' | 'dynamicNeverRemove';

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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['label-definition'])>(
    type: K,
    listener: (
      this: LabelDefinitionElement,
      event: (HTMLElementEventMap & GlobeElementEventMap['label-definition'])[K],
    ) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['label-definition'])>(
    type: K,
    listener: (
      this: LabelDefinitionElement,
      event: (HTMLElementEventMap & GlobeElementEventMap['label-definition'])[K],
    ) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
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

type LabelOverlap = 'allow' | 'avoid' | 'exclude';

declare abstract class LayerElement extends ViewChild {
  get src(): string | null;
  set src(value: string | null | URL | undefined);
  get crossOrigin(): string | null;
  set crossOrigin(value: string | null | undefined);
  get referrerPolicy(): ReferrerPolicy | null;
  set referrerPolicy(value: ReferrerPolicy | null | string | undefined);
  get fetch(): Fetcher | null;
  set fetch(value: Fetcher | null | undefined);
  get refresh(): number | null;
  set refresh(value: number | null | string | undefined);
  get fit(): boolean;
  set fit(value: boolean | string | null | undefined);
  get attribution(): string | null;
  set attribution(value: string | null | undefined);
}

declare class LineSegment extends Segment {
  constructor(fields: LineSegmentFields);
  constructor(startPoint: PointInput, endPoint: PointInput, spatialReference?: SpatialReferenceLabel);
  constructor(x1: number, y1: number, x2: number, y2: number, spatialReference?: SpatialReferenceLabel);
  get type(): 'line';
}

interface LineSegmentFields {
  startPoint: PointInput;
  endPoint: PointInput;
  spatialReference?: SpatialReferenceLabel;
}

interface LineSymbol {
  type: 'line';
  color?: string;
  width?: number;
  opacity?: number;
  dash?: readonly number[];
  dashSpeed?: number;
  pulse?: number;
}

interface LinkedPair {
  from: Satellite | Graphic;
  to: Satellite | Graphic;
}

interface LookAngles {
  azimuth: number;
  elevation: number;
  range: number;
}

interface LookAtOptions extends CameraAngles {
  distance: number | string;
}

declare class MapView extends ViewElement {
  get projection(): SpatialReference | SpatialReferenceInput;
  set projection(value: SpatialReference | SpatialReferenceInput | number | string | null | undefined);
  get center(): Position;
  set center(value: Position | PositionInput | null | string | undefined);
  get scale(): number;
  set scale(value: number | string | null | undefined);
  get rotation(): number;
  set rotation(value: number | string | null | undefined);
  get camera(): Camera;
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['map-view'])>(
    type: K,
    listener: (this: MapView, event: (HTMLElementEventMap & GlobeElementEventMap['map-view'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['map-view'])>(
    type: K,
    listener: (this: MapView, event: (HTMLElementEventMap & GlobeElementEventMap['map-view'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

type MarkerShape = 'circle' | 'square' | 'diamond' | 'triangle' | 'cross' | 'x';

interface MarkerSymbol {
  type: 'marker';
  shape?: MarkerShape;
  size?: number;
  color?: string;
  opacity?: number;
  outlineColor?: string;
  outlineWidth?: number;
  angle?: number;
}

declare class MeshLayer extends LayerElement {
  get data(): Blob | null;
  set data(value: Blob | null | BufferSource | undefined);
  get assetHosts(): string | null;
  set assetHosts(value: string | null | undefined);
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])>(
    type: K,
    listener: (this: MeshLayer, event: (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])>(
    type: K,
    listener: (this: MeshLayer, event: (HTMLElementEventMap & GlobeElementEventMap['mesh-layer'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

type Messages = Record<keyof typeof DEFAULT_MESSAGES, string>;

interface ModelSymbol extends SymbolOrientation {
  type: 'model';
  src: string;
  scale?: number;
  minPixelSize?: number;
  animation?: string;
  color?: string;
  opacity?: number;
  anchor?: SymbolAnchor | 'origin';
}

declare abstract class Multipart extends VertexShape {
  protected constructor(vertices: Vertices);
  get hasCurves(): boolean;
  get partCount(): number;
}

declare abstract class MultipartBuilder<T extends Polyline | Polygon> {
  #private;
  readonly parts: Part[];
  constructor(
    source?: SpatialReferenceLabel | GeometryInput | PartInput | readonly PartInput[],
    spatialReference?: SpatialReferenceLabel,
  );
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

declare class Multipoint extends VertexShape {
  constructor(
    points?:
      | readonly PointInput[]
      | ({
          points: readonly PointInput[];
        } & ShapeOptions)
      | Vertices,
    spatialReference?: SpatialReferenceLabel | ShapeOptions,
  );
  get type(): 'multipoint';
  get dimension(): number;
  get points(): Point[];
}

type Notation = 'dd' | 'ddm' | 'dms' | 'utm' | 'mgrs' | 'usng';

declare const ORBIT_AXES: readonly ['distance', 'heading', 'pitch'];

interface OffsetOptions {
  offsetType?: 'mitered' | 'mitred' | 'bevelled' | 'beveled' | 'rounded' | 'squared' | 'square';
  bevelRatio?: number;
  flattenError?: number;
}

type OrbitAxis = (typeof ORBIT_AXES)[number];

declare class OrbitCamera extends ViewChild {
  get target(): string | Subject | null;
  set target(value: string | Subject | null | undefined);
  get satellite(): string | Satellite | null;
  set satellite(value: string | Satellite | null | undefined);
  get location(): Position | null;
  set location(value: Position | null | PositionInput | string | undefined);
  get cameraLocation(): Position | null;
  set cameraLocation(value: Position | null | PositionInput | string | undefined);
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
  get disabled(): boolean;
  set disabled(value: boolean | string | null | undefined);
  moveCamera(
    deltas: {
      distance?: number | string;
      heading?: number;
      pitch?: number;
    },
    options?: TransitionOptions,
  ): Promise<boolean>;
  setTargetOffset(offset: ArrayLike<number> | string, options?: TransitionOptions): Promise<boolean>;
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])>(
    type: K,
    listener: (this: OrbitCamera, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])>(
    type: K,
    listener: (this: OrbitCamera, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-camera'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

type OrbitFrame = 'earth' | 'inertial';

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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])>(
    type: K,
    listener: (this: OrbitPath, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])>(
    type: K,
    listener: (this: OrbitPath, event: (HTMLElementEventMap & GlobeElementEventMap['orbit-path'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface OrdinateLayout {
  hasZ?: boolean;
  hasM?: boolean;
  fillsHeights?: boolean;
}

interface Orientation {
  heading?: number;
  pitch?: number;
  roll?: number;
}

type OriginInput =
  | GeometryInput
  | {
      origin?: GeometryInput | null;
    }
  | null;

declare const PLACEMENTS: readonly [
  'auto',
  'draped-billboarded',
  'draped-flat',
  'absolute',
  'relative',
  'relative-to-scene',
];

interface ParseCoordinateOptions {
  order?: 'lat-lon' | 'lon-lat';
  utmLetter?: UTMLetter;
}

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

interface PartSource {
  readonly spatialReference: SpatialReference | null;
  readonly isEmpty: boolean;
}

type PartsInput = PartSource | readonly PointInput[] | readonly (PartSource | readonly PointInput[])[];

interface Pass {
  rise: PassEvent | null;
  culmination: PassEvent | null;
  set: PassEvent | null;
}

interface PassEvent extends LookAngles {
  time: number;
}

interface PassOptions extends TimeSpan {
  minElevation?: number;
}

interface PictureSymbol {
  type: 'picture';
  src: string;
  width?: number;
  height?: number;
  opacity?: number;
  angle?: number;
  offset?: PixelOffset;
}

type PixelOffset = readonly [x: number, y: number];

interface PlainGraphic extends GraphicFields {
  geometry: Geometry;
  times?: number[];
  isVisibleAt?: (time: number) => boolean;
}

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

type PointArguments = [point: PointInput] | [x: number, y: number, z?: number, m?: number];

type PointInput =
  | ArrayLike<number>
  | {
      x: number;
      y: number;
      z?: number;
      m?: number;
      spatialReference?: SpatialReferenceLabel;
    }
  | {
      lon: number;
      lat: number;
      height?: number;
    }
  | {
      lng: number;
      lat: number;
      height?: number;
    }
  | {
      longitude: number;
      latitude: number;
      height?: number;
    };

declare class Polygon extends Multipart {
  #private;
  constructor(
    rings?:
      | PartsInput
      | ({
          rings: PartsInput;
        } & ShapeOptions)
      | Vertices,
    spatialReference?: SpatialReferenceLabel | ShapeOptions,
  );
  get type(): 'polygon';
  get dimension(): number;
  get rings(): number[][][];
  linearized(maxDeviation?: number): this;
}

declare class PolygonBuilder extends MultipartBuilder<Polygon> {
  toGeometry(): Polygon;
  get isSketchValid(): boolean;
}

declare class Polyline extends Multipart {
  constructor(
    paths?:
      | PartsInput
      | ({
          paths: PartsInput;
        } & ShapeOptions)
      | Vertices,
    spatialReference?: SpatialReferenceLabel | ShapeOptions,
  );
  get type(): 'polyline';
  get dimension(): number;
  get paths(): number[][][];
  linearized(maxDeviation?: number): this;
}

declare class PolylineBuilder extends MultipartBuilder<Polyline> {
  toGeometry(): Polyline;
  get isSketchValid(): boolean;
}

type Position = [longitude: number, latitude: number, height: number];

type PositionInput =
  | string
  | ArrayLike<number>
  | {
      lon: number;
      lat: number;
      height?: number;
    }
  | {
      lng: number;
      lat: number;
      height?: number;
    }
  | {
      longitude: number;
      latitude: number;
      height?: number;
    }
  | {
      x: number;
      y: number;
      z?: number;
    };

type PositionsInput = string | Float64Array | readonly PositionInput[];

type Properties = Record<string, unknown>;

interface ProximityResult {
  coordinate: Point;
  distance: number;
  partIndex: number;
  pointIndex: number;
}

interface ReadOptions extends TableOptions {
  name?: string;
  baseUrl?: string | URL;
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

interface ReadResult {
  graphics: PlainGraphic[];
  images: GroundImage[];
  warnings: string[];
}

interface RectangleSensor extends SensorAim {
  shape?: 'rectangle';
  crossTrackHalfAngle: number;
  alongTrackHalfAngle: number;
}

type Reference = Exclude<SpatialReferenceLabel, number>;

type Renderer = SimpleRenderer | UniqueValueRenderer | ClassBreaksRenderer;

type Ring = [longitude: number, latitude: number][];

declare class Satellite {
  #private;
  readonly id: string;
  get name(): string;
  get properties(): Readonly<SatelliteProperties>;
  get epochs(): number[];
  get selected(): boolean;
  set selected(value: boolean);
  get visible(): boolean;
  set visible(value: boolean);
  get symbol(): object | null;
  set symbol(value: object | null);
  epochAt(time: TimeInput): number;
  positionAt(time: TimeInput): Position | null;
  stateAt(time: TimeInput, frame?: OrbitFrame): SatelliteState | null;
  toJSON(): SatelliteProperties;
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

declare class SatelliteCollection implements Iterable<Satellite> {
  get size(): number;
  get(idOrName: string | number): Satellite | undefined;
  [Symbol.iterator](): Iterator<Satellite>;
}

declare class SatelliteLayer extends LayerElement {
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
  get symbol(): GraphicSymbol | null;
  set symbol(value: GraphicSymbol | null | string | undefined);
  get selectable(): boolean;
  set selectable(value: boolean | string | null | undefined);
  get selectionColor(): string;
  set selectionColor(value: string | null | undefined);
  get tooltip(): string | null;
  set tooltip(value: string | null | undefined);
  get popup(): string | null;
  set popup(value: string | null | boolean | readonly string[] | undefined);
  get noLabels(): boolean;
  set noLabels(value: boolean | string | null | undefined);
  readonly satellites: SatelliteCollection;
  get data(): unknown;
  set data(value: unknown);
  get labelDefinitions(): readonly LabelDefinition[];
  set labelDefinitions(
    value:
      | readonly LabelDefinition[]
      | readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[]
      | string
      | null
      | undefined,
  );
  get warnings(): readonly string[];
  set warnings(warnings: readonly string[]);
  get selection(): Satellite[];
  get legend(): {
    value: string | number;
    color: string;
  }[];
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])>(
    type: K,
    listener: (
      this: SatelliteLayer,
      event: (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])[K],
    ) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])>(
    type: K,
    listener: (
      this: SatelliteLayer,
      event: (HTMLElementEventMap & GlobeElementEventMap['satellite-layer'])[K],
    ) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])>(
    type: K,
    listener: (
      this: SatelliteLink,
      event: (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])[K],
    ) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])>(
    type: K,
    listener: (
      this: SatelliteLink,
      event: (HTMLElementEventMap & GlobeElementEventMap['satellite-link'])[K],
    ) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface SatelliteProperties {
  OBJECT_NAME: string;
  OBJECT_ID: string;
  NORAD_CAT_ID: number;
  CLASSIFICATION_TYPE: string;
  EPOCH: string;
  MEAN_MOTION: number;
  ECCENTRICITY: number;
  INCLINATION: number;
  RA_OF_ASC_NODE: number;
  ARG_OF_PERICENTER: number;
  MEAN_ANOMALY: number;
  BSTAR: number;
  MEAN_MOTION_DOT: number;
  MEAN_MOTION_DDOT: number;
  EPHEMERIS_TYPE: number;
  ELEMENT_SET_NO: number;
  REV_AT_EPOCH: number;
  period: number;
  apogee: number;
  perigee: number;
  [field: string]: unknown;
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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])>(
    type: K,
    listener: (
      this: SatelliteSensor,
      event: (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])[K],
    ) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])>(
    type: K,
    listener: (
      this: SatelliteSensor,
      event: (HTMLElementEventMap & GlobeElementEventMap['satellite-sensor'])[K],
    ) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface SatelliteState {
  position: Vec3;
  velocity: Vec3;
}

declare class SceneCallout extends ViewChild {
  get position(): Position | null;
  set position(value: Position | null | PositionInput | string | undefined);
  get target(): string | Subject | null;
  set target(value: string | Subject | null | undefined);
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])>(
    type: K,
    listener: (this: SceneCallout, event: (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])>(
    type: K,
    listener: (this: SceneCallout, event: (HTMLElementEventMap & GlobeElementEventMap['scene-callout'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface SceneContext {
  readonly ecefScene: Scene;
  readonly inertialScene: Scene;
  readonly time: number;
  readonly camera: Camera;
  readonly renderer: WebGLRenderer;
  readonly threeCamera: PerspectiveCamera | OrthographicCamera;
  place(object: Object3D, position: PositionInput, orientation?: Orientation): void;
  requestRender(): void;
}

declare class SceneError extends Error {
  readonly name = 'SceneError';
  readonly code: SceneErrorCode;
  constructor(code: SceneErrorCode, message: string, options?: ErrorOptions);
  static from(cause: unknown, code: SceneErrorCode, context?: string): SceneError;
}

type SceneErrorCode =
  | 'invalid-value'
  | 'invalid-data'
  | 'invalid-geometry'
  | 'invalid-expression'
  | 'ambiguous-data'
  | 'unsupported'
  | 'spatial-reference'
  | 'out-of-range'
  | 'limit-exceeded'
  | 'not-found'
  | 'load-failed'
  | 'callback-failed'
  | 'worker-failed'
  | 'render-failed'
  | 'webgl-unavailable'
  | 'context-lost';

interface SceneObject {
  onAdd(context: SceneContext): void;
  onRender?(context: SceneContext): void;
  onRemove?(context: SceneContext): void;
}

declare class SceneView extends ViewElement {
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
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-view'])>(
    type: K,
    listener: (this: SceneView, event: (HTMLElementEventMap & GlobeElementEventMap['scene-view'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['scene-view'])>(
    type: K,
    listener: (this: SceneView, event: (HTMLElementEventMap & GlobeElementEventMap['scene-view'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface ScreenPoint {
  x: number;
  y: number;
}

declare abstract class Segment {
  abstract readonly type: 'line' | 'cubic-bezier' | 'elliptic-arc';
  readonly startPoint: Point;
  readonly endPoint: Point;
  protected constructor(start: PointInput, end: PointInput, label?: SpatialReferenceLabel, curve?: SegmentCurve);
  get spatialReference(): SpatialReference | null;
  get isCurve(): boolean;
  get isClosed(): boolean;
  pointAt(t: number): Point;
  equals(other: Segment | null | undefined): boolean;
}

type SegmentCurve =
  | {
      readonly kind: 'bezier';
      readonly control1: Vec2;
      readonly control2: Vec2;
    }
  | {
      readonly kind: 'through';
      readonly interior: Vec2;
    }
  | {
      readonly kind: 'arc';
      readonly center: Vec2;
      readonly minor: boolean;
      readonly clockwise: boolean;
      readonly ellipse?: readonly [rotation: number, semiMajorAxis: number, ratio: number];
    };

type Sensor = ConeSensor | RectangleSensor;

interface SensorAim {
  roll?: number;
  pitch?: number;
  yaw?: number;
}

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

interface ShapeOptions extends OrdinateLayout {
  spatialReference?: SpatialReferenceLabel;
}

interface SightOptions {
  clearance?: number | string | null;
}

interface SimpleRenderer {
  type: 'simple';
  symbol: GraphicSymbol;
}

type SolidShape = 'sphere' | 'cube' | 'cone' | 'cylinder' | 'diamond' | 'tetrahedron';

interface SolidSymbol extends SymbolOrientation {
  type: 'solid';
  shape?: SolidShape;
  width?: number;
  height?: number;
  depth?: number;
  topWidth?: number;
  color?: string;
  opacity?: number;
  anchor?: SymbolAnchor;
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

type SpatialReferenceInput = SpatialReference | SpatialReferenceJSON | number | string;

interface SpatialReferenceJSON {
  wkid?: number;
  latestWkid?: number;
  vcsWkid?: number;
  latestVcsWkid?: number;
  wkt?: string;
  wkt2?: string;
}

type SpatialReferenceLabel =
  | SpatialReferenceInput
  | null
  | {
      spatialReference?: SpatialReferenceInput | null;
    };

interface SpatialReferenceOptions {
  vertical?: number | string;
}

type StepInput = number | string | TransformationStep;

type StepMethod =
  'translation' | 'position-vector' | 'coordinate-frame' | 'offset' | 'grid' | 'geoid' | 'vertical-offset';

type StreamState = 'connecting' | 'open' | 'reconnecting' | 'closed';

interface StripSymbol {
  type: 'strip';
  color?: string;
  opacity?: number;
  breadth?: number;
}

type Subject = Graphic | Satellite;

interface Sublayer {
  id: number;
  labelDefinitions?: Definitions;
  labelingInfo?: Definitions;
  labelsEnabled?: boolean;
  visible?: boolean;
  definitionExpression?: string;
  [member: string]: unknown;
}

type SurfacePlacement = (typeof PLACEMENTS)[number];

interface SwathOptions extends TimeSpan {
  tolerance?: number | string;
}

type SymbolAnchor = 'center' | 'top' | 'bottom';

interface SymbolOrientation {
  heading?: number;
  pitch?: number;
  roll?: number;
}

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

interface TextSymbol {
  type: 'text';
  text?: string;
  font?: string;
  color?: string;
  opacity?: number;
  haloColor?: string;
  haloWidth?: number;
  background?: string;
  border?:
    | string
    | {
        color?: string;
        width?: number;
      };
  align?: 'left' | 'center' | 'right';
  baseline?: 'top' | 'middle' | 'bottom' | 'alphabetic';
  angle?: number;
  offset?: PixelOffset;
}

declare class TileLayer extends LayerElement {
  get data(): Blob | null;
  set data(value: Blob | null | BufferSource | undefined);
  get opacity(): number;
  set opacity(value: number | string | null | undefined);
  get minZoom(): number | null;
  set minZoom(value: number | null | string | undefined);
  get maxZoom(): number | null;
  set maxZoom(value: number | null | string | undefined);
  get sublayers(): readonly Sublayer[] | null;
  set sublayers(value: readonly Sublayer[] | null | string | undefined);
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])>(
    type: K,
    listener: (this: TileLayer, event: (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])>(
    type: K,
    listener: (this: TileLayer, event: (HTMLElementEventMap & GlobeElementEventMap['tile-layer'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

type TimeFilter = (time: number) => boolean;

type TimeInput = number | string | Date;

declare class TimeSlider extends ViewChild {
  get for(): string | null;
  set for(value: string | null | undefined);
  get rates(): readonly number[];
  set rates(value: readonly number[] | string | null | undefined);
  get timeZone(): string;
  set timeZone(value: string | null | undefined);
  addEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['time-slider'])>(
    type: K,
    listener: (this: TimeSlider, event: (HTMLElementEventMap & GlobeElementEventMap['time-slider'])[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (HTMLElementEventMap & GlobeElementEventMap['time-slider'])>(
    type: K,
    listener: (this: TimeSlider, event: (HTMLElementEventMap & GlobeElementEventMap['time-slider'])[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface TimeSpan {
  start: TimeInput;
  end: TimeInput;
}

type TimeUnit = 's' | 'ms' | 'spreadsheet' | 'year';

type TimesInput = ArrayLike<TimeInput> | readonly (readonly TimeInput[])[] | string;

type Transformation = GeographicTransformation | HorizontalVerticalTransformation;

declare const TransformationCatalog: {
  getTransformation(
    from: SpatialReferenceInput,
    to: SpatialReferenceInput,
    options?: CatalogOptions,
  ): Transformation | null;
  getTransformationsBySuitability(
    from: SpatialReferenceInput,
    to: SpatialReferenceInput,
    options?: CatalogOptions,
  ): Transformation[];
  addGrid(name: string, bytes: ArrayBuffer | ArrayBufferView | Blob): Promise<void>;
  setGridLocation(url: string | URL | null): void;
  setDefaults(overrides: DefaultOverrides | string | null): void;
};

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

interface TransitionOptions {
  duration?: number | string;
  signal?: AbortSignal;
}

interface TubeSymbol {
  type: 'tube';
  color?: string;
  opacity?: number;
  diameter?: number;
}

type UTMLetter = 'hemisphere' | 'band';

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

interface Unit {
  readonly name: string;
  readonly type: 'linear' | 'angular';
  readonly factor: number;
}

type UnitInput = string | number;

type Vec2 = readonly [x: number, y: number];

type Vec3 = [x: number, y: number, z: number];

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

declare class Vertices {
  readonly coords: Float64Array;
  readonly options: CoordsOptions;
  constructor(coords: Float64Array, options?: CoordsOptions);
}

declare abstract class ViewChild extends GlobeElement {}

declare abstract class ViewElement extends GlobeElement {
  get basemap(): Basemap;
  set basemap(value: Basemap | null | undefined);
  get globeColor(): string;
  set globeColor(value: string | null | undefined);
  get daylight(): boolean;
  set daylight(value: boolean | string | null | undefined);
  get noAntialias(): boolean;
  set noAntialias(value: boolean | string | null | undefined);
  get maxPixelRatio(): number | null;
  set maxPixelRatio(value: number | null | string | undefined);
  get alt(): string | null;
  set alt(value: string | null | undefined);
  get messages(): Partial<Messages>;
  set messages(value: Partial<Messages> | null | undefined);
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
  get time(): number;
  set time(value: number | TimeInput | string | null | undefined);
  get rate(): number;
  set rate(value: number | string | null | undefined);
  get paused(): boolean;
  set paused(value: boolean | string | null | undefined);
  get start(): number;
  set start(value: number | TimeInput | string | null | undefined);
  get end(): number;
  set end(value: number | TimeInput | string | null | undefined);
  get loop(): boolean;
  set loop(value: boolean | string | null | undefined);
  get clock(): string | null;
  set clock(value: string | null | undefined);
  abstract get camera(): Camera;
  get settled(): boolean;
  get stats(): ViewStats;
  goTo(target: GoToTarget, options?: GoToOptions): Promise<boolean>;
  whenSettled(): Promise<void>;
  renderFrame(): void;
  toBlob(options?: { type?: string; quality?: number }): Promise<Blob>;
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

interface ViewStats {
  frames: number;
  propagations: number;
  drawCalls: number;
  uploadedBytes: number;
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

interface ViewpointInit {
  center?: PositionInput | null;
  scale?: number | null;
  rotation?: number | null;
  extent?:
    | string
    | ArrayLike<number>
    | {
        xmin: number;
        ymin: number;
        xmax: number;
        ymax: number;
      }
    | null;
  camera?: CameraInit | string | null;
}

interface ViewpointJSON {
  center: Position | null;
  scale: number | null;
  rotation: number;
  extent: Extent | null;
  camera: CameraJSON | null;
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

declare function area(geometry: GeometryInput): number;

declare function areaGeodetic(geometry: GeometryInput, options?: GeodeticOptions): number;

declare function autoComplete(
  existingBoundaries: Iterable<GeometryInput>,
  newBoundaries: Iterable<GeometryInput>,
): Polygon[];

declare function boundary(geometry: GeometryInput): Multipoint | Polyline;

declare function buffer(
  geometries: readonly GeometryInput[] | Set<GeometryInput>,
  distances: number | Iterable<number>,
  options?: BufferOptions,
): Polygon[];

declare function buffer(geometry: GeometryInput, distance: number, options?: BufferOptions): Polygon;

declare function bufferGeodetic(
  geometries: readonly GeometryInput[] | Set<GeometryInput>,
  distances: number | Iterable<number>,
  options?: GeodeticBufferOptions,
): Polygon[];

declare function bufferGeodetic(geometry: GeometryInput, distance: number, options?: GeodeticBufferOptions): Polygon;

declare function clip(geometry: GeometryInput, envelope: GeometryInput): AnyGeometry;

declare function combineExtents(geometries: Iterable<GeometryInput>): Envelope;

declare function combineExtents(geometry1: GeometryInput, geometry2: GeometryInput, ...more: GeometryInput[]): Envelope;

declare function contains(container: GeometryInput, geometry: GeometryInput): boolean;

declare function convexHull(
  geometries: readonly GeometryInput[] | Set<GeometryInput>,
  options?: ConvexHullOptions,
): AnyGeometry[];

declare function convexHull(geometry: GeometryInput): AnyGeometry;

declare function createPointAlong(polyline: GeometryInput, distance: number): Point;

declare function createPulsingColor(from: string, to: string, time: number, period?: number | string): string;

declare function crosses(geometry1: GeometryInput, geometry2: GeometryInput): boolean;

declare function cut(geometry: GeometryInput, cutter: GeometryInput): AnyGeometry[];

declare function defineElements({ prefix }?: { prefix?: string }): void;

declare function densify(geometry: GeometryInput, maxSegmentLength: number): AnyGeometry;

declare function densifyGeodetic(
  geometry: GeometryInput,
  maxSegmentLength: number,
  options?: GeodeticOptions,
): AnyGeometry;

declare function difference(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry;

declare function disjoint(geometry1: GeometryInput, geometry2: GeometryInput): boolean;

declare function distanceBetween(geometry1: GeometryInput, geometry2: GeometryInput): number;

declare function distanceGeodetic(
  point1: GeometryInput,
  point2: GeometryInput,
  options?: AzimuthOptions,
): GeodeticDistanceResult;

declare function ellipseGeodesic(parameters: GeodesicEllipseParameters): Multipoint | Polyline | Polygon;

declare function equals(geometry1: GeometryInput, geometry2: GeometryInput): boolean;

declare function extend(polyline: GeometryInput, extender: GeometryInput, options?: ExtendOptions): Polyline | null;

declare function footprint(satellite: Satellite, sensor: Sensor, time: TimeInput): GroundPolygon | null;

declare function formatCoordinate(
  point:
    | PositionInput
    | {
        type: string;
        coordinates: readonly number[];
      },
  notation?: Notation,
  options?: FormatCoordinateOptions,
): string;

declare function fractionAlong(
  polyline: GeometryInput,
  point: GeometryInput,
  tolerance?:
    | number
    | {
        tolerance?: number;
      },
): number;

declare function fromEcef(
  xyz:
    | ArrayLike<number>
    | {
        x: number;
        y: number;
        z: number;
      },
): Position;

declare function generalize(geometry: GeometryInput, maxDeviation: number, options?: GeneralizeOptions): AnyGeometry;

declare global {
  interface HTMLElementTagNameMap extends GlobeElementTagNameMap {}
  interface GlobalEventHandlersEventMap extends BubblingEvents {}
}

declare function intersection(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry;

declare function intersections(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry[];

declare function intersects(geometry1: GeometryInput, geometry2: GeometryInput): boolean;

declare function isSimple(geometry: GeometryInput): boolean;

declare function labelPoint(polygon: GeometryInput): Point;

declare function length(geometry: GeometryInput): number;

declare function lengthGeodetic(geometry: GeometryInput, options?: GeodeticOptions): number;

declare function lineOfSight(a: PositionInput, b: PositionInput, { clearance }?: SightOptions): boolean;

declare function lookAngles(station: PositionInput, position: PositionInput): LookAngles;

declare function move(geometry: GeometryInput, deltaX: number, deltaY: number): AnyGeometry;

declare function moveGeodetic(point: GeometryInput, distance: number, azimuth: number, options?: AzimuthOptions): Point;

declare function moveGeodetic(
  points: Multipoint,
  distance: number,
  azimuth: number,
  options?: AzimuthOptions,
): Multipoint;

declare function moveGeodetic(
  points: readonly GeometryInput[] | Set<GeometryInput>,
  distance: number,
  azimuth: number,
  options?: AzimuthOptions,
): Point[];

declare function nearestCoordinate(geometry: GeometryInput, point: GeometryInput): ProximityResult | null;

declare function nearestCoordinateGeodetic(
  geometry: GeometryInput,
  point: GeometryInput,
  options?: GeodeticProximityOptions,
): ProximityResult | null;

declare function nearestVertex(geometry: GeometryInput, point: GeometryInput): ProximityResult | null;

declare function normalizeCentralMeridian(geometry: GeometryInput): AnyGeometry;

declare function offset(geometry: GeometryInput, distance: number, options?: OffsetOptions): Polyline | Polygon;

declare function overlaps(geometry1: GeometryInput, geometry2: GeometryInput): boolean;

declare function parseCoordinate(text: string, { order, utmLetter }?: ParseCoordinateOptions): Point;

declare function passes(satellite: Satellite, station: PositionInput, options: PassOptions): Pass[];

declare function project(
  geometry: GeometryInput,
  spatialReference: SpatialReferenceInput,
  transformation?: DatumTransformation | 'none' | null,
): AnyGeometry;

declare function project<T extends AnyGeometry>(
  geometry: T,
  spatialReference: SpatialReferenceInput,
  transformation?: DatumTransformation | 'none' | null,
): T;

declare function readElements(source: ElementSource): Promise<ElementReading>;

declare function readGraphics(input: GraphicsInput, options?: ReadOptions): Promise<ReadResult>;

declare function relate(geometry1: GeometryInput, geometry2: GeometryInput, relation: string): boolean;

declare function removeM(geometry: GeometryInput): AnyGeometry;

declare function removeZ(geometry: GeometryInput): AnyGeometry;

declare function removeZAndM(geometry: GeometryInput): AnyGeometry;

declare function reshape(geometry: GeometryInput, reshaper: GeometryInput): Polyline | Polygon | null;

declare function rotate(geometry: GeometryInput, angle: number, origin?: OriginInput): AnyGeometry;

declare function scale(geometry: GeometryInput, scaleX: number, scaleY: number, origin?: OriginInput): AnyGeometry;

declare function sectorGeodesic(parameters: GeodesicSectorParameters): Multipoint | Polyline | Polygon;

declare function setM(geometry: GeometryInput, m: number): AnyGeometry;

declare function setZ(geometry: GeometryInput, z: number): AnyGeometry;

declare function setZAndM(geometry: GeometryInput, z: number, m: number): AnyGeometry;

declare function simplify(geometry: GeometryInput): AnyGeometry;

declare function swath(satellite: Satellite, sensor: Sensor, options: SwathOptions): GroundPolygon | null;

declare function symmetricDifference(geometry1: GeometryInput, geometry2: GeometryInput): AnyGeometry;

declare function toEcef(position: PositionInput): Vec3;

declare function touches(geometry1: GeometryInput, geometry2: GeometryInput): boolean;

declare function union(geometries: Iterable<GeometryInput> | GeometryInput): AnyGeometry;

declare function union(geometry1: GeometryInput, geometry2: GeometryInput, ...more: GeometryInput[]): AnyGeometry;

declare function within(geometry: GeometryInput, container: GeometryInput): boolean;
