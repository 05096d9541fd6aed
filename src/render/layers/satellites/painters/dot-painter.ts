import { RAD } from '../../../../core/angles.js';
import type { MarkerSymbol } from '../../../../graphics/symbols/parse-symbol.js';
import { parseColor, type Rgba } from '../../../color.js';
import { Batch } from '../../../frame/batch.js';
import { RowTable } from '../../../gpu/row-table.js';
import type { Shader } from '../../../gpu/shader.js';
import { MARKER_FRAGMENT, MARKER_SHAPES, MARKER_VARYINGS } from '../../../symbols/markers/marker-shape.js';
import { POINT_SPRITE, spriteDraw, spriteSize } from '../../../symbols/markers/point-sprite.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { CatalogueLayer } from '../catalogue-layer.js';
import { DEFAULT_DOT_SIZE, type SatelliteMark, type SatellitePainter } from './satellite-painter.js';
import { SATELLITE_PLACE } from '../satellite-place.js';

const DEFAULT_COLOR = '#e8f1ff';

/** Each satellite has `uDepth` sprites, for the markers of a composite symbol. */
const DOT_SHADER: Shader = {
  name: 'satellites',
  vertex: /* glsl */ `
${SATELLITE_PLACE}
${POINT_SPRITE}
${MARKER_VARYINGS('out')}
// Four texels a marker: the colour; the size and the range; the outline's colour; the shape, the outline's width, and the
// cosine and sine of its angle.
uniform sampler2D uMarkers;
uniform int uDepth;
uniform vec4 uSelectionColor;

void main() {
  gl_Position = NOWHERE;
  gl_PointSize = 1.0;
  int index = vId = SPRITE_ID / max(uDepth, 1);
  Satellite satellite;
  if (!readSatellite(index, satellite) || behindEarth(satellite.place)) return;
  int at = 4 * (SPRITE_ID + (satellite.look - index) * uDepth);
  vec4 size = texel(uMarkers, at + 1);
  float away = uPerspective ? length(satellite.place) : uPixelSize * 724.0;
  if (size.x <= 0.0 || away < size.y || away >= size.z) return;
  vColor = texel(uMarkers, at);
  float radius = 0.5 * size.x * uPixelRatio;
  float reach = radius;
  #ifndef PLAIN
    vOutline = texel(uMarkers, at + 2);
    vec4 look = texel(uMarkers, at + 3);
    vShape = vec3(look.x, vec2(look.y, satellite.selected && uSelectionColor.a > 0.0 ? 2.5 : 0.0) * uPixelRatio);
    vTurn = vec4(look.zw, -look.w, look.z);
    reach = (vShape.x > 0.5 ? 1.5 : 1.0) * (radius + vShape.y + vShape.z);
  #endif
  vec4 clip = toClip(satellite.place);
  // A selected satellite comes a little nearer, to stay on top of those that are docked with it.
  vSprite = vec4(placeSprite(clip, 2.0 * reach + 1.0), radius, clip.w * (1.0 - uPixelSize * (satellite.selected ? 8.0 : 4.0)));
}`,
  fragment: MARKER_FRAGMENT,
};

function premultiplied(color: string, opacity: number): Rgba {
  const [red, green, blue, own] = parseColor(color);
  const alpha = own * opacity;
  return [red * alpha, green * alpha, blue * alpha, alpha];
}

/** Every satellite's markers, of any shapes and colours, in one draw call. */
export class DotPainter implements SatellitePainter {
  readonly #batch = new Batch(DOT_SHADER);
  #markers = new RowTable(4);
  #depth = 0;
  #isPlain = true;
  #largest = 0;

  constructor(readonly layer: CatalogueLayer) {}

  /** Readies plain dots, which is what most catalogues are. */
  static precompile(pass: RenderPass): void {
    if (pass.phase === 'markers') pass.precompile(new Batch(DOT_SHADER), { variant: 'PLAIN', primitive: 'points' });
  }

  setMarks(marks: readonly SatelliteMark[]): void {
    const counts: number[] = [];
    const turns = marks.map(({ look }) => (counts[look] = (counts[look] ?? 0) + 1) - 1);
    const depth = counts.reduce((most, count) => Math.max(most, count), 0);
    const markers = new RowTable(4);
    markers.reserve(this.layer.lookCount * depth);
    this.#isPlain = true;
    this.#largest = 0;
    marks.forEach(({ look, color = DEFAULT_COLOR, opacity, near, far, ...mark }, i) => {
      const symbol = (mark.symbol.type === 'marker' ? mark.symbol : {}) as MarkerSymbol;
      const row = look * depth + turns[i];
      const shape = MARKER_SHAPES.indexOf(symbol.shape ?? 'circle');
      const outlineWidth = symbol.outlineWidth ?? (symbol.outlineColor ? 1 : 0);
      const size = symbol.size ?? this.layer.style.size ?? DEFAULT_DOT_SIZE;
      this.#largest = Math.max(this.#largest, spriteSize(size, outlineWidth));
      markers.set(row, 0, ...premultiplied(color, opacity));
      markers.set(row, 1, size, near, Math.min(far, 1e30), 0);
      markers.set(row, 2, ...premultiplied(symbol.outlineColor ?? '#000000', opacity));
      const angle = (symbol.angle ?? 0) * RAD;
      markers.set(row, 3, shape, outlineWidth, Math.cos(angle), Math.sin(angle));
      if (shape || outlineWidth) this.#isPlain = false;
    });
    this.#markers.dispose();
    this.#markers = markers;
    this.#depth = depth;
  }

  draw(pass: RenderPass): void {
    const { layer } = this;
    if (pass.phase !== 'markers' || !this.#depth) return;
    pass.draw(this.#batch, {
      ...spriteDraw(pass, this.#largest, this.#isPlain && !layer.selected.size ? 'PLAIN' : ''),
      uniforms: { ...layer.uniforms, uMarkers: this.#markers, uDepth: this.#depth },
      resolve: layer.resolve,
      count: layer.count * this.#depth,
    });
  }

  dispose(): void {
    this.#markers.dispose();
  }
}
