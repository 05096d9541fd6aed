// The public API only, from the shipped script-tag build.
import '/dist/cdn/globe-elements.js';

const element = (tag, attributes) => {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
};

async function show(container, { view, start }, layer) {
  const scene = element('scene-view', {
    style: `width:${view.width}px;height:${view.height}px;background:#000`,
    basemap: 'none',
    sky: 'none',
    'globe-color': view.earthColor,
    'no-antialias': '',
    center: `${view.lon} ${view.lat}`,
    distance: view.distance - 6_371_000,
    fov: view.fovY,
    time: new Date(start).toISOString(),
    paused: '',
  });
  scene.append(layer);
  container.append(scene);
  await scene.whenSettled();
  return {
    async frame(timeMs) {
      scene.time = timeMs;
      scene.renderFrame();
      if (scene.settled) return;
      // The frame was drawn from stale data: waiting for the right one counts.
      await scene.whenSettled();
      scene.renderFrame();
    },
  };
}

function satelliteLayer({ tles, pointSize, pointColor }) {
  const layer = element('satellite-layer', { size: pointSize, color: pointColor });
  layer.data = tles.flat().join('\n');
  return layer;
}

export function lines(container, data) {
  const symbols = data.palette.map((color) => ({ type: 'line', color, width: data.lineWidth }));
  const overlay = element('graphics-overlay', {});
  overlay.data = data.flights.map(({ positions, color, start, end }) => ({
    points: positions,
    symbol: symbols[color],
    start,
    end,
  }));
  return show(container, data, overlay);
}

export const satellites = (container, data) => show(container, data, satelliteLayer(data));

export function orbits(container, data) {
  const layer = satelliteLayer(data);
  layer.append(element('orbit-path', { satellite: 'all', color: data.lineColor, width: data.lineWidth }));
  return show(container, data, layer);
}

export async function points(container, data) {
  const { positions, positionsAt, pointSize, pointColor } = data;
  const overlay = element('graphics-overlay', { size: pointSize, color: pointColor });
  const pointAt = (from, i) => ({ type: 'Point', coordinates: [from[i * 3], from[i * 3 + 1], from[i * 3 + 2]] });
  const graphics = Array.from({ length: positions.length / 3 }, (_, i) =>
    overlay.graphics.add({ geometry: pointAt(positions, i) }),
  );
  const { frame } = await show(container, data, overlay);
  return {
    frame(timeMs) {
      const moved = positionsAt?.(timeMs);
      if (moved) graphics.forEach((graphic, i) => (graphic.geometry = pointAt(moved, i)));
      return frame(timeMs);
    },
    identify: async (x, y) => (await overlay.parentElement.identify({ x, y }, { maxResults: 1 })).length,
  };
}

export const moving = points;
