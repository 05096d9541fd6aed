// node scripts/build-demo.mjs: copies the demo and the script-tag build to demo/dist/, to host under any path.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';

const SITE = 'demo/dist';

rmSync(SITE, { recursive: true, force: true });
for (const name of readdirSync('demo')) cpSync(path.join('demo', name), path.join(SITE, name), { recursive: true });
cpSync(path.join(process.env.DIST ?? 'dist', 'cdn'), path.join(SITE, 'lib'), { recursive: true });
console.log(`The demo is in ${SITE}/`);
