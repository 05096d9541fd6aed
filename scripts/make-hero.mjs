// node scripts/make-hero.mjs: photographs the demo's first page for the README, after `npm run build:demo`.
import puppeteer from 'puppeteer-core';
import { findChrome } from './find-chrome.mjs';
import { serveFolders } from './serve-folders.mjs';

const server = await serveFolders({ '/': 'demo/dist' });
const browser = await puppeteer.launch(await findChrome());
const page = await browser.newPage();
// This pauses the clock at its first instant.
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
await page.setViewport({ width: 1280, height: 760 });
await page.goto(`${server.url}?full`);
await page.waitForSelector('#passes tr');
await page.$eval('scene-view', (view) => view.whenSettled());
await page.screenshot({ path: 'docs/images/hero.jpg', quality: 86 });
await browser.close();
server.close();
