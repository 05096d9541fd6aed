import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readGraphics } from '../../../src/formats/index.js';
import { CSV, SHAPEFILE, shp, zip } from './samples.js';

test('a zipped shapefile gives its rings, heights and typed properties', async () => {
  const { graphics, warnings } = await readGraphics(zip(SHAPEFILE));
  assert.deepEqual(graphics[0].properties, { name: 'Мир', size: 1.5, built: '2024-01-31', open: true });
  assert.deepEqual(
    graphics[0].geometry.coordinates.map((rings) => rings.map((ring) => ring[0])),
    [
      [
        [0, 0, 1],
        [1, 1, 3],
      ],
      [[9, 9, 2]],
    ],
  );
  assert.deepEqual(warnings, ['feature 2 has no geometry']);
});

test('each shapefile in an archive has its own reference and layer', async () => {
  const { graphics, warnings } = await readGraphics(
    zip({
      'x/towns.shp': shp(1, [[[[10018754.171394622, 0]]]]),
      'x/towns.prj': 'EPSG:3857',
      'roads.shp': shp(3, [
        [
          [
            [1, 2],
            [3, 4],
          ],
        ],
      ]),
      'notes.csv': 'a,b\n1,2',
    }),
  );
  assert.deepEqual(
    graphics.map(({ properties, geometry }) => [properties.layer, geometry.coordinates.flat().map(Math.round)]),
    [
      ['towns', [90, 0]],
      ['roads', [1, 2, 3, 4]],
    ],
  );
  assert.match(warnings.join('\n'), /roads.shp: .*no .prj[^]*notes.csv is skipped: no columns/);
  await assert.rejects(
    readGraphics(zip({ 'a.shp': shp(1, [[[[500000, 4000000]]]]) })),
    /a.shp: .*set spatial-reference/,
  );
});

test('gzip and zip wrap any format', async () => {
  const wanted = await readGraphics(CSV);
  assert.equal(wanted.graphics.length, 2);
  for (const input of [gzipSync(CSV), zip({ 'data.txt': CSV }), gzipSync(zip({ 'a.csv.gz': gzipSync(CSV) }))])
    assert.deepEqual(await readGraphics(input), wanted);
  await assert.rejects(readGraphics(gzipSync(CSV).subarray(0, 40)), /gzip file is damaged or cut short/);
  await assert.rejects(readGraphics(zip({ 'a.csv': CSV }).subarray(0, 60)), /zip file is damaged or cut short/);
});

test('limits are refused by name', async () => {
  const refused = (input, message) => assert.rejects(readGraphics(input), { code: 'limit-exceeded', message });
  const megabyte = new Blob([new Uint8Array(2 ** 20)]);
  await refused(new Blob(Array(501).fill(megabyte)), /500 MiB/);
  const bomb = Buffer.from(zip({ 'a.csv': randomBytes(1e6) }));
  bomb.writeUInt32LE(9e8, bomb.lastIndexOf('PK\x01\x02') + 24);
  await refused(bomb, /unpacked archive .* 500 MiB/);
  const packed = Buffer.concat([gzipSync('a'), Buffer.alloc(1e6)]);
  packed.writeUInt32LE(9e8, packed.length - 4);
  await refused(packed, /unpacked file .* 500 MiB/);
  await refused(gzipSync(gzipSync(gzipSync(gzipSync(CSV)))), /3 levels/);
  await refused('['.repeat(1e6), /200 levels/);
  await refused(`<kml>${'<Folder>'.repeat(1e5)}`, /200 levels/);
  const arcs = [Array(10_000).fill([0, 0])];
  await refused(
    { type: 'Topology', arcs, objects: { a: { type: 'LineString', arcs: Array(10_000).fill(0) } } },
    /vertices/,
  );
});

test('files of other kinds are named, with what to do', async () => {
  for (const [input, message] of [
    ['  \n', /empty/],
    ['<!DOCTYPE html><title>Sign in</title>', /web page/],
    [Buffer.from('\x89PNG\r\n', 'latin1'), /<image-overlay>/],
    [zip({ 'xl/workbook.xml': '' }), /save it as CSV/],
    [zip({ 'a.pdf': '', 'b.pdf': '' }), /it holds "a.pdf, b.pdf"/],
    [Buffer.of(1, 2, 3, 4, 5, 6, 7, 8), /binary/],
    [`X\n1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753\n2 00005`, /<satellite-layer>/],
    [42, /not bytes, text/],
  ]) {
    await assert.rejects(readGraphics(input), { name: 'SceneError', message });
  }
});

test('progress rises to 1, and a signal stops the read', async () => {
  const text = `lon,lat\n${'1,2\n'.repeat(10_000)}`;
  const fractions = [];
  await readGraphics(text, { onProgress: (fraction) => fractions.push(fraction) });
  assert.ok(fractions.length > 3);
  assert.deepEqual(fractions, [...fractions.slice(0, -1).sort((a, b) => a - b), 1]);
  const controller = new AbortController();
  let calls = 0;
  await assert.rejects(
    readGraphics(text, { signal: controller.signal, onProgress: () => controller.abort(void calls++) }),
    { name: 'AbortError' },
  );
  assert.equal(calls, 1);
});
