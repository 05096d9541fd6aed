import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { propagate, twoline2satrec } from 'satellite.js';
import { readElements } from '../../../src/orbits/index.js';
import { EPOCH, FALLING, FLEET, LOW, MOLNIYA, POLAR, tle } from '../element-sets.js';

const only = async (source) => {
  const { satellites, warnings } = await readElements(source);
  assert.deepEqual([satellites.length, warnings], [1, []]);
  return satellites[0];
};
const omm = {
  OBJECT_NAME: 'A & B, "É" [+]',
  NORAD_CAT_ID: 123456789,
  EPOCH: '2026-01-15T00:00:00.000000',
  MEAN_MOTION: 15.5,
  ECCENTRICITY: 0.0007,
  INCLINATION: 51.6,
  RA_OF_ASC_NODE: 120,
  ARG_OF_PERICENTER: 0,
  MEAN_ANOMALY: 10,
  BSTAR: 0.0001,
};
const pairs = Object.entries(omm);
const csv = (join, number = String) =>
  [
    Object.keys(omm),
    Object.values(omm).map((v) => (typeof v === 'string' ? `"${v.replaceAll('"', '""')}"` : number(v))),
  ]
    .map((row) => row.join(join))
    .join('\r\n');
const xml = (gap) =>
  `<?xml version="1.0"?><n:omm><!-- <segment> --><n:segment>${pairs.map(([k, v]) => `<${k} units="x">${gap}${String(v).replace('&', '&amp;').replace('É', '&#xC9;')}${gap}</${k}>`).join(gap)}</n:segment></n:omm>`;

test('random elements propagate as satellite.js has them, though they share one record', async () => {
  const range = (min, max) => fc.double({ min, max, noNaN: true });
  const elements = fc.record({
    motion: range(1, 14),
    eccentricity: range(0, 0.05),
    inclination: range(0, 179),
    node: range(0, 359),
    perigee: range(0, 359),
    anomaly: range(0, 359),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(elements, { minLength: 20, maxLength: 40 }),
      fc.integer({ min: -3e8, max: 3e8 }),
      async (list, offset) => {
        const sets = list.map((fields, i) => tle({ id: i + 1, ...fields }));
        const { satellites } = await readElements(sets.join('\n'));
        for (const time of [EPOCH, EPOCH + offset]) {
          satellites.forEach((satellite, i) => {
            const { x, y, z } = propagate(twoline2satrec(...sets[i].split('\n')), new Date(time)).position;
            const [a, b, c] = satellite.stateAt(time, 'inertial').position;
            assert.ok(Math.hypot(a - x * 1000, b - y * 1000, c - z * 1000) < 1);
          });
        }
      },
    ),
    { seed: 5, numRuns: 20 },
  );
});

test('every spelling of one orbit gives one position', async () => {
  const expected = (await only(LOW)).positionAt(EPOCH + 3e6);
  const [name, line1, line2] = LOW.split('\n');
  const asTle = [
    `\uFEFF0 ${name}  \r\n${line1}\r\n${line2}`,
    LOW.replace(/^/gm, '\t  '),
    LOW.replace(/ +/g, ' '),
    LOW.replaceAll(' ', '\u00a0'),
    LOW.replaceAll('\n', '\r'),
    Buffer.from(LOW, 'utf16le'),
    new Blob([gzipSync(LOW)]),
    [name, line1, line2],
    [[name, line1, line2]],
    [{ name, line1, line2 }],
  ];
  const asOmm = [
    omm,
    JSON.stringify({ data: [omm] }, null, 2),
    JSON.stringify([Object.fromEntries(pairs.map(([k, v]) => [k.toLowerCase(), String(v)]))]),
    `${JSON.stringify(omm)}\n${JSON.stringify(omm)}\n`,
    [{ ...omm, EPOCH: '2026-015T01:00:00+01:00' }],
    ...['15/01/2026', '1/15/2026', '15.1.2026', '15 Jan 2026'].map((date) => [{ ...omm, EPOCH: `${date} 00:00:00` }]),
    `// saved\n${JSON.stringify([omm])}`,
    csv(','),
    `My satellites\n\n${csv(';', (n) => String(n).replace('.', ','))}\n;;;\n`,
    csv('\t'),
    xml(''),
    xml('\n   '),
    `COMMENT x = 1\n${pairs.map(([k, v]) => `  ${k} = ${v}${k === 'INCLINATION' ? ' [deg]' : ''}`).join('\r\n')}`,
  ];
  for (const source of [...asTle, ...asOmm]) {
    const satellite = await only(source);
    assert.deepEqual(satellite.positionAt(EPOCH + 3e6), expected);
    assert.deepEqual(
      [satellite.id, satellite.name],
      asTle.includes(source) ? ['101', 'LOW'] : ['123456789', omm.OBJECT_NAME],
    );
  }
  assert.deepEqual((await only(JSON.stringify(await only(LOW)))).positionAt(EPOCH + 3e6), expected);
});

test('Alpha-5 numbers skip I and O', async () => {
  const { satellites } = await readElements(['A0000', 'J0001', 'P0002', 'Z9999'].map((id) => tle({ id })).join('\n'));
  assert.deepEqual(
    satellites.map(({ id, name }) => [id, name]),
    ['100000', '180001', '230002', '339999'].map((id) => [id, id]),
  );
});

test('properties use the OMM names, and the units of the rest of the library', async () => {
  const { properties } = await only(tle({ id: 7, motion: 2, eccentricity: 0.5, drag: '-34221+1', day: 15.5 }));
  assert.deepEqual(
    [
      properties.OBJECT_ID,
      properties.EPOCH,
      properties.BSTAR,
      properties.MEAN_MOTION_DOT,
      properties.REV_AT_EPOCH,
      properties.period,
    ],
    ['1998-067A', '2026-01-15T12:00:00.000000Z', -3.4221, 0.00009068, 123, 43_200_000],
  );
  assert.ok(Math.abs(properties.apogee - 33_537_200) < 1000 && Math.abs(properties.perigee - 6_926_980) < 1000);
});

test('a broken record is named by line, and its neighbours are kept', async () => {
  const [name, line1, line2] = POLAR.split('\n');
  for (const [broken, message] of [
    [[name, line1], /^line 5: .*no whole line 2/],
    [[name, line2], /^line 5: .*no line 1/],
    [[name, line1, line2.slice(0, 40)], /^line 5 and line 6: .*cut short/],
    [[name, line1, line2.replace('90.0', 'x0.0')], /INCLINATION/],
    [[name, line1, line2.replace('00102', '00103')], /different catalogue numbers/],
    [[name, line1, line2.replace('14.3', ' 0.0')], /MEAN_MOTION/],
    [[name], /^line 4: .*"POLAR"/],
  ]) {
    const { satellites, warnings } = await readElements([LOW, ...broken, MOLNIYA].join('\n'));
    assert.deepEqual(
      satellites.map((satellite) => satellite.name),
      ['LOW', 'MOLNIYA'],
    );
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], message);
  }
  for (const [source, message] of [
    [[omm, { ...omm, ECCENTRICITY: 'high' }], /^record 2 .*ECCENTRICITY "high"/],
    [[omm, { ...omm, EPOCH: '01/02/2026' }], /EPOCH "01\/02\/2026" is not an ISO 8601 time/],
    [[omm, { ...omm, REF_FRAME: 'GCRF' }], /REF_FRAME is "GCRF"/],
    [[omm, { ...omm, EPHEMERIS_TYPE: 4 }], /SGP4-XP/],
    [[omm, null], /^record 2/],
    [`${csv(',')}\nX,5,2026-01-15`, /^line 3: .*3 fields/],
    [`[${JSON.stringify(omm)},\n${JSON.stringify(omm).slice(0, 90)}`, /^line 2: .*not whole JSON/],
    [`${xml('')}\n${xml('').slice(0, 200)}`, /^line 2: .*ends inside/],
  ]) {
    const { satellites, warnings } = await readElements(source);
    assert.deepEqual([satellites.length, warnings.length], [1, 1]);
    assert.match(warnings[0], message);
  }
});

test('a wrong checksum is only a warning', async () => {
  const { satellites, warnings } = await readElements(LOW.replace(/\d$/, (digit) => (+digit + 1) % 10));
  assert.equal(satellites.length, 1);
  assert.match(warnings.join(), /^line 3: the checksum/);
});

test('nothing usable is an error that quotes the start', async () => {
  await assert.rejects(readElements('<html><h1>403 Forbidden'), { code: 'invalid-data', message: /403 Forbidden/ });
  await assert.rejects(readElements('{"error":"You must be logged in"}'), { message: /must be logged in/ });
  await assert.rejects(readElements(' \n'), { message: /empty/ });
  await assert.rejects(readElements(7), { code: 'invalid-value' });
  await assert.rejects(readElements(gzipSync(FLEET).subarray(0, 60)), { message: /gzip/ });
  assert.deepEqual((await readElements([])).satellites, []);
});

test('a decayed object has no position, however long after', async () => {
  const satellite = await only(FALLING);
  assert.ok(satellite.positionAt(EPOCH));
  for (const days of [30, 100, 365, 3650, 1e5, Infinity])
    assert.equal(satellite.positionAt(EPOCH + days * 864e5), null);
});

test('the Earth-fixed velocity is the slope of the Earth-fixed position', async () => {
  const satellite = await only(LOW);
  const [a, b] = [-500, 500].map((ms) => satellite.stateAt(EPOCH + ms).position);
  satellite.stateAt(EPOCH).velocity.forEach((speed, i) => assert.ok(Math.abs(speed - (b[i] - a[i])) < 0.05));
});
