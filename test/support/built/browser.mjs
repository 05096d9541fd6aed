// Whole pages in a real browser, for tests of what is built.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findChrome } from '../../../scripts/find-chrome.mjs';
import { findFirefox } from '../../../scripts/find-firefox.mjs';

const browsers = {};
after(() => Promise.all(Object.values(browsers).map(async (browser) => (await browser).close())));

/** Runs in the page before its scripts. */
function watch() {
  const seen = (window.seen = { errors: [], violations: [], workers: 0, replies: 0 });
  addEventListener('scene-error', (event) => {
    event.preventDefault();
    seen.errors.push(`${event.detail.code}: ${event.detail.message}`);
  });
  addEventListener('securitypolicyviolation', (event) =>
    seen.violations.push(`${event.effectiveDirective} ${event.sample || event.blockedURI}`),
  );
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      seen.workers++;
      this.addEventListener('message', () => seen.replies++);
    }
    terminate() {
      super.terminate();
      seen.workers--;
    }
  };
}

/**
 * Opens a page until the test `t` ends. `page.logged` lists its exceptions, errors and warnings.
 * A `scene-error` fails the test, unless the test has read it from `seen`.
 */
export async function open(t, url, { browser = 'chromium', width = 480, height = 400 } = {}) {
  const find = browser === 'firefox' ? findFirefox : findChrome;
  browsers[browser] ??= find().then((options) => puppeteer.launch({ timeout: 120_000, ...options }));
  const page = await (await browsers[browser]).newPage();
  t.after(async () => {
    const collected = page.errorsCollected ?? 0;
    const { errors } = await seen(page).finally(() => page.close());
    assert.deepEqual(errors.slice(collected), [], `unexpected scene-error\n${errors.slice(collected).join('\n')}`);
  });
  page.setDefaultTimeout(120_000);
  page.logged = [];
  page.on('pageerror', (error) => page.logged.push(String(error)));
  page.on('console', (message) => {
    const isFault = ['error', 'warn'].includes(message.type()) && !/GPU stall|Lit is in dev mode/.test(message.text());
    if (isFault) page.logged.push(`${message.text()} (${message.location().url})`);
  });
  await page.setViewport({ width, height });
  await page.evaluateOnNewDocument(watch);
  await page.goto(url);
  return page;
}

export async function seen(page) {
  const { errors = [], ...others } = (await page.evaluate(() => window.seen)) ?? {};
  return {
    ...others,
    get errors() {
      page.errorsCollected = errors.length;
      return errors;
    },
  };
}

export async function settle(page, tag = 'scene-view') {
  await page.waitForSelector(`${tag}:defined`, { timeout: 60_000 }).catch(() => {
    throw new Error(`<${tag}> did not appear. The page logged:\n${page.logged.join('\n')}`);
  });
  await page.$eval(tag, (view) => view.whenSettled());
}

/** What is on the screen: `at` gives a pixel, and `count` how many pass a test. */
export async function screen(page, options) {
  const png = Buffer.from(await page.screenshot(options)).toString('base64');
  const { width, rgba } = await page.evaluate(async (text) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([context.getImageData(0, 0, bitmap.width, bitmap.height).data]));
    await new Promise((resolve) => (reader.onload = resolve));
    return { width: bitmap.width, rgba: reader.result.split(',')[1] };
  }, png);
  const data = Buffer.from(rgba, 'base64');
  const pixel = (i) => [data[i * 4], data[i * 4 + 1], data[i * 4 + 2]];
  return {
    at: ([x, y]) => pixel(Math.floor(y) * width + Math.floor(x)),
    count(test) {
      let count = 0;
      for (let i = 0; i < data.length / 4; i++) if (test(pixel(i))) count++;
      return count;
    },
  };
}
