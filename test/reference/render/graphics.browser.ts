import { expect } from '@open-wc/testing';
import { errors, isColor, picture, scene, screenshot } from '../../support/scene.js';

const drawn = (pixel) => pixel[0] + pixel[1] + pixel[2] > 24;
const LARGE = { style: 'width: 800px; height: 600px', 'no-antialias': null };

describe('real polygons', () => {
  it('the countries are filled once, Antarctica to the pole and Fiji on both sides of 180°', async () => {
    const layer =
      '<graphics-overlay src="/reference/vector/ne_110m_countries.geojson" color="#f00" opacity="0.5" width="0"></graphics-overlay>';
    const view = await scene(layer, { center: '175 -55' });
    const image = await picture(view);
    const land = (position) => isColor(image.atPosition(position), [128, 0, 0], 2);
    expect(
      [
        [0, -90],
        [180, -87],
        [134, -25],
        [160, -50],
        [180, -75],
      ].map(land),
    ).to.eql([true, true, true, false, false]);
    // In the limb's last pixels, faces are edge-on and thinner than the rasteriser's grid.
    const radius = image.find((pixel) => pixel[3] > 0).height / 2 - 2;
    const inner = Array.from({ length: 320 * 240 }, (_, i) => [i % 320, Math.floor(i / 320)]).filter(
      ([x, y]) => Math.hypot(x - 160, y - 120) < radius,
    );
    expect(inner.filter(([x, y]) => image.at(x, y)[0] > 140)).to.eql([]);
    Object.assign(view, { center: '180 -16.4', distance: '300km' });
    const names = await Promise.all(
      [
        [179.8, -16.5],
        [-179.95, -16.2],
      ].map((at) => view.identify(view.toScreen(at), { tolerance: 0 })),
    );
    expect(names.map(([hit]) => hit.graphic.properties.NAME)).to.eql(['Fiji', 'Fiji']);
  });

  it('the states rise by a tenth of their population', async () => {
    const layer =
      '<graphics-overlay src="/reference/vector/us-states-population.geojson" extrusion="[population] / 10" color-by="population"></graphics-overlay>';
    const view = await scene(layer, {
      ...LARGE,
      basemap: 'outline',
      center: '-100 38 1000km',
      distance: '11000km',
      pitch: 45,
    });
    await screenshot('states');
    const graphic = [...view.firstElementChild.graphics].find(({ properties }) => properties.name === 'California');
    const height = graphic.properties.population / 10;
    const [hit] = await view.identify(view.toScreen([-119.5, 37, height]), { tolerance: 0 });
    expect(hit.graphic).to.equal(graphic);
    expect(hit.position[2] / height).to.be.closeTo(1, 0.01);
  });

  it('the Kawasaki buildings stand at their heights', async () => {
    const layer =
      '<graphics-overlay src="/reference/vector/buildings-kawasaki.geojson" extrusion="[height]" color-by="height"></graphics-overlay>';
    const view = await scene(layer, { ...LARGE, center: '139.7035 35.5365', distance: 1100, pitch: 60 });
    await screenshot('kawasaki');
    const tallest = [...view.firstElementChild.graphics].reduce((a, b) =>
      b.properties.height > a.properties.height ? b : a,
    );
    Object.assign(view, { center: tallest.geometry.extent.center, pitch: 0, distance: 300 });
    const [hit] = await view.identify({ x: 400, y: 300 }, { tolerance: 0 });
    expect(hit.position[2]).to.be.closeTo(96, 0.5);
  });
});

describe('real models', () => {
  // Sizes across and along, in metres, from the bounds in the folder's README. Null where it gives none.
  const MODELS = [
    ['aircraft.glb', 21.402, 25.736],
    ['aircraft-draco.glb', 21.402, 25.736],
    ['box-gltf/BoxTextured.gltf', 1, 1],
    ['spider-obj/spider.obj', 150.591, 193.382],
    ['spider.fbx', 150.591, 193.382],
    ['teapots.dae', null],
    ['rock.3ds', null],
  ];

  async function show(file, more, viewAttributes) {
    const view = await scene('<graphics-overlay></graphics-overlay>', {
      center: '0 0 100km',
      fov: 1,
      ...viewAttributes,
    });
    const symbol = { type: 'model', src: `/reference/models/${file}`, anchor: 'center', ...more };
    view.firstElementChild.graphics.add({ geometry: { type: 'Point', coordinates: [0, 0, 1e5] }, symbol });
    await view.whenSettled();
    return view;
  }

  for (const [file, across, along] of MODELS) {
    it(`${file} is drawn at its size`, async () => {
      // One pixel is a metre at a scale of 1.
      const scale = across && 200 / along;
      const view = await show(file, across ? { scale } : { scale: 1e-6, minPixelSize: 200 }, { distance: 13_750.6 });
      const image = await picture(view);
      const { width, height } = image.find(drawn);
      expect(errors).to.eql([]);
      if (across)
        expect([width / scale / across, height / scale / along].map((ratio) => Math.abs(ratio - 1) < 0.03)).to.eql([
          true,
          true,
        ]);
      view.pitch = 90;
      // The longest side may be the upright one.
      if (!across) expect(Math.max(width, height, (await picture(view)).find(drawn).height)).to.be.closeTo(200, 6);
      const { warnings } = view.firstElementChild;
      if (file === 'spider.fbx') expect(warnings.join()).to.match(/the texture ".*\.jpg" is missing/);
      else expect(warnings).to.eql([]);
    });
  }

  it('show their textures', async () => {
    const small = {
      style: 'width: 200px; height: 300px; float: left',
      pitch: 60,
      heading: 30,
      fov: 30,
      distance: 1000,
      'globe-color': '#234',
    };
    const views = [];
    for (const [file] of MODELS) views.push(await show(file, { scale: 1e-6, minPixelSize: 140 }, small));
    await screenshot('models');
    // The box bears a logo of blue sky and green hills.
    const box = await picture(views[2]);
    expect(box.count(([r, g, b]) => g > r + 20 && g > b + 30)).to.be.above(200);
  });

  it('glTF 1.0 is refused by name', async () => {
    await show('aircraft-gltf1-legacy.glb');
    expect(errors.map(({ code, message }) => [code, /aircraft-gltf1-legacy.*glTF 1\.0/.test(message)])).to.eql([
      ['unsupported', true],
    ]);
  });
});
