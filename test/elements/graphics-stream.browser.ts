import { aTimeout, expect } from '@open-wc/testing';
import { mock, until } from '../support/mock.js';
import { RED, errors, isColor, picture, scene } from '../support/scene.js';

const T = Date.UTC(2026, 0, 1);
const ids = (overlay) => [...overlay.graphics].map(({ id }) => id);

async function listen(scheme, properties = {}, settings = {}) {
  const feed = await mock(settings);
  const view = await scene('<graphics-overlay color="red" size="12" width="6"></graphics-overlay>');
  const overlay = view.firstElementChild;
  const states = [];
  overlay.addEventListener('stream-change', ({ detail }) => states.push(detail.state));
  Object.assign(overlay, properties, { stream: feed.url.replace('http', scheme) });
  const reaches = (state) => until(() => overlay.streamState === state);
  await reaches(settings.status ? 'reconnecting' : 'open');
  const shows = async (...places) => {
    const drawn = await picture(view);
    return places.map((place) => isColor(drawn.atPosition(place), RED));
  };
  return { feed, view, overlay, states, reaches, shows };
}

for (const [name, scheme] of [
  ['a WebSocket', 'ws'],
  ['server-sent events', 'http'],
]) {
  describe(`a feed over ${name}`, () => {
    it('draws its messages, keeps the picture through a cut, and goes on', async () => {
      const { feed, overlay, states, reaches, shows } = await listen(scheme);
      const extend = (lon, time) => ({ op: 'extend', id: 'trip', position: [lon, 20], time });
      await feed.send({ id: 'a', position: [10, 0] }, 'junk', extend(-10, T - 2000), extend(0, T - 1000));
      await until(() => overlay.graphics.get('trip')?.points.length === 2);
      expect(await shows([10, 0], [-5, 20], [5, 20])).to.eql([true, true, false]);
      expect(overlay.warnings).to.eql(['message 2 is skipped: "junk" is not JSON']);

      await feed.set({ status: 503, cut: true });
      await until(async () => (await feed.set()).requests.length > 1);
      expect([overlay.streamState, overlay.error.code, await shows([10, 0])]).to.eql([
        'reconnecting',
        'load-failed',
        [true],
      ]);
      await feed.set({ status: 200 });
      await reaches('open');
      await feed.send({ op: 'remove', id: 'a' }, extend(10, T));
      await until(() => overlay.graphics.get('trip').points.length === 3);
      expect(await shows([10, 0], [-5, 20], [5, 20])).to.eql([false, true, true]);
      expect([states, overlay.error, errors.length]).to.eql([['connecting', 'open', 'reconnecting', 'open'], null, 1]);
    });

    it('closes when the overlay leaves or the attribute goes, but not when it is only moved', async () => {
      const { feed, view, overlay, reaches } = await listen(scheme);
      await feed.send({ id: 'a', position: [0, 0] });
      await until(() => overlay.graphics.size);
      view.append(overlay);
      await view.whenSettled();
      expect([overlay.streamState, (await feed.set()).requests.length]).to.eql(['open', 1]);
      overlay.remove();
      await until(async () => !(await feed.set()).clients);
      expect([overlay.streamState, ids(overlay)]).to.eql(['closed', ['a']]);
      view.append(overlay);
      await reaches('open');
      overlay.stream = null;
      await until(async () => !(await feed.set()).clients);
      expect([overlay.streamState, ids(overlay), errors]).to.eql(['closed', [], []]);
    });

    it('takes silence for a lost connection', async () => {
      const { states } = await listen(scheme, { streamTimeout: '1s' });
      await until(() => states.length > 3);
      expect(states.slice(0, 4)).to.eql(['connecting', 'open', 'reconnecting', 'open']);
      expect(errors[0].message).to.contain('nothing arrived for 1 s');
    });
  });
}

describe('a feed', () => {
  it("resumes events by their id, with the page's fetch, and without the id if the server forbids it", async () => {
    let token = 'secret';
    const signed = (url, init) =>
      fetch(url, { ...init, headers: { ...init.headers, ...(token && { 'x-token': token }) } });
    const { feed, overlay } = await listen('http', { fetch: signed });
    await feed.send({ id: 'a', position: [0, 0] });
    await until(() => overlay.graphics.size);
    await feed.set({ cut: true });
    await until(async () => (await feed.set()).requests.length === 2 && overlay.streamState === 'open');
    token = '';
    await feed.set({ cut: true, noHeaders: true });
    await until(async () => (await feed.set()).requests.length === 3);
    const sent = (await feed.set()).requests.map(({ headers }) => [headers['x-token'], headers['last-event-id']]);
    expect(sent).to.eql([
      ['secret', undefined],
      ['secret', '1'],
      [undefined, undefined],
    ]);
    // The second cut came before the connection was healthy again.
    expect(errors.map(({ code }) => code)).to.eql(['load-failed']);
  });

  it('backs off from a server that is down', async () => {
    const { feed } = await listen('ws', {}, { status: 503 });
    await aTimeout(1500);
    // The shortest waits are 500, 1,000 and 2,000 ms.
    expect((await feed.set()).requests.length).to.be.within(2, 4);
    expect(errors.map(({ code }) => code)).to.eql(['load-failed']);
  });

  it('applies a burst in a few frames, within its bounds', async () => {
    const { feed, view, overlay } = await listen('ws', {
      streamMaxPoints: 50,
      trackField: 'call',
      spatialReference: 3857,
    });
    const { frames } = view.stats;
    await feed.send(
      ...Array.from({ length: 2000 }, (_, i) => ({ call: `c${i % 4}`, x: i * 1113.194907932736, y: 0, time: T + i })),
    );
    await until(() => overlay.graphics.get('c3')?.times.at(-1) === T + 1999);
    await view.whenSettled();
    expect([...overlay.graphics].map(({ times }) => times.length)).to.eql([50, 50, 50, 50]);
    expect(overlay.graphics.get('c3').points.at(-1)[0]).to.be.closeTo(19.99, 1e-9);
    expect(view.stats.frames - frames).to.be.below(200);
  });

  it('waits for the file that it updates', async () => {
    const file = await mock({ body: 'id,lon,lat,name\na,0,0,Ada\n', hold: true });
    const { feed, overlay } = await listen('ws', { src: file.url });
    await feed.send({ id: 'a', position: [10, 0] });
    await aTimeout(100);
    await file.set({ release: true });
    await until(() => overlay.graphics.get('a')?.points[0][0] === 10);
    expect([overlay.graphics.size, overlay.graphics.get('a').properties.name]).to.eql([1, 'Ada']);
  });

  it('lets silent graphics expire, but not while it is away', async () => {
    const { feed, overlay, reaches } = await listen('http', { streamExpiry: '1s' });
    await feed.send({ id: 'a', position: [0, 0] });
    await until(() => overlay.graphics.size);
    await feed.set({ status: 503, cut: true });
    await aTimeout(1400);
    expect(ids(overlay)).to.eql(['a']);
    await feed.set({ status: 200 });
    await reaches('open');
    await until(() => !overlay.graphics.size);
    expect(errors.map(({ code }) => code)).to.eql(['load-failed']);
  });

  it('reports an address that it cannot use', async () => {
    const view = await scene('<graphics-overlay stream="mailto:a"></graphics-overlay>', { allowErrors: true });
    expect([view.firstElementChild.streamState, errors.length]).to.eql(['closed', 1]);
    expect(errors[0].message).to.match(/stream: "mailto:a" is not a ws:/);
  });
});
