/** Pixels to the right and up. */
export type PixelOffset = readonly [x: number, y: number];
export type MarkerShape = 'circle' | 'square' | 'diamond' | 'triangle' | 'cross' | 'x';
export type SolidShape = 'sphere' | 'cube' | 'cone' | 'cylinder' | 'diamond' | 'tetrahedron';
/** The part of a solid or a model that stands at the graphic's position. */
export type SymbolAnchor = 'center' | 'top' | 'bottom';

/** Degrees, applied in the order heading, pitch, roll. */
export interface SymbolOrientation {
  /** Clockwise from north. */
  heading?: number;
  /** Positive is nose up. */
  pitch?: number;
  /** Positive is right wing down. */
  roll?: number;
}

/** A flat shape of a fixed size on screen. */
export interface MarkerSymbol {
  type: 'marker';
  shape?: MarkerShape;
  /** The diameter in pixels. */
  size?: number;
  color?: string;
  opacity?: number;
  outlineColor?: string;
  outlineWidth?: number;
  /** Degrees clockwise. */
  angle?: number;
}

/** An image of a fixed size on screen. With one of `width` and `height`, it keeps its proportions. */
export interface PictureSymbol {
  type: 'picture';
  src: string;
  width?: number;
  height?: number;
  opacity?: number;
  /** Degrees clockwise. */
  angle?: number;
  offset?: PixelOffset;
}

/** Text of a fixed size on screen. */
export interface TextSymbol {
  type: 'text';
  text?: string;
  /** A CSS `font`, such as `bold 14px serif`. */
  font?: string;
  color?: string;
  opacity?: number;
  haloColor?: string;
  haloWidth?: number;
  /** The colour of a box behind the text. */
  background?: string;
  /** The colour of that box's edge, or its colour and its width in pixels. */
  border?: string | { color?: string; width?: number };
  /** The side of the text that lies at the position. */
  align?: 'left' | 'center' | 'right';
  baseline?: 'top' | 'middle' | 'bottom' | 'alphabetic';
  /** Degrees clockwise. */
  angle?: number;
  offset?: PixelOffset;
}

/** A line of a fixed width on screen. */
export interface LineSymbol {
  type: 'line';
  color?: string;
  /** Pixels. */
  width?: number;
  opacity?: number;
  /** Lengths in pixels, on and off. */
  dash?: readonly number[];
  /** Pixels a second. */
  dashSpeed?: number;
  /** The period of a pulse in opacity, in milliseconds. */
  pulse?: number;
}

/** A flat ribbon, `breadth` metres wide. */
export interface StripSymbol {
  type: 'strip';
  color?: string;
  opacity?: number;
  breadth?: number;
}

/** A pipe, `diameter` metres across. */
export interface TubeSymbol {
  type: 'tube';
  color?: string;
  opacity?: number;
  diameter?: number;
}

/** The inside of a polygon, and its edge. */
export interface FillSymbol {
  type: 'fill';
  color?: string;
  opacity?: number;
  outline?: Omit<LineSymbol, 'type'> & { type?: 'line' };
}

/** A lit shape, measured in metres. */
export interface SolidSymbol extends SymbolOrientation {
  type: 'solid';
  shape?: SolidShape;
  width?: number;
  height?: number;
  depth?: number;
  /** Cuts a cone short. */
  topWidth?: number;
  color?: string;
  opacity?: number;
  anchor?: SymbolAnchor;
}

/** A 3D model from a file. */
export interface ModelSymbol extends SymbolOrientation {
  type: 'model';
  src: string;
  scale?: number;
  /** The model grows so that it never looks smaller than this. */
  minPixelSize?: number;
  /** The name of a clip in the file, or `all`. It is played by the view's clock. */
  animation?: string;
  color?: string;
  opacity?: number;
  /** Without it, the model's own origin stands at the position. */
  anchor?: SymbolAnchor | 'origin';
}

/** Several symbols at once, the first lowest. */
export interface CompositeSymbol {
  type: 'composite';
  symbols: readonly GraphicSymbol[];
}

/** Symbols chosen by the camera's distance in metres. A range with no `max`, or a `max` of 0, has no far end. */
export interface DistanceCompositeSymbol {
  type: 'distance-composite';
  ranges: readonly { min?: number; max?: number; symbol: GraphicSymbol }[];
}

/** How a graphic looks. */
export type GraphicSymbol =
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
