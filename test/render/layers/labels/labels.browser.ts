import { expect } from '@open-wc/testing';
import { Graphic, LabelDefinition } from '../../../../src/index.js';
import { errors, frames, picture, scene, RED } from '../../../support/scene.js';

const NAME = '<label-definition expression="[name]"></label-definition>';
const point = (name, coordinates, more = {}) => ({
  id: name,
  properties: { name, ...more.properties },
  geometry: { type: 'Point', coordinates },
  ...more.fields,
});
const polygon = (name, ring) => ({
  id: name,
  properties: { name },
  geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
});
const square = (name, x, y, r) =>
  polygon(name, [
    [x - r, y - r],
    [x + r, y - r],
    [x + r, y + r],
    [x - r, y + r],
  ]);
const texts = (view) =>
  view
    .visibleLabels()
    .map(({ text }) => text)
    .sort();
const middle = ({ box }) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
const overlap = ({ box: a }, { box: b }) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const rest = (more) => ({ labelExpression: '[name]', ...more });

async function labelled(data, definitions = NAME, attributes = {}) {
  const children = typeof definitions === 'string';
  const view = await scene(
    `<graphics-overlay color="#00f">${children ? definitions : ''}</graphics-overlay>`,
    attributes,
  );
  const overlay = view.firstElementChild;
  overlay.data = data;
  if (!children) overlay.labelDefinitions = definitions;
  await view.whenSettled();
  if (!attributes.allowErrors) expect(errors.map(String)).to.eql([]);
  return { view, overlay };
}

describe('label definitions', () => {
  const symbol = { color: [255, 0, 255, 123], font: { size: 16 }, type: 'esriTS' };
  const isMagenta = (pixel) => pixel[0] > 60;

  it('draws Arcade JSON in its colour and size, in the middle of a polygon', async () => {
    const json = {
      labelExpressionInfo: { expression: 'return $feature.address;' },
      labelPlacement: 'esriServerPolygonPlacementAlwaysHorizontal',
      symbol,
    };
    const parcel = { ...square('', 0, 0, 20), properties: { ADDRESS: 'HHH' }, symbol: { type: 'fill', color: '#000' } };
    const { view } = await labelled([parcel], [LabelDefinition.fromJSON(json)]);
    const image = await picture(view);
    const ink = image.find(isMagenta);
    expect(texts(view)).to.eql(['HHH']);
    expect(ink.x).to.be.closeTo(160, 2);
    expect(ink.y).to.be.closeTo(120, 2);
    // Capitals are about 0.72 of 16 points, which are 21.3 pixels.
    expect(ink.height).to.be.within(14, 17);
    expect(image.count([123, 0, 123], 2)).to.be.above(60);
    expect(image.count((pixel) => pixel[0] > 126)).to.equal(0);
  });

  it('draws REST JSON above points, each definition for its own graphics', async () => {
    const city = (capital, size) => ({
      labelExpression: '[areaname]',
      labelPlacement: 'esriServerPointLabelPlacementAboveCenter',
      where: `[capital] = '${capital}'`,
      symbol: { ...symbol, font: { size } },
    });
    const data = [
      ['Y', -25],
      ['N', 25],
      ['?', 0],
    ].map(([capital, lon]) => point(capital, [lon, 0], { properties: { capital, areaname: `City ${capital}` } }));
    const { view } = await labelled(data, [city('Y', 18), city('N', 9)]);
    const [large, small, ...others] = view.visibleLabels();
    expect([large.text, small.text, others.length]).to.eql(['City Y', 'City N', 0]);
    expect(large.box.width / small.box.width).to.be.closeTo(2, 0.15);
    const anchor = view.toScreen([-25, 0]);
    expect(middle(large).x).to.be.closeTo(anchor.x, 0.5);
    expect(anchor.y - large.box.y - large.box.height).to.be.within(4, 6);
  });

  it('puts ink inside the reported box for each of the nine point placements', async () => {
    const { view, overlay } = await labelled(
      [point('Mg', [0, 0])],
      '<label-definition expression="[name]" color="red" halo-color="none"></label-definition>',
    );
    for (const [row, down] of [
      ['above', -1],
      ['center', 0],
      ['below', 1],
    ]) {
      for (const [column, right] of [
        ['left', -1],
        ['center', 0],
        ['right', 1],
      ]) {
        overlay.firstElementChild.placement = `${row}-${column}`;
        const ink = (await picture(view)).find((pixel) => pixel[0] > 40);
        const [{ box }] = view.visibleLabels();
        const side = (low, size, centre) => (low >= centre ? 1 : low + size <= centre ? -1 : 0);
        expect([side(box.x, box.width, 160), side(box.y, box.height, 120)]).to.eql([right, down]);
        expect(ink.count).to.be.above(40);
        expect(
          Math.min(ink.left - box.x, ink.top - box.y, box.x + box.width - ink.right, box.y + box.height - ink.bottom),
        ).to.be.at.least(0);
      }
    }
  });

  it('follows no-labels, hidden, scales, and children that come and go', async () => {
    const { view, overlay } = await labelled([point('a', [0, 0])], NAME, { distance: '1000km' });
    const definition = overlay.firstElementChild;
    // 1,000 km over a focal length of 289.7 pixels of 0.2646 mm is 1:13.05 million.
    for (const [element, name, value, count] of [
      [overlay, 'no-labels', '', 0],
      [overlay, 'hidden', '', 0],
      [overlay, 'where', '1 = 2', 0],
      [definition, 'hidden', '', 0],
      [definition, 'min-scale', 12.9e6, 0],
      [definition, 'min-scale', 13.2e6, 1],
      [definition, 'max-scale', 13.2e6, 0],
      [definition, 'max-scale', 12.9e6, 1],
    ]) {
      element.setAttribute(name, value);
      await view.whenSettled();
      expect(texts(view), `${name} ${value}`).to.have.length(count);
      element.removeAttribute(name);
      await view.whenSettled();
      expect(texts(view), `no ${name}`).to.eql(['a']);
    }
    definition.remove();
    expect((await picture(view)).count((pixel) => pixel[0] > 200 && pixel[3] > 0)).to.equal(0);
    overlay.append(definition);
    await view.whenSettled();
    expect(texts(view)).to.eql(['a']);
  });

  it('names what it cannot do, and keeps the labels that it had', async () => {
    const { view, overlay } = await labelled([point('a', [0, 0])], [rest()]);
    overlay.labelDefinitions = [{ labelExpressionInfo: { expression: 'DomainName($feature, "x")' } }];
    await view.whenSettled();
    expect(errors.map(String).join()).to.match(/labelDefinitions\[0\].*"DomainName" is not supported/);
    expect(texts(view)).to.eql(['a']);

    overlay.labelDefinitions = null;
    overlay.innerHTML = NAME;
    await view.whenSettled();
    errors.length = 0;
    Object.assign(overlay.firstElementChild, {
      expression: '[name] +',
      color: 'nope',
      font: '12px a;b',
      placement: 'up',
    });
    await view.whenSettled();
    expect(errors.map(({ message }) => /> (\S+):/.exec(message)[1])).to.eql([
      'expression',
      'color',
      'font',
      'placement',
    ]);
    expect(texts(view)).to.eql(['a']);
  });
});

describe('labels in the scene', () => {
  it('counts height at the horizon, and picks only what shows', async () => {
    const data = [point('front', [0, 0]), point('back', [180, 0]), point('low', [0, 85]), point('high', [-95, 0, 2e6])];
    const { view, overlay } = await labelled(
      data,
      '<label-definition expression="[name]" placement="above-center"></label-definition>',
    );
    expect(texts(view)).to.eql(['front', 'high']);
    const label = view.visibleLabels().find(({ text }) => text === 'front');
    const hits = await view.identify(middle(label), { tolerance: 0 });
    expect(hits.map(({ graphic }) => graphic.id)).to.eql(['front']);
    expect(hits[0].element === overlay).to.be.true;
    expect(Math.hypot(...hits[0].position)).to.be.below(1e-3);
    overlay.graphics.get('front').visible = false;
    await view.whenSettled();
    expect(await view.identify(middle(label), { tolerance: 0 })).to.have.length(0);
  });

  it('shows a label over its polygon from 100 m and from 20,000 km', async () => {
    const { view } = await labelled(
      [square('III', 0, 0, 20)],
      '<label-definition expression="[name]" color="red" font="bold 20px"></label-definition>',
    );
    const counts = [];
    for (const distance of [2e7, 100]) {
      view.distance = distance;
      counts.push((await picture(view)).count(RED));
    }
    expect(counts[0]).to.be.above(50);
    expect(counts[1]).to.equal(counts[0]);
  });

  it('obeys time, rides a track, and takes live edits', async () => {
    const start = Date.parse('2026-01-01T00:00Z');
    const track = { id: 't', properties: { name: 'track' }, points: '-20 -20, 20 -20', times: [start, start + 1000] };
    const data = [
      track,
      point('late', [0, 20], { fields: { start: start + 600 } }),
      point('early', [0, 0], { fields: { isVisibleAt: (time) => time < start + 600 } }),
    ];
    const { view, overlay } = await labelled(
      data,
      '<label-definition expression="[name]" placement="center-center"></label-definition>',
    );
    expect(texts(view)).to.eql(['early', 'track']);
    view.time = start + 750;
    view.renderFrame();
    expect(texts(view)).to.eql(['late', 'track']);
    const graphic = overlay.graphics.get('t');
    graphic.properties.name = 'renamed';
    overlay.graphics.remove('late');
    overlay.graphics.add(new Graphic(point('new', [0, 30])));
    view.renderFrame();
    expect(texts(view)).to.eql(['new', 'renamed']);
    const label = view.visibleLabels().find((item) => item.graphic === graphic);
    expect(middle(label).x).to.be.closeTo(view.toScreen(graphic.positionAt(view.time)).x, 0.01);
  });

  it('declutters across layers by priority, in one draw call', async () => {
    const layer = (name, priority) =>
      `<graphics-overlay><graphic-point position="0 0" data-name="${name}"></graphic-point><label-definition expression="[name]" priority="${priority}"></label-definition></graphics-overlay>`;
    const view = await scene(layer('first', 1) + layer('second', 2));
    expect(texts(view)).to.eql(['first']);
    view.lastElementChild.lastElementChild.priority = 0;
    await view.whenSettled();
    expect(texts(view)).to.eql(['second']);
    view.lastElementChild.lastElementChild.overlap = 'allow';
    await view.whenSettled();
    expect(texts(view)).to.eql(['first', 'second']);
    const { drawCalls } = view.stats;
    for (const overlay of view.children) overlay.noLabels = true;
    await view.whenSettled();
    expect(drawCalls - view.stats.drawCalls).to.equal(1);
  });

  it('keeps 1,000 moving labels apart, by priority and without blinking', async () => {
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const start = Date.parse('2026-01-01T00:00Z');
    const place = () => [random() * 70 - 35, random() * 70 - 35];
    const data = Array.from({ length: 1000 }, (_, i) => ({
      properties: { name: `n${i}`, rank: i },
      points: [place(), place()],
      times: [start, start + 400],
    }));
    const { view, overlay } = await labelled(
      data,
      '<label-definition expression="[name]" priority="[rank]"></label-definition>',
      { style: 'width: 240px; height: 200px' },
    );
    overlay.opacity = 0;
    const history = [];
    for (let step = 0; step < 25; step++) {
      view.time = start + step;
      view.renderFrame();
      const labels = view.visibleLabels();
      expect(labels.length).to.be.above(8);
      expect(labels[0].text).to.equal('n0');
      expect(labels.some((a, i) => labels.slice(0, i).some((b) => overlap(a, b)))).to.be.false;
      history.push(new Set(labels.map(({ text }) => text)));
    }
    const blinks = history
      .slice(2)
      .flatMap((now, i) => [...now].filter((text) => history[i].has(text) && !history[i + 1].has(text)));
    expect(blinks).to.eql([]);
  });

  it('fades a label in, then draws no more frames', async () => {
    const { view, overlay } = await labelled(
      [point('MMM', [0, 0], { fields: { visible: false } })],
      '<label-definition expression="[name]" color="red" font="bold 20px"></label-definition>',
    );
    view.paused = false;
    const canvas = new OffscreenCanvas(320, 240).getContext('2d', { willReadFrequently: true });
    const peaks = [];
    overlay.graphics.get('MMM').visible = true;
    do {
      await frames();
      canvas.drawImage(view.shadowRoot.querySelector('canvas'), 0, 0);
      peaks.push(Math.max(...canvas.getImageData(165, 95, 50, 20).data.filter((_, i) => i % 4 === 0)));
    } while (!view.settled);
    expect(peaks[0]).to.be.within(1, 100);
    expect(peaks.at(-1)).to.equal(255);
    const drawn = view.stats.frames;
    await frames(4);
    expect(view.stats.frames).to.equal(drawn);
  });

  it('gives the same picture after a jump as when it was loaded', async () => {
    const data = Array.from({ length: 200 }, (_, i) =>
      point(`p${i}`, [(i % 20) * 3 - 30, Math.floor(i / 20) * 5 - 25]),
    );
    const { view } = await labelled(data, NAME, { distance: '15000km' });
    const first = await picture(view);
    view.distance = '1500km';
    await view.whenSettled();
    view.distance = '15000km';
    expect((await picture(view)).differences(first)).to.equal(0);
  });
});

describe('labels of lines and polygons', () => {
  it('turns a label to its line, and keeps it in view at any distance', async () => {
    const road = { properties: { name: 'Road' }, points: '30 30, -10 -10', curve: 'linear' };
    const { view } = await labelled(
      [road],
      '<label-definition expression="[name]" placement="center-along"></label-definition>',
      { center: '-5 -5' },
    );
    for (const distance of [2e7, 3e5, 200]) {
      view.distance = distance;
      await view.whenSettled();
      const [label] = view.visibleLabels();
      const [lon, lat] = view.toPosition(middle(label));
      expect(Math.abs(lon - lat) * 111_000).to.be.below(distance / 200);
      const [a, b] = [-1e-5, 1e-5].map((step) => view.toScreen([lon + step, lat + step]));
      expect(label.angle).to.be.closeTo((Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI, 2);
    }
  });

  it('labels the ends of a line, and a short line only if it may overrun', async () => {
    const ends = ['Before', 'After'].map((end) => ({
      labelExpression: `"${end}"`,
      labelPlacement: `esriServerLinePlacementCenter${end}`,
    }));
    const { view, overlay } = await labelled(
      [{ points: '-2 0, 2 0', properties: { name: 'Along' } }],
      [...ends, rest()],
    );
    const [before, after, ...others] = view.visibleLabels();
    expect(others).to.have.length(0);
    expect(view.toScreen([-2, 0]).x - before.box.x - before.box.width).to.be.within(0, 4);
    expect(after.box.x - view.toScreen([2, 0]).x).to.be.within(0, 4);
    overlay.labelDefinitions = [rest({ allowOverrun: true })];
    await view.whenSettled();
    expect(texts(view)).to.eql(['Along']);
  });

  it('keeps a label in the visible part of a polygon across 180°', async () => {
    const hook = polygon('C', [
      [160, -20],
      [-160, -20],
      [-160, -14],
      [172, -14],
      [172, 14],
      [-160, 14],
      [-160, 20],
      [160, 20],
    ]);
    const { view } = await labelled([hook]);
    for (const [center, distance, inView] of [
      ['180 0', 1.5e7, 1],
      ['-165 14', 8e5, 1],
      ['-170 -17', 500, 1],
      ['-170 0', 8e5, 0],
      ['0 0', 1.5e7, 0],
    ]) {
      Object.assign(view, { center, distance });
      await view.whenSettled();
      expect(texts(view), center).to.have.length(inView);
      if (!inView) continue;
      const [lon, lat] = view.toPosition(middle(view.visibleLabels()[0]));
      const east = (lon + 360) % 360;
      expect(east > 160 && east < 200 && Math.abs(lat) < 20 && (east < 172 || Math.abs(lat) > 14), center).to.be.true;
    }
  });

  it('keeps other labels off boundaries and interiors as asked', async () => {
    const data = [square('', 0, 0, 25), point('in', [0, -10]), point('edge', [22, 0]), point('out', [0, 35])];
    const { view, overlay } = await labelled(data, [rest()]);
    const edge = view.toScreen([25, 0]).x;
    for (const [rule, expected] of [
      [{}, ['edge', 'in', 'out']],
      [{ allowOverlapOfFeatureBoundary: 'exclude' }, ['in', 'out']],
      [{ allowOverlapOfFeatureInterior: 'exclude' }, ['out']],
      [{ allowOverlapOfFeatureBoundary: 'avoid' }, ['edge', 'in', 'out']],
    ]) {
      overlay.labelDefinitions = [rest({ where: "name <> ''" }), rest({ where: "name = ''", ...rule })];
      await view.whenSettled();
      expect(texts(view), JSON.stringify(rule)).to.eql(expected);
    }
    const { box } = view.visibleLabels().find(({ text }) => text === 'edge');
    expect(box.x + box.width).to.be.below(edge);
  });
});
