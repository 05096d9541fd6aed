// deck.gl's GlobeView with binary attributes throughout; the time filter runs on the GPU.
import { COORDINATE_SYSTEM, Deck, _GlobeView as GlobeView } from '@deck.gl/core';
import { DataFilterExtension } from '@deck.gl/extensions';
import { PathLayer, PointCloudLayer, SolidPolygonLayer } from '@deck.gl/layers';
import { bulkPositions, siderealAngle, slidingPaths } from '../sgp4.js';

const RADIUS = 6_370_972;
const RAD = Math.PI / 180;
const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** Resolves to draw(layers), which renders at once rather than in deck's next animation frame. */
async function create(container, view) {
  const altitude = 0.5 / Math.tan((view.fovY * RAD) / 2);
  const scale = ((altitude / (view.distance / RADIUS - 1)) * view.height) / 256;
  const earth = new SolidPolygonLayer({
    id: 'earth',
    data: [
      [
        [-180, 90],
        [0, 90],
        [180, 90],
        [180, -90],
        [0, -90],
        [-180, -90],
      ],
    ],
    getPolygon: (ring) => ring,
    getFillColor: rgb(view.earthColor),
  });
  let deck;
  await new Promise((onLoad, onError) => {
    deck = new Deck({
      parent: container,
      width: view.width,
      height: view.height,
      views: new GlobeView({ altitude, resolution: 5, nearZMultiplier: 0.1, farZMultiplier: 3 }),
      viewState: {
        longitude: view.lon,
        latitude: view.lat,
        zoom: Math.log2(scale * Math.PI * Math.cos(view.lat * RAD)),
      },
      deviceProps: { webgl: { antialias: false }, debug: false },
      onLoad,
      onError: (error) => (console.error(error), onError(error)),
    });
  });
  deck.animationLoop.stop();
  const draw = (layers) => {
    deck.setProps({ layers: [earth, ...layers] });
    deck.layerManager.updateLayers();
    deck.redraw('frame');
  };
  return Object.assign(draw, { deck });
}

/** Props for a layer that holds inertial kilometres: the globe's Cartesian space is in metres, z north, -y through Greenwich. */
function inertial(timeMs) {
  const scale = 1000;
  const angle = -Math.PI / 2 - siderealAngle(timeMs);
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  return {
    coordinateSystem: COORDINATE_SYSTEM.CARTESIAN,
    modelMatrix: [cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, scale, 0, 0, 0, 0, 1],
  };
}

const pathProps = (width) => ({
  id: 'paths',
  _pathType: 'open',
  billboard: true,
  widthUnits: 'pixels',
  getWidth: width,
  parameters: { cullMode: 'none' },
});
const startsOf = (count, vertices) => Uint32Array.from({ length: count + 1 }, (_, i) => i * vertices);

function dots({ pointSize, pointColor }, positions, timeMs) {
  return new PointCloudLayer({
    id: 'dots',
    data: { length: positions.length / 3, attributes: { getPosition: { value: positions, size: 3 } } },
    ...inertial(timeMs),
    pointSize: pointSize / 2,
    getColor: rgb(pointColor),
    material: { unlit: true },
    parameters: { cullMode: 'none' },
  });
}

export async function lines(container, { view, start: origin, flights, vertices, palette, lineWidth }) {
  const draw = await create(container, view);
  const seconds = (timeMs) => (timeMs - origin) / 1000; // small enough for float32
  const positions = new Float32Array(flights.length * vertices * 3);
  const colors = new Uint8Array(flights.length * vertices * 4);
  const windows = new Float32Array(flights.length * vertices * 2);
  const rgba = palette.map((hex) => [...rgb(hex), 255]);
  flights.forEach((flight, i) => {
    positions.set(flight.positions, i * vertices * 3);
    for (let v = i * vertices; v < (i + 1) * vertices; v++) {
      colors.set(rgba[flight.color], v * 4);
      windows[v * 2] = seconds(flight.start);
      windows[v * 2 + 1] = seconds(flight.end);
    }
  });
  const data = {
    length: flights.length,
    startIndices: startsOf(flights.length, vertices),
    attributes: {
      getPath: { value: positions, size: 3 },
      getColor: { value: colors, size: 4, normalized: true },
      getFilterValue: { value: windows, size: 2 },
    },
  };
  const extensions = [new DataFilterExtension({ filterSize: 2 })];
  return {
    frame(timeMs) {
      const now = seconds(timeMs);
      draw([
        new PathLayer({
          ...pathProps(lineWidth),
          data,
          extensions,
          filterRange: [
            [-1e6, now],
            [now, 1e6],
          ],
        }),
      ]);
    },
  };
}

export async function satellites(container, data) {
  const draw = await create(container, data.view);
  const propagate = await bulkPositions(data.tles);
  return { frame: (timeMs) => draw([dots(data, propagate(timeMs), timeMs)]) };
}

export async function orbits(container, data) {
  const { tles, vertices, lineWidth, lineColor } = data;
  const draw = await create(container, data.view);
  const slide = slidingPaths(tles, vertices);
  const startIndices = startsOf(tles.length, vertices);
  return {
    frame(timeMs) {
      const { heads, paths } = slide(timeMs);
      const pathData = { length: tles.length, startIndices, attributes: { getPath: { value: paths, size: 3 } } };
      draw([
        new PathLayer({ ...pathProps(lineWidth), ...inertial(timeMs), data: pathData, getColor: rgb(lineColor) }),
        dots(data, heads, timeMs),
      ]);
    },
  };
}

export async function points(container, { view, positions, positionsAt, pointSize, pointColor }) {
  const draw = await create(container, view);
  const floats = Float32Array.from(positions);
  const table = () => ({ length: floats.length / 3, attributes: { getPosition: { value: floats, size: 3 } } });
  let data = table();
  return {
    frame(timeMs) {
      if (positionsAt) {
        floats.set(positionsAt(timeMs));
        data = table();
      }
      const look = { pointSize: pointSize / 2, getColor: rgb(pointColor), material: { unlit: true } };
      draw([
        new PointCloudLayer({ id: 'points', data, ...look, pickable: !positionsAt, parameters: { cullMode: 'none' } }),
      ]);
    },
    identify: (x, y) => Number(!!draw.deck.pickObject({ x, y, radius: 4 })),
  };
}

export const moving = points;
