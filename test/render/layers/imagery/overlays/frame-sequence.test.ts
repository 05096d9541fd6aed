import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FrameSequence } from '../../../../../src/render/layers/imagery/overlays/frame-sequence.js';

const untimed = (states) =>
  new FrameSequence(
    states.map(() => null),
    (index) => states[index],
  );
const play = (sequence, instants, fps) => instants.map((now) => (sequence.play(now, fps), sequence.wanted));

describe('FrameSequence', () => {
  it('keeps its rate, and loops', () => {
    const instants = Array.from({ length: 8 }, (_, i) => i * 50);
    assert.deepEqual(play(untimed(['ready', 'ready', 'ready']), instants, 10), [0, 0, 1, 1, 2, 2, 0, 0]);
  });

  it('swaps at every display frame at 60 fps, though they come unevenly', () =>
    fc.assert(
      fc.property(fc.array(fc.double({ min: 0, max: 3, noNaN: true }), { minLength: 60, maxLength: 60 }), (delays) => {
        const shown = play(
          untimed(Array(16).fill('ready')),
          delays.map((delay, i) => (i * 1000) / 60 + delay),
          60,
        );
        assert.deepEqual(
          shown,
          delays.map((_, i) => i % 16),
        );
      }),
      { seed: 1, numRuns: 50 },
    ));

  it('waits for a late frame without hurrying afterwards, and passes over a failed one', () => {
    const states = ['failed', 'ready', 'loading', 'failed', 'ready'];
    const sequence = untimed(states);
    assert.deepEqual(play(sequence, [0, 10, 500], 10), [1, 1, 1]);
    states[2] = 'ready';
    assert.deepEqual(play(sequence, [1000, 1020, 1100, 1200], 10), [2, 2, 4, 1]);
  });

  it('shows the last frame at or before the clock, in any document order', () => {
    const sequence = new FrameSequence([300, 100, null, 200], () => 'ready');
    const wanted = [99, 100, 199, 200, 300, 1e12].map((time) => (sequence.followClock(time, 1), sequence.wanted));
    assert.deepEqual(
      [wanted, sequence.span],
      [
        [-1, 1, 1, 3, 0, 0],
        [100, 300],
      ],
    );
  });

  it('looks ahead in the direction of play, and never goes back while catching up', () => {
    const states = ['ready', 'ready', 'ready', 'loading', 'loading', 'ready'];
    const sequence = new FrameSequence([0, 1, 2, 3, 4, 5], (index) => states[index]);
    sequence.followClock(4, 1);
    assert.deepEqual([sequence.upcoming(3), sequence.best(0), sequence.best(2)], [[4, 5, 0], 2, 2]);
    sequence.followClock(3, -1);
    assert.deepEqual([sequence.upcoming(3), sequence.best(5)], [[3, 2, 1], 5]);
  });
});
