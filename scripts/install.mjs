// node scripts/install.mjs [FOLDER]: installs a folder's dependencies, unless they are there and up to date.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';

const cwd = path.resolve(process.argv[2] ?? '.');
const changedAt = (file) => statSync(path.join(cwd, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes this file last. The lock file is written just before it, or just after.
if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') - 5000) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd, stdio: 'inherit' });
}
