import { expect } from '@open-wc/testing';
import { mock, until } from '../support/mock.js';
import { scene } from '../support/scene.js';

const FLIGHTS = [
  { lon: 0, lat: 0, callsign: 'A', altitude: 100 },
  { lon: 1, lat: 0, callsign: 'B', altitude: 200, squawk: 7000 },
];
const ISS = `ISS
1 25544U 98067A   26001.00000000  .00000000  00000-0  00000-0 0  9999
2 25544  51.6400 100.0000 0005000  90.0000 270.0000 15.50000000    14`;
const marker = { type: 'marker' };
const missing = (attribute, typed, meant) =>
  `${attribute}: no record has the field "${typed}"; the nearest is "${meant}"`;

/** Each way to name a field, as properties of a layer. */
const uses = (field) => [
  ['where', { where: `${field} IS NULL` }],
  ['color-by', { colorBy: `[${field}]` }],
  ['tooltip', { tooltip: `[${field}] + $feature.${field}` }],
  ['popup', { popup: ` ${field}, ` }],
  ['renderer', { renderer: { type: 'class-breaks', field, breaks: [{ symbol: marker }] } }],
  ['renderer', { renderer: { type: 'unique-value', fields: [field], values: [{ value: 1, symbol: marker }] } }],
  ['label', { labelDefinitions: [{ expression: `[${field}]`, where: `${field} > 0` }] }],
  ['label', { labelDefinitions: [{ expression: '"a"', priority: `[${field}]` }] }],
];

async function open(markup, data) {
  const view = await scene(markup, { style: 'width: 60px; height: 60px' });
  const layer = view.firstElementChild;
  async function warningsWith(properties) {
    Object.assign(layer, properties);
    await view.whenSettled();
    return layer.warnings;
  }
  if (data) await warningsWith({ data });
  return { layer, warningsWith };
}

describe('misspelt names', () => {
  for (const [tag, data, typed, meant] of [
    ['graphics-overlay', FLIGHTS, 'sqawk', 'squawk'],
    ['satellite-layer', ISS, 'inclinaton', 'INCLINATION'],
  ]) {
    it(`are warned of once by <${tag}>, wherever a field is named, until they are mended`, async () => {
      const { warningsWith } = await open(`<${tag}></${tag}>`, data);
      for (const [i, [attribute, properties]] of uses(typed).entries()) {
        expect(await warningsWith(properties)).to.eql([missing(attribute, typed, meant)]);
        expect(await warningsWith(uses(meant.toLowerCase())[i][1]), attribute).to.eql([]);
        await warningsWith(properties);
        expect(await warningsWith({ [Object.keys(properties)[0]]: null }), attribute).to.eql([]);
      }
    });

    it(`are warned of in the symbols of <${tag}>, its renderer and its features`, async () => {
      const { layer, warningsWith } = await open(`<${tag}></${tag}>`, data);
      const features = [...(layer.graphics ?? layer.satellites)];
      for (const feature of features) feature.symbol = { ...marker, shap: 'square' };
      const renderer = { type: 'simple', symbol: { ...marker, colour: 'red' } };
      expect(await warningsWith({ symbol: { ...marker, szie: 3 }, renderer })).to.eql([
        'marker symbol: the member "szie" is unknown; the nearest is "size"',
        'marker symbol: the member "colour" is unknown; the nearest is "color"',
        'marker symbol: the member "shap" is unknown; the nearest is "shape"',
      ]);
      for (const feature of features) feature.symbol = marker;
      expect(await warningsWith({ symbol: null, renderer: null })).to.eql([]);
    });
  }

  it('are warned of in markup', async () => {
    const label = '<label-definition expression="[calsign]"></label-definition>';
    const overlay = `<graphics-overlay extrusion="[altitud]">${label}</graphics-overlay>`;
    const point = `<graphic-point position="0 0" symbol='{"type":"marker","sise":3}'></graphic-point>`;
    const { layer } = await open(overlay + point, FLIGHTS);
    expect(layer.warnings).to.eql([
      missing('extrusion', 'altitud', 'altitude'),
      missing('label', 'calsign', 'callsign'),
    ]);
    expect(layer.nextElementSibling.warnings.join()).to.match(/"sise" is unknown; the nearest is "size"$/);
  });

  it('are not warned of in an empty feed, nor once a record has the field', async () => {
    const feed = await mock();
    const stream = feed.url.replace('http', 'ws');
    const { layer } = await open(`<graphics-overlay stream="${stream}" color-by="speed"></graphics-overlay>`);
    await until(() => layer.streamState === 'open');
    expect(layer.warnings).to.eql([]);
    await feed.send({ id: 'a', lon: 0, lat: 0, sped: 1 });
    await until(() => layer.graphics.size === 1);
    expect(layer.warnings).to.eql([missing('color-by', 'speed', 'sped')]);
    await feed.send({ id: 'b', lon: 0, lat: 0, speed: 1 });
    await until(() => layer.graphics.size === 2);
    expect(layer.warnings).to.eql([]);
  });
});
