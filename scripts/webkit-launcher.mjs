import { writeFile } from 'node:fs/promises';
import { launchWebKit } from './webkit-driver.mjs';

/** A @web/test-runner launcher for WebKitGTK. Each file gets a new browser, so that no input state carries over. */
export function webkitLauncher() {
  const pages = new Map();
  return {
    name: 'WebKit',
    // The runner's `emulateMedia` refuses any type that it does not know.
    type: 'puppeteer',
    async startSession(id, url) {
      pages.set(id, await launchWebKit({ width: 800, height: 600 }));
      await pages.get(id).goto(url);
    },
    async stopSession(id) {
      const page = pages.get(id);
      pages.delete(id);
      await page?.close();
      return {};
    },
    isActive: (id) => pages.has(id),
    getBrowserUrl: (id) => pages.get(id).url(),
    /** As much of a Puppeteer page as the plugins use. */
    getPage: (id) => ({
      emulateMediaFeatures() {},
      mainFrame: () => ({ browsingContext: pages.get(id) }),
      screenshot: async ({ path }) => writeFile(path, await pages.get(id).screenshot()),
    }),
  };
}
