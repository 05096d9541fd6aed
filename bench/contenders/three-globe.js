// three-globe builds the objects (paths and particles layers); frames then change those three.js objects in place.
// Setting pathsData/particlesData again, as its examples do, would rebuild every geometry in every frame.
import { DynamicDrawUsage, MeshBasicMaterial, PerspectiveCamera, Scene, Vector2, WebGLRenderer } from 'three';
import ThreeGlobe from 'three-globe';
import { bulkPositions, siderealAngle, slidingPaths } from '../sgp4.js';

const RADIUS = 6_371_000;
const UNITS_PER_KM = 100 / 6371;

function create(container, view) {
  const renderer = new WebGLRenderer({ antialias: false });
  renderer.setSize(view.width, view.height);
  renderer.sortObjects = false;
  container.append(renderer.domElement);
  const globe = new ThreeGlobe({ animateIn: false, waitForGlobeReady: false })
    .showAtmosphere(false)
    .globeMaterial(new MeshBasicMaterial({ color: view.earthColor }))
    .rendererSize(new Vector2(view.width, view.height))
    .pathTransitionDuration(0)
    .pathResolution(Infinity)
    .pauseAnimation();
  const scene = new Scene().add(globe);
  const camera = new PerspectiveCamera(view.fovY, view.width / view.height, 10, 2000);
  camera.position.copy(globe.getCoords(view.lat, view.lon, view.distance / RADIUS - 1));
  camera.lookAt(0, 0, 0);
  return { globe, scene, render: () => renderer.render(scene, camera) };
}

/** Layers are built on a timer: waits for the object bound to each datum. */
async function built(data, key) {
  while (!data.at(-1)[key]) await new Promise((resolve) => setTimeout(resolve));
  return data.map((datum) => datum[key]);
}

/** Turns a layer that holds inertial kilometres (z north) into three-globe's frame (y north, z through Greenwich). */
function orient(layer, timeMs) {
  layer.rotation.set(-Math.PI / 2, 0, -Math.PI / 2 - siderealAngle(timeMs));
  layer.scale.setScalar(UNITS_PER_KM);
}

async function dots(globe, { tles, pointSize, pointColor }) {
  const data = [{ list: tles }];
  globe.particlesList('list').particleLat(0).particleLng(0).particlesSize(pointSize).particlesSizeAttenuation(false);
  globe.particlesColor(() => pointColor).particlesData(data);
  const [points] = await built(data, '__threeObjParticles');
  points.frustumCulled = false;
  const attribute = points.geometry.attributes.position.setUsage(DynamicDrawUsage);
  return (positions, timeMs) => {
    attribute.copyArray(positions).needsUpdate = true;
    orient(points, timeMs);
  };
}

export async function lines(container, { view, flights, vertices, palette, lineWidth }) {
  const { globe, scene, render } = create(container, view);
  const data = flights.map((flight) => ({ flight }));
  globe
    .pathPoints(({ flight: { positions: p } }) =>
      Array.from({ length: vertices }, (_, v) => [p[v * 3 + 1], p[v * 3], p[v * 3 + 2] / RADIUS]),
    )
    .pathPointAlt((point) => point[2])
    .pathColor(({ flight }) => palette[flight.color])
    .pathStroke(lineWidth)
    .pathsData(data);
  const groups = await built(data, '__threeObjPath');
  // Twelve shared materials instead of one per path, and no matrix updates: nothing moves.
  const materials = [];
  groups.forEach(({ children: [line] }, i) => {
    line.material = materials[flights[i].color] ??= line.material;
    line.frustumCulled = false;
  });
  const order = flights.map((_, i) => i).sort((a, b) => flights[a].color - flights[b].color);
  const layer = groups[0].parent;
  scene.updateMatrixWorld();
  scene.matrixWorldAutoUpdate = false;
  layer.children = order.map((i) => groups[i]);
  return {
    frame(timeMs) {
      flights.forEach(({ start, end }, i) => (groups[i].visible = start <= timeMs && timeMs <= end));
      render();
    },
  };
}

export async function satellites(container, data) {
  const { globe, render } = create(container, data.view);
  const propagate = await bulkPositions(data.tles);
  const moveDots = await dots(globe, data);
  return {
    frame(timeMs) {
      moveDots(propagate(timeMs), timeMs);
      render();
    },
  };
}

export async function orbits(container, data) {
  const { tles, vertices, lineColor } = data;
  const { globe, render } = create(container, data.view);
  const slide = slidingPaths(tles, vertices);
  const placeholder = Array(vertices).fill([0, 0]);
  const pathsData = tles.map(() => ({}));
  globe
    .pathPoints(() => placeholder)
    .pathColor(() => lineColor)
    .pathsData(pathsData); // no stroke: plain 1 px GL lines
  const moveDots = await dots(globe, data);
  const groups = await built(pathsData, '__threeObjPath');
  const attributes = groups.map(({ children: [line] }) => {
    line.material = groups[0].children[0].material;
    line.frustumCulled = false;
    return line.geometry.attributes.position.setUsage(DynamicDrawUsage);
  });
  return {
    frame(timeMs) {
      const { heads, paths } = slide(timeMs);
      attributes.forEach((attribute, i) => {
        attribute.copyArray(paths.subarray(i * vertices * 3, (i + 1) * vertices * 3)).needsUpdate = true;
      });
      orient(groups[0].parent, timeMs);
      moveDots(heads, timeMs);
      render();
    },
  };
}

export async function points(container, data) {
  const { view, start, positions, positionsAt } = data;
  const { globe, render } = create(container, view);
  const kilometres = new Float32Array(positions.length);
  const moveDots = await dots(globe, { ...data, tles: Array(positions.length / 3).fill(0) });
  const turn = siderealAngle(start);
  function place(from) {
    for (let i = 0; i < from.length; i += 3) {
      const lon = (from[i] * Math.PI) / 180 + turn;
      const lat = (from[i + 1] * Math.PI) / 180;
      const radius = (RADIUS + from[i + 2]) / 1000;
      kilometres[i] = radius * Math.cos(lat) * Math.cos(lon);
      kilometres[i + 1] = radius * Math.cos(lat) * Math.sin(lon);
      kilometres[i + 2] = radius * Math.sin(lat);
    }
    moveDots(kilometres, start);
  }
  place(positions);
  return {
    frame(timeMs) {
      if (positionsAt) place(positionsAt(timeMs));
      render();
    },
  };
}

export const moving = points;
