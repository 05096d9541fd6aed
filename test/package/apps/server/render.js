import 'globe-elements';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';

const camera = { center: '0 0', distance: '15000km', time: '2026-01-15T00:00Z', paused: true };
const view = h(
  'scene-view',
  { className: 'globe', ...camera, basemap: 'none', sky: 'none', 'globe-color': '#000' },
  h('satellite-layer', { src: 'satellites.tle', color: '#f00', size: 10 }),
  h('graphic-line', { color: '#0f0', width: 6 }),
  h('graphics-overlay', { src: 'places.kml', color: '#00f', size: 12 }),
);
console.log(renderToString(view));
