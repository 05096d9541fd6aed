// node scripts/build.mjs [--if-stale] [cdn] [esm] [types]: builds those parts of dist/, by default all, side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

const PARTS = ['cdn', 'esm', 'types'];
const SETTINGS = ['rollup.config.mjs', 'tsconfig.json', 'package-lock.json', 'custom-elements.json'];
const { values, positionals } = parseArgs({ options: { 'if-stale': { type: 'boolean' } }, allowPositionals: true });

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file))];

function isCurrent(folder) {
  const inputs = [...within('src'), ...within('scripts'), ...SETTINGS];
  const builtAt = changedAt(folder);
  return inputs.every((file) => changedAt(file) < builtAt);
}

async function build(part) {
  if (!PARTS.includes(part)) throw new Error(`"${part}" is not one of: ${PARTS.join(', ')}`);
  const folder = path.join(process.env.DIST ?? 'dist', part);
  if (values['if-stale'] && isCurrent(folder)) return;
  rmSync(folder, { recursive: true, force: true });
  const started = new Date();
  // Progress goes to stderr, since `npm pack` prints its answer on stdout.
  const rollup = spawn(process.execPath, ['node_modules/rollup/dist/bin/rollup', '--config'], {
    env: { ...process.env, ONLY: part },
    stdio: ['ignore', process.stderr, 'inherit'],
  });
  const [code] = await once(rollup, 'exit');
  // An edit made during the build is newer than the result.
  if (code === 0) utimesSync(folder, started, started);
  else process.exitCode = 1;
}

await Promise.all((positionals.length ? positionals : PARTS).map(build));
