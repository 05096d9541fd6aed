import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import {
  GeographicTransformation,
  HorizontalVerticalTransformation,
  SpatialReference,
  TransformationCatalog,
  project,
} from '../../../src/geometry/crs/index.js';
import { Envelope, Point } from '../../../src/geometry/shapes/index.js';
import { near } from './near.js';

// Expected coordinates are PROJ's. 1e-8° is about a millimetre.
const load = (code, vertical) => SpatialReference.load(code, { vertical });
const { getTransformation, getTransformationsBySuitability, setDefaults } = TransformationCatalog;
const { wgs84 } = SpatialReference;
const [britain, etrs89, nad27] = await Promise.all([load(27700), load(4258), load(4267)]);
const greenwich = new Point([538985.355, 177329.516], britain);
const BY_108336 = [-0.0000377768, 51.4778678839];
const BY_1196 = [-0.0000181785, 51.4778479779];
const BY_1314 = [-0.0000257119, 51.4778576798];
const codes = (transformation) => transformation?.toJSON() ?? null;

afterEach(() => setDefaults(null));

test('one step takes the British National Grid to WGS 84', async () => {
  const transformation = await GeographicTransformation.load([108336]);
  assert.equal(transformation.name, 'OSGB_1936_To_WGS_1984_NGA_7PAR');
  near(project(greenwich, wgs84, transformation), BY_108336, 1e-8);
});

test('two steps, the second inverted, take it to ETRS89 and back', async () => {
  const transformation = await GeographicTransformation.load([1196, -1149]);
  const { steps, inverse, inputSpatialReference, outputSpatialReference, accuracy } = transformation;
  const point = project(greenwich, etrs89, transformation);
  near(point, BY_1196, 1e-8);
  near(project(point, britain, inverse), [greenwich.x, greenwich.y], 0.01);
  assert.deepEqual(project(point, britain, transformation), project(point, britain, inverse));
  assert.deepEqual([steps[1].wkid, steps[1].isInverse, codes(inverse)], [1149, true, [1149, -1196]]);
  assert.deepEqual([inputSpatialReference.wkid, outputSpatialReference.wkid, accuracy], [4277, 4258, 11]);
});

test('Molodensky-Badekas turns about its pivot, by code and in both kinds of WKT', async () => {
  const values = [-270.933, 115.599, -360.226, -5.266, -1.238, 2.381, -5.109, 2464351.59, -5783466.61, 974809.81];
  const xyz = (suffix) => [...'XYZ'].map((axis) => axis + suffix);
  const names = [...xyz('_Axis_Translation'), ...xyz('_Axis_Rotation'), 'Scale_Difference'];
  const system = (keyword, datum, figure) => `${keyword}["x",DATUM["${datum}",SPHEROID["x",${figure}]]]`;
  const ends = (keyword) => [
    system(keyword, 'D_La_Canoa', '6378388,297'),
    system(keyword, 'D_WGS_1984', '6378137,298.257223563'),
  ];
  const esri = [...names, ...xyz('_Coordinate_of_Rotation_Origin')].map(
    (name, i) => `PARAMETER["${name}",${values[i]}]`,
  );
  const inUnits = [
    ...Array(3).fill([1000, 'LENGTHUNIT["millimetre",0.001]']),
    ...Array(3).fill([Math.PI / 0.648, 'ANGLEUNIT["microradian",1E-06]']),
    [1000, 'SCALEUNIT["parts per billion",1E-09]'],
    ...Array(3).fill([1, 'LENGTHUNIT["metre",1]']),
  ];
  const modern = [...names, ...[1, 2, 3].map((i) => `Ordinate ${i} of evaluation point`)].map(
    (name, i) => `PARAMETER["${name}",${values[i] * inUnits[i][0]},${inUnits[i][1]}]`,
  );
  const [source, target] = ends('GEOGCRS');
  const point = new Point([-66, 8], await load(4247));
  for (const [input, wkid] of [
    [1096, 1096],
    [`GEOGTRAN["Mine",${ends('GEOGCS')},METHOD["Molodensky_Badekas"],${esri}]`, 0],
    [
      `COORDINATEOPERATION["Mine",SOURCECRS[${source}],TARGETCRS[${target}],METHOD["Molodensky-Badekas (CF)"],${modern}]`,
      0,
    ],
  ]) {
    const transformation = await GeographicTransformation.load(input);
    assert.equal(transformation.steps[0].wkid, wkid);
    near(project(point, wgs84, transformation), [-66.0018224017, 7.9968224299], 1e-8);
  }
});

test('prime meridians and grads are honoured, and a concatenated code is expanded', async () => {
  const paris = new Point([600000, 2428000], await load(27572));
  const chain = await GeographicTransformation.load(8094);
  assert.deepEqual(codes(chain), [1763, 1193]);
  near(project(paris, wgs84), [2.3365056626, 48.8503465927], 1e-8);
  near(project(paris, wgs84, chain), [2.3365056626, 48.8503465927], 1e-8);
  near(project(new Point(2.35, 48.85), await load(4807)), [0.0149931008, 54.2778547067], 1e-8);
});

test('wrong steps are refused with their cause', async () => {
  await assert.rejects(GeographicTransformation.load([]), /at least one step/);
  await assert.rejects(GeographicTransformation.load([42]), /transformation 42 is not a known/);
  await assert.rejects(GeographicTransformation.load([1196, 1149]), /step 1149 .* does not start on the datum/);
  await assert.rejects(
    GeographicTransformation.load([8049]),
    /8049 \(ITRF2014 to GDA2020 \(1\)\) is not supported: .*Time/,
  );
  await assert.rejects(GeographicTransformation.load([10084]), /use HorizontalVerticalTransformation/);
  const other = await GeographicTransformation.load(1133);
  assert.throws(() => project(greenwich, wgs84, other), /ED50 to WGS 84 \(1\) does not lead from 27700/);
  assert.throws(() => project(greenwich, wgs84, 1314), /1314 is not a transformation/);
});

test('the default is the most accurate that covers the area and needs no absent grid', async () => {
  const list = getTransformationsBySuitability(britain, wgs84);
  assert.deepEqual(codes(getTransformation(britain, wgs84)), [1314]);
  assert.deepEqual(codes(getTransformation(wgs84, britain)), [-1314]);
  assert.ok(list[0].missingFiles.length && list[0].accuracy < 2);
  assert.deepEqual(codes(list.find(({ missingFiles }) => !missingFiles.length)), [1314]);
  near(project(greenwich, wgs84), BY_1314, 1e-8);
  assert.deepEqual(codes(getTransformation(britain, etrs89)), [1314, -1149]);
  assert.deepEqual(codes(getTransformation(await load(4283), await load(7844))), [8048]);
  assert.deepEqual(codes(getTransformation(await load(7855), wgs84)), [8450]);
  assert.equal(getTransformation(britain, await load(4277)), null);
  assert.equal(getTransformation(wgs84, SpatialReference.webMercator), null);
});

test('a work extent changes the choice, in degrees, across 180° or as a projected envelope', async () => {
  const nameFor = (extent) => getTransformation(nad27, wgs84, { extent })?.areaOfUse;
  const holds = ([west, south, east, north], lon, lat) =>
    lat > south && lat < north && (west < east ? lon > west && lon < east : lon > west || lon < east);
  assert.ok(holds(nameFor([-150, 62, -149, 63]), -149.5, 62.5));
  assert.ok(holds(nameFor([-103, 22, -102, 23]), -102.5, 22.5));
  assert.ok(holds(nameFor([179, 51.5, -179.9, 52]), 179.5, 51.7));
  assert.deepEqual(nameFor(project(new Envelope(-103, 22, -102, 23), 3857)), nameFor('-103 22 -102 23'));
  assert.deepEqual(getTransformationsBySuitability(britain, wgs84, { extent: [100, 0, 101, 1] }), []);
});

test('with no known transformation, only a modern datum is taken for WGS 84', async () => {
  const china = new Point([116, 40], await load(4490));
  near(project(china, wgs84), [116, 40], 0);
  const explicit = getTransformation(china.spatialReference, britain);
  assert.deepEqual(project(china, await load(4277), explicit), project(china, 4277));
  const old = new Point([116, 40], await load(4610));
  assert.throws(() => project(old, wgs84), /4610 \(Xian 1980\) to 4326 .* has no known datum transformation/);
  near(project(old, wgs84, 'none'), [116, 40], 0);
  const mars = new Point([0, 0], await load(104905));
  assert.throws(() => project(mars, wgs84), /from one body to another/);
});

test('overrides replace a default in both directions, unless they cannot be used', () => {
  near(project(greenwich, wgs84), BY_1314, 1e-8);
  setDefaults('{ "geogtran": [[4277, 4326, 108336, 0, 0, 0], [4258, 4277, 1149, 0, 1196, 1]] }');
  near(project(greenwich, wgs84), BY_108336, 1e-8);
  near(project(greenwich, etrs89), BY_1196, 1e-8);
  assert.deepEqual(codes(getTransformation(wgs84, britain)), [-108336]);
  assert.throws(() => setDefaults({ geogtran: [[4277, 4326, 1196]] }), /is not a geogtran row/);
  assert.throws(() => setDefaults({ geotran: [] }), /"geogtran" or "hvtran"/);
  near(project(greenwich, wgs84), BY_108336, 1e-8);
  for (const unusable of [7710, 1133, 42]) {
    setDefaults({ geogtran: [[4277, 4326, unusable, 0, 0, 0]] });
    near(project(greenwich, wgs84), BY_1314, 1e-8);
  }
});

test('heights go between EGM96 and the ellipsoid, along with a change of datum', async () => {
  const [sea, gps, britishSea] = await Promise.all([load(4326, 5773), load(4326, 115700), load(27700, 5773)]);
  near(project(new Point([10, 50, 100], sea), gps), [10, 50, 148.029], 0.006);
  near(project(new Point([179.9, -20, 0], gps), sea), [179.9, -20, -49.815], 0.006);
  near(project(new Point([10, 50, 100], sea), wgs84), [10, 50, 100], 0);
  assert.equal(project(new Point([10, 50], sea), gps).hasZ, false);

  const point = new Point([greenwich.x, greenwich.y, 10], britishSea);
  const usual = getTransformation(britishSea, gps);
  assert.ok(usual instanceof HorizontalVerticalTransformation);
  assert.deepEqual(codes(usual), [1314, -10084]);
  near(project(point, gps), BY_1314, 1e-8);
  near([project(point, gps).z], [55.796], 0.006);
  assert.equal(project(point, gps, await GeographicTransformation.load(1314)).z, 10);

  setDefaults({ hvtran: [[4326, 115700, 4277, 5773, 10084, -1196]] });
  assert.deepEqual(codes(getTransformation(britishSea, gps)), [1196, -10084]);
  near(project(point, gps), BY_1196, 1e-8);
});

test('an ellipsoidal height follows its datum, and units and depths are converted', async () => {
  const point = new Point([145, -30, 100], await load(4202, 115878));
  const moved = project(point, await load(4979), await HorizontalVerticalTransformation.load(1108));
  near(moved, [145.00119810848983, -29.998471919148113, 119.36283056996763], 1e-6);
  const feet = new Point([-100, 40, 3937], await load(4269, 6360));
  near(project(feet, await load(4269, 6357)), [-100, 40, -1200], 1e-9);
  assert.equal(getTransformation(feet.spatialReference, await load(4326, 115700)), null);
  assert.throws(
    () => project(feet, { wkid: 4326, vcsWkid: 115700 }),
    /converting heights .* needs the grid file us_noaa/,
  );
});
