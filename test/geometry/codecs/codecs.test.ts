import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import WKTReader from 'jsts/org/locationtech/jts/io/WKTReader.js';
import { Geometry } from '../../../src/geometry/shapes/index.js';

const { from } = Geometry;
const counterClockwise = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
  [x, y],
];
const clockwise = (...args) => counterClockwise(...args).reverse();
const spatialReference = { wkid: 4326 };

test('each format gets its own winding, whichever way the rings came', () => {
  for (const outer of [clockwise, counterClockwise]) {
    for (const hole of [clockwise, counterClockwise]) {
      const rings = [outer(0, 0, 9), hole(1, 1, 1)];
      for (const polygon of [from({ type: 'Polygon', coordinates: rings }), from({ rings })]) {
        assert.deepEqual(polygon.toGeoJSON().coordinates, [counterClockwise(0, 0, 9), clockwise(1, 1, 1)]);
        assert.deepEqual(polygon.toEsriJSON().rings, [clockwise(0, 0, 9), counterClockwise(1, 1, 1)]);
        assert.equal(polygon.toWKT(), 'POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 2, 2 2, 2 1, 1 1))');
      }
    }
  }
});

test('GeoJSON and WKT keep the structure that they state, even against the nesting', () => {
  for (const json of [
    { type: 'MultiPolygon', coordinates: [[counterClockwise(0, 0, 9)], [counterClockwise(1, 1, 1)]] },
    { type: 'Polygon', coordinates: [counterClockwise(0, 0, 1), clockwise(5, 5, 9)] },
    { type: 'MultiPolygon', coordinates: [[counterClockwise(0, 0, 9)]] },
    {
      type: 'MultiLineString',
      coordinates: [
        [
          [0, 0],
          [1, 1],
        ],
      ],
    },
  ])
    assert.deepEqual(from(from(json).toWKT(), null).toGeoJSON(), json);
});

test('any GeoJSON survives GeoJSON, WKT and Esri JSON, and JTS reads the same from the WKT', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const tagged = (type, coordinates) => coordinates.map((value) => ({ type, coordinates: value }));
  const simple = fc.constantFrom(2, 3).chain((size) => {
    const position = fc.array(number, { minLength: size, maxLength: size });
    const line = fc.array(position, { minLength: 2, maxLength: 5 });
    const islands = fc.array(fc.boolean(), { minLength: 2, maxLength: 4 });
    return fc.oneof(
      tagged('Point', position),
      tagged('MultiPoint', line),
      tagged('LineString', line),
      tagged('MultiLineString', fc.array(line, { minLength: 2, maxLength: 3 })),
      tagged(
        'MultiPolygon',
        islands.map((lakes) =>
          lakes.map((lake, i) => [counterClockwise(i * 10, 0, 9), ...(lake ? [clockwise(i * 10 + 0.1, 1, 1)] : [])]),
        ),
      ),
    );
  });
  const collection = fc
    .array(simple, { minLength: 1, maxLength: 3 })
    .map((geometries) => ({ type: 'GeometryCollection', geometries }));
  const jts = new WKTReader(new GeometryFactory());
  fc.assert(
    fc.property(fc.oneof(simple, collection), (json) => {
      const shape = from(json);
      for (const text of [shape, shape.toWKT(), JSON.stringify(shape)]) assert.deepEqual(from(text).toGeoJSON(), json);
      const expected = (json.geometries ?? [json]).flatMap((member) => member.coordinates.flat(3));
      const read = jts
        .read(shape.toWKT())
        .getCoordinates()
        .flatMap(({ x, y, z }) => (Number.isFinite(z) ? [x, y, z] : [x, y]));
      assert.deepEqual(read, expected);
    }),
    { seed: 61, numRuns: 300 },
  );
});

test('Esri JSON comes back as it went in', () => {
  for (const json of [
    { x: 1, y: 2, m: 4, spatialReference: { wkid: 102100, latestWkid: 3857, vcsWkid: 5773 } },
    { x: 1, y: 2, z: 0, spatialReference: { wkt: 'PROJCS["Site grid"]' } },
    { x: null, y: null, spatialReference: null },
    { xmin: 1, ymin: 2, xmax: 3, ymax: 4, zmin: 5, zmax: 6, mmin: 7, mmax: 8, spatialReference },
    {
      hasM: true,
      points: [
        [1, 2, 3],
        [4, 5, null],
      ],
      spatialReference,
    },
    { hasZ: true, paths: [], spatialReference },
    {
      hasZ: true,
      hasM: true,
      paths: [
        [
          [1, 2, 3, 4],
          [5, 6, 7, null],
        ],
        [
          [0, 0, 0, 0],
          [1, 1, 1, 1],
        ],
      ],
      spatialReference,
    },
    { rings: [clockwise(0, 0, 9), clockwise(20, 0, 9), counterClockwise(1, 1, 1)], spatialReference },
    {
      hasZ: true,
      curvePaths: [
        [
          [0, 0, 1],
          {
            c: [
              [2, 0, 2],
              [1, 1],
            ],
          },
          [3, 0, 3],
          {
            b: [
              [6, 0, 4],
              [4, 2],
              [5, -2],
            ],
          },
          { a: [[8, 0, 5], [7, 0], 1, 1] },
        ],
        [[4, 0, 0], { a: [[4, 0, 0], [0, 0], 0, 1, 0, 4, 0.5] }],
      ],
      spatialReference,
    },
    {
      curveRings: [
        [
          [0, 0],
          {
            b: [
              [9, 0],
              [0, 9],
              [9, 9],
            ],
          },
          [0, 0],
        ],
      ],
      spatialReference,
    },
    { geometries: [{ x: 1, y: 2, spatialReference }], spatialReference },
  ])
    assert.deepEqual(from(JSON.stringify(json)).toEsriJSON(), json);
});

test('features, old GeoJSON and ArcGIS habits are read', () => {
  const point = { type: 'Point', coordinates: [1, 2] };
  for (const value of [
    { type: 'Feature', geometry: point },
    { attributes: {}, geometry: { x: 1, y: 2 } },
    { type: 'point', x: 1, y: 2 },
    { x: '1', y: '2', z: 'NaN' },
    `\uFEFF${JSON.stringify(point)}\r\n`,
  ]) {
    assert.equal(from(value).toWKT(), 'POINT (1 2)');
  }
  const named = (name) => from({ ...point, crs: { type: 'name', properties: { name } } }).spatialReference.wkid;
  assert.deepEqual(['urn:ogc:def:crs:EPSG::27700', 'urn:ogc:def:crs:OGC:1.3:CRS84'].map(named), [27700, 4326]);
  assert.equal(from({ x: 1, y: 2, spatialReference: { wkid: null } }).spatialReference, null);
  assert.equal(
    from({
      type: 'FeatureCollection',
      features: [
        { type: 'Feature', geometry: null },
        { type: 'Feature', geometry: point },
      ],
    }).toWKT(),
    'GEOMETRYCOLLECTION (POINT (1 2))',
  );
});

test('GeoJSON carries measures only on request', () => {
  const line = from({
    type: 'LineString',
    coordinates: [
      [1, 2, 3, 4],
      [5, 6, 7],
    ],
  });
  assert.deepEqual(line.toGeoJSON().coordinates, [
    [1, 2, 3],
    [5, 6, 7],
  ]);
  assert.deepEqual(line.toGeoJSON({ measures: true }).coordinates, [
    [1, 2, 3, 4],
    [5, 6, 7],
  ]);
  assert.deepEqual(from('MULTIPOINT M (1 2 4)').toGeoJSON({ measures: true }).coordinates, [[1, 2, 0, 4]]);
});

test('the dialects of WKT are read', () => {
  for (const [text, expected = text] of [
    ['POINT ZM (1 2 3 4)'],
    ['POINT M (1 2 4)'],
    ['LINESTRING M (1 2 NaN, 3 4 5)'],
    ['MULTIPOLYGON EMPTY'],
    ['GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION Z (POINT Z (1 2 3)))'],
    ['pointm(1 2 4)', 'POINT M (1 2 4)'],
    ['POINT(1 2 3)', 'POINT Z (1 2 3)'],
    ['\uFEFF Point\t(\r\n+1.\u00A0-.5E1 )\n', 'POINT (1 -5)'],
    ['MULTIPOINT (1 2, EMPTY, (3 4))', 'MULTIPOINT ((1 2), (3 4))'],
    ['GEOMETRYCOLLECTION M (POINT (1 2 3))', 'GEOMETRYCOLLECTION M (POINT M (1 2 3))'],
    ['TRIANGLE ((0 0, 1 0, 0 1))', 'POLYGON ((0 0, 1 0, 0 1, 0 0))'],
    [
      'MULTISURFACE (EMPTY, CURVEPOLYGON (COMPOUNDCURVE ((0 0, 1 0), (1 0, 0 1, 0 0))))',
      'MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)))',
    ],
  ])
    assert.equal(from(text).toWKT(), expected);
  assert.deepEqual(from('COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 3 0))').toEsriJSON().curvePaths, [
    [
      [0, 0],
      {
        c: [
          [2, 0],
          [1, 1],
        ],
      },
      [3, 0],
    ],
  ]);
  const humped = from('CIRCULARSTRING Z (0 0 0, 1 1 7, 2 0 0)').extent;
  assert.deepEqual(
    [humped.ymin, humped.ymax, humped.zmax].map((value) => +value.toFixed(12) + 0),
    [0, 1, 7],
  );
});

test('bad input names its cause', () => {
  for (const [value, message] of [
    [null, /null is not a geometry/],
    [{}, /is not a geometry \(GeoJSON, Esri JSON or WKT\)/],
    ['{"x":', /is not JSON/],
    [{ type: 'Circle', coordinates: [] }, /"Circle" is not a GeoJSON geometry type/],
    [{ type: 'Point' }, /coordinates of a Point are undefined/],
    [
      {
        type: 'Polygon',
        coordinates: [
          [0, 0],
          [1, 1],
        ],
      },
      /0 is not a position/,
    ],
    [{ type: 'Feature', geometry: null }, /has no geometry/],
    [{ x: 1 }, /a coordinate is missing/],
    [
      {
        curvePaths: [
          [
            {
              c: [
                [1, 1],
                [0, 1],
              ],
            },
          ],
        ],
      },
      /must begin with a position/,
    ],
    [
      {
        curvePaths: [
          [
            [0, 0],
            {
              b: [
                [1, 1],
                [0, 1],
              ],
            },
          ],
        ],
      },
      /a whole curve/,
    ],
    ['', /expected a geometry type/],
    ['LINESTRING (1 2, 3)', /expected a number at character 19, found "\)"/],
    ['POINT (1,5 2,5)', /expected a number at character 9/],
    ['POINT (1 2', /found the end/],
    ['POINT (1 2) POINT (3 4)', /expected the end at character 13/],
    ['POINT (1 2, 3 4)', /one position/],
    ['POINT Z (1 2)', /expected a number/],
    ['POINT (1e999 2)', /Infinity is not a finite/],
    ['CIRCULARSTRING (0 0, 1 1)', /odd number of points/],
  ])
    assert.throws(() => from(value), { code: 'invalid-geometry', message });
  const loop = { type: 'GeometryCollection', geometries: [] };
  loop.geometries.push(loop);
  for (const deep of [loop, 'GEOMETRYCOLLECTION('.repeat(1e5)])
    assert.throws(() => from(deep), { code: 'limit-exceeded' });
});
