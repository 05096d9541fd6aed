import { expect } from '@open-wc/testing';
import { createPulsingColor } from '../../../src/index.js';
import { countCalls, fromAbove, seeded } from '../../support/oracle.js';
import { BLUE, GREEN, RED, errors, frames, isColor, picture, scene } from '../../support/scene.js';

const T = Date.UTC(2026, 0, 1);
const line = (points, more = '') => `<graphic-line points="${points}" color="#f00" ${more}></graphic-line>`;
const overlay = '<graphics-overlay></graphics-overlay>';
const reddish = (pixel) => pixel[0] > 20;

function runsAlong(image, y) {
  const text = Array.from({ length: image.width }, (_, x) => (isColor(image.at(x, y), RED) ? '#' : '.')).join('');
  return text
    .match(/#+|\.+/g)
    .slice(2, -2)
    .map((run) => run.length);
}

describe('lines', () => {
  it('are drawn where they are, as wide as asked', async () => {
    const view = await scene(line('-10 5 20000, 10 5 20000', 'width="6"'), { distance: '5000km' });
    const image = await picture(view);
    const found = image.find(RED);
    expect(found.left).to.be.closeTo(fromAbove([-10, 5, 20000], 5e6).x - 3, 1);
    expect(found.right).to.be.closeTo(fromAbove([10, 5, 20000], 5e6).x + 3, 1);
    const column = Array.from({ length: 240 }, (_, y) => image.at(160, y)).filter((pixel) => isColor(pixel, RED));
    expect(column.length).to.equal(6);
  });

  for (const [distance, size] of [
    ['18000km', 1],
    ['40km', 0.002],
  ]) {
    for (const height of ['', 100]) {
      it(`blend once at sharp joins, from ${distance}, ${height ? 'raised' : 'draped'}`, async () => {
        const points = [
          [-30, 0],
          [-10, 25],
          [0, -20],
          [8, 25],
          [35, 0],
        ]
          .map(([x, y]) => `${x * size} ${y * size} ${height}`)
          .join(',');
        const view = await scene(line(points, 'width="12"'), { distance });
        const solid = (await picture(view)).count(RED);
        view.firstElementChild.opacity = 0.5;
        const image = await picture(view);
        expect(image.count((pixel) => pixel[0] > 140)).to.equal(0);
        expect(image.count([128, 0, 0], 2)).to.be.closeTo(solid, solid * 0.005);
      });
    }
  }

  it('take the short way over the surface, and reach both poles', async () => {
    const view = await scene(line('-120 20, 120 20', 'width="3"'), { center: '180 30' });
    // The great circle peaks at atan(tan 20° / cos 60°).
    expect(isColor((await picture(view)).atPosition([180, 36.05]), RED)).to.equal(true);
    view.center = '0 20';
    expect((await picture(view)).count(RED)).to.equal(0);
    view.innerHTML = line('0 -90, 0 0, 0 90', 'width="3"');
    for (const lat of [90, -90]) {
      Object.assign(view, { center: [0, lat], distance: 5000 });
      expect(isColor((await picture(view)).at(160, 120), RED), `pole ${lat}`).to.equal(true);
    }
  });

  it('follow each kind of curve', async () => {
    const view = await scene(line('-40 50, 40 50', 'width="3" curve="rhumb"'), { center: '0 50' });
    const shows = async (position) => isColor((await picture(view)).atPosition(position), RED);
    expect([await shows([0, 50]), await shows([0, 57.27])]).to.eql([true, false]);
    view.firstElementChild.curve = null;
    expect([await shows([0, 50]), await shows([0, 57.27])]).to.eql([false, true]);
    view.center = '0 0';
    view.innerHTML = line('-40 0 1000km, 40 0 1000km', 'width="3" curve="straight"');
    const image = await picture(view);
    expect([isColor(image.at(160, 120), RED), isColor(image.atPosition([39, 0, 900_000]), RED)]).to.eql([false, true]);
  });

  it('hold still when circled from two metres, in the middle of a long segment', async () => {
    const view = await scene(line('8 47 10000, 8 49.7 10000', 'width="3"'), {
      center: '8 47.6 10000',
      distance: 2,
      pitch: 0,
    });
    for (let heading = 0; heading < 360; heading += 37) {
      view.heading = heading;
      const found = (await picture(view)).find(RED);
      expect(Math.hypot(found.x - 160, found.y - 120), `heading ${heading}`).to.be.below(1);
    }
  });

  it('hide behind the Earth and behind nearer lines, and obey z-index on the ground', async () => {
    const view = await scene(
      `${line('-5 0 500km, 5 0 500km', 'width="9"')}<graphic-line points="0 -5 9, 0 5 9" color="#00f" width="9"></graphic-line>
       <graphic-line points="170 0 900km, -170 0 900km" color="#0f0"></graphic-line>`,
    );
    let image = await picture(view);
    expect([isColor(image.at(160, 120), RED), image.count(GREEN)]).to.eql([true, 0]);
    view.children[0].points = '-5 0, 5 0';
    view.children[1].points = '0 -5, 0 5';
    image = await picture(view);
    expect(isColor(image.at(160, 120), BLUE)).to.equal(true);
    view.children[0].zIndex = 1;
    expect(isColor((await picture(view)).at(160, 120), RED)).to.equal(true);
  });

  it('have dashes in pixels, which move', async () => {
    const view = await scene(line('-8 0, 8 0', 'width="4" dash="12 6"'), { distance: '3000km' });
    const before = await picture(view);
    const runs = runsAlong(before, 120);
    expect(runs.length).to.be.above(10);
    runs.forEach((run, i) => expect(run).to.be.closeTo(i % 2 ? 12 : 6, 1));
    view.firstElementChild.dashSpeed = 20;
    await view.whenSettled();
    const { frames: drawn } = view.stats;
    await frames(4);
    expect(view.stats.frames).to.be.above(drawn + 1);
    view.firstElementChild.dashSpeed = null;
    view.firstElementChild.animation = () => ({ dashOffset: 18 });
    expect((await picture(view)).differences(before)).to.be.below(10);
    view.firstElementChild.animation = () => ({ dashOffset: 9 });
    expect((await picture(view)).differences(before)).to.be.above(200);
  });

  it('pulse, and take the style that an animation gives', async () => {
    const view = await scene(line('-20 0, 20 0', 'width="4" pulse="300ms"'));
    const levels = new Set();
    for (let i = 0; i < 12 && levels.size < 3; i++) levels.add((await picture(view)).at(160, 120)[0]);
    expect(levels.size).to.equal(3);
    const calls = [];
    view.firstElementChild.pulse = null;
    view.firstElementChild.animation = (time, elapsed) => {
      calls.push([time, elapsed]);
      return { color: createPulsingColor('#00f', '#00f', time, 1000), width: 10 };
    };
    expect((await picture(view)).find(BLUE).height).to.equal(10);
    expect(calls[0][0]).to.equal(T);
    expect(calls.at(-1)[1]).to.be.within(0, 60_000);
  });

  it('show for a one-second window within ten years, to the millisecond', async () => {
    const view = await scene(overlay);
    const year = 365 * 86_400_000;
    view.firstElementChild.data = [
      { points: '-9 0, 9 0', symbol: { type: 'line', color: '#f00' }, start: T + 123, end: T + 1123 },
      { points: '-9 9, 9 9', symbol: { type: 'line', color: '#00f' }, start: T - 5 * year, end: T + 5 * year },
    ];
    const seen = [];
    for (const offset of [122, 123, 1123, 1124]) {
      view.time = T + offset;
      seen.push((await picture(view)).count(RED) > 0);
    }
    expect(seen).to.eql([false, true, true, false]);
  });

  it('cut a trail to the millisecond', async () => {
    const times = [T, T + 100].join(',');
    const view = await scene(line('-0.5 0, 0.5 0', `width="2" times="${times}" trail="20ms"`), { distance: '120km' });
    for (const offset of [50, 51, 100]) {
      view.time = T + offset;
      const { left, right } = (await picture(view)).find(RED);
      expect(right).to.be.closeTo(fromAbove([offset / 100 - 0.5, 0], 120_000).x + 1, 1);
      expect(left).to.be.closeTo(fromAbove([offset / 100 - 0.7, 0], 120_000).x - 1, 1);
    }
    view.time = T + 101;
    expect((await picture(view)).count(reddish)).to.equal(0);
  });

  it('obey isVisibleAt, and survive one that throws', async () => {
    const view = await scene(line('-9 0, 9 0'));
    view.firstElementChild.isVisibleAt = (time) => time > T;
    expect((await picture(view)).count(RED)).to.equal(0);
    view.time = T + 1;
    expect((await picture(view)).count(RED)).to.be.above(0);
    view.firstElementChild.isVisibleAt = () => JSON.parse('{');
    await picture(view);
    expect((await picture(view)).count(RED)).to.be.above(0);
    expect(errors.map((error) => error.code)).to.eql(['callback-failed']);
  });

  it('cost one draw call for 10,000 in any styles, and upload only what changes', async () => {
    const view = await scene(overlay);
    const empty = view.stats.drawCalls;
    const random = seeded(1);
    const { graphics } = view.firstElementChild;
    const symbol = (i) => ({
      type: 'line',
      color: `hsl(${i % 360} 80% 50%)`,
      width: 1 + (i % 4),
      dash: i % 7 ? [] : [4, 2],
    });
    const many = graphics.addMany(
      Array.from({ length: 10_000 }, (_, i) => {
        const [lon, lat, start] = [random(-60, 60), random(-60, 60), T + random(-1e6, 1e6)];
        return {
          points: [
            [lon, lat, 9000],
            [lon + 1, lat + 1, 9000],
          ],
          symbol: symbol(i),
          start,
          end: start + 2e5,
        };
      }),
    );
    await view.whenSettled();
    expect(view.stats.drawCalls - empty).to.equal(1);

    const uploads = await countCalls(['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D'], () => {
      for (let step = 1; step < 4; step++) {
        view.time = T + step * 1e5;
        view.renderFrame();
      }
    });
    expect([uploads, view.settled]).to.eql([0, true]);

    const edits = [
      () => (many[5000].symbol = { type: 'line', color: 'red', opacity: 0.5 }),
      () => (many[20].points = '0 0 9000, 1 1 9000'),
      () => graphics.add({ points: '2 2 9000, 3 3 9000', start: T }),
      () => graphics.remove(many[7]),
    ];
    for (const edit of edits) {
      edit();
      view.renderFrame();
      expect(view.stats.uploadedBytes, String(edit)).to.be.within(1, 999);
    }
    expect(view.stats.drawCalls - empty).to.equal(2);
  });

  it('are prepared between frames when thousands come at first, unless a frame is asked for', async () => {
    const random = seeded(3);
    const data = Array.from({ length: 3000 }, (_, i) => {
      const [lon, lat] = [(i % 60) - 30, Math.floor(i / 60) - 25];
      return { points: `${lon} ${lat} 9000, ${lon + 0.5} ${lat} 9000`, start: T - random(1, 1e6) };
    });
    const lit = async (view, settle) => (await picture(view, settle)).count(reddish);
    const counts = [];
    for (const when of ['at once', 'after a frame', 'never']) {
      const view = await scene('<graphics-overlay color="#f00" width="1"></graphics-overlay>');
      view.firstElementChild.data = data;
      if (when !== 'at once') {
        // This listener runs in the same task as the frame, before any slice.
        const settled = await new Promise((resolve) =>
          view.frameListeners.add(function once() {
            view.frameListeners.delete(once);
            resolve(view.settled);
          }),
        );
        expect(settled).to.equal(false);
      }
      counts.push(await lit(view, when === 'never'));
      view.remove();
    }
    expect(counts[0]).to.be.above(3000);
    expect(counts).to.eql([counts[0], counts[0], counts[0]]);
  });

  it('draw no frames while a running clock changes nothing', async () => {
    const view = await scene(line('-9 0, 9 0', `end="${T + 1e9}"`), { paused: null, rate: 60 });
    await frames(2);
    const { frames: drawn } = view.stats;
    await frames(6);
    expect(view.stats.frames).to.equal(drawn);
    expect(view.time).to.be.above(T);
    view.rate = 1e12;
    await frames(3);
    expect(view.stats.frames).to.equal(drawn + 1);
    expect((await picture(view)).count(RED)).to.equal(0);
  });
});
