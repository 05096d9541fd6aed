import { create } from './create.js';
import { groups } from './example-list.js';
import { highlight } from './highlight.js';
import { Preview } from './preview.js';

const TYPING_PAUSE = 400;

const examples = Object.values(groups).flat();
const editor = document.querySelector('#markup');
const menu = document.querySelector('#menu');
const setText = (id, text) => (document.getElementById(id).textContent = text);
const preview = new Preview(document.querySelector('#preview'), (problems) => {
  setText('problems', [...new Set(problems)].join('\n'));
});
let opened;
let timer;

// The extra line keeps the copy as tall as the text area when that ends in a line break.
const colour = () => document.querySelector('.editor pre').replaceChildren(...highlight(`${editor.value}\n`));

async function openExample() {
  const example = examples.find(({ id }) => location.hash === `#${id}`) ?? examples[0];
  opened = example;
  const response = await fetch(`examples/${example.id}.html`).catch(() => null);
  const markup = await response?.text();
  if (opened !== example) return;
  if (!response?.ok) return setText('problems', `The example “${example.title}” did not load.`);
  clearTimeout(timer);
  document.title = `${example.title}: globe-elements`;
  for (const field of ['title', 'summary', 'credit']) setText(field, example[field] ?? '');
  for (const link of document.querySelectorAll('#contents a'))
    link.ariaCurrent = link.hash === `#${example.id}` ? 'page' : null;
  menu.value = example.id;
  document.body.classList.toggle('wide', example.wide === true);
  editor.value = markup.trimEnd();
  colour();
  preview.load(editor.value);
}

for (const [label, members] of Object.entries(groups)) {
  const links = members.map(({ id, title }) => create('a', { href: `#${id}` }, title));
  document.querySelector('#contents').append(create('p', {}, label), ...links);
  menu.append(create('optgroup', { label }, ...members.map(({ id, title }) => new Option(title, id))));
}
menu.addEventListener('change', () => (location.hash = menu.value));
editor.addEventListener('input', () => {
  colour();
  clearTimeout(timer);
  timer = setTimeout(() => preview.edit(editor.value), TYPING_PAUSE);
});
document.querySelector('#reset').addEventListener('click', openExample);
addEventListener('hashchange', openExample);
await openExample();
