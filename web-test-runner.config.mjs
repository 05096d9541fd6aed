// Used by scripts/test-browser.mjs, which bundles the tests first.
import { readdirSync } from 'node:fs';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { findFirefox } from './scripts/find-firefox.mjs';
import { findChrome } from './scripts/find-chrome.mjs';
import { webkitLauncher } from './scripts/webkit-launcher.mjs';

/** Each file in test/support/plugins is a plugin: a command, or a mock server's routes. */
const plugins = await Promise.all(
  readdirSync(new URL('test/support/plugins', import.meta.url)).map(
    async (file) => (await import(`./test/support/plugins/${file}`)).default,
  ),
);

/** Firefox cannot emulate media features. The tests that set one are skipped, but their clean-up still runs. */
const firefoxPage = async ({ context }) => Object.assign(await context.newPage(), { emulateMediaFeatures() {} });

async function launcher() {
  if (process.argv.includes('--webkit')) return webkitLauncher();
  if (process.argv.includes('--firefox'))
    return chromeLauncher({ puppeteer, launchOptions: await findFirefox(), createPage: firefoxPage });
  return chromeLauncher({ launchOptions: await findChrome() });
}

export default {
  hostname: '127.0.0.1',
  port: 20_000 + (process.pid % 10_000),
  browsers: [await launcher()],
  // Only the page in front gets animation frames and input.
  concurrency: 1,
  plugins: plugins.flat(),
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  filterBrowserLogs: ({ args }) => !/Lit is in dev mode|GPU stall due to ReadPixels/.test(String(args[0])),
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Tests</title><link rel="icon" href="data:,">
     <body style="margin:0"><script type="module" src="${framework}"></script></body></html>`,
};
