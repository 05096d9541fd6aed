// What loading.mjs and feed.mjs share: a page with one view and one overlay, from the built package.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { launch, serve } from './browser.mjs';

const PAGE = `<!doctype html><script type="module" src="/dist/cdn/globe-elements.js"></script>
<scene-view style="width: 480px; height: 320px" basemap="none" sky="none" no-antialias paused>
<graphics-overlay size="2"></graphics-overlay></scene-view>`;

/** Calls `work` with the browser, a function that opens a settled page, and the folder that is served. */
export async function withOverlayPages(dist, work) {
  const folder = await mkdtemp(path.join(tmpdir(), 'globe-bench-'));
  await writeFile(path.join(folder, 'index.html'), PAGE);
  const [server, browser] = await Promise.all([serve({ '/': folder, '/dist/': dist }), launch()]);
  async function open() {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(server.url, { timeout: 120_000 });
    await page.evaluate(() => document.querySelector('scene-view').whenSettled());
    return page;
  }
  try {
    await work({ browser, open, folder });
  } finally {
    await browser.close();
    await server.close();
    await rm(folder, { recursive: true });
  }
}
