import { clamp } from '../../../core/angles.js';
import type { RasterStyle } from '../color-stops.js';
import { pyramidAround, type FileGeoreference, type Raster, type Rectangle } from '../raster.js';
import { referenceFromGeoKeys } from './geo-keys.js';
import type { Tiff, TiffInfo, TiffWindow } from './tiff-file.js';

/** A window, the size that it is read at, and what it covers in pixels of the full picture. */
export interface PlannedWindow extends TiffWindow {
  width: number;
  height: number;
  covers: Rectangle;
}

export function tiffGeoreference({ transform, geoKeys }: TiffInfo): FileGeoreference | null {
  try {
    return transform && { transform, reference: referenceFromGeoKeys(geoKeys) };
  } catch (error) {
    return transform && { transform, reference: error as Error };
  }
}

/**
 * The cheapest read that covers `area` (in pixels of the full picture) with about one pixel for each `scale` of them.
 * It has a margin of one pixel, so that neighbouring windows interpolate alike at their common edge.
 */
export function planWindow({ levels }: TiffInfo, area: Rectangle, scale: number): PlannedWindow {
  // Overview sizes are rounded, so their factors are not quite whole.
  const slack = scale * 1.1;
  const level = Math.max(
    0,
    levels.findLastIndex(({ width }) => levels[0].width / width <= slack),
  );
  const size = [levels[level].width, levels[level].height];
  const factors = [levels[0].width / size[0], levels[0].height / size[1]];
  const step = Math.max(1, Math.round(scale / factors[0]));
  const cells = area.map((edge, i) => {
    const cell = edge / factors[i % 2] / step;
    return clamp(i < 2 ? Math.floor(cell) - 1 : Math.ceil(cell) + 1, 0, Math.ceil(size[i % 2] / step));
  });
  return {
    level,
    step,
    window: cells.map((cell, i) => Math.min(cell * step, size[i % 2])) as Rectangle,
    width: cells[2] - cells[0],
    height: cells[3] - cells[1],
    covers: cells.map((cell, i) => cell * step * factors[i % 2]) as Rectangle,
  };
}

/** A TIFF as a pyramid. `wholeSize` is the longest side of a picture that is kept in one piece. */
export function tiffRaster(tiff: Tiff, style: RasterStyle, wholeSize: number, preferWhole: boolean): Raster {
  const { levels } = tiff.info;
  const { width, height } = levels[0];
  const streams = levels.length > 1 && !preferWhole;
  const fits = Math.max(width, height) <= wholeSize;
  const shape = pyramidAround(width, height, streams ? 256 : fits ? wholeSize : wholeSize / 4);
  const span = shape.tileSize * 2 ** shape.maxZoom;
  return {
    ...shape,
    placement: tiffGeoreference(tiff.info),
    async tile(z, x, y, signal) {
      const area = [x, y, x + 1, y + 1].map((edge) => (edge * span) / 2 ** z) as Rectangle;
      const part = planWindow(tiff.info, area, 2 ** (shape.maxZoom - z));
      const rectangle = part.covers.map((edge) => edge / span) as Rectangle;
      return { source: await tiff.colors(part, style, signal), width: part.width, height: part.height, rectangle };
    },
    close: () => tiff.close(),
  };
}
