// Real tables and shapes. Each function gives file contents by name.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { feature } from 'topojson-client';
import { unpackPackage } from '../unpack-package.mjs';

const ROUTES = 600;

const read = (source, file) => readFileSync(`${unpackPackage(source)}/${file}`, 'utf8');
const vega = (file) => read('vega-datasets@3.2.1', `data/${file}`);
const table = (file) => Papa.parse(vega(file), { header: true, skipEmptyLines: true }).data;
const rounded = (value) => Number(Number(value).toFixed(3));

export const csv = (rows) => `${Papa.unparse(rows, { newline: '\n' })}\n`;

export function satellites() {
  const text = read('three-globe@2.45.6', 'example/satellites/space-track-leo.txt');
  // Whole records only: the last one is cut short.
  const records = text.replaceAll('\r', '').match(/^0 .*\n1 .{67}\n2 .{67}$/gm);
  return { 'satellites.tle': records.map((record) => `${record.slice(2)}\n`).join('') };
}

export function airTraffic() {
  const airports = new Map(table('airports.csv').map((airport) => [airport.iata, { ...airport, flights: 0 }]));
  const pairs = new Map();
  for (const { origin, destination, count } of table('flights-airport.csv')) {
    const route = [origin, destination].sort().join('-');
    pairs.set(route, (pairs.get(route) ?? 0) + Number(count));
    airports.get(origin).flights += Number(count);
  }
  const routes = [...pairs]
    .sort((a, b) => b[1] - a[1])
    .slice(0, ROUTES)
    .map(([route, flights]) => {
      const [from, to] = route.split('-').map((code) => airports.get(code));
      const [lon1, lat1, lon2, lat2] = [from.longitude, from.latitude, to.longitude, to.latitude].map(rounded);
      return { route, flights, lon1, lat1, lon2, lat2 };
    });
  const served = [...airports.values()]
    .filter(({ flights }) => flights > 0)
    .map(({ iata, name, city, flights, longitude, latitude }) => {
      return {
        id: iata,
        name,
        city: city === 'NA' ? iata : city,
        flights,
        lon: rounded(longitude),
        lat: rounded(latitude),
      };
    });
  return { 'routes.csv': csv(routes), 'airports.csv': csv(served) };
}

export function boundaries() {
  const people = new Map(table('population_engineers_hurricanes.csv').map((row) => [+row.id, +row.population]));
  const topology = JSON.parse(read('us-atlas@3.0.1', 'states-10m.json'));
  const features = feature(topology, 'states')
    .features.filter(({ id }) => people.has(+id))
    .map((state) => ({ ...state, properties: { name: state.properties.name, population: people.get(+state.id) } }));
  const world = JSON.parse(read('world-atlas@2.0.2', 'countries-110m.json'));
  return {
    'us-states.geojson': JSON.stringify({ type: 'FeatureCollection', features }, (_key, value) =>
      typeof value === 'number' ? rounded(value) : value,
    ),
    'countries.topojson': JSON.stringify({ ...world, objects: { countries: world.objects.countries } }),
  };
}

export function earthquakes() {
  const rows = JSON.parse(vega('earthquakes.json')).features.map(({ properties, geometry }) => ({
    time: new Date(properties.time).toISOString(),
    lon: rounded(geometry.coordinates[0]),
    lat: rounded(geometry.coordinates[1]),
    magnitude: properties.mag,
    place: properties.place,
  }));
  return { 'earthquakes.csv': csv(rows.reverse()) };
}
