import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';

const PREFERENCES = {
  // Software WebGL is on Firefox's block list.
  'webgl.force-enabled': true,
  // No traffic but to loopback.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'general.smoothScroll': false,
};

/** Headless Firefox has no WebGL on Linux, so there it gets a virtual screen, which ends with this process. */
async function virtualDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.on('exit', () => server.kill());
  await once(server, 'spawn').catch(() => Promise.reject(new Error('Firefox needs Xvfb for WebGL. Install it.')));
  const [number] = await once(server.stdout, 'data');
  server.stdout.unref();
  server.unref();
  return `:${String(number).trim()}`;
}

/** Puppeteer's launch options for FIREFOX_PATH, else an installed Firefox. */
export async function findFirefox() {
  const { FIREFOX_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(path.delimiter).flatMap((folder) =>
    ['firefox-esr', 'firefox'].map((name) => path.join(folder, name)),
  );
  const executablePath =
    FIREFOX_PATH ?? [...onPath, '/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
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
