// Projecting a million points, beside proj4 in a loop. Run: node --import tsx bench/node/project.mjs
import proj4 from 'proj4';
import { SpatialReference, project } from '../../src/geometry/crs/index.js';
import { Multipoint } from '../../src/geometry/shapes/index.js';

const COUNT = 1_000_000;
const ROUNDS = 3;
const MAX_MISS_METRES = 0.02;
const STRINGS = {
  4326: '+proj=longlat +datum=WGS84',
  3857: 'EPSG:3857',
  32631: '+proj=utm +zone=31 +datum=WGS84',
  2154: '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80',
  3035: '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80',
  27700: `+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy
    +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489`,
  54009: '+proj=moll +datum=WGS84',
};
const PAIRS = Object.keys(STRINGS)
  .filter((code) => code !== '4326')
  .flatMap((code) => [
    [4326, +code],
    [+code, 4326],
  ]);

const places = new Float64Array(3 * COUNT);
for (let i = 0; i < COUNT; i++) places.set([(i % 1000) / 600, 50 + Math.floor(i / 1000) / 1000], 3 * i);

function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

for (const [from, to] of PAIRS) {
  const [source, target] = await Promise.all([SpatialReference.load(from), SpatialReference.load(to)]);
  const points = project(Multipoint.fromCoords(places), source);
  const { coords } = points;
  const converter = proj4(STRINGS[from], STRINGS[to]);
  const loop = () => {
    const out = new Float64Array(coords.length);
    for (let at = 0; at < coords.length; at += 3) {
      const point = converter.forward([coords[at], coords[at + 1]]);
      out[at] = point[0];
      out[at + 1] = point[1];
    }
    return out;
  };
  const rounds = Array.from({ length: ROUNDS }, () => [timed(() => project(points, target).coords), timed(loop)]);
  const [mine, theirs] = rounds[0].map(({ result }) => result);
  const miss =
    mine.reduce((most, value, i) => Math.max(most, Math.abs(value - theirs[i])), 0) * (to === 4326 ? 111_320 : 1);
  if (!(miss < MAX_MISS_METRES)) throw new Error(`${from} to ${to}: the results differ by ${miss} m`);
  const [ours, peer] = [0, 1].map((i) => median(rounds.map((round) => round[i].ms)));
  console.log(
    `${from} to ${to}: ${ours.toFixed(0)} ms, proj4 ${peer.toFixed(0)} ms, ratio ${(ours / peer).toFixed(2)}`,
  );
}
