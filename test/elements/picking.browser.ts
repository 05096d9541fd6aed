import { expect, oneEvent, waitUntil } from '@open-wc/testing';
import { click, moveMouse, press } from '../support/input.js';
import { countCalls, seeded } from '../support/oracle.js';
import { errors, frames, scene } from '../support/scene.js';

const CENTRE = { x: 160, y: 120 };
const STACK = `
  <graphics-overlay id="low"><graphic-polygon id="area" points="-30 -30, 30 -30, 0 40"></graphic-polygon></graphics-overlay>
  <graphics-overlay id="high" selectable tooltip="[name]" popup="name, note">
    <graphic-line id="line" points="-40 0, 40 0" data-name="Line"></graphic-line>
    <graphic-point id="point" position="0 0" size="12" data-name="<img src=x>" data-note="two"></graphic-point>
    <graphic-point id="far" position="180 0" size="30"></graphic-point>
  </graphics-overlay>`;
const ids = (hits) => hits.map((hit) => hit.element.id);

describe('picking', () => {
  afterEach(() => moveMouse([700, 500]));

  it('lists what is at a point, topmost first', async () => {
    const view = await scene(STACK);
    const hits = await view.identify(CENTRE);
    expect(ids(hits)).to.eql(['point', 'line', 'area']);
    expect(hits[0].graphic).to.equal(view.querySelector('#point').graphic);
    expect(hits[0].position).to.eql([0, 0, 0]);
    expect(ids(await view.identify(CENTRE, { maxResults: 2 }))).to.eql(['point', 'line']);
    expect(ids(await view.identify(CENTRE, { within: '#low' }))).to.eql(['area']);
    expect(ids(await view.identify(CENTRE, { within: view.querySelector('#line') }))).to.eql(['line']);
    expect(await view.identify({ x: 2, y: 2 })).to.eql([]);
  });

  it('reaches as far as its tolerance, and gives the place that was hit', async () => {
    const view = await scene(STACK);
    const { x } = view.toScreen([35, 0]);
    expect(ids(await view.identify({ x, y: 127 }, { tolerance: 3 }))).to.eql([]);
    const [hit] = await view.identify({ x, y: 127 }, { tolerance: 8 });
    expect(hit.element.id).to.equal('line');
    expect(hit.position[0]).to.be.closeTo(35, 1);
    expect(hit.position[1]).to.be.closeTo(0, 1);
  });

  it('never hits what is hidden by time, a filter or an attribute', async () => {
    const view = await scene(STACK);
    view.querySelector('#point').start = '2030-01-01';
    view.querySelector('#low').hidden = true;
    expect(ids(await view.identify(CENTRE))).to.eql(['line']);
    view.querySelector('#high').where = "name <> 'Line'";
    await view.whenSettled();
    expect(ids(await view.identify(CENTRE))).to.eql([]);
  });

  it('selects by click, shows a popup of plain text, and clears on nothing', async () => {
    const view = await scene(STACK);
    const [overlay, point] = ['#high', '#point'].map((id) => view.querySelector(id));
    void click([160, 120]);
    const picked = await oneEvent(document, 'scene-pick');
    await frames();
    expect(picked.detail.element).to.equal(point);
    expect([point.selected, overlay.selection.length]).to.eql([true, 1]);
    const popup = view.shadowRoot.querySelector('[part=popup]');
    expect([...popup.querySelectorAll('dd')].map((cell) => cell.textContent)).to.eql(['<img src=x>', 'two']);
    expect(popup.querySelector('img')).to.equal(null);
    await press('Escape');
    expect(popup.isConnected).to.equal(false);

    void click([3, 3]);
    expect((await oneEvent(view, 'scene-pick')).detail).to.eql({ position: null });
    await frames();
    expect(overlay.selection).to.eql([]);
  });

  it('hovers with a tooltip, and says when the pointer leaves', async () => {
    const view = await scene(STACK);
    const seen = [];
    view.addEventListener('scene-hover', (event) => seen.push(event.target.id || 'view'));
    await moveMouse([160, 120]);
    await waitUntil(() => seen.length === 1, 'no hover', { timeout: 20_000 });
    expect(view.shadowRoot.querySelector('[part=tooltip]').textContent).to.equal('<img src=x>');
    await moveMouse([3, 3]);
    await waitUntil(() => seen.length === 2, 'no leave', { timeout: 20_000 });
    expect(seen).to.eql(['point', 'view']);
    expect(view.shadowRoot.querySelector('[part=tooltip]')).to.equal(null);
  });

  it('hears a listener on the document', async () => {
    await scene('<graphic-point id="point" position="0 0"></graphic-point>');
    const seen = [];
    const listener = (event) => seen.push(event.detail.element?.id);
    document.addEventListener('scene-hover', listener);
    await moveMouse([160, 120]);
    await waitUntil(() => seen.includes('point'), 'no hover', { timeout: 20_000 }).finally(() =>
      document.removeEventListener('scene-hover', listener),
    );
    expect(seen.at(-1)).to.equal('point');
  });

  it('asks at most once a frame over 50,000 points, and never if nobody listens', async () => {
    const view = await scene('<graphics-overlay size="2"></graphics-overlay>');
    const random = seeded(3);
    view.firstElementChild.data = Array.from({ length: 50_000 }, () => ({
      type: 'Point',
      coordinates: [random(-180, 180), random(-80, 80)],
    }));
    await view.whenSettled();
    const sweep = async () => {
      for (let frame = 0; frame < 8; frame++) {
        for (let i = 0; i < 10; i++)
          view.dispatchEvent(new PointerEvent('pointermove', { clientX: 100 + frame * 10 + i, clientY: 120 }));
        await frames();
      }
    };
    expect(await countCalls(['readPixels'], sweep)).to.equal(0);
    const hovered = oneEvent(view, 'scene-hover');
    expect(await countCalls(['readPixels'], () => Promise.all([sweep(), hovered]))).to.be.within(1, 9);
  });
});

describe('<scene-callout>', () => {
  it('follows its target, hides with it, and names one that is missing', async () => {
    const view = await scene(
      '<graphic-point id="p" position="10 10"></graphic-point><scene-callout target="#p"><b>Here</b></scene-callout>',
    );
    const [point, callout] = view.children;
    for (const position of ['10 10', '-20 5']) {
      point.position = position;
      await view.whenSettled();
      const box = callout.firstElementChild.getBoundingClientRect();
      expect(box.x + box.width / 2).to.be.closeTo(view.toScreen(position).x, 1);
      expect(view.toScreen(position).y - box.bottom).to.be.within(5, 25);
    }
    point.position = '180 0';
    await view.whenSettled();
    expect(getComputedStyle(callout.firstElementChild).visibility).to.equal('hidden');
    callout.target = '#nothing';
    await view.whenSettled();
    await frames(2);
    expect(errors.map((error) => error.message)).to.eql([
      '<scene-callout> target: there is no graphic or satellite #nothing',
    ]);
  });
});
