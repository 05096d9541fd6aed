import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraphics } from '../../../src/formats/index.js';
import { ESRI, GEOJSON, TOPOJSON } from './samples.js';

const T = Date.UTC(2024, 0, 1);
const point = (coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates },
});
const collection = (features, more = {}) => ({ type: 'FeatureCollection', features, ...more });

test('GeoJSON keeps its geometry, however it is written', async () => {
  const text = JSON.stringify(GEOJSON, null, 1);
  const lines = GEOJSON.features.map((feature) => JSON.stringify(feature));
  const pretty = GEOJSON.features.map((feature) => JSON.stringify(feature, null, 1));
  for (const input of [
    text,
    GEOJSON,
    GEOJSON.features,
    lines.join('\r\n'),
    `\x1e${lines.join('\n\x1e')}`,
    pretty.join('\n'),
    `// note\n${text.replace(/\s*\]\s*\}$/, ',]}')}`,
    `\`\`\`json\n${text}\n\`\`\``,
  ]) {
    assert.deepEqual(await readGraphics(input), {
      graphics: [
        { id: 1, properties: {}, geometry: GEOJSON.features[0].geometry, times: [T, T + 3_600_000] },
        {
          properties: { time: '2024-01-02' },
          geometry: GEOJSON.features[1].geometry,
          start: T + 86_400_000,
          curve: 'linear',
        },
      ],
      images: [],
      warnings: [],
    });
  }
});

test('times for each vertex are found where each tool puts them', async () => {
  const line = (
    properties,
    coordinates = [
      [0, 0],
      [1, 1],
    ],
  ) => ({ type: 'Feature', properties, geometry: { type: 'LineString', coordinates } });
  const times = [T, T + 1000];
  for (const feature of [
    line({ coordinateProperties: { times } }),
    line({ times }),
    line({ timestamps: [T / 1000, T / 1000 + 1] }),
    line({}, [
      [0, 0, 0, T],
      [1, 1, 0, T + 1000],
    ]),
    { points: '0 0, 1 1', times },
  ]) {
    assert.deepEqual((await readGraphics(feature)).graphics[0].times, times);
  }
  const { graphics, warnings } = await readGraphics(line({ coordTimes: [T] }));
  assert.deepEqual(
    [graphics[0].times, warnings],
    [undefined, ['feature 1 has 1 times for 2 vertices, and is drawn with no times']],
  );
});

test('the options of tables apply to features', async () => {
  const features = [1, 0].map((i) => point([i, 0], { bird: 'a', seen: `2${i}/01/2024`, up: 1000 }));
  const { graphics } = await readGraphics(collection(features), {
    trackField: 'bird',
    timeField: 'seen',
    zField: 'up',
    zUnit: 'ft',
  });
  assert.deepEqual(graphics[0].geometry.coordinates, [
    [0, 0, 304.8],
    [1, 0, 304.8],
  ]);
  assert.deepEqual(graphics[0].times, [Date.UTC(2024, 0, 20), Date.UTC(2024, 0, 21)]);
});

test('a legacy crs is projected, and its absence is explained', async () => {
  const features = [point([20037508.342789244 / 2, 0])];
  const named = (name) => collection(features, { crs: { type: 'name', properties: { name } } });
  const [x, y] = (await readGraphics(named('urn:ogc:def:crs:EPSG::3857'))).graphics[0].geometry.coordinates;
  assert.ok(Math.abs(x - 90) + Math.abs(y) < 1e-9);
  await assert.rejects(readGraphics(collection(features)), /look projected.*set spatial-reference/);
  await assert.rejects(readGraphics(named('EPSG:99999999')), /99999999.*set spatial-reference/);
});

test('swapped axes are refused, and the advice works', async () => {
  await assert.rejects(readGraphics(point([35, 139])), /swapped; set swap-xy/);
  assert.deepEqual(
    (await readGraphics(point([35, 139]), { swapXy: true })).graphics[0].geometry.coordinates,
    [139, 35],
  );
});

test('a bad feature or line is skipped, and a bad file is placed', async () => {
  const { graphics, warnings } = await readGraphics(
    collection([point([1, 'x']), { type: 'Feature', id: 'n', geometry: null }, point([1, 2])]),
  );
  assert.deepEqual(
    [graphics.length, warnings],
    [
      1,
      [
        'feature 1 is skipped: [1,"x"] is not a position: "x" is not a finite number',
        'feature 2 (id "n") has no geometry',
      ],
    ],
  );
  const line = JSON.stringify(point([1, 2]));
  const damaged = await readGraphics([line, line.slice(0, 30), line].join('\n'));
  assert.equal(damaged.graphics.length, 2);
  assert.match(damaged.warnings[0], /^line 2 is skipped/);
  await assert.rejects(readGraphics('{\n"type": "Feature"\n"id": 1}'), /not valid: at line 3/);
  await assert.rejects(readGraphics(JSON.stringify(GEOJSON).slice(0, 99)), /cut short/);
  await assert.rejects(readGraphics(point([1])), /no record can be read: feature 1/);
  assert.deepEqual((await readGraphics(collection([]))).graphics, []);
});

test('TopoJSON gives every object', async () => {
  assert.deepEqual(
    (await readGraphics(TOPOJSON)).graphics.map(({ id, properties, geometry }) => [
      id,
      properties.layer,
      geometry.coordinates,
    ]),
    [
      [
        'p',
        'land',
        [
          [
            [10, 20],
            [11, 20],
            [11, 21],
            [10, 20],
          ],
        ],
      ],
      [
        undefined,
        'road',
        [
          [10, 20],
          [11, 21],
        ],
      ],
    ],
  );
});

test('Esri JSON puts a hole after its ring, and passes on what the server says', async () => {
  const { graphics, warnings } = await readGraphics({ ...ESRI, exceededTransferLimit: true });
  assert.deepEqual(
    [graphics[0].id, graphics[0].geometry],
    [7, { type: 'Polygon', coordinates: ESRI.features[0].geometry.rings.toReversed() }],
  );
  assert.match(warnings[0], /only some/);
  await assert.rejects(
    readGraphics({ error: { code: 499, message: 'Token Required' } }),
    /server's error: "Token Required"/,
  );
});
