import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { writtenDates } from '../../../src/core/time/written-date.js';
import { parseFeedTime } from '../../../src/formats/feed/live-track.js';
import { readRecords } from '../../../src/formats/vector/read-records.js';
import { toShape } from '../../../src/formats/vector/records/shape-bridge.js';
import { GraphicCollection } from '../../../src/graphics/graphic-collection.js';
import { Graphic } from '../../../src/graphics/graphic.js';

const T = Date.UTC(2024, 0, 13);

const describe = ({ id, geometry, times, start, end, curve, properties }) => ({
  id,
  geometry: [geometry.toGeoJSON(), geometry.toWKT()],
  times: times && [...times],
  span: [start, end],
  curve,
  name: properties.name,
});

async function fromFile(content, options = {}) {
  const graphics = [];
  const { warnings } = await readRecords(content, options, (record) =>
    graphics.push(new Graphic({ ...record, geometry: toShape(record.geometry) })),
  );
  return { graphics, warnings };
}

/** Reads features in each way, checks that all agree and that the objects are left as they were, and gives the result. */
async function readEveryWay(features, options = {}) {
  const data = { type: 'FeatureCollection', features };
  const text = JSON.stringify(data);
  const { graphics, warnings } = new GraphicCollection().reconcile([], data, { ...options, writtenDates });
  const expected = graphics.map(describe);
  for (const content of [text, new TextEncoder().encode(text)]) {
    const file = await fromFile(content, options);
    assert.deepEqual(file.graphics.map(describe), expected);
    assert.deepEqual(file.warnings.sort(), warnings.map((text) => text.replace(/record (?=\d)/, 'feature ')).sort());
  }
  // `add` takes no options, and no dates in local spellings.
  if (!options.timeUnit && !text.includes(' GMT'))
    assert.deepEqual(new GraphicCollection().addMany(features).map(describe), expected);
  assert.equal(JSON.stringify(data), text);
  return { graphics, warnings };
}

const line = (coordinates, properties = {}, more = {}) => ({
  type: 'Feature',
  geometry: { type: 'LineString', coordinates: JSON.parse(coordinates) },
  properties,
  ...more,
});

const degrees = (limit) => fc.integer({ min: -limit * 100, max: limit * 100 }).map((value) => value / 100);
const position = fc
  .tuple(degrees(180), degrees(90), fc.array(fc.nat(9000), { maxLength: 2 }))
  .map(([x, y, more]) => [x, y, ...more]);
const some = (item, minLength = 1) => fc.array(item, { minLength, maxLength: minLength + 2 });
const COORDINATES = {
  Point: position,
  MultiPoint: some(position),
  LineString: some(position, 2),
  MultiLineString: some(some(position, 2)),
  Polygon: some(some(position, 3)),
  MultiPolygon: some(some(some(position, 3))),
};
const shapeOf = (...types) =>
  fc.oneof(...types.map((type) => COORDINATES[type].map((coordinates) => ({ type, coordinates }))));
const shape = shapeOf(...Object.keys(COORDINATES));
const geometry = fc.oneof(
  shape,
  some(shape).map((geometries) => ({ type: 'GeometryCollection', geometries })),
);
const iso = (time) => new Date(time).toISOString();
const span = fc.constantFrom(
  {},
  { time: { timestamp: iso(T) } },
  { time: { date: '2024-01-13' } },
  { time: { interval: ['..', iso(T)] } },
  { when: { start: iso(T), end: iso(T + 1000) } },
  { when: { start: 'long ago' } },
  { start: T, end: iso(T + 1000) },
);
const spelling = fc.constantFrom(
  iso,
  (time) => time,
  (time) => time / 1000,
  (time) => time * 1000,
  (time) => String(time / 1000),
  (time) => new Date(time).toUTCString(),
);
const home = fc.constantFrom('coordTimes', 'nested', 'times', 'timestamps', 'time', 'fourth');
/** Mostly in order, with some steps back and some gaps. */
const steps = fc.array(fc.option(fc.integer({ min: -3, max: 2 }), { freq: 12 }), { minLength: 12, maxLength: 12 });

const track = fc
  .tuple(shapeOf('LineString', 'MultiLineString'), home, spelling, steps)
  .map(([shape, home, spell, steps]) => {
    const geometry = structuredClone(shape);
    const positions = geometry.type === 'LineString' ? geometry.coordinates : geometry.coordinates.flat();
    const times = positions.map((_, i) => (steps[i] === null ? null : T + (2 * i + steps[i]) * 1000));
    const cells = times.map((time) => time && spell(time));
    if (home === 'nested') return { geometry, properties: { coordinateProperties: { times: cells } } };
    if (home !== 'fourth') return { geometry, properties: { [home]: cells } };
    positions.forEach((position, i) => position.splice(2, 2, position[2] ?? null, times[i] && times[i] / 1000));
    return { geometry };
  });
const feature = fc
  .tuple(fc.oneof(track, fc.record({ geometry })), span, fc.string(), fc.option(fc.nat()))
  .map(([{ geometry, properties }, span, name, id]) => ({
    type: 'Feature',
    id,
    geometry,
    properties: { ...properties, name },
    ...span,
  }));

test('GeoJSON gives the same graphics as an object, as text and as bytes', async () => {
  let tracks = 0;
  await fc.assert(
    fc.asyncProperty(some(feature), async (features) => {
      const { graphics } = await readEveryWay(features);
      assert.equal(graphics.length, features.length);
      tracks += graphics.filter(({ times }) => times).length;
    }),
    { seed: 17, numRuns: 200 },
  );
  assert.ok(tracks > 100, `${tracks} tracks were tried`);
});

test('each way gives the right times and heights', async () => {
  const { graphics, warnings } = await readEveryWay([
    line('[[0,0],[1,1]]', { timestamps: [T / 1000, T / 1000 + 1] }),
    line(`[[1,1,5,${T / 1000 + 1}],[0,0,7,${T / 1000}]]`),
    line('[[0,0],[1,1]]', {}, { time: { interval: ['2024-01-13', '2024-01-13T00:00:01Z'] } }),
    line('[[0,0,100],[1,1],[2,2,300],[3,3]]'),
  ]);
  assert.deepEqual(warnings, []);
  for (const { start, end } of graphics.slice(0, 3)) assert.deepEqual([start, end], [T, T + 1000]);
  assert.equal(String(graphics[1].points), '0,0,7,1,1,5');
  assert.equal(String(graphics[3].points.map(([, , height]) => height)), '100,200,300,300');
});

test('times too small to be epoch times are warned of, until time-unit says what they count', async () => {
  const features = [line('[[0,0],[1,1]]', { timestamps: [1, 2] })];
  const object = new GraphicCollection().reconcile([], features);
  assert.deepEqual([...object.graphics[0].times], [1, 2]);
  assert.match(object.warnings[0], /"timestamps".*set time-unit.*read as ms/);
  const file = await fromFile(JSON.stringify(features));
  assert.equal(file.graphics[0].times, undefined);
  assert.match(file.warnings.join(), /set time-unit/);

  features.push(line('[[0,0],[1,1]]', {}, { times: [1, 2] }));
  const { graphics, warnings } = await readEveryWay(features, { timeUnit: 's' });
  assert.deepEqual([graphics.map(({ times }) => String(times)), warnings], [['1000,2000', '1000,2000'], []]);
});

test('an object may hold dates and typed arrays, and keeps its properties', () => {
  for (const coordTimes of [[new Date(T), new Date(T + 1)], Float64Array.of(T, T + 1), `${T},${T + 1}`]) {
    const graphic = new GraphicCollection().add(line('[[0,0],[1,1]]', { coordTimes }));
    assert.deepEqual([...graphic.times], [T, T + 1]);
    assert.equal(graphic.properties.coordTimes, coordTimes);
  }
});

test('an added feature whose times do not fit is a plain line, with a warning', () => {
  const collection = new GraphicCollection();
  const warnings = [];
  collection.onWarning = (warning) => warnings.push(warning);
  assert.equal(collection.add(line('[[0,0],[1,1]]', { coordTimes: [T] })).times, undefined);
  assert.deepEqual(warnings, ['an added feature has 1 times for 2 vertices, and is drawn with no times']);
});

test("a file's heights that are not numbers count as missing", async () => {
  const { graphics } = await fromFile(JSON.stringify(line('[[0,0,10],[1,1,""],[2,2,"n/a","x"],[3,3,40]]')));
  assert.equal(String(graphics[0].points.map(([, , height]) => height)), '10,20,30,40');
});

test("a feed's numbers follow the same rule, also where epoch seconds look like a date", () => {
  const times = [5000, 5e8, 1801011200, T, T * 1000].map((value) => parseFeedTime(value, {}));
  assert.deepEqual(times, [5000, 5e11, Date.UTC(2027, 0, 27, 0, 53, 20), T, T]);
});
