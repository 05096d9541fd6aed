// Writes the tables in src/geometry/crs/data. See docs/spatial-references.md for how to run it.
import { readdirSync, rmSync } from 'node:fs';
import { writeNames } from './datums.mjs';
import { dataFolder, literal, tableText, writeModule } from './sources.mjs';
import { writeSteps } from './steps.mjs';
import { writeVerticals } from './verticals.mjs';

const ROWS_PER_SHARD = 400;

writeNames();
writeVerticals();
writeSteps();

// These read texts with the library's own readers, which need the tables above.
const { buildSystems, entries } = await import('./systems.mjs');
const { buildIdentities } = await import('./identities.mjs');
await buildSystems();
const identities = await buildIdentities();

const rows = [...entries.values()].map(({ row }) => row).sort((a, b) => a[0] - b[0]);
const written = new Set();
function writeShard(name, text) {
  writeModule(name, `export default ${literal(text)};`);
  written.add(`${name}.generated.ts`);
  return `lazy('spatial references', () => import('./${name}.generated.js'))`;
}
const systemShards = [];
for (let at = 0; at < rows.length; at += ROWS_PER_SHARD) {
  const name = `systems-${String(at / ROWS_PER_SHARD).padStart(2, '0')}`;
  systemShards.push(`[${rows[at][0]}, ${writeShard(name, tableText(rows.slice(at, at + ROWS_PER_SHARD)))}]`);
}
const identityShards = identities.map((text, i) => writeShard(`identities-${i}`, text));
writeModule(
  'shards',
  `import { lazy } from '../../../core/lazy.js';

type Shard = () => Promise<{ default: string }>;

export const systemShards: [firstCode: number, load: Shard][] = [\n  ${systemShards.join(',\n  ')},\n];

export const identityShards: Shard[] = [\n  ${identityShards.join(',\n  ')},\n];`,
);
for (const file of readdirSync(dataFolder)) {
  if (/^(systems|identities)-/.test(file) && !written.has(file)) rmSync(new URL(file, dataFolder));
}
