import { SceneError } from '../../core/scene-error.js';
import type { Steps } from '../../core/slices.js';
import type { PathRing } from '../ephemeris/path-ring.js';
import { DECAYED, type PositionSource } from '../position-source.js';
import { readElementTable } from '../reading/read-table.js';
import { Propagator } from '../sgp4/propagator.js';
import type { Keyframe, JobReply, JobMessage } from './messages.js';
import { pathWindow } from './path-window.js';

const CHUNK = 128;

function fillStates(
  propagator: PositionSource,
  time: number,
  from: number,
  states: Float32Array,
  lost: number[],
): void {
  const to = Math.min(from + CHUNK, propagator.table.count);
  for (let index = from; index < to; index++) {
    const outcome = propagator.sample(index, time, states, index * 6);
    if (outcome >= DECAYED) lost.push(index * 4 + outcome);
  }
}

function* keyframe(propagator: PositionSource, time: number): Steps<Keyframe> {
  const { count } = propagator.table;
  const states = new Float32Array(6 * count);
  const lost: number[] = [];
  for (let from = 0; from < count; from += CHUNK) {
    fillStates(propagator, time, from, states, lost);
    yield;
  }
  return { time, states, lost: Uint32Array.from(lost) };
}

/** The work behind a satellite layer. It runs in a worker, or in slices where there can be none. */
export class OrbitJobs {
  private propagator?: PositionSource;
  private readonly rings = new Map<string, Map<number, PathRing>>();

  /** Never throws: a failure is part of the reply. */
  *answer(message: JobMessage): Steps<JobReply> {
    const reply: JobReply = { propagations: 0, busyMs: 0 };
    try {
      reply.result = yield* this.run(message);
    } catch (cause) {
      const { code, message } = SceneError.from(cause, 'worker-failed');
      reply.error = { code, message };
    }
    if (this.propagator) {
      reply.propagations = this.propagator.propagations;
      this.propagator.propagations = 0;
    }
    return reply;
  }

  private *run(message: JobMessage): Steps<JobReply['result']> {
    if (message.job === 'load') {
      const { table, warnings } = yield* readElementTable(message.source);
      this.propagator = new Propagator(table, table.count);
      return { table, warnings, keyframe: yield* keyframe(this.propagator, message.time) };
    }
    if (message.job === 'adopt') {
      this.propagator = new Propagator(message.table, message.table.count);
      return null;
    }
    if (!this.propagator) throw new Error('no catalogue is loaded');
    if (message.job === 'keyframe') return yield* keyframe(this.propagator, message.time);
    const rings = this.rings.get(message.key) ?? new Map<number, PathRing>();
    this.rings.set(message.key, rings);
    return yield* pathWindow(this.propagator, rings, message);
  }
}
