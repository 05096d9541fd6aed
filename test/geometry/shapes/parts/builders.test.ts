import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  EllipticArcSegment,
  LineSegment,
  Part,
  PolygonBuilder,
  PolylineBuilder,
} from '../../../../src/geometry/shapes/parts/index.js';
import { Geometry, Point, Polyline } from '../../../../src/geometry/shapes/index.js';

test('gaps become straight segments, and the parts stay as they were', () => {
  const part = new Part([
    [0, 0],
    [1, 0],
    [1, 1],
    [2, 1],
  ]);
  part.removeSegment(1);
  const builder = new PolylineBuilder([new Part(), part]);
  const line = builder.toGeometry();
  assert.equal(part.segmentCount, 2);
  assert.ok(new Polyline(part).equals(line));
  builder.addPoint(3, 3);
  assert.equal(line.toWKT(), 'LINESTRING (0 0, 1 0, 1 1, 2 1)');
  assert.equal(builder.extent.ymax, 3);
});

test('a polygon builder closes rings and finds holes', () => {
  const builder = new PolygonBuilder(3857);
  builder.addPoints([
    [0, 0],
    [0, 9],
  ]);
  assert.equal(builder.isSketchValid, false);
  builder.addSegment(new LineSegment(9, 9, 9, 0));
  builder.addPart([EllipticArcSegment.createCircularEllipticArc([4, 4], 1, 0, -180)]);
  assert.deepEqual([builder.isSketchValid, builder.hasCurves, builder.hasZ], [true, true, false]);
  assert.deepEqual(builder.toGeometry().toEsriJSON(), {
    curveRings: [
      [
        [0, 0],
        [0, 9],
        [9, 9],
        [9, 0],
        [0, 0],
      ],
      [[5, 4], [3, 4], { a: [[5, 4], [4, 4], 1, 0, 0, 1, 1] }],
    ],
    spatialReference: { wkid: 3857 },
  });
  builder.removePart(1);
  assert.equal(builder.toGeometry().partCount, 1);
});

test('a geometry passes through a builder unchanged', () => {
  const steps = [
    [0, 0, 1, 2],
    {
      c: [
        [2, 0, 3, 4],
        [1, 1],
      ],
    },
    {
      b: [
        [0, -1, 5, null],
        [2, -2],
        [1, -2],
      ],
    },
  ];
  const rest = { hasZ: true, hasM: true, spatialReference: { wkid: 27700 } };
  for (const [Builder, json] of [
    [PolylineBuilder, { curvePaths: [steps, steps], ...rest }],
    [PolygonBuilder, { curveRings: [[...steps, steps[0]]], ...rest }],
  ]) {
    for (const source of [json, Geometry.from(json), JSON.stringify(json)])
      assert.deepEqual(new Builder(source).toGeometry().toEsriJSON(), json);
  }
});

test("moving a ring's first point moves its last", () => {
  const square = 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))';
  const builder = new PolygonBuilder(square);
  builder.parts[0].setPoint(0, 1, 1);
  assert.equal(builder.toGeometry().toWKT(), 'POLYGON ((1 1, 4 0, 4 4, 0 4, 1 1))');
  assert.equal(new PolylineBuilder(square).toGeometry().toWKT(), 'LINESTRING (0 0, 4 0, 4 4, 0 4, 0 0)');
});

test('a builder refuses other spatial references, indexes and types', () => {
  const builder = new PolylineBuilder({ wkid: 3857 });
  const foreign = new Part([[0, 0]]);
  assert.throws(() => builder.addPart(foreign), { code: 'spatial-reference' });
  assert.throws(() => builder.addPoint(new Point(0, 0)), { code: 'spatial-reference' });
  assert.throws(() => builder.removePart(0), /there are no parts/);
  assert.throws(() => builder.replaceGeometry('POINT (1 2)'), /not a polyline or a polygon/);
  builder.parts.push(foreign);
  assert.throws(() => builder.toGeometry(), { code: 'spatial-reference' });
});
