import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a virtual screen, which ends with this process, and gives its name for DISPLAY. */
export async function virtualDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.on('exit', () => server.kill());
  await once(server, 'spawn').catch(() => Promise.reject(new Error('This browser needs Xvfb for WebGL. Install it.')));
  const [number] = await once(server.stdout, 'data');
  server.stdout.unref();
  server.unref();
  return `:${String(number).trim()}`;
}
