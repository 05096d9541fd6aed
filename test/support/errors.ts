// A `scene-error` that a test does not expect fails it. A test expects one by reading it from `errors`.
const reported = [];
const unread = new Set();

/**
 * Every `scene-error` since the test began. They are cancelled, so that they are not logged.
 * Reading one by its index collects that one, and any other use of the list collects all so far.
 */
export const errors = new Proxy(reported, {
  get(list, key) {
    if (/^\d+$/.test(String(key))) unread.delete(list[key]);
    else unread.clear();
    return list[key];
  },
  set(list, key, value) {
    unread.clear();
    return Reflect.set(list, key, value);
  },
});

document.addEventListener('scene-error', (event) => {
  event.preventDefault();
  reported.push(event.detail);
  unread.add(event.detail);
});

/** The errors that the test has not collected. They count as collected from now on. */
export function takeUnexpected() {
  const unexpected = [...unread];
  unread.clear();
  return unexpected;
}

afterEach(function () {
  const unexpected = takeUnexpected().map(({ code, message }) => `${code}: ${message}`);
  reported.length = 0;
  // Throwing would also cancel the tests that follow.
  if (unexpected.length && this.currentTest.isPassed())
    this.test.error(new Error(`unexpected scene-error\n${unexpected.join('\n')}`));
});
