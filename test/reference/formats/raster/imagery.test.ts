import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { wrap180 } from '../../../../src/core/angles.js';
import { blobSource } from '../../../../src/io/byte-source.js';
import { HttpClient } from '../../../../src/io/http-client.js';
import { georeference } from '../../../../src/formats/raster/georeference/georeference.js';
import { openHeights } from '../../../../src/formats/services/open-heights.js';
import { tiffGeoreference } from '../../../../src/formats/raster/tiff/tiff-raster.js';
import { archiveFiles } from '../../../../src/formats/services/tile-files.js';
import { loadWorldFile } from '../../../../src/formats/raster/georeference/world-file.js';
import { openBytesAsTiff, wholeOf } from '../../../formats/raster/fixtures.js';
import { referenceBytes, referenceJson } from '../../../support/reference.js';

async function fetchFile(url) {
  try {
    return new Response(referenceBytes(new URL(url).pathname.slice(1)));
  } catch {
    return new Response(null, { status: 404 });
  }
}

const client = new HttpClient(() => ({ fetch: fetchFile, baseUrl: 'http://127.0.0.1/' }));

describe('real imagery, against GDAL', () => {
  for (const [name, expected] of Object.entries(referenceJson('imagery/expected.json'))) {
    if (!expected.geoTransform) continue;
    const path = `imagery/${name}`;

    it(`places ${name} to 3 m`, async () => {
      const file = name.endsWith('.tif')
        ? tiffGeoreference((await openBytesAsTiff(referenceBytes(path))).info)
        : await loadWorldFile({ url: '', imageUrl: path, withPrj: true }, client);
      const { toLonLat } = await georeference({ file }, ...expected.size);
      for (const { pixel, lon, lat } of expected.probes) {
        const [x, y] = toLonLat(Float64Array.of(pixel[0] + 0.5, pixel[1] + 0.5, 0));
        const metres = Math.hypot(wrap180(x - lon) * Math.cos((lat * Math.PI) / 180), y - lat) * 111_000;
        assert.ok(lon === null ? Number.isNaN(x) : metres < 3, `${pixel}: ${metres} m`);
      }
    });

    if (!name.endsWith('.tif')) continue;
    it(`decodes ${name}`, async () => {
      const tiff = await openBytesAsTiff(referenceBytes(path));
      const colors = await tiff.colors(wholeOf(tiff), {});
      const values = expected.bands === 1 && (await tiff.heights(wholeOf(tiff)));
      for (const probe of expected.probes) {
        const at = probe.pixel[1] * expected.size[0] + probe.pixel[0];
        const got = [...colors.subarray(at * 4, at * 4 + 4)];
        const isGap = probe.rgba?.[3] === 0 || Math.fround(probe.value) === Math.fround(expected.nodata ?? NaN);
        const tolerance = /JPEG/.test(expected.compression) ? 3 : 0;
        if (isGap) assert.equal(got[3], 0);
        else if (probe.rgba)
          assert.ok(
            got.every((value, i) => Math.abs(value - probe.rgba[i]) <= tolerance),
            `${got}, not ${probe.rgba}`,
          );
        else assert.equal(values[at], Math.fround(probe.value));
      }
    });
  }
});

describe('real heights and archives', () => {
  const terrain = referenceJson('terrain/expected.json');
  for (const [name, probes] of [
    ['zion-srtm.tif', terrain.zion.probes],
    ['etopo1-1deg.tif', terrain['etopo1-1deg.tif'].probes],
  ]) {
    it(`reads ${name} to 1 m`, async () => {
      const source = await openHeights(new Blob([referenceBytes(`terrain/${name}`)]), {});
      for (const { lon, lat, height, demHeight } of probes) {
        const got = await source.exactHeight(lon, lat);
        assert.ok(Math.abs(got - (height ?? demHeight)) < 1, `${lon} ${lat}: ${got}`);
      }
    });
  }

  it('finds every tile of a PMTiles archive', async () => {
    const files = await archiveFiles(
      await blobSource(new Blob([referenceBytes('tiles/usgs-mt-whitney-8-15-webp-512.pmtiles')])),
    );
    let count = 0;
    for (let z = files.minZoom; z <= files.maxZoom; z++) {
      const [left, top, right, bottom] = files.bounds.map((edge) => Math.floor(edge * 2 ** z));
      for (let y = top - 1; y <= bottom + 1; y++)
        for (let x = left - 1; x <= right + 1; x++) if (await files.tile(z, x, y)) count++;
    }
    assert.deepEqual([files.minZoom, files.maxZoom, count], [8, 15, 50]);
  });
});
