import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { decodeHeights, sampleGrid } from '../../../src/formats/raster/height-tile.js';
import { openHeights } from '../../../src/formats/services/open-heights.js';
import { parseTileTemplate } from '../../../src/formats/services/tile-template.js';
import { fixture } from '../raster/fixtures.js';

const sampleHeight = ({ heights, size }, u, v) => sampleGrid(heights, size, size, u * size, v * size);

const url = (template, ...tile) => parseTileTemplate(template).url(...tile);

describe('tile templates', () => {
  it('fills each placeholder', () => {
    assert.equal(url('//{s}.x/{z}/{x}/{y}{r}.png', 3, 3, 5), '//c.x/3/3/5.png');
    assert.equal(url('//t{1-4}.x/%7Bz%7D/{X}/{-y}', 3, 3, 5), '//t1.x/3/3/2');
    assert.equal(url('/{quadkey}', 3, 3, 5), '/213');
    assert.equal(url('?bbox={bbox}', 1, 0, 0), '?bbox=-20037508.342789,0,0,20037508.342789');
  });

  it('takes the size that a service is asked for', () => {
    assert.equal(parseTileTemplate('?BBOX={bbox}&WIDTH=512&HEIGHT=512').tileSize, 512);
    assert.equal(
      url('?size={width},{height}&bbox={bbox-epsg-3857}', 1, 1, 1),
      '?size=256,256&bbox=0,-20037508.342789,20037508.342789,0',
    );
  });

  it('says what is wrong', () => {
    assert.throws(() => parseTileTemplate('/{z}/{x}'), /needs all of/);
    assert.throws(() => parseTileTemplate('/{z}/{x}/{y}?k={apikey}'), /unknown placeholder \{apikey\}/);
    assert.throws(() => parseTileTemplate('?SRS=EPSG:4326&BBOX={bbox}'), /ask for EPSG:3857/);
  });
});

describe('height tiles', () => {
  const terrarium = [134, 69, 128, 255, 127, 255, 0, 255, 128, 0, 0, 255, 9, 9, 9, 0];
  const terrainRgb = [1, 197, 87, 255, 1, 134, 150, 255, 1, 134, 160, 255, 0, 0, 0, 0];

  it('decodes either encoding, stated or not', () => {
    for (const [bytes, encoding] of [
      [terrarium, 'terrarium'],
      [terrainRgb, 'terrain-rgb'],
      [terrarium],
      [terrainRgb],
    ]) {
      const { heights, min, max, size } = decodeHeights(bytes, encoding);
      assert.deepEqual([[...heights], min, max, size], [[1605.5, -1, 0, NaN], -1, 1605.5, 2]);
    }
  });

  it('names the other encoding when the stated one gives nonsense', () => {
    assert.throws(() => decodeHeights(terrarium, 'terrain-rgb'), /try encoding="terrarium"/);
    assert.throws(() => decodeHeights(terrainRgb, 'terrarium'), /try encoding="terrain-rgb"/);
  });

  it('interpolates between pixel centres, and not from a gap', () => {
    const tile = { size: 2, heights: Float32Array.of(0, 100, 40, NaN) };
    const samples = [
      [0.25, 0.25],
      [0.5, 0],
      [0.25, 0.375],
      [0.75, 0.49],
      [0.9, 0.9],
    ].map(([u, v]) => sampleHeight(tile, u, v));
    assert.deepEqual(samples, [0, 50, 10, 100, NaN]);
  });

  it('resamples a GeoTIFF to Web Mercator', async () => {
    const source = await openHeights(new Blob([fixture('heights-int32.tif')]), {});
    // The file starts at 10° E, 50° N with half-degree pixels, and rises 30 m a column and 50 m a row.
    const expected = (lon, lat) => ((lon - 10) * 2 - 0.5) * 30 + ((50 - lat) * 2 - 0.5) * 50 - 500;
    assert.ok(Math.abs((await source.exactHeight(17.3, 44.1)) - expected(17.3, 44.1)) < 1e-3);
    assert.ok(Number.isNaN(await source.exactHeight(0, 0)));
    // The middle of tile 5/17/11.
    assert.ok(Math.abs(sampleHeight(await source.tile(5, 17, 11), 0.5, 0.5) - expected(16.875, 45.089036)) < 0.01);
    assert.equal(await source.tile(5, 3, 3), null);
    await assert.rejects(openHeights(new Blob([fixture('rgb-plain.tif')]), {}), /colours, not heights/);
  });
});
