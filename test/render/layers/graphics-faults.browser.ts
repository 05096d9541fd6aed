import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { Graphic } from '../../../src/index.js';
import { RED, errors, frames, picture, scene } from '../../support/scene.js';
import { skipWithout } from '../../support/skips.js';

const OVERLAY = '<graphics-overlay color="red" width="4"></graphics-overlay>';
const LINE = '-20 0, 20 0';
const TOO_LONG = [1, 2, 3, 4, 5];

describe('a fault in a graphic', () => {
  for (const [name, value, cause] of [
    ['symbol', '{"type":"line","color":"nope"}', '"nope" is not a CSS colour'],
    ['symbol', `{"type":"line","dash":[${TOO_LONG}]}`, 'at most 8'],
    ['dash', TOO_LONG.join(' '), 'at most 8'],
  ]) {
    it(`in ${name}='${value}' is named by its element, which keeps its look`, async () => {
      const view = await scene(`<graphic-line points="${LINE}" color="red" width="4"></graphic-line>`);
      const before = await picture(view);
      const line = view.firstElementChild;
      line.setAttribute(name, value);
      expect((await picture(view)).differences(before)).to.equal(0);
      expect(errors).to.eql([line.error]);
      expect(line.error.message).to.contain(`<graphic-line> ${name}`).and.contain(cause);
    });
  }

  it('in a renderer is named by its overlay', async () => {
    const view = await scene(OVERLAY);
    view.firstElementChild.renderer = { type: 'simple', symbol: { type: 'fill', outline: { color: 'nope' } } };
    expect(view.firstElementChild.error.message).to.contain('renderer: "nope"');
    await view.whenSettled();
    expect(errors.map(({ code }) => code)).to.eql(['invalid-value']);
  });

  for (const [bad, cause] of [
    [{ symbol: { type: 'line', color: 'nope' } }, 'graphic "a": "nope" is not a CSS colour'],
    [{ symbol: { type: 'line', dash: TOO_LONG } }, 'at most 8'],
    [{ symbol: { type: 'model', src: '/no-such.glb' } }, 'no-such.glb'],
    [{ symbol: { type: 'picture', src: '/no-such.png' } }, 'no-such.png'],
    [{ animation: () => ({ color: `nope${Math.random() > 2}` }) }, 'the animation of graphic "a"'],
  ]) {
    it(`in data is reported once, and clears when it is mended: ${cause}`, async () => {
      const view = await scene(OVERLAY);
      const overlay = view.firstElementChild;
      const load = (fields, points = LINE) => {
        overlay.data = ['a', 'b'].map((id) => ({ id, points, ...fields }));
        return picture(view);
      };
      await load(bad);
      await load(bad, '-20 1, 20 1');
      expect(errors).to.eql([overlay.error]);
      expect(overlay.error.message).to.contain(cause);
      expect((await load({})).count(RED)).to.be.above(200);
      expect(overlay.error).to.equal(null);
      await load(bad);
      expect(errors).to.have.length(2);
      overlay.data = [];
      await view.whenSettled();
      expect(overlay.error).to.equal(null);
    });
  }

  it("in an element's model is that element's error", async () => {
    const markup = '<graphic-point position="0 0"></graphic-point><graphic-point position="9 0" model="/no-such.glb">';
    const view = await scene(markup, { allowErrors: true });
    expect([...view.children, view].map((element) => element.error?.code)).to.eql([
      undefined,
      'load-failed',
      undefined,
    ]);
  });

  it("leaves a model's warnings in place through a reload, for as long as the model is used", async () => {
    const view = await scene(OVERLAY);
    const overlay = view.firstElementChild;
    const obj = 'mtllib http://stranger.invalid/a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n';
    overlay.fetch = async () => new Response(obj);
    const load = async (symbol) => {
      overlay.data = [{ id: 1, geometry: { type: 'Point', coordinates: [0, 0] }, symbol }];
      await view.whenSettled();
      return overlay.warnings.length;
    };
    const model = { type: 'model', src: '/a.obj' };
    expect([await load(model), await load(model), await load(null)]).to.eql([1, 1, 0]);
  });
});

describe('live edits', () => {
  it('take points and times in either order, and name a mismatch that lasts', async () => {
    const view = await scene(OVERLAY);
    const overlay = view.firstElementChild;
    const track = overlay.graphics.add({ points: '0 0, 1 0', times: [0, 10] });
    track.times = [0, 10, 20];
    track.points = '0 0, 1 0, 2 0';
    await view.whenSettled();
    expect([track.positionAt(20), errors]).to.eql([[2, 0, 0], []]);
    track.points = '0 0, 1 0';
    await view.whenSettled();
    expect(overlay.error.message).to.contain('3 times for 2 vertices');
    track.times = [0, 30];
    await view.whenSettled();
    expect([overlay.error, track.end]).to.eql([null, 30]);
    expect(errors.map(({ code }) => code)).to.eql(['invalid-value']);
  });

  it('from a callback or an object in every frame are drawn, and do not keep the view from settling', async () => {
    const view = await scene(OVERLAY, { paused: null });
    const { graphics } = view.firstElementChild;
    let turn = 0;
    const move = (graphic, lat) => void (graphic.points = `-20 ${lat}, ${20 + ++turn / 1e4} ${lat}`);
    const [first, second, third] = graphics.addMany([{}, {}, {}].map(() => ({ points: LINE })));
    first.animation = () => move(first, 20);
    view.addObject({ onAdd() {}, onRender: () => move(second, -20) });
    third.animation = () => graphics.remove(third) && { width: 9 };
    const shot = await picture(view);
    expect([20, 0, -20].map((lat) => shot.atPosition([-20, lat])[0])).to.eql([255, 0, 255]);
    expect(errors).to.eql([]);
  });

  it('name a start that is later than the end', async () => {
    const markup = `<graphic-line points="${LINE}" start="2027-01-01" end="2025-01-01"></graphic-line>`;
    const line = (await scene(markup, { allowErrors: true })).firstElementChild;
    expect(errors.map(({ message }) => message)).to.eql(['<graphic-line> start: it is later than end']);
    line.start = null;
    await line.updateComplete;
    expect(line.error).to.equal(null);
  });

  it('show in the model at once', async () => {
    const view = await scene('<graphics-overlay><graphic-point position="0 0"></graphic-point></graphics-overlay>');
    const overlay = view.firstElementChild;
    overlay.data = [{ id: 'a', points: LINE }];
    expect(overlay.graphics.get('a')).to.be.instanceOf(Graphic);
    overlay.firstElementChild.dataset.name = 'Bern';
    expect(overlay.firstElementChild.graphic.properties.name).to.equal('Bern');
  });

  it('can set a live attribute to the text that it already has', async () => {
    const view = await scene('<graphic-point position="0 0" selected></graphic-point>');
    const [point, time] = [view.firstElementChild, view.time];
    point.graphic.selected = false;
    Object.assign(view, { time: 0, paused: false });
    point.setAttribute('selected', '');
    for (const name of ['paused', 'time']) view.setAttribute(name, view.getAttribute(name));
    expect([point.selected, view.paused, view.time]).to.eql([true, true, time]);
  });

  it('bring back a marker that was taken away from among ordered ones', async () => {
    const view = await scene(OVERLAY);
    const at = (lon) => ({ type: 'Point', coordinates: [lon, 0] });
    const [, middle, last] = view.firstElementChild.graphics.addMany(
      [-20, 0, 20].map((lon) => ({ geometry: at(lon), zIndex: -lon })),
    );
    await view.whenSettled();
    middle.geometry = null;
    last.zIndex = 50;
    expect((await picture(view)).atPosition([0, 0])).to.eql([0, 0, 0, 255]);
    middle.geometry = at(0);
    expect((await picture(view)).atPosition([0, 0])).to.eql([...RED, 255]);
  });

  it('move a graphic, an element and an overlay between overlays and views', async () => {
    const first = await scene(`${OVERLAY}<graphic-line points="${LINE}" color="red" width="4"></graphic-line>`);
    const second = await scene(OVERLAY);
    const [overlay, line] = first.children;
    const counts = async () => [(await picture(first)).count(RED), (await picture(second)).count(RED)];
    const [full] = await counts();
    expect(full).to.be.above(200);
    second.firstElementChild.append(line);
    expect(await counts()).to.eql([0, full]);
    line.remove();
    const graphic = second.firstElementChild.graphics.add({ points: LINE });
    await counts();
    overlay.graphics.add(graphic);
    expect(await counts()).to.eql([full, 0]);
    second.append(overlay);
    expect(await counts()).to.eql([0, full]);
    first.append(line);
    expect(await counts()).to.eql([full, full]);
  });

  it('do not pile up in a hidden overlay', async () => {
    skipWithout('heap measurement');
    const view = await scene('<graphics-overlay hidden></graphics-overlay>');
    const { graphics } = view.firstElementChild;
    const first = new WeakRef(graphics.add({ points: LINE }));
    for (let i = 0; i < 2000; i++) {
      graphics.clear();
      graphics.add({ points: LINE });
    }
    await frames(2);
    await executeServerCommand('memory');
    expect(first.deref()).to.equal(undefined);
  });
});

describe('fit', () => {
  const near = (view, lon) => expect(view.toPosition({ x: 160, y: 120 })[0]).to.be.closeTo(lon, 1);

  it('counts child elements, and acts when it is set later', async () => {
    const line = (lon) => `<graphic-line points="${lon - 2} 10, ${lon + 2} 10"></graphic-line>`;
    const view = await scene(`<graphics-overlay fit>${line(100)}</graphics-overlay><graphics-overlay>${line(-60)}`);
    near(view, 100);
    view.lastElementChild.fit = true;
    await view.whenSettled();
    near(view, -60);
  });

  it('waits for data in another spatial reference', async () => {
    const view = await scene('<graphics-overlay fit spatial-reference="EPSG:32654"></graphics-overlay>');
    view.firstElementChild.data = [{ points: '490000 4000000, 510000 4000000' }];
    await view.whenSettled();
    near(view, 141);
  });
});
