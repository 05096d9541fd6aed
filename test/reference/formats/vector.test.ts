import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraphics } from '../../../src/formats/index.js';
import { Graphic } from '../../../src/graphics/graphic.js';
import { referenceBytes, referenceJson } from '../../support/reference.js';

const expected = referenceJson('vector/expected.json');
const read = (name, options = {}) => readGraphics(referenceBytes(`vector/${name}`), { name, ...options });
const positions = (list) => (typeof list[0] === 'number' ? [list] : list.flatMap(positions));
const vertices = (graphics) => graphics.flatMap(({ geometry }) => positions(geometry.coordinates));

function assertNear(actual, wanted, tolerance) {
  wanted.forEach((value, i) => assert.ok(Math.abs(actual[i] - value) <= tolerance, `${actual} is not ${wanted}`));
}

function bounds(points) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points)
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
  return box;
}

const OPTIONS = { 'openflights-airports.dat': { xField: 8, yField: 7 } };

for (const [name, want] of Object.entries(expected).filter(([, entry]) => entry.bounds)) {
  test(`${name} has the expected features`, async () => {
    const { graphics, images } = await read(name, OPTIONS[name]);
    // The reference counts a ground overlay as a polygon.
    const boxes = images.map(({ extent: [w, s, e, n] }) => ({
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [e, n],
            [e, s],
            [w, s],
            [w, n],
            [e, n],
          ],
        ],
      },
    }));
    const features = [...graphics, ...boxes];
    // It also lists Esri features by object id.
    if (name.startsWith('esri')) features.sort((a, b) => a.id - b.id);
    const types = {};
    for (const { geometry } of features) types[geometry.type] = (types[geometry.type] ?? 0) + 1;
    assert.deepEqual(types, want.geometryTypes);
    const points = vertices(features);
    assert.equal(points.length, want.vertexCount ?? want.featureCount);
    // Where the datum differs from WGS 84, published transformations disagree by a metre or two.
    const tolerance = /OSGB|NAD/.test(want.crs) ? 2e-5 : 1e-6;
    assertNear(bounds(points), want.bounds, tolerance);
    if (want.firstVertex) assertNear(points[0], want.firstVertex, tolerance);
    for (const graphic of graphics) assert.equal(new Graphic(graphic).geometry.isEmpty, false);
  });
}

test('the flights make 1,225 tracks in metres, and keep their hexadecimal ids', async () => {
  const want = expected['flights-switzerland.csv'];
  const { graphics, warnings } = await read('flights-switzerland.csv', { trackField: 'callsign', zUnit: 'ft' });
  assert.deepEqual(warnings, []);
  assert.equal(graphics.length, want.trackCount);
  const heights = vertices(graphics)
    .map(([, , z]) => z / 0.3048)
    .sort((a, b) => a - b);
  assert.equal(heights.length, want.featureCount);
  assertNear([heights[0], heights.at(-1)], want.altitudeFeet, 1e-6);
  const times = graphics.flatMap((graphic) => graphic.times).sort((a, b) => a - b);
  assert.deepEqual([times[0], times.at(-1)], want.timeRange.map(Date.parse));
  const ids = new Set(graphics.map(({ properties }) => properties.icao24));
  assert.equal(ids.size, want.distinctIcao24);
  assert.ok([...ids].every((id) => /^[\da-f]{6}$/.test(id) && typeof id === 'string'));
});

test('JSON records make one track', async () => {
  const { graphics } = await read('flight-elal747.json', { trackField: 'icao24', zUnit: 'ft' });
  const [{ id, times, properties }] = graphics;
  assert.deepEqual([graphics.length, id, properties.squawk], [1, '738043', '0']);
  assert.deepEqual([times[0], times.at(-1)], expected['flight-elal747.json'].timeRange);
});

test("the storms' two-digit years are reported, and give no times", async () => {
  const want = expected['storms-ibtracs.csv'];
  for (const dateOrder of [undefined, 'mdy']) {
    const { graphics, warnings } = await read('storms-ibtracs.csv', { trackField: 'SID', dateOrder });
    assert.equal(graphics.length, want.trackCount);
    assert.equal(vertices(graphics).length, want.featureCount);
    const times = graphics.flatMap((graphic) => graphic.times ?? graphic.start ?? []).sort((a, b) => a - b);
    assert.equal(times.length, want.rowsWithIsoTime);
    assert.deepEqual(
      [times[0], times.at(-1)],
      want.isoTimeRange.map((time) => Date.parse(`${time}Z`)),
    );
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /^7635 .*"ISO_TIME".*"2\/1\/00 6:00" at line 2456.*two-digit year.*first-year/);
  }
});

test('a table with no coordinates says which columns it has', async () => {
  await assert.rejects(read('openflights-routes.dat'), /x-field and y-field.*no header.*3: "AER"/);
  await assert.rejects(read('openflights-airports.dat'), /x-field and y-field.*7: "-6.08/);
});

test('projected trees land on the longitudes and latitudes in their properties', async () => {
  for (const { geometry, properties } of (await read('legacy-crs-trees-102645.geojson')).graphics) {
    assertNear(geometry.coordinates, [properties.Longitude, properties.Latitude], 2e-5);
  }
});

test('KML names what it leaves out, and links to no other host', async () => {
  const { graphics, images, warnings } = await read('kml-samples.kml');
  for (const pattern of [/NetworkLink.*not followed/, /ScreenOverlay/, /maps.google.com.*asset-hosts/])
    assert.match(warnings.join('\n'), pattern);
  assert.doesNotMatch(JSON.stringify([graphics.map(({ symbol }) => symbol), images]), /https?:/);
  assert.equal(images[0].start, Date.UTC(2015, 7, 3, 10, 10, 10));
  const icons = (await read('iceland-heatflow.kmz')).graphics.map(({ symbol }) => symbol.src);
  assert.ok(icons.every((src) => src.startsWith('data:image/png;base64,iVBOR')));
  assert.match((await read('etna-overlay.kmz')).images[0].src, /^data:image\/jpeg;base64,\/9j\//);
});

test('tracks have their times', async () => {
  const gpx = (await read('blue-hills.gpx')).graphics.filter(({ times }) => times);
  assert.equal(gpx.flatMap(({ times }) => times).length, 1243);
  const [flight] = (await read('flight-qantas747-gxtrack.kml')).graphics;
  assert.deepEqual([flight.times.length, flight.times[0]], [1088, Date.UTC(2020, 6, 22, 4, 55, 50)]);
  assert.ok(flight.geometry.coordinates.some(([, , z]) => z > 3000));
});

for (const name of ['sample-flight.czml', 'satellites-simple.czml']) {
  test(`${name} has the expected positions`, async () => {
    const { graphics } = await read(name);
    for (const [id, want] of Object.entries(expected[name].positions)) {
      const graphic = graphics.find((candidate) => candidate.id === id);
      const points = vertices([graphic]);
      if (want.frame === 'INERTIAL') {
        assert.ok(points.length > want.samples);
        continue;
      }
      assert.equal(points.length, want.samples);
      assertNear(points[0], want.firstLonLatHeight, 2e-6);
      assertNear(bounds(points), want.bounds, 1e-6);
    }
  });
}

test("the ISS of the CZML sample is on the site's horizon when the file says that it rises and sets", async () => {
  const { geodeticToEcef, localAxes } = await import('../../../src/core/ellipsoid.js');
  const { graphics } = await read('satellites-simple.czml');
  const [iss, site] = ['Satellite/ISS', 'Facility/AGI'].map(
    (id) => new Graphic(graphics.find((graphic) => graphic.id === id)),
  );
  const ground = site.positionAt(0);
  const from = geodeticToEcef(...ground, []);
  const { availability } = referenceJson('vector/satellites-simple.czml').find(
    ({ id }) => id === 'Facility/AGI-to-Satellite/ISS',
  );
  for (const time of availability.flatMap((interval) => interval.split('/')).slice(0, -1)) {
    const line = geodeticToEcef(...iss.positionAt(time), []).map((value, axis) => value - from[axis]);
    const { up } = localAxes(ground[0], ground[1]);
    const metresAboveHorizon = line.reduce((sum, value, axis) => sum + value * up[axis], 0);
    // Leaving out precession would make this several kilometres.
    assert.ok(Math.abs(metresAboveHorizon) < 250, `${metresAboveHorizon} m at ${time}`);
  }
});
