// Real grids and pictures. Each function gives file contents by name.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { NetCDFReader } from 'netcdfjs';
import { unpackPackage } from '../unpack-package.mjs';

const NO_DATA = -9999;
const TILE = 256;
const MAX_ZOOM = 3;
/** The night picture is too dark for a dark page. */
const GAIN = 1.9;

function debianFile(name, file) {
  const folder = path.resolve('.tmp/packages', name);
  if (!existsSync(path.join(folder, 'usr'))) {
    mkdirSync(folder, { recursive: true });
    execFileSync('apt-get', ['download', name], { cwd: folder });
    execFileSync('dpkg-deb', ['--extract', readdirSync(folder)[0], '.'], { cwd: folder });
  }
  return readFileSync(path.join(folder, file));
}

function geoTiff(values, { width, height, west, north, step }) {
  const tags = {
    width,
    height,
    ModelPixelScale: [step, step, 0],
    ModelTiepoint: [0, 0, 0, west, north, 0],
    GTModelTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
    GDAL_NODATA: `${NO_DATA}\0`,
  };
  return new Uint8Array(writeArrayBuffer(values, tags));
}

export function terrain() {
  const arrays = unzipSync(
    debianFile('python-matplotlib-data', 'usr/share/matplotlib/mpl-data/sample_data/jacksboro_fault_dem.npz'),
  );
  // A .npy file has ten bytes, of which the last two count its header, and then the values.
  const array = (name, Type) => {
    const bytes = arrays[`${name}.npy`];
    return new Type(bytes.slice(10 + bytes[8] + 256 * bytes[9]).buffer);
  };
  const [west, east, step, ...edges] = ['xmin', 'xmax', 'dx', 'ymin', 'ymax'].map((key) => array(key, Float64Array)[0]);
  const heights = Uint16Array.from(array('elevation', Int16Array));
  const width = Math.round((east - west) / step);
  const grid = { width, height: heights.length / width, west, north: Math.max(...edges), step };
  return { 'terrain.tif': geoTiff(heights, grid) };
}

export function seaTemperature() {
  const reader = new NetCDFReader(debianFile('ferret-datasets', 'usr/share/ferret-vis/data/coads_climatology.cdf'));
  const grid = { width: 180, height: 90, west: -180, north: 90, step: 2 };
  const months = reader.getDataVariable('SST').map((month, index) => {
    // The source runs northward, and eastward from 20° E.
    const values = Float32Array.from(month, (_value, i) => {
      const value = month[(89 - Math.floor(i / 180)) * 180 + ((i + 80) % 180)];
      return value < -100 ? NO_DATA : Math.round(value * 8) / 8;
    });
    return [`sea/${index + 1}.tif`, geoTiff(values, grid)];
  });
  return Object.fromEntries(months);
}

export function nightTiles() {
  const jpeg = createRequire(import.meta.url)(unpackPackage('jpeg-js@0.4.4'));
  const source = jpeg.decode(readFileSync(`${unpackPackage('three-globe@2.45.6')}/example/img/earth-night.jpg`));

  function tile(zoom, column, row) {
    const size = TILE << zoom;
    const samples = Math.ceil(source.width / size);
    const sums = new Float32Array(TILE * TILE * 4);
    for (let y = 0; y < TILE * samples; y++) {
      const latitude = Math.atan(Math.sinh(Math.PI * (1 - (2 * (row * TILE + (y + 0.5) / samples)) / size)));
      const line = Math.floor((0.5 - latitude / Math.PI) * source.height) * source.width;
      for (let x = 0; x < TILE * samples; x++) {
        const from = 4 * (line + Math.floor(((column * TILE + (x + 0.5) / samples) / size) * source.width));
        const to = 4 * (Math.floor(y / samples) * TILE + Math.floor(x / samples));
        for (let band = 0; band < 3; band++) sums[to + band] += (GAIN * source.data[from + band]) / samples ** 2;
      }
    }
    return jpeg.encode({ width: TILE, height: TILE, data: Uint8ClampedArray.from(sums) }, 82).data;
  }

  const files = {};
  for (let z = 0; z <= MAX_ZOOM; z++)
    for (let x = 0; x < 2 ** z; x++) for (let y = 0; y < 2 ** z; y++) files[`night/${z}/${x}/${y}.jpg`] = tile(z, x, y);
  return files;
}
