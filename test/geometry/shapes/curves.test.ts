import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Geometry } from '../../../src/geometry/shapes/index.js';

const path = (...steps) => Geometry.from({ curvePaths: [steps] }, null);
const box = ({ extent: e }) => [e.xmin, e.ymin, e.xmax, e.ymax].map((value) => +value.toFixed(9) + 0);
const area = (ring) => ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0) / 2;

test('an extent reaches round the curves, on the side that they take', () => {
  assert.deepEqual(
    box(
      path([0, 0], {
        c: [
          [2, 0],
          [1, -1],
        ],
      }),
    ),
    [0, -1, 2, 0],
  );
  assert.deepEqual(
    box(
      path([0, 0], {
        c: [
          [0, 0],
          [2, 0],
        ],
      }),
    ),
    [0, -1, 2, 1],
  );
  assert.deepEqual(
    box(
      path([0, 0], {
        c: [
          [2, 0],
          [1, 0],
        ],
      }),
    ),
    [0, 0, 2, 0],
  );
  assert.deepEqual(box(path([1, 0], { a: [[0, 1], [0, 0], 1, 0] })), [0, 0, 1, 1]);
  assert.deepEqual(box(path([1, 0], { a: [[0, 1], [0, 0], 0, 1] })), [-1, -1, 1, 1]);
  assert.deepEqual(box(path([1, 0], { a: [[1, 0], [0, 0], 1, 1] })), [1, 0, 1, 0]);
  assert.deepEqual(box(path([0, 4], { a: [[0, 4], [0, 0], 0, 1, Math.PI / 2, 4, 0.5] })), [-2, -4, 2, 4]);
  assert.deepEqual(
    box(
      path([0, 0], {
        b: [
          [4, 0],
          [0, 4],
          [4, 4],
        ],
      }),
    ),
    [0, 0, 4, 3],
  );
});

test('chords stay within the deviation of a circle, and z and m run evenly', () => {
  for (const deviation of [1, 0.01, 1e-5]) {
    const [points] = path([100, 0, 0, 10], { a: [[-100, 0, 180, 190], [0, 0], 1, 0] }).linearized(deviation).paths;
    const sag = 100 - Math.hypot((points[0][0] + points[1][0]) / 2, (points[0][1] + points[1][1]) / 2);
    assert.ok(sag <= deviation && sag > deviation / 2, `${sag} for ${deviation}`);
    for (const [x, y, z, m] of points) {
      const degrees = (Math.atan2(y, x) * 180) / Math.PI;
      assert.ok(Math.hypot(Math.hypot(x, y) - 100, z - degrees, m - 10 - degrees) < 1e-9);
    }
  }
});

test('chords stay within the deviation of any Bézier curve, and the extent is tight', () => {
  const xy = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -50, max: 50 }));
  const casteljau = (points, t) =>
    points.length === 1
      ? points[0]
      : casteljau(
          points.slice(1).map((p, i) => p.map((v, k) => points[i][k] + t * (v - points[i][k]))),
          t,
        );
  const toChord = ([x, y], [ax, ay], [bx, by]) => {
    const t = Math.max(
      0,
      Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0),
    );
    return Math.hypot(ax + t * (bx - ax) - x, ay + t * (by - ay) - y);
  };
  fc.assert(
    fc.property(xy, xy, xy, xy, (a, b, c, d) => {
      const curve = path(a, { b: [d, b, c] });
      const [chords] = curve.linearized(0.1).paths;
      const samples = Array.from({ length: 401 }, (_, i) => casteljau([a, b, c, d], i / 400));
      for (const p of samples) assert.ok(chords.slice(1).some((end, i) => toChord(p, chords[i], end) <= 0.1 + 1e-9));
      const reach = [Math.min, Math.max].flatMap((pick) => [0, 1].map((k) => pick(...samples.map((p) => p[k]))));
      box(curve).forEach((side, i) => assert.ok(Math.abs(side - reach[i]) < 1e-3));
    }),
    { seed: 62, numRuns: 60 },
  );
});

test('curved rings are nested and wound by their true shape', () => {
  const ellipse = [[3, 4], { a: [[3, 4], [0, 0], 0, 0, Math.atan2(4, 3), 5, 0.5] }];
  const hole = [
    [1, 0],
    {
      c: [
        [1, 0],
        [-1, 0],
      ],
    },
  ];
  const { type, coordinates } = Geometry.from({ curveRings: [hole, ellipse] }).toGeoJSON();
  assert.equal(type, 'Polygon');
  assert.ok(Math.abs(area(coordinates[0]) / (Math.PI * 12.5) - 1) < 1e-4);
  assert.ok(Math.abs(area(coordinates[1]) / -Math.PI - 1) < 1e-4);
});

test('turning a ring turns its curves', () => {
  const ring = [
    [0, 0],
    {
      b: [
        [4, 0],
        [1, -1],
        [3, -2],
      ],
    },
    { a: [[4, 4], [4, 2], 1, 0] },
    {
      c: [
        [0, 4],
        [2, 5],
      ],
    },
  ];
  assert.deepEqual(Geometry.from({ curveRings: [ring] }).toEsriJSON().curveRings, [
    [
      [0, 0],
      [0, 4],
      {
        c: [
          [4, 4],
          [2, 5],
        ],
      },
      { a: [[4, 0], [4, 2], 1, 1] },
      {
        b: [
          [0, 0],
          [3, -2],
          [1, -1],
        ],
      },
    ],
  ]);
});

test('a whole circle through a point is written clockwise too', () => {
  const written = Geometry.from({
    curveRings: [
      [
        [1, 0],
        {
          c: [
            [1, 0],
            [-1, 0],
          ],
        },
      ],
    ],
  }).toEsriJSON();
  assert.ok(area(Geometry.from(written).linearized().rings[0]) < -3.14);
});

test('an impossible deviation is refused', () => {
  const arc = path([0, 0], {
    c: [
      [2, 0],
      [1, 1],
    ],
  });
  assert.throws(() => arc.linearized(0), { code: 'invalid-value' });
  assert.throws(() => arc.linearized(1e-30), { code: 'limit-exceeded' });
});

test('by default, chords stay within 1/50,000 of the size of a curve', () => {
  const [points] = path([100, 0], { a: [[-100, 0], [0, 0], 1, 0] }).linearized().paths;
  const sags = points.slice(1).map(([x, y], i) => 100 - Math.hypot((x + points[i][0]) / 2, (y + points[i][1]) / 2));
  const share = Math.max(...sags) / 200;
  assert.ok(share <= 1 / 50_000 && share > 1 / 200_000, `1/${1 / share}`);
});
