import puppeteer from 'puppeteer-core';
import { findChrome } from '../../scripts/find-chrome.mjs';
import { serveFolders } from '../../scripts/serve-folders.mjs';

/** The built site is served below the root, so that a link that assumes the root fails. */
export const SITE_PATH = '/some/path/';
export const VIEWS = 'scene-view, map-view';

/** A browser tab on the built demo. `problems` lists the errors, failed loads and requests to other hosts since `open`. */
export async function startVisitor(otherFolders = {}) {
  const server = await serveFolders({ ...otherFolders, [SITE_PATH]: 'demo/dist' });
  const browser = await puppeteer.launch(await findChrome());
  const page = await browser.newPage();
  const problems = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && problems.push(`${message.text()} ${message.location().url}`),
  );
  page.on('request', (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && !url.startsWith(server.url)) problems.push(`A request to ${url}`);
  });
  // The demo then starts with its clocks paused, which spares the processor.
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);

  return {
    page,
    problems,
    async open(path, viewport = { width: 1000, height: 600 }) {
      await page.goto('about:blank');
      problems.length = 0;
      await page.setViewport(viewport);
      await page.goto(new URL(path, new URL(SITE_PATH, server.url)).href);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export const until = (frame, condition, ...values) => frame.waitForFunction(condition, { polling: 50 }, ...values);

export function settle(frame) {
  return frame.evaluate(async (selector) => {
    for (const view of document.querySelectorAll(selector)) {
      await customElements.whenDefined(view.localName);
      await view.whenSettled();
    }
  }, VIEWS);
}

/** The frame in which the examples page shows its result, once that is drawn. */
export async function resultOf(page) {
  await until(page, () => {
    const result = document.querySelector('iframe')?.contentDocument;
    return result?.title === 'Result' && result.readyState === 'complete';
  });
  const frame = await (await page.$('iframe')).contentFrame();
  await settle(frame);
  return frame;
}
