import type { Extent } from '../../../core/positions.js';
import { SceneError } from '../../../core/scene-error.js';
import { isSliceOver, nextTask } from '../../../core/slices.js';
import type { Warnings } from '../../../core/warnings.js';
import { TransformationCatalog } from '../../../geometry/crs/datums/transformation-catalog.js';
import { SpatialReference, type SpatialReferenceInput } from '../../../geometry/crs/spatial-reference.js';
import { transformer, type Transformer } from '../../../geometry/crs/transformer.js';
import { badGeometry, shapesOf, type FlatGeometry } from './flat-geometry.js';

const STEP = 3 * 1000;

const covers = ([west, south, east, north]: Extent, x: number, y: number): boolean =>
  y >= south && y <= north && (west <= east ? x >= west && x <= east : x >= west || x <= east);

/** As in GDAL, which wrote most such files, the datum is not shifted where no shift is defined. */
function toWgs84(from: SpatialReference, warnings: Warnings): Transformer {
  const { wgs84 } = SpatialReference;
  const unshifted = transformer(from, wgs84, { lenient: true, transformation: 'none' });
  let shifted: Transformer;
  try {
    shifted = transformer(from, wgs84, { lenient: true });
  } catch (cause) {
    const reason = SceneError.from(cause, 'spatial-reference').message.replace(/: pass one.*/, '');
    warnings.add(`${reason}; the datum is not shifted, so positions may be some hundred metres off`);
    return unshifted;
  }
  const own = from.areaOfUse;
  if (!own || !TransformationCatalog.getTransformation(from, wgs84)) return shifted;
  const areas = [
    own,
    ...TransformationCatalog.getTransformationsBySuitability(from, wgs84).map(({ areaOfUse }) => areaOfUse),
  ];
  return (coords) => {
    const given = coords.slice();
    shifted(coords);
    for (let at = 0; at < coords.length; at += 3) {
      if (areas.some((area) => !area || covers(area, coords[at], coords[at + 1]))) continue;
      coords.set(unshifted(given.subarray(at, at + 3)), at);
      warnings.add(`some positions are outside the area of ${from} (${from.name}), where its datum is not shifted`);
    }
    return coords;
  };
}

/** Loads a reference, and gives a function that turns a geometry from it to WGS 84 in place, in time slices. */
export async function projector(
  input: SpatialReferenceInput,
  warnings: Warnings,
): Promise<(geometry: FlatGeometry) => Promise<void>> {
  let from: SpatialReference;
  try {
    from = await SpatialReference.load(input);
  } catch (cause) {
    const { code, message } = SceneError.from(cause, 'spatial-reference');
    throw new SceneError(
      code,
      code === 'load-failed' ? message : `${message}; set spatial-reference to the right one`,
      { cause },
    );
  }
  const transform = toWgs84(from, warnings);

  return async (geometry) => {
    for (const shape of shapesOf(geometry)) {
      const coords = (shape.coords = Array.isArray(shape.coords) ? new Float64Array(shape.coords) : shape.coords);
      const [x, y] = coords;
      if (
        from.isProjected &&
        Math.abs(x) <= 180 &&
        Math.abs(y) <= 90 &&
        !(Number.isInteger(x) && Number.isInteger(y))
      ) {
        warnings.add(
          `some coordinates are small enough to be degrees, but are read in ${from}; if they are degrees, set spatial-reference="4326"`,
        );
      }
      for (let at = 0; at < coords.length; at += STEP) {
        transform(coords.subarray(at, at + STEP));
        if (isSliceOver()) await nextTask();
      }
      for (let at = 0; at < coords.length; at += 3) {
        if (!(Math.abs(coords[at + 1]) <= 90.001))
          throw badGeometry(`its shape at ${x} ${y} is not on the Earth in spatial-reference ${from}`);
        coords[at + 1] = Math.max(-90, Math.min(90, coords[at + 1]));
      }
    }
  };
}
