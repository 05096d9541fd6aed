import { expect } from '@open-wc/testing';
import { click, drag } from '../support/input.js';
import { errors, frames, isColor, mount, scene, screenshot } from '../support/scene.js';

const T = Date.UTC(2026, 0, 1);
const HOUR = 3_600_000;
const WIDE = { style: 'width: 700px; height: 240px' };
const part = (slider, name) => slider.shadowRoot.querySelector(`[part=${name}]`);
function along(element, share = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width * share, y + height / 2];
}

describe('<time-slider>', () => {
  it('plays, pauses, changes rate and returns to now', async () => {
    const view = await scene('<time-slider rates="-60 1 60"></time-slider>', WIDE);
    const slider = view.firstElementChild;
    expect(part(slider, 'time').textContent).to.equal('2026-01-01 00:00:00 UTC');
    await click(along(part(slider, 'play')));
    expect([view.paused, part(slider, 'play').ariaLabel]).to.eql([false, 'Pause']);
    part(slider, 'rate').value = '-60';
    part(slider, 'rate').dispatchEvent(new Event('change'));
    const before = view.time;
    await frames(3);
    expect(view.time).to.be.below(before);
    await click(along(part(slider, 'now')));
    expect([view.rate, Math.abs(view.time - Date.now()) < 5000]).to.eql([1, true]);
  });

  for (const [name, background, color] of [
    ['its own', [12, 19, 32], [232, 238, 247]],
    ["the page's", [0, 0, 160], [255, 255, 0]],
  ]) {
    it(`shows its rate menu in ${name} colours`, async () => {
      const theme = `--time-slider-background: rgb(${background}); --time-slider-color: rgb(${color})`;
      const view = await scene(`<time-slider style="${name === 'its own' ? '' : theme}"></time-slider>`, WIDE);
      const { x, y, width, height } = part(view.firstElementChild, 'rate').getBoundingClientRect();
      const page = await screenshot(`slider-rate-${color[2]}`);
      const pixels = Array.from({ length: width * height }, (_, i) => page.at(x + (i % width), y + i / width));
      expect(pixels.filter((pixel) => isColor(pixel, background)).length).to.be.above(pixels.length * 0.85);
      expect(pixels.filter((pixel) => isColor(pixel, color, 80)).length).to.be.above(10);
    });
  }

  it("scrubs over the view's span, or its data's, without moving the camera", async () => {
    const line = `<graphic-line points="0 0, 1 1" start="${T}" end="${T + 10 * HOUR}"></graphic-line>`;
    const view = await scene(`${line}<time-slider></time-slider>`, WIDE);
    const { camera } = view;
    const track = part(view.lastElementChild, 'track');
    await drag(along(track, 0.2), along(track, 0.5));
    expect(view.time).to.be.closeTo(T + 5 * HOUR, 0.05 * HOUR);
    expect([view.paused, view.camera.equals(camera)]).to.eql([true, true]);
    Object.assign(view, { start: T - 100 * HOUR, end: T + 20 * HOUR });
    await view.whenSettled();
    expect(track.valueAsNumber).to.be.closeTo(875, 1);
  });

  it('scrubs over graphics that were added a moment ago', async () => {
    const view = await scene('<graphics-overlay></graphics-overlay><time-slider></time-slider>', WIDE);
    for (const hours of [10, 100]) {
      view.firstElementChild.graphics.add({ points: '0 0, 1 1', start: T, end: T + hours * HOUR });
      view.renderFrame();
    }
    Object.assign(part(view.lastElementChild, 'track'), { value: 500 }).dispatchEvent(new Event('input'));
    expect(view.time).to.equal(T + 50 * HOUR);
  });

  it('serves a view by id, in any zone and language, and waits for it', async () => {
    const slider = mount('<time-slider for="late" time-zone="Asia/Kolkata"></time-slider>');
    await frames();
    expect(errors.splice(0).map((error) => error.message)).to.eql([
      '<time-slider> for: there is no view with the id "late"',
    ]);
    const view = await scene('', { id: 'late' });
    view.messages = { now: 'Jetzt' };
    await view.whenSettled();
    expect([part(slider, 'time').textContent, part(slider, 'now').textContent, slider.error]).to.eql([
      '2026-01-01 05:30:00 GMT+5:30',
      'Jetzt',
      null,
    ]);
  });

  it('fits a phone, clear of the corners', async () => {
    const corner = '<button slot="bottom-left">Mine</button>';
    const view = await scene(`<time-slider></time-slider>${corner}`, {
      basemap: null,
      style: 'width: 320px; height: 300px',
    });
    await scene('<time-slider></time-slider>', { basemap: 'outline', ...WIDE });
    await frames(2);
    await screenshot('time-slider');
    const boxes = ['play', 'track', 'time', 'rate', 'now'].map((name) =>
      part(view.firstElementChild, name).getBoundingClientRect(),
    );
    expect(boxes.every((box) => box.left >= 0 && box.right <= 320 && box.width >= 36)).to.equal(true);
    expect(new Set(boxes.map((box) => Math.round(box.y + box.height / 2))).size).to.equal(2);
    expect(view.lastElementChild.getBoundingClientRect().bottom).to.be.below(boxes[1].top);
  });
});
