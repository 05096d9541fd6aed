import { RAD, TURN } from '../../core/angles.js';
import type { Numbers } from '../../core/ellipsoid.js';
import { DAY_MS } from '../../core/units.js';
import { dot, length } from '../../core/vec3.js';
import { ECCENTRICITY, EPOCH, MEAN_ANOMALY, MEAN_MOTION, MU, SET_LENGTH, setAt } from '../element-table.js';
import { DECAYED, type PositionSource } from '../position-source.js';
import { hermiteWeights } from './hermite.js';

/** Below this eccentricity it does not matter where the perigee is. */
const ROUND = 0.05;
/** Radians of mean anomaly that the perigee may drift from where the samples expect it. */
const MAX_DRIFT = 0.01;
const STATE = 6;
const weights = [0, 0, 0, 0];

/**
 * The samples of one satellite's path, in a ring that slides either way and propagates only what enters it.
 * They are evenly spaced in eccentric anomaly, which crowds them at a perigee, and numbered from one passage of it.
 */
export class PathRing {
  readonly perOrbit: number;
  private readonly propagator: PositionSource;
  readonly index: number;
  private states = new Float64Array(0);
  private first = 0;
  private last = -1;
  private set = -SET_LENGTH;
  private perigeeTime = 0;
  private eccentricity = 0;
  private msPerRadian = 1;

  constructor(propagator: PositionSource, index: number, perOrbit: number) {
    this.propagator = propagator;
    this.index = index;
    this.perOrbit = perOrbit;
  }

  /** The time of a sample, or of a point between two. */
  timeOf(sample: number): number {
    const anomaly = (sample * TURN) / this.perOrbit;
    const lag = this.eccentricity && this.eccentricity * Math.sin(anomaly);
    return this.perigeeTime + (anomaly - lag) * this.msPerRadian;
  }

  /** The inverse of `timeOf`, by Kepler's equation. */
  sampleAt(time: number): number {
    const { eccentricity } = this;
    const mean = (time - this.perigeeTime) / this.msPerRadian;
    // Newton's method cannot overshoot when it starts from the apogee.
    let anomaly = (Math.floor(mean / TURN) + 0.5) * TURN;
    for (let i = 0, step = 1; i < 50 && Math.abs(step) > 1e-9; i++) {
      step = (anomaly - eccentricity * Math.sin(anomaly) - mean) / (1 - eccentricity * Math.cos(anomaly));
      anomaly -= step;
    }
    return (anomaly * this.perOrbit) / TURN;
  }

  /** Fits the spacing to the orbit at `time`. New elements, or a perigee that has drifted, empty the ring. */
  align(time: number): void {
    const { table } = this.propagator;
    const { numbers } = table;
    const set = setAt(table, this.index, time);
    if (set !== this.set) {
      this.set = set;
      this.msPerRadian = DAY_MS / numbers[set + MEAN_MOTION] / TURN;
      this.eccentricity = numbers[set + ECCENTRICITY] < ROUND ? 0 : numbers[set + ECCENTRICITY];
      this.perigeeTime = numbers[set + EPOCH] - numbers[set + MEAN_ANOMALY] * RAD * this.msPerRadian;
      this.last = this.first - 1;
    }
    const state = [0, 0, 0, 0, 0, 0];
    if (!this.eccentricity || !this.propagator.locate(this.index, time, state)) return;
    const velocity = state.slice(3);
    const axis = 1 / (2 / length(state) - dot(velocity, velocity) / MU);
    const sine = dot(state, velocity) / Math.sqrt(MU * axis);
    const mean = Math.atan2(sine, 1 - length(state) / axis) - sine;
    const turns = ((time - this.perigeeTime) / this.msPerRadian - mean) / TURN;
    if (!(Math.abs(turns - Math.round(turns)) * TURN > MAX_DRIFT)) return;
    this.perigeeTime = time - mean * this.msPerRadian;
    this.last = this.first - 1;
  }

  /** Makes the ring hold the samples from `first` to `last`. */
  slide(first: number, last: number): void {
    if ((last - first + 1) * STATE > this.states.length) this.grow(last - first + 3);
    for (let sample = first; sample <= last; sample++) {
      if (sample >= this.first && sample <= this.last) continue;
      const at = this.placeOf(sample);
      if (this.propagator.sample(this.index, this.timeOf(sample), this.states, at) >= DECAYED) this.states[at] = NaN;
    }
    this.first = first;
    this.last = last;
  }

  /** Writes the TEME position at a point between held samples, and gives its time. Its x is NaN if there is none. */
  interpolate(sample: number, out: Numbers): number {
    const { states, eccentricity } = this;
    const before = Math.min(Math.floor(sample), this.last - 1);
    const a = this.placeOf(before);
    const b = this.placeOf(before + 1);
    const step = TURN / this.perOrbit;
    // In eccentric anomaly an ellipse is a plain sinusoid, which a cubic follows far better than it does in time.
    hermiteWeights(sample - before, (step * this.msPerRadian) / 1000, weights);
    if (eccentricity) {
      weights[1] *= 1 - eccentricity * Math.cos(before * step);
      weights[3] *= 1 - eccentricity * Math.cos((before + 1) * step);
    }
    for (let k = 0; k < 3; k++) {
      out[k] =
        weights[0] * states[a + k] +
        weights[1] * states[a + 3 + k] +
        weights[2] * states[b + k] +
        weights[3] * states[b + 3 + k];
    }
    return this.timeOf(sample);
  }

  private placeOf(sample: number, capacity = this.states.length / STATE): number {
    return (sample - Math.floor(sample / capacity) * capacity) * STATE;
  }

  private grow(capacity: number): void {
    const grown = new Float64Array(capacity * STATE);
    for (let sample = this.first; sample <= this.last; sample++) {
      const at = this.placeOf(sample);
      grown.set(this.states.subarray(at, at + STATE), this.placeOf(sample, capacity));
    }
    this.states = grown;
  }
}
