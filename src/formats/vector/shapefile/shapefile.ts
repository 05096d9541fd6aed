import { decodeText, encodingName } from '../../../core/decode-text.js';
import { quote } from '../../../core/scene-error.js';
import type { ReadContext } from '../read-context.js';
import { addFeatures } from '../records/add-features.js';
import type { GraphicRecord } from '../records/records.js';
import { openDbf } from './dbf.js';
import { readShape, shapeRecords } from './shp.js';

/** The usual .prj, which needs none of the code for reference systems. */
const PLAIN_WGS84 =
  /^GEOGCS\["(GCS_)?WGS[_ ]?(19)?84",\s*DATUM\["(D_)?WGS_1984".*PRIMEM\["Greenwich",\s*0.*UNIT\["degree"/is;

export interface ShapefileParts {
  shp: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

function codePage(cpg: Uint8Array | undefined, context: ReadContext): string | undefined {
  const label = cpg ? decodeText(cpg).trim() : '';
  try {
    return context.settings.encoding ?? (label ? encodingName(label) : undefined);
  } catch {
    context.warn(
      `the .cpg file names the encoding ${quote(label)}, which is not known; if letters look wrong, set encoding`,
    );
  }
}

/** Reads a shapefile. `layer` becomes a property, to tell apart several in one archive. */
export async function readShapefile(
  { shp, dbf, prj, cpg }: ShapefileParts,
  context: ReadContext,
  layer?: string,
): Promise<void> {
  const shapes = shapeRecords(shp);
  const table = dbf && openDbf(dbf, codePage(cpg, context), context);
  const wkt = prj ? decodeText(prj).trim() : '';
  if (!table) context.warn('the shapefile has no .dbf, so no properties: zip the .shp together with its .dbf and .prj');
  else if (table.count !== shapes.length)
    context.warn(`the .shp has ${shapes.length} records, and the .dbf has ${table.count}`);
  if (!wkt && !context.settings.spatialReference) {
    context.warn('the shapefile has no .prj, and is read as WGS 84; if it is not, set spatial-reference');
  }
  await context.begin(!wkt || (wkt.length < 1000 && PLAIN_WGS84.test(wkt) && !/VERT/.test(wkt)) ? undefined : wkt);
  const toRecord = (shape: DataView, index: number): GraphicRecord | null => {
    const properties = table && index < table.count ? table.row(index) : {};
    const geometry = properties && readShape(shape);
    return geometry && { geometry, properties: layer ? { layer, ...properties } : properties };
  };
  await addFeatures(shapes, toRecord, context);
}
