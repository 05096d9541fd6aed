import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { CubicBezierSegment, EllipticArcSegment, LineSegment } from '../../../../src/geometry/shapes/parts/index.js';
import { Point } from '../../../../src/geometry/shapes/index.js';

const xy = (point) => [point.x, point.y];
const near = (actual, expected, tolerance = 1e-9) =>
  assert.ok(
    actual.every((value, i) => Math.abs(value - expected[i]) < tolerance),
    `${actual} is not ${expected}`,
  );

test('lines and Bézier curves give points along them', () => {
  const { x, y, z, m } = new LineSegment({ startPoint: [0, 0, 0, 10], endPoint: [4, 8, 12, 14] }).pointAt(0.25);
  assert.deepEqual([x, y, z, m], [1, 2, 3, 11]);
  const curve = new CubicBezierSegment({
    startPoint: [0, 0],
    controlPoint1: [0, 4],
    controlPoint2: new Point(4, 4, null),
    endPoint: [4, 0],
  });
  assert.deepEqual([xy(curve.pointAt(0.5)), curve.isCurve, curve.spatialReference], [[2, 3], true, null]);
  assert.throws(() => curve.pointAt(2), /from 0 to 1/);
  assert.throws(() => (curve.endPoint = null), TypeError);
});

test('an arc round a centre has exact ends at right angles', () => {
  const arc = new EllipticArcSegment({
    centerPoint: [10, 0],
    semiMajorAxis: 4,
    minorMajorRatio: 0.5,
    rotationAngle: 90,
    centralAngle: 90,
  });
  assert.deepEqual([arc.startPoint, arc.endPoint].map(xy), [
    [10, 4],
    [8, 0],
  ]);
  near(xy(arc.pointAt(0.5)), [10 - Math.SQRT2, 2 * Math.SQRT2]);
  const circle = EllipticArcSegment.createCircularEllipticArc([0.1, 0.2], 3, 33, -360);
  assert.deepEqual([circle.isClosed, circle.isCircular, circle.isCounterClockwise], [true, true, false]);
  near([circle.centralAngle, circle.startAngle], [-360, 33]);
});

test('an arc between the ends of another finds the same centre', () => {
  const int = (min, max) => fc.integer({ min, max });
  const turn = int(-355, 355).filter((angle) => angle % 180);
  fc.assert(
    fc.property(
      int(-99, 99),
      int(1, 50),
      int(1, 10),
      int(-180, 180),
      int(-179, 179),
      turn,
      (x, semiMajorAxis, tenths, rotationAngle, startAngle, centralAngle) => {
        const ellipse = { semiMajorAxis, minorMajorRatio: tenths / 10, rotationAngle };
        const { startPoint, endPoint } = new EllipticArcSegment({
          ...ellipse,
          centerPoint: [x, 7],
          startAngle,
          centralAngle,
        });
        const arc = new EllipticArcSegment({
          ...ellipse,
          startPoint,
          endPoint,
          isMinor: Math.abs(centralAngle) < 180,
          isCounterClockwise: centralAngle > 0,
        });
        near([...xy(arc.centerPoint), arc.startAngle, arc.centralAngle], [x, 7, startAngle, centralAngle], 1e-6);
      },
    ),
    { seed: 66, numRuns: 300 },
  );
});

test('an arc passes through three points, and grows to reach its ends', () => {
  const arc = new EllipticArcSegment({ startPoint: [5, 0], interiorPoint: [-3, -4], endPoint: [0, 5] });
  near([...xy(arc.centerPoint), arc.semiMinorAxis, arc.centralAngle], [0, 0, 5, -270]);
  assert.equal(new EllipticArcSegment({ startPoint: [0, 0], endPoint: [10, 0], semiMajorAxis: 1 }).semiMajorAxis, 5);
});

test('impossible segments are refused', () => {
  const arc = (fields) => () => new EllipticArcSegment(fields);
  assert.throws(arc({ centerPoint: [0, 0], semiMajorAxis: 0 }), /semiMajorAxis above 0/);
  assert.throws(arc({ centerPoint: [0, 0], semiMajorAxis: 1, minorMajorRatio: 2 }), /minorMajorRatio/);
  assert.throws(arc({ centerPoint: [0, 0], semiMajorAxis: 1, centralAngle: 400 }), /centralAngle/);
  assert.throws(arc({ startPoint: [0, 0], endPoint: [0, 0], semiMajorAxis: 1 }), /give a centerPoint/);
  assert.throws(arc({ startPoint: [0, 0], interiorPoint: [1, 1], endPoint: [2, 2] }), /on one line/);
  assert.throws(() => new EllipticArcSegment(new Point(0, 0), 0, 1), /takes one object/);
  assert.throws(() => new LineSegment(new Point(0, 0), new Point([1, 1], 3857)), { code: 'spatial-reference' });
});
