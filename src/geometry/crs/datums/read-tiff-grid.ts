import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { RAD } from '../../../core/angles.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import { Grid, type Subgrid } from './grid.js';

const MAX_NODES = 64_000_000;
const PIXEL_IS_POINT = 2;
const OVERVIEW_OR_MASK = 5;
const SECONDS_PER_UNIT: Record<string, number> = { 'arc-second': 1, degree: 3600, radian: 3600 / RAD };

/** Which sample of the file holds a value, and how to turn it into arc-seconds or metres. */
interface Band {
  sample: number;
  scale: number;
  offset: number;
}

async function readBands(image: GeoTIFFImage): Promise<Band[]> {
  const fields = async (sample: number | null): Promise<Record<string, string | undefined>> =>
    ((await image.getGDALMetadata(sample)) ?? {}) as Record<string, string>;
  const count = image.getSamplesPerPixel();
  const { TYPE: type = count > 1 ? 'HORIZONTAL_OFFSET' : 'VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL' } =
    await fields(null);
  const samples = await Promise.all(Array.from({ length: Math.min(count, 8) }, (_, sample) => fields(sample)));
  const band = (description: string, usual: number, factor: (unit?: string, positive?: string) => number): Band => {
    const described = samples.findIndex(({ DESCRIPTION }) => DESCRIPTION === description);
    const sample = described < 0 ? usual : described;
    const { SCALE = 1, OFFSET = 0, UNITTYPE, positive_value: positive } = samples[sample];
    const scale = factor(UNITTYPE, positive);
    if (!scale) throw new SceneError('unsupported', `the unit ${quote(UNITTYPE)} is not supported`);
    return { sample, scale: +SCALE * scale, offset: +OFFSET * scale };
  };
  if (type === 'VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL') {
    return [band('geoid_undulation', 0, (unit = 'metre') => +(unit === 'metre'))];
  }
  if (type !== 'HORIZONTAL_OFFSET' || count < 2) {
    throw new SceneError('unsupported', `a grid of the type ${quote(type)} is not supported`);
  }
  const angle = (unit = 'arc-second', positive = ''): number => SECONDS_PER_UNIT[unit] * (positive === 'west' ? -1 : 1);
  return [band('longitude_offset', 1, angle), band('latitude_offset', 0, angle)];
}

async function readSubgrid(image: GeoTIFFImage, bands: Band[], isPoint: boolean): Promise<Subgrid> {
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const [left, top] = image.getOrigin();
  const [lonStep, down] = image.getResolution();
  if (columns * rows > MAX_NODES) throw new SceneError('limit-exceeded', `a grid may have ${MAX_NODES} nodes at most`);
  if (!(columns > 1 && rows > 1 && lonStep > 0 && down < 0 && Math.abs(top) <= 91 && Math.abs(left) <= 361)) {
    throw new SceneError('invalid-data', 'the GeoTIFF is not a north-up grid of longitudes and latitudes');
  }
  const noData = Math.fround(image.getGDALNoData() ?? NaN);
  const rasters = await image.readRasters({ samples: bands.map(({ sample }) => sample) });
  const values = new Float32Array(columns * rows * bands.length);
  bands.forEach(({ scale, offset }, band) => {
    const raster = rasters[band];
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const value = raster[(rows - 1 - row) * columns + column];
        values[(row * columns + column) * bands.length + band] = value === noData ? NaN : value * scale + offset;
      }
    }
  });
  const inset = isPoint ? 0 : 0.5;
  const [west, south] = [left + inset * lonStep, top + (rows - 1 + inset) * down];
  return { west, south, lonStep, latStep: -down, columns, rows, values };
}

/** Reads a grid in PROJ's GeoTIFF profile: horizontal offsets or geoid heights, with an image for each subgrid. */
export async function readTiffGrid(buffer: ArrayBuffer): Promise<Grid> {
  const file = await fromArrayBuffer(buffer);
  const first = await file.getImage();
  const firstBands = await readBands(first);
  const subgrids: Subgrid[] = [];
  for (let i = 0, count = await file.getImageCount(); i < count; i++) {
    const image = await file.getImage(i);
    if (Number(image.fileDirectory.getValue('NewSubfileType') ?? 0) & OVERVIEW_OR_MASK) continue;
    // Later images may leave out what the first one said.
    const bands = (await image.getGDALMetadata(0))?.DESCRIPTION ? await readBands(image) : firstBands;
    const keys = image.getGeoKeys() ?? first.getGeoKeys();
    subgrids.push(await readSubgrid(image, bands, keys?.GTRasterTypeGeoKey === PIXEL_IS_POINT));
  }
  return new Grid(firstBands.length as 1 | 2, subgrids);
}
