import { Batch } from '../../frame/batch.js';
import { RowTable } from '../../gpu/row-table.js';
import type { Shader } from '../../gpu/shader.js';
import type { Hit } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { Atlas, paintRatio } from '../../symbols/sprites/atlas.js';
import { SPRITE_FRAGMENT, SPRITE_VERTEX } from '../../symbols/sprites/sprite-glsl.js';
import { ScreenBox } from './declutter/box-grid.js';
import type { Stage } from './declutter/declutter.js';
import { Spot } from './label.js';
import type { SceneLabel } from './scene-label.js';

const LABEL_SHADER: Shader = {
  name: 'labels',
  vertex: /* glsl */ `
${SPRITE_VERTEX}
// For each label: its rectangle in the atlas; its centre and turn; its opacity, depth, stretch and source.
uniform sampler2D uLabels;
uniform float uSource;

void main() {
  vId = gl_VertexID / 6;
  vec4 place = texel(uLabels, vId * 3 + 1);
  vec4 look = texel(uLabels, vId * 3 + 2);
  vHighlight = vec4(0.0);
  vFade = look.xy;
  vec2 center = vec2(place.x * uPixelRatio, uViewport.y - place.y * uPixelRatio);
  gl_Position = pixelToClip(spriteVertex(texel(uLabels, vId * 3), center, look.z, mat2(place.z, -place.w, place.w, place.z)));
  #ifdef PICK
    if (look.w != uSource) gl_Position = NOWHERE;
  #endif
}`,
  fragment: SPRITE_FRAGMENT,
};

const spot = new Spot();
const fading = new ScreenBox();

/** The labels that are on screen, or fading from it, in one draw call. */
export class LabelBatch {
  readonly atlas: Atlas;
  readonly #batch = new Batch(LABEL_SHADER);
  readonly #table = new RowTable(3);
  /** Labels that hold a sprite. */
  readonly #members = new Set<SceneLabel>();
  /** By row, lesser labels first. */
  #rows: SceneLabel[] = [];

  constructor(maxTextureSize?: number) {
    this.atlas = new Atlas(maxTextureSize);
  }

  /** Paints a label's text if need be. False if the atlas is full. */
  prepare(label: SceneLabel, pixelRatio: number): boolean {
    const artwork = label.artwork ?? label.measure();
    const ratio = paintRatio(pixelRatio, label.placement.follows || !!label.placement.angle);
    if (label.sprite?.artwork === artwork && label.sprite.pixelRatio === ratio) return true;
    const sprite = this.atlas.acquire(artwork, ratio);
    this.atlas.release(label.sprite);
    label.sprite = sprite;
    // Another label may have painted the same text first.
    if (sprite) label.artwork = sprite.artwork as typeof artwork;
    this.#members.add(label);
    return !!sprite;
  }

  /** Moves every fade on by `step` of the way, and writes the rows. Says whether any fade is unfinished. */
  write(stage: Stage<SceneLabel>, step: number, pixelRatio: number): boolean {
    const rows: SceneLabel[] = [];
    let unfinished = false;
    for (const label of this.#members) {
      const shown = label.state === 'shown' && this.prepare(label, pixelRatio);
      label.opacity = Math.max(0, Math.min(1, label.opacity + (shown ? step : -step)));
      // What the horizon, the time or the page has hidden goes at once.
      if (!shown && label.opacity && !(label.sprite && stage.locate(label, spot, false))) label.opacity = 0;
      if (label.opacity) rows.push(label);
      else if (label.state === 'hidden') this.#release(label);
      unfinished ||= label.opacity !== +shown;
    }
    this.#rows = rows.sort((a, b) => b.priority - a.priority);
    this.#table.reserve(rows.length);
    rows.forEach((label, row) => {
      const sprite = label.sprite!;
      const shown = label.state === 'shown';
      const box =
        !shown && stage.locate(label, spot, false) && label.boxAt(spot, label.side, fading) ? fading : label.box!;
      this.#table.set(row, 0, sprite.x, sprite.y, sprite.width, sprite.height);
      this.#table.set(row, 1, box.x, box.y, box.cos, box.sin);
      this.#table.set(row, 2, label.opacity, label.depth, pixelRatio / sprite.scale, shown ? label.source.id : -1);
    });
    return unfinished;
  }

  #release(label: SceneLabel): void {
    this.atlas.release(label.sprite);
    label.sprite = label.artwork = null;
    this.#members.delete(label);
  }

  /** In a pick, only one source's labels are drawn. */
  draw(pass: RenderPass, source?: number, hitOf?: (label: SceneLabel) => Hit): void {
    const rows = this.#rows;
    if (pass.phase !== 'screen' || !rows.length) return;
    pass.draw(this.#batch, {
      variant: 'TEXT',
      uniforms: { uLabels: this.#table, uAtlas: this.atlas, uSource: source },
      resolve: hitOf && ((row) => hitOf(rows[row])),
      count: rows.length,
      stride: 6,
    });
  }

  dispose(): void {
    this.#table.dispose();
    this.atlas.dispose();
  }
}
