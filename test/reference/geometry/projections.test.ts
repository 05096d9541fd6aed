import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  GeographicTransformation,
  SpatialReference,
  TransformationCatalog,
  project,
} from '../../../src/geometry/crs/index.js';
import { Point } from '../../../src/geometry/shapes/index.js';
import { referenceBytes, referenceJson } from '../../support/reference.js';

const { cases, vertical } = referenceJson('geometry/projections.json');

function missOf({ x, y, z }, expected) {
  return Math.max(...expected.map((value, i) => Math.abs([x, y, z][i] - value)));
}

test('every projection and datum transformation agrees with PROJ', async () => {
  await TransformationCatalog.addGrid('BETA2007.gsb', referenceBytes('geometry/BETA2007.gsb'));
  assert.equal(cases.length, 525);
  const wrong = [];
  for (const { from, to, transformation, input, expected, tolerance } of cases) {
    const [source, target] = await Promise.all([SpatialReference.load(from), SpatialReference.load(to)]);
    const steps = transformation && (await GeographicTransformation.load(transformation));
    const miss = missOf(project(new Point(input, source), target, steps), expected);
    // The file's tolerance is a centimetre in the target's unit. Robinson's projection is a table.
    const centimetres = [from, to].includes(54030) ? 100 : transformation ? 0.6 : 0.23;
    if (!(miss <= tolerance * centimetres)) wrong.push({ from, to, transformation, miss });
  }
  assert.deepEqual(wrong, []);
});

test('heights agree with PROJ between the ellipsoid and EGM96', async () => {
  assert.equal(vertical.length, 80);
  for (const { from, fromVertical, to, toVertical, input, expected, tolerance } of vertical) {
    const source = await SpatialReference.load(from, { vertical: fromVertical });
    const target = await SpatialReference.load(to, { vertical: toVertical });
    const point = project(new Point(input, source), target);
    assert.deepEqual([point.x, point.y], expected.slice(0, 2));
    assert.ok(Math.abs(point.z - expected[2]) <= tolerance / 2, `${input}: ${point.z}`);
  }
});
