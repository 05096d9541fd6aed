// The names that a package offers outside its types: in markup, in style sheets and to `import`.

/** One line for each promise. A later version must have every line of an earlier one. */
export function publicNames(manifest, { exports, main, types, customElements }) {
  const paths = Object.entries({ ...exports, main, types, customElements }).flatMap(([name, target]) =>
    typeof target === 'string'
      ? [`package.json ${name} is ${target}`]
      : Object.entries(target ?? {}).map(([condition, file]) => `package.json ${name} (${condition}) is ${file}`),
  );
  const elements = manifest.modules.flatMap((module) => module.declarations);
  return [...paths, ...elements.flatMap((element) => namesOf(element).map((line) => `<${element.tagName}> ${line}`))];
}

function namesOf({ name, attributes, members, events, slots, cssParts, cssProperties }) {
  return [
    `is ${name}`,
    ...attributes.map((attribute) => `attribute ${attribute.name} sets ${attribute.fieldName}`),
    ...members.map((member) => `${member.kind} ${member.name}`),
    ...members.filter((member) => member.default).map((member) => `${member.name} defaults to ${member.default}`),
    ...events.map((event) => `event ${event.name}`),
    ...slots.map((slot) => `slot "${slot.name}"`),
    ...cssParts.map((part) => `part ${part.name}`),
    ...cssProperties.map((property) => `CSS property ${property.name}`),
  ];
}

export function lostNames(was, now) {
  const kept = new Set(now);
  return was.filter((line) => !kept.has(line));
}
