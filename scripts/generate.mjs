// node scripts/generate.mjs [--check]: writes the files that come from the source, or fails if any is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { apiReport } from './api/api-report.mjs';
import { elementMaps } from './api/element-maps.mjs';
import { manifest } from './api/manifest.mjs';
import { forgetProgram } from './api/program.mjs';
import { referencePage } from './api/reference-page.mjs';

const checking = process.argv.includes('--check');

async function write(file, content) {
  const text = await format(content, { ...(await resolveConfig(file)), filepath: file });
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  if (checking) {
    console.error(`${file} is out of date. Run: npm run generate`);
    process.exitCode = 1;
    return;
  }
  writeFileSync(file, text);
  console.log(`Wrote ${file}`);
  if (file.startsWith('src/')) forgetProgram();
}

const found = manifest();
const elements = found.modules.flatMap((module) => module.declarations);
await write('custom-elements.json', JSON.stringify(found, null, 2));
await write('src/elements/element-maps.generated.ts', elementMaps(elements));
await write('docs/reference.md', referencePage(elements));
await write('docs/public-api.generated.d.ts', await apiReport());
