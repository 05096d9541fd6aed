import { create } from './create.js';
import { hasGpu } from './has-gpu.js';

const imports = { 'globe-elements': './lib/globe-elements.js', three: './lib/three.js' };
for (const name of ['geometry', 'orbits', 'formats']) imports[`globe-elements/${name}`] = `./lib/${name}.js`;

const pageWith = (markup) => `<!doctype html>
<html lang="en">
<head>
  <title>Result</title>
  <link rel="stylesheet" href="styles/preview.css">
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <script>frameElement.dispatchEvent(new Event('open'))</script>
  <script type="module">frameElement.dispatchEvent(new Event('parse'))</script>
  <script type="module">import 'globe-elements'</script>
</head>
<body>${markup}`;

const elementsOf = (markup) => [
  ...new DOMParser().parseFromString(`<body>${markup}`, 'text/html').querySelectorAll('body *'),
];

/** Everything about the markup but its attributes. */
const outline = (elements) =>
  JSON.stringify(elements.map((element) => [element.localName, element.childElementCount, element.textContent.trim()]));

/** Runs markup in a frame. An edit of attributes alone goes to the living elements, which keeps the camera and the clock. */
export class Preview {
  #container;
  #onProblems;
  #written = [];
  #living = null;

  constructor(container, onProblems) {
    this.#container = container;
    this.#onProblems = onProblems;
  }

  load(markup) {
    const frame = create('iframe', { title: 'Result', srcdoc: pageWith(markup) });
    this.#written = elementsOf(markup);
    this.#living = null;
    this.#onProblems([]);
    frame.addEventListener('open', () => {
      const page = frame.contentWindow;
      page.addEventListener('error', ({ message }) => this.#onProblems([message]));
      page.addEventListener('unhandledrejection', ({ reason }) => this.#onProblems([String(reason)]));
      page.addEventListener('scene-error', ({ detail, defaultPrevented }) => {
        if (!defaultPrevented) this.#onProblems([detail.message, ...this.#standingErrors()]);
      });
    });
    frame.addEventListener('parse', () => {
      this.#living = [...frame.contentDocument.querySelectorAll('body *')];
      for (const view of this.#living.filter(({ localName }) => localName.endsWith('-view'))) {
        if (!hasGpu()) view.toggleAttribute('no-antialias', true);
      }
      if (matchMedia('(prefers-reduced-motion: reduce)').matches)
        for (const moving of frame.contentDocument.querySelectorAll('scene-view, map-view, image-overlay'))
          moving.toggleAttribute('paused', true);
    });
    this.#container.replaceChildren(frame);
  }

  edit(markup) {
    const written = elementsOf(markup);
    if (!this.#living || outline(written) !== outline(this.#written)) return this.load(markup);
    written.forEach((after, i) => {
      const before = this.#written[i];
      for (const { name } of before.attributes) if (!after.hasAttribute(name)) this.#living[i].removeAttribute(name);
      // Copied as nodes, since setAttribute throws at the odd names of half-typed markup.
      for (const attribute of after.attributes)
        if (before.getAttribute(attribute.name) !== attribute.value)
          this.#living[i].setAttributeNode(attribute.cloneNode());
    });
    this.#written = written;
    const living = this.#living;
    Promise.all(living.map((element) => element.whenSettled?.())).then(() => {
      if (living === this.#living) this.#onProblems(this.#standingErrors());
    });
  }

  #standingErrors() {
    return (this.#living ?? []).flatMap((element) => element.error?.message ?? []);
  }
}
