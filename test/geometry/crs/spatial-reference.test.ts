import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { systemShards } from '../../../src/geometry/crs/data/shards.generated.js';
import { SpatialReference, project } from '../../../src/geometry/crs/index.js';
import { readTable } from '../../../src/geometry/crs/read-table.js';
import { lonLatTransformers } from '../../../src/geometry/crs/transformer.js';
import { Point } from '../../../src/geometry/shapes/index.js';
import { near } from './near.js';

// Written by PROJ: see scripts/crs/test-cases.py.
const { texts } = JSON.parse(readFileSync(new URL('proj-cases.generated.json', import.meta.url), 'utf8'));
const [ogcGrid, esriGrid, wkt2Grid] = texts.find(({ code }) => code === 27700).texts;
const load = (value, options) => SpatialReference.load(value, options);

test('a code is read in every usual spelling', () => {
  for (const text of [
    '27700',
    ' epsg:27700 ',
    'urn:ogc:def:crs:EPSG::27700',
    'urn:ogc:def:crs:EPSG:6.18.3:27700',
    'http://www.opengis.net/def/crs/EPSG/0/27700',
    'http://www.opengis.net/gml/srs/epsg.xml#27700',
    '{"wkid":27700}',
  ]) {
    assert.equal(SpatialReference.from(text).wkid, 27700, text);
  }
  assert.equal(SpatialReference.from('urn:ogc:def:crs:OGC:1.3:CRS84'), SpatialReference.wgs84);
  assert.deepEqual(SpatialReference.from('EPSG:4326+5773').toJSON(), { wkid: 4326, vcsWkid: 5773 });
  assert.deepEqual(SpatialReference.from('{"wkt":"+proj=moll"}').toJSON(), { wkt: '+proj=moll' });
  for (const bad of ['', 'London', 0, -1, 1.5, NaN, null, undefined, {}, '{']) {
    assert.throws(() => SpatialReference.from(bad), { code: 'invalid-value' }, String(bad));
  }
});

test('a label keeps its JSON, and works once its code is loaded', async () => {
  const json = { wkid: 102718, latestWkid: 2263 };
  const label = SpatialReference.from(json);
  const point = new Point([984250, 194305.3389], label);
  assert.throws(() => project(point, 4326), /2263 is not loaded: await SpatialReference.load/);
  await load(2263);
  near(project(point, await load(4269)), [-74, 40.7], 1e-9);
  assert.deepEqual(label.toJSON(), json);
});

test('a loaded system tells its name, unit, ellipsoid and area', async () => {
  const { name, unit, ellipsoid, areaOfUse, isGeographic, isProjected } = await load('ESRI:102718');
  assert.equal(name, 'NAD83 / New York Long Island (ftUS)');
  assert.equal(unit.name, 'US survey foot');
  near([unit.factor, 1 / ellipsoid.flattening], [1200 / 3937, 298.257222101], 1e-12);
  assert.deepEqual([areaOfUse, isGeographic, isProjected], [[-74.26, 40.47, -71.8, 41.3], false, true]);
  assert.deepEqual((await load(4807)).unit, { name: 'grad', type: 'angular', factor: 0.9 });
});

test('older codes equal current ones, and vertical systems count', async () => {
  assert.ok((await load(102100)).equals(SpatialReference.webMercator));
  assert.ok((await load(102718)).equals(await load(2263)));
  assert.ok(!(await load(4258)).equals(SpatialReference.wgs84));
  assert.ok(!(await load(4326, { vertical: 115700 })).equals(SpatialReference.wgs84));
  assert.ok((await load(7405)).equals(await load(27700, { vertical: 5701 })));
  assert.equal((await load(4979)).verticalWkid, 115700);
});

test('what cannot be computed is refused by name', async () => {
  await assert.rejects(load(54050), { code: 'unsupported', message: /54050 \(World_Fuller\).*Fuller/ });
  await assert.rejects(load(4978), /4978 \(WGS 84\) is not supported: it is geocentric/);
  await assert.rejects(load(999999), /999999 is not a known EPSG or Esri code/);
  await assert.rejects(load(5773), /EGM96 height\) is a vertical system/);
  await assert.rejects(load(4326, { vertical: 4326 }), /4326 is not the code of a known vertical system/);
});

test('every code in the tables loads or is refused by name, and the middle of its area goes there and back', async () => {
  let loaded = 0;
  for (const [, shard] of systemShards) {
    for (const [code] of readTable((await shard()).default)) {
      const reference = await load(+code).catch((error) => assert.match(error.message, /\(.+\) is not supported: /));
      if (!reference?.areaOfUse) continue;
      const [west, south, east, north] = reference.areaOfUse;
      const lon = west + 0.51 * (east > west ? east - west : east - west + 360);
      const middle = [lon > 180 ? lon - 360 : lon, (south + north) / 2, 0];
      const { toLonLat, fromLonLat } = lonLatTransformers(reference);
      near(toLonLat(fromLonLat(Float64Array.from(middle))), middle, 1e-7);
      loaded++;
    }
  }
  assert.ok(loaded > 9700, `${loaded}`);
});

test('WKT in each dialect finds its code, with or without one written in it', async () => {
  for (const { code, texts: dialects } of texts) {
    for (const text of dialects) {
      const bare = text.replace(/,(AUTHORITY|ID)\[.*?\]/g, '');
      assert.equal((await load(text)).wkid, code, text);
      assert.equal((await load(bare)).wkid, code, bare);
    }
  }
});

test('a .prj file reads the same however it was saved', async () => {
  for (const text of [
    `\uFEFF${esriGrid}\r\n`,
    `${esriGrid}\0`,
    esriGrid.toLowerCase(),
    esriGrid.replaceAll(',', ',\r\n\t'),
    esriGrid.replaceAll('[', ' (').replaceAll(']', ')'),
    esriGrid.replace(/"(.*?)"/g, '“$1”'),
  ]) {
    assert.equal((await load(text)).wkid, 27700, text);
  }
});

test('edited WKT is believed, not the code left in it', async () => {
  for (const text of [ogcGrid, esriGrid, wkt2Grid]) {
    const moved = await load(text.replace('400000', '400123'));
    assert.equal(moved.wkid, 0);
    near(project(new Point([400000, 300000], await load(27700)), moved), [400123, 300000], 1e-6);
  }
});

test('compound WKT brings its vertical system', async () => {
  const vertical =
    'VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],PARAMETER["Vertical_Shift",0.0],' +
    'PARAMETER["Direction",1.0],UNIT["Foot_US",0.3048006096012192]]';
  const esri = await load(`${texts.find(({ code }) => code === 2263).texts[1]},${vertical}`);
  assert.deepEqual([esri.wkid, esri.verticalWkid, esri.verticalUnit.name], [2263, 6360, 'US survey foot']);
  const ogc = await load(`COMPD_CS["x",${ogcGrid},VERT_CS["ODN",VERT_DATUM["?",2005],AUTHORITY["EPSG","5701"]]]`);
  assert.equal(String(ogc), '27700+5701');
});

test('proj strings find their codes, and keep a shift that they state', async () => {
  assert.equal((await load('+proj=utm +zone=33 +datum=WGS84 +units=m +no_defs')).wkid, 32633);
  assert.equal((await load('+init=epsg:2154')).wkid, 2154);
  assert.equal((await load('+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +k=1 +nadgrids=@null +wktext')).wkid, 3857);
  const grid = '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy';
  const inWgs84 = async (text) => project(new Point([538985.355, 177329.516], await load(text)), 4326);
  // From PROJ: with the values of 1196, and with no shift at all.
  near(await inWgs84(`${grid} +towgs84=371,-112,434`), [-0.0000181785, 51.477847977], 1e-8);
  near(
    await inWgs84(ogcGrid.replace('"7001"]]', '"7001"]],TOWGS84[371,-112,434]')),
    [-0.0000181785, 51.477847977],
    1e-8,
  );
  near(await inWgs84(grid), [0.0015940686, 51.4773418077], 1e-8);
});

test('bad texts are refused with their cause', async () => {
  for (const [text, cause] of [
    [esriGrid.slice(0, -30), /ends before \w+ is closed|cannot be read from character/],
    [esriGrid.replace('Transverse_Mercator', 'Dymaxion'), /projection "Dymaxion" is not supported/],
    [esriGrid.replace('False_Easting', 'Twist'), /parameter "Twist" is not supported/],
    [esriGrid.replace('400000.0', 'far'), /"False_Easting" has "far" where a number belongs/],
    ['LOCAL_CS["Site",UNIT["metre",1]]', /LOCAL_CS "Site" is not a geographic or projected system/],
    ['A['.repeat(1000), /nests more than 32 deep/],
    [`A[${' '.repeat(200_000)}]`, /100000 characters at most/],
    ['+proj=igh', /projection "igh" is not supported/],
    ['+proj=utm +zone=61', /61 is not a UTM zone/],
    ['+proj=tmerc +ellps=potato', /"potato" is not a known value of \+ellps/],
    ['+proj=tmerc +lat_0=95', /lat_0 cannot be 95/],
    ['+proj=tmerc +lon_0=east', /"east" is not a number, as \+lon_0 needs/],
    ['+proj=aeqd +guam', /parameter "guam" of the projection aeqd is not supported/],
    ['+proj=lcc +lat_1=30 +lat_2=-30', /make no valid lcc projection/],
    ['+proj=longlat +geoidgrids=g2012a.gtx', /geoidgrids/],
  ]) {
    await assert.rejects(load(text), { name: 'SceneError', message: cause });
  }
});
