import { aTimeout, expect } from '@open-wc/testing';
import { strToU8, zipSync } from 'fflate';
import { mock, until } from '../support/mock.js';
import { BLUE, GREEN, RED, errors, isColor, picture, scene } from '../support/scene.js';

const point = (id, lon, properties = {}) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type: 'Point', coordinates: [lon, 0] },
});
const geojson = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const ids = (overlay) => [...overlay.graphics].map(({ id }) => id);
const bar = (view) => view.shadowRoot.querySelector('[role=progressbar]');
const rows = (count) =>
  `track,lon,lat,time\n${Array.from({ length: count }, (_, i) => `t${i % 10},${i / count},${i % 10},${1.7e9 + i}`).join('\n')}`;

async function overlayIn(attributes = '', children = '', options = {}) {
  const view = await scene(
    `<graphics-overlay color="red" size="12" width="6" ${attributes}>${children}</graphics-overlay>`,
    options,
  );
  return { view, overlay: view.firstElementChild };
}

describe("an overlay's content", () => {
  it('draws CSV tracks where and when they are, and reads again when an attribute changes', async () => {
    const { url } = await mock({
      body: 'flight;lat;lon;alt;time\nA;0;20;1000;2026-01-01 00:20\nA;0;-20;1000;2025-12-31 23:40',
    });
    const { view, overlay } = await overlayIn(`src="${url}" track-field="flight" z-unit="ft" trail="10min"`);
    expect(overlay.graphics.get('A').points).to.eql([
      [-20, 0, 304.8],
      [20, 0, 304.8],
    ]);
    const drawn = await picture(view);
    expect([-15, -5, 5].map((lon) => isColor(drawn.atPosition([lon, 0]), RED))).to.eql([false, true, false]);
    overlay.trackField = null;
    await view.whenSettled();
    expect([...overlay.graphics].map(({ geometry }) => geometry.type)).to.eql(['point', 'point']);
  });

  it("reads an object's times in seconds and in local spellings", async () => {
    const { view, overlay } = await overlayIn();
    const geometry = {
      type: 'LineString',
      coordinates: [
        [0, 0],
        [1, 1],
      ],
    };
    overlay.data = [
      [1_705_140_000, 1_705_140_060],
      ['2024/01/13 10:00:00', '13 Jan 2024 11:01 CET'],
    ].map((timestamps) => ({ type: 'Feature', geometry, properties: { timestamps } }));
    await view.whenSettled();
    const times = [Date.UTC(2024, 0, 13, 10), Date.UTC(2024, 0, 13, 10, 1)];
    expect([...overlay.graphics].map((graphic) => [...graphic.times])).to.eql([times, times]);
    expect(overlay.warnings).to.eql([]);
  });

  it('comes from a script, a Blob, records or a legacy crs alike', async () => {
    const { view, overlay } = await overlayIn('', '<script type="text/plain">\n  lon,lat\n  10,0\n</script>');
    const projected = {
      ...JSON.parse(geojson(point('a', 1113194.9079327357))),
      crs: { properties: { name: 'EPSG:3857' } },
    };
    const esri = { features: [{ attributes: {}, geometry: { x: 10, y: 0 } }] };
    for (const data of [
      null,
      new Blob(['lat\tlon\n0\t10']),
      [{ lng: 10, lat: 0 }],
      projected,
      esri,
      [point('a', 10)],
    ]) {
      overlay.data = data;
      expect(isColor((await picture(view)).atPosition([10, 0]), RED)).to.equal(true);
      expect([overlay.graphics.size, errors]).to.eql([1, []]);
    }
  });

  it('stays when a newer file is bad, and the error names the file and the cause', async () => {
    const [good, bad, huge] = await Promise.all(
      [
        { body: geojson(point('a', 0)) },
        { body: 'x,y\n530000,180000' },
        { body: 'lon,lat', length: 6e8, hold: true },
      ].map(mock),
    );
    const { view, overlay } = await overlayIn(`src="${good.url}"`);
    for (const [{ url }, cause] of [
      [huge, /limit of 500 MiB/],
      [bad, /set spatial-reference/],
    ]) {
      overlay.src = url;
      expect(isColor((await picture(view)).atPosition([0, 0]), RED)).to.equal(true);
      expect(overlay.error.message).to.contain(url).and.to.match(cause);
    }
    overlay.setAttribute('spatial-reference', '27700');
    await view.whenSettled();
    expect([overlay.error, errors.length]).to.eql([null, 2]);
    expect([...overlay.graphics][0].points[0][1]).to.be.closeTo(51.504, 0.001);
  });

  it('shows progress, and a newer src cancels the older', async () => {
    const [a, b, c] = await Promise.all(
      ['a', 'b', 'c'].map((id) => mock({ body: geojson(point(id, 0)).padEnd(4000), hold: id !== 'a' })),
    );
    const { view, overlay } = await overlayIn(`src="${a.url}"`);
    const events = [];
    for (const type of ['progress', 'load'])
      overlay.addEventListener(type, ({ loaded, total }) => events.push(loaded ? loaded / total : type));
    overlay.src = b.url;
    await until(() => bar(view)?.ariaValueNow === '25');
    expect([bar(view).ariaLabel, bar(view).offsetWidth, view.settled, ids(overlay)]).to.eql([
      'Loading',
      320,
      false,
      ['a'],
    ]);
    events.length = 0;
    overlay.src = c.url;
    await until(async () => !(await b.set()).clients && events.length);
    await Promise.all([b.set({ release: true }), c.set({ release: true })]);
    await view.whenSettled();
    expect([ids(overlay), bar(view), errors]).to.eql([['c'], null, []]);
    expect(events).to.eql([...events.slice(0, -2).sort(), 1, 'load']);
  });

  describe('when large', () => {
    const { Worker } = window;
    afterEach(() => (window.Worker = Worker));
    const watchWorkers = (source) => {
      const workers = { started: 0, running: 0 };
      window.Worker = class extends Worker {
        constructor(url) {
          super(source ?? url);
          workers.started++;
          workers.running++;
        }
        terminate() {
          workers.running--;
          super.terminate();
        }
      };
      return workers;
    };

    for (const [name, source] of [
      ['in a worker', undefined],
      ['without one where it is refused', 'data:text/javascript,!'],
    ]) {
      it(`is parsed ${name}`, async () => {
        const { url } = await mock({ body: rows(50_000) });
        const workers = watchWorkers(source);
        const { overlay } = await overlayIn(`src="${url}" track-field="track" hidden`, '', { allowErrors: true });
        expect([...overlay.graphics].map(({ times }) => times.length)).to.eql(Array(10).fill(5000));
        expect(workers).to.eql({ started: 1, running: 0 });
        expect([errors.map(({ code }) => code), overlay.error]).to.eql([source ? ['worker-failed'] : [], null]);
      });
    }

    it('is finished by the page, with nothing lost or doubled, if the worker dies', async () => {
      const { view, overlay } = await overlayIn('hidden');
      window.Worker = class extends Worker {
        postMessage(message, transfer) {
          if (message.type !== 'answer') return super.postMessage(message, transfer);
          this.dispatchEvent(new Event('error'));
          this.terminate();
        }
      };
      overlay.data = rows(40_000).padEnd(1e6);
      await view.whenSettled();
      expect([...overlay.graphics].every(({ start }, i) => start === (1.7e9 + i) * 1000)).to.equal(true);
      expect([overlay.graphics.size, errors.map(({ code }) => code)]).to.eql([40_000, ['worker-failed']]);
    });

    it('ends its worker when it is cancelled, and passes on its errors', async () => {
      const { view, overlay } = await overlayIn();
      const workers = watchWorkers();
      overlay.data = rows(50_000);
      await until(() => workers.started);
      overlay.data = `{"a":${' '.repeat(1e6)}`;
      await view.whenSettled();
      expect([workers, overlay.graphics.size, errors.map(({ code }) => code)]).to.eql([
        { started: 2, running: 0 },
        0,
        ['invalid-data'],
      ]);
    });

    it('leaves nothing behind when it is replaced while being put in place', async () => {
      const { view, overlay } = await overlayIn('hidden');
      const next = geojson(point('a', 0));
      overlay.addEventListener(
        'progress',
        () => overlay.graphics.size && overlay.data !== next && (overlay.data = next),
      );
      overlay.data = rows(30_000);
      await view.whenSettled();
      expect(ids(overlay)).to.eql(['a']);
    });
  });

  it('is refreshed in place, through an outage, until the server refuses', async () => {
    const file = await mock({ body: geojson(point('a', 0), point('b', 5)) });
    const { overlay } = await overlayIn(`src="${file.url}" refresh="40ms"`);
    const [a] = overlay.graphics;
    const own = overlay.graphics.add({ id: 'own', points: '0 0, 1 1' });
    a.selected = true;
    await file.set({ status: 503 });
    await until(() => overlay.error);
    expect(ids(overlay)).to.eql(['a', 'b', 'own']);
    await file.set({ status: 200, body: geojson(point('a', 10, { n: 2 }), point('c', 5)) });
    await until(() => !overlay.error);
    expect([ids(overlay), overlay.selection, a.points, a.properties.n, own.owner]).to.eql([
      ['a', 'own', 'c'],
      [a],
      [[10, 0, 0]],
      2,
      overlay.graphics,
    ]);
    await file.set({ status: 403 });
    await until(() => overlay.error);
    const { requests } = await file.set();
    await aTimeout(300);
    expect((await file.set()).requests.length).to.equal(requests.length);
    expect(errors.map(({ code }) => code)).to.eql(['load-failed', 'load-failed']);
  });

  it('lays the pictures of a KMZ on the ground for their time, and asks no other host for anything', async () => {
    const stranger = await mock();
    const canvas = new OffscreenCanvas(8, 8);
    const context = canvas.getContext('2d');
    for (const [color, y] of [
      ['#0f0', 0],
      ['#00f', 4],
    ])
      Object.assign(context, { fillStyle: color }).fillRect(0, y, 8, 4);
    const box = '<LatLonBox><west>20</west><east>40</east><south>-10</south><north>10</north></LatLonBox>';
    const kml = `<kml><Document><NetworkLink><Link><href>${stranger.url}</href></Link></NetworkLink>
      <GroundOverlay><Icon><href>a.png</href></Icon>${box}<TimeSpan><end>2026-06-01</end></TimeSpan></GroundOverlay>
      <GroundOverlay><Icon><href>${stranger.url}</href></Icon>${box}</GroundOverlay></Document></kml>`;
    const { view, overlay } = await overlayIn('fit');
    overlay.data = zipSync({
      'doc.kml': strToU8(kml),
      'a.png': new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()),
    });
    const shown = async () => {
      const drawn = await picture(view);
      return isColor(drawn.atPosition([30, 5]), GREEN) && isColor(drawn.atPosition([30, -5]), BLUE);
    };
    expect([await shown(), overlay.warnings.length, overlay.children.length, errors]).to.eql([true, 2, 0, []]);
    expect(view.toScreen([30, 0]).x).to.be.closeTo(160, 2);
    view.time = '2026-07-01';
    expect(await shown()).to.equal(false);
    view.time = '2026-01-01';
    expect(await shown()).to.equal(true);
    overlay.hidden = true;
    expect(await shown()).to.equal(false);
    Object.assign(overlay, { hidden: false, data: [] });
    expect([await shown(), (await stranger.set()).requests]).to.eql([false, []]);
  });

  it('moves a CZML line with the things that it joins', async () => {
    const { view, overlay } = await overlayIn();
    overlay.data = [
      { id: 'document' },
      { id: 'a', position: { cartographicDegrees: [0, -20, 0] } },
      { id: 'b', position: { cartographicDegrees: ['2026-01-01T00:00Z', 0, 20, 0, '2026-01-01T01:00Z', 30, -20, 0] } },
      {
        id: 'link',
        polyline: {
          width: 6,
          material: { solidColor: { color: { rgba: [0, 255, 0, 255] } } },
          positions: { references: ['a#position', 'b#position'] },
        },
      },
    ];
    const drawnAt = async () =>
      Promise.all(
        [
          [0, 0],
          [15, -20.7],
        ].map(async (place) => isColor((await picture(view)).atPosition(place), GREEN)),
      );
    expect(await drawnAt()).to.eql([true, false]);
    view.time = '2026-01-01T01:00Z';
    expect(await drawnAt()).to.eql([false, true]);
  });
});
