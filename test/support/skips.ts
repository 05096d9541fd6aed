// Every skip in Firefox and WebKit, with its reason. Chromium runs everything.
const { userAgent } = navigator;
export const browser = /Firefox/.test(userAgent) ? 'firefox' : /Chrome/.test(userAgent) ? 'chromium' : 'webkit';

const DEVTOOLS_ONLY = {
  pen: 'the driver has no pen',
  'timed input': 'the driver cannot state the times of events, which set the speed of a flick',
  'input between pixels': 'the driver rounds positions to whole pixels',
  'scrolling by touch': 'the touches that the driver makes never scroll the page',
  'keyboard layouts': 'the driver cannot send a key with the code of another',
  'media emulation': 'the driver cannot ask for reduced motion',
  'heap measurement': 'the driver cannot collect garbage or measure the heap',
};

const LACKS = {
  chromium: {},
  firefox: DEVTOOLS_ONLY,
  webkit: {
    ...DEVTOOLS_ONLY,
    'canvas streams': "a video of a canvas's stream never gets past its first picture in WebKitGTK",
    'colour under transparency': 'WebKitGTK decodes a wholly transparent pixel of an ImageBitmap as black',
    touch: "WebKitGTK's driver has no touch",
    'other buttons': "WebKitGTK's driver presses the right and middle buttons, but never releases them",
    'keys with the wheel': "WebKitGTK's driver leaves held keys out of wheel events",
  },
};

let running;
beforeEach(function () {
  running = this.currentTest;
});

/** Ends the running test as skipped, if this browser cannot be made to do what it needs. */
export function skipWithout(ability) {
  if (!Object.values(LACKS).some((lacks) => ability in lacks)) throw new Error(`no browser lacks "${ability}"`);
  if (ability in LACKS[browser]) running.skip();
}
