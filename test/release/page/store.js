// JSON as an application would keep it, written by the build under /build/. open.js reads each kind.
import { Geometry, SpatialReference, TransformationCatalog } from '/build/geometry.js';
import { Camera, Graphic, LabelDefinition, Viewpoint } from '/build/globe-elements.js';
import { readElements } from '/build/orbits.js';

const POINT = { type: 'Point', coordinates: [0.5, 0.25] };
const LINE = 'LINESTRING (-2 -1, 0 1, 2 0)';
const AREA = 'POLYGON ((-2 -1, 2 -1, 2 1, -2 1, -2 -1), (-1 -0.5, -1 0.5, 0 0.5, -1 -0.5))';
const ARC = '{"curvePaths": [[[0, 0], {"c": [[2, 0], [1, 1]]}]], "spatialReference": {"wkid": 3857}}';
const SQUARE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="red"/></svg>`;
const marker = (color, size = 20) => ({ type: 'marker', color, size });

// prettier-ignore
const SYMBOLS = [
  [POINT, { type: 'marker', shape: 'triangle', size: 30, color: 'red', outlineColor: 'blue', outlineWidth: 4, angle: 90 }],
  [POINT, { type: 'picture', src: SQUARE, width: 40, height: 20, angle: 90, offset: [10, 20] }],
  [POINT, { type: 'text', text: 'Zürich', font: 'bold 20px "DejaVu Sans"', color: 'red', background: 'blue', align: 'left', baseline: 'top', offset: [5, -5] }],
  [LINE, { type: 'line', color: 'red', width: 8, dash: [20, 10] }],
  [LINE, { type: 'strip', color: 'lime', breadth: 30_000 }],
  [LINE, { type: 'tube', color: 'blue', diameter: 40_000 }],
  [AREA, { type: 'fill', color: 'lime', opacity: 0.6, outline: { color: 'red', width: 6 } }],
  [POINT, { type: 'solid', shape: 'cube', width: 200_000, height: 20_000, depth: 60_000, heading: 30, color: 'red', anchor: 'bottom' }],
  [POINT, { type: 'model', src: 'data/airliner.glb', scale: 5000, heading: 90, color: 'red', anchor: 'bottom' }],
  [POINT, { type: 'composite', symbols: [marker('red', 40), marker('blue')] }],
  [POINT, { type: 'distance-composite', ranges: [{ max: 1000, symbol: marker('red') }, { min: 1000, symbol: marker('lime') }] }],
];

// prettier-ignore
const RENDERERS = [
  { type: 'simple', symbol: marker('red') },
  { type: 'unique-value', field: 'kind', values: [{ value: 'port', symbol: marker('red') }], defaultSymbol: marker('blue') },
  { type: 'unique-value', fields: ['kind', 'size'], values: [{ value: ['town', 20], symbol: marker('lime') }] },
  { type: 'class-breaks', field: 'size', breaks: [{ max: 10, symbol: marker('red') }, { min: 10, max: 25, symbol: marker('lime') }], defaultSymbol: marker('blue') },
];

// prettier-ignore
const LABELS = [
  { expression: '[name]', placement: 'below-center', where: 'size > 10', color: 'red', haloColor: 'blue', haloWidth: 2 },
  { expression: '[name]', priority: '[size]', minScale: 1e9, maxScale: 100, overlap: 'allow', deconfliction: 'none', font: 'bold 18px "DejaVu Sans"' },
  { labelExpressionInfo: { expression: 'Upper($feature.name) + " " + $feature.size' }, labelPlacement: 'esriServerPointLabelPlacementCenterLeft', symbol: { type: 'esriTS', color: [255, 0, 0, 255], font: { size: 12 } }, kept: true },
];

// prettier-ignore
const FEEDS = [
  [
    { id: 'a', position: [8.5, 47.4, 900], properties: { speed: 12 }, symbol: marker('red'), zIndex: 2 },
    { op: 'update', id: 'a', properties: { name: 'A' }, visible: false, zIndex: null },
    { type: 'Feature', id: 'b', geometry: POINT, properties: { kind: 'port' } },
    { id: 'c', lon: 8.5, lat: 47.4, speed: 12 },
    [{ op: 'add', id: 'd', points: [[0, 0], [1, 1]], curve: 'rhumb', start: '2026-01-01T00:00Z', end: '2026-01-02T00:00Z' }],
    { op: 'extend', id: 'e', position: [8.6, 47.4], time: '2026-01-01T10:00Z' },
    { op: 'extend', id: 'e', points: [[8.7, 47.5], [8.8, 47.6]], times: ['2026-01-01T10:01Z', '2026-01-01T10:02Z'] },
    { op: 'ping' },
  ],
  [{ id: 1, position: [1, 1] }, { id: 2, position: [2, 2] }, { id: 3, position: [3, 3] }, { op: 'remove', id: 1 }, { op: 'remove', ids: [3] }],
  [{ id: 1, position: [1, 1] }, { op: 'replace', graphics: [{ id: 2, position: [2, 2] }] }],
  [{ id: 1, position: [1, 1] }, { op: 'clear' }, { id: 2, position: [2, 2] }],
];

function rendererAsRead(renderer) {
  const overlay = document.createElement('graphics-overlay');
  overlay.renderer = renderer;
  return overlay.renderer;
}

export async function store() {
  const cameras = [
    new Camera({ position: [8.5, 47.4, 3_000_000] }),
    Camera.lookAt([-179.5, -33.4], { distance: 900_000, heading: 200, pitch: 40 }).rotate(0, 0, 10),
  ];
  const track = { points: '0 0 100, 1 1 200', times: ['2026-01-01T00:00Z', '2026-01-01T02:00Z'], trail: '10min' };
  const { satellites } = await readElements(await (await fetch('data/satellites.tle')).text());
  await SpatialReference.load(4230);
  return {
    cameras,
    viewpoints: [
      new Viewpoint({ center: [8.5, 47.4], scale: 5e6, rotation: 30 }),
      new Viewpoint({ extent: [170, -20, -170, 0] }),
      new Viewpoint({ camera: cameras[1] }),
    ],
    symbols: SYMBOLS.map(([geometry, symbol]) => new Graphic({ geometry, symbol })),
    graphics: [
      new Graphic({ id: 'a', ...track, properties: { name: 'A' }, curve: 'rhumb', zIndex: 3 }),
      new Graphic({ id: 7, geometry: AREA, start: 0, end: 1e12, extruded: true, surfacePlacement: 'relative' }),
    ],
    renderers: RENDERERS.map(rendererAsRead),
    labelDefinitions: LABELS.map((init) => new LabelDefinition(init)),
    satellites: [satellites[0], satellites.at(-1)],
    feeds: FEEDS,
    geometries: [
      ...['POINT ZM (1 2 3 4)', 'MULTIPOINT (1 2, 3 4)', LINE, AREA].map((text) => Geometry.from(text, 4326)),
      Geometry.from({ xmin: 0, ymin: 1, xmax: 2, ymax: 3, spatialReference: { wkid: 102100 } }),
      Geometry.from(ARC),
    ],
    spatialReferences: [
      await SpatialReference.load(2056),
      await SpatialReference.load(4326, { vertical: 5773 }),
      await SpatialReference.load('+proj=utm +zone=32 +datum=WGS84'),
    ],
    transformations: [await TransformationCatalog.getTransformation(4230, 4326)],
  };
}
