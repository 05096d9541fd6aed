import { SceneError } from '../../../../core/scene-error.js';
import type { PictureSymbol, TextSymbol } from '../../../../graphics/symbols/parse-symbol.js';
import { Batch } from '../../../frame/batch.js';
import { RowTable } from '../../../gpu/row-table.js';
import type { Shader } from '../../../gpu/shader.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { CatalogueLayer } from '../catalogue-layer.js';
import type { SatelliteMark, SatellitePainter } from './satellite-painter.js';
import { SATELLITE_PLACE } from '../satellite-place.js';
import { Atlas, type Artwork, type Sprite } from '../../../symbols/sprites/atlas.js';
import { PageFonts } from '../../../symbols/text/page-fonts.js';
import { SPRITE_FRAGMENT, SPRITE_VERTEX } from '../../../symbols/sprites/sprite-glsl.js';
import { textCenter, textLook } from '../../../symbols/text/text-look.js';
import type { View } from '../../../view.js';
import { PictureFiles } from '../../../symbols/pictures/picture-files.js';

type Mark = SatelliteMark<PictureSymbol | TextSymbol>;

const SHADER: Shader = {
  name: 'satellite sprites',
  vertex: /* glsl */ `
${SATELLITE_PLACE}
${SPRITE_VERTEX}
// For each mark: its rectangle in the atlas; its centre's offset, angle and stretch; its opacity and range.
uniform sampler2D uMarks;
// For each quad: its satellite and its mark.
uniform sampler2D uQuads;
uniform vec4 uSelectionColor;

void main() {
  gl_Position = NOWHERE;
  ivec2 quad = ivec2(texel(uQuads, gl_VertexID / 6).xy);
  Satellite satellite;
  if (!readSatellite(quad.x, satellite) || behindEarth(satellite.place)) return;
  vec4 rectangle = texel(uMarks, quad.y * 3);
  vec4 look = texel(uMarks, quad.y * 3 + 1);
  vec4 state = texel(uMarks, quad.y * 3 + 2);
  vec4 clip = toClip(satellite.place);
  float away = uPerspective ? length(satellite.place) : uPixelSize * 724.0;
  if (rectangle.z <= 0.0 || clip.z < -clip.w || away < state.y || away >= state.z) return;
  mat2 axes = look.z == 0.0 ? mat2(1.0) : clockwise(radians(look.z));
  vHighlight = satellite.selected ? uSelectionColor : vec4(0.0);
  vId = quad.x;
  vFade = vec2(state.x, clip.w * (1.0 - 8.0 * uPixelSize));
  vec2 center = (clip.xy / clip.w * 0.5 + 0.5) * uViewport + axes * look.xy * uPixelRatio;
  gl_Position = pixelToClip(spriteVertex(rectangle, center, look.w, axes));
}`,
  fragment: SPRITE_FRAGMENT,
};

/** A satellite layer's pictures and text symbols, in one draw call. The GPU places them, as it does the dots. */
export default class SatelliteSprites implements SatellitePainter {
  readonly #batch = new Batch(SHADER);
  readonly #atlas: Atlas;
  readonly #files: PictureFiles;
  readonly #fonts: PageFonts;
  readonly #table = new RowTable(3);
  readonly #quads = new RowTable(1);
  #count = 0;
  #marks: readonly Mark[] = [];
  #sprites: (Sprite | null)[] = [];
  /** That the sprites were painted for; 0 if they must be painted again. */
  #pixelRatio = 0;

  constructor(
    readonly layer: CatalogueLayer,
    readonly view: View,
  ) {
    this.#atlas = new Atlas(view.screen?.device.maxTextureSize);
    this.#files = new PictureFiles(view, layer, () => (this.#pixelRatio = 0));
    this.#fonts = new PageFonts(view, layer.element);
  }

  setMarks(marks: readonly SatelliteMark[]): void {
    this.#marks = marks as readonly Mark[];
    this.#pixelRatio = this.#count = 0;
    marks.forEach(({ look }, row) => {
      const indexes = this.layer.indexesOf(look);
      this.#quads.reserve(this.#count + indexes.length);
      for (const index of indexes) this.#quads.set(this.#count++, 0, index, row, 1, 0);
    });
  }

  prepare(): void {
    const { pixelRatio } = this.view.frustum;
    if (!this.#fonts.refresh() && pixelRatio === this.#pixelRatio) return;
    this.#pixelRatio = pixelRatio;
    for (const sprite of this.#sprites) this.#atlas.release(sprite);
    this.#table.reserve(this.#marks.length);
    this.#sprites = this.#marks.map((mark, row) => {
      const { artwork, center } = this.#paint(mark);
      const sprite = artwork ? this.#atlas.acquire(artwork, pixelRatio) : null;
      if (artwork && !sprite)
        this.view.fail(this.layer, new SceneError('limit-exceeded', 'its pictures and text do not fit in 64 MB'));
      const { x = 0, y = 0, width = 0, height = 0, scale = 1 } = sprite ?? {};
      this.#table.set(row, 0, x, y, width, height);
      this.#table.set(row, 1, center[0], center[1], mark.symbol.angle ?? 0, pixelRatio / scale);
      this.#table.set(row, 2, mark.opacity, mark.near, Math.min(mark.far, 1e30), 0);
      return sprite;
    });
  }

  #paint({ symbol, color }: Mark): { artwork?: Artwork; center: readonly number[] } {
    if (symbol.type === 'picture') {
      return { artwork: this.#files.artworkOf(symbol, this.layer.style.size), center: symbol.offset ?? [0, 0] };
    }
    const look = textLook(symbol, color, (error) => this.view.fail(this.layer, error));
    const artwork = this.#fonts.set(symbol.text ?? '', look);
    return { artwork, center: textCenter(symbol, artwork) };
  }

  draw(pass: RenderPass): void {
    const { layer } = this;
    if (pass.phase !== 'markers') return;
    const uniforms = { ...layer.uniforms, uMarks: this.#table, uQuads: this.#quads, uAtlas: this.#atlas };
    const variant = layer.selected.size ? 'SELECTED' : '';
    pass.draw(this.#batch, { variant, uniforms, resolve: layer.resolve, count: this.#count, stride: 6 });
  }

  dispose(): void {
    for (const resource of [this.#atlas, this.#table, this.#quads, this.#fonts]) resource.dispose();
  }
}
