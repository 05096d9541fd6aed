import type { Numbers, Position, Vec3 } from '../../core/ellipsoid.js';
import type { Frustum } from '../frame/frustum.js';
import type { Uniforms } from '../gpu/shader.js';
import type { LinePath } from '../symbols/lines/densify.js';

/**
 * Where positions go: onto a globe, or onto a plane. Layers place everything through their view's world,
 * which is how one set of batches draws both. World units are metres, or about that.
 */
export interface World {
  /** True for a plane, which has no heights, no depth and no horizon. */
  readonly flat: boolean;
  /** Names defined in every shader: `GLOBE` or `PLANE`, and more if `glsl` needs them. They must identify `glsl`. */
  readonly defines: string;
  /**
   * Defines, for points `p` relative to the eye:
   * - `vec3 earthToEye(vec3 ecef)`, for Earth-fixed positions that were computed on the GPU;
   * - `bool behindEarth(vec3 p)`;
   * - `float beforeHorizon(vec3 p)`: linear in `p`, and negative for ground that is out of sight;
   * - `float heightOf(vec3 p)`: about the metres above the ellipsoid;
   * - `mat3 localAxes(vec3 p)`: east, north and up.
   */
  readonly glsl: string;
  /** The longitude at which a map is cut, if not 180. No triangle of a fill crosses it. */
  readonly seam?: number;
  /** What `glsl` needs, set on every program. */
  readonly uniforms?: Uniforms;

  /** Writes a place's world coordinates to `out`, from index `at`: NaN if this world does not show it. */
  place<T extends Numbers>(lon: number, lat: number, height: number, out: T, at?: number): T;
  /** The place at some world coordinates, if there is one. */
  locate(point: ArrayLike<number>): Position | null;
  /** East, north and up at a place, as unit vectors in world axes. */
  axes(lon: number, lat: number): { east: Vec3; north: Vec3; up: Vec3 };
  /** A densified line in world coordinates: in several pieces where it crosses an edge of the map. It may lie in `scratch`. */
  trace(path: LinePath, scratch?: Float64Array): LinePath[];
  /** Whether the bare Earth hides a world point from the eye. */
  hides(eye: Vec3, x: number, y: number, z: number): boolean;
  /** Where a ray meets the bare ground. */
  intersect(origin: Vec3, direction: Vec3): Vec3 | null;
  /** The views to draw: more than one where a map repeats. */
  copies(frustum: Frustum): readonly Frustum[];
}
