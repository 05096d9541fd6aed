import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraphics } from '../../../src/formats/index.js';
import { GPX, KML, PIXEL, kml, zip } from './samples.js';

test('GPX gives waypoints, routes, and tracks with a gap between segments', async () => {
  const T = Date.UTC(2024, 0, 1);
  assert.deepEqual((await readGraphics(GPX)).graphics, [
    { geometry: { type: 'Point', coordinates: [2, 1, 3] }, properties: { kind: 'waypoint', ele: 3, name: '007' } },
    {
      geometry: {
        type: 'LineString',
        coordinates: [
          [2, 1],
          [4, 3],
        ],
      },
      properties: { kind: 'route' },
    },
    {
      geometry: {
        type: 'MultiLineString',
        coordinates: [
          [
            [0, 0, 10],
            [1, 0, 20],
          ],
          [[2, 0, 30]],
        ],
      },
      properties: { kind: 'track', name: 'Ride' },
      times: [T, T + 60_000, T + 3_600_000],
    },
  ]);
});

test('KML gives styles, altitude modes, times and tracks', async () => {
  const T = Date.UTC(2020, 0, 1);
  const line = { type: 'line', color: '#ff000080', width: 3 };
  assert.deepEqual((await readGraphics(KML)).graphics, [
    {
      id: 'road',
      geometry: {
        type: 'LineString',
        coordinates: [
          [1, 2],
          [3, 4],
        ],
      },
      properties: { name: 'A & B', folder: 'Roads', lanes: 2 },
      symbol: line,
      start: T,
      end: Date.UTC(2020, 2, 1) - 1,
    },
    {
      id: 'block',
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [0, 0, 9],
            [1, 0, 9],
            [1, 1, 9],
            [0, 0, 9],
          ],
        ],
      },
      properties: {},
      symbol: { type: 'fill', color: '#00ff00', outline: { ...line, width: 1 } },
      surfacePlacement: 'relative',
      extruded: true,
      curve: 'linear',
    },
    {
      id: 'trip',
      geometry: {
        type: 'LineString',
        coordinates: [
          [0, 0, 100],
          [1, 1, 200],
        ],
      },
      properties: {},
      times: [T, T + 60_000],
    },
  ]);
});

test('a KMZ carries its ground overlay, turned anticlockwise', async () => {
  const { images } = await readGraphics(zip({ 'Files\\A b.png': Buffer.from(PIXEL, 'base64'), 'doc.kml': KML }));
  const [{ corners, ...image }] = images;
  assert.deepEqual(image, {
    src: `data:image/png;base64,${PIXEL}`,
    extent: [-2, -1, 2, 1],
    opacity: 128 / 255,
    visible: true,
  });
  assert.deepEqual(corners.flat().map(Math.round), [1, -2, -1, -2, -1, 2, 1, 2]);
});

test("links reach only the file's own host and those that are named", async () => {
  const iconOf = async (href, options) => {
    const text = kml(
      `<Placemark><Style><IconStyle><Icon><href>${href}</href></Icon></IconStyle></Style><Point><coordinates>1,2</coordinates></Point></Placemark>`,
    );
    const { graphics, warnings } = await readGraphics(text, options);
    assert.equal(warnings.length, graphics[0].symbol.src ? 0 : 1);
    return graphics[0].symbol.src;
  };
  const baseUrl = 'https://own.test/maps/a.kml';
  assert.equal(await iconOf('pin.png'), 'pin.png');
  assert.equal(await iconOf('../pin.png', { baseUrl }), 'https://own.test/pin.png');
  assert.equal(
    await iconOf('https://cdn.test/pin.png', { assetHosts: 'a.test, CDN.test' }),
    'https://cdn.test/pin.png',
  );
  for (const href of [
    'https://cdn.test/a.png',
    '//cdn.test/a.png',
    '\\\\cdn.test\\a.png',
    'https://own.test@cdn.test/',
    'https://own.test:8443/a',
    'https:cdn.test/a.png',
    'javascript:alert(1)',
    'file:///a.png',
  ]) {
    assert.equal(await iconOf(href), undefined, href);
    assert.equal(await iconOf(href, { baseUrl: baseUrl.replace('https', 'http') }), undefined, href);
  }
  const { graphics } = await readGraphics([
    { points: '0 0, 1 1', symbol: { type: 'composite', symbols: [{ type: 'model', src: 'https://cdn.test/a.glb' }] } },
  ]);
  assert.deepEqual(graphics[0].symbol.symbols, [{ type: 'marker' }]);
});

test('a network link is listed, and entities stay text', async () => {
  const { warnings } = await readGraphics(
    kml('<NetworkLink><name>More</name><Link><href>more.kml</href></Link></NetworkLink>'),
  );
  assert.deepEqual(warnings, ['the NetworkLink "More" at line 2 is not followed']);
  const text =
    '<!DOCTYPE kml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><kml><Placemark><name>&b;&#233;</name><Point><coordinates>1,2</coordinates></Point></Placemark></kml>';
  assert.equal((await readGraphics(text)).graphics[0].properties.name, '&b;é');
});

test('a declared encoding is used, and a blank line may come before it', async () => {
  const text =
    '\n<?xml version="1.0" encoding="windows-1251"?><gpx><wpt lat="1" lon="2"><name>\xcc\xe8\xf0</name></wpt></gpx>';
  const { graphics, warnings } = await readGraphics(Buffer.from(text, 'latin1'));
  assert.deepEqual([graphics[0].properties.name, warnings], ['Мир', []]);
});

test('damaged XML is placed', async () => {
  await assert.rejects(readGraphics('<kml>\n<Folder>\n</Document></kml>'), /not well formed at line 3/);
  await assert.rejects(readGraphics(KML.slice(0, 500)), /cut short/);
  await assert.rejects(readGraphics('<rss/>'), /root is <rss>, not KML or GPX/);
});
