import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { SceneError } from '../../../src/core/scene-error.js';
import { openBytes } from '../../../src/io/byte-source.js';
import { HttpClient } from '../../../src/io/http-client.js';
import { parseColors, parseRange } from '../../../src/formats/raster/color-stops.js';
import { georeference } from '../../../src/formats/raster/georeference/georeference.js';
import { openTiff } from '../../../src/formats/raster/tiff/open-tiff.js';
import { tiffGeoreference, tiffRaster } from '../../../src/formats/raster/tiff/tiff-raster.js';
import { fixture, openBytesAsTiff, wholeOf } from './fixtures.js';

const pattern = (column, row, band = 0) => (3 * column + 5 * row + 70 * band) % 256;
const open = (name) => openBytesAsTiff(fixture(`${name}.tif`));
const NAMED = { red: [1, 0, 0, 1], blue: [0, 0, 1, 1], transparent: [0, 0, 0, 0], 'rgb(0, 255, 0)': [0, 1, 0, 1] };
const colors = (text) => parseColors(text, (name) => NAMED[name]);

async function assertColors(name, expected, style = {}) {
  const tiff = await open(name);
  const pixels = await tiff.colors(wholeOf(tiff), style);
  for (let i = 0; i < 40 * 24; i++) {
    const wanted = expected(i % 40, Math.floor(i / 40));
    const got = [...pixels.subarray(i * 4, i * 4 + 4)];
    assert.ok(
      got.every((value, band) => Math.abs(value - wanted[band]) <= 0.501),
      `pixel ${i}: ${got}, not ${wanted}`,
    );
  }
}
const rgb = (x, y) => [0, 1, 2].map((band) => pattern(x, y, band));

describe('TIFF colours', () => {
  for (const name of ['plain', 'lzw-planes', 'deflate-tiles', 'packbits-big', 'zstd', 'lerc']) {
    it(`reads ${name}`, () => assertColors(`rgb-${name}`, (x, y) => [...rgb(x, y), 255]));
  }
  it('premultiplies alpha', () =>
    assertColors('rgba', (x, y) => [...rgb(x, y), 255].map((value) => (value * pattern(x, y, 3)) / 255)));
  it('reads CMYK', () =>
    assertColors('cmyk', (x, y) => [...rgb(x, y).map((ink) => (255 - ink) * (1 - pattern(x, y, 3) / 255)), 255]));
  it('reads white as zero', () =>
    assertColors('white-is-zero', (x, y) => [...Array(3).fill(255 - pattern(x, y)), 255]));
  it('stretches 16-bit bands over their own range', () =>
    assertColors('sixteen-bit-rgb', (x, y) => [...rgb(x, y), 255]));
  it('hides what a mask hides', () => assertColors('masked', (x, y) => (x < 13 ? [0, 0, 0, 0] : [...rgb(x, y), 255])));
  it('reads a four-bit palette with no-data', () =>
    assertColors('palette-four-bit', (x, y) => {
      const index = pattern(x, y) % 16;
      return index === 3 ? [0, 0, 0, 0] : [index * 17, 255 - index * 17, 40, 255];
    }));
  it('spreads colours over a range, and holds the end colours beyond it', () =>
    assertColors(
      'heights-int32',
      (x, y) => {
        const part = Math.min(1, Math.max(0, (pattern(x, y) * 10 - 500) / 1000));
        return x + y ? [255 * part, 0, 255 * (1 - part), 255] : [0, 0, 0, 0];
      },
      { colors: colors('blue red'), range: [0, 1000] },
    ));
  it('puts colours at stated values, and fades to transparent with no dark fringe', () =>
    assertColors(
      'heights-scaled',
      (x, y) => {
        const value = pattern(x, y) * 10 - 500;
        const part = Math.max(0, value / 100);
        return value >= 100 ? [0, 255, 0, 255] : [255 * part, 0, 0, 255 * part];
      },
      { colors: colors('transparent 0, red 100, rgb(0, 255, 0) 100') },
    ));
  it('refuses bad ramps', () => {
    for (const text of ['red', 'red 1, blue', '1 red 2 blue', 'red 2, blue 1', '[red'])
      assert.throws(() => colors(text), SceneError);
    for (const text of ['1', '1 1', '1 2 3', 'a b']) assert.throws(() => parseRange(text), SceneError);
    assert.deepEqual(parseRange('[-1, 2.5]'), [-1, 2.5]);
  });
  it('averages when it reads at a coarser step', async () => {
    const pixels = await (await open('rgb-deflate-tiles')).colors({ level: 0, window: [12, 12, 22, 20], step: 4 }, {});
    // The pattern is linear here, so a mean is its value at the middle. The last column is two pixels wide.
    const expected = [13.5, 17.5].flatMap((y) => [13.5, 17.5, 20.5].map((x) => pattern(x, y)));
    assert.deepEqual([...pixels.filter((_, at) => at % 4 === 0)], expected);
  });
});

describe('TIFF heights', () => {
  for (const name of ['int16-big-endian', 'int32', 'half', 'float32-big-endian', 'float64', 'lerc', 'scaled']) {
    it(`reads ${name}`, async () => {
      const tiff = await open(`heights-${name}`);
      const expected = Array.from({ length: 960 }, (_, i) =>
        i ? pattern(i % 40, Math.floor(i / 40)) * 10 - 500 : NaN,
      );
      assert.deepEqual([...(await tiff.heights(wholeOf(tiff)))], expected);
    });
  }
});

describe('GeoTIFF placement agrees with GDAL to 10 cm', () => {
  for (const [name, corners] of Object.entries(JSON.parse(new TextDecoder().decode(fixture('places.json'))))) {
    it(name, async () => {
      const { toLonLat } = await georeference({ file: tiffGeoreference((await open(`place-${name}`)).info) }, 4, 2);
      const [lon0, lat0, , lon1, lat1] = toLonLat(Float64Array.of(0, 0, 0, 4, 2, 0));
      const misses = [lon0, lat0, lon1, lat1].map((value, i) => Math.abs(value - corners.flat()[i]));
      assert.ok(Math.max(...misses) < 1e-6, `${misses}`);
    });
  }
});

describe('a cloud-optimised GeoTIFF', () => {
  const file = fixture('overviews.tif');
  const serve =
    (log, honoursRanges) =>
    async (_url, { headers }) => {
      const [, from, to] = /(\d+)-(\d+)/.exec(headers.Range).map(Number);
      const body = honoursRanges ? file.slice(from, to + 1) : file;
      log.push(body.length);
      return new Response(body, { status: honoursRanges ? 206 : 200 });
    };
  async function raster(log, honoursRanges) {
    const client = new HttpClient(() => ({ fetch: serve(log, honoursRanges) }));
    return tiffRaster(await openTiff((await openBytes('http://localhost/a.tif', client)).read), {}, 4096, false);
  }

  it('shows from afar with only its first range', async () => {
    const log = [];
    const root = await (await raster(log, true)).tile(0, 0, 0);
    assert.deepEqual([root.width, root.height, log], [250, 150, [16_384]]);
    assert.ok(file.length > 16_384 * 1.5);
    assert.deepEqual([...root.source.subarray((70 * 250 + 30) * 4).subarray(0, 4)], [30, 70, 200, 255]);
  });

  for (const honoursRanges of [true, false]) {
    it(`gives a full-size tile with a margin, from a server that ${honoursRanges ? 'takes' : 'ignores'} ranges`, async () => {
      const log = [];
      const tile = await (await raster(log, honoursRanges)).tile(2, 3, 1);
      assert.deepEqual(
        tile.rectangle.map((edge) => edge * 1024),
        [767, 255, 1000, 513],
      );
      assert.deepEqual([...tile.source.subarray(0, 8)], [191, 63, 200, 255, 192, 63, 200, 255]);
      assert.ok(log.length <= (honoursRanges ? 6 : 1), `${log}`);
    });
  }
});

describe('bad TIFFs', () => {
  const read = async (bytes) => {
    const tiff = await openBytesAsTiff(bytes);
    const { width, height } = tiff.info.levels[0];
    return tiff.colors({ level: 0, window: [0, 0, Math.min(40, width), Math.min(24, height)], step: 1 }, {});
  };
  it('names a compression that it lacks', () => assert.rejects(read(fixture('lzma.tif')), /compression LZMA/));
  it('says that a file is cut short', () => assert.rejects(read(fixture('rgb-plain.tif').slice(0, 2000)), /cut short/));
  it('gives pixels or a SceneError for any damage to the directory', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(400), fc.nat(255), async (at, value) => {
        const bytes = fixture('rgb-deflate-tiles.tif');
        bytes[at] = value;
        await read(bytes).catch((error) => assert.ok(error instanceof SceneError, String(error)));
      }),
      { seed: 7, numRuns: 300 },
    ));
});
