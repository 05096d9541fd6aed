// docs/reference.md, from the manifest.

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|');

function table(headings, rows) {
  if (!rows.length) return [];
  const lines = [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  // Padding would make one long description change every row.
  return `<!-- prettier-ignore -->\n${lines.join('\n')}`;
}

function signature({ name, parameters = [], return: result }) {
  const names = parameters.map((parameter) => parameter.name + (parameter.optional || parameter.default ? '?' : ''));
  return code(`${name}(${names.join(', ')})${result ? `: ${result.type.text}` : ''}`);
}

function section({ tagName, name, description, attributes, members, events, slots, cssParts, cssProperties }) {
  const properties = members.filter((member) => member.kind === 'field' && !member.attribute);
  const methods = members.filter((member) => member.kind === 'method');
  const named = (list) => list.map((item) => [code(item.name) || '(default)', item.description]);
  const typed = (item) => [code(item.name) + (item.readonly ? ' (read-only)' : ''), code(item.type.text)];
  return [
    `## \`<${tagName}>\``,
    `${description} Its class is ${code(name)}.`,
    table(
      ['Attribute', 'Type', 'Default', 'Meaning'],
      attributes.map((item) => [...typed(item), code(item.default), item.description]),
    ),
    table(
      ['Property', 'Type', 'Meaning'],
      properties.map((item) => [...typed(item), item.description]),
    ),
    table(
      ['Method', 'What it does'],
      methods.map((item) => [signature(item), item.description]),
    ),
    table(
      ['Event', 'Type', 'When'],
      events.map((item) => [...typed(item), item.description]),
    ),
    table(['Slot', 'Content'], named(slots)),
    table(['Part', 'What it is'], named(cssParts)),
    table(['CSS property', 'What it sets'], named(cssProperties)),
  ].flat();
}

export function referencePage(elements) {
  return [
    '<!-- Made by `npm run generate` from the comments in src/elements. -->',
    '# Element reference',
    elements.map(({ tagName }) => `[\`<${tagName}>\`](#${tagName})`).join(' · '),
    'Each attribute has a camelCase property, and the type is what that property gives. ' +
      "Its setter also takes the attribute's text, and null or undefined restores the default. " +
      'Every element takes `hidden`. Unless a row says otherwise, numbers are metres, degrees and milliseconds.',
    ...elements.flatMap(section),
  ].join('\n\n');
}
