import { wrap360 } from '../core/angles.js';
import type { Position } from '../core/ellipsoid.js';
import { parseObject } from '../core/json-value.js';
import { type Extent, type PositionInput, parseExtent, parsePosition } from '../core/positions.js';
import { invalid, within } from '../core/scene-error.js';
import { Camera, type CameraInit, type CameraJSON } from './camera.js';
import { parsePositive, readNumber } from './read-fields.js';

/** The size of a CSS pixel, at 96 to the inch. A scale times this is metres for each pixel. */
export const METRES_PER_CSS_PIXEL = 0.0254 / 96;

export interface ViewpointInit {
  center?: PositionInput | null;
  scale?: number | null;
  rotation?: number | null;
  extent?: string | ArrayLike<number> | { xmin: number; ymin: number; xmax: number; ymax: number } | null;
  camera?: CameraInit | string | null;
}

/** The stored form of a viewpoint. */
export interface ViewpointJSON {
  center: Position | null;
  scale: number | null;
  rotation: number;
  extent: Extent | null;
  camera: CameraJSON | null;
}

const EXPECTED = 'a viewpoint (an object with a center, an extent or a camera)';

/**
 * What a view shows, in a form that a globe and a flat map both take. Immutable.
 * A view goes by the first that it can use of `camera`, `center` with `scale`, `extent`, and `center` alone.
 */
export class Viewpoint {
  /** The position in the middle of the view. */
  readonly center: Readonly<Position> | null;
  /** The denominator of the scale at the centre, at 96 dpi: 25,000 for 1:25,000. */
  readonly scale: number | null;
  /** The compass direction that is up on the screen, from 0 up to 360. */
  readonly rotation: number;
  /** West, south, east and north of what is shown. */
  readonly extent: Readonly<Extent> | null;
  /** The exact camera of a globe. A flat map gives none. */
  readonly camera: Camera | null;

  constructor(init: ViewpointInit) {
    const fields = parseObject(init, EXPECTED);
    const read = <T>(name: string, parse: (value: unknown) => T) =>
      fields[name] == null ? null : within(name, () => parse(fields[name]));
    this.center = read('center', (value) => Object.freeze(parsePosition(value)));
    this.scale = read('scale', parsePositive);
    this.extent = read('extent', (value) => Object.freeze(parseExtent(value)));
    this.camera = read('camera', (value) => Camera.fromJSON(value as CameraInit));
    this.rotation = wrap360(readNumber('rotation', fields.rotation ?? this.camera?.heading));
    if (!this.center && !this.extent && !this.camera) throw invalid(init, EXPECTED);
    Object.freeze(this);
  }

  /** Reads what `toJSON` gives, as an object or as text. */
  static fromJSON(json: ViewpointInit | string): Viewpoint {
    return new Viewpoint(json as ViewpointInit);
  }

  toJSON(): ViewpointJSON {
    return {
      center: this.center && [...this.center],
      scale: this.scale,
      rotation: this.rotation,
      extent: this.extent && [...this.extent],
      camera: this.camera?.toJSON() ?? null,
    };
  }
}
