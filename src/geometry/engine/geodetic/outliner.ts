import { RAD, wrap180 } from '../../../core/angles.js';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { checkOutlineSize } from '../checks.js';
import type { XY } from '../figure.js';
import { fillDents } from '../planar/offsets/fill-dents.js';
import type { Loop } from './fill-loops.js';
import { type Globe, type Leg, normalAt } from './globe.js';

// How the allowed deviation is shared out. The remaining 15% is for taking other curves as geodesics.
const FOR_CHORDS = 0.4;
const FOR_MAP = 0.25;
const FOR_DENTS = 0.2;

/** No chord is longer than this angle, in radians, so that the estimates of its error hold. */
const LONGEST_CHORD = 0.08;

/** Draws raw outlines at one distance from shapes on the globe. Every vertex is found by a geodesic from the shape. */
export class Outliner {
  #places: XY[] = [];
  #count = 0;
  /** The distance as an angle at the centre of the globe. */
  readonly #angle: number;
  /** The largest turn between two vertices of an arc, in radians. */
  readonly #arcStep: number;
  /** The longest chord of a side, in metres. */
  readonly #sideStep: number;

  constructor(
    readonly globe: Globe,
    readonly distance: number,
    readonly deviation: number,
  ) {
    const sag = 8 * FOR_CHORDS * deviation;
    const angle = (this.#angle = distance / globe.radius);
    const across = globe.radius * Math.max(Math.abs(Math.sin(angle)), angle / 200);
    this.#arcStep = Math.min(Math.sqrt(sag / across), (LONGEST_CHORD * globe.radius) / across, Math.PI / 8);
    this.#sideStep = Math.min(
      Math.sqrt((sag * globe.radius) / Math.abs(Math.tan(angle))),
      LONGEST_CHORD * globe.radius,
    );
  }

  /** Refuses, before any work, to outline so many metres of line and so many corners. */
  checkSize(length: number, corners: number): void {
    const typicalChord = Math.sqrt(4 * FOR_MAP * this.deviation * this.globe.radius);
    checkOutlineSize(length / typicalChord + (corners * 2 * Math.PI) / this.#arcStep);
  }

  circle(centre: XY): Loop {
    const steps = 4 * Math.ceil(Math.PI / 2 / this.#arcStep);
    this.#places = [this.globe.direct(centre, 0, this.distance)];
    this.#arc(centre, 0, 2 * Math.PI, steps);
    this.#places[this.#places.length - 1] = this.#places[0];
    return { places: this.#places, area: 2 * Math.PI * (1 - Math.cos(this.#angle)) };
  }

  /**
   * The outline to the right of a closed ring of geodesics, which may be a line travelled there and back. `area` is
   * what the ring itself winds round, in steradians.
   */
  around(ring: readonly XY[], area: number): Loop[] {
    const { globe, distance, deviation } = this;
    const up = (normal: Vec3): Vec3 => normal;
    const smooth = fillDents(ring, Math.sin(this.#angle), (FOR_DENTS * deviation) / globe.radius, normalAt, up);
    const corners = [smooth[0]];
    const legs: Leg[] = [];
    for (const place of smooth.slice(1)) {
      const leg = globe.inverse(corners.at(-1)!, place);
      if (leg.distance < 1e-7) continue;
      corners.push(place);
      legs.push(leg);
    }
    if (legs.length < 2) return [this.circle(ring[0])];
    // Azimuths at a pole depend on the longitude that it is written with.
    legs[legs.length - 1] = globe.inverse(corners.at(-2)!, corners[0]);

    // The turn at the start of each leg, positive to the left; and how far a gentle inner turn shortens both sides.
    const turns = legs.map((leg, i) => {
      const turn = wrap180(legs.at(i - 1)!.azimuth2 - leg.azimuth1) * RAD;
      return turn < 1e-6 - Math.PI ? turn + 2 * Math.PI : turn;
    });
    const trims = turns.map((turn, i) => {
      const room = Math.min(legs.at(i - 1)!.distance, legs[i].distance) / 2;
      const gentle = turn < 0 && turn > (this.#angle < LONGEST_CHORD ? -1 : -0.05);
      if (!gentle || globe.radius * Math.tan(this.#angle) * Math.sin(-turn) > room) return 0;
      return globe.radius * Math.asin(Math.tan(this.#angle) * Math.tan(-turn / 2));
    });

    const places: XY[] = (this.#places = []);
    legs.forEach((leg, i) => {
      const [corner, turn] = [corners[i], turns[i]];
      const line = globe.line(corner, leg.azimuth1);
      const beside = (along: number): XY => {
        if (along === 0) return globe.direct(corner, leg.azimuth1 + 90, distance);
        if (along === leg.distance) return globe.direct(corners[(i + 1) % legs.length], leg.azimuth2 + 90, distance);
        const foot = line(along);
        return globe.direct(foot, foot.azimuth + 90, distance);
      };
      const [start, end] = [trims[i], leg.distance - trims[(i + 1) % legs.length]];
      if (!i) places.push(beside(start));
      const steps = Math.ceil((end - start) / this.#sideStep);
      this.#trace((share) => beside(share === 1 ? end : start + share * (end - start)), end - start, steps);
      area += (leg.distance / globe.radius) * Math.sin(this.#angle) + turn * (1 - Math.cos(this.#angle));

      const next = (i + 1) % legs.length;
      if (turns[next] > this.#arcStep / 4) this.#arc(corners[next], leg.azimuth2 + 90, turns[next]);
      else if (turns[next] < 0 && !trims[next]) area += this.#link(corners[next], leg.azimuth2 + 90, turns[next]);
    });
    places.push(places[0]);
    const loop = { places, area };
    // The outline of a hole winds once too few round any place that is within reach of all of it. A circle makes up.
    return turns.reduce((sum, turn) => sum + turn) < 0 ? [loop, this.circle(corners[0])] : [loop];
  }

  #arc(centre: XY, azimuth: number, turn: number, steps = Math.ceil(turn / this.#arcStep)): void {
    const length = turn * this.globe.radius * Math.max(Math.sin(this.#angle), this.#angle / 200);
    this.#trace((share) => this.globe.direct(centre, azimuth - (share * turn) / RAD, this.distance), length, steps);
  }

  /**
   * Joins two sides at a tight inner corner, drawing back a little so as to stay clear of both. Returns the area that
   * this saves, against an arc.
   */
  #link(corner: XY, azimuth: number, turn: number): number {
    const { globe, distance } = this;
    const inner = distance - 4 * this.deviation;
    const [from, to] = [globe.direct(corner, azimuth, inner), globe.direct(corner, azimuth - turn / RAD, inner)];
    const chord = globe.inverse(from, to);
    const line = globe.line(from, chord.azimuth1);
    this.#trace((share) => globe.direct(corner, azimuth, distance + share * (inner - distance)), distance - inner, 1);
    this.#trace(
      (share) => line(share * chord.distance),
      chord.distance,
      Math.ceil(chord.distance / this.#sideStep) || 1,
    );
    this.#trace(
      (share) => globe.direct(corner, azimuth - turn / RAD, inner + share * (distance - inner)),
      distance - inner,
      1,
    );
    const square = Math.tan(inner / globe.radius / 2) ** 2;
    const triangle = 2 * Math.atan2(square * Math.sin(-turn), 1 + square * Math.cos(turn));
    return -turn * (1 - Math.cos(this.#angle)) - triangle;
  }

  /** Adds a curve in `steps` chords, halving those that a map of longitude and latitude would bend too far. */
  #trace(at: (share: number) => XY, length: number, steps: number): void {
    const places = this.#places;
    const add = (start: number, end: number, to: XY): void => {
      const from = places[places.length - 1];
      const chord = length * (end - start);
      const latitude = Math.max(Math.abs(from.y), Math.abs(to.y)) * RAD + chord / this.globe.radius;
      const bend = (chord * Math.abs(wrap180(to.x - from.x)) * RAD * Math.sin(Math.min(latitude, Math.PI / 2))) / 4;
      if (bend > FOR_MAP * this.deviation) {
        const half = (start + end) / 2;
        add(start, half, at(half));
        add(half, end, to);
      } else {
        places.push(to);
        checkOutlineSize(++this.#count);
      }
    };
    for (let step = 0; step < steps; step++) add(step / steps, (step + 1) / steps, at((step + 1) / steps));
  }
}
