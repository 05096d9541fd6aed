import { RAD, clamp } from '../../../core/angles.js';
import type { Numbers, Position, Vec3 } from '../../../core/ellipsoid.js';
import { Frustum } from '../../frame/frustum.js';
import type { Uniforms } from '../../gpu/shader.js';
import type { LinePath } from '../../symbols/lines/densify.js';
import type { World } from '../world.js';
import { NOT_ON_MAP } from './ground-grid.js';
import type { MapProjection } from './map-projection.js';
import { traceOnMap } from './trace-on-map.js';

/** A symbol may reach this many CSS pixels into the view from a copy of the map that lies outside it. */
const OVERHANG = 200;
const MAX_COPIES_EACH_WAY = 12;

const GLSL = /* glsl */ `
// The width after which the map repeats, or 0; its middle meridian; and whether it is cut opposite that.
uniform vec3 uMap;
uniform vec4 uMapCap;

vec2 onMap(vec2 radians);

// The longitude from the map's meridian, and the latitude by one step of Bowring's formula.
vec2 radiansOf(vec3 ecef) {
  float fromAxis = length(ecef.xy);
  vec2 reduced = normalize(vec2(fromAxis * 0.99664719, ecef.z));
  vec2 normal = vec2(fromAxis, ecef.z) + vec2(-42697.67, 42841.31) * reduced * reduced * reduced;
  return vec2(mod(atan(ecef.y, ecef.x) - uMap.y + PI, 2.0 * PI) - PI, atan(normal.y, normal.x));
}

vec3 earthToEye(vec3 ecef) {
  bool shown = dot(normalize(ecef), uMapCap.xyz) >= uMapCap.w;
  return fromEye(vec3(shown ? onMap(radiansOf(ecef)) : vec2(${NOT_ON_MAP}), 0.0), vec3(0.0));
}

// Places the corner p of the Earth-fixed triangle a, b, c so that it stays whole. False if the map tears it.
bool placeCorner(inout vec3 p, vec3 a, vec3 b, vec3 c) {
  p = earthToEye(p);
  vec3 first = earthToEye(a);
  if (uMap.x > 0.0) {
    p.x -= uMap.x * round((p.x - first.x) / uMap.x);
    return true;
  }
  vec3 lons = vec3(radiansOf(a).x, radiansOf(b).x, radiansOf(c).x);
  if (uMap.z > 0.0 && any(greaterThan(abs(lons - lons.yzx), vec3(PI)))) return false;
  return max(first.x, max(earthToEye(b).x, earthToEye(c).x)) < 0.5 * ${NOT_ON_MAP};
}

float beforeHorizon(vec3 p) { return 1.0; }
bool behindEarth(vec3 p) { return false; }
float heightOf(vec3 p) { return 0.0; }
mat3 localAxes(vec3 p) { return mat3(1.0); }
`;

/** A flat map: x runs right and y up, in the projection's metres, and z is always 0. */
export class PlaneWorld implements World {
  readonly flat = true;
  readonly defines: string;
  readonly glsl: string;
  readonly uniforms: Uniforms;
  readonly seam: number;
  readonly period = this.projection.period;
  readonly area = this.projection.area;
  /** The x of the middle of the copy in which everything is placed. */
  readonly #middle: number;
  readonly #copies = new WeakMap<Frustum, Frustum[]>();

  constructor(readonly projection: MapProjection) {
    const { name, glsl, meridian, period, isCut, cap } = projection;
    this.defines = `PLANE MAP_${name}`;
    this.glsl = GLSL + glsl;
    this.uniforms = { uMap: [period, meridian * RAD, +isCut], uMapCap: [...cap], ...projection.uniforms };
    this.seam = meridian > 0 ? meridian - 180 : meridian + 180;
    this.#middle = this.place(meridian, 0, 0, [0, 0, 0])[0];
  }

  place<T extends Numbers>(lon: number, lat: number, _height: number, out: T, at = 0): T {
    if (this.#shows(lon, lat)) this.projection.forward(lon, lat, out, at);
    else out[at] = out[at + 1] = NaN;
    out[at + 2] = 0;
    return out;
  }

  locate(point: ArrayLike<number>): Position | null {
    const { period, projection } = this;
    const turns = period && Math.round((point[0] - this.#middle) / period);
    const [lon, lat] = projection.inverse(point[0] - turns * period, point[1]);
    const { maxLatitude: edge } = projection;
    return Math.abs(lat) <= edge + 1e-9 && this.#shows(lon, lat) ? [lon, clamp(lat, -edge, edge), 0] : null;
  }

  axes(lon: number, lat: number): { east: Vec3; north: Vec3; up: Vec3 } {
    let [x, y] = [0, 1];
    if (!this.period) {
      const ends = [0, 0, 0, 0];
      const from = Math.min(lat, 89.999);
      this.projection.forward(lon, from, ends, 0);
      this.projection.forward(lon, from + 0.001, ends, 2);
      const length = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
      if (length) [x, y] = [(ends[2] - ends[0]) / length, (ends[3] - ends[1]) / length];
    }
    return { east: [y, -x, 0], north: [x, y, 0], up: [0, 0, 1] };
  }

  trace(path: LinePath): LinePath[] {
    return traceOnMap(path, this);
  }

  hides(): boolean {
    return false;
  }

  intersect([x, y]: Vec3): Vec3 {
    return [x, y, 0];
  }

  copies(frustum: Frustum): readonly Frustum[] {
    const { period } = this;
    let copies = this.#copies.get(frustum);
    if (copies || !period) return copies ?? [frustum];
    const { eye, right, up, width, height, pixelSize, init } = frustum;
    const reach = ((Math.abs(right[0]) * width + Math.abs(up[0]) * height) / 2 + OVERHANG) * pixelSize;
    const [first, last] = [-reach, reach].map((side) =>
      clamp(Math.round((eye[0] + side - this.#middle) / period), -MAX_COPIES_EACH_WAY, MAX_COPIES_EACH_WAY),
    );
    copies = [];
    for (let turn = first; turn <= last; turn++) {
      copies.push(
        turn ? new Frustum({ ...init, matrix: Array.from(init.matrix).with(12, eye[0] - turn * period) }) : frustum,
      );
    }
    this.#copies.set(frustum, copies);
    return copies;
  }

  #shows(lon: number, lat: number): boolean {
    const [x, y, z, least] = this.projection.cap;
    if (least < -1) return !Number.isNaN(lon + lat);
    return Math.cos(lat * RAD) * (x * Math.cos(lon * RAD) + y * Math.sin(lon * RAD)) + z * Math.sin(lat * RAD) >= least;
  }
}
