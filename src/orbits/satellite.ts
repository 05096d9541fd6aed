import { ecefToGeodetic, type Position, type Vec3 } from '../core/ellipsoid.js';
import { EARTH_ROTATION_RATE, siderealAngle, turnAboutZ } from '../core/frames.js';
import { invalid } from '../core/scene-error.js';
import { parseTime, type TimeInput } from '../core/time/parse-time.js';
import { EPOCH, SET_LENGTH, idOf, nameOf, setAt } from './element-table.js';
import type { PositionSource } from './position-source.js';
import { satelliteProperties, type SatelliteProperties } from './satellite-properties.js';

/** `earth` turns with the Earth, x toward Greenwich. `inertial` is TEME, the frame of SGP4. */
export type OrbitFrame = 'earth' | 'inertial';

/** Metres from the Earth's centre, and metres a second. */
export interface SatelliteState {
  position: Vec3;
  velocity: Vec3;
}

/** One object in orbit, with every element set that was read for it. Get one from `readElements` or a layer. */
export class Satellite {
  /** The catalogue number in decimal, with no leading zeros. */
  readonly id: string;
  /** @internal */
  propagator: PositionSource;
  /** @internal Its place in the propagator's table. */
  index: number;
  /** @internal Set by the layer that draws it. */
  onChange?: (satellite: Satellite) => void;
  /** @internal How many cameras follow it. */
  followers = 0;
  #properties?: SatelliteProperties;
  #selected = false;
  #visible = true;
  #symbol: object | null = null;

  /** @internal */
  constructor(propagator: PositionSource, index: number) {
    this.propagator = propagator;
    this.index = index;
    this.id = String(idOf(propagator.table, index));
  }

  /** Its name, or its catalogue number if the file gave none. */
  get name(): string {
    return nameOf(this.propagator.table, this.index);
  }

  get properties(): Readonly<SatelliteProperties> {
    return (this.#properties ??= satelliteProperties(this.propagator.table, this.index));
  }

  /** The epochs of its element sets, oldest first, in epoch milliseconds. */
  get epochs(): number[] {
    const { firstSets, numbers } = this.propagator.table;
    const first = firstSets[this.index];
    return Array.from(
      { length: firstSets[this.index + 1] - first },
      (_, i) => numbers[(first + i) * SET_LENGTH + EPOCH],
    );
  }

  get selected(): boolean {
    return this.#selected;
  }
  set selected(value: boolean) {
    if (this.#selected === !!value) return;
    this.#selected = !!value;
    this.onChange?.(this);
  }

  /** False hides it, with its paths, links and sensors. */
  get visible(): boolean {
    return this.#visible;
  }
  set visible(value: boolean) {
    if (this.#visible === !!(value ?? true)) return;
    this.#visible = !this.#visible;
    this.onChange?.(this);
  }

  /** A symbol that wins over those of its layer. */
  get symbol(): object | null {
    return this.#symbol;
  }
  set symbol(value: object | null) {
    this.#symbol = value ?? null;
    this.onChange?.(this);
  }

  /** The epoch of the set that is used at `time`: the nearest. */
  epochAt(time: TimeInput): number {
    const { table } = this.propagator;
    return table.numbers[setAt(table, this.index, parseTime(time)) + EPOCH];
  }

  /** Longitude, latitude and height. Null where the elements give no plausible position, as after re-entry. */
  positionAt(time: TimeInput): Position | null {
    const xyz = this.stateAt(time)?.position;
    return xyz ? ecefToGeodetic(xyz[0], xyz[1], xyz[2], xyz) : null;
  }

  /** Position and velocity in a frame. In `earth`, the velocity is relative to the ground. */
  stateAt(time: TimeInput, frame: OrbitFrame = 'earth'): SatelliteState | null {
    if (frame !== 'earth' && frame !== 'inertial') throw invalid(frame, 'a frame (earth or inertial)');
    const when = parseTime(time);
    const state = [0, 0, 0, 0, 0, 0];
    if (!this.propagator.locate(this.index, when, state)) return null;
    const position = state.slice(0, 3) as Vec3;
    const velocity = state.slice(3) as Vec3;
    if (frame === 'earth') {
      velocity[0] += EARTH_ROTATION_RATE * position[1];
      velocity[1] -= EARTH_ROTATION_RATE * position[0];
      const angle = -siderealAngle(when);
      turnAboutZ(position, angle, position);
      turnAboutZ(velocity, angle, velocity);
    }
    return { position, velocity };
  }

  /** Its properties, which `readElements` reads back as an OMM record. */
  toJSON(): SatelliteProperties {
    return { ...this.properties };
  }

  /** @internal Until the result is called, it is drawn from SGP4 itself and not from keyframes. */
  follow(): () => void {
    const count = (change: number): void => {
      this.followers += change;
      this.onChange?.(this);
    };
    count(1);
    return () => count(-1);
  }

  /** @internal Moves it to a newer catalogue, so that whoever holds it keeps it. */
  rebind(propagator: PositionSource, index: number): void {
    this.propagator = propagator;
    this.index = index;
    this.#properties = undefined;
  }
}

/** @internal Throws unless `value` is a satellite. */
export function checkSatellite(value: unknown): void {
  if (typeof (value as Satellite | null)?.stateAt !== 'function')
    throw invalid(value, 'a Satellite (from readElements, or from a layer)');
}
