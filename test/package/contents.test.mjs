// The installed package, without a browser.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { copyApp, installed, project, run, tarball, tools } from './project.mjs';

const read = (file) => readFileSync(path.join(installed, file), 'utf8');
const load = (file) => import(pathToFileURL(path.join(installed, file)));
const elements = JSON.parse(read('custom-elements.json')).modules.flatMap((module) => module.declarations);

test('publint has nothing to say', async () =>
  assert.match(await run(`publint run --strict "${tarball}"`), /All good/));

test('the types resolve for Node and for bundlers', async () => {
  assert.match(await run(`attw --profile esm-only --no-definitely-typed "${tarball}"`), /globe-elements\/orbits/);
});

test('every entry point imports in Node, and computes there', async () => {
  const result = JSON.parse(await run('node entry-points.js', copyApp('server')));
  // A degree of the equator is the semi-major axis times π / 180.
  assert.deepEqual(result, { degree: 111_319, satellite: 'LOW', place: [20, -20], easting: 500_000 });
});

test('the script-tag modules export what the others do', async () => {
  for (const name of ['index', 'pure', 'geometry', 'orbits', 'formats']) {
    const built = await load(`dist/cdn/${name === 'index' ? 'globe-elements' : name}.js`);
    assert.deepEqual(Object.keys(built), Object.keys(await load(`dist/esm/${name}.js`)));
  }
});

test('the manifest and the editor data list the attributes that each element observes', async () => {
  const classes = await load('dist/esm/pure.js');
  const exported = Object.keys(classes).filter((name) => classes[name].observedAttributes);
  assert.deepEqual(elements.map(({ name }) => name).sort(), exported);
  const { tags } = JSON.parse(read('dist/types/html-custom-data.json'));
  const names = (attributes) => [...attributes.map(({ name }) => name), 'hidden'].sort();
  for (const { name, tagName, attributes } of elements) {
    const observed = [...new Set(classes[name].observedAttributes)].sort();
    assert.deepEqual(names(attributes), observed, tagName);
    assert.deepEqual(names(tags.find((tag) => tag.name === tagName).attributes), observed, tagName);
  }
});

test('the types check by themselves, and accept and refuse what they should', async () => {
  assert.equal(await run('tsc', copyApp('types')), '');
});

test('everything taken from three.js is in the oldest version allowed', async () => {
  const oldest = await import(pathToFileURL(path.join(tools, 'three-oldest/build/three.module.js')));
  assert.equal(JSON.parse(read('package.json')).peerDependencies.three, `>=0.${oldest.REVISION}.0`);
  const names = readdirSync(path.join(installed, 'dist/esm'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(path.join(entry.parentPath, entry.name), 'utf8'))
    .flatMap((code) => /import {([^}]*)} from 'three'/.exec(code)?.[1].split(',') ?? [])
    .map((name) => name.trim().split(' ')[0]);
  assert.ok(names.includes('WebGLRenderer'));
  assert.deepEqual(
    names.filter((name) => !(name in oldest)),
    [],
  );
});

test('distanceGeodetic alone is under 20 kB gzipped', async (t) => {
  const { outputFiles } = await build({
    stdin: { contents: "export { distanceGeodetic } from 'globe-elements/geometry';", resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const { length } = gzipSync(outputFiles[0].contents);
  t.diagnostic(`${length} bytes`);
  assert.ok(length < 20_000, `${length} bytes`);
  const { distanceGeodetic } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const point = (x) => ({ type: 'Point', coordinates: [x, 0] });
  assert.equal(Math.round(distanceGeodetic(point(0), point(1)).distance), 111_319);
});

test('the script tag loads under 220 kB gzipped at start', (t) => {
  const files = ['globe-elements.js', ...new Set(read('dist/cdn/globe-elements.js').match(/chunks\/[^"]+/g))];
  const size = files.reduce((sum, file) => sum + gzipSync(read(`dist/cdn/${file}`)).length, 0);
  t.diagnostic(`${size} bytes in ${files.length} files`);
  assert.ok(files.length > 1 && size < 220_000, `${size} bytes`);
});

test('each build credits the libraries and the data inside it', () => {
  const vendored = readdirSync(path.join(installed, 'dist/esm/vendor'));
  const embedded = [
    'Draco',
    'meshoptimizer',
    'Basis',
    'Blue Marble',
    'Natural Earth',
    'Stars',
    'EPSG',
    'Esri',
    'PROJ',
    'EGM96',
  ];
  for (const [part, more] of [
    ['esm', []],
    ['cdn', ['lit-html', '@lit/reactive-element']],
  ]) {
    const notices = read(`dist/${part}/THIRD-PARTY-LICENSES.txt`);
    assert.deepEqual(
      [...vendored, ...embedded, ...more].filter((name) => !notices.includes(`== ${name}`)),
      [],
    );
  }
});

test('each build lists the libraries inside it in CycloneDX, with the versions that were installed', () => {
  const locked = Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages).map(
    ([folder, { version }]) => `${folder.split('node_modules/').at(-1)}@${version}`,
  );
  const vendored = readdirSync(path.join(installed, 'dist/esm/vendor'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => /^(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/').split('/vendor/').at(-1))[0]);
  assert.ok(vendored.includes('proj4'));

  for (const part of ['esm', 'cdn']) {
    const { bomFormat, metadata, components } = JSON.parse(read(`dist/${part}/sbom.cdx.json`));
    assert.deepEqual([bomFormat, metadata.component.name], ['CycloneDX', 'globe-elements']);
    for (const { name, version, purl, licenses } of components) {
      assert.ok(locked.includes(`${name}@${version}`), purl);
      assert.equal(decodeURIComponent(purl), `pkg:npm/${name}@${version}`);
      assert.match(licenses[0].expression, /\w/, name);
    }
    const names = components.map(({ name }) => name);
    assert.deepEqual(
      vendored.filter((name) => !names.includes(name)),
      [],
    );
    // Lit is only in the script tag's build, and the tools are in neither.
    assert.deepEqual([names.includes('lit-html'), names.includes('rollup')], [part === 'cdn', false]);
  }
});
