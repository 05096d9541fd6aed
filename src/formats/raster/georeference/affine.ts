import type { Transformer } from '../../../geometry/crs/transformer.js';
import type { GeoTransform } from '../raster.js';

export const chain =
  (...steps: Transformer[]): Transformer =>
  (coords) =>
    steps.reduce((done, step) => step(done), coords);

export function eachPoint(map: (x: number, y: number) => [number, number]): Transformer {
  return (coords) => {
    for (let at = 0; at < coords.length; at += 3) [coords[at], coords[at + 1]] = map(coords[at], coords[at + 1]);
    return coords;
  };
}

export function applyAffine([a, b, c, d, e, f]: GeoTransform): Transformer {
  return (coords) => {
    for (let at = 0; at < coords.length; at += 3) {
      const x = coords[at];
      coords[at] = a + b * x + c * coords[at + 1];
      coords[at + 1] = d + e * x + f * coords[at + 1];
    }
    return coords;
  };
}

export function invertAffine([a, b, c, d, e, f]: GeoTransform): GeoTransform {
  const area = b * f - c * e;
  return [(c * d - a * f) / area, f / area, -c / area, (a * e - b * d) / area, -e / area, b / area];
}
