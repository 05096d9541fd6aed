import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Camera } from '../../../../../src/camera/camera.js';
import { geodeticToEcef } from '../../../../../src/core/ellipsoid.js';
import { georeference } from '../../../../../src/formats/raster/georeference/georeference.js';
import { Frustum } from '../../../../../src/render/frame/frustum.js';
import { globeWorld } from '../../../../../src/render/worlds/globe/globe-world.js';
import { PatchTree } from '../../../../../src/render/layers/imagery/patches/patch-tree.js';
import { imageWarp, webMercatorWarp } from '../../../../../src/render/layers/imagery/patches/warp.js';

const ONE_TILE = { tileSize: 512, minZoom: 0, maxZoom: 0, standsInFiner: () => false };
const MAP_TILES = { ...ONE_TILE, tileSize: 256, maxZoom: 22 };
const frustumAt = (position, view) =>
  new Frustum({ matrix: Camera.lookAt(position, view).matrix, width: 1200, height: 800, pixelRatio: 1 });

function* triangles(leaves) {
  for (const { patch, joins } of leaves) {
    const { attributes, index } = patch.mesh(joins);
    const [high, low, uv] = ['aHigh', 'aLow', 'aUv'].map((name) => attributes[name].array);
    const indices = index.array;
    const vertex = (i) => ({
      point: [0, 1, 2].map((axis) => high[i * 3 + axis] + low[i * 3 + axis]),
      uv: [(patch.x + uv[i * 2]) / 2 ** patch.z, (patch.y + uv[i * 2 + 1]) / 2 ** patch.z],
    });
    for (let i = 0; i < indices.length; i += 3) yield [...indices.subarray(i, i + 3)].map(vertex);
  }
}

const middle = (corners, field) =>
  corners[0][field].map((_, i) => corners.reduce((sum, corner) => sum + corner[field][i] / 3, 0));
const views = fc.record({
  distance: fc.integer({ min: 10, max: 72 }).map((power) => 10 ** (power / 10)),
  heading: fc.integer({ min: 0, max: 359 }),
  pitch: fc.integer({ min: 0, max: 85 }),
});

describe('PatchTree', () => {
  for (const [name, placement] of Object.entries({
    'the whole Earth': { extent: [-180, -90, 180, 90] },
    'a polar projection': { extent: [-4e6, -4e6, 4e6, 4e6], spatialReference: 3413 },
    'four corners across 180°': {
      corners: [
        [150, -30],
        [160, 40],
        [-140, 20],
        [-170, -10],
      ],
    },
  })) {
    it(`lays ${name} within a pixel of its place, from 10 m to 16,000 km`, async () => {
      const warp = imageWarp(await georeference(placement, 512, 512), 512);
      const tree = new PatchTree(warp, globeWorld);
      const place = ([u, v]) => [...warp.toLonLat(Float64Array.of(u, v, 0))];
      const spot = fc.integer({ min: 5, max: 95 }).map((part) => part / 100);
      const property = fc.property(spot, spot, views, (u, v, view) => {
        const frustum = frustumAt(place([u, v]), view);
        const leaves = tree.select(frustum, ONE_TILE, 1);
        assert.ok(leaves.length > 0 && leaves.length < 250, `${leaves.length} patches`);
        for (const corners of triangles(leaves)) {
          const [x, y, depth] = frustum.project(...middle(corners, 'point'), []);
          if (depth < 0 || x < 0 || y < 0 || x > 1200 || y > 800) continue;
          const [trueX, trueY] = frustum.project(...geodeticToEcef(...place(middle(corners, 'uv')), []), []);
          assert.ok(Math.hypot(x - trueX, y - trueY) < 1, `${Math.hypot(x - trueX, y - trueY)} px`);
        }
      });
      fc.assert(property, { seed: 3, numRuns: 8 });
    });
  }

  it('leaves no crack between levels, at 180° or at a pole: each edge in view belongs to two triangles', () => {
    const tree = new PatchTree(webMercatorWarp([0, 0, 1, 1]), globeWorld);
    for (const [position, view] of [
      [[179.99, 40], { distance: 20_000, pitch: 75, heading: 20 }],
      [[30, 88], { distance: 2e6, pitch: 40 }],
    ]) {
      const frustum = frustumAt(position, view);
      const leaves = tree.select(frustum, MAP_TILES, 1.4);
      assert.ok(leaves.some(({ joins }) => joins));
      const open = new Map();
      for (const corners of triangles(leaves)) {
        corners.forEach(({ point }, i) => {
          const ends = [point, corners[(i + 1) % 3].point].map((end) =>
            end.map((value) => Math.round(value * 100)).join(),
          );
          if (ends[0] !== ends[1] && !open.delete(ends.sort().join()))
            open.set(ends.join(), [point, corners[(i + 1) % 3].point]);
        });
      }
      const seen = [...open.values()].filter(([a, b]) => {
        const between = a.map((value, i) => (value + b[i]) / 2);
        return frustum.sees(...between, 0) && !globeWorld.hides(frustum.eye, ...between);
      });
      assert.equal(seen.length, 0);
    }
  });

  it('chooses the zoom of a flat map of the same scale, and only the tiles in view', () => {
    // Zoom 12 has 38.2 m to a pixel at the equator.
    const distance = (38.2 * 400) / Math.tan(Math.PI / 8);
    const leaves = new PatchTree(webMercatorWarp([0, 0, 1, 1]), globeWorld).select(
      frustumAt([7, 1], { distance }),
      MAP_TILES,
      1.4,
    );
    assert.deepEqual([...new Set(leaves.map(({ zoom }) => zoom))], [12]);
    assert.ok(leaves.length >= 5 * 4 && leaves.length <= 6 * 5, `${leaves.length} tiles`);
  });
});
