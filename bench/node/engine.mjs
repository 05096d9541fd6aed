// The geometry engine beside Turf, on Natural Earth's countries. Run: node --import tsx bench/node/engine.mjs
// A word after that picks the rows whose names hold it.
import { readFileSync } from 'node:fs';
import * as turf from '@turf/turf';
import geographiclib from 'geographiclib-geodesic';
import { feature } from 'topojson-client';
import { Geometry, area, bufferGeodetic, contains, union } from '../../src/geometry/index.js';

const ROUNDS = 3;
const wanted = (name) => name.includes(process.argv[2] ?? '');
const { WGS84 } = geographiclib.Geodesic;

/** Without the three that the atlas draws across 180°, which no plane operation can take. */
function countries(scale) {
  const atlas = JSON.parse(
    readFileSync(new URL(`../node_modules/world-atlas/countries-${scale}.json`, import.meta.url)),
  );
  const { features } = feature(atlas, atlas.objects.countries);
  return features.filter(({ properties }) => !['Russia', 'Fiji', 'Antarctica'].includes(properties.name));
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}

/** Times both in turn, and fails unless the sizes of their results agree to `tolerance`. */
function race(name, ours, theirs, size, tolerance) {
  if (!wanted(name)) return;
  const runs = Array.from({ length: ROUNDS }, () => [timed(ours), timed(theirs)]);
  const [a, b] = [0, 1].map((side) => median(runs.map((run) => run[side].ms)));
  const [ourSizes, theirSizes] = runs[0].map(({ result }) => [result].flat().map((each) => size(each)));
  // The median, since Turf's buffer loses nearly all of Sudan, whose outline crosses itself.
  const ratio = median(ourSizes.map((each, i) => each / theirSizes[i]));
  if (!(Math.abs(ratio - 1) <= tolerance)) throw new Error(`${name}: the results differ by a factor of ${ratio}`);
  console.log(
    `${name.padEnd(52)} ours ${a.toFixed(0)} ms, Turf ${b.toFixed(0)} ms: ${(b / a).toFixed(1)} times as fast`,
  );
}

const [coarse, fine] = [countries('110m'), countries('50m')];
const named = (list, ...names) => list.filter(({ properties }) => names.includes(properties.name));

race(
  `union of ${fine.length} countries, 1:50m`,
  () => union(fine),
  () => turf.union(turf.featureCollection(fine)),
  area,
  1e-6,
);

const some = named(fine, 'France', 'Norway', 'Chile', 'Japan', 'India', 'Brazil', 'Italy', 'Kenya');
for (const [scale, list, km] of [
  ['1:110m', coarse, 50],
  ['1:50m', some, 10],
]) {
  race(
    `buffer by ${km} km of ${list.length} countries, ${scale}`,
    () => list.map((country) => bufferGeodetic(country, km, { unit: 'km' })),
    () => list.map((country) => turf.buffer(country, km)),
    area,
    0.01,
  );
}

const points = Array.from({ length: 1000 }, (_, i) =>
  turf.point([((i * 137.508) % 360) - 180, -60 + (i * 140) / 1000]),
);
const count = (areas, places, test) =>
  places.reduce((sum, place) => sum + areas.filter((each) => test(each, place)).length, 0);
const inTurf = (country, place) => turf.booleanPointInPolygon(place, country);
const boxed = fine.map((country) => ({ ...country, bbox: turf.bbox(country) }));
race(
  '1,000 points in each country, GeoJSON',
  () => count(fine, points, contains),
  () => count(fine, points, inTurf),
  Number,
  0,
);
const [shapes, places] = [fine, points].map((list) => list.map((each) => Geometry.from(each)));
race(
  'the same points, read once; Turf with boxes',
  () => count(shapes, places, contains),
  () => count(boxed, points, inTurf),
  Number,
  0,
);

/** The distance to a path of geodesics, by GeographicLib and a ternary search. */
function distanceToPath(path, [lon, lat]) {
  const rough = path.map((vertex) => turf.distance(vertex, [lon, lat]));
  const nearest = Math.min(...rough);
  const distances = path.map((start, i) => {
    const end = path[i + 1] ?? start;
    // No point of an edge is nearer than this, give or take the sphere's error.
    if (rough[i] - turf.distance(start, end) > 1.05 * nearest) return Infinity;
    const edge = WGS84.InverseLine(start[1], start[0], end[1], end[0]);
    const gap = (s) => WGS84.Inverse(edge.Position(s).lat2, edge.Position(s).lon2, lat, lon).s12;
    let [low, high] = [0, edge.s13];
    while (high - low > 1) {
      const [a, b] = [low + (high - low) / 3, high - (high - low) / 3];
      if (gap(a) < gap(b)) high = b;
      else low = a;
    }
    return gap(low);
  });
  return Math.min(...distances);
}

/** The worst error of an outline's vertices and the middles of its edges, as a share of the distance. */
function worstError(result, path, distance) {
  let worst = 0;
  for (const ring of Geometry.from(result).rings) {
    for (let i = 1; i < ring.length; i++) {
      const [a, b] = [ring[i - 1], ring[i]];
      const chord = WGS84.InverseLine(a[1], a[0], b[1], b[0]);
      const { lon2, lat2 } = chord.Position(chord.s13 / 2);
      for (const place of [b, [lon2, lat2]])
        worst = Math.max(worst, Math.abs(distanceToPath(path, place) / distance - 1));
    }
  }
  return worst;
}

const [chile] = named(coarse, 'Chile');
const mainland = chile.geometry.coordinates.map(([ring]) => ring).sort((a, b) => b.length - a.length)[0];
for (const [name, shape, km] of [
  ['Oslo', turf.point([10.75, 59.91]), 100],
  [
    'New York, London and Singapore',
    turf.lineString([
      [-74, 40.7],
      [-0.5, 51.5],
      [104, 1.4],
    ]),
    200,
  ],
  ['mainland Chile', turf.polygon([mainland]), 100],
]) {
  if (!wanted(`worst error ${name}`)) continue;
  const [ours, theirs] = [bufferGeodetic(shape, km * 1000), turf.buffer(shape, km)].map(
    (result) => 100 * worstError(result, turf.coordAll(shape), km * 1000),
  );
  console.log(`worst error, ${km} km round ${name}: ours ${ours.toFixed(2)}%, Turf ${theirs.toFixed(2)}%`);
}
