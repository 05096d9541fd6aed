import { RAD, clamp, wrap180, wrap360 } from '../core/angles.js';
import { ecefOf, geodeticOf, type Position } from '../core/ellipsoid.js';
import { parseObject } from '../core/json-value.js';
import { type PositionInput, parsePosition } from '../core/positions.js';
import { invalid, within } from '../core/scene-error.js';
import { parseLength } from '../core/units.js';
import { type Vector, along, angleBetween, cross, dot, length, subtract, unit } from '../core/vec3.js';
import { type Angles, type Pose, anglesIn, horizonAt, orient, turnPose } from './pose.js';
import { parseDistance, parsePositive, readNumber } from './read-fields.js';

/** Degrees; each is 0 when left out. */
export type CameraAngles = Partial<Angles>;

export interface CameraInit extends CameraAngles {
  position: PositionInput;
}

export interface LookAtOptions extends CameraAngles {
  /** Metres from the camera to the point, or text such as `2km`. */
  distance: number | string;
}

/** The stored form of a camera. */
export interface CameraJSON extends Angles {
  position: Position;
}

const EXPECTED = 'a camera ("longitude latitude height heading pitch roll", or an object with a position)';

const readPoint = (target: PositionInput) => ecefOf(within('target', () => parsePosition(target)));

function readAngles(first: unknown, pitch?: unknown, roll?: unknown): Angles {
  const given: Record<string, unknown> =
    first && typeof first === 'object' ? { ...first } : { heading: first, pitch, roll };
  const read = (name: string) => readNumber(name, given[name]);
  return { heading: read('heading'), pitch: read('pitch'), roll: read('roll') };
}

/**
 * On an ellipsoid, a camera that is level with a distant point is not quite level where it stands.
 * This takes out that trace of roll, which would read as 359.9999, by turning about the pivot.
 */
function withRoll(start: Pose, pivot: Vector, roll: number): Camera {
  let pose = start;
  for (let i = 0; i < 6; i++) {
    const camera = Camera.fromPose(pose);
    const excess = wrap180(camera.roll - roll);
    if (Math.abs(excess) < 1e-8) return camera.rotateTo({ roll });
    if (Math.abs(excess) > 0.5) break;
    pose = turnPose(pose, pose.z, excess * RAD, pivot);
  }
  return Camera.fromPose(start);
}

/** Where a view is seen from, and which way it looks. Immutable: every method gives a new camera. */
export class Camera {
  /** Longitude, latitude and metres above the ellipsoid. */
  readonly position: Readonly<Position>;
  /** Degrees clockwise from north, wrapped to lie from 0 up to 360. */
  readonly heading: number;
  /** 0 looks down, 90 level and 180 up. It stops at those ends. */
  readonly pitch: number;
  /** Degrees with the right side going down, wrapped to lie from 0 up to 360. */
  readonly roll: number;
  #pose?: Pose;
  #matrix?: readonly number[];

  constructor(init: CameraInit) {
    const fields = parseObject(init, EXPECTED);
    const [lon, lat, height] = within('position', () => parsePosition(fields.position));
    const { heading, pitch, roll } = readAngles(fields);
    // Adding zero turns -0, which JSON cannot hold, into 0.
    this.position = Object.freeze<Position>([wrap180(lon) + 0, lat + 0, height + 0]);
    this.heading = wrap360(heading);
    this.pitch = clamp(pitch, 0, 180);
    this.roll = wrap360(roll);
    Object.freeze(this);
  }

  /**
   * A camera with `position` in the centre of its view. The angles are measured at that position, so every one
   * is possible from any distance. The camera's own differ from them by the curve of the Earth between the two.
   */
  static lookAt(position: PositionInput, options: LookAtOptions): Camera {
    const frame = horizonAt(within('position', () => parsePosition(position)));
    const distance = within('distance', () => parseDistance(options?.distance));
    const angles = readAngles(options);
    const pose = orient(frame, { ...angles, pitch: clamp(angles.pitch, 0, 180) }, distance);
    return withRoll(pose, frame.origin, angles.roll);
  }

  /** The inverse of `matrix`. It takes 16 numbers or a three.js `Matrix4`, and ignores any scale. */
  static fromMatrix(matrix: ArrayLike<number> | { elements: ArrayLike<number> }): Camera {
    const numbers = Array.from((matrix as { elements?: ArrayLike<number> })?.elements ?? (matrix as number[]) ?? []);
    if (numbers.length !== 16 || !numbers.every(Number.isFinite)) throw invalid(matrix, 'a matrix of 16 numbers');
    const [x, y, z] = [0, 4, 8].map((at) => unit(numbers.slice(at, at + 3)));
    if (dot(cross(x, y), z) < 0.999 || numbers[3] || numbers[7] || numbers[11]) {
      throw invalid(matrix, 'a column-major matrix of a rotation and a translation');
    }
    return Camera.fromPose({ origin: numbers.slice(12, 15), x, y, z });
  }

  /** Reads what `toJSON` gives, as an object or as text, and also the text of the `camera` attribute. */
  static fromJSON(json: CameraInit | string): Camera {
    if (json instanceof Camera) return json;
    if (typeof json !== 'string' || /^\s*\{/.test(json)) return new Camera(json as CameraInit);
    const parts = json.split(/[\s,[\]]+/).filter(Boolean);
    if (parts.length < 3 || parts.length > 6) throw invalid(json, EXPECTED);
    return new Camera({ position: parts.slice(0, 3).join(' '), ...readAngles(parts[3], parts[4], parts[5]) });
  }

  /** @internal */
  static fromPose(pose: Pose): Camera {
    const position = geodeticOf(pose.origin);
    return new Camera({ position, ...anglesIn(horizonAt(position), pose) });
  }

  /** @internal */
  get pose(): Pose {
    return (this.#pose ??= orient(horizonAt(this.position), this));
  }

  /** From the camera's axes to Earth-fixed metres, column-major. The camera looks along -z, with y up. */
  get matrix(): readonly number[] {
    const { x, y, z, origin } = this.pose;
    return (this.#matrix ??= Object.freeze([x, y, z, origin].flatMap((v, i) => [v[0], v[1], v[2], i === 3 ? 1 : 0])));
  }

  /** Higher by `height` metres, or lower if that is negative. */
  elevate(height: number): Camera {
    const [lon, lat, own] = this.position;
    return this.moveTo([lon, lat, own + within('height', () => parseLength(height))]);
  }

  /** At another position, with the same heading, pitch and roll. */
  moveTo(position: PositionInput): Camera {
    return new Camera({ ...this, position });
  }

  /** Moved by `distance` metres along the line of sight, with the same heading, pitch and roll. */
  moveForward(distance: number): Camera {
    return this.#moved(this.pose.z, -within('distance', () => parseLength(distance)));
  }

  /** Moved by `distance` metres straight toward `target`, with the same heading, pitch and roll. */
  moveToward(target: PositionInput, distance: number): Camera {
    const toward = unit(subtract(readPoint(target), this.pose.origin));
    return this.#moved(
      toward,
      within('distance', () => parseLength(distance)),
    );
  }

  /** With the distance to `target` divided by `factor`. The target keeps its place on the screen. */
  zoomToward(target: PositionInput, factor: number): Camera {
    const point = readPoint(target);
    const share = 1 / within('factor', () => parsePositive(factor));
    return Camera.fromPose({ ...this.pose, origin: along(point, subtract(this.pose.origin, point), share) });
  }

  /** In the same place, with these angles. One that is left out stays as it is. */
  rotateTo(heading: number | CameraAngles, pitch?: number, roll?: number): Camera {
    const to = heading && typeof heading === 'object' ? heading : { heading, pitch, roll };
    return new Camera({
      position: this.position,
      heading: to.heading ?? this.heading,
      pitch: to.pitch ?? this.pitch,
      roll: to.roll ?? this.roll,
    });
  }

  /** In the same place, with these angles added. */
  rotate(heading: number | CameraAngles, pitch?: number, roll?: number): Camera {
    const by = readAngles(heading, pitch, roll);
    return this.rotateTo(this.heading + by.heading, this.pitch + by.pitch, this.roll + by.roll);
  }

  /** Swung about `target` by these angles, measured there. The target keeps its distance and its place on screen. */
  rotateAround(target: PositionInput, heading: number | CameraAngles, pitch?: number, roll?: number): Camera {
    const by = readAngles(heading, pitch, roll);
    const { origin: pivot, z: up } = horizonAt(within('target', () => parsePosition(target)));
    const right = this.rotateTo({ roll: 0 }).pose.x;
    let pose = turnPose(this.pose, this.pose.z, -by.roll * RAD, pivot);
    const present = Math.atan2(dot(cross(up, pose.z), right), dot(up, pose.z));
    // Beside the line of sight the present pitch may lie a little past an end. It then goes no further.
    const from = present < -Math.PI / 2 ? present + 2 * Math.PI : present;
    const to = clamp(from + by.pitch * RAD, Math.min(0, from), Math.max(Math.PI, from));
    pose = turnPose(pose, right, to - from, pivot);
    return withRoll(turnPose(pose, up, -by.heading * RAD, pivot), pivot, this.roll + by.roll);
  }

  /** Whether the two show the same picture: within a micrometre and a billionth of a radian, near the Earth. */
  equals(other: Camera | null | undefined): boolean {
    if (!(other instanceof Camera)) return false;
    const [a, b] = [this.pose, other.pose];
    const near = length(subtract(a.origin, b.origin)) <= 1.5e-13 * length(a.origin);
    return near && angleBetween(a.x, b.x) < 1e-9 && angleBetween(a.z, b.z) < 1e-9;
  }

  toJSON(): CameraJSON {
    return { position: [...this.position], heading: this.heading, pitch: this.pitch, roll: this.roll };
  }

  #moved(way: Vector, distance: number): Camera {
    return this.moveTo(geodeticOf(along(this.pose.origin, way, distance)));
  }
}
