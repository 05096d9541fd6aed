import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { copyApp } from './project.mjs';
import { html } from './scene.mjs';

/** Gives the folder of a new application for Vite, with the usual scene as its page. */
export function viteApp(into) {
  const app = copyApp('bundled', into);
  const page = html('<link rel="icon" href="data:,"><script type="module" src="/src/index.js"></script>');
  writeFileSync(path.join(app, 'index.html'), page.replace('page.css', '/page.css'));
  return app;
}
