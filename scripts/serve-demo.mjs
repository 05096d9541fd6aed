// node scripts/serve-demo.mjs: serves demo/ on loopback, with the script-tag build as lib/. PORT chooses the port.
import path from 'node:path';
import { serveFolders } from './serve-folders.mjs';

const folders = { '/lib/': path.join(process.env.DIST ?? 'dist', 'cdn'), '/': 'demo' };
const { url } = await serveFolders(folders, Number(process.env.PORT ?? 8000)).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serveFolders(folders);
});
console.log(`The demo is at ${url}`);
