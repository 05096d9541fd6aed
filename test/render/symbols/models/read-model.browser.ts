import { expect } from '@open-wc/testing';
import { errors, picture, scene } from '../../../support/scene.js';
import { QUARTERS, ktx2Gltf } from '../../layers/3d-tiles/ktx2.js';
import { glb, png, site } from '../../layers/3d-tiles/tilesets.js';

const SPECULAR = 'KHR_materials_pbrSpecularGlossiness';
/** Whether one channel outweighs the others, in any light. */
const mostly = (channel) => (pixel) => [0, 1, 2].every((i) => i === channel || pixel[channel] > pixel[i] * 1.5 + 30);
const [red, green, blue] = [0, 1, 2].map(mostly);

/** A model from above, about 100 pixels wide. */
async function show(files, src = Object.keys(files)[0]) {
  const view = await scene('<graphics-overlay></graphics-overlay>', {
    center: '0 0 100km',
    distance: 13_750.6,
    fov: 1,
  });
  const { fetch, requests } = site(files);
  const overlay = Object.assign(view.firstElementChild, { fetch });
  await view.whenSettled();
  overlay.graphics.add({ geometry: { type: 'Point', coordinates: [0, 0, 1e5] }, symbol: { type: 'model', src } });
  return { shot: await picture(view), requests, warnings: overlay.warnings };
}

const specularBox = (material, { required = true, fallback } = {}) =>
  glb({
    image: 'a.png',
    change(json) {
      json.materials = [{ pbrMetallicRoughness: fallback, extensions: { [SPECULAR]: material } }];
      Object.assign(json, { extensionsUsed: [SPECULAR], extensionsRequired: required ? [SPECULAR] : [] });
    },
  });

describe('reading a model', () => {
  it('gives a specular-glossiness material its colour', async () => {
    const fallback = { baseColorFactor: [0, 1, 0, 1], metallicFactor: 0 };
    const diffuse = { diffuseFactor: [1, 0, 0, 1] };
    for (const [kind, model, color] of [
      ['texture', specularBox({ diffuseTexture: { index: 0 } }), red],
      ['factor', specularBox(diffuse), red],
      ['metal', specularBox({ diffuseFactor: [0, 0, 0, 1], specularFactor: [0, 0, 1], glossinessFactor: 0.3 }), blue],
      ['required', specularBox(diffuse, { fallback }), red],
      ['fallback', specularBox(diffuse, { fallback, required: false }), green],
    ]) {
      const { shot, warnings } = await show({ '/a.glb': model, '/a.png': await png('red') });
      expect(shot.count(color), kind).to.be.closeTo(10_000, 500);
      expect([warnings, errors], kind).to.eql([[], []]);
    }
    const { warnings } = await show({ '/a.glb': specularBox({ specularGlossinessTexture: { index: 0 } }) });
    expect(warnings.join()).to.contain(`the gloss texture of ${SPECULAR} is left out`);
  });

  it('refuses an extension that is required and lacking, and passes over one that is only used', async () => {
    const box = (list) => glb({ change: (json) => (json[list] = ['KHR_materials_unlit', 'EXT_made_up']) });
    expect((await show({ '/a.glb': box('extensionsUsed') })).shot.count(red)).to.be.closeTo(10_000, 500);
    expect((await show({ '/a.glb': box('extensionsRequired') })).shot.count(red)).to.equal(0);
    const [{ code, message }, ...others] = errors.splice(0);
    expect([code, others]).to.eql(['unsupported', []]);
    expect(message).to.match(/requires the glTF extension "EXT_made_up", which is not supported$/);
  });

  it('finds the files of a redirected glTF beside its final address', async () => {
    const { shot, requests } = await show({
      '/latest': { movedTo: '/v2/a.glb' },
      '/v2/a.glb': glb({ color: [1, 1, 1], image: 'images/a.png' }),
      '/v2/images/a.png': await png('blue'),
    });
    expect(requests).to.eql(['/latest', '/v2/images/a.png']);
    expect(shot.count(blue)).to.be.closeTo(10_000, 500);
  });

  it("asks the overlay's fetch for the textures of an OBJ, and puts them the right way up", async () => {
    const corners = 'v 50 0 -50\nv -50 0 -50\nv -50 0 50\nv 50 0 50\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1';
    const files = {
      '/a.obj': `mtllib a.mtl\nusemtl a\n${corners}\nf 1/1 2/2 3/3 4/4`,
      '/a.mtl': 'newmtl a\nmap_Kd C:\\Users\\a.png',
      '/a.png': await png('red', 'blue'),
    };
    const { shot, requests } = await show(files);
    expect(requests).to.eql(Object.keys(files));
    // The image's top is at v = 1, which lies toward +z: forward, and so north.
    expect([red(shot.at(160, 95)), blue(shot.at(160, 145))]).to.eql([true, true]);
    const { warnings } = await show({ ...files, '/a.png': undefined });
    expect(warnings.join()).to.match(/the texture "a\.png" is missing.*HTTP 404/);
  });

  it('draws a KTX2 texture', async () => {
    const { shot } = await show({ '/a.gltf': ktx2Gltf('uastc') });
    // The image's top is toward -z, which is south.
    const places = [
      [185, 145],
      [135, 145],
      [185, 95],
      [135, 95],
    ];
    for (const [i, place] of places.entries()) {
      const pixel = shot.at(...place);
      expect(Math.max(...QUARTERS[i].map((value, k) => Math.abs(value - pixel[k]))), `${pixel}`).to.be.below(9);
    }
  });
});
