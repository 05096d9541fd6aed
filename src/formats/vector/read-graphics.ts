import type { Geometry as GeoJsonGeometry } from 'geojson';
import type { ReadOptions } from './read-options.js';
import { readRecords, type GraphicsInput } from './read-records.js';
import { unflatten } from './records/flat-geometry.js';
import type { GraphicFields, GroundImage } from './records/records.js';

/** A plain object for `new Graphic()`, `overlay.graphics.addMany()` or `overlay.data`. */
export interface PlainGraphic extends GraphicFields {
  /** GeoJSON in WGS 84, with heights in metres. */
  geometry: GeoJsonGeometry;
  /** Epoch milliseconds, one for each vertex of a track. */
  times?: number[];
  /** Only where the file shows it in several separate periods. */
  isVisibleAt?: (time: number) => boolean;
}

export interface ReadResult {
  graphics: PlainGraphic[];
  /** KML ground overlays. */
  images: GroundImage[];
  /** Records that were skipped, and what the file holds that is not drawn. */
  warnings: string[];
}

/** The visibility test for a record's `intervals`. */
export const during =
  (intervals: [number, number][]) =>
  (time: number): boolean =>
    intervals.some(([start, end]) => start <= time && time <= end);

/**
 * Reads GeoJSON, TopoJSON, Esri JSON, CSV, JSON records, GPX, KML, KMZ, CZML or a zipped shapefile, plain or
 * gzipped, telling the format from the content. Rejects with a `SceneError` that names the cause.
 */
export async function readGraphics(input: GraphicsInput, options: ReadOptions = {}): Promise<ReadResult> {
  const graphics: PlainGraphic[] = [];
  let linked = 0;
  const summary = await readRecords(input, options ?? {}, ({ geometry, times, intervals, anchors, ...fields }) => {
    const graphic: PlainGraphic = { ...fields, geometry: unflatten(geometry) };
    if (times) graphic.times = Array.from(times);
    if (intervals) graphic.isVisibleAt = during(intervals);
    if (anchors) linked++;
    graphics.push(graphic);
  });
  if (linked)
    summary.warnings.push(
      `${linked} lines join moving positions, and are given at their first; <graphics-overlay src> moves them`,
    );
  return { graphics, ...summary };
}
