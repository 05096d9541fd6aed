// Making shapes and reading GeoJSON and WKT, beside jsts. Run: node --import tsx bench/node/shapes.mjs
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import WKTReader from 'jsts/org/locationtech/jts/io/WKTReader.js';
import { Geometry, Point } from '../../src/geometry/shapes/index.js';

const ROUNDS = 5;
const factory = new GeometryFactory();
const [geoJSONReader, wktReader] = [new GeoJSONReader(factory), new WKTReader(factory)];
const line = (i, length) => ({
  type: 'LineString',
  coordinates: Array.from({ length }, (_, k) => [(i % 300) - 150 + k / 7, (k % 80) + 1 / 3, k]),
});
const lines = Array.from({ length: 50_000 }, (_, i) => line(i, 10));
const texts = lines.slice(0, 10_000).map((json) => Geometry.from(json).toWKT());
const numbers = Array.from({ length: 1_000_000 }, (_, i) => i / 1e5);

const jobs = [
  ['1,000,000 points', numbers, (x) => new Point(x, -x), (x) => factory.createPoint(new Coordinate(x, -x))],
  ['50,000 GeoJSON lines of 10 vertices', lines, (json) => Geometry.from(json), (json) => geoJSONReader.read(json)],
  ['10,000 WKT lines of 10 vertices', texts, (text) => Geometry.from(text), (text) => wktReader.read(text)],
];

function cpuMs(inputs, make) {
  const before = process.cpuUsage();
  inputs.map(make);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

for (const [name, inputs, ...makers] of jobs) {
  const rounds = Array.from({ length: ROUNDS }, () => makers.map((make) => cpuMs(inputs, make)));
  const [ours, peer] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
  console.log(`${name}: ${ours.toFixed(0)} ms, jsts ${peer.toFixed(0)} ms, ratio ${(ours / peer).toFixed(2)}`);
}
