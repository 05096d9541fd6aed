// node scripts/make-demo-data.mjs: writes demo/data/ from npm and Debian packages. It needs apt-get and dpkg-deb.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { airliner, town } from './demo-data/models.mjs';
import { nightTiles, seaTemperature, terrain } from './demo-data/rasters.mjs';
import { airTraffic, boundaries, earthquakes, satellites } from './demo-data/records.mjs';
import { flights, stations } from './demo-data/scenarios.mjs';

const makers = [satellites, airTraffic, boundaries, earthquakes, terrain, seaTemperature, nightTiles];
for (const make of [...makers, stations, flights, airliner, town]) {
  for (const [name, content] of Object.entries(await make())) {
    const file = path.join('demo/data', name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
