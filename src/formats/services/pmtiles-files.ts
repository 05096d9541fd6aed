import { PMTiles, TileType } from 'pmtiles';
import { SceneError, blameFile } from '../../core/scene-error.js';
import type { ReadBytes } from '../../io/byte-source.js';
import { plainText } from '../../io/server-reason.js';
import type { TileFiles } from './tile-files.js';
import { extentToBounds } from './web-mercator-grid.js';

const explain = /* @__PURE__ */ blameFile('the PMTiles archive cannot be read');

/** The raster tiles of a PMTiles archive. */
export async function pmTilesFiles(read: ReadBytes): Promise<TileFiles> {
  const source = {
    getKey: () => 'archive',
    async getBytes(offset: number, length: number, signal?: AbortSignal) {
      const data = await read(offset, length, signal);
      // Only the first read, of the header, may rightly pass the end of a small archive.
      if (offset && data.byteLength < length) throw new SceneError('invalid-data', 'the PMTiles archive is cut short');
      return { data };
    },
  };
  let archive = new PMTiles(source);
  const header = await archive.getHeader().catch(explain);
  if (header.tileType === TileType.Mvt || header.tileType === TileType.Mlt) {
    throw new SceneError('unsupported', 'the PMTiles archive holds vector tiles; only pictures are supported');
  }
  const { minLon, minLat, maxLon, maxLat, minZoom, maxZoom } = header;
  return {
    tileSize: 256,
    minZoom,
    maxZoom,
    bounds: minLat < maxLat ? extentToBounds([minLon, minLat, maxLon, maxLat]) : [0, 0, 1, 1],
    async tile(z, x, y, signal) {
      const found = await archive.getZxy(z, x, y, signal).catch((cause: unknown) => {
        // The library would remember a directory that failed to come.
        if (!signal.aborted) archive = new PMTiles(source);
        return explain(cause);
      });
      return found ? new Blob([found.data]) : null;
    },
    async attribution() {
      const metadata = (await archive.getMetadata().catch(() => null)) as { attribution?: unknown } | null;
      return typeof metadata?.attribution === 'string' ? plainText(metadata.attribution.slice(0, 2000)) : null;
    },
    close() {},
  };
}
