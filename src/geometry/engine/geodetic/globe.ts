import geographiclib from 'geographiclib-geodesic';
import { RAD } from '../../../core/angles.js';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { SceneError } from '../../../core/scene-error.js';
import { type Definition, type Operation, WGS84_ELLIPSOID } from '../../crs/definition.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import type { XY } from '../figure.js';

// In this folder, a "place" has a longitude for x and a latitude for y, in degrees east of Greenwich and north.

/** The length of a line, and its forward azimuths at both ends. */
export interface Leg {
  distance: number;
  azimuth1: number;
  azimuth2: number;
}

/** A place on a line, with the line's azimuth there. */
export interface Heading extends XY {
  azimuth: number;
}

const { Geodesic, STANDARD, DISTANCE_IN } = geographiclib.Geodesic;

/** The ellipsoid of a spatial reference, and the way between its coordinates and places. */
export class Globe {
  readonly semiMajorAxis: number;
  readonly flattening: number;
  readonly eccentricitySquared: number;
  /** The mean radius, for estimates that take the globe as a sphere. */
  readonly radius: number;
  readonly #geodesic: InstanceType<typeof Geodesic>;
  readonly #scratch = new Float64Array(3);

  constructor(readonly definition?: Definition) {
    const { semiMajorAxis, flattening } = definition?.ellipsoid ?? WGS84_ELLIPSOID;
    this.semiMajorAxis = semiMajorAxis;
    this.flattening = flattening;
    this.eccentricitySquared = flattening * (2 - flattening);
    this.radius = semiMajorAxis * (1 - flattening / 3);
    this.#geodesic = new Geodesic(semiMajorAxis, flattening);
  }

  /** The area of the whole ellipsoid. */
  get area(): number {
    const e = Math.sqrt(this.eccentricitySquared);
    return 2 * Math.PI * this.semiMajorAxis ** 2 * (1 + (1 - e * e) * (e ? Math.atanh(e) / e : 1));
  }

  toLonLat<T extends XY>(point: T): T {
    const place = this.#convert(point, this.definition?.projection?.inverse);
    if (Math.abs(place.y) <= 90) return place;
    throw new SceneError(
      'out-of-range',
      `latitude ${place.y} of "${point.x} ${point.y}" is beyond ±90°: longitude comes first`,
    );
  }

  fromLonLat<T extends XY>(place: T): T {
    return this.#convert(place, this.definition?.projection?.forward);
  }

  /** As `fromLonLat`, but null for a place that the projection cannot show. */
  tryFromLonLat<T extends XY>(place: T): T | null {
    return this.#run(place, this.definition?.projection?.forward);
  }

  inverse(a: XY, b: XY): Leg {
    const { s12, azi1, azi2 } = this.#geodesic.Inverse(a.y, a.x, b.y, b.x);
    return { distance: s12!, azimuth1: azi1!, azimuth2: azi2! };
  }

  direct(from: XY, azimuth: number, distance: number): Heading {
    const { lon2, lat2, azi2 } = this.#geodesic.Direct(from.y, from.x, azimuth, distance);
    return { x: lon2!, y: lat2!, azimuth: azi2! };
  }

  /** As `direct`, for many distances along one geodesic. */
  line(from: XY, azimuth: number): (distance: number) => Heading {
    let line: ReturnType<InstanceType<typeof Geodesic>['DirectLine']> | undefined;
    return (distance) => {
      line ??= new geographiclib.GeodesicLine.GeodesicLine(
        this.#geodesic,
        from.y,
        from.x,
        azimuth,
        STANDARD | DISTANCE_IN,
      );
      const { lon2, lat2, azi2 } = line.Position(distance);
      return { x: lon2!, y: lat2!, azimuth: azi2! };
    };
  }

  /** The area on the smaller side of a closed ring of geodesics: positive if that is its left. */
  ringArea(ring: readonly XY[]): number {
    const polygon = this.#geodesic.Polygon();
    for (let i = 1; i < ring.length; i++) polygon.AddPoint(ring[i].y, ring[i].x);
    return polygon.Compute(false, true).area ?? 0;
  }

  #run<T extends XY>(point: T, operation?: Operation): T | null {
    if (!operation) return point;
    const scratch = this.#scratch;
    scratch.set([point.x, point.y, 0]);
    operation(scratch, 0);
    return Number.isFinite(scratch[0] + scratch[1]) ? { ...point, x: scratch[0], y: scratch[1] } : null;
  }

  #convert<T extends XY>(point: T, operation?: Operation): T {
    const converted = this.#run(point, operation);
    if (converted) return converted;
    throw new SceneError(
      'out-of-range',
      `the point ${point.x} ${point.y} is outside the domain of ${this.definition?.name}`,
    );
  }
}

const globes = /* @__PURE__ */ new WeakMap<object, Globe>();

/** The globe of a loaded spatial reference. Undefined stands for WGS 84. */
export function globeOf(reference: SpatialReference | null | undefined): Globe {
  if (reference === null) {
    throw new SceneError(
      'spatial-reference',
      'a geodetic operation needs a spatial reference, and the geometry has none',
    );
  }
  const key = reference?.definition ?? WGS84_ELLIPSOID;
  if (!globes.has(key)) globes.set(key, new Globe(reference?.definition));
  return globes.get(key)!;
}

/** The unit vector that is up at a place. */
export function normalAt({ x, y }: XY): Vec3 {
  const cos = Math.abs(y) === 90 ? 0 : Math.cos(y * RAD);
  return [cos * Math.cos(x * RAD), cos * Math.sin(x * RAD), Math.sin(y * RAD)];
}
