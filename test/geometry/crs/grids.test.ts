import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { test } from 'node:test';
import {
  GeographicTransformation,
  HorizontalVerticalTransformation,
  SpatialReference,
  TransformationCatalog,
  project,
} from '../../../src/geometry/crs/index.js';
import { Point } from '../../../src/geometry/shapes/index.js';
import { geoTiff, ntv2 } from './grid-files.js';
import { near } from './near.js';

const { addGrid, getTransformation, setDefaults, setGridLocation } = TransformationCatalog;
const load = (code, vertical) => SpatialReference.load(code, { vertical });
// Bilinear interpolation reproduces this exactly, in arc-seconds east and north.
const shift = (lon, lat) => [lon / 4 - lat / 8, 2 + (lon * lat) / 128];
const shiftedBy = (by, lon, lat) => [lon + by(lon, lat)[0] / 3600, lat + by(lon, lat)[1] / 3600];
const germany = { box: [5, 47, 16, 56], step: 0.5, shift };

test('a grid is missing by name, and becomes the default once it is added', async () => {
  const [dhdn, etrs89] = await Promise.all([load(4314), load(4258)]);
  const byGrid = await GeographicTransformation.load(15948);
  const point = new Point([10.3, 51.2], dhdn);
  assert.deepEqual(byGrid.missingFiles, ['BETA2007.gsb']);
  assert.throws(() => project(point, etrs89, byGrid), /needs the grid file BETA2007.gsb/);
  assert.deepEqual(getTransformation(dhdn, etrs89).toJSON(), [1776]);
  const before = project(point, etrs89);

  await addGrid('grids/beta2007.GSB', ntv2([germany]));
  assert.deepEqual(byGrid.missingFiles, []);
  assert.notEqual(project(point, etrs89).x, before.x);
  near(project(point, etrs89), shiftedBy(shift, 10.3, 51.2), 1e-10);
  for (const place of [
    [10.3, 51.2],
    [5, 56],
    [16, 47],
  ]) {
    near(project(new Point(shiftedBy(shift, ...place), etrs89), dhdn), place, 1e-9);
  }
  assert.throws(() => project(new Point([20, 51], dhdn), etrs89), {
    code: 'out-of-range',
    message: /the point 20 51 is outside the grid BETA2007.gsb/,
  });
});

test('the finest subgrid is used, in a file of either byte order, named by a proj string', async () => {
  const fine = { box: [8, 50, 9, 51], step: 0.25, shift: () => [7, -3] };
  const reference = await load('+proj=longlat +ellps=bessel +nadgrids=@other.gsb,nested.gsb');
  assert.throws(() => project(new Point([8.4, 50.4], reference), 4326), /needs the grid file nested.gsb/);
  for (const isLittle of [true, false]) {
    await addGrid('nested.gsb', new Blob([ntv2([germany, fine], isLittle)]));
    near(project(new Point([8.4, 50.4], reference), 4326), shiftedBy(fine.shift, 8.4, 50.4), 1e-10);
    near(project(new Point([9.4, 50.4], reference), 4326), shiftedBy(shift, 9.4, 50.4), 1e-10);
  }
});

test('GeoTIFF grids give shifts, west-positive too, and geoid heights', async () => {
  const point = new Point([-100.3, 40.6], await load(4267));
  const [nad83, nadcon] = await Promise.all([load(4269), GeographicTransformation.load(1241)]);
  assert.deepEqual(nadcon.missingFiles, ['us_noaa_conus.tif']);
  for (const sign of [1, -1]) {
    const bands = {
      latitude_offset: (lon, lat) => shift(lon, lat)[1],
      longitude_offset: (lon, lat) => sign * shift(lon, lat)[0],
    };
    const items = `<Item name="positive_value" sample="1">${sign > 0 ? 'east' : 'west'}</Item>`;
    await addGrid(
      'us_noaa_conus.tif',
      geoTiff({ box: [-110, 35, -95, 45], step: 1, type: 'HORIZONTAL_OFFSET', bands, items }),
    );
    near(project(point, nad83, nadcon), shiftedBy(shift, point.x, point.y), 1e-10);
  }

  const egm2008 = await HorizontalVerticalTransformation.load(-110019);
  const type = 'VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL';
  const bands = { geoid_undulation: (lon, lat) => lat + Math.abs(lon) / 10 };
  await addGrid(egm2008.missingFiles[0], geoTiff({ box: [-180, -90, 170, 90], step: 10, type, bands }));
  setDefaults({ hvtran: [[4326, 3855, 4326, 115700, -110019]] });
  near(project(new Point([175, 12, 100], await load(4326, 3855)), await load(4326, 115700)), [175, 12, 129.5], 1e-5);
});

test('a bad file is refused with its cause, and the good one stays', async () => {
  const good = ntv2([germany]);
  await addGrid('BETA2007.gsb', good);
  await assert.rejects(addGrid('BETA2007.gsb', good.subarray(0, 900)), /"BETA2007.gsb": the NTv2 file is cut short/);
  await assert.rejects(addGrid('BETA2007.gsb', Buffer.from('<html>')), /neither an NTv2 file nor a GeoTIFF/);
  await assert.rejects(addGrid('BETA2007.gsb', Buffer.from('II*\0junk')), { name: 'SceneError', code: 'invalid-data' });
  await assert.rejects(addGrid('BETA2007.gsb', 'text'), /is not a grid file's bytes/);
  near(project(new Point([10.3, 51.2], await load(4314)), await load(4258)), shiftedBy(shift, 10.3, 51.2), 1e-10);
});

test('grids are fetched from the named location only, once, and again after a passing failure', async (t) => {
  const requests = [];
  let isDown = true;
  const server = createServer((request, response) => {
    requests.push(request.url);
    const isKnown = request.url === '/grids/nzgd2kgrid0005.gsb?key=1';
    response.statusCode = isDown ? 503 : isKnown ? 200 : 404;
    response.end(response.statusCode === 200 ? ntv2([{ box: [166, -48, 180, -34], step: 1, shift }]) : '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => (setGridLocation(null), server.close()));

  const point = new Point([172, -42], await load(4272));
  assert.deepEqual(requests, []);
  setGridLocation(`http://127.0.0.1:${server.address().port}/grids?key=1`);
  const failed = await GeographicTransformation.load(1670);
  assert.throws(
    () => project(point, 4326, failed),
    /nzgd2kgrid0005.gsb \(http\S+\.gsb\?…: HTTP 503 Service Unavailable\)/,
  );

  isDown = false;
  requests.length = 0;
  await Promise.all([load(27200), load(27200)]);
  assert.deepEqual(requests, ['/grids/nzgd2kgrid0005.gsb?key=1']);
  near(project(point, 4326), shiftedBy(shift, 172, -42), 1e-9);

  const britain = await load(27700);
  const asked = requests.length;
  await load(27700);
  assert.equal(requests.length, asked);
  assert.deepEqual(getTransformation(britain, 4326).toJSON(), [1314]);
});
