// Writes THIRD-PARTY-LICENSES.txt: the code and data of others that a build holds. The texts of licences lie beside this file.
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { bundledPackages } from './bundled-packages.mjs';

/** What comes by way of a script, or lies inside another package: [what, credit, licence]. */
const EMBEDDED = [
  ['Draco decoder', 'Copyright The Draco Authors.', 'Apache-2.0'],
  ['meshoptimizer decoder', 'Copyright Arseny Kapoulkine.', 'MIT'],
  ['Basis Universal transcoder', 'Copyright Binomial LLC.', 'Apache-2.0'],
  [
    'Zstandard decoder',
    'Copyright Meta Platforms, Inc. and affiliates. Part of the Basis Universal transcoder.',
    'BSD-3-Clause',
  ],
  ['Blue Marble', 'NASA Earth Observatory. Public domain.'],
  ['Natural Earth', 'Public domain. By way of world-atlas, copyright 2013-2019 Michael Bostock.', 'ISC'],
  [
    'Stars',
    'XHIP (Anderson and Francis, 2012). By way of d3-celestial, copyright (c) 2015, Olaf Frohn. All rights reserved.',
    'BSD-3-Clause',
  ],
  [
    'EPSG Dataset',
    'Copyright IOGP, used under its terms (https://epsg.org/terms-of-use.html), and without warranty.\n' +
      'The tables here are derived from it, and are not the EPSG Dataset itself.',
  ],
  ['Esri coordinate system definitions', 'Copyright Esri.', 'Apache-2.0'],
  ['PROJ database', 'Copyright the PROJ contributors.', 'MIT'],
  ['EGM96 geoid', 'NGA and NASA. Public domain.'],
];

/** The Eclipse Distribution License, which jsts offers, is the three-clause BSD licence. */
const SAME_TERMS = { '(EDL-1.0 OR EPL-1.0)': 'BSD-3-Clause' };

const terms = (license) => readFileSync(new URL(`${SAME_TERMS[license] ?? license}.txt`, import.meta.url), 'utf8');
const notice = (title, ...texts) => [`== ${title} ==`, ...texts.map((text) => text.trim())].join('\n\n');

function packageNotice({ name, version, license, author, folder }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.length
    ? files.map((file) => readFileSync(path.join(folder, file), 'utf8'))
    : [`Copyright ${author.name ?? author} and contributors.`, terms(license)];
  return notice(`${name} ${version} (${license})`, ...texts);
}

export function thirdPartyNotices() {
  return {
    name: 'third-party-notices',
    generateBundle(_, bundle) {
      const notices = [
        ...bundledPackages(bundle, this.getModuleInfo).map(packageNotice),
        ...EMBEDDED.map(([what, credit, license]) =>
          license ? notice(`${what} (${license})`, credit, terms(license)) : notice(what, credit),
        ),
      ];
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: `${notices.join('\n\n\n')}\n` });
    },
  };
}
