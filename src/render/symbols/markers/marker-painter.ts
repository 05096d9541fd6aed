import { setMember } from '../../../core/set-member.js';
import type { MarkerSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { Batch } from '../../frame/batch.js';
import { COMMON_TEXELS, StyleTable } from '../../gpu/style-table.js';
import { AnchoredPainter } from '../anchored-painter.js';
import { DrawOrder } from '../draw-order.js';
import { drawnOf, type Mark } from '../mark.js';
import { DEFAULT_MARKER_SIZE } from '../../layers/graphics/overlay-style.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { MARKER_SHADER, MARKER_TEXELS } from './marker-shader.js';
import { MARKER_SHAPES } from './marker-shape.js';
import { spriteDraw, spriteSize } from './point-sprite.js';

/** All of a layer's markers, of every shape and style, in one draw call. */
export default class MarkerPainter extends AnchoredPainter<MarkerSymbol> {
  protected readonly styles = new StyleTable(MARKER_TEXELS);
  readonly #batch = new Batch(MARKER_SHADER);
  readonly #order = new DrawOrder(this.marks);
  /** The largest sprite that it has had. */
  #largest = 0;
  /** Rows that need more than a plain dot, and rows that must not hide what is behind them. */
  readonly #ornate = new Set<number>();
  readonly #translucent = new Set<number>();

  style(mark: Mark<MarkerSymbol>): void {
    const { row, symbol, graphic } = mark;
    const common = this.commonStyle(mark);
    const size = drawnOf(graphic)!.animated?.size ?? symbol.size ?? this.layer.style.size ?? DEFAULT_MARKER_SIZE;
    const shape = MARKER_SHAPES.indexOf(symbol.shape ?? 'circle');
    const outlineWidth = symbol.outlineWidth ?? (symbol.outlineColor ? 1 : 0);
    this.styles.setCommon(row, common);
    this.styles.set(row, COMMON_TEXELS, size, shape + (this.faces(mark) ? 8 : 0), outlineWidth, symbol.angle ?? 0);
    if (outlineWidth) {
      const [red, green, blue, alpha] = this.color(symbol.outlineColor, '#000000');
      this.styles.set(row, COMMON_TEXELS + 1, red, green, blue, alpha * common.opacity!);
    }
    const ornate = shape || outlineWidth || common.selected || this.layer.heights.modeOf(mark) === 'draped-flat';
    setMember(this.#ornate, row, !!ornate);
    setMember(this.#translucent, row, common.color[3] * common.opacity! < 0.999);
    this.#largest = Math.max(this.#largest, spriteSize(size, outlineWidth));
    this.#order.update(mark);
  }

  override remove(mark: Mark<MarkerSymbol>): void {
    super.remove(mark);
    this.#ornate.delete(mark.row);
    this.#translucent.delete(mark.row);
  }

  draw(pass: RenderPass): void {
    if (pass.phase !== 'markers') return;
    const sprites = spriteDraw(pass, this.#largest, this.#ornate.size ? '' : 'PLAIN');
    pass.draw(this.#batch, {
      ...sprites,
      ...this.#order.draw(this.styles.rows, sprites.stride),
      uniforms: { uStyles: this.styles, uAnchors: this.anchors, uSelectionColor: this.layer.selectionColor },
      resolve: this.resolve,
      // In the air the nearer marker is on top; on the ground, the later.
      depthWrite: !this.draped && !this.#translucent.size,
    });
  }

  override dispose(): void {
    super.dispose();
    this.#order.dispose();
  }
}
