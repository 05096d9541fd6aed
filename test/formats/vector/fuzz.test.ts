import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { SceneError, readGraphics } from '../../../src/formats/index.js';
import { Graphic } from '../../../src/graphics/graphic.js';
import { CSV, CZML, ESRI, GEOJSON, GPX, KML, SHAPEFILE, TOPOJSON, zip } from './samples.js';

const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 150),
  endOnFailure: true,
};
/** The engine's own words, which show that a reader stumbled and was only caught. */
const STUMBLE =
  /Cannot read prop|is not a function|not iterable|call stack|Invalid (array|typed array|string) length|outside the bounds|Cannot convert|Cannot use 'in'|Invalid time value/;

async function check(input, options = {}) {
  const result = await readGraphics(input, options).catch((error) => {
    assert.ok(error instanceof SceneError, error);
    return { graphics: [], warnings: [error.message] };
  });
  assert.doesNotMatch(result.warnings.join('\n'), STUMBLE);
  for (const plain of result.graphics) {
    const graphic = new Graphic(plain);
    assert.ok(graphic.geometry.coords.every(Number.isFinite));
    assert.equal(graphic.trackTimes?.length, plain.times?.length);
  }
}

const TOKENS = [
  '',
  '"',
  ',',
  ';',
  '\n',
  '-',
  '<',
  '>',
  '&',
  '[',
  '}',
  '1e999',
  '9999999999',
  'NaN',
  '0',
  '\0',
  '\xff\xff\xff\x7f',
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...TOKENS), fc.boolean()), {
  minLength: 1,
  maxLength: 4,
});
const edited = (sample, list) =>
  list.reduce((bytes, [place, cut, token, overwrite]) => {
    const at = place % (bytes.length || 1);
    return Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(token, 'latin1'),
      bytes.subarray(at + (overwrite ? token.length : cut)),
    ]);
  }, Buffer.from(sample));

for (const [name, sample] of Object.entries({
  CSV,
  GPX,
  KML,
  GeoJSON: JSON.stringify(GEOJSON),
  zip: zip(SHAPEFILE),
  gzip: gzipSync(CSV),
})) {
  test(`damaged ${name} gives graphics or a SceneError`, () =>
    fc.assert(
      fc.asyncProperty(edits, fc.constantFrom({}, { trackField: 'id' }), (list, options) =>
        check(edited(sample, list), options),
      ),
      RUNS,
    ));
}

for (const name of ['a.b.SHP', 'a.b.dbf']) {
  test(`a damaged ${name} gives graphics or a SceneError`, () =>
    fc.assert(
      fc.asyncProperty(edits, (list) => check(zip({ ...SHAPEFILE, [name]: edited(SHAPEFILE[name], list) }))),
      RUNS,
    ));
}

const slots = (value) =>
  value && typeof value === 'object' ? Object.keys(value).flatMap((key) => [[value, key], ...slots(value[key])]) : [];
const VALUES = [
  null,
  true,
  0,
  -1,
  1e308,
  95,
  '',
  'x',
  '__proto__',
  'constructor',
  [],
  [[]],
  [null],
  [1, 2, 3],
  {},
  { reference: '#position' },
  { length: 1e9 },
];
const RECORDS = [1, 2].map((id) => ({ id, at: { lat: 1, lon: 2 }, time: 1.7e12, note: [1] }));

for (const [name, sample] of Object.entries({ GEOJSON, TOPOJSON, ESRI, CZML, RECORDS })) {
  test(`${name} with wrong values gives graphics or a SceneError`, () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(), fc.constantFrom(...VALUES)), { minLength: 1, maxLength: 3 }),
        (changes) => {
          const copy = structuredClone(sample);
          for (const [place, value] of changes) {
            const [holder, key] = slots(copy)[place % slots(copy).length];
            holder[key] = structuredClone(value);
          }
          return check(JSON.stringify(copy));
        },
      ),
      RUNS,
    ));
}
