import { RowTable } from '../../gpu/row-table.js';
import { GRID_COLUMNS, GRID_ROWS, NOT_ON_MAP, gridPlace } from './ground-grid.js';
import type { MapProjection } from './map-projection.js';

/** Any projection, for shaders: cubics through a grid of its points. */
export const TABLE_GLSL = /* glsl */ `
uniform sampler2D uMapTable;
uniform float uMapLatitude;

vec4 lagrange(float t) {
  vec4 d = t - vec4(0.0, 1.0, 2.0, 3.0);
  return vec4(-d.y * d.z * d.w / 6.0, d.x * d.z * d.w / 2.0, -d.x * d.y * d.w / 2.0, d.x * d.y * d.z / 6.0);
}

vec2 onMap(vec2 radians) {
  const vec2 CELLS = vec2(${GRID_COLUMNS}, ${GRID_ROWS});
  vec2 at = clamp(0.5 + 0.5 * radians / vec2(PI, uMapLatitude), 0.0, 1.0) * CELLS;
  vec2 first = clamp(floor(at) - 1.0, vec2(0.0), CELLS - 3.0);
  vec4 across = lagrange(at.x - first.x);
  vec4 up = lagrange(at.y - first.y);
  vec2 sum = vec2(0.0);
  float missing = 0.0;
  for (int i = 0; i < 16; i++) {
    vec3 node = texel(uMapTable, (int(first.y) + (i >> 2)) * ${GRID_COLUMNS + 1} + int(first.x) + (i & 3)).xyz;
    sum += node.xy * across[i & 3] * up[i >> 2];
    missing += node.z;
  }
  return missing > 0.0 ? vec2(${NOT_ON_MAP}) : sum;
}
`;

export function projectionTable(forward: MapProjection['forward'], meridian: number, maxLatitude: number): RowTable {
  const table = new RowTable(1);
  const count = (GRID_COLUMNS + 1) * (GRID_ROWS + 1);
  const point = [0, 0];
  table.reserve(count);
  for (let i = 0; i < count; i++) {
    forward(...gridPlace(i, GRID_COLUMNS, meridian, maxLatitude), point, 0);
    table.data.set(Number.isNaN(point[0]) ? [0, 0, 1] : point, i * 4);
  }
  table.touch(0, count);
  return table;
}
