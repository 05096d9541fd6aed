type DateOrder = 'dmy' | 'mdy' | 'ymd';
type TimeUnit = 's' | 'ms' | 'spreadsheet' | 'year';
type Properties = Record<string, unknown>;
type PixelOffset = readonly [
    x: number,
    y: number
];
type MarkerShape = 'circle' | 'square' | 'diamond' | 'triangle' | 'cross' | 'x';
type SolidShape = 'sphere' | 'cube' | 'cone' | 'cylinder' | 'diamond' | 'tetrahedron';
type SymbolAnchor = 'center' | 'top' | 'bottom';
interface SymbolOrientation {
    heading?: number;
    pitch?: number;
    roll?: number;
}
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
interface PictureSymbol {
    type: 'picture';
    src: string;
    width?: number;
    height?: number;
    opacity?: number;
    angle?: number;
    offset?: PixelOffset;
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
    border?: string | {
        color?: string;
        width?: number;
    };
    align?: 'left' | 'center' | 'right';
    baseline?: 'top' | 'middle' | 'bottom' | 'alphabetic';
    angle?: number;
    offset?: PixelOffset;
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
interface StripSymbol {
    type: 'strip';
    color?: string;
    opacity?: number;
    breadth?: number;
}
interface TubeSymbol {
    type: 'tube';
    color?: string;
    opacity?: number;
    diameter?: number;
}
interface FillSymbol {
    type: 'fill';
    color?: string;
    opacity?: number;
    outline?: Omit<LineSymbol, 'type'> & {
        type?: 'line';
    };
}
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
interface ModelSymbol extends SymbolOrientation {
    type: 'model';
    src: string;
    scale?: number;
    minPixelSize?: number;
    color?: string;
    opacity?: number;
    anchor?: SymbolAnchor | 'origin';
}
interface CompositeSymbol {
    type: 'composite';
    symbols: readonly GraphicSymbol[];
}
interface DistanceCompositeSymbol {
    type: 'distance-composite';
    ranges: readonly {
        min?: number;
        max?: number;
        symbol: GraphicSymbol;
    }[];
}
type GraphicSymbol = MarkerSymbol | PictureSymbol | TextSymbol | LineSymbol | StripSymbol | TubeSymbol | FillSymbol | SolidSymbol | ModelSymbol | CompositeSymbol | DistanceCompositeSymbol;
export type { CompositeSymbol, DateOrder, DistanceCompositeSymbol, FillSymbol, GraphicSymbol, LineSymbol, MarkerShape, MarkerSymbol, ModelSymbol, PictureSymbol, PixelOffset, Properties, SolidShape, SolidSymbol, StripSymbol, SymbolAnchor, SymbolOrientation, TextSymbol, TimeUnit, TubeSymbol };
