// The folder outside the checkout in which run.mjs has installed the package.
import { exec } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import path from 'node:path';

export const { PROJECT: project, TARBALL: tarball } = process.env;
if (!project) throw new Error('Run these tests with: npm run test:package');

export const installed = path.join(project, 'node_modules/globe-elements');
export const tools = path.join(import.meta.dirname, 'node_modules');
export const publicFolder = path.join(import.meta.dirname, 'apps/public');

/** Copies one of apps/ into a project, with the data files, and gives its folder. */
export function copyApp(name, into = project) {
  const folder = mkdtempSync(path.join(into, `${name}-`));
  cpSync(path.join(import.meta.dirname, 'apps', name), folder, { recursive: true });
  cpSync(publicFolder, path.join(folder, 'public'), { recursive: true });
  return folder;
}

/** Runs a command with the tools on its path, and gives what it printed. If it fails, that is the error. */
export function run(command, cwd = project, variables = {}) {
  const PATH = path.join(tools, '.bin') + path.delimiter + process.env.PATH;
  const env = {
    ...process.env,
    PATH,
    NO_COLOR: '1',
    NG_CLI_ANALYTICS: 'false',
    NODE_TEST_CONTEXT: undefined,
    ...variables,
  };
  return new Promise((resolve, reject) =>
    exec(command, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command}\n${stdout}${stderr}`)) : resolve(stdout + stderr),
    ),
  );
}
