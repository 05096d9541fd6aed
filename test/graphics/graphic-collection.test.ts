import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SpatialReference } from '../../src/geometry/crs/spatial-reference.js';
import { GraphicCollection } from '../../src/graphics/graphic-collection.js';
import { Change, Graphic } from '../../src/graphics/graphic.js';

const feature = (id, x = 0, properties = {}) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type: 'Point', coordinates: [x, 0] },
});
const ids = (graphics) => [...graphics].map((graphic) => graphic.id);

function layer() {
  const collection = new GraphicCollection();
  const log = [];
  collection.observer = {
    added: (graphic) => log.push(`+${graphic.id}`),
    removed: (graphic) => log.push(`-${graphic.id}`),
    changed: (graphic, flags) => log.push(`${graphic.id}:${flags}`),
  };
  let previous = [];
  const assign = (data, options) => {
    log.length = 0;
    const result = collection.reconcile(previous, data, options);
    previous = result.graphics;
    return result;
  };
  return { collection, log, assign };
}

test('graphics are found by id, through repeats, renames and moves', () => {
  const [one, two] = [new GraphicCollection(), new GraphicCollection()];
  const [a, b] = one.addMany([{ id: 7 }, { id: '7', selected: true }]);
  assert.equal(one.get('7'), a);
  a.id = 'a';
  assert.ok(one.get(7) === b && one.get('a') === a);
  two.add(b);
  assert.deepEqual([one.size, one.get(7), one.selection.length, ids(two.selection)], [1, undefined, 0, ['7']]);
  assert.deepEqual([one.remove(b), one.remove('a'), one.size], [false, true, 0]);
  assert.throws(() => one.addMany([{ id: 1 }, { points: 'north' }]), /graphic 2: points/);
  assert.equal(one.size, 0);
});

test('bringToFront and sendToBack pass every zIndex', () => {
  const collection = new GraphicCollection();
  const [a, b, c] = collection.addMany([{ id: 'a' }, { zIndex: 5 }, {}]);
  b.zIndex = 9;
  collection.bringToFront('a');
  collection.sendToBack(c);
  assert.deepEqual([a.zIndex, c.zIndex], [10, -1]);
  assert.throws(() => collection.bringToFront('z'), { code: 'not-found' });
});

test('data assigned again touches only what changed', () => {
  const { collection, log, assign } = layer();
  const own = collection.add(feature('a'));
  const data = {
    type: 'FeatureCollection',
    features: [feature('a'), feature('b'), feature('c', 0, { n: 1 }), feature('d')],
  };
  const { graphics } = assign(data);
  graphics[1].selected = true;
  assign(JSON.stringify(data));
  assert.deepEqual(log, []);
  data.features[1].geometry.coordinates[0] = 5;
  data.features[2].properties.n = 2;
  data.features[3] = feature('e');
  assign(data);
  assert.deepEqual(log, [`b:${Change.geometry}`, `c:${Change.properties}`, '-d', '+e']);
  assert.deepEqual(ids(collection.selection), ['b']);
  assign(null);
  assert.ok(collection.size === 1 && collection.has(own));
});

test('a field that the data stops stating returns to its default', () => {
  const { assign } = layer();
  const [graphic] = assign([{ id: 1, points: '0 0, 1 1', visible: false, symbol: { type: 'line' } }]).graphics;
  graphic.zIndex = 4;
  assign([{ id: 1, points: '0 0, 1 1' }]);
  assert.deepEqual([graphic.visible, graphic.symbol, graphic.zIndex], [true, undefined, 4]);
});

test('a bad record is named and skipped, and its last good state stays', () => {
  const { collection, assign } = layer();
  assign([feature('a', 3)]);
  const { warnings } = assign([{ id: 'a', points: '0 95, 1 1' }, null, { id: 'n' }, feature('b')]);
  assert.equal(warnings.length, 3);
  assert.match(warnings[0], /record 1 \(id "a"\).*latitude 95/);
  assert.match(warnings[2], /record 3 .*no geometry/);
  assert.deepEqual([ids(collection), collection.get('a').geometry.x], [['a', 'b'], 3]);
  assert.throws(() => assign({ rows: [] }), /not GeoJSON/);
  assert.equal(collection.size, 2);
});

test('GeoJSON of any kind is read, with the times of its vertices', () => {
  const geometry = {
    type: 'LineString',
    coordinates: [
      [0, 0],
      [1, 1],
    ],
  };
  const times = ['1970-01-01T00:00:01Z', '1970-01-01T00:00:02Z'];
  const { assign } = layer();
  for (const properties of [{ coordTimes: times }, { coordinateProperties: { times } }, { timestamps: [1000, 2000] }]) {
    assert.deepEqual([...assign({ type: 'Feature', geometry, properties }).graphics[0].times], [1000, 2000]);
  }
  assert.equal(assign({ type: 'Feature', geometry, properties: { times: 3 } }).graphics[0].times, undefined);
  assert.equal(assign(geometry).graphics[0].geometry.type, 'polyline');
  const { graphics } = assign([feature(1, 5e6), { points: '0 0, 1e6 1e6' }], {
    spatialReference: SpatialReference.webMercator,
  });
  assert.deepEqual(
    graphics.map((graphic) => graphic.geometry.spatialReference.wkid),
    [3857, 3857],
  );
});

test('after any series of assignments, the collection lists the last data in order', () => {
  const record = fc.tuple(fc.option(fc.nat(5), { nil: undefined }), fc.nat(3), fc.boolean());
  fc.assert(
    fc.property(fc.array(fc.array(record)), (rounds) => {
      const { collection, assign } = layer();
      for (const round of rounds) {
        assign(round.map(([id, x, made]) => (made ? new Graphic(feature(id, x)) : feature(id, x))));
        assert.deepEqual(
          [...collection].map((graphic) => [graphic.id, graphic.geometry.x]),
          round.map(([id, x]) => [id, x]),
        );
        for (let id = 0; id <= 5; id++)
          assert.equal(
            collection.has(id),
            round.some(([given]) => given === id),
          );
      }
    }),
    { seed: 4 },
  );
});
