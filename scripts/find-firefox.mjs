import { existsSync } from 'node:fs';
import path from 'node:path';
import { virtualDisplay } from './virtual-display.mjs';

const PREFERENCES = {
  // Software WebGL is on Firefox's block list.
  'webgl.force-enabled': true,
  // No traffic but to loopback.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'general.smoothScroll': false,
};

/** Puppeteer's launch options for FIREFOX_PATH, else an installed Firefox. */
export async function findFirefox() {
  const { FIREFOX_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(path.delimiter).flatMap((folder) =>
    ['firefox-esr', 'firefox'].map((name) => path.join(folder, name)),
  );
  const executablePath =
    FIREFOX_PATH ?? [...onPath, '/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  // Headless Firefox has no WebGL on Linux.
  const env = process.platform === 'linux' ? { ...process.env, DISPLAY: await virtualDisplay() } : process.env;
  return {
    browser: 'firefox',
    executablePath,
    headless: false,
    args: [],
    env,
    extraPrefsFirefox: PREFERENCES,
    timeout: 120_000,
  };
}
