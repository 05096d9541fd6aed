import type { Properties, SurfacePlacement } from '../../../graphics/graphic.js';
import type { GraphicSymbol } from '../../../graphics/symbols/parse-symbol.js';

export const EXTRUSION_MODES = ['none', 'minimum', 'maximum', 'absolute-height', 'base-height'] as const;
export type ExtrusionMode = (typeof EXTRUSION_MODES)[number];

type From<T> = (properties: Readonly<Properties>) => T;

/** An overlay's attributes, compiled. What a symbol states wins over these. */
export interface OverlayStyle {
  color?: string;
  colorBy?: From<string>;
  width?: number;
  size?: number;
  /** Multiplies every symbol's own. */
  opacity?: number;
  trail?: number;
  renderer?: From<GraphicSymbol | undefined>;
  where?: From<boolean>;
  placement?: SurfacePlacement;
  /** Metres to add to a height in the data to put it above the ellipsoid. */
  datumOffset?: (lon: number, lat: number) => number;
  /** These give NaN where a graphic has no value. */
  extrusion?: From<number>;
  heading?: From<number>;
  pitch?: From<number>;
  roll?: From<number>;
  extrusionMode?: ExtrusionMode;
}

export const DEFAULT_COLOR = '#ffc857';
export const DEFAULT_LINE_WIDTH = 2;
export const DEFAULT_MARKER_SIZE = 8;
