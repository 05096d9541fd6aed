import type { BufferGeometry, Texture } from 'three';
import type { GroundLayer } from '../basemap/backdrop.js';
import type { Rgba } from '../../color.js';
import { Batch } from '../../frame/batch.js';
import type { Shader } from '../../gpu/shader.js';
import { geometryOf } from '../../gpu/uploads.js';
import { NIGHT, NIGHT_STEP_MS } from '../globe/night-layer.js';
import { Rank, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import { GRID_COLUMNS, GRID_ROWS, gridPlace } from './ground-grid.js';
import type { MapProjection } from './map-projection.js';
import type { PlaneWorld } from './plane-world.js';
import { LONGEST_STEP } from './trace-on-map.js';

const SHADER: Shader = {
  name: 'map',
  vertex: /* glsl */ `
in vec4 aPoint;
in vec2 aDegrees;
out vec2 vDegrees;

void main() {
  vDegrees = aDegrees;
  gl_Position = toClip(fromEye(vec3(aPoint.xy, 0.0), vec3(aPoint.zw, 0.0)));
}`,
  fragment: /* glsl */ `
${NIGHT}
uniform vec4 uColor;
uniform sampler2D uBasemap;
in vec2 vDegrees;

void main() {
  vec4 color = premultiply(uColor);
  #ifdef BASEMAP
    vec4 map = texture(uBasemap, 0.5 + vDegrees / vec2(360.0, -180.0), -0.5);
    color = map + color * (1.0 - map.a);
  #endif
  #if defined(NIGHT) || defined(MAP_TABLE)
    vec2 angles = radians(vDegrees);
    vec3 normal = vec3(cos(angles.y) * vec2(cos(angles.x), sin(angles.x)), sin(angles.y));
    #ifdef NIGHT
      color = nightShade(normal);
    #endif
    float inside = dot(normal, uMapCap.xyz) - uMapCap.w;
    color *= clamp(0.5 + inside / max(fwidth(inside), 1e-9), 0.0, 1.0);
  #endif
  finish(color, 0, 1.0);
}`,
};

/** The whole map as triangles, each corner with its longitude and latitude. */
function groundMesh({ meridian, maxLatitude, period, forward }: MapProjection): BufferGeometry {
  // Across a cylindrical map, x is in proportion to longitude.
  const columns = period ? 4 : GRID_COLUMNS;
  const count = (columns + 1) * (GRID_ROWS + 1);
  const [points, degrees] = [new Float32Array(count * 4), new Float32Array(count * 2)];
  const point = [0, 0];
  for (let node = 0; node < count; node++) {
    const place = gridPlace(node, columns, meridian, maxLatitude);
    forward(...place, point, 0);
    points.set([...point, ...point.map((value) => value - Math.fround(value))], node * 4);
    degrees.set(place, node * 2);
  }
  const longest = period || LONGEST_STEP;
  const joined = (a: number, b: number) =>
    Math.hypot(points[a * 4] - points[b * 4], points[a * 4 + 1] - points[b * 4 + 1]) < longest;
  const indices: number[] = [];
  for (let cell = 0; cell < columns * GRID_ROWS; cell++) {
    const a = cell + Math.floor(cell / columns);
    const opposite = a + columns + 2;
    for (const b of [a + 1, opposite - 1]) {
      if (joined(a, b) && joined(b, opposite) && joined(opposite, a)) indices.push(a, b, opposite);
    }
  }
  return geometryOf({ aPoint: [points, 4], aDegrees: [degrees, 2] }, Uint16Array.from(indices));
}

/** The bare map with its basemap. */
export class MapLayer implements GroundLayer {
  readonly rank = Rank.basemap;
  color: Rgba = [0, 0, 0, 1];
  basemap?: Texture;
  /** Shades the night side of the basemap and the tiles, but not the data above them. */
  readonly night: Layer = {
    rank: Rank.night,
    changesBetween: (drawnTime, time) => Math.abs(time - drawnTime) > NIGHT_STEP_MS,
    onDraw: (pass) => {
      if (pass.phase === 'ground') this.#draw(pass, 'NIGHT');
    },
  };
  readonly #batch = new Batch(SHADER);
  #mesh?: BufferGeometry;

  onRemove({ world }: View): void {
    this.basemap?.dispose();
    this.#mesh?.dispose();
    this.#mesh = undefined;
    (world as PlaneWorld).projection.dispose?.();
  }

  onDraw(pass: RenderPass): void {
    if (pass.phase === 'globe') this.#draw(pass, this.basemap ? 'BASEMAP' : '');
  }

  #draw(pass: RenderPass, variant: string): void {
    if (pass.picking) return;
    const geometry = (this.#mesh ??= groundMesh((pass.view.world as PlaneWorld).projection));
    pass.draw(this.#batch, { variant, geometry, uniforms: { uColor: this.color, uBasemap: this.basemap } });
  }
}
