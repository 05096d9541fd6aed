import '/dist/cdn/globe-elements.js';
import { satellites as catalogue } from '../workloads.js';
import { cameraAt, places as makePlaces, START, VIEW } from './workload.js';

async function show(tag, data, definition, { start = START, zoom = 1 } = {}) {
  document.body.innerHTML = `<scene-view style="width:${VIEW.width}px;height:${VIEW.height}px" fov="${VIEW.fov}" basemap="none" sky="none" no-antialias paused>
    <${tag} size="3">${definition}</${tag}></scene-view>`;
  const view = document.querySelector('scene-view');
  const frame = (k) => {
    const { lon, lat, distance } = cameraAt(k);
    Object.assign(view, { center: [lon, lat], distance: distance * zoom, time: start + k * 1000 });
  };
  view.firstElementChild.data = data;
  frame(0);
  await view.whenSettled();
  return { frame, shown: () => view.visibleLabels().length };
}

const RANKED = '<label-definition expression="[name]" priority="[rank]"></label-definition>';

export function places(n, labelled) {
  const data = makePlaces(n).map(({ position, ...properties }) => ({
    properties,
    geometry: { type: 'Point', coordinates: position },
  }));
  return show('graphics-overlay', data, labelled ? RANKED : '');
}

export function tracks(n, labelled) {
  const data = makePlaces(n).map(({ position: [lon, lat], ...properties }, i) => ({
    properties,
    points: [
      [lon, lat],
      [lon + Math.sin(i), lat + Math.cos(i)],
    ],
    times: [START, START + 1e6],
    symbol: { type: 'line', width: 1 },
  }));
  return show('graphics-overlay', data, labelled ? RANKED : '');
}

export function satellites(_, labelled) {
  const { tles, start } = catalogue();
  const definition = '<label-definition expression="[NORAD_CAT_ID]"></label-definition>';
  return show('satellite-layer', tles.flat().join('\n'), labelled ? definition : '', { start, zoom: 3 });
}
