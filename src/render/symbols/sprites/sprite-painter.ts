import type { Vec3 } from '../../../core/ellipsoid.js';
import { SceneError } from '../../../core/scene-error.js';
import { setMember } from '../../../core/set-member.js';
import { isSliceOver } from '../../../core/slices.js';
import type { PictureSymbol, TextSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { Batch } from '../../frame/batch.js';
import { COMMON_TEXELS, StyleTable } from '../../gpu/style-table.js';
import { AnchoredPainter } from '../anchored-painter.js';
import { DrawOrder } from '../draw-order.js';
import { drawnOf, type Mark } from '../mark.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { Atlas, paintRatio, type Artwork, type Sprite } from './atlas.js';
import { SPRITE_SHADER, SPRITE_TEXELS } from './sprite-shader.js';

/** Once the atlas is this tall, only what is in view is painted. */
const ROOMY_HEIGHT = 1024;
/** A sprite whose anchor is this many pixels outside the view may still reach into it. */
const REACH = 200;

const projected: Vec3 = [0, 0, 0];

/** Draws marks that are painted once into an atlas, all in one call. */
export abstract class SpritePainter<S extends PictureSymbol | TextSymbol> extends AnchoredPainter<S> {
  protected readonly styles = new StyleTable(SPRITE_TEXELS);
  protected abstract readonly variant: string;
  /** Marks whose sprite is missing or out of date. */
  protected readonly unpainted = new Set<Mark<S>>();
  readonly #atlas = new Atlas(this.view.screen?.device.maxTextureSize);
  readonly #batch = new Batch(SPRITE_SHADER);
  readonly #order = new DrawOrder(this.marks);
  readonly #selected = new Set<number>();
  /** By row. */
  readonly #sprites: (Sprite | null)[] = [];
  readonly #looks: string[] = [];
  #pixelRatio = 0;
  /** Ends the wait that keeps the view unsettled. */
  #caughtUp?: () => void;

  /** Text that changes whenever the mark's artwork would. */
  protected abstract lookOf(mark: Mark<S>): string;
  /** Undefined while it cannot be made yet. Add the mark to `unpainted` again when it can. */
  protected abstract artworkOf(mark: Mark<S>): Artwork | undefined;
  /** From the anchor to the artwork's centre, in pixels right and up. */
  protected abstract centerOf(mark: Mark<S>, artwork: Artwork): readonly [number, number];
  /** The size that an animation's `size` stands for. */
  protected abstract nominalSize(artwork: Artwork): number;
  protected abstract turns(mark: Mark<S>): boolean;

  style(mark: Mark<S>): void {
    const { row } = mark;
    const look = `${this.#isTurned(mark)} ${this.lookOf(mark)}`;
    if (look !== this.#looks[row]) this.unpainted.add(mark);
    this.#looks[row] = look;
    this.styles.setCommon(row, { ...this.commonStyle(mark), color: [1, 1, 1, 1] });
    this.styles.set(row, COMMON_TEXELS + 2, +this.turns(mark), 0, 0, 0);
    setMember(this.#selected, row, mark.graphic.selected);
    this.#order.update(mark);
    this.#write(mark);
  }

  #isTurned(mark: Mark<S>): boolean {
    return (mark.symbol.angle ?? 0) % 90 !== 0 || this.turns(mark);
  }

  override remove(mark: Mark<S>): void {
    super.remove(mark);
    this.#setSprite(mark, null);
    this.#looks[mark.row] = '';
    this.#selected.delete(mark.row);
    this.unpainted.delete(mark);
  }

  /** How far a mark reaches from its anchor, sideways and upward, for its label to stand clear. */
  reachOf(mark: Mark<S>): [number, number] {
    const artwork = this.#sprites[mark.row]?.artwork;
    if (!artwork) return [0, 0];
    const [x, y] = this.centerOf(mark, artwork);
    return [Math.abs(x) + artwork.width / 2, Math.abs(y) + artwork.height / 2];
  }

  protected repaintAll(): void {
    for (const mark of this.marks) if (mark) this.unpainted.add(mark);
  }

  override prepare(): void {
    const { view } = this;
    if (this.#pixelRatio !== view.frustum.pixelRatio) this.repaintAll();
    this.#pixelRatio = view.frustum.pixelRatio;
    if (this.#paint()) return this.#endWait();
    if (!this.#caughtUp) void view.track(new Promise<void>((resolve) => (this.#caughtUp = resolve)));
    view.requestRender();
  }

  #endWait(): void {
    this.#caughtUp?.();
    this.#caughtUp = undefined;
  }

  /** False if the time for this slice of work ran out first. */
  #paint(): boolean {
    let cleared = false;
    for (const mark of this.unpainted) {
      if (this.#atlas.height > ROOMY_HEIGHT && !this.#inView(mark)) continue;
      const artwork = this.artworkOf(mark);
      const ratio = paintRatio(this.#pixelRatio, this.#isTurned(mark));
      let sprite = artwork && this.#atlas.acquire(artwork, ratio);
      if (sprite === null && !cleared) {
        cleared = true;
        this.#clearOutOfView();
        sprite = this.#atlas.acquire(artwork!, ratio);
      }
      if (sprite === null) {
        const message =
          'too many different text or picture symbols are in view for one 64 MB atlas, so some are left out: labels show as many as fit';
        this.view.fail(this.layer, new SceneError('limit-exceeded', message));
        break;
      }
      this.unpainted.delete(mark);
      if (sprite) this.#setSprite(mark, sprite);
      if (sprite?.users === 1 && !this.view.awaited && isSliceOver()) return false;
    }
    return true;
  }

  #clearOutOfView(): void {
    for (const mark of this.marks) {
      if (!mark || !this.#sprites[mark.row] || (this.#inView(mark) && !this.unpainted.has(mark))) continue;
      this.#setSprite(mark, null);
      this.unpainted.add(mark);
    }
  }

  #inView(mark: Mark<S>): boolean {
    const { world, frustum, time } = this.view;
    const { data } = this.anchors;
    const at = mark.row * 8;
    const x = data[at] + data[at + 4];
    const y = data[at + 1] + data[at + 5];
    const z = data[at + 2] + data[at + 6];
    if (!data[at + 3] || world.hides(frustum.eye, x, y, z) || !this.layer.shows(mark.graphic, time)) return false;
    const reach = REACH * frustum.pixelSize * frustum.project(x, y, z, projected)[2];
    return world.flat ? world.copies(frustum).some((copy) => copy.sees(x, y, z, reach)) : frustum.sees(x, y, z, reach);
  }

  #setSprite(mark: Mark<S>, sprite: Sprite | null): void {
    this.#atlas.release(this.#sprites[mark.row]);
    this.#sprites[mark.row] = sprite;
    this.#write(mark);
  }

  #write(mark: Mark<S>): void {
    const { row, symbol, graphic } = mark;
    const sprite = this.#sprites[row];
    if (!sprite) return this.styles.set(row, COMMON_TEXELS, 0, 0, 0, 0);
    const size = drawnOf(graphic)?.animated?.size;
    const growth = size == null ? 1 : size / this.nominalSize(sprite.artwork);
    const [x, y] = this.centerOf(mark, sprite.artwork);
    this.styles.set(row, COMMON_TEXELS, sprite.x, sprite.y, sprite.width, sprite.height);
    this.styles.set(
      row,
      COMMON_TEXELS + 1,
      x * growth,
      y * growth,
      symbol.angle ?? 0,
      (growth * this.#pixelRatio) / sprite.scale,
    );
  }

  draw(pass: RenderPass): void {
    if (pass.phase !== 'markers') return;
    const uniforms = {
      uStyles: this.styles,
      uAnchors: this.anchors,
      uAtlas: this.#atlas,
      uSelectionColor: this.layer.selectionColor,
    };
    const variant = this.#selected.size ? `${this.variant} SELECTED` : this.variant;
    pass.draw(this.#batch, { variant, uniforms, resolve: this.resolve, ...this.#order.draw(this.styles.rows, 6) });
  }

  override dispose(): void {
    super.dispose();
    this.#order.dispose();
    this.#atlas.dispose();
    this.#endWait();
  }
}
