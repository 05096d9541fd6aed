import type { Extent } from '../../../core/positions.js';
import type { SpatialReferenceInput } from '../../../geometry/crs/spatial-reference.js';
import type { Properties } from '../../../graphics/fields.js';
import type { GraphicSymbol } from '../../../graphics/symbols/symbol-types.js';
import type { FlatGeometry } from './flat-geometry.js';

/** What a graphic has, besides its geometry and times, whichever form those take. */
export interface GraphicFields {
  id?: string | number;
  properties: Properties;
  symbol?: GraphicSymbol;
  start?: number;
  end?: number;
  curve?: 'geodesic' | 'rhumb' | 'straight' | 'linear';
  trail?: number | 'all';
  visible?: boolean;
  zIndex?: number;
  /** Set where the file measures heights from the ground. */
  surfacePlacement?: 'relative';
  /** Set where the file asks for walls down to the ground. */
  extruded?: boolean;
}

/** Members that a graphic has besides those of a feature. The graphic itself checks their values. */
export const GRAPHIC_FIELDS = ['curve', 'trail', 'visible', 'zIndex', 'surfacePlacement', 'extruded'] as const;

/** A graphic as the readers make it: plain data that crosses from a worker cheaply. */
export interface GraphicRecord extends GraphicFields {
  geometry: FlatGeometry;
  times?: Float64Array;
  /** The start and end of each period in which it is visible, where there are several. */
  intervals?: [number, number][];
  /** The positions, fixed or moving, that the vertices of a line follow. */
  anchors?: VertexSource[];
}

/** Earth-fixed metres, with a time for each triple unless there is only one. */
export interface VertexSource {
  ecef: Float64Array;
  times?: Float64Array;
}

/** An image that a file lays on the ground. The fields are those of `<image-overlay>`. */
export interface GroundImage {
  name?: string;
  /** A data URL for an image that was packed in the file. */
  src: string;
  /** The box around it, before any rotation. */
  extent: Extent;
  /** Lower left, upper left, upper right, lower right. Only where it is rotated or skewed. */
  corners?: [longitude: number, latitude: number][];
  opacity: number;
  visible: boolean;
  start?: number;
  end?: number;
}

/** Records that are few enough to handle in one task. */
export interface RecordBatch {
  records: GraphicRecord[];
  spatialReference?: SpatialReferenceInput;
  /** How much of the file is done. */
  fraction: number;
}

/** What is known once the whole file has been read. */
export interface Summary {
  images: GroundImage[];
  warnings: string[];
}
