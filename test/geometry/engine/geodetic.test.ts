import assert from 'node:assert/strict';
import { test } from 'node:test';
import geographiclib from 'geographiclib-geodesic';
import { geodeticToEcef, localAxes } from '../../../src/core/ellipsoid.js';
import * as g from '../../../src/geometry/index.js';
import { box, line, near, point, polygon } from './fixtures.js';

const A = 6378137;
const EARTH_AREA = 510065621724088.4;
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const cross = (a, b) => [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const ecef = ([lon, lat]) => geodeticToEcef(lon, lat, 0, []);

/** The area from the equator to a parallel, all round WGS 84, in closed form. */
function zoneArea(latitude) {
  const [e, sin] = [0.08181919084262149, Math.sin((latitude * Math.PI) / 180)];
  return Math.PI * A * A * (1 - e * e) * (sin / (1 - (e * sin) ** 2) + Math.atanh(e * sin) / e);
}

test('units go by name or code', () => {
  const ends = [point(0, 0), point(1, 0)];
  const sizes = {
    km: 1000,
    Kilometers: 1000,
    9036: 1000,
    'nautical-miles': 1852,
    FEET: 0.3048,
    inches: 0.0254,
    'EPSG:9003': 1200 / 3937,
  };
  for (const [unit, metres] of Object.entries(sizes))
    near(g.distanceGeodetic(...ends, { unit }).distance * metres, (A * Math.PI) / 180, 1e-6);
  near(g.distanceGeodetic(...ends, { azimuthUnit: 'radians' }).azimuth1, Math.PI / 2);
  near(g.moveGeodetic(ends[0], A / 1000, 100, { unit: 9036, azimuthUnit: 9105 }).x, 180 / Math.PI);
  const areas = {
    km2: 1e6,
    'km²': 1e6,
    'square-kilometers': 1e6,
    km: 1e6,
    109414: 1e6,
    hectares: 1e4,
    acres: 4046.8564224,
    'sq ft': 0.3048 ** 2,
  };
  for (const [unit, size] of Object.entries(areas))
    near(g.areaGeodetic(box(0, 0, 1, 1), { unit }) * size, g.areaGeodetic(box(0, 0, 1, 1)), 1e-3);
});

test('great ellipses and normal sections lie in their planes', () => {
  const [from, to] = [
    [-74, 40.7],
    [104, -31],
  ];
  const [a, b] = [ecef(from), ecef(to)];
  const chord = b.map((value, i) => value - a[i]);
  for (const [curve, held] of [
    ['great-elliptic', a],
    ['normal-section', localAxes(...from).up],
  ]) {
    const normal = cross(held, chord);
    const [path] = g.densifyGeodetic(line(from, to), 1e6, { curve }).paths;
    assert.equal(path.length, 20);
    for (const place of path) near((dot(ecef(place), normal) - dot(a, normal)) / Math.hypot(...normal), 0, 1e-6);
    near(g.distanceGeodetic(point(0, 0), point(180, 0), { curve }).distance, 20003931.4586, 1e-3);
    assert.equal(g.distanceGeodetic(point(...from), point(...from), { curve }).distance, 0);
  }
});

test('areas between parallels match the closed form, across 180° and round a pole', () => {
  const band = (zoneArea(60) - zoneArea(40)) / 18;
  for (const curve of ['loxodrome', 'shape-preserving'])
    near(g.areaGeodetic(box(0, 40, 20, 60), { curve }) / band, 1, 1e-10);
  for (const shape of [box(170, 40, -170, 60), new g.Envelope(170, 40, -170, 60)])
    near(g.areaGeodetic(shape, { curve: 'rhumb' }) / band, 1, 1e-10);
  const cap = polygon([0, 90, 180, -90].map((lon) => [lon, 80]));
  near(g.areaGeodetic(cap, { curve: 'rhumb' }) / (zoneArea(90) - zoneArea(80)), 1, 1e-10);
  near(g.areaGeodetic(box(-180, -90, 180, 90)) / EARTH_AREA, 1, 1e-12);
  near(g.areaGeodetic(box(-180, -50, 180, 50), { curve: 'shape-preserving' }) / zoneArea(50), 2, 1e-9);
  near(g.lengthGeodetic(line([-180, 0], [180, 0]), { curve: 'shape-preserving' }), 2 * Math.PI * A, 1e-3);
});

test('holes are taken out, and a self-crossing ring keeps both lobes', () => {
  const [outer, hole] = [box(0, 0, 10, 10), box(2, 2, 4, 4)];
  const holed = { type: 'Polygon', coordinates: [...outer.coordinates, ...hole.coordinates] };
  near(g.areaGeodetic(holed), g.areaGeodetic(outer) - g.areaGeodetic(hole), 0.1);
  const bowtie = polygon([
    [175, -5],
    [-175, 5],
    [-175, -5],
    [175, 5],
  ]);
  near(
    g.areaGeodetic(bowtie) /
      g.areaGeodetic(
        polygon([
          [175, -5],
          [180, 0],
          [175, 5],
        ]),
      ),
    2,
    1e-7,
  );
  for (const lon of [176, -176]) assert.ok(g.contains(g.bufferGeodetic(bowtie, 1000), point(lon, 0)));
});

test('measures are on the ellipsoid of the spatial reference', async () => {
  const onClarke = (shape) => g.Geometry.from(shape, 4267);
  await g.SpatialReference.load(4267);
  near(g.distanceGeodetic(onClarke(point(0, 0)), onClarke(point(90, 0))).distance, (6378206.4 * Math.PI) / 2, 1e-6);
  const route = line([0, 10], [60, 70]);
  const mercator = g.project(route, 3857);
  near(g.lengthGeodetic(mercator), g.lengthGeodetic(route), 1e-6);
  assert.equal(g.densifyGeodetic(mercator, 1e6).spatialReference.wkid, 3857);
  const moved = g.moveGeodetic(g.Geometry.from(point(0, 0, 7), 3857), 1000, 90);
  near(moved.x, 1000, 1e-6);
  assert.equal(moved.z, 7);
});

test('a buffer is cut where its projection tears, and only there', async () => {
  const area = g.areaGeodetic(g.bufferGeodetic(point(0, 70), 3e5));
  for (const [code, lon, parts] of [
    [4326, 180, 2],
    [3857, 180, 2],
    [3832, 180, 1],
    [3832, -30, 2],
    [3413, 180, 1],
    [32660, 179, 1],
  ]) {
    const ring = g.bufferGeodetic(g.project(point(lon, 70), await g.SpatialReference.load(code)), 3e5);
    assert.equal(ring.partCount, parts, `${code} at ${lon}`);
    near(g.areaGeodetic(ring) / area, 1, 1e-3);
  }
  const pole = g.Geometry.from(point(0, 0), 3413);
  const cap = g.bufferGeodetic(pole, 1e6);
  assert.ok(cap.partCount === 1 && g.contains(cap, pole));
});

test('a cut at 180° or to a pole is no edge to shrink from', () => {
  for (const centre of [point(180, 20), point(30, -88)]) {
    const shrunk = g.bufferGeodetic(g.bufferGeodetic(centre, 1e6), -4e5);
    near(g.areaGeodetic(shrunk) / g.areaGeodetic(g.bufferGeodetic(centre, 6e5)), 1, 0.005);
  }
  assert.ok(g.bufferGeodetic(box(0, 0, 1, 1), -6e4).isEmpty);
});

test('a buffer may cover most of the globe, or all of it', () => {
  const most = g.bufferGeodetic(point(10, 20), 15_000, { unit: 'km' });
  near(g.areaGeodetic(most) / EARTH_AREA, (1 - Math.cos(15_000 / 6371)) / 2, 0.003);
  assert.ok(g.contains(most, point(100, -80)) && !g.contains(most, point(-170, -20)));
  near(g.areaGeodetic(g.bufferGeodetic(line([0, 0], [90, 0]), 1e9)) / EARTH_AREA, 1, 1e-12);
  const belt = g.bufferGeodetic(line([0, 0], [120, 0], [-120, 0], [0, 0]), 1105854.833);
  near(g.areaGeodetic(belt) / zoneArea(10), 2, 0.004);
});

test('a buffer follows the chosen curve, to the chosen deviation', () => {
  const parallel = line([0, 60], [90, 60]);
  assert.ok(!g.contains(g.bufferGeodetic(parallel, 1e4), point(45, 60)));
  for (const curve of ['rhumb', 'shape-preserving'])
    near(g.bufferGeodetic(parallel, 11141.2, { curve }).extent.ymax, 60.1, 2e-4);
  const [ring] = g.bufferGeodetic(point(0, 0), 1, { unit: 'km', maxDeviation: 1e-5 }).rings;
  const middle = point((ring[0][0] + ring[1][0]) / 2, (ring[0][1] + ring[1][1]) / 2);
  near(g.distanceGeodetic(point(0, 0), middle).distance, 1000, 0.01);
  const pair = [point(179.9, 0), point(-179.9, 0)];
  assert.deepEqual(
    g.bufferGeodetic(pair, [2e4], { unionResult: true }).map((each) => each.partCount),
    [2],
  );
});

test('the nearest place depends on the curve, and is the point itself inside an area', () => {
  const parallel = line([0, 60, 0], [90, 60, 900]);
  const { coordinate, distance } = g.nearestCoordinateGeodetic(parallel, point(30, 59), { curve: 'shape-preserving' });
  near(distance, g.distanceGeodetic(point(30, 59), point(30, 60)).distance, 0.01);
  near(coordinate.z, 300, 0.1);
  assert.ok(g.nearestCoordinateGeodetic(parallel, point(30, 59)).distance > 8e5);
  const cap = polygon([0, 90, 180, -90].map((lon) => [lon, 80]));
  assert.equal(g.nearestCoordinateGeodetic(cap, point(12, 89)).distance, 0);
  near(g.nearestCoordinateGeodetic(cap, point(0, -90), { unit: 'km' }).distance, 18887.1056, 1e-3);
});

test('an ellipse has its axes, and the kind and number of vertices asked for', () => {
  const center = point(10, 50, 300);
  const parameters = { center, semiAxis1Length: 200, semiAxis2Length: 100, axisDirection: 30, unit: 'km' };
  near(g.areaGeodetic(g.ellipseGeodesic(parameters), { unit: 'km2' }), Math.PI * 2e4, 10);
  const { points } = g.ellipseGeodesic({ ...parameters, geometryType: 'multipoint', maxPointCount: 12 });
  assert.deepEqual([points.length, points[0].z], [12, 300]);
  for (const [index, distance, azimuth] of [
    [0, 2e5, 30],
    [3, 1e5, 120],
  ]) {
    near(g.distanceGeodetic(center, points[index]).distance, distance, 1e-6);
    near(g.distanceGeodetic(center, points[index]).azimuth1, azimuth);
  }
  assert.equal(g.ellipseGeodesic({ ...parameters, geometryType: 'multipoint', maxPointCount: 3 }).pointCount, 10);
  const [path] = g.ellipseGeodesic({ ...parameters, geometryType: 'polyline', maxSegmentLength: 2 }).paths;
  assert.ok(path.slice(1).every((place, i) => g.lengthGeodetic(line(path[i], place)) <= 2000));
  near(g.lengthGeodetic(g.ellipseGeodesic({ ...parameters, semiAxis2Length: 0, geometryType: 'polyline' })), 4e5, 1e-3);
  assert.ok(g.ellipseGeodesic({ ...parameters, semiAxis2Length: 0 }).isEmpty);
  assert.equal(g.ellipseGeodesic({ center, semiAxis1Length: 0, geometryType: 'multipoint' }).pointCount, 1);
});

test('a sector runs clockwise from its start, at a pole and across 180° too', () => {
  for (const center of [point(10, 50), point(180, 0), point(20, 90), point(20, -90), point(0, 88)]) {
    const circle = { center, semiAxis1Length: 5e5 };
    const sector = g.sectorGeodesic({ ...circle, axisDirection: 20, startDirection: 40, sectorAngle: 270 });
    near(g.areaGeodetic(sector) / g.areaGeodetic(g.ellipseGeodesic(circle)), 0.75, 1e-3);
    const holds = (azimuth) => g.intersects(sector, g.moveGeodetic(center, 3e5, azimuth));
    assert.deepEqual([55, 65, 325, 335].map(holds), [false, true, true, false]);
    const outline = g.sectorGeodesic({ ...circle, sectorAngle: -90, geometryType: 'polyline' });
    near(g.lengthGeodetic(outline) / 5e5, 2 + Math.PI / 2, 0.003);
  }
});

test('a buffer of 100 km round Oslo is within 0.08% of that distance, at its vertices and between them', () => {
  const { WGS84 } = geographiclib.Geodesic;
  const [ring] = g.bufferGeodetic(point(10.75, 59.91), 1e5).rings;
  const misses = ring.slice(1).flatMap(([lon, lat], i) => {
    const edge = WGS84.InverseLine(ring[i][1], ring[i][0], lat, lon);
    const places = [0, edge.s13 / 2].map((metres) => edge.Position(metres));
    return places.map(({ lat2, lon2 }) => Math.abs(WGS84.Inverse(59.91, 10.75, lat2, lon2).s12 - 1e5));
  });
  assert.ok(Math.max(...misses) < 85, `${Math.max(...misses)} m`);
});
