// node scripts/test-node.mjs [--reference]: runs every *.test.ts in Node.
import { spawnSync } from 'node:child_process';
import { testFiles } from './test-files.mjs';

const files = testFiles('.test.ts', process.argv.includes('--reference'));
// A file that hangs must fail, not hold up the run.
const limit = '--test-timeout=240000';
const args = ['--import', 'tsx', '--test', limit, '--test-concurrency=2', '--test-reporter=spec', ...files];
process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1);
