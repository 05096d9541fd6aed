import type { Rig } from '../rig.js';
import { EasedSteps } from './eased-steps.js';
import type { ViewInput } from './view-input.js';

/** One press pans by this share of the view's shorter side, or turns by this many degrees. */
const PAN_SHARE = 0.12;
const TURN_DEGREES = 10;
const RISE_FACTOR = 1.25;
/** A key held for longer than this goes on at a steady number of steps a second. */
const HOLD_MS = 200;
const STEPS_PER_SECOND = 5;
/** A slow frame makes a held key go no further than this. */
const LONGEST_FRAME_MS = 250;

type Axis = 'east' | 'north' | 'zoom' | 'heading' | 'pitch' | 'rise';

const KEYS: Readonly<Record<string, [Axis, number]>> = {
  arrowright: ['east', 1],
  arrowleft: ['east', -1],
  arrowup: ['north', 1],
  arrowdown: ['north', -1],
  '+': ['zoom', 1],
  '=': ['zoom', 1],
  '-': ['zoom', -1],
  _: ['zoom', -1],
  d: ['heading', 1],
  a: ['heading', -1],
  w: ['pitch', 1],
  s: ['pitch', -1],
  u: ['rise', 1],
  j: ['rise', -1],
};
const RESETS: Readonly<Record<string, 'heading' | 'pitch' | 'view'>> = {
  n: 'heading',
  p: 'pitch',
  insert: 'view',
  home: 'view',
};

/** On a layout with other letters than Latin ones, a key goes by its place. */
function nameOf({ key, code }: KeyboardEvent): string {
  return (/^[^ -~]$/.test(key) && code.startsWith('Key') ? code.slice(3) : key).toLowerCase();
}

function pan(rig: Rig, east: number, north: number): void {
  const { middle } = rig;
  const step = PAN_SHARE * Math.min(rig.width, rig.height);
  rig.navigation.pan(middle, { x: middle.x - east * step, y: middle.y + north * step });
}

/** A press takes one eased step, and a held key keeps going. */
export class KeyboardInput {
  readonly #input: ViewInput;
  readonly #moves: Record<Axis, (steps: number) => void>;
  readonly #eased: Partial<Record<Axis, EasedSteps>> = {};
  /** By physical key, since Shift may change a key's name while it is down. */
  readonly #held = new Set<string>();

  constructor(input: ViewInput) {
    const { rig } = input;
    this.#input = input;
    this.#moves = {
      east: (steps) => pan(rig, steps, 0),
      north: (steps) => pan(rig, 0, steps),
      zoom: (steps) => rig.navigation.zoom(input.settings.zoomFactor ** steps, rig.middle),
      heading: (steps) => rig.navigation.turn(steps * TURN_DEGREES),
      pitch: (steps) => rig.navigation.tilt?.(steps * TURN_DEGREES),
      rise: (steps) => rig.navigation.elevate(RISE_FACTOR ** steps),
    };
  }

  down(event: KeyboardEvent): void {
    const { rig } = this.#input;
    const name = nameOf(event);
    // With a modifier it is the browser's shortcut. macOS then sends no release for keys that are down.
    if (event.ctrlKey || event.metaKey || event.altKey) return this.cancel();
    if (event.defaultPrevented || !this.#input.allows('keyboard') || !(KEYS[name] || RESETS[name] || name === 'q'))
      return;
    event.preventDefault();
    if (event.repeat) return;
    if (RESETS[name]) return rig.navigation.reset(RESETS[name]);
    if (name === 'q') return this.#hold(event, 0, (steps) => this.#fly(steps));
    const [axis, sign] = KEYS[name];
    (this.#eased[axis] ??= new EasedSteps(rig, axis, this.#moves[axis])).add(sign);
    this.#hold(event, HOLD_MS, (steps) => this.#moves[axis](sign * steps));
  }

  up({ code, key }: KeyboardEvent): void {
    if (this.#held.delete(code || key)) this.#input.rig.stop(`key ${code || key}`);
  }

  cancel(): void {
    for (const key of this.#held) this.#input.rig.stop(`key ${key}`);
    this.#held.clear();
  }

  #hold({ code, key }: KeyboardEvent, delay: number, move: (steps: number) => void): void {
    const { rig } = this.#input;
    let age = -delay;
    rig.interrupt();
    this.#held.add(code || key);
    rig.play(`key ${code || key}`, {
      input: true,
      step: (elapsed) => {
        const frame = Math.min(elapsed, LONGEST_FRAME_MS);
        // A release that waits behind one slow frame must not make a press into a hold.
        if (age >= 0 && frame) move((frame * STEPS_PER_SECOND) / 1000);
        age += Math.min(frame, HOLD_MS / 2);
        return this.#input.allows('keyboard');
      },
    });
  }

  /** The pointer steers: above the middle is forward, below is back, and to a side is a turn. */
  #fly(steps: number): void {
    const { rig, pointer } = this.#input;
    if (!pointer) return;
    pan(rig, 0, steps * (2 - (4 * pointer.y) / rig.height));
    rig.navigation.turn(steps * TURN_DEGREES * ((2 * pointer.x) / rig.width - 1));
  }
}
