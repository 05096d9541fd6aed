import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';

/** Fetches an npm package's files, without installing it or its dependencies, and gives their folder. */
export function unpackPackage(nameAndVersion) {
  const folder = path.resolve('.tmp/packages', nameAndVersion.replace('/', '-'));
  if (!existsSync(path.join(folder, 'package'))) {
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync('npm', ['pack', '--silent', nameAndVersion], { cwd: folder, encoding: 'utf8' });
    execFileSync('tar', ['xzf', archive.trim()], { cwd: folder });
  }
  return path.join(folder, 'package');
}
