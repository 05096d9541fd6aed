import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import proj4 from 'proj4';
import { geodeticToEcef } from '../../../src/core/ellipsoid.js';
import { formatCoordinate, parseCoordinate } from '../../../src/geometry/notation/index.js';
import { parseAngle } from '../../../src/geometry/notation/parse-angle.js';
import { Point } from '../../../src/geometry/shapes/index.js';

function metresApart({ x, y }, [lon, lat]) {
  const other = geodeticToEcef(lon, lat, 0, []);
  return Math.hypot(...geodeticToEcef(x, y, 0, []).map((value, i) => value - other[i]));
}
const assertReads = (text, position, tolerance = 1e-6, options = {}) =>
  assert.ok(metresApart(parseCoordinate(text, options), position) < tolerance, text);

test("people's spellings of one place agree", () => {
  for (const text of [
    `33°51'36"S 70°39'18"W`,
    `33°51'36"S70°39'18"W`,
    '33° 51′ 36″ S, 70° 39′ 18″ W',
    '33º51’36”s 70º39’18”w',
    `33°51'36''S; 70°39'18''W`,
    `S 33° 51' 36" W 70° 39' 18"`,
    'S33 51 36 W070 39 18',
    '33 51 36 S 70 39 18 W',
    '33 51 36S/70 39 18W',
    '-33 51 36 -70 39 18',
    '−33°51′36″, −70°39′18″',
    '33:51:36S 70:39:18W',
    '-33:51:36,-70:39:18',
    '33-51-36S 070-39-18W',
    '33.51.36S 70.39.18W',
    `33d51'36"S 070d39'18"W`,
    '33d51m36sS 70d39m18sW',
    '33d 51m 36s S 70d 39m 18s W',
    '33d51m36S 70d39m18W',
    '-33d51m36s -70d39m18s',
    `33 deg 51' 36.00" S, 70 deg 39' 18.00" W`,
    '33 degrees 51 minutes 36 seconds South, 70 degrees 39 minutes 18 seconds West',
    '33°51′36,0″S 70°39′18,0″W',
    `33°51'.6S 70°39'.3W`,
    `33Â°51'36"S 70\uFFFD39'18"W`,
    `70°39'18"W 33°51'36"S`,
    'S33°51.6 W70°39.3',
    `33°51.6'S 70°39.3'W`,
    '335136S 0703918W',
    '335136S0703918W',
    'S335136W0703918',
    '3351.600,S,07039.300,W',
    '33S51.6 70W39.3',
    '33.86S 70.655W',
    '33.86° S, 70.655° W',
    '33,86°S 70,655°W',
    '-33.86, -70.655',
    '-33.86 -70.655',
    '-33,86 -70,655',
    '-33,86;-70,655',
    '-33,86, -70,655',
    '(-33.86,-70.655)',
    '-33.86-070.655/',
    'geo:-33.86,-70.655',
    '\uFEFF-33.86\t-70.655\r\n',
    '－３３．８６，－７０．６５５',
    'Lat: -33.86, Lon: -70.655',
    'longitude=-70.655 latitude=-33.86',
  ])
    assertReads(text, [-70.655, -33.86]);
  for (const text of [
    '48 51 2 21',
    '48,85 2,35',
    '48,85,2,35',
    '48.85N2.35E',
    'N48.85 E2.35',
    '48 51 N 2 21 E',
    '48°51′N 2°21′E',
    '4851N00221E',
    '48d51mN 2d21mE',
    '48.85 North 2.35 East',
    '48.85 deg N 2.35 deg E',
  ])
    assertReads(text, [2.35, 48.85]);
  assertReads('2.35, 48.85', [2.35, 48.85], 1e-6, { order: 'lon-lat' });
  assertReads(`-0°30' -0°15'`, [-0.25, -0.5]);
});

test('one cell is read as its axis', () => {
  for (const [text, axis, degrees] of [
    ['48°51′N', 'lat', 48.85],
    ['-0 30', 'lat', -0.5],
    ['W 2,5', 'lon', -2.5],
    ['2E', 'lon', 2],
    [' 1e-7 ', 'lat', 1e-7],
    ['350', 'lon', 350],
    [`9°59'60"`, 'lat', 10],
  ]) {
    assert.ok(Math.abs(parseAngle(text, axis) - degrees) < 1e-12, text);
  }
  for (const [text, message] of [
    ['2°E', /it is a longitude/],
    ['91', /beyond ±90°/],
    ['485124', /beyond ±90°/],
    ['', /write it as/],
    ['n/a', /write it as/],
    ['1.5 30', /write it as/],
  ]) {
    assert.throws(() => parseAngle(text, 'lat'), message);
  }
});

test('each notation is written as documented, and rounding carries', () => {
  assert.deepEqual(
    ['dd', 'ddm', 'dms'].map((notation) => formatCoordinate([-70.655, -3.86], notation)),
    ['3.8600000°S 70.6550000°W', `03°51.60000'S 070°39.30000'W`, `03°51'36.000"S 070°39'18.000"W`],
  );
  assert.equal(formatCoordinate([-1e-12, 9.99999999], 'dms'), `10°00'00.000"N 000°00'00.000"E`);
  assert.equal(formatCoordinate({ lat: 1.26, lng: 190 }, 'dd', { precision: 0 }), '1°N 170°W');
  assert.equal(formatCoordinate([3, 0], 'utm'), '31n 500000.000 0.000');
  assert.equal(formatCoordinate([0, 0], 'usng'), '31N AA 66021 00000');
  assert.equal(formatCoordinate([0, 0], 'mgrs', { precision: 2 }), '31NAA6600');
  assert.equal(formatCoordinate([3, -1e-15], 'mgrs'), '31MEV0000099999');
  assert.deepEqual(
    [90, -90].map((lat) => formatCoordinate([12, lat], 'mgrs')),
    ['ZAH0000000000', 'BAN0000000000'],
  );
  assert.equal(formatCoordinate(new Point([(6378137 * Math.PI) / 2, 0], 3857)), '0.0000000°N 90.0000000°E');
  assert.equal(formatCoordinate({ type: 'Point', coordinates: [1, 2] }, 'dd', { precision: 1 }), '2.0°N 1.0°E');
});

test('every notation reads back what it wrote, and UTM and UPS agree with proj4', () => {
  const degrees = (limit) =>
    fc.oneof(
      fc.integer({ min: -limit * 1e6, max: limit * 1e6 }).map((n) => n / 1e6),
      fc.integer({ min: -limit, max: limit }),
    );
  fc.assert(
    fc.property(degrees(180), degrees(90), (lon, lat) => {
      for (const [notation, tolerance] of Object.entries({
        dd: 0.01,
        ddm: 0.02,
        dms: 0.03,
        utm: 0.001,
        mgrs: 0.72,
        usng: 0.72,
      })) {
        assertReads(formatCoordinate([lon, lat], notation), [lon, lat], tolerance);
      }
      const [label, ...metres] = formatCoordinate([lon, lat], 'utm', { precision: 6 }).split(' ');
      const south = label.endsWith('s');
      const system =
        label.length > 1
          ? `+proj=utm +zone=${parseInt(label)} ${south ? '+south' : ''}`
          : `+proj=stere +lat_0=${south ? -90 : 90} +lon_0=0 +k=0.994 +x_0=2000000 +y_0=2000000`;
      proj4(`${system} +datum=WGS84`, [lon, lat]).forEach((value, i) => assert.ok(Math.abs(value - metres[i]) < 1e-4));
    }),
    { seed: 67, numRuns: 1000 },
  );
});

test('grid references are read with bands, spaces and units', () => {
  const place = proj4('+proj=utm +zone=31 +datum=WGS84', 'WGS84', [448250, 5411950]);
  for (const text of [
    '31U 448250 5411950',
    '31 N 448250.0 5411950,0',
    'UTM Zone 31 north, 448250 m E, 5411950 m N',
    '31u 448250mE 5411950mN',
    '31U E 448250 N 5411950',
    '31UDQ482119',
    '31u dq 482 119',
    '31 U D Q 482119',
  ])
    assertReads(text, place, 1e-4);
  assertReads('Z 2000000 2000000', [0, 90]);
  assertReads('S 2000000 2000000', [0, -90]);
});

test('an "S" that could be a band or a hemisphere is not guessed', () => {
  const lat = (text, options) => Math.round(parseCoordinate(text, options).y);
  assert.throws(() => lat('18S 323394 4307395'), { code: 'ambiguous-data', message: /"18 south" or "18 north"/ });
  assert.deepEqual([lat('18S 323394 4307395', { utmLetter: 'band' }), lat('18 north 323394 4307395')], [39, 39]);
  assert.deepEqual([lat('18S 323394 4307395', { utmLetter: 'hemisphere' }), lat('18s 323394 4307395')], [-51, -51]);
  assert.equal(lat('56S 334900 6252290'), -34);
});

test('bad coordinates name their fault', () => {
  for (const [text, message] of [
    ['', /is not a coordinate/],
    ['Paris', /is not a coordinate/],
    [`48°51'N`, /is not a coordinate/],
    ['48.5 2.3 100', /is not a coordinate/],
    [undefined, /is not a coordinate/],
    ['1 '.repeat(1e6), /over 200 characters/],
    ['-122.4, 37.8', /latitude comes first/],
    ['10 200', /beyond ±180°/],
    ['48°60′N 2°0′E', /60 minutes/],
    ['48 1 61 N 2 0 0 E', /61 seconds/],
    ['48N 2S', /two latitudes/],
    ['-48S 2E', /minus sign and a hemisphere/],
    ['48 2 10', /unclear where/],
    ['61n 500000 1000', /zone 61/],
    ['31n 1500000 1000', /easting 1500000/],
    ['31C 448250 5411950', /outside band C/],
    ['31I 448250 5411950', /I is no hemisphere/],
    ['31UDQ48211', /same number of digits/],
    ['31UDQ 4821 19', /same number of digits/],
    ['31UJQ482119', /no square JQ/],
    ['31UDH482119', /no square DH/],
    ['00UDQ', /zone 0/],
    ['ZAZ0000', /no square AZ/],
  ])
    assert.throws(() => parseCoordinate(text), { name: 'SceneError', message }, String(text).slice(0, 40));
  assert.throws(() => formatCoordinate([0, 0], 'gars'), /not a notation/);
  assert.throws(() => formatCoordinate([0, 0], 'dd', { precision: -1 }), /not a precision/);
  assert.throws(() => formatCoordinate(new Point(0, 91)), /beyond ±90°/);
  assert.throws(() => formatCoordinate(new Point()), /an empty point/);
  assert.throws(() => formatCoordinate(new Point(1, 2, null)), /local plane/);
});
