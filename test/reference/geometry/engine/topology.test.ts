import assert from 'node:assert/strict';
import { test } from 'node:test';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import RelateOp from 'jsts/org/locationtech/jts/operation/relate/RelateOp.js';
import * as engine from '../../../../src/geometry/index.js';
import { referenceJson } from '../../../support/reference.js';

const { cases } = referenceJson('geometry/topology.json');
const reader = new GeoJSONReader(new GeometryFactory());
const dimensionOf = ({ type }) => (/Polygon/.test(type) ? 2 : /Line/.test(type) ? 1 : 0);
const isEmpty = (json) => !(json.geometries ?? json.coordinates).length;

/** The members of one dimension as one GeoJSON geometry, or null. */
function ofDimension(json, dimension) {
  const found = (json.geometries ?? [json]).filter((member) => dimensionOf(member) === dimension && !isEmpty(member));
  const coordinates = found.flatMap((member) =>
    /^Multi/.test(member.type) ? member.coordinates : [member.coordinates],
  );
  return found.length ? { type: ['MultiPoint', 'MultiLineString', 'MultiPolygon'][dimension], coordinates } : null;
}

/** Compares point sets with jsts alone, to nine decimals. */
function assertSameSet(actual, expected, message) {
  if (!expected) return assert.ok(actual.isEmpty, message);
  const read = (json) => reader.read(JSON.stringify(json, (_, v) => (typeof v === 'number' ? +v.toFixed(9) : v)));
  assert.ok(!actual.isEmpty && RelateOp.equalsTopo(read(actual.toGeoJSON()), read(expected)), message);
}

const highest = (json) => ofDimension(json, 2) ?? ofDimension(json, 1) ?? ofDimension(json, 0);

test('the reference has all its cases', () => assert.equal(cases.length, 2580));

for (const op of new Set(cases.map((each) => each.op))) {
  test(op, () => {
    for (const { source, a, b, arg, expected } of cases.filter((each) => each.op === op)) {
      const actual = engine[op === 'distance' ? 'distanceBetween' : op](...[a, b, arg].filter((value) => value));
      const message = `${source}: ${JSON.stringify([a, b, actual?.toGeoJSON?.() ?? actual, expected])}`;
      if (typeof expected === 'boolean') assert.equal(actual, expected, message);
      else if (typeof expected === 'number') assert.ok(Math.abs(actual - expected) < 1e-9, message);
      else if (op !== 'intersection') assertSameSet(actual, highest(expected), message);
      else {
        // `intersection` keeps one dimension, and `intersections` gives all that OGC's result holds.
        assertSameSet(actual, ofDimension(expected, Math.min(dimensionOf(a), dimensionOf(b))), message);
        const all = [0, 1, 2].map((dimension) => ofDimension(expected, dimension)).filter(Boolean);
        const parts = engine.intersections(a, b);
        assert.equal(parts.length, all.length, message);
        parts.forEach((part, i) => assertSameSet(part, all[i], message));
      }
    }
  });
}
