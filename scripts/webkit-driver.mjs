// Starts WebKitGTK on a virtual screen, and speaks WebDriver to it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { virtualDisplay } from './virtual-display.mjs';

/** Software WebGL, and none of a desktop's services. */
const ENVIRONMENT = { LIBGL_ALWAYS_SOFTWARE: '1', NO_AT_BRIDGE: '1', GTK_A11Y: 'none', GSETTINGS_BACKEND: 'memory' };
const CAPABILITIES = { proxy: { proxyType: 'direct' }, 'webkitgtk:browserOptions': { args: ['--automation'] } };

let display;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

async function startDriver() {
  const port = await freePort();
  const env = { ...process.env, ...ENVIRONMENT, DISPLAY: await (display ??= virtualDisplay()) };
  // It leads a process group, so that the browser ends with it.
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env,
    detached: true,
    stdio: 'ignore',
  });
  await once(driver, 'spawn').catch(() => Promise.reject(new Error('No WebKit found. Install webkit2gtk-driver.')));
  driver.unref();

  function stop() {
    process.off('exit', stop);
    if (driver.exitCode === null && driver.signalCode === null) process.kill(-driver.pid);
  }
  process.on('exit', stop);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  for (let i = 0; i < 300 && !(await send('GET', '/status').catch(() => null)); i++) await sleep(100);
  return { send, stop };
}

/** The driver scrolls by the difference from a wheel's last turn, so each turn is of a new wheel. */
const withNewWheel = (source) => (source.type === 'wheel' ? { ...source, id: crypto.randomUUID() } : source);

/** A browser with one page of that size. */
export async function launchWebKit({ width, height }) {
  const { send, stop } = await startDriver();
  const { sessionId } = await send('POST', '/session', { capabilities: { alwaysMatch: CAPABILITIES } });
  const call = (method, path, body) => send(method, `/session/${sessionId}${path}`, body);

  const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
  const [frameWidth, frameHeight] = await call('POST', '/execute/sync', { script, args: [] });
  await call('POST', '/window/rect', { width: width + frameWidth, height: height + frameHeight });

  return {
    goto: (url) => call('POST', '/url', { url }),
    url: () => call('GET', '/url'),
    screenshot: async () => Buffer.from(await call('GET', '/screenshot'), 'base64'),
    performActions: (actions) => call('POST', '/actions', { actions: actions.map(withNewWheel) }),
    // A browser that has crashed cannot answer, and its test has already failed.
    close: () => call('DELETE', '').then(stop, stop),
  };
}
