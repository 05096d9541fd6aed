import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** For each folder of src/, the folders and the large packages that it may import. */
const LAYERS = {
  core: [],
  io: ['core'],
  geometry: ['core', 'io'],
  orbits: ['core', 'geometry'],
  graphics: ['core', 'geometry'],
  formats: ['core', 'io', 'geometry', 'graphics'],
  camera: ['core', 'three'],
  render: ['core', 'io', 'geometry', 'orbits', 'graphics', 'formats', 'camera', 'three'],
  elements: ['core', 'io', 'geometry', 'orbits', 'graphics', 'formats', 'camera', 'render', 'three', 'lit'],
};

const IO_ONLY = 'only src/io makes requests and starts workers: see docs/loading.md';
/** Elements that load what they are pointed at, and the entry points by which libraries fetch for themselves. */
const IO_SYNTAX = [
  'CallExpression[callee.property.name="createElement"][arguments.0.value=/^(img|video|audio|script|link|iframe)$/]',
  'ImportSpecifier[imported.name=/^(FileLoader|ImageLoader|ImageBitmapLoader|FetchSource|fromUrls?)$/]',
];

const layering = Object.entries(LAYERS).map(([folder, allowed]) => {
  const banned = (names) => names.filter((name) => name !== folder && !allowed.includes(name));
  const message = `src/${folder} may import only: ${allowed.join(', ') || 'itself'}`;
  const rules = [
    [banned(Object.keys(LAYERS)), (names) => `^(\\.\\.\\u002F)+(${names})\\u002F`],
    [banned(['three', 'lit']), (names) => `^(${names})($|\\u002F)`],
  ];
  const patterns = rules.filter(([names]) => names.length).map(([names, pattern]) => pattern(names.join('|')));
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.map((regex) => ({ regex, message })) }],
      'no-restricted-syntax': [
        'error',
        ...patterns.map((regex) => ({ selector: `ImportExpression[source.value=/${regex}/]`, message })),
        ...(folder === 'io' ? [] : IO_SYNTAX.map((selector) => ({ selector, message: IO_ONLY }))),
      ],
    },
  };
});

const IO_GLOBALS = [
  'fetch',
  'XMLHttpRequest',
  'WebSocket',
  'WebTransport',
  'EventSource',
  'Worker',
  'SharedWorker',
  'importScripts',
  'Image',
  'Audio',
  'FontFace',
];

const ioOnly = {
  files: ['src/**'],
  // `import-again` reads this package's own code, which is no element's source.
  ignores: ['src/io/**', 'src/core/import-again.ts'],
  rules: {
    'no-restricted-globals': ['error', ...IO_GLOBALS.map((name) => ({ name, message: IO_ONLY }))],
    'no-restricted-properties': [
      'error',
      ...['globalThis', 'window', 'self'].flatMap((object) =>
        IO_GLOBALS.map((property) => ({ object, property, message: IO_ONLY })),
      ),
      ...['sendBeacon', 'serviceWorker', 'loadAsync'].map((property) => ({ property, message: IO_ONLY })),
    ],
  },
};

/** The base classes of the elements know nothing of the tags and controllers that are built on them. */
const elementBase = {
  files: ['src/elements/base/**'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [{ regex: '^\\.\\./(?!\\.\\./)', message: 'elements/base may import nothing else in elements' }] },
    ],
    'no-restricted-syntax': [
      ...layering.find(({ files }) => files[0] === 'src/elements/**').rules['no-restricted-syntax'],
      {
        selector: 'ImportExpression[source.value=/^\\.\\.\\u002F[^.]/]',
        message: 'elements/base may import nothing else in elements',
      },
    ],
  },
};

/** Modules may name each other's types, and load each other lazily, but not need each other to start. */
const noCycles = {
  files: ['src/**'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts'],
    'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
  },
  rules: {
    'import-x/no-cycle': ['error', { ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true }],
    // `import { type A }` still loads its module, which the rule above overlooks.
    '@typescript-eslint/no-import-type-side-effects': 'error',
  },
};

export default [
  { ignores: ['**/dist/', '**/node_modules/', '.tmp/', '**/*.generated.*', 'test/release/records/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { ...lit['flat/recommended'], files: ['src/elements/**'] },
  { ...wc['flat/recommended'], files: ['src/elements/**'] },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  // Chai's assertions, such as `expect(x).to.be.true`, are expressions.
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['bench/**'], languageOptions: { globals: { glProbe: 'readonly', bench: 'readonly' } } },
  ...layering,
  elementBase,
  ioOnly,
  noCycles,
];
