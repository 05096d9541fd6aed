import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SpatialReference } from '../../../../src/geometry/crs/spatial-reference.js';
import {
  CubicBezierSegment,
  EllipticArcSegment,
  LineSegment,
  Part,
} from '../../../../src/geometry/shapes/parts/index.js';
import { Point } from '../../../../src/geometry/shapes/index.js';

const { webMercator } = SpatialReference;
const xy = (point) => [point.x, point.y];
const ends = (segment) => [xy(segment.startPoint), xy(segment.endPoint)];
const types = (part) => part.segments.map((segment) => segment.type);
// So few places that repeated points and chance connections are common.
const place = fc.tuple(fc.nat(2), fc.nat(1));

test('point edits match a plain list of points', () => {
  const edit = fc.tuple(
    fc.constantFrom('add', 'add', 'addMany', 'insert', 'set', 'remove', 'remove'),
    fc.nat(),
    place,
    place,
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 40, size: 'max' }), (edits) => {
      const part = new Part();
      const list = [];
      for (const [kind, n, a, b] of edits) {
        const at = n % (list.length + (kind === 'insert' ? 1 : 0));
        if (kind === 'add') assert.equal(part.addPoint(...a), list.push(a) - 1);
        else if (kind === 'addMany') {
          part.addPoints([a, new Point(b)]);
          list.push(a, b);
        } else if (kind === 'insert') {
          part.insertPoint(at, new Point(a));
          list.splice(at, 0, a);
        } else if (kind === 'set' && list.length) {
          part.setPoint(at, a);
          list[at] = a;
        } else if (list.length) {
          part.removePoint(at);
          list.splice(at, 1);
        }
        assert.deepEqual(part.points.map(xy), list);
        const segments = list.length === 1 ? [[list[0], list[0]]] : list.slice(1).map((end, i) => [list[i], end]);
        assert.deepEqual(part.segments.map(ends), segments);
        assert.deepEqual(
          [part.pointCount, part.segmentCount, part.isEmpty],
          [list.length, segments.length, !list.length],
        );
      }
    }),
    { seed: 63, numRuns: 200 },
  );
});

test('segment edits and index conversions match a plain list of segments, gaps included', () => {
  const segment = fc
    .tuple(place, place, fc.boolean())
    .map(([a, b, curved]) => (curved ? new CubicBezierSegment(a, [5, 5], [6, 7], b) : new LineSegment(a, b)));
  const edit = fc.tuple(fc.constantFrom('add', 'insert', 'set', 'remove'), fc.nat(), segment);
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) => {
      const part = new Part();
      const list = [];
      for (const [kind, n, added] of edits) {
        const at = n % (list.length + (kind === 'insert' ? 1 : 0));
        if (kind === 'add') assert.equal(part.addSegment(added), list.push(added) - 1);
        else if (kind === 'insert') {
          part.insertSegment(at, added);
          list.splice(at, 0, added);
        } else if (kind === 'set' && list.length) {
          part.setSegment(at, added);
          list[at] = added;
        } else if (list.length) {
          part.removeSegment(at);
          list.splice(at, 1);
        }
        const points = [];
        const starts = list.map(ends).map(([start, end]) => {
          if (String(points.at(-1)) !== String(start)) points.push(start);
          return points.push(end) - 2;
        });
        assert.deepEqual(part.points.map(xy), points);
        assert.equal(part.segmentCount, list.length);
        assert.equal(
          part.hasCurves,
          list.some((item) => item.isCurve),
        );
        list.forEach((item, i) => {
          assert.ok(part.segment(i).equals(item));
          assert.deepEqual(
            [part.startPointIndexFromSegmentIndex(i), part.endPointIndexFromSegmentIndex(i)],
            [starts[i], starts[i] + 1],
          );
        });
        points.forEach((_, i) => {
          assert.deepEqual(part.segmentIndexFromPointIndex(i), {
            startPointSegmentIndex: starts.indexOf(i),
            endPointSegmentIndex: starts.indexOf(i - 1),
          });
        });
      }
    }),
    { seed: 64, numRuns: 200 },
  );
});

test('point edits on a part with gaps and curves keep its points in step with its segments', () => {
  const edit = fc.tuple(fc.constantFrom('insertPoint', 'setPoint', 'removePoint'), fc.nat());
  fc.assert(
    fc.property(
      fc.array(fc.tuple(place, place), { minLength: 1 }),
      fc.array(edit, { maxLength: 15 }),
      (pairs, edits) => {
        const part = new Part(pairs.map(([a, b]) => new CubicBezierSegment(a, [5, 5], [6, 7], b)));
        const list = part.points.map(xy);
        edits.forEach(([method, n], step) => {
          if (!list.length) return;
          const [at, fresh] = [n % list.length, [10 + step, 0]];
          part[method](at, fresh);
          list.splice(at, method === 'insertPoint' ? 0 : 1, ...(method === 'removePoint' ? [] : [fresh]));
          assert.deepEqual(part.points.map(xy), list);
          const used = part.segments.flatMap((segment, i) => {
            const indexes = [part.startPointIndexFromSegmentIndex(i), part.endPointIndexFromSegmentIndex(i)];
            assert.deepEqual(
              ends(segment),
              indexes.map((index) => list[index]),
            );
            return indexes;
          });
          assert.deepEqual([...new Set(used)], [...list.keys()]);
        });
      },
    ),
    { seed: 65, numRuns: 200 },
  );
});

test('a lone point is a closed segment, until a segment starts there', () => {
  const part = new Part([[1, 2]]);
  assert.ok(part.segment(0).isClosed);
  assert.deepEqual(part.segmentIndexFromPointIndex(0), { startPointSegmentIndex: 0, endPointSegmentIndex: 0 });
  const apart = new Part(part);
  assert.equal(part.addSegment(new LineSegment(1, 2, 3, 4)), 0);
  assert.equal(apart.addSegment(new LineSegment(0, 0, 3, 4)), 1);
  assert.deepEqual([part.pointCount, apart.pointCount], [2, 3]);
  part.removeAll();
  assert.deepEqual([part.startPoint, part.endPoint, part.segmentCount], [null, null, 0]);
});

test('a gap closes when a point is put in it or its sides meet', () => {
  const gapped = () => new Part([new LineSegment(0, 0, 1, 0), new LineSegment(2, 0, 3, 0)]);
  const [filled, met] = [gapped(), gapped()];
  filled.insertPoint(2, 1.5, 1);
  met.setPoint(2, 1, 0);
  assert.deepEqual([filled.pointCount, filled.segmentCount, met.pointCount, met.segmentCount], [5, 4, 3, 2]);
  assert.equal(new Part([new LineSegment([0, 0, 0], [1, 0, 0]), new LineSegment([1, 0, 5], [2, 0, 5])]).pointCount, 4);
});

test('moving a point keeps the curves on it; inserting and removing straighten them', () => {
  const part = new Part([
    new CubicBezierSegment([-3, 0], [-2, 2], [0, 2], [1, 0]),
    EllipticArcSegment.createCircularEllipticArc([2, 0], 1, 180, -180),
  ]);
  assert.equal(part.pointCount, 3);
  part.setPoint(1, -1, 0);
  const [bezier, arc] = part;
  assert.deepEqual([bezier.controlPoint2, bezier.endPoint].map(xy), [
    [0, 2],
    [-1, 0],
  ]);
  assert.deepEqual([...ends(arc), xy(arc.centerPoint), arc.semiMajorAxis], [[-1, 0], [3, 0], [1, 0], 2]);
  assert.ok(Math.abs(arc.pointAt(0.5).y - 2) < 1e-12);
  part.insertPoint(1, 0, 9);
  assert.deepEqual(types(part), ['line', 'line', 'elliptic-arc']);
  part.removePoint(2);
  assert.deepEqual(types(part), ['line', 'line']);
});

test('a bad index or spatial reference is a clear error that changes nothing', () => {
  const part = new Part([[0, 0], [1, 1], new Point(2, 2, null)], webMercator);
  assert.equal(part.endPoint.spatialReference, webMercator);
  const line = new LineSegment(0, 0, 1, 1);
  for (const method of [
    'point',
    'setPoint',
    'insertPoint',
    'removePoint',
    'segment',
    'setSegment',
    'insertSegment',
    'removeSegment',
    'startPointIndexFromSegmentIndex',
    'endPointIndexFromSegmentIndex',
    'segmentIndexFromPointIndex',
  ]) {
    for (const index of [-1, 4, 0.5, NaN, undefined]) {
      assert.throws(() => part[method](index, method.endsWith('Segment') ? line : [5, 5]), {
        code: 'out-of-range',
        message: /index .* from 0 to \d/,
      });
    }
  }
  const foreign = new Point(5, 5);
  for (const edit of [
    () => part.addPoint(foreign),
    () => part.setPoint(0, foreign),
    () => part.addPoints([[7, 7], foreign]),
    () => part.setSegment(0, new LineSegment(foreign, [6, 6])),
  ]) {
    assert.throws(edit, { code: 'spatial-reference', message: /4326 does not match 3857/ });
  }
  assert.throws(
    () =>
      part.addPoints([
        [7, 7],
        [NaN, 1],
      ]),
    { code: 'invalid-geometry' },
  );
  assert.throws(() => part.addPoint(new Point(null, webMercator)), /empty point/);
  assert.throws(() => part.addSegment([0, 0]), /not a segment/);
  assert.deepEqual(part.points.map(xy), [
    [0, 0],
    [1, 1],
    [2, 2],
  ]);
});

test('a part with no spatial reference takes the first that it meets', () => {
  assert.equal(new Part([new Point(1, 2, webMercator), [3, 4]]).endPoint.spatialReference, webMercator);
  assert.equal(new Part(new Part([[1, 2]], null)).point(0).spatialReference, null);
  assert.equal(new Part([[1, 2]]).spatialReference, SpatialReference.wgs84);
  assert.equal(new Part({ spatialReference: 3857 }).spatialReference, webMercator);
});
