// CesiumWidget with its buffer collections only: no entities, imagery, sky or Ion.
// @cesium/engine is the core of npm's `cesium`, whose 1.145.0 entry point does not bundle against the engine it installs.
import {
  BlendOption,
  BoundingSphere,
  BufferPoint,
  BufferPointCollection,
  BufferPointMaterial,
  BufferPolyline,
  BufferPolylineCollection,
  BufferPolylineMaterial,
  Cartesian3,
  CesiumWidget,
  Color,
  ComponentDatatype,
  JulianDate,
  Matrix3,
  Matrix4,
} from '@cesium/engine';
import { bulkPositions, siderealAngle, slidingPaths } from '../sgp4.js';

globalThis.CESIUM_BASE_URL = '/node_modules/@cesium/engine/Build/';

const BUCKET = 250;

async function create(container, view) {
  const widget = new CesiumWidget(container, {
    baseLayer: false,
    skyBox: false,
    skyAtmosphere: false,
    scene3DOnly: true,
    msaaSamples: 1,
    orderIndependentTranslucency: false,
    useDefaultRenderLoop: false,
    showRenderLoopErrors: false,
    creditContainer: document.createElement('div'),
    contextOptions: { webgl: { antialias: false } },
  });
  const { scene, camera, canvas } = widget;
  Object.assign(canvas.style, { width: `${view.width}px`, height: `${view.height}px` });
  widget.resize();
  scene.rethrowRenderErrors = true;
  scene.fog.enabled = false;
  scene.globe.showGroundAtmosphere = false;
  scene.globe.baseColor = Color.fromCssColorString(view.earthColor);
  camera.frustum.fov = 2 * Math.atan((Math.tan((view.fovY * Math.PI) / 360) * view.width) / view.height);
  camera.setView({ destination: Cartesian3.fromDegrees(view.lon, view.lat, view.distance - 6_371_000) });

  const time = JulianDate.now();
  const render = () => {
    scene.initializeFrame();
    scene.render(time);
  };
  do {
    render();
    await new Promise((resolve) => setTimeout(resolve, 4));
  } while (!scene.globe.tilesLoaded);
  return { scene, render };
}

/** Float32 positions and a fixed bounding volume are the buffer collections' fast path. */
const bufferOptions = (count) => ({
  primitiveCountMax: count,
  positionDatatype: ComponentDatatype.FLOAT,
  blendOption: BlendOption.OPAQUE,
  boundingVolume: new BoundingSphere(Cartesian3.ZERO, 5e7),
});

/** Gives a collection new inertial kilometres and turns it to the Earth. */
function move(collection, positions, timeMs) {
  collection.setPositions(positions, 0, collection.primitiveCount);
  const turn = Matrix4.fromRotation(Matrix3.fromRotationZ(-siderealAngle(timeMs)));
  Matrix4.multiplyByUniformScale(turn, 1000, collection.modelMatrix);
}

function addDots(scene, { tles, pointSize, pointColor }) {
  const dots = scene.primitives.add(new BufferPointCollection(bufferOptions(tles.length)));
  const options = {
    position: Cartesian3.ZERO,
    material: new BufferPointMaterial({ size: pointSize, color: Color.fromCssColorString(pointColor) }),
  };
  const cursor = new BufferPoint();
  tles.forEach(() => dots.add(options, cursor));
  return dots;
}

export async function lines(container, { view, flights: all, vertices, palette, lineWidth }) {
  const { scene, render } = await create(container, view);
  const flights = all.toSorted((a, b) => a.start - b.start);
  const materials = palette.map(
    (hex) => new BufferPolylineMaterial({ width: lineWidth, color: Color.fromCssColorString(hex) }),
  );
  const cursor = new BufferPolyline();
  const point = new Cartesian3();
  const positions = new Float32Array(vertices * 3);
  // Flights are bucketed by start time: a change re-uploads only part of one bucket, and idle buckets are not drawn.
  const buckets = [];
  for (let at = 0; at < flights.length; at += BUCKET) {
    const members = flights.slice(at, at + BUCKET);
    const collection = new BufferPolylineCollection({
      ...bufferOptions(members.length),
      vertexCountMax: members.length * vertices,
    });
    for (const { positions: p, color } of members) {
      for (let v = 0; v < p.length; v += 3)
        Cartesian3.pack(Cartesian3.fromDegrees(p[v], p[v + 1], p[v + 2], undefined, point), positions, v);
      collection.add({ positions, material: materials[color], show: false }, cursor);
    }
    buckets.push({ members, shown: members.map(() => false), collection: scene.primitives.add(collection) });
  }
  return {
    frame(timeMs) {
      for (const { members, shown, collection } of buckets) {
        members.forEach(({ start, end }, i) => {
          const show = start <= timeMs && timeMs <= end;
          if (show !== shown[i]) collection.get(i, cursor).show = shown[i] = show;
        });
        collection.show = shown.includes(true);
      }
      render();
    },
  };
}

export async function satellites(container, data) {
  const { scene, render } = await create(container, data.view);
  const propagate = await bulkPositions(data.tles);
  const dots = addDots(scene, data);
  return {
    frame(timeMs) {
      move(dots, propagate(timeMs), timeMs);
      render();
    },
  };
}

export async function orbits(container, data) {
  const { tles, vertices, lineWidth, lineColor } = data;
  const { scene, render } = await create(container, data.view);
  const slide = slidingPaths(tles, vertices);
  const dots = addDots(scene, data);
  const tracks = scene.primitives.add(
    new BufferPolylineCollection({ ...bufferOptions(tles.length), vertexCountMax: tles.length * vertices }),
  );
  const material = new BufferPolylineMaterial({ width: lineWidth, color: Color.fromCssColorString(lineColor) });
  const cursor = new BufferPolyline();
  tles.forEach(() => tracks.add({ positions: new Float32Array(vertices * 3), material }, cursor));
  return {
    frame(timeMs) {
      const { heads, paths } = slide(timeMs);
      move(dots, heads, timeMs);
      move(tracks, paths, timeMs);
      render();
    },
  };
}

export async function points(container, { view, positions, positionsAt, pointSize, pointColor }) {
  const { scene, render } = await create(container, view);
  const count = positions.length / 3;
  const dots = scene.primitives.add(new BufferPointCollection({ ...bufferOptions(count), allowPicking: !positionsAt }));
  const material = new BufferPointMaterial({ size: pointSize, color: Color.fromCssColorString(pointColor) });
  const [cursor, position, floats] = [new BufferPoint(), new Cartesian3(), new Float32Array(count * 3)];
  const place = (from, i) => Cartesian3.fromDegrees(from[i * 3], from[i * 3 + 1], from[i * 3 + 2], undefined, position);
  for (let i = 0; i < count; i++) dots.add({ position: place(positions, i), material }, cursor);
  return {
    frame(timeMs) {
      const moved = positionsAt?.(timeMs);
      for (let i = 0; moved && i < count; i++) Cartesian3.pack(place(moved, i), floats, i * 3);
      if (moved) dots.setPositions(floats, 0, count);
      render();
    },
    identify: (x, y) => Number(!!scene.pick({ x, y }, 9, 9)),
  };
}

export const moving = points;
