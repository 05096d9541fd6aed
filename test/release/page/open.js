// Reads stored JSON with the build under /build/, and says what came of it. Numbers under `pixels` are on screen.
import { GeographicTransformation, Geometry, SpatialReference, project } from '/build/geometry.js';
import { Camera, Graphic, LabelDefinition, Viewpoint } from '/build/globe-elements.js';
import { readElements } from '/build/orbits.js';

const PLACES = [
  { geometry: 'POINT (-2 0)', properties: { name: 'Aden', kind: 'port', size: 5 } },
  { geometry: 'POINT (0 1)', properties: { name: 'Bern', kind: 'town', size: 20 } },
  { geometry: 'POINT (2 -1)', properties: { name: 'Cork', kind: 'town', size: 40 } },
];

/** Runs `use` on a black view with one overlay. */
async function inView(use, tag = 'scene-view') {
  document.body.innerHTML = `<${tag} style="width: 400px; height: 300px" basemap="none" sky="none" globe-color="#000"
    paused time="2026-01-01T01:00Z" center="0 0" distance="600km" no-antialias><graphics-overlay></graphics-overlay></${tag}>`;
  const view = document.body.firstElementChild;
  await view.whenSettled();
  const result = await use(view, view.firstElementChild);
  view.remove();
  return result;
}

/** The box of the pixels in which red, green or blue stands out, and the side of a square of their area. */
async function colorsIn(view) {
  await view.whenSettled();
  const context = new OffscreenCanvas(400, 300).getContext('2d');
  context.drawImage(await createImageBitmap(await view.toBlob()), 0, 0);
  const { data } = context.getImageData(0, 0, 400, 300);
  const found = { red: [], green: [], blue: [] };
  for (let i = 0; i < 400 * 300; i++) {
    const rgb = [...data.subarray(i * 4, i * 4 + 3)];
    const [least, middle, most] = rgb.toSorted((a, b) => a - b);
    if (most - least > 30 && most > 1.5 * middle)
      Object.values(found)[rgb.indexOf(most)].push([i % 400, Math.floor(i / 400)]);
  }
  const measure = (points) => {
    const range = (axis) =>
      [Math.min, Math.max].map((pick) => points.reduce((best, at) => pick(best, at[axis]), points[0][axis]));
    return points.length ? { x: range(0), y: range(1), side: Math.round(Math.sqrt(points.length)) } : null;
  };
  return Object.fromEntries(Object.entries(found).map(([name, points]) => [name, measure(points)]));
}

const corners = (view) => [100, 300].map((x) => view.toPosition({ x, y: x / 1.5 }));

async function goTo(view, json) {
  await view.goTo(json, { duration: 0 });
  await view.whenSettled();
  return corners(view);
}

const READERS = {
  cameras: async (json) => ({
    json: Camera.fromJSON(JSON.stringify(json)),
    matrix: Camera.fromJSON(json).matrix,
    seen: await inView((view) => goTo(view, json)),
  }),
  viewpoints: async (json) => ({
    json: Viewpoint.fromJSON(JSON.stringify(json)),
    onGlobe: await inView((view) => goTo(view, json)),
    onMap: await inView((view) => goTo(view, json), 'map-view'),
  }),
  symbols: (json) =>
    inView(async (view, overlay) => ({ json: overlay.graphics.add(json), pixels: await colorsIn(view) })),
  graphics: (json) => ({ json: new Graphic(json), position: new Graphic(json).positionAt('2026-01-01T01:00Z') }),
  renderers: (json) =>
    inView(async (view, overlay) => {
      overlay.setAttribute('renderer', JSON.stringify(json));
      overlay.color = 'white';
      overlay.graphics.addMany(PLACES);
      return { json: overlay.renderer, pixels: await colorsIn(view) };
    }),
  labelDefinitions: (json) =>
    inView(async (view, overlay) => {
      overlay.labelDefinitions = [json];
      overlay.graphics.addMany(PLACES);
      await view.whenSettled();
      const labels = view.visibleLabels();
      // A label's size depends on the fonts at hand, but not the side of its point on which it lies.
      const sides = labels.map(({ box, graphic }) => {
        const { x, y } = view.toScreen(graphic.toJSON().geometry.coordinates);
        return [box.x > x, box.x + box.width < x, box.y > y, box.y + box.height < y];
      });
      return { json: LabelDefinition.fromJSON(JSON.stringify(json)), texts: labels.map(({ text }) => text), sides };
    }),
  async satellites(json) {
    const [satellite] = (await readElements(JSON.stringify([json]))).satellites;
    const { id, name, epochs } = satellite;
    return { json: satellite, id, name, epochs, position: satellite.positionAt(epochs[0] + 86_400_000) };
  },
  feeds: (messages) =>
    inView(async (view, overlay) => {
      const events = [...messages, { id: 'last', position: [0, 0] }].map((each) => `data: ${JSON.stringify(each)}\n\n`);
      const body = new ReadableStream({ start: (stream) => stream.enqueue(new TextEncoder().encode(events.join(''))) });
      overlay.fetch = async () => new Response(body, { headers: { 'Content-Type': 'text/event-stream' } });
      overlay.stream = 'feed';
      for (let i = 0; i < 600 && !overlay.graphics.has('last'); i++) await new Promise(requestAnimationFrame);
      return JSON.parse(JSON.stringify({ graphics: [...overlay.graphics], warnings: overlay.warnings }));
    }),
  geometries: (json) => ({ json: Geometry.from(json), extent: Geometry.from(JSON.stringify(json)).extent }),
  async spatialReferences(json) {
    const reference = await SpatialReference.load(json);
    const { x, y } = await project(Geometry.from('POINT (8.5 47.4)', 4326), reference);
    return { json: reference, place: [x, y].map((value) => Number(value.toFixed(2))) };
  },
  async transformations(json) {
    const transformation = await GeographicTransformation.load(json);
    await SpatialReference.load(4230);
    return { json: transformation, moved: await project(Geometry.from('POINT (2 48)', 4230), 4326, transformation) };
  },
};

export async function open(kind, items) {
  const results = [];
  for (const json of items) results.push(await READERS[kind](json));
  return results;
}
