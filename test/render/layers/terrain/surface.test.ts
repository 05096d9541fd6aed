import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Camera } from '../../../../src/camera/camera.js';
import { ecefToGeodetic, geodeticToEcef } from '../../../../src/core/ellipsoid.js';
import { heightTile } from '../../../../src/formats/raster/height-tile.js';
import { Frustum } from '../../../../src/render/frame/frustum.js';
import { planDrapes } from '../../../../src/render/layers/terrain/drape-plan.js';
import { MERCATOR, toFace } from '../../../../src/render/layers/terrain/faces.js';
import { HeightSource } from '../../../../src/render/layers/terrain/heights/height-source.js';
import { sampleHeights } from '../../../../src/render/layers/terrain/heights/sample-heights.js';
import { SurfaceBuilder } from '../../../../src/render/layers/terrain/surface-builder.js';

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const SIZE = 128;

/** Steep hills, some below the ellipsoid. */
function hillTile(z, x, y) {
  const wave = (first) =>
    Array.from({ length: SIZE }, (_, i) => Math.sin(((first + (i + 0.5) / SIZE) / 2 ** z) * 8000 * Math.PI));
  const [across, down] = [wave(x), wave(y)];
  return heightTile(
    new Float32Array(SIZE * SIZE).map((_, i) => 600 + 1400 * across[i % SIZE] * down[i >> 7]),
    SIZE,
  );
}

function terrain() {
  const tiles = {
    tileSize: SIZE,
    minZoom: 0,
    maxZoom: 11,
    bounds: [0, 0, 1, 1],
    tile: async (...at) => hillTile(...at),
    close() {},
  };
  const source = new HeightSource(tiles, () => {}, assert.ifError);
  const builder = new SurfaceBuilder([{ source, exaggeration: 1 }]);
  async function see(camera, fov = 45) {
    const frustum = new Frustum({ matrix: camera.matrix, width: 240, height: 160, pixelRatio: 1, fov });
    for (;;) {
      source.store.begin();
      const surface = builder.build(frustum);
      builder.endRound();
      if (source.store.settled) return { surface, frustum };
      while (!source.store.settled) await new Promise(setImmediate);
    }
  }
  return { source, see };
}

test('every place has one spot on one face', () => {
  const polar = fc.oneof(between(-89.999, 89.999), between(85, 89.999), between(-89.999, -85));
  fc.assert(
    fc.property(between(-179.999, 179.999), polar, (lon, lat) => {
      const { face, u, v } = toFace(lon, lat);
      assert.equal(face === MERCATOR, Math.abs(lat) < 85.0511);
      assert.ok(Math.min(u, v) >= 0 && Math.max(u, v) <= 1);
      face.toLonLat(u, v).forEach((value, i) => assert.ok(Math.abs(value - [lon, lat][i]) < 1e-7));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a plane is sampled exactly, past the edges too, whatever border its tile has', () => {
  for (const size of [256, 257, 258, 260]) {
    const at = (pixel) => (pixel + 0.5 - (size - 256) / 2) / 256;
    const heights = new Float32Array(size * size).map((_, i) => 512 * at(i % size) - 256 * at(Math.floor(i / size)));
    const samples = sampleHeights(heightTile(heights, size), { left: -0.004, top: -0.004, step: 0.252, count: 5 });
    samples.forEach((height, i) => {
      const [u, v] = [i % 5, Math.floor(i / 5)].map((step) => step * 0.252 - 0.004);
      assert.ok(Math.abs(height - (512 * u - 256 * v)) < 1e-3, `${size}: ${u} ${v}`);
    });
  }
});

test('a ray stops at the first ground, which is in a patch that is drawn and inside its drape', async () => {
  const { source, see } = terrain();
  const cameras = fc.record({
    lon: fc.oneof(between(-180, 180), fc.constant(180)),
    lat: fc.oneof(between(-70, 70), between(84, 90)),
    above: between(0, 7).map((power) => 10 ** power),
    heading: between(0, 360),
    pitch: fc.oneof(between(0, 60), between(60, 100)),
    roll: fc.constantFrom(0, 0, 30, 90),
    fov: fc.constantFrom(10, 45, 45, 110),
  });
  let hits = 0;
  for (const { lon, lat, above, fov, ...angles } of fc.sample(cameras, { seed: 2, numRuns: 14 })) {
    const position = [lon, lat, (await source.finestHeight(lon, lat)) + above];
    const { surface, frustum } = await see(new Camera({ position, ...angles }), fov);
    const drapes = planDrapes(surface.shown, frustum);
    const clearance = (point) => {
      const place = ecefToGeodetic(...point, [0, 0, 0]);
      return place[2] - surface.heightAt(place[0], place[1]);
    };
    for (let i = 0; i < 48; i++) {
      const { origin, direction } = frustum.ray(((i % 8) * 240) / 7, ((i >> 3) * 160) / 5);
      const hit = surface.intersect(origin, direction);
      const end = hit ?? origin.map((value, axis) => value + direction[axis] * 3e5);
      const range = Math.hypot(...end.map((value, axis) => value - origin[axis]));
      const label = JSON.stringify({ position, angles, fov, i });
      for (let step = 1; step < 200; step++) {
        const share = (step / 200) ** 2;
        const point = origin.map((value, axis) => value + (end[axis] - value) * share);
        // It may graze a crest by less than half a pixel.
        assert.ok(clearance(point) > -range * share * frustum.pixelSize * 0.5, label);
      }
      if (!hit) continue;
      hits++;
      const [hitLon, hitLat] = ecefToGeodetic(...hit, [0, 0, 0]);
      const { shown } = surface.leafAt(toFace(hitLon, hitLat));
      const drape = drapes.find(({ patches }) => patches.includes(shown))?.frustum;
      assert.ok(drape, label);
      const [x, y, depth] = drape.project(...geodeticToEcef(hitLon, hitLat, 0, [0, 0, 0]), [0, 0, 0]);
      assert.ok(depth > 0 && x >= 0 && y >= 0 && x <= drape.width && y <= drape.height, label);
    }
  }
  assert.ok(hits > 300, `${hits}`);
});
