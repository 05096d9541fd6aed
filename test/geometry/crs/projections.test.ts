import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { SpatialReference } from '../../../src/geometry/crs/index.js';
import { lonLatTransformers, transformer } from '../../../src/geometry/crs/transformer.js';

// Computed by PROJ: see scripts/crs/test-cases.py.
const { strings } = JSON.parse(readFileSync(new URL('proj-cases.generated.json', import.meta.url), 'utf8'));
const toleranceOf = (text) => (/robin|54030/.test(text) ? 1 : 0.0023);
const groundMiss = (a, b) =>
  Math.hypot((((a[0] - b[0] + 540) % 360) - 180) * Math.cos((b[1] * Math.PI) / 180), a[1] - b[1]) * 111_320;

async function bothWays(input) {
  const { toLonLat, fromLonLat } = lonLatTransformers(await SpatialReference.load(input));
  const attempt = (transform) => (x, y) => {
    try {
      return transform(Float64Array.of(x, y, 0));
    } catch (error) {
      assert.equal(error.code, 'out-of-range');
      return null;
    }
  };
  return { forward: attempt(fromLonLat), inverse: attempt(toLonLat) };
}

test('proj strings agree with PROJ, both ways, on an ellipsoid and on a sphere', async () => {
  const wrong = [];
  for (const { text, points } of strings) {
    const { forward, inverse } = await bothWays(text);
    assert.ok(points.length, text);
    for (const [lon, lat, x, y] of points) {
      const [there, back] = [forward(lon, lat) ?? [], inverse(x, y) ?? []];
      const misses = [Math.hypot(there[0] - x, there[1] - y), groundMiss(back, [lon, lat])];
      if (!misses.every((miss) => miss <= toleranceOf(text))) wrong.push(`${text} at ${lon} ${lat}: ${misses}`);
    }
  }
  assert.deepEqual(wrong, []);
});

test('an answer is never made up: whatever is unprojected projects back', async () => {
  const wrong = [];
  for (const { text } of strings.filter(({ text }) => text.includes('intl'))) {
    const { forward, inverse } = await bothWays(text);
    const repeats = /=(merc|webmerc|eqc|cea|mill) /.test(text);
    for (let x = -2.9e7; x < 3e7; x += 4.3e6) {
      for (let y = -2.7e7; y < 3e7; y += 4.1e6) {
        const place = repeats && Math.abs(x) > 1.4e7 ? null : inverse(x, y);
        const again = place && (forward(place[0], place[1]) ?? []);
        if (again && !(Math.hypot(again[0] - x, again[1] - y) < 3)) wrong.push(text);
      }
    }
  }
  assert.deepEqual([...new Set(wrong)], []);
});

test('world maps hold the whole world, with its poles and both edges', async () => {
  const wrong = [];
  for (const code of [54002, 54003, 54008, 54009, 54010, 54012, 54017, 54029, 54030, 54042, 54043, 54077, 8857, 6933]) {
    const { forward, inverse } = await bothWays(code);
    for (const lon of [-180, -179.9, -75, 0, 120, 180]) {
      for (const lat of [-90, -89, -60, 0, 0.001, 35, 85, 90]) {
        const there = forward(lon, lat) ?? [];
        const back = inverse(there[0], there[1]) ?? [];
        // Where an equal-area map's pole is a line, the last metres before it all fall on that line.
        const allowed = Math.abs(lat) === 90 ? 200 : toleranceOf(String(code));
        const keepsSide = Math.abs(lat) === 90 || Math.abs(back[0] - lon) < 1;
        if (!(groundMiss(back, [lon, lat]) <= allowed && keepsSide)) wrong.push(`${code} ${lon} ${lat}: ${back}`);
      }
    }
  }
  assert.deepEqual(wrong, []);
});

test('places that a projection cannot show are refused', async () => {
  for (const [input, lon, lat] of [
    [3857, 0, 90],
    [3395, 0, -90],
    [32633, 105, 0],
    [3413, 0, -90],
    [2154, 0, -90],
    [3035, -170, -52],
    [2056, -170, 10],
    [27200, 0, 50],
    ['+proj=ortho +lat_0=40 +datum=WGS84', 180, -10],
    ['+proj=ortho +lat_0=40 +R=6371000', 180, -10],
    ['+proj=gnom +lat_0=90 +datum=WGS84', 10, -5],
    ['+proj=geos +h=35785831 +datum=WGS84', 100, 0],
    ['+proj=nsper +h=400000 +datum=WGS84', 40, 0],
  ]) {
    assert.equal((await bothWays(input)).forward(lon, lat), null, `${input}`);
  }
});

test('a lenient transformer marks the points with no answer and keeps the rest', async () => {
  const transform = transformer(await SpatialReference.load(54009), SpatialReference.wgs84, { lenient: true });
  assert.deepEqual([...transform(Float64Array.of(1.8e7, 9e6, 5, 0, 0, 7))], [NaN, NaN, 5, 0, 0, 7]);
});
