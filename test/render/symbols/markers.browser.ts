import { expect } from '@open-wc/testing';
import { Point } from '../../../src/geometry/shapes/index.js';
import { fromAbove, seeded } from '../../support/oracle.js';
import { BLUE, GREEN, RED, errors, frames, isColor, picture, scene } from '../../support/scene.js';

const T = Date.UTC(2026, 0, 1);
const marker = (color, more) => ({ type: 'marker', color, size: 10, ...more });
const at = (lon, lat, height) => new Point(lon, lat, height);
const mostlyRed = (pixel) => pixel[0] > 127 && pixel[1] < 127;

async function withData(data, attributes = '', viewAttributes = {}) {
  const view = await scene(`<graphics-overlay ${attributes}></graphics-overlay>`, viewAttributes);
  view.firstElementChild.data = data;
  await view.whenSettled();
  return [view, view.firstElementChild];
}

describe('markers', () => {
  it('have the place and area of their shape', async () => {
    const view = await scene('<graphic-point position="10 20 300km" size="40" color="#f00"></graphic-point>', {
      distance: '9000km',
    });
    const expected = fromAbove([10, 20, 300_000], 9e6);
    const areas = { circle: 400 * Math.PI, square: 1600, diamond: 800, triangle: 800, cross: 576 };
    for (const [shape, area] of Object.entries(areas)) {
      view.firstElementChild.shape = shape;
      const image = await picture(view);
      const found = image.find(mostlyRed);
      const covered = image.data.reduce((sum, value, i) => sum + (i % 4 ? 0 : value / 255), 0);
      expect(covered, shape).to.be.closeTo(area, area * 0.02);
      expect(found.x).to.be.closeTo(expected.x, 0.6);
      // A triangle points up, so its weight is low.
      expect(found.y, shape).to.be.closeTo(expected.y + (shape === 'triangle' ? 20 / 3 : 0), 0.6);
    }
  });

  it('have an outline, an angle and a highlight', async () => {
    const symbol = marker('#f00', { shape: 'triangle', size: 30, angle: 90, outlineColor: '#00f', outlineWidth: 3 });
    const [view, overlay] = await withData([{ id: 1, geometry: at(0, 0), symbol }], 'selection-color="#0f0"');
    let image = await picture(view);
    expect(image.find(RED).x).to.be.closeTo(155, 0.6);
    expect([image.count(BLUE) > 150, image.count(GREEN)]).to.eql([true, 0]);
    overlay.graphics.get(1).selected = true;
    image = await picture(view);
    expect(image.count(GREEN)).to.be.above(100);
    expect(overlay.selection.map(({ id }) => id)).to.eql([1]);
    overlay.selectionColor = 'none';
    expect((await picture(view)).count(GREEN)).to.equal(0);
  });

  it('stay whole on the ground at a grazing angle, unless draped flat, and hide behind the Earth', async () => {
    const data = [
      { geometry: at(0, 0), symbol: marker('#f00', { size: 30 }) },
      { geometry: at(180, 0, 1e5), symbol: marker('#00f') },
    ];
    const [view, overlay] = await withData(data, '', { distance: 1000, pitch: 60 });
    expect((await picture(view)).find(mostlyRed)).to.include({ width: 30, height: 30 });
    overlay.surfacePlacement = 'draped-flat';
    expect((await picture(view)).find(mostlyRed).height).to.be.closeTo(15, 1);
    Object.assign(view, { distance: 2e7, pitch: 0 });
    expect((await picture(view)).count(BLUE)).to.equal(0);
  });

  it('ride a track, facing along it', async () => {
    const symbols = [{ type: 'line', color: '#00f' }, marker('#f00', { shape: 'triangle', size: 30 })];
    const track = { points: '-10 0, 10 0', times: [T, T + 1000], symbol: { type: 'composite', symbols } };
    const [view] = await withData([track], '', { distance: '5000km' });
    view.time = T + 750;
    const image = await picture(view);
    expect(image.find(mostlyRed).x).to.be.closeTo(fromAbove([5, 0], 5e6).x - 5, 0.6);
    expect(image.find(BLUE).width).to.be.above(120);
  });

  it('change with distance in a distance composite', async () => {
    const ranges = [
      { max: 1e6, symbol: marker('#f00') },
      { min: 1e6, symbol: marker('#00f') },
    ];
    const [view] = await withData([{ geometry: at(0, 0), symbol: { type: 'distance-composite', ranges } }]);
    for (const [distance, color] of [
      [999_000, RED],
      [1_001_000, BLUE],
    ]) {
      view.distance = distance;
      expect(isColor((await picture(view)).at(160, 120), color)).to.equal(true);
    }
  });

  it('are ordered by addition, z-index and overlay', async () => {
    const [view, overlay] = await withData(
      ['#f00', '#00f'].map((id) => ({ id, geometry: at(0, 0), symbol: marker(id) })),
    );
    const top = async () => (await picture(view)).at(160, 120).slice(0, 3);
    expect(await top()).to.eql(BLUE);
    overlay.graphics.bringToFront('#f00');
    expect(await top()).to.eql(RED);
    overlay.graphics.sendToBack('#f00');
    expect(await top()).to.eql(BLUE);
    view.insertAdjacentHTML(
      'beforeend',
      '<graphics-overlay color="#0f0"><graphic-point position="0 0"></graphic-point></graphics-overlay>',
    );
    expect(await top()).to.eql(GREEN);
    view.append(overlay);
    expect(await top()).to.eql(BLUE);
    overlay.hidden = true;
    expect(await top()).to.eql(GREEN);
  });

  it('take symbols from renderers and colours from a field, and obey where', async () => {
    const data = [-20, 0, 20].map((lon, n) => ({ id: n, geometry: at(lon, 0), properties: { n, kind: 'abc'[n] } }));
    const [view, overlay] = await withData(data);
    const colors = async () => {
      const image = await picture(view);
      return data.map(({ geometry }) => image.atPosition(geometry).slice(0, 3).join());
    };
    const [red, green, blue, none] = [RED, GREEN, BLUE, [0, 0, 0]].map(String);
    overlay.renderer = {
      type: 'unique-value',
      fields: ['kind'],
      values: [{ value: 'b', symbol: marker('#f00') }],
      defaultSymbol: marker('#00f'),
    };
    expect(await colors()).to.eql([blue, red, blue]);
    overlay.renderer = { type: 'class-breaks', field: 'n', breaks: [{ min: 1, max: 5, symbol: marker('#0f0') }] };
    expect(await colors()).to.eql([none, green, green]);
    overlay.symbol = marker('#00f');
    expect(await colors()).to.eql([blue, green, green]);
    overlay.graphics.get(0).symbol = marker('#f00');
    overlay.where = "kind <> 'c'";
    expect(await colors()).to.eql([red, green, none]);
    overlay.graphics.get(2).properties.kind = 'd';
    expect(await colors()).to.eql([red, green, green]);
    overlay.where = 'kind = = 1';
    expect(await colors()).to.eql([red, green, green]);
    expect(errors[0].message).to.match(/where.*column 8/);
    overlay.graphics.get(0).symbol = null;
    Object.assign(overlay, { renderer: null, symbol: null, colorBy: 'kind' });
    expect(new Set(await colors()).size).to.equal(3);
    expect(overlay.legend.map(({ value }) => value)).to.eql(['a', 'b', 'd']);
  });

  it('cost one draw call for 100,000, and a move uploads one row', async () => {
    const random = seeded(2);
    const [view, overlay] = await withData([], 'size="1"');
    const empty = view.stats.drawCalls;
    const many = overlay.graphics.addMany(
      Array.from({ length: 100_000 }, () => ({ geometry: at(random(60, 300), random(-80, 80)) })),
    );
    await view.whenSettled();
    expect(view.stats.drawCalls - empty).to.equal(1);
    many[777].geometry = at(0, 0);
    view.renderFrame();
    expect(view.stats.uploadedBytes).to.equal(32);
    expect((await view.identify({ x: 160, y: 120 })).map((hit) => hit.graphic)).to.eql([many[777]]);
  });

  it('still get pictures when more of them move in each task than a slice can apply', async () => {
    const [view, overlay] = await withData([], 'size="1"');
    const many = overlay.graphics.addMany(Array.from({ length: 26_000 }, () => ({ geometry: at(180, 0) })));
    await view.whenSettled();
    // The layer's own watchers are told of each change that is applied, so this puts it straight back in the queue.
    let moves = 0;
    const again = (graphic) => (graphic.geometry = at(++moves % 2, 0));
    overlay.holder.layer.watchers.add(again);
    many.forEach(again);
    await frames(1);
    const { frames: drawn } = view.stats;
    while (view.stats.frames < drawn + 2 && moves < 5e6) await frames(1);
    overlay.holder.layer.watchers.delete(again);
    expect(view.stats.frames).to.be.at.least(drawn + 2);
    many.forEach((graphic) => (graphic.geometry = at(180, 0)));
    await view.whenSettled();
    expect(await view.identify({ x: 160, y: 120 })).to.eql([]);
  });

  it('are drawn for each point of a multipoint, and from another spatial reference', async () => {
    const geometry = {
      type: 'MultiPoint',
      coordinates: [
        [-20, 0],
        [20, 0],
      ],
    };
    const [view] = await withData([{ geometry, symbol: marker('#f00') }]);
    // 500 km east on the equator is the middle of UTM zone 31: 3° E.
    view.insertAdjacentHTML(
      'beforeend',
      '<graphic-point position="500000 0" spatial-reference="EPSG:32631" color="#00f"></graphic-point>',
    );
    const image = await picture(view);
    expect(geometry.coordinates.map((position) => isColor(image.atPosition(position), RED))).to.eql([true, true]);
    expect(image.find(BLUE).x).to.be.closeTo(view.toScreen([3, 0]).x, 0.5);
  });
});
