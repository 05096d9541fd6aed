// Real input, at [x, y] in the page's CSS pixels.
import { executeServerCommand } from '@web/test-runner-commands';
import { skipWithout } from './skips.js';

export const Modifier = { alt: 1, ctrl: 2, meta: 4, shift: 8 };
const BUTTONS = { none: 0, left: 1, right: 2, middle: 4 };

function send(events) {
  for (const { kind, type, pointerType, button, modifiers } of events) {
    if (kind === 'Touch') skipWithout('touch');
    if (pointerType === 'pen') skipWithout('pen');
    if (button === 'right' || button === 'middle') skipWithout('other buttons');
    if (type === 'mouseWheel' && modifiers) skipWithout('keys with the wheel');
  }
  return executeServerCommand('input', events);
}

const mouse = (type, [x, y], more) => ({ kind: 'Mouse', type, x, y, ...more });
const between = (from, to, share) => from.map((value, i) => value + (to[i] - value) * share);
const shares = (steps) => Array.from({ length: steps }, (_, i) => (i + 1) / steps);

export const moveMouse = (at) => send([mouse('mouseMoved', at)]);

export const wheel = (at, deltaY, modifiers = 0) => send([mouse('mouseWheel', at, { deltaX: 0, deltaY, modifiers })]);

export function click(at, { count = 1, button = 'left', ...more } = {}) {
  const press = (_, i) =>
    ['mousePressed', 'mouseReleased'].map((type) => mouse(type, at, { button, clickCount: i + 1, ...more }));
  return send([mouse('mouseMoved', at, more), ...Array.from({ length: count }, press).flat()]);
}

/** A drag of the mouse, or of a pen with `pointerType: 'pen'`. It takes `ms`, then rests for `rest` before release. */
export function drag(from, to, { button = 'left', steps = 4, ms = 100, rest = 200, ...more } = {}) {
  const held = { button, buttons: BUTTONS[button], clickCount: 1, ...more };
  return send([
    mouse('mouseMoved', from, { ...more, after: 0 }),
    mouse('mousePressed', from, { ...held, after: 0 }),
    ...shares(steps).map((share) => mouse('mouseMoved', between(from, to, share), { ...held, after: ms * share })),
    mouse('mouseReleased', to, { ...held, buttons: 0, after: ms + rest }),
  ]);
}

const touch = (type, points, after) => ({
  kind: 'Touch',
  type,
  touchPoints: points.map(([x, y], id) => ({ x, y, id })),
  after,
});

/** Fingers that each go from `from[i]` to `to[i]`. */
export function swipe(from, to, { steps = 4, ms = 100, rest = 200 } = {}) {
  const at = (share) => from.map((start, i) => between(start, to[i], share));
  return send([
    touch('touchStart', from, 0),
    ...shares(steps).map((share) => touch('touchMove', at(share), ms * share)),
    touch('touchEnd', [], ms + rest),
  ]);
}

export function tap(at, count = 1) {
  const once = (_, i) => [touch('touchStart', [at], i * 100), touch('touchEnd', [], i * 100 + 30)];
  return send(Array.from({ length: count }, once).flat());
}

const keyEvent = (type, key, more) => ({
  kind: 'Key',
  type,
  key,
  code: /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : key,
  ...more,
});

export const keyDown = (key, more) => send([keyEvent('rawKeyDown', key, more)]);
export const keyUp = (key, more) => send([keyEvent('keyUp', key, more)]);
export const press = (key, more) => send([keyEvent('rawKeyDown', key, more), keyEvent('keyUp', key, more)]);
