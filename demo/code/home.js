import { create } from './create.js';
import { hasGpu } from './has-gpu.js';
import { offerLiveData } from './live-data.js';
import { showSatellite } from './satellite-card.js';
import { offerSearch } from './satellite-search.js';

const SPACE_STATION = '25544';

const view = document.querySelector('scene-view');
const layer = document.querySelector('satellite-layer');
const callout = document.querySelector('scene-callout');
const followButton = document.querySelector('#follow');
const camera = create('orbit-camera', { distance: '4500km', heading: -30, pitch: 58 });
let chosen;

function follow(on) {
  followButton.setAttribute('aria-pressed', on);
  if (on) view.append(Object.assign(camera, { target: chosen }));
  else camera.remove();
}

const flyToChosen = () => view.goTo(chosen, { distance: '16000km', heading: 0, pitch: 0 });

function choose(satellite) {
  chosen = satellite;
  for (const other of layer.selection) other.selected = false;
  if (satellite) satellite.selected = true;
  Object.assign(callout, { target: satellite, textContent: satellite?.name, hidden: !satellite });
  follow(camera.isConnected && Boolean(satellite));
  showCard();
}

const showCard = () => showSatellite(chosen, view.time, document.querySelector('#stations').graphics);

// Without a GPU, the costliest things go first. The address ?full keeps them.
if (!hasGpu() && location.search !== '?full') {
  view.toggleAttribute('no-antialias', true);
  view.removeAttribute('daylight');
  document.querySelector('#routes').setAttribute('where', 'flights > 8000');
  document.querySelector('#routes').setAttribute('opacity', '0.45');
}
view.toggleAttribute('paused', matchMedia('(prefers-reduced-motion: reduce)').matches);
// Where the page scrolls, the wheel and one finger are left to it.
const fitToPage = () => view.toggleAttribute('cooperative', document.documentElement.scrollHeight > innerHeight + 1);
addEventListener('resize', fitToPage);
fitToPage();
// The angle of view is vertical, so a tall view must stand further back.
if (view.clientHeight > view.clientWidth) view.setAttribute('distance', '16500km');

layer.addEventListener('load', () => choose(layer.satellites.get(chosen?.id ?? SPACE_STATION)));
layer.addEventListener('selection-change', ({ detail }) => choose(detail.selection.at(-1)));
document.querySelector('#stations').addEventListener('load', showCard);
view.addEventListener('time-change', showCard);
view.addEventListener('scene-error', ({ detail }) => (document.querySelector('#status').textContent = detail.message));
followButton.addEventListener('click', () => {
  follow(!camera.isConnected);
  if (!camera.isConnected) flyToChosen();
});
offerSearch(layer, (satellite) => {
  choose(satellite);
  if (!camera.isConnected) flyToChosen();
});
offerLiveData(view, layer);

// Loaded last, so that no event comes before its listener.
await import('../lib/globe-elements.js');
