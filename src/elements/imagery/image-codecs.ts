import { parseJson } from '../../core/json-value.js';
import { parseExtent, parsePositions, type Extent } from '../../core/positions.js';
import { invalid } from '../../core/scene-error.js';
import type { TimeInput } from '../../core/time/parse-time.js';
import { SpatialReference, type SpatialReferenceInput } from '../../geometry/crs/spatial-reference.js';
import type { ImageInput } from '../../render/layers/imagery/overlays/overlay-image.js';
import { fileContent, instant, list, spatialReference, url } from '../base/codecs.js';

/** x and y of a picture's lower left, upper left, upper right and lower right corner. */
export type Corners = [x: number, y: number][];

/** An entry of `<image-overlay>`'s `frames`: the attributes of an `<image-frame>`. */
export interface ImageFrameInit {
  src?: string | null;
  data?: Blob | ArrayBuffer | ArrayBufferView | null;
  image?: ImageInput | null;
  time?: TimeInput | null;
  extent?: Extent | string | null;
  corners?: Corners | string | null;
  worldFile?: string | boolean | null;
  spatialReference?: SpatialReferenceInput | null;
}

/** The same, checked. */
export interface FrameFields {
  src: string | null;
  data?: Blob | null;
  image: ImageInput | null;
  time?: number | null;
  extent: Extent | null;
  corners: Corners | null;
  worldFile: string | null;
  spatialReference: SpatialReference | null;
}

/** The spatial references of extents and corners that were given as geometries. */
export const spatialReferences = /* @__PURE__ */ new WeakMap<object, SpatialReference>();

function labelled<T extends object>(parsed: T, value: unknown): T {
  const reference =
    (value as { spatialReference?: SpatialReferenceInput }).spatialReference ?? spatialReferences.get(value as object);
  if (reference) spatialReferences.set(parsed, SpatialReference.from(reference));
  return parsed;
}

export const extent = (value: unknown): Extent => labelled(parseExtent(value, false), value);

export function corners(value: unknown): Corners {
  const given = typeof value === 'string' && /^\s*[[{]/.test(value) ? parseJson(value) : value;
  const polygon = given as { coords?: Float64Array; coordinates?: unknown[]; rings?: unknown[] };
  const { coords } = parsePositions(polygon.coords ?? polygon.coordinates?.[0] ?? polygon.rings?.[0] ?? given, false);
  const isClosed = coords.length === 15 && coords[0] === coords[12] && coords[1] === coords[13];
  if (coords.length !== 12 && !isClosed)
    throw invalid(value, 'four corners (lower left, upper left, upper right, lower right)');
  return labelled(
    [0, 3, 6, 9].map((at): [number, number] => [coords[at], coords[at + 1]]),
    given,
  );
}

/** A URL, or '' for the usual name beside the image. */
export const worldFile = (value: unknown): string | undefined =>
  value === true ? '' : value === false ? undefined : url(value);

const IMAGE_TYPES = /^\[object (ImageBitmap|ImageData|OffscreenCanvas|HTML(Canvas|Image|Video)Element)\]$/;
const isImage = (value: unknown): value is ImageInput => IMAGE_TYPES.test(Object.prototype.toString.call(value));

export function image(value: unknown): ImageInput {
  if (!isImage(value)) throw invalid(value, 'a canvas, an ImageBitmap, ImageData, an <img> or a <video>');
  return value;
}

function frame(value: unknown): FrameFields {
  const isUrl = typeof value === 'string' || value instanceof URL;
  const init = (
    isUrl ? { src: value } : isImage(value) ? { image: value } : value instanceof Blob ? { data: value } : value
  ) as ImageFrameInit | null;
  if (!(init?.src ?? init?.image ?? init?.data))
    throw invalid(value, 'a frame (a URL, an image, or an object with src, image or data)');
  const field = <T>(given: unknown, codec: (value: unknown) => T | undefined): T | null =>
    given == null ? null : (codec(given) ?? null);
  return {
    src: field(init.src, url),
    data: field(init.data, fileContent),
    image: field(init.image, image),
    time: field(init.time, instant),
    extent: field(init.extent, extent),
    corners: field(init.corners, corners),
    worldFile: field(init.worldFile, worldFile),
    spatialReference: field(init.spatialReference, spatialReference),
  };
}

export const frames = list('an array of frames', frame);
