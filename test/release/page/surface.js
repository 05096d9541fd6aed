// What a build really has, whatever its manifest and its types say.
import '/build/globe-elements.js';

const ENTRIES = ['globe-elements', 'pure', 'geometry', 'orbits', 'formats'];
/** These start as the present. */
const TIMES = ['time'];

const flags = (names) => Object.fromEntries(names.map((name) => [name, true]));

/** JSON has no word for undefined, an infinity or a function, and would show a collection's inner fields. */
function describe(value) {
  if (typeof value === 'function') return 'a function';
  if (value?.[Symbol.iterator] && typeof value === 'object') return [...value];
  return value === undefined || (typeof value === 'number' && !Number.isFinite(value)) ? String(value) : value;
}

async function elementSurface({ tagName, members, cssProperties }) {
  const element = document.createElement(tagName);
  const fields = members.filter(({ name }) => !TIMES.includes(name));
  const defaults = JSON.parse(
    JSON.stringify(Object.fromEntries(fields.map(({ name }) => [name, describe(element[name])]))),
  );

  const view = tagName.endsWith('-view') ? element : document.createElement('scene-view');
  if (view !== element) view.append(element);
  // Some tags are out of place directly in a view.
  view.addEventListener('scene-error', (event) => event.preventDefault());
  view.basemap = 'none';
  document.body.append(view);
  await view.whenSettled();
  const inside = (selector) => [...(element.shadowRoot?.querySelectorAll(selector) ?? [])];
  const rules = (element.shadowRoot?.adoptedStyleSheets ?? []).flatMap((sheet) => [...sheet.cssRules]);
  const styles = rules.map((rule) => rule.cssText).join() + element.shadowRoot?.innerHTML;
  const found = {
    defaults,
    attributes: flags(element.constructor.observedAttributes),
    slots: flags(inside('slot').map((slot) => slot.name)),
    parts: flags(inside('[part]').flatMap((node) => [...node.part])),
    cssProperties: flags(cssProperties.map(({ name }) => name).filter((name) => styles.includes(`var(${name}`))),
  };
  view.remove();
  return found;
}

export async function surface(manifest) {
  const found = {};
  for (const entry of ENTRIES) found[`${entry}.js`] = flags(Object.keys(await import(`/build/${entry}.js`)));
  found['three.js'] = { Mesh: typeof (await import('/build/three.js')).Mesh };
  for (const element of manifest.modules.flatMap((module) => module.declarations)) {
    found[element.tagName] = await elementSurface(element);
  }
  return found;
}
