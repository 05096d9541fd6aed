// The types of each tag's events and properties, from the manifest. The frameworks' types are built on them.
import { qualify } from './program.mjs';

const comment = (text) => (text ? `/** ${text.replaceAll('\n\n', ' ')} */\n` : '');
const entry = (name, type, description) => `${comment(description)}'${name}': ${qualify(type, 'api.')};`;

function properties({ name: element, members }) {
  return members
    .filter((member) => member.kind === 'field' && !member.readonly && member.name !== 'warnings')
    .flatMap(({ name, attribute, accepts = [], description, type }) => {
      const value = [`${element}['${name}']`, ...accepts].join(' | ');
      const written =
        type.text === 'boolean' ? "boolean | ''" : type.text.includes('number') ? 'string | number' : null;
      const text = written ?? (accepts.includes('string') ? 'string' : `${element}['${name}']`);
      const differs = attribute && attribute !== name;
      return [
        entry(name, value, description),
        ...(differs ? [entry(attribute, `${text} | null | undefined`, description)] : []),
      ];
    });
}

const events = (element) => element.events.map(({ name, type, description }) => entry(name, type.text, description));

export function elementMaps(elements) {
  const byTag = (list) => elements.map((element) => `'${element.tagName}': {\n${list(element).join('\n')}\n};`);
  return `// Made by \`npm run generate\` from custom-elements.json.
import type * as api from '../pure.js';

/** The events that each tag fires. */
export interface GlobeElementEventMap {\n${byTag(events).join('\n')}\n}

/** What a template may give each tag, by the name of the property or of the attribute. */
export interface GlobeElementPropertyMap {\n${byTag(properties).join('\n')}\n}
`;
}
