import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { georeference } from '../../../src/formats/raster/georeference/georeference.js';
import { georeferencedExtent } from '../../../src/formats/raster/georeference/georeferenced-extent.js';
import { loadWorldFile, parseWorldFile, worldFileUrls } from '../../../src/formats/raster/georeference/world-file.js';
import { HttpClient } from '../../../src/io/http-client.js';

const round = (values) => [...values].map((value) => +value.toFixed(6) + 0);
const at = async (placement, column, row) =>
  round((await georeference(placement, 100, 50)).toLonLat(Float64Array.of(column, row, 0)).subarray(0, 2));
const extentOf = async (placement) => round(georeferencedExtent(await georeference(placement, 100, 50)));
const corners = (text) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));

describe('georeference', () => {
  it('runs an extent eastward across 180°', async () => {
    assert.deepEqual(await at({ extent: [170, -10, -170, 10] }, 75, 0), [185, 10]);
    assert.deepEqual(await extentOf({ extent: [170, -10, -170, 10] }), [170, -10, -170, 10]);
  });

  it('joins corners the short way, unless they span the world or are written past 180°', async () => {
    assert.deepEqual(await at({ corners: corners('170 0, 170 10, -170 10, -170 0') }, 50, 25), [180, 5]);
    assert.deepEqual(await at({ corners: corners('-180 -90, -180 90, 180 90, 180 -90') }, 25, 25), [-90, 0]);
    assert.deepEqual(await at({ corners: corners('0 0, 0 10, 240 10, 240 0') }, 50, 25), [120, 5]);
  });

  it('puts the pole in the middle of corners that go round it', async () => {
    const placement = { corners: corners('-90 -60, 0 -60, 90 -60, 180 -60') };
    assert.equal((await at(placement, 50, 25))[1], -90);
    assert.deepEqual(await extentOf(placement), [-180, -90, 180, -60]);
  });

  it('stretches evenly in the stated projection', async () => {
    // Half of 60° N in Mercator's y is 35.264390° N.
    const placement = { extent: [0, 0, 1_113_194.907933, 8_399_737.889818], spatialReference: 3857 };
    assert.deepEqual(await at(placement, 50, 25), [5, 35.26439]);
  });

  it('draws a global grid of points once, from pole to pole', async () => {
    const { bounds } = await georeference(
      { file: { transform: [-180.5, 1, 0, 90.5, 0, -1], reference: null } },
      361,
      181,
    );
    assert.deepEqual(bounds, [0.5, 0.5, 360.5, 180.5]);
  });

  it('leaves out what lies beyond the outline of a world map', async () => {
    const placement = { extent: [-17e6, -8.6e6, 17e6, 8.6e6], spatialReference: '+proj=robin +datum=WGS84' };
    assert.deepEqual(await at(placement, 2, 2), [NaN, NaN]);
    assert.deepEqual(await at(placement, 50, 25), [0, 0]);
  });

  it('says what is wrong', async () => {
    await assert.rejects(at({}), /set extent, corners or world-file/);
    await assert.rejects(at({ extent: [1, 1, 1, 2] }), /no area/);
    await assert.rejects(at({ extent: [3e5, 4e6, 4e5, 5e6] }), /not a longitude and latitude: set spatial-reference/);
    await assert.rejects(at({ corners: corners('0 0, 0 10, 10 0, 10 10') }), /corners cross/);
  });
});

describe('world files', () => {
  const lines = ['2', '0.5', '0.25', '-2', '101.125', '49.25'];
  const transform = [100, 2, 0.25, 50, 0.5, -2];
  const baseUrl = 'http://127.0.0.1/';
  const load = (files, url = '') =>
    loadWorldFile(
      { url, imageUrl: 'a/b.png?key=1', withPrj: true },
      new HttpClient(() => ({
        baseUrl,
        fetch: async (address) => {
          const file = files[address.slice(baseUrl.length)];
          return new Response(file ?? null, { status: file ? 200 : 404 });
        },
      })),
      new AbortController().signal,
    );

  it('moves from the centre of the first pixel to its corner, in any spelling', () => {
    const text = lines.join('\n');
    for (const variant of [
      text,
      ` ${lines.join(' \r\n')}\r\n\r\n\x1a`,
      text.replaceAll('.', ','),
      text.replace('0.5', '5D-1'),
    ]) {
      assert.deepEqual(parseWorldFile(variant), transform);
    }
  });

  it('refuses other things', () => {
    assert.throws(() => parseWorldFile('1 2 3'), /six numbers.*not 3/);
    assert.throws(() => parseWorldFile('1 0 0 x 5 6'), /"x" is not a number/);
    assert.throws(() => parseWorldFile('0 0 0 0 5 6'), /no area/);
  });

  it('tries the usual names, keeping the query and the case', () => {
    assert.deepEqual(worldFileUrls('x.y/a.jpeg?k=a.b#c'), ['x.y/a.jgw?k=a.b', 'x.y/a.jpegw?k=a.b', 'x.y/a.wld?k=a.b']);
    assert.equal(worldFileUrls('A.TIF')[0], 'A.TFW');
  });

  it('passes over a page served in place of a missing file, and reads UTF-16', async () => {
    const files = {
      'a/b.pgw?key=1': '<!doctype html>',
      'a/b.wld?key=1': Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le'),
      'a/b.prj?key=1': 'GEOGCS["x"]\n',
    };
    assert.deepEqual(await load(files), { transform, reference: { definition: 'GEOGCS["x"]' } });
  });

  it('names the files that it looked for, without their keys', () =>
    assert.rejects(load({}), { message: 'there is no world file at a/b.pgw?… or a/b.pngw?… or a/b.wld?…' }));
});
