import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readElements } from '../../../src/orbits/index.js';
import { referenceBytes, referenceJson, referenceText } from '../../support/reference.js';

const read = (name) => readElements(referenceBytes(`orbits/${name}`));
const apart = (a, b, time) =>
  Math.hypot(...a.stateAt(time).position.map((value, i) => value - b.stateAt(time).position[i]));

for (const [name, count] of Object.entries({
  'catalog.tle': 18_718,
  'spacetrack-full-2022.3le': 23_939,
  'two-line-no-names.tle': 270,
  'alpha5.3le': 21,
  'iss-history.tle': 1,
  'celestrak-stations.json': 28,
  'celestrak-stations.tle': 28,
  'celestrak-analyst.json': 589,
  'celestrak-decaying.tle': 67,
  'celestrak-stations.csv': 18,
  'celestrak-stations-2024.csv': 27,
  'celestrak-iss.kvn': 1,
  'celestrak-vanguard.xml': 1,
  'spacetrack-gp.json': 8,
  'spacetrack-omm.xml': 1,
  'spacetrack-omm-multi.xml': 3,
  'derived-stations.kvn': 18,
  'derived-long-ids.json': 6,
})) {
  test(`${name} gives ${count} satellites, each with a position at its epoch`, async () => {
    const { satellites, warnings } = await read(name);
    assert.deepEqual(warnings, []);
    assert.equal(satellites.length, count);
    const lost = satellites.filter((satellite) => !satellite.positionAt(satellite.epochs[0]));
    // SGP4 itself fails on the James Webb telescope, which has left Earth orbit.
    assert.deepEqual(
      lost.map(({ id }) => id),
      name === 'spacetrack-full-2022.3le' ? ['50463'] : [],
    );
  });
}

test('an error body is quoted', async () => {
  await assert.rejects(read('celestrak-error-body.txt'), {
    code: 'invalid-data',
    message: /Invalid query: "GROUP=noaa/,
  });
});

test('names, numbers and designators come through every oddity', async () => {
  const { satellites } = await read('catalog.tle');
  assert.equal(satellites.filter(({ name }) => name === 'FENGYUN 1C DEB').length, 1943);
  assert.ok(satellites.some(({ name }) => name === '2021-050D'));
  const full = (await read('spacetrack-full-2022.3le')).satellites;
  assert.equal(full.filter(({ id }) => +id > 99_999).length, 278);
  assert.equal(full.find(({ id }) => id === '5').name, 'VANGUARD 1');
  assert.equal((await read('alpha5.3le')).satellites[0].id, '100080');
  assert.deepEqual(
    (await read('derived-long-ids.json')).satellites.map(({ id }) => id),
    referenceJson('orbits/derived-long-ids.json').map((record) => String(record.NORAD_CAT_ID)),
  );
  const [amazonia] = (await read('spacetrack-omm.xml')).satellites;
  assert.equal(amazonia.properties.COUNTRY_CODE, 'BRAZ');
  assert.equal(amazonia.properties.EPOCH, '2025-12-30T18:12:04.533984Z');
  assert.ok(Math.abs(amazonia.properties.apogee - 756_751) < 5 && Math.abs(amazonia.properties.perigee - 755_147) < 5);
  assert.ok(Math.abs(amazonia.properties.period / 60_000 - 99.946) < 0.001);
});

test('the same elements in two formats give the same satellites', async () => {
  const gp = referenceJson('orbits/spacetrack-gp.json');
  const lines = gp.map((record) => [record.TLE_LINE0, record.TLE_LINE1, record.TLE_LINE2].join('\n')).join('\n');
  // OMM holds digits of the eccentricity and of B* that a TLE drops.
  for (const [a, b, metres] of [
    [await read('celestrak-stations.json'), await read('celestrak-stations.tle'), 2],
    [await read('celestrak-stations.csv'), await read('derived-stations.kvn'), 0],
    [await read('spacetrack-gp.json'), await readElements(lines), 2],
  ]) {
    a.satellites.forEach((one, i) => {
      const other = b.satellites[i];
      assert.deepEqual(
        [one.id, one.name, one.properties.OBJECT_ID],
        [other.id, other.name, other.properties.OBJECT_ID],
      );
      assert.ok(apart(one, other, one.epochs[0] + 600_000) <= metres, one.name);
    });
  }
});

test('a history uses the set of the nearest epoch, in whatever order it is read', async () => {
  const sets = referenceText('orbits/iss-history.tle').match(/^1 .*\r?\n2 .*/gm);
  const [iss] = (await readElements(sets.toReversed().join('\n'))).satellites;
  assert.equal(iss.epochs.length, 190);
  for (let i = 1; i < sets.length; i++) {
    const [[older], [newer]] = await Promise.all(
      [sets[i - 1], sets[i]].map(async (set) => (await readElements(set)).satellites),
    );
    const halfway = (older.epochs[0] + newer.epochs[0]) / 2;
    assert.equal(apart(iss, older, halfway - 1), 0);
    assert.equal(apart(iss, newer, halfway + 1), 0);
  }
});
