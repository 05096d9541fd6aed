import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { behindEarth, ecefToGeodetic, geodeticToEcef, rayToEllipsoid } from '../../src/core/ellipsoid.js';
import { siderealAngle, sunDirection } from '../../src/core/frames.js';
import { narrowestExtent, parseExtent, parsePosition, parsePositions } from '../../src/core/positions.js';
import { parseTime } from '../../src/core/time/parse-time.js';
import { parseDuration, parseLength, parseNumber } from '../../src/core/units.js';

const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);

test('lengths and durations take their units', () => {
  assert.deepEqual(
    ['9000km', ' 10 ft', '1mi', '2NMI', 5, '1e3'].map(parseLength),
    [9e6, 3.048, 1609.344, 3704, 5, 1000],
  );
  assert.deepEqual(
    ['500ms', '30s', '10min', '2h', '1d', '-.5s'].map(parseDuration),
    [500, 3e4, 6e5, 72e5, 864e5, -500],
  );
  for (const bad of ['', 'km', '5 parsecs', '1constructor', NaN, null, '0x10'])
    assert.throws(() => parseLength(bad), /is not a length/);
  assert.throws(() => parseNumber('5km'), /"5km" is not a number/);
});

test('a time with no zone is UTC, and impossible dates are refused', () => {
  const noon = Date.UTC(2026, 7, 22, 12);
  for (const text of [
    '2026-08-22T12:00',
    '2026-08-22 12:00:00',
    '20260822T12Z',
    '2026-08-22T14:00+02:00',
    `${noon}`,
    new Date(noon),
  ]) {
    assert.equal(parseTime(text), noon);
  }
  assert.equal(parseTime('2026-08-22T12:00:00.0015Z'), noon + 1.5);
  for (const bad of ['2026-02-30', '2026-08-22T25:00', '22/08/2026', '', new Date(NaN)])
    assert.throws(() => parseTime(bad), /is not a time/);
});

test('positions take every documented form', () => {
  const forms = [
    '8 47 500',
    '[8, 47, 500]',
    [8, 47, 500],
    { lng: 8, lat: 47, height: 500 },
    { longitude: 8, latitude: 47, height: '0.5km' },
  ];
  for (const form of forms) assert.deepEqual(parsePosition(form), [8, 47, 500]);
  assert.deepEqual(parsePositions('1 2, 3 4'), { coords: Float64Array.of(1, 2, 0, 3, 4, 0), hasHeights: false });
  assert.throws(() => parsePosition('47 120'), /longitude comes first/);
  assert.throws(() => parsePositions('1 2, 3'), /" 3" is not a position/);
  assert.throws(() => parseExtent('0 10 10 0'), /south lies north/);
});

test('the narrowest extent crosses 180° when that is narrower', () => {
  assert.deepEqual(
    narrowestExtent([
      [170, -10, 0],
      [-170, 10, 0],
    ]),
    [170, -10, -170, 10],
  );
  assert.deepEqual(narrowestExtent([[-20, 0, 0, 30, 5, 0]]), [-20, 0, 30, 5]);
  assert.equal(narrowestExtent([]), null);
});

test('geodetic and Earth-fixed coordinates round-trip, from the deep to the Moon', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.property(between(-179, 179), between(-90, 90), between(-1e5, 4e8), (lon, lat, height) => {
    const back = ecefToGeodetic(...geodeticToEcef(lon, lat, height, []), []);
    near(back[1], lat, 1e-10);
    near(back[2], height, 1e-6);
  });
  fc.assert(property, { seed: 1 });
});

test('rays meet the ellipsoid, and the horizon counts height', () => {
  near(rayToEllipsoid([0, 0, 1e7], [0, 0, -1]), 1e7 - 6_356_752.314245, 1e-5);
  assert.equal(rayToEllipsoid([1e7, 0, 0], [0, 1, 0]), null);
  // From two radii out, the horizon is 60° round.
  const eye = [2 * 6_378_137, 0, 0];
  const hidden = (lon, height) => behindEarth(eye, ...geodeticToEcef(lon, 0, height, []));
  assert.deepEqual(
    [hidden(59.9, 0), hidden(60.1, 0), hidden(70, 200_000), hidden(180, 1e6)],
    [false, true, false, true],
  );
});

test('sidereal time and the Sun match the almanac', () => {
  // Vallado, example 3-5; and the June solstice of 2026.
  near((siderealAngle(Date.UTC(1992, 7, 20, 12, 14)) * 180) / Math.PI, 152.578787886, 1e-6);
  const [x, y, z] = sunDirection(Date.UTC(2026, 5, 21, 12), []);
  near((Math.asin(z) * 180) / Math.PI, 23.44, 0.02);
  near((Math.atan2(y, x) * 180) / Math.PI, 0.45, 0.1);
});
