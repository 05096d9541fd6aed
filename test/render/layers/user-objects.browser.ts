import { expect, oneEvent } from '@open-wc/testing';
import * as THREE from 'three';
import { click } from '../../support/input.js';
import { BLUE, GREEN, RED, errors, isColor, picture, scene } from '../../support/scene.js';

const { BoxGeometry, Mesh, MeshBasicMaterial, SphereGeometry } = THREE;
const HIGH = 100_000;
/** From above, with one pixel to a metre at the height of 100 km. */
const ABOVE = { center: `0 0 ${HIGH}`, distance: 13_750.6, fov: 1 };
const MIDDLE = { x: 160, y: 120 };
/** Degrees for so many metres at that height. */
const degrees = (metres) => metres / 113_065;

const point = (id, east, above, more = 'color="#f00"') =>
  `<graphic-point id="${id}" position="${degrees(east)} 0 ${HIGH + above}" size="12" ${more}></graphic-point>`;
/** A translucent green line from west to east. */
const line = (north, above) =>
  `<graphic-line points="${[-200, 200].map((east) => `${degrees(east)} ${degrees(north)} ${HIGH + above}`).join(', ')}"
    color="rgb(0 255 0 / 0.5)" width="8"></graphic-line>`;

async function show(object, children = '', attributes = {}) {
  const view = await scene(children, { ...ABOVE, ...attributes });
  let context;
  view.addObject({ onAdd: (given) => (context = given).place(object, [0, 0, HIGH]) });
  await view.whenSettled();
  return { view, context };
}

const box = (material = new MeshBasicMaterial({ color: 0x0000ff })) =>
  new Mesh(new BoxGeometry(100, 100, 100), material);
const bubble = (opacity) =>
  new Mesh(new SphereGeometry(100, 48, 24), new MeshBasicMaterial({ color: 0x0000ff, transparent: true, opacity }));
const found = async (view, at = MIDDLE) => (await view.identify(at)).map((hit) => hit.object ?? hit.element.id);

function expectColor(pixel, color) {
  expect(isColor(pixel, color, 3), `${pixel} is ${color}`).to.equal(true);
}

describe("a user's translucent object", () => {
  for (const antialias of [false, true]) {
    it(`shows what is in it and behind it, and lies under what is before it${antialias ? ', antialiased' : ''}`, async () => {
      const children = point('in', 0, 0) + point('before', 30, 300) + line(30, 0) + line(-30, 300) + line(60, -300);
      const { view } = await show(bubble(0.2), children, { 'no-antialias': antialias ? null : '' });
      const image = await picture(view);
      expectColor(image.at(160, 120), [204, 0, 51]);
      expectColor(image.at(191, 120), RED);
      expectColor(image.at(160, 90), [0, 102, 51]);
      expectColor(image.at(160, 61), [0, 102, 51]);
      expectColor(image.at(160, 151), [0, 128, 26]);
      // Beside the sphere a line is blended once.
      expectColor(image.at(20, 90), [0, 128, 0]);
    });
  }

  it('leaves what is before it drawn if its own code throws', async () => {
    const object = bubble(0.2);
    const { view, context } = await show(object, point('before', 30, 300));
    object.onBeforeRender = (renderer) => {
      if (!renderer.getRenderTarget()) throw new Error('no bubble today');
    };
    context.requestRender();
    expectColor((await picture(view)).at(191, 120), RED);
    expect(errors.map(({ message }) => message).join()).to.contain('no bubble today');
  });

  it('leaves no texture behind once it is taken out of the scene', async () => {
    const object = bubble(0.2);
    const { view, context } = await show(object);
    const { memory } = context.renderer.info;
    const held = memory.textures;
    object.removeFromParent();
    context.requestRender();
    await view.whenSettled();
    expect(memory.textures).to.equal(held - 2);
  });

  it('shows a translucent solid in it', async () => {
    const { view } = await show(bubble(0.5), point('in', 0, 0));
    view.querySelector('#in').symbol = { type: 'solid', shape: 'cube', width: 40, color: '#f00', opacity: 0.5 };
    const [r, , b] = (await picture(view)).at(160, 120);
    expect([r > 45 && r < 65, Math.abs(b - 128) < 3]).to.eql([true, true]);
  });

  it('is picked after what is inside it', async () => {
    const sphere = bubble(0.2);
    const { view } = await show(sphere, point('in', 0, 0));
    expect(await found(view)).to.eql(['in', sphere]);
    expect(await found(view, { x: 200, y: 120 })).to.eql([sphere]);
    expect([sphere.material.visible, sphere.material.colorWrite]).to.eql([true, true]);
  });
});

describe("a user's opaque object", () => {
  it('is what `identify` gives, in place of a point behind it', async () => {
    const cube = box();
    const { material } = cube;
    const { view } = await show(cube, point('behind', 0, -300) + point('before', 30, 300) + point('beside', 90, -300));
    const [hit, ...others] = await view.identify(MIDDLE);
    expect([hit.object, hit.element, others]).to.eql([cube, view, []]);
    expect(hit.position[2]).to.be.closeTo(HIGH + 50, 1);
    expect(await found(view, { x: 191, y: 120 })).to.eql(['before', cube]);
    expect(await found(view, { x: 248, y: 120 })).to.eql(['beside']);
    expect(cube.material).to.equal(material);
    expectColor((await picture(view)).at(160, 120), BLUE);

    const picked = oneEvent(view, 'scene-pick');
    await click([160, 120]);
    expect((await picked).detail.object).to.equal(cube);
    cube.visible = false;
    expect(await found(view)).to.eql(['behind']);
  });

  it('is told from others that share its material, and is hidden by the Earth', async () => {
    const [left, right, buried] = [box(), box(), box()];
    right.material = left.material;
    const { view, context } = await show(new THREE.Group().add(left.translateX(-60), right.translateX(60)));
    context.place(buried, [0, 0, -5000]);
    buried.scale.setScalar(10);
    context.requestRender();
    expect(await found(view, { x: 100, y: 120 })).to.eql([left]);
    expect(await found(view, { x: 220, y: 120 })).to.eql([right]);
    expect(await found(view)).to.eql([]);
  });

  it('is picked as its own shader draws it, whatever its kind', async () => {
    const moved = new THREE.ShaderMaterial({
      uniforms: { uTime: { value: 110 } },
      vertexShader: `uniform float uTime;
        void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position + vec3(uTime, 0.0, 0.0), 1.0); }`,
    });
    const shaded = Object.assign(box(moved), { frustumCulled: false });
    const sprite = new THREE.Sprite().translateX(-100);
    sprite.scale.setScalar(30);
    const points = new THREE.Points(
      new THREE.BufferGeometry().setFromPoints([new THREE.Vector3(0, 90, 0)]),
      new THREE.PointsMaterial({ size: 20, sizeAttenuation: false }),
    );
    const { view } = await show(new THREE.Group().add(shaded, sprite, points));
    expect(await found(view)).to.eql([]);
    expect(await found(view, { x: 270, y: 120 })).to.eql([shaded]);
    expect(await found(view, { x: 60, y: 120 })).to.eql([sprite]);
    expect(await found(view, { x: 168, y: 30 })).to.eql([points]);
    expect(Object.keys(moved.uniforms)).to.eql(['uTime']);
  });

  it('frees the program that picks it when its material is disposed of', async () => {
    const cube = box(new MeshBasicMaterial({ alphaTest: 0.1, dithering: true }));
    const { view, context } = await show(cube);
    expect(await found(view)).to.eql([cube]);
    const { programs } = context.renderer.info;
    const held = programs.length;
    cube.material.dispose();
    expect(programs.length).to.equal(held - 2);
  });

  it('is picked on a map', async () => {
    const cube = box();
    const view = await scene('', { tag: 'map-view' });
    cube.scale.setScalar(50_000);
    view.addObject({ onAdd: (context) => context.place(cube, [0, 0]) });
    expectColor((await picture(view)).at(160, 120), BLUE);
    expect(await found(view)).to.eql([cube]);
  });

  for (const [kind, make] of [
    ['a box', box],
    ['a mesh of many triangles', () => new Mesh(new SphereGeometry(50, 200, 100), new MeshBasicMaterial())],
  ]) {
    it(`hides the labels behind it, as ${kind}, until it moves or turns translucent`, async () => {
      const object = make();
      const points = [
        point('a', 0, -300, 'data-name="A"'),
        point('b', -100, -300, 'data-name="B"'),
        point('c', -30, 300, 'data-name="C"'),
      ];
      const { view, context } = await show(
        object,
        `<graphics-overlay><label-definition expression="[name]"></label-definition>${points.join('')}</graphics-overlay>`,
      );
      const texts = async () => {
        context.requestRender();
        await view.whenSettled();
        return (await view.visibleLabels()).map(({ text }) => text).sort();
      };
      expect(await texts()).to.eql(['B', 'C']);
      object.translateX(-100);
      expect(await texts()).to.eql(['A', 'C']);
      object.geometry.setAttribute(
        'position',
        object.geometry.clone().translate(100, 0, 0).attributes.position.clone(),
      );
      object.geometry.computeBoundingSphere();
      expect(await texts()).to.eql(['B', 'C']);
      object.material.transparent = true;
      expect(await texts()).to.eql(['A', 'B', 'C']);
    });
  }
});

describe("a scene object's context", () => {
  it('gives the camera, by which a Raycaster finds what is drawn', async () => {
    const cube = box();
    const { context } = await show(cube);
    const raycaster = new THREE.Raycaster();
    const hits = (x) => {
      raycaster.setFromCamera(new THREE.Vector2(x / 160, 0), context.threeCamera);
      return raycaster.intersectObject(cube);
    };
    expect(hits(0)[0].distance).to.be.closeTo(13_700.6, 0.01);
    expect([hits(49).length, hits(52).length]).to.eql([1, 0]);
  });

  it("gives the renderer, which can draw into the user's own target and leave ours alone", async () => {
    const target = new THREE.WebGLRenderTarget(4, 4);
    const { view } = await show(box(new MeshBasicMaterial({ map: target.texture })), point('beside', 90, 0));
    const painted = Object.assign(new THREE.Scene(), { background: new THREE.Color(0x00ff00) });
    view.addObject({
      onAdd() {},
      onRender({ renderer, threeCamera }) {
        renderer.setRenderTarget(target);
        renderer.render(painted, threeCamera);
      },
    });
    const image = await picture(view);
    expectColor(image.at(160, 120), GREEN);
    expectColor(image.at(250, 120), RED);
    expectColor(image.at(10, 10), [0, 0, 0]);
  });
});
