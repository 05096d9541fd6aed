import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    path.join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];

/** Software WebGL, so that pictures are the same on every machine, and no traffic but to loopback. */
const ARGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // A cached page that had several fingers on it keeps all later touches.
  '--disable-back-forward-cache',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

async function chromiumFromNpm() {
  if (process.platform !== 'linux') throw new Error('No Chrome or Chromium found. Install one, or set CHROME_PATH.');
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  // The package unpacks the libraries that its browser links only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const executablePath = await chromium.executablePath();
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const env = { ...process.env, LD_LIBRARY_PATH: path.join(tmpdir(), 'al2023/lib') };
  if (!existsSync('/etc/fonts')) env.FONTCONFIG_PATH = path.join(tmpdir(), 'fonts');
  return { executablePath, headless: 'shell', args: ARGS, env };
}

/** Puppeteer's launch options for CHROME_PATH, else an installed browser, else (or if CHROME_PATH is "npm") npm's. */
export async function findChrome() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const executablePath = CHROME_PATH ?? [...onPath, ...USUAL_PLACES].find(existsSync);
  return executablePath && executablePath !== 'npm'
    ? { executablePath, headless: true, args: ARGS }
    : chromiumFromNpm();
}
