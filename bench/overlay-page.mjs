// What loading.mjs and feed.mjs share: a page with one view and one overlay, from the built package.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { findChrome } from '../scripts/find-chrome.mjs';
import { serve } from './browser.mjs';

const PAGE = `<!doctype html><script type="module" src="/dist/cdn/globe-elements.js"></script>
<scene-view style="width: 480px; height: 320px" basemap="none" sky="none" no-antialias paused>
<graphics-overlay size="2"></graphics-overlay></scene-view>`;

/** Calls `work` with a function that opens a settled page, and the folder that is served. */
export async function withOverlayPages(dist, work) {
  const folder = await mkdtemp(path.join(tmpdir(), 'globe-bench-'));
  await writeFile(path.join(folder, 'index.html'), PAGE);
  const server = await serve({ '/': folder, '/dist/': dist });
  // With the network inspector on, every message of a feed would be copied to this process.
  const browser = await puppeteer.launch({
    ...(await findChrome()),
    networkEnabled: false,
    timeout: 0,
    protocolTimeout: 600_000,
  });
  async function open() {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(server.url, { timeout: 120_000 });
    await page.evaluate(() => document.querySelector('scene-view').whenSettled());
    return page;
  }
  try {
    await work({ open, folder });
  } finally {
    await browser.close();
    await server.close();
    await rm(folder, { recursive: true });
  }
}
