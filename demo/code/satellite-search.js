import { create } from './create.js';

const MOST_MATCHES = 6;

/** Lists the layer's satellites that match the search box, and calls `onChoose` with the one that is picked. */
export function offerSearch(layer, onChoose) {
  const input = document.querySelector('#search');
  const list = document.querySelector('#matches');
  const status = document.querySelector('#status');

  function item(satellite) {
    const onclick = () => {
      input.value = '';
      input.focus({ preventScroll: true });
      list.replaceChildren();
      onChoose(satellite);
    };
    return create('li', {}, create('button', { onclick }, satellite.name, create('small', {}, satellite.id)));
  }

  input.addEventListener('input', () => {
    const query = input.value.trim().toUpperCase();
    const place = ({ id, name }) => (id === query ? 0 : name.toUpperCase().indexOf(query));
    const matches = query ? [...(layer.satellites ?? [])].filter((satellite) => place(satellite) >= 0) : [];
    matches.sort((a, b) => place(a) - place(b));
    list.replaceChildren(...matches.slice(0, MOST_MATCHES).map(item));
    status.textContent = query && !matches.length ? `No satellite matches “${input.value.trim()}”.` : '';
  });
  input.form.addEventListener('submit', (event) => {
    event.preventDefault();
    list.querySelector('button')?.click();
  });
}
