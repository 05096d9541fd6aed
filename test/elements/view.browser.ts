import { expect, oneEvent } from '@open-wc/testing';
import { BoxGeometry, Mesh, MeshBasicMaterial, MeshStandardMaterial } from 'three';
import { fromAbove } from '../support/oracle.js';
import { BLUE, GREEN, RED, WHITE, errors, frames, isColor, mount, picture, scene } from '../support/scene.js';

const T = Date.UTC(2026, 0, 1);
const point = '<graphic-point position="0 0" color="#f00"></graphic-point>';

describe('<scene-view>', () => {
  it('draws the WGS 84 ellipsoid, from the ground to beyond the Moon', async () => {
    const view = await scene('', { 'globe-color': '#00f', distance: 5e8, fov: 1.5 });
    const { count, width } = (await picture(view)).find((pixel) => pixel[3] > 127);
    const scale = 120 / Math.tan((0.75 * Math.PI) / 180) / (5e8 + 6_378_137);
    expect(width).to.be.closeTo(2 * 6_378_137 * scale, 1.5);
    // A sphere would be 0.34% larger.
    expect(count / (Math.PI * 6_378_137 * 6_356_752 * scale ** 2)).to.be.closeTo(1, 0.001);
    Object.assign(view, { fov: 45, center: '0 0 2', distance: 0.01, pitch: 90 });
    expect((await picture(view)).find(BLUE).top).to.be.closeTo(120.2, 1);
  });

  it('clears the error of work that succeeds when it is tried again, but not that of a bad value', async () => {
    const view = await scene('');
    const attempt = (work) => (view.attempt(work, 'sky'), view.whenSettled());
    await attempt(Promise.reject(new Error('no code')));
    expect(view.error.message).to.match(/sky: no code/);
    await attempt(Promise.resolve());
    expect(view.error).to.equal(null);
    view.sky = 'plaid';
    await attempt(Promise.resolve());
    expect(view.error.message).to.match(/"plaid" is not one of/);
    expect(errors.splice(0)).to.have.length(2);
  });

  it('has a size, the whole Earth, a basemap, air and stars by default', async () => {
    // Which stars lie behind the Earth depends on the time.
    const view = mount('<scene-view style="width: 600px" time="2026-01-01T00:00Z"></scene-view>');
    const image = await picture(view);
    expect([image.width, image.height]).to.eql([600, 480]);
    const [sahara, atlantic] = [image.atPosition([10, 22]), image.atPosition([-30, 20])];
    expect(sahara[0]).to.be.above(sahara[2] + 30);
    expect(atlantic[2]).to.be.above(atlantic[0] + 20);
    const earth = image.find((pixel) => pixel[3] === 255);
    expect(earth.top).to.be.within(1, 80);
    const air = image.at(300, earth.top - 2);
    expect(air[2]).to.be.above(air[0]);
    expect(air[3]).to.be.within(5, 254);
    const stars = Array.from({ length: 60 * 480 }, (_, i) => image.at(i % 60, i / 60)).filter((pixel) => pixel[3] > 0);
    expect(stars.length).to.be.within(10, 1000);
  });

  it('draws coasts with the outline basemap', async () => {
    const view = await scene('', { basemap: 'outline', center: '-5.6 36', distance: '300km' });
    expect((await picture(view)).count([115, 148, 179], 5)).to.be.within(300, 3000);
    view.center = '-30 30';
    expect((await picture(view)).count([115, 148, 179], 5)).to.equal(0);
  });

  it('shades the night side from the place of the Sun', async () => {
    // At noon on the June solstice, the Sun never sets north of 66.6°, and has just risen at 90° W on the equator.
    const view = await scene('', { 'globe-color': '#fff', daylight: '', time: '2026-06-21T12:00Z', center: '-110 35' });
    const image = await picture(view);
    const lit = [
      [-85, 0],
      [180, 72],
      [-105, 0],
      [-170, 45],
    ].map((position) => isColor(image.atPosition(position), WHITE));
    expect(lit).to.eql([true, true, false, false]);
  });

  it('converts between positions and pixels', async () => {
    const view = await scene('', { distance: '9000km' });
    const { x, y, visible } = view.toScreen({ lat: 20, lng: -15, height: 0 });
    const expected = fromAbove([-15, 20], 9e6);
    expect([x - expected.x, y - expected.y].map((error) => Math.abs(error) < 1e-6)).to.eql([true, true]);
    expect([visible, view.toScreen('170 0').visible]).to.eql([true, false]);
    view.toPosition(expected).forEach((value, i) => expect(value).to.be.closeTo([-15, 20, 0][i], 1e-6));
    expect(view.toPosition({ x: 0, y: 0 })).to.equal(null);
  });

  it('has nothing in sight while it has no size', () => {
    const view = document.createElement('scene-view');
    expect([view.toPosition({ x: 0, y: 0 }), view.toScreen([0, 20]).visible]).to.eql([null, false]);
  });

  it('follows its size and the pixel ratio', async () => {
    const view = await scene('<graphic-line points="-9 0, 9 0" width="4" color="#f00"></graphic-line>');
    const original = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
    view.style.width = '200px';
    window.devicePixelRatio = 2;
    const image = await picture(view).finally(() => Object.defineProperty(window, 'devicePixelRatio', original));
    expect([image.width, image.height, image.find(RED).height, image.find(RED).x]).to.eql([400, 480, 8, 200]);
  });

  it('runs, stops at its end, loops and goes backward', async () => {
    const view = await scene('', { start: T, end: T + 1000, rate: 1e6 });
    view.paused = false;
    expect((await oneEvent(view, 'time-change')).detail.time).to.be.above(T);
    await frames(2);
    expect(view.time).to.equal(T + 1000);
    view.rate = -1e6;
    await frames(3);
    expect(view.time).to.equal(T);
    Object.assign(view, { loop: true, rate: -0.01 });
    await frames(3);
    expect(view.time).to.be.within(T + 900, T + 1000);
    expect(view.getAttribute('time')).to.equal('2026-01-01T00:00Z');
  });

  it('names a bad attribute, keeps its last good value and goes on drawing', async () => {
    const view = await scene(point);
    const before = await picture(view);
    view.setAttribute('rate', 'fast');
    view.firstElementChild.setAttribute('color', 'reddish');
    view.firstElementChild.setAttribute('position', '47 120');
    expect((await picture(view)).differences(before)).to.equal(0);
    expect(errors.map((error) => error.message)).to.eql([
      '<scene-view> rate: "fast" is not a number',
      '<graphic-point> color: "reddish" is not a CSS colour',
      '<graphic-point> position: latitude 120 of "47 120" is beyond ±90°: longitude comes first',
    ]);
    expect([view.rate, view.error.code]).to.eql([1, 'invalid-value']);
    view.rate = 2;
    expect(view.error).to.equal(null);
  });

  it('shares one context among views, each with its own picture', async () => {
    const views = [await scene(point), await scene(point.replace('#f00', '#00f'))];
    views[0].renderFrame();
    const shown = views.map((view) => [
      ...view.shadowRoot.querySelector('canvas').getContext('2d').getImageData(160, 120, 1, 1).data,
    ]);
    expect([isColor(shown[0], RED), isColor(shown[1], BLUE)]).to.eql([true, true]);
    views[1].remove();
    await frames();
    views[0].renderFrame();
    expect(views[0].shadowRoot.querySelector('canvas').getContext('webgl2')).to.be.instanceOf(WebGL2RenderingContext);
  });

  it("draws users' objects, in both frames, lit, and hidden by the Earth", async () => {
    const view = await scene('', { distance: '9000km' });
    const box = (material) => new Mesh(new BoxGeometry(4e5, 4e5, 4e5), material);
    const [fixed, inertial, hidden] = ['#f00', '#00f', '#0f0'].map((color) => box(new MeshBasicMaterial({ color })));
    const calls = [];
    const object = {
      onAdd(context) {
        calls.push('add');
        context.place(fixed, [20, 10, 1e6]);
        context.place(hidden, [0, -20, -5e5]);
        context.place(box(new MeshStandardMaterial()), [-20, -10, 1e6]);
        // The sidereal angle is 100.661° at this instant, so this is over longitude 0.
        inertial.position.set(8e6 * Math.cos(1.756863), 8e6 * Math.sin(1.756863), 0);
        context.inertialScene.add(inertial);
      },
      onRender: (context) => calls.push(context.time),
      onRemove: (context) => [context.ecefScene, context.inertialScene].forEach((root) => root.clear()),
    };
    view.addObject(object);
    const image = await picture(view);
    expect(image.find(RED).x).to.be.closeTo(fromAbove([20, 10, 1e6], 9e6).x, 1);
    expect(image.find(BLUE).x).to.be.closeTo(160, 1);
    expect(image.count(GREEN)).to.equal(0);
    expect(image.atPosition([-20, -10, 1e6])[1]).to.be.above(100);
    expect(calls.slice(0, 2)).to.eql(['add', T]);
    view.removeObject(object);
    expect((await picture(view)).count(RED)).to.equal(0);
  });

  it('says so where there is no WebGL2', async () => {
    const frame = mount('<iframe></iframe>');
    frame.contentWindow.HTMLCanvasElement.prototype.getContext = () => null;
    const script = Object.assign(frame.contentDocument.createElement('script'), {
      type: 'module',
      src: import.meta.url,
    });
    frame.contentWindow.describe = frame.contentWindow.afterEach = () => {};
    frame.contentDocument.body.innerHTML = `<scene-view>${point}</scene-view>`;
    const reported = new Promise((resolve) => frame.contentDocument.addEventListener('scene-error', resolve));
    frame.contentDocument.head.append(script);
    expect((await reported).detail.code).to.equal('webgl-unavailable');
    const view = frame.contentDocument.querySelector('scene-view');
    await view.whenSettled();
    expect(view.shadowRoot.textContent).to.contain('needs WebGL2');
  });
});
