// node test/package/run.mjs [FILE...]: packs the package, installs it in an empty folder, and tests it there.
import { execSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const here = import.meta.dirname;
const outside = mkdtempSync(path.join(tmpdir(), 'globe-elements-'));
process.on('exit', () => rmSync(outside, { recursive: true, force: true }));

const project = path.join(outside, 'project');
mkdirSync(project);
writeFileSync(path.join(project, 'package.json'), '{ "private": true, "type": "module" }');
execSync(`npm pack --silent --pack-destination "${outside}"`, { stdio: 'inherit' });
const tarball = path.join(
  outside,
  readdirSync(outside).find((file) => file.endsWith('.tgz')),
);
execSync(`npm install --prefer-offline --no-audit --no-fund "${tarball}"`, { cwd: project, stdio: 'inherit' });
// One folder up, so that the project's own holds only what the package brought.
symlinkSync(path.join(here, 'node_modules'), path.join(outside, 'node_modules'), 'junction');

const all = readdirSync(here).flatMap((file) => (file.endsWith('.test.mjs') ? path.join(here, file) : []));
const files = process.argv.length > 2 ? process.argv.slice(2) : all;
const { status } = spawnSync(process.execPath, ['--test', '--test-concurrency=2', '--test-reporter=spec', ...files], {
  stdio: 'inherit',
  env: { ...process.env, PROJECT: project, TARBALL: tarball },
});
process.exitCode = status ?? 1;
