// node scripts/test-browser.mjs [--reference] [--firefox|--webkit] [--grep PATTERN] [FILE...]: runs *.browser.ts.
import { rmSync } from 'node:fs';
import { Server } from 'node:net';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { startTestRunner } from '@web/test-runner';
import { build } from 'esbuild';
import config from '../web-test-runner.config.mjs';
import { esbuildDecoders } from './decoders.mjs';
import { testFiles } from './test-files.mjs';
import { esbuildWorkerSource } from './worker-source.mjs';

const { values, positionals } = parseArgs({
  options: {
    reference: { type: 'boolean', default: false },
    firefox: { type: 'boolean' },
    webkit: { type: 'boolean' },
    grep: { type: 'string' },
  },
  allowPositionals: true,
});
const outdir = path.join('.tmp', `test-${process.pid}`);
process.on('exit', () => rmSync(outdir, { recursive: true, force: true }));

const entryPoints = positionals.length ? positionals : testFiles('.browser.ts', values.reference);
await build({
  entryPoints,
  outdir,
  outbase: '.',
  bundle: true,
  splitting: true,
  sourcemap: 'linked',
  format: 'esm',
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  external: ['/__web-dev-server__*', '/dist/*'],
  plugins: [esbuildWorkerSource, esbuildDecoders],
  logLevel: 'error',
}).catch(() => process.exit(1));

// The runner listens on every interface, whatever its `hostname` says.
const { listen } = Server.prototype;
Server.prototype.listen = function (where, ...rest) {
  const port = typeof where === 'object' ? where.port : where;
  return listen.call(
    this,
    { port, host: '127.0.0.1' },
    rest.find((item) => typeof item === 'function'),
  );
};

config.testFramework.config.grep = values.grep;
await startTestRunner({
  config: { ...config, files: entryPoints.map((file) => path.join(outdir, file.replace(/\.ts$/, '.js'))) },
  readCliArgs: false,
  readFileConfig: false,
});
