import { passes } from '../lib/orbits.js';
import { create } from './create.js';

const HOUR = 3_600_000;
const ROWS = 4;
const MIN_ELEVATION = 5;
const SEARCH_PAUSE = 500;

let listed = {};
let timer;

function setText(id, text) {
  const element = document.getElementById(id);
  if (element.textContent !== text) element.textContent = text;
}

/** Looks further ahead only while too few are found, since that costs more. */
function nextPasses(satellite, stations, start) {
  let found = [];
  for (const hours of [3, 24]) {
    const options = { start, end: start + hours * HOUR, minElevation: MIN_ELEVATION };
    found = [...stations]
      .flatMap(({ geometry, properties }) =>
        passes(satellite, geometry, options).map((pass) => ({ ...pass, ...properties })),
      )
      .filter(({ rise, culmination }) => rise && culmination);
    if (found.length >= ROWS) break;
  }
  return found.sort((a, b) => a.rise.time - b.rise.time).slice(0, ROWS);
}

function listPasses(satellite, stations, time) {
  const found = nextPasses(satellite, stations, time);
  listed = { satellite, stations: stations.size, from: time, until: found[0]?.rise.time ?? time + HOUR };
  const row = (...cells) => create('tr', {}, ...cells.map((text) => create('td', { colSpan: 3 / cells.length }, text)));
  const rows = found.map(({ name, rise, culmination }) =>
    row(name, new Date(rise.time).toISOString().slice(11, 19), `${Math.round(culmination.elevation)}°`),
  );
  document.querySelector('#passes').replaceChildren(...(rows.length ? rows : [row('None in the next day')]));
}

/** Shows a satellite's state at a time, and its next passes over the stations. */
export function showSatellite(satellite, time, stations) {
  document.querySelector('#chosen').hidden = !satellite;
  clearTimeout(timer);
  if (!satellite) return;
  const position = satellite.positionAt(time);
  const state = satellite.stateAt(time, 'inertial');
  setText('name', satellite.name);
  setText('height', position ? `${Math.round(position[2] / 1000).toLocaleString('en')} km` : 'Unknown');
  setText('speed', state ? `${(Math.hypot(...state.velocity) / 1000).toFixed(2)} km/s` : 'Unknown');
  setText('period', `${Math.round(satellite.properties.period / 60_000)} min`);

  const isSame = listed.satellite === satellite && listed.stations === stations.size;
  if (isSame && time >= listed.from && time < listed.until) return;
  // A fast or scrubbed clock would otherwise search in every frame.
  const search = () => {
    listPasses(satellite, stations, time);
    listed.at = performance.now();
  };
  if (!isSame || performance.now() - listed.at > SEARCH_PAUSE) search();
  else timer = setTimeout(search, SEARCH_PAUSE);
}
