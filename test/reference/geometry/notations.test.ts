import assert from 'node:assert/strict';
import { test } from 'node:test';
import { geodeticToEcef } from '../../../src/core/ellipsoid.js';
import { formatCoordinate, parseCoordinate } from '../../../src/geometry/notation/index.js';
import { referenceJson } from '../../support/reference.js';

const { cases } = referenceJson('geometry/notations.json');

function assertReads(text, [lon, lat], metres) {
  const { x, y } = parseCoordinate(text);
  const expected = geodeticToEcef(lon, lat, 0, []);
  const error = Math.hypot(...geodeticToEcef(x, y, 0, []).map((value, i) => value - expected[i]));
  assert.ok(error < metres, `${text} is ${error} m off`);
}

test('MGRS, UTM and DMS are written as GeographicLib writes them', () => {
  assert.equal(cases.length, 220);
  for (const { position, mgrs, utm, dms } of cases) {
    assert.equal(formatCoordinate(position, 'mgrs'), mgrs);
    assert.equal(formatCoordinate(position, 'usng').replaceAll(' ', ''), mgrs);
    assert.equal(formatCoordinate(position, 'utm'), utm);
    assert.equal(formatCoordinate(position, 'dms').replaceAll('°', 'd'), dms);
  }
});

test("GeographicLib's text is read to within its last digit", () => {
  for (const { position, mgrs, mgrsCenter, utm, dms } of cases) {
    assertReads(mgrs, mgrsCenter, 0.0001);
    assertReads(utm, position, 0.001);
    assertReads(dms, position, 0.025);
  }
});
