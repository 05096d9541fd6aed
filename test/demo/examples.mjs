// The examples in the README and the manual, and a browser that runs them on the built demo.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { SITE_PATH, VIEWS, settle, startVisitor, until } from './visitor.mjs';

/** The html and js blocks of a checkout's pages. Those marked `fragment` do not match. */
export function examplesIn(checkout) {
  const pages = ['.', 'docs'].flatMap((folder) =>
    readdirSync(path.join(checkout, folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => path.posix.join(folder, name)),
  );
  return pages.flatMap((file) => {
    const text = readFileSync(path.join(checkout, file), 'utf8');
    return [...text.matchAll(/^ *```(html|js)\n([^]*?)^ *```$/gm)].map(({ 1: language, 2: code, index }) => ({
      name: `${file}:${text.slice(0, index).split('\n').length}`,
      markup: language === 'js' ? `<script type="module">${code}</script>` : code,
      needsElements: language === 'html',
    }));
  });
}

const imports = { 'globe-elements': './lib/globe-elements.js', three: './lib/three.js' };
for (const name of ['pure', 'geometry', 'orbits', 'formats']) imports[`globe-elements/${name}`] = `./lib/${name}.js`;
const MODULE = /(<script type="module">[^]*?)<\/script>/g;

/** A page beside the demo's data, in which each script says when it has ended. */
const pageWith = ({ markup, needsElements }) => `<!doctype html>
<meta charset="utf-8">
<base href="${SITE_PATH}">
<link rel="icon" href="icon.svg">
<script type="importmap">${JSON.stringify({ imports })}</script>
<script>
  window.running = ${markup.match(MODULE)?.length ?? 0};
  addEventListener('scene-error', ({ detail }) => console.error(detail.message), true);
  addEventListener('error', () => (running = 0));
</script>
${needsElements && !markup.includes('dist/cdn/') ? '<script type="module" src="lib/globe-elements.js"></script>' : ''}
<body>${markup.replace(/[^"']*dist\/cdn\//g, './lib/').replace(MODULE, '$1;running--</script>')}`;

/** `problemsOf` runs an example until its views have settled, and lists what went wrong. */
export async function startExamples() {
  const folder = mkdtempSync(path.join(tmpdir(), 'doc-examples-'));
  const { page, problems, open, close } = await startVisitor({ '/docs/': folder });
  let count = 0;
  return {
    async problemsOf(example) {
      writeFileSync(path.join(folder, `${++count}.html`), pageWith(example));
      await open(`/docs/${count}.html`, { width: 320, height: 500 });
      await until(page, () => window.running <= 0);
      await page.$$eval(VIEWS, (views) => views.forEach((view) => view.toggleAttribute('paused', true)));
      await settle(page);
      return problems;
    },
    close: () => close().then(() => rmSync(folder, { recursive: true })),
  };
}
