import { SpatialReference, type SpatialReferenceInput } from '../../../geometry/crs/spatial-reference.js';
import { lonLatTransformers, transformer, type Transformer } from '../../../geometry/crs/transformer.js';
import { chain } from './affine.js';

/** Between a file's map coordinates and WGS 84. Both directions write NaN where there is no answer. */
export interface MapSystem {
  toLonLat: Transformer;
  fromLonLat: Transformer;
  /** Whether x and y are degrees. */
  inDegrees: boolean;
}

const same: Transformer = (coords) => coords;

export async function loadMapSystem({
  definition,
  base,
}: {
  definition: SpatialReferenceInput;
  base?: number;
}): Promise<MapSystem> {
  const { wgs84 } = SpatialReference;
  const lenient = { lenient: true };
  const reference = await SpatialReference.load(base ?? definition);
  const toLonLat = transformer(reference, wgs84, lenient);
  const fromLonLat = transformer(wgs84, reference, lenient);
  if (!base) {
    if (reference.sameHorizontal(wgs84)) return { toLonLat: same, fromLonLat: same, inDegrees: true };
    return { toLonLat, fromLonLat, inDegrees: reference.isGeographic && Math.abs(reference.unit.factor - 1) < 1e-9 };
  }
  // A projection of its own on a known datum: unproject on that ellipsoid, then shift as the datum's code says.
  const { semiMajorAxis: a, flattening } = reference.ellipsoid;
  const own = lonLatTransformers(await SpatialReference.load(`${definition} +a=${a} +b=${a * (1 - flattening)}`));
  return {
    toLonLat: chain(pointByPoint(own.toLonLat), toLonLat),
    fromLonLat: chain(fromLonLat, pointByPoint(own.fromLonLat)),
    inDegrees: false,
  };
}

/** Makes a transformer that throws write NaN instead. */
function pointByPoint(transform: Transformer): Transformer {
  return (coords) => {
    for (let at = 0; at < coords.length; at += 3) {
      try {
        transform(coords.subarray(at, at + 3));
      } catch {
        coords[at] = coords[at + 1] = NaN;
      }
    }
    return coords;
  };
}

/** Some inverse projections answer even beyond the map's outline. Such an answer does not project back. */
export function withinOutline({ toLonLat, fromLonLat }: MapSystem, tolerance: number): Transformer {
  const probe = fromLonLat(Float64Array.of(10, 0, 0, 10, 40, 0, -100, 0, 0, -100, 40, 0));
  // A cylindrical map rightly goes on past 180°.
  if (Math.abs(probe[0] - probe[3]) + Math.abs(probe[6] - probe[9]) < 1e-3) return toLonLat;
  return (coords) => {
    const given = coords.slice();
    const back = fromLonLat(toLonLat(coords).slice());
    for (let at = 0; at < coords.length; at += 3) {
      const miss = Math.hypot(back[at] - given[at], back[at + 1] - given[at + 1]);
      if (!(miss < tolerance) && !(Math.abs(coords[at + 1]) > 89.999)) coords[at] = coords[at + 1] = NaN;
    }
    return coords;
  };
}
