/** Completion and hover text for HTML, in the custom data format of VS Code's language service. */
export function editorData(elements) {
  const attribute = ({ name, description, type, default: fallback }) => {
    const values = type.text.split(' | ').flatMap((part) => /^'(.*)'$/.exec(part)?.[1] ?? []);
    const isFlag = type.text === 'boolean';
    return {
      name,
      description: {
        kind: 'markdown',
        value: [description, fallback && !isFlag && `Default: \`${fallback}\`.`].filter(Boolean).join('\n\n'),
      },
      ...(isFlag && { valueSet: 'v' }),
      ...(values.length > 0 && { values: values.map((value) => ({ name: value })) }),
    };
  };
  const tags = elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map(attribute),
  }));
  return { version: 1.1, tags };
}
