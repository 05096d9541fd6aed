// Tests that need what only Chromium's DevTools protocol can do. This is added to every file of a Firefox run.
const SKIPPED = {
  'a pen': [/pans with a pen/, /lets only the listed inputs move the camera/],
  'events with stated times, for the speed of a flick': [/coasts after a flick/],
  'a pointer between two pixels': [/drags the grabbed place with the pointer, and the picture with it/],
  'touches that scroll the page': [/lets a long page scroll by touch/],
  'another keyboard layout': [/turns on the spot with A and D/],
  'emulating reduced motion': [/stills pulses and moving dashes/, /jumps for a user who prefers reduced motion/],
  'collecting garbage and measuring the heap': [/^leaks /, /do not pile up in a hidden overlay/],
};

// One test loads its own bundle into a frame, where there is no runner.
globalThis.beforeEach?.(function () {
  const title = this.currentTest.fullTitle();
  if (Object.values(SKIPPED).some((patterns) => patterns.some((pattern) => pattern.test(title)))) this.skip();
});
