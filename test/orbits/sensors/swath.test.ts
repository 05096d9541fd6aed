import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { footprint, lookAngles, readElements, swath } from '../../../src/orbits/index.js';
import { EPOCH, FLEET } from '../element-sets.js';
import { contains, distanceToEdge, polygonsOf, signedArea, trueVertices } from './ground-checks.js';

const { satellites } = await readElements(FLEET);
const [low, polar, , stationary] = satellites;
const MINUTE = 60_000;
const spread = (list, count) => list.filter((_, i) => i % Math.ceil(list.length / count) === 0);

test('each footprint along a swath lies inside it', () => {
  const degrees = (min, max) => fc.integer({ min, max });
  const aim = { roll: degrees(-70, 70), pitch: degrees(-40, 40), yaw: degrees(-90, 90) };
  const sensors = fc.oneof(
    fc.record({ shape: fc.constant('cone'), halfAngle: degrees(1, 80), ...aim }),
    fc.record({
      shape: fc.constant('rectangle'),
      crossTrackHalfAngle: degrees(1, 80),
      alongTrackHalfAngle: degrees(1, 70),
      ...aim,
    }),
  );
  let checked = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(0, 1, 2, 3, 4),
      sensors,
      degrees(0, 720),
      degrees(1, 15),
      (index, sensor, after, minutes) => {
        const [start, end] = [EPOCH + after * MINUTE, EPOCH + (after + minutes) * MINUTE];
        const swept = swath(satellites[index], sensor, { start, end });
        for (const share of [0, 0.137, 0.611, 1]) {
          const seen = footprint(satellites[index], sensor, start + share * (end - start));
          for (const place of seen ? spread(trueVertices(seen), 60) : []) {
            assert.ok(contains(swept, place), `${place} is ${distanceToEdge(swept, place)} m outside at ${share}`);
            checked++;
          }
        }
      },
    ),
    { seed: 11, numRuns: 20, endOnFailure: true },
  );
  assert.ok(checked > 2000);
});

test('a swath holds no ground that was never in view, over both poles and across 180°', () => {
  // A cone wider than the Earth sees exactly the places from which the satellite is above the horizon.
  const end = EPOCH + 130 * MINUTE;
  const swept = swath(polar, { halfAngle: 85 }, { start: EPOCH, end, tolerance: '1km' });
  const track = Array.from({ length: 521 }, (_, i) => polar.positionAt(EPOCH + i * 15_000));
  const counts = [0, 0];
  for (let lon = -179.9; lon < 180; lon += 25.7) {
    for (let lat = -89.9; lat < 90; lat += 12.84) {
      const highest = Math.max(...track.map((position) => lookAngles([lon, lat], position).elevation));
      if (Math.abs(highest) < 0.05) continue;
      assert.equal(contains(swept, [lon, lat]), highest > 0, `${lon} ${lat}`);
      counts[+(highest > 0)]++;
    }
  }
  assert.ok(counts[0] > 50 && counts[1] > 50);
  for (const rings of polygonsOf(swept)) rings.forEach((ring, i) => assert.equal(signedArea(ring) > 0, i === 0));
});

test('a swath of many orbits keeps the gaps between its passes', () => {
  const swept = swath(low, { halfAngle: 85 }, { start: EPOCH, end: EPOCH + 480 * MINUTE, tolerance: '2km' });
  const track = Array.from({ length: 961 }, (_, i) => low.positionAt(EPOCH + i * 30_000));
  const counts = [0, 0];
  for (let lon = -179.9; lon < 180; lon += 25.7) {
    for (let lat = -77; lat < 78; lat += 14) {
      const highest = Math.max(...track.map((position) => lookAngles([lon, lat], position).elevation));
      if (Math.abs(highest) < 0.1) continue;
      assert.equal(contains(swept, [lon, lat]), highest > 0, `${lon} ${lat}`);
      counts[+(highest > 0)]++;
    }
  }
  assert.ok(counts[0] > 30 && counts[1] > 30, String(counts));
});

test('a swath reaches no further than its tolerance beyond the footprints', () => {
  const sensor = { shape: 'rectangle', crossTrackHalfAngle: 20, alongTrackHalfAngle: 5, roll: 15 };
  const swept = swath(low, sensor, { start: EPOCH, end: EPOCH + 5 * MINUTE });
  assert.deepEqual([swept.type, swept.coordinates.length], ['Polygon', 1]);
  for (const time of [0, 111_111, 300_000]) {
    const corners = trueVertices(footprint(low, sensor, EPOCH + time));
    assert.ok(Math.min(...corners.map((place) => distanceToEdge(swept, place))) < 100);
  }
  const still = swath(stationary, { halfAngle: 3 }, { start: EPOCH, end: EPOCH });
  for (const place of spread(trueVertices(footprint(stationary, { halfAngle: 3 }, EPOCH)), 50))
    assert.ok(distanceToEdge(still, place) < 100);
});

test('a quarter turn of yaw swaps the sides of a rectangle', () => {
  const turned = footprint(low, { crossTrackHalfAngle: 20, alongTrackHalfAngle: 5, yaw: 90 }, EPOCH);
  const swapped = footprint(low, { crossTrackHalfAngle: 5, alongTrackHalfAngle: 20 }, EPOCH);
  for (const place of trueVertices(turned)) assert.ok(distanceToEdge(swapped, place) < 3);
});

test('a sensor that misses gives null, and bad arguments name their fault', () => {
  const span = { start: EPOCH, end: EPOCH + MINUTE };
  assert.equal(swath(low, { halfAngle: 5, roll: 120 }, span), null);
  assert.equal(footprint(low, { crossTrackHalfAngle: 80, alongTrackHalfAngle: 80, pitch: 180 }, EPOCH), null);
  assert.throws(() => footprint(low, { shape: 'cone' }, EPOCH), /halfAngle/);
  assert.throws(() => footprint(low, { halfAngle: 95 }, EPOCH), /at most 90/);
  assert.throws(() => footprint('25544', { halfAngle: 5 }, EPOCH), /not a Satellite/);
  assert.throws(() => swath(low, { halfAngle: 5 }, { start: EPOCH, end: EPOCH - 1 }), /before the start/);
  assert.throws(() => swath(low, { halfAngle: 5 }, { start: EPOCH, end: EPOCH + 1e9 }), { code: 'limit-exceeded' });
});
