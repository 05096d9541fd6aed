import { readFileSync } from 'node:fs';
import 'globe-elements';
import { readGraphics } from 'globe-elements/formats';
import { SpatialReference, distanceGeodetic, project } from 'globe-elements/geometry';
import { readElements } from 'globe-elements/orbits';
import { defineElements } from 'globe-elements/pure';
import 'globe-elements/react';
import 'globe-elements/svelte';
import 'globe-elements/vue';

defineElements({ prefix: 'geo' });
const point = (x) => ({ type: 'Point', coordinates: [x, 0] });
const { satellites } = await readElements(readFileSync('public/satellites.tle'));
const { graphics } = await readGraphics(readFileSync('public/places.kml'));

console.log(
  JSON.stringify({
    degree: Math.round(distanceGeodetic(point(0), point(1)).distance),
    satellite: satellites[0].name,
    place: graphics[0].geometry.coordinates,
    easting: Math.round(project(point(9), await SpatialReference.load(32632)).x),
  }),
);
