// Made-up stations and flights. Each function gives file contents by name.
import geodesic from 'geographiclib-geodesic';
import { csv } from './records.mjs';

const START = Date.parse('2022-02-22T15:00Z');
const earth = geodesic.Geodesic.WGS84;

export function stations() {
  const places = [
    ['Seattle', -122.3, 47.6],
    ['Albuquerque', -106.6, 35.1],
    ['Miami', -80.2, 25.8],
    ['Halifax', -63.6, 44.6],
    ['Chicago', -87.6, 41.9],
    ['Honolulu', -157.9, 21.3],
    ['Fairbanks', -147.7, 64.8],
    ['Cayenne', -52.3, 4.9],
    ['Santiago', -70.7, -33.4],
    ['Madrid', -3.7, 40.4],
    ['Kiruna', 20.2, 67.9],
    ['Nairobi', 36.8, -1.3],
    ['Pretoria', 28.2, -25.7],
    ['Bengaluru', 77.6, 13],
    ['Tokyo', 139.7, 35.7],
    ['Perth', 115.9, -32],
    ['Canberra', 149.1, -35.3],
  ];
  return { 'stations.csv': csv(places.map(([name, lon, lat]) => ({ name, lon, lat }))) };
}

function track(flight, minutes, steps, positionAt) {
  return csv(
    Array.from({ length: steps + 1 }, (_row, step) => {
      const { lon2, lat2, height } = positionAt(step / steps);
      const time = new Date(START + (minutes * 60_000 * step) / steps).toISOString();
      return { flight, time, lon: lon2.toFixed(6), lat: lat2.toFixed(6), altitude: height.toFixed(1) };
    }),
  );
}

export function flights() {
  const crossing = earth.InverseLine(40.64, -73.78, 51.47, -0.45);
  return {
    'flight.csv': track('DEMO1', 400, 100, (part) => ({
      ...crossing.Position(part * crossing.s13),
      height: 11_000 * Math.min(1, part * 16, (1 - part) * 14),
    })),
    'circuit.csv': track('DEMO2', 6, 720, (part) => ({
      ...earth.Direct(36.59, -84.25, 360 * part, 4500 + 900 * Math.cos(4 * Math.PI * part)),
      height: 2300 + 150 * Math.sin(2 * Math.PI * part),
    })),
  };
}
