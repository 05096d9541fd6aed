// custom-elements.json, by the Custom Elements Manifest analyzer.
import { readFileSync, readdirSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { elementMembers } from './element-members.mjs';
import { findClass } from './program.mjs';

const byName = (a, b) => (a.name < b.name ? -1 : 1);
const oneLine = (text) => text?.replace(/(?<!\n)\n(?!\n)/g, ' ');

/** An element with its bases folded in, since they are not exported. */
function publicDeclaration(declaration, file) {
  const found = elementMembers(findClass(file, declaration.name));
  const own = (list = []) => list.map(({ inheritedFrom, ...item }) => item);
  const members = own(declaration.members)
    .filter((member) => found.has(member.name) && !member.static)
    .map(({ kind, name, description, parameters, return: result }) => {
      const common = { kind, name, description: oneLine(description) };
      if (kind === 'method') return { ...common, parameters, return: result };
      const { type, ...rest } = found.get(name);
      return { ...common, type: { text: type }, ...rest };
    })
    .sort(byName);
  const missing = [...found.keys()].filter((name) => !members.some((member) => member.name === name));
  if (missing.length) throw new Error(`The analyzer missed these members of ${declaration.name}: ${missing}`);

  return {
    kind: 'class',
    name: declaration.name,
    tagName: declaration.tagName,
    customElement: true,
    description: oneLine(declaration.description),
    superclass: { name: 'ReactiveElement', package: 'lit' },
    attributes: members
      .filter((member) => member.attribute)
      .map(({ attribute, name, description, type, default: fallback }) => ({
        name: attribute,
        fieldName: name,
        description,
        type,
        default: fallback,
      })),
    members,
    // The analyzer also lists each call of dispatchEvent that it sees.
    events: own(declaration.events).filter((event) => event.description),
    slots: own(declaration.slots),
    cssParts: own(declaration.cssParts),
    cssProperties: own(declaration.cssProperties),
  };
}

/** Keeps the registered elements alone, with what our decorators declare and without what is internal. */
const publicElements = {
  name: 'public-elements',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = manifest.modules.flatMap(({ kind, path: file, declarations }) => {
      const path = file.replace(/^src(.*)\.ts$/, 'dist/esm$1.js');
      return declarations
        .filter((declaration) => declaration.tagName)
        .map((declaration) => {
          const { name, tagName } = declaration;
          const exports = [
            { kind: 'js', name, declaration: { name, module: path } },
            { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
          ];
          return { kind, path, declarations: [publicDeclaration(declaration, file)], exports };
        });
    });
  },
};

export function manifest() {
  const modules = readdirSync('src/elements', { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.includes('.generated.'))
    .map((file) => `src/elements/${file.replaceAll('\\', '/')}`)
    .sort()
    .map((file) => ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ES2022, true));
  return { ...create({ modules, plugins: [publicElements] }), readme: 'README.md' };
}
