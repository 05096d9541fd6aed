import { clamp } from '../../../../core/angles.js';
import type { Georeference } from '../../../../formats/raster/georeference/georeference.js';
import type { Rectangle } from '../../../../formats/raster/raster.js';
import { uToLon, vToLat } from '../../../../formats/services/web-mercator-grid.js';
import type { Transformer } from '../../../../geometry/crs/transformer.js';

/** Where a pyramid lies on the Earth. Its own coordinates, u and v, are in units of its root tile. */
export interface Warp {
  /** Turns triples that start with u and v into longitude and latitude, in place; NaN off the Earth. */
  toLonLat: Transformer;
  /** The part to draw. Above 0 and below 1 lie the polar caps of web map tiles. */
  bounds: Rectangle;
}

/** `span` is the pixels across the root tile at the finest level. */
export function imageWarp({ toLonLat, bounds }: Georeference, span: number): Warp {
  return {
    toLonLat(coords) {
      for (let at = 0; at < coords.length; at++) coords[at] *= span;
      return toLonLat(coords);
    },
    bounds: bounds.map((edge) => edge / span) as Rectangle,
  };
}

/** How far past the square a pole is put. With this much, a cap's patches are about as long as their neighbours. */
const CAP = 1 / 8;

/** Web map tiles. Those that reach the square's top or bottom go on to the pole. */
export function webMercatorWarp([left, top, right, bottom]: Rectangle): Warp {
  return {
    toLonLat(coords) {
      for (let at = 0; at < coords.length; at += 3) {
        const v = clamp(coords[at + 1], 0, 1);
        const lat = vToLat(v);
        coords[at] = uToLon(coords[at]);
        coords[at + 1] = lat + ((Math.sign(lat) * 90 - lat) * Math.abs(coords[at + 1] - v)) / CAP;
      }
      return coords;
    },
    bounds: [left, top === 0 ? -CAP : top, right, bottom === 1 ? 1 + CAP : bottom],
  };
}
