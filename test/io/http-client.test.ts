import assert from 'node:assert/strict';
import { beforeEach, describe, it, mock } from 'node:test';
import { SceneError, quote } from '../../src/core/scene-error.js';
import { checkHost } from '../../src/io/allowed-hosts.js';
import { HttpClient } from '../../src/io/http-client.js';
import { redact, shortUrl } from '../../src/io/redact.js';
import { RequestError } from '../../src/io/request-error.js';
import { backOff, refreshDelay, slowRetryDelay } from '../../src/io/retry.js';
import { serverReason } from '../../src/io/server-reason.js';

const FILE = 'http://localhost/a';
const never = () => new Promise(() => {});
const status = (code, headers) => new Response(null, { status: code, headers });

/** A client whose `fetch` is `answer`, and the times in seconds at which it was called. */
function clientOf(answer) {
  const times = [];
  const fetch = async (url) => answer(times.push(Date.now() / 1000), url);
  return { client: new HttpClient(() => ({ fetch })), times };
}

/** Runs the mock clock until the work settles. Gives its value or its error. */
async function run(work) {
  let outcome;
  work.then(
    (value) => (outcome = { value }),
    (value) => (outcome = { value }),
  );
  for (let steps = 0; steps < 10_000; steps++) {
    for (let i = 0; i < 3; i++) await new Promise(setImmediate);
    if (outcome) return outcome.value;
    mock.timers.tick(50);
  }
  assert.fail('it never settled');
}

const many = (client, count) =>
  Promise.allSettled(Array.from({ length: count }, (_, i) => client.download(`${FILE}${i}`)));

// Its first use loads a module, which takes real time.
await clientOf(() => new Response('no', { status: 400 }))
  .client.download(FILE)
  .catch(() => {});

describe('HttpClient', () => {
  beforeEach(() => {
    mock.timers.reset();
    mock.timers.enable({ apis: ['setTimeout', 'Date'], now: 0 });
  });

  it('tries again after 0.2, 0.6 and 1.8 s, for faults that may pass and no others', async () => {
    for (const answer of [() => status(500), () => status(408), () => Promise.reject(new TypeError('offline'))]) {
      const { client, times } = clientOf(answer);
      assert.equal((await run(client.download(FILE))).code, 'load-failed');
      assert.equal(times.length, 4);
      [0.2, 0.6, 1.8].forEach((wait, i) => {
        const gap = times[i + 1] - times[i];
        assert.ok(gap > wait - 0.001 && gap < wait * 1.25 + 0.051, `${gap} s for ${wait} s`);
      });
    }
    for (const code of [400, 401, 403, 404, 410]) {
      const { client, times } = clientOf(() => status(code));
      assert.deepEqual([(await run(client.download(FILE))).status, times.length], [code, 1]);
    }
  });

  it('makes no quick retries while its source is down', async () => {
    const { client, times } = clientOf((n) => status(n === 7 ? 200 : 500));
    const counts = [];
    for (let i = 0; i < 5; i++) counts.push((await run(client.download(FILE)), times.length));
    assert.deepEqual(counts, [4, 5, 6, 7, 11]);
  });

  it("gives the address after a redirect, but not that of the page's own proxy", async () => {
    for (const [redirected, expected] of [
      [true, 'http://localhost/b'],
      [false, FILE],
    ]) {
      const properties = { url: { value: 'http://localhost/b' }, redirected: { value: redirected } };
      const { client } = clientOf(() => Object.defineProperties(new Response('ok'), properties));
      assert.equal((await run(client.download(FILE))).url, expected);
    }
  });

  it("makes the whole source wait for Retry-After, by the server's clock", async () => {
    const dates = { 'Retry-After': 'Thu, 01 Jan 2026 00:02:00 GMT', Date: 'Thu, 01 Jan 2026 00:00:00 GMT' };
    for (const [code, headers] of [
      [429, { 'Retry-After': '120' }],
      [429, dates],
      [503, dates],
    ]) {
      const { client, times } = clientOf((n) => (n === 1 ? status(code, headers) : new Response('ok')));
      const error = await run(client.download(FILE));
      assert.deepEqual([slowRetryDelay(error, 1), refreshDelay(1000, 1, error)], [120_000, 120_000]);
      mock.timers.tick(109_000);
      assert.ok((await run(many(client, 20))).every(({ reason }) => reason.status === code));
      mock.timers.tick(2000);
      assert.ok((await run(many(client, 20))).every(({ value }) => value.bytes.length === 2));
      assert.deepEqual([times.length, Math.round(times[1] - times[0])], [21, 120]);
    }
  });

  it('with no Retry-After to see, waits 5 s, then 15 s and 45 s, and lets one request test the server', async () => {
    const { client, times } = clientOf(() => status(429));
    for (let round = 0; round < 3; round++) {
      const [{ reason }] = await run(many(client, 8));
      mock.timers.tick(reason.retryAt - Date.now());
    }
    assert.deepEqual(times, [...Array(8).fill(0), 5, 20, 65]);
  });

  it('is not talked out of a pause by the answer to an earlier request', async () => {
    let answerLate;
    const late = new Promise((resolve) => (answerLate = resolve));
    const { client, times } = clientOf((n) => (n === 1 ? late : status(429, { 'Retry-After': '99' })));
    const slow = client.download(FILE);
    await run(client.download(FILE));
    answerLate(new Response('ok'));
    await run(slow);
    assert.deepEqual([(await run(client.download(FILE))).status, times.length], [429, 2]);
  });

  it('gives up after 60 s of silence, even if fetch ignores its signal, and so do the requests that follow', async () => {
    const { client, times } = clientOf(never);
    assert.equal((await run(client.download(FILE))).message, `${FILE}: nothing arrived for 60 s`);
    await run(many(client, 5));
    assert.deepEqual([Date.now(), times.length], [60_000, 1]);
  });

  it('lets a slow download go on for as long as bytes come', async () => {
    let sent = 0;
    const pull = (stream) =>
      new Promise((resolve) => setTimeout(() => resolve(++sent < 4 && stream.enqueue(new Uint8Array(1))), 50_000));
    const { client } = clientOf(() => new Response(new ReadableStream({ pull }, { highWaterMark: 0 })));
    assert.match((await run(client.download(FILE))).message, /nothing arrived for 60 s/);
    assert.equal(Date.now(), 210_000);
  });

  it('stops at an abort, also while it waits to try again', async () => {
    for (const answer of [never, () => status(503), () => status(429)]) {
      const { client, times } = clientOf(answer);
      const stop = new AbortController();
      setTimeout(() => stop.abort(), 100);
      assert.equal((await run(client.download(FILE, { signal: stop.signal }))).name, 'AbortError');
      assert.equal(times.length, 1);
    }
  });

  it('refuses a file past its limit from the header alone', async () => {
    const headers = { 'Content-Length': String(500 * 2 ** 20 + 1) };
    const { client, times } = clientOf(() => new Response(new ReadableStream(), { headers }));
    const { code, message } = await run(client.download(FILE));
    assert.deepEqual([code, times.length, Date.now()], ['limit-exceeded', 1, 0]);
    assert.match(message, /limit of 500 MiB/);
  });

  it("gives only CelesTrak's hosts its rule", async () => {
    for (const [host, isCelesTrak] of [
      ['celestrak.org', true],
      ['www.CelesTrak.com:8443', true],
      ['notcelestrak.org', false],
      ['celestrak.org.example', false],
      ['localhost/celestrak.org', false],
    ]) {
      const { client, times } = clientOf(() => status(503));
      const error = await run(client.download(`https://${host}/gp.php`));
      assert.deepEqual([times.length, refreshDelay(1000, 1, error)], isCelesTrak ? [1, Infinity] : [4, 2000], host);
    }
  });

  it("keeps a key out of the browser's own message, and out of the cause that is logged with it", async () => {
    const { client } = clientOf((_, url) => Promise.reject(new TypeError(`cannot use ${url}`)));
    const error = await run(client.download('http://me:secret@localhost/a?k=secret'));
    assert.match(error.message, /^http:\/\/localhost\/a\?…: .*cannot use http:\/\/localhost\/a\?…$/);
    assert.equal(error.cause, undefined);
  });
});

describe('the wait after a failure', () => {
  const http = (code) => new RequestError(FILE, code, '');

  it('triples for a tile, from 15 s to 5 min, unless asking again is no use', () => {
    [15, 45, 135, 300, 300].forEach((seconds, i) => {
      const ratio = slowRetryDelay(http(503), i + 1) / 1000 / seconds;
      assert.ok(ratio >= 1 && ratio <= 1.25);
    });
    for (const error of [http(403), new SceneError('invalid-data', '')])
      assert.equal(slowRetryDelay(error, 1), Infinity);
  });

  it('doubles for a feed or a refresh, up to 30 s or the period', () => {
    assert.deepEqual(
      [0, 1, 4, 2000].map((failures) => backOff(500, failures)),
      [500, 1000, 8000, 30_000],
    );
    assert.equal(refreshDelay(120_000, 3, http(503)), 120_000);
    const waits = [400, 401, 403, 404, 408, 429, 500, 0].map((code) => refreshDelay(1000, 2, http(code)));
    assert.deepEqual(waits, [Infinity, Infinity, Infinity, 4000, 4000, 4000, 4000, 4000]);
  });
});

describe('messages', () => {
  it("give a server's reason in each usual form, up to 600 characters", () => {
    const declarations = `xmlns="http://www.opengis.net/ogc" xsi:schemaLocation="${'x'.repeat(1500)}"`;
    for (const [body, reason] of [
      ['GP data has not updated\r\nsince your last download.\n', 'GP data has not updated since your last download.'],
      [
        `<?xml version="1.0"?><ServiceExceptionReport ${declarations}><ServiceException code="LayerNotDefined">
          <![CDATA[No layer topp:états]]></ServiceException></ServiceExceptionReport>`,
        'LayerNotDefined: No layer topp:états',
      ],
      [
        '<ows:ExceptionReport><ows:Exception exceptionCode="TileOutOfRange"><ows:ExceptionText>Row 9 &gt; 8</ows:ExceptionText></ows:Exception></ows:ExceptionReport>',
        'TileOutOfRange: Row 9 > 8',
      ],
      [
        '<!DOCTYPE html><head><style>p{}</style></head><h1>Blocked</h1><script>go()</script>Ask <a>us</a>',
        'Blocked Ask us',
      ],
      [
        '{"error":{"code":498,"message":"Invalid token","details":["It has expired"]}}',
        'Invalid token; It has expired',
      ],
      ['{"why":"quota"}', '{"why":"quota"}'],
      ['Cannot GET /a.csv?k=secret', 'Cannot GET /a.csv?…'],
      ['\x89PNG\r\n\x1a\n\0\0', ''],
      ['a'.repeat(601), `${'a'.repeat(600)}…`],
    ]) {
      assert.equal(serverReason(new TextEncoder().encode(body)), reason);
    }
  });

  it('hold no query or credentials', () => {
    assert.equal(shortUrl('wss://me:secret@host/a?k=secret#b'), 'wss://host/a?…');
    assert.equal(quote({ src: 'a.png?k=secret' }), '{"src":"a.png?…"}');
    assert.equal(quote(`https://me:${'secret'.repeat(20)}@host/`), '"https://host/"');
    assert.equal(
      redact('No layer roads for a/b+c', '/wms?LAYERS=roads&access_token=a%2Fb%2Bc'),
      'No layer roads for …',
    );
  });
});

it("a link may lead to the file's own hosts and to those named, and to no other", () => {
  const own = ['https://a.example/file', 'https://cdn.example/file'];
  const check = (link, hosts) => () => checkHost(new URL(link), own, hosts);
  for (const link of ['http://a.example/x', 'https://cdn.example/x', 'data:,']) assert.doesNotThrow(check(link, []));
  for (const host of ['*', 'B.example', 'b.example:81']) assert.doesNotThrow(check('https://b.example:81/x', [host]));
  assert.throws(check('https://a.example:81/x?k=1', ['b.example']), /x\?…" is on another.*asset-hosts="a.example:81"/);
  assert.throws(check('https://b.example/x', null), /is not loaded$/);
});
