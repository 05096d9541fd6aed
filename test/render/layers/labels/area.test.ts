import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Area } from '../../../../src/render/layers/labels/anchors/area.js';

function area(...rings) {
  return new Area(
    rings.map((text) =>
      Float64Array.from([...text.split(','), text.split(',')[0]].flatMap((pair) => [...pair.trim().split(' '), 0])),
    ),
  );
}

test('the middle of a horseshoe, and of a ring, lies in its body', () => {
  const { lon, lat } = area('0 0, 10 0, 10 10, 9 10, 9 1, 4 1, 4 10, 0 10').middle;
  assert.ok(Math.abs(lon - 2) < 0.1 && lat > 1.9 && lat < 8.1);
  const ring = area('0 0, 10 0, 10 10, 0 10', '1 1, 1 9, 7 9, 7 1');
  assert.ok(Math.abs(ring.middle.lon - 8.5) < 0.1);
  assert.deepEqual([ring.contains(5, 5), ring.contains(8, 5)], [false, true]);
});

test('an area may cross 180° or hold a pole', () => {
  const across = area('170 -10, -170 -10, -170 10, 170 10');
  assert.ok(Math.abs(across.middle.lon) > 179.8);
  assert.deepEqual(
    [175, -175, 0].map((lon) => across.contains(lon, 0)),
    [true, true, false],
  );
  for (const [cap, side] of [
    [area('0 80, 90 80, 180 80, -90 80'), 1],
    [area('-180 -80, -60 -80, 60 -80, 180 -80, 180 -90, -180 -90'), -1],
  ]) {
    assert.deepEqual(
      [85, 75, -85].map((lat) => cap.contains(-123, lat * side)),
      [true, false, false],
    );
    assert.ok(cap.middle.lat * side > 80);
  }
});
