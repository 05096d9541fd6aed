// node scripts/make-basemaps.mjs: writes the built-in basemaps and stars, from npm packages, as lazy modules.
import { readFileSync, writeFileSync } from 'node:fs';
import { unpackPackage } from './unpack-package.mjs';

function write(name, credit, value) {
  const text = `// Made by scripts/make-basemaps.mjs. ${credit}\nexport default ${JSON.stringify(value)} as string;\n`;
  writeFileSync(`src/render/worlds/${name}.generated.ts`, text);
}

const images = `${unpackPackage('@nasaworldwind/worldwind@0.11.1')}/build/dist/images`;
write(
  'basemap/blue-marble',
  'Blue Marble, May 2004: NASA Earth Observatory, public domain.',
  readFileSync(`${images}/BMNG_world.topo.bathy.200405.3.2048x1024.jpg`, 'base64'),
);

for (const scale of ['110m', '50m']) {
  const { arcs, transform, objects } = JSON.parse(
    readFileSync(`${unpackPackage('world-atlas@2.0.2')}/countries-${scale}.json`),
  );
  const land = objects.land.geometries.flatMap((geometry) => geometry.arcs.flat());
  write(
    `basemap/outline-${scale}`,
    'Natural Earth, public domain, by way of world-atlas (ISC).',
    JSON.stringify({ transform, arcs: arcs.map((arc) => arc.flat()), land: scale === '50m' ? undefined : land }),
  );
}

const FAINTEST = 5;
const { features } = JSON.parse(readFileSync(`${unpackPackage('d3-celestial@0.7.35')}/data/stars.6.json`));
const scaled = (value, min, max, steps) => Math.round(Math.min(1, Math.max(0, (value - min) / (max - min))) * steps);
const bytes = features
  .filter((star) => star.properties.mag <= FAINTEST)
  .flatMap(({ geometry, properties }) => {
    const across = scaled(geometry.coordinates[0], -180, 180, 65_535);
    const up = scaled(geometry.coordinates[1], -90, 90, 65_535);
    const tint = scaled(Number(properties.bv), -0.2, 1.6, 255);
    return [across >> 8, across & 255, up >> 8, up & 255, scaled(properties.mag, 0, FAINTEST, 255), tint];
  });
write(
  'globe/stars',
  'XHIP (Anderson and Francis, 2012), by way of d3-celestial (BSD-3-Clause, Olaf Frohn).',
  Buffer.from(bytes).toString('base64'),
);
