import { EQUATORIAL_RADIUS } from '../../../core/ellipsoid.js';
import { prefersReducedMotion } from '../../../core/reduced-motion.js';
import { SceneError } from '../../../core/scene-error.js';
import type { Rgba } from '../../color.js';
import { Batch } from '../../frame/batch.js';
import { SlotOrder, type Run } from '../../gpu/slot-order.js';
import { COMMON_TEXELS, StyleTable, type CommonStyle } from '../../gpu/style-table.js';
import type { RenderPass, Resolve } from '../../frame/render-pass.js';
import type { LinePath } from './densify.js';
import { LINE_SHADER, PIECES } from './line-shader.js';
import { LineTables } from './line-tables.js';

/** One line of a batch. Only `row` is for outside use. */
export interface Line extends Run {
  readonly row: number;
  traits: number;
}

export interface LineStyle extends CommonStyle {
  /** In pixels, as are the dashes. */
  width: number;
  dash?: readonly number[];
  dashOffset?: number;
  dashSpeed?: number;
  /** The period of a pulse in opacity. */
  pulse?: number;
  /** For paths with times: how long a stretch behind the present is drawn. */
  trail?: number;
  /** True if the segments are chords, which must not be bent over the Earth. */
  straight?: boolean;
  /** Breaks ties in the order of drawing. */
  order?: number;
}

const MAX_DASHES = 8;
/** Within this many metres, the half-metre steps of a float can show. */
const PRECISE_WITHIN = 50_000;
const NO_COLOR: Rgba = [0, 0, 0, 0];

/** What a line needs of the shader. The batch counts each, to compile no more than is in use. */
const TRAITS = ['opaque', 'translucent', 'dashed', 'selected', 'trailed', 'moving'] as const;
const [OPAQUE, TRANSLUCENT, DASHED, SELECTED, TRAILED, MOVING] = [0, 1, 2, 3, 4, 5];

/**
 * Any number of lines, of any styles, in one draw call: or two, when some raised ones are translucent.
 * Vertices are written once; a style is one row of a table; time is tested in the shader.
 */
export class LineBatch {
  readonly #batch = new Batch(LINE_SHADER);
  readonly #styles = new StyleTable(4);
  readonly #vertices = new LineTables();
  readonly #order = new SlotOrder([this.#vertices.points, this.#vertices.details, this.#vertices.times]);
  readonly #counts = TRAITS.map(() => 0);

  /** `draped` lines are drawn in the ground phase. */
  constructor(readonly draped: boolean) {}

  /** Whether any line moves with the wall clock, so that the next frame must be drawn too. */
  get animated(): boolean {
    return this.#counts[MOVING] > 0 && !prefersReducedMotion();
  }

  /** A new line, to be given a style and then paths. Its `row` is what a pick reports. */
  add(): Line {
    return {
      row: this.#styles.allocate(),
      first: 0,
      capacity: 0,
      zIndex: 0,
      order: 0,
      start: 0,
      end: 0,
      traits: 0,
      level: 0,
    };
  }

  remove(line: Line): void {
    this.#setTraits(line, 0);
    this.#styles.release(line.row);
    this.#order.free(line);
  }

  /** Sets a line's pieces, in world coordinates. */
  setPaths(line: Line, paths: readonly LinePath[]): void {
    this.#order.allocate(line, LineTables.count(paths));
    if (line.capacity) this.#vertices.write(line.first, line.capacity, paths, line.row);
  }

  setStyle(line: Line, style: LineStyle): void {
    const styles = this.#styles;
    const { row } = line;
    const ends = dashEnds(style.dash);
    const period = ends[MAX_DASHES - 1];
    styles.setCommon(row, style);
    const trail = Math.min(style.trail ?? -1, 1e30);
    styles.set(row, COMMON_TEXELS, style.width, trail, (style.pulse ?? 0) / 1000, style.straight ? 0 : 1);
    styles.set(row, COMMON_TEXELS + 1, style.dashOffset ?? 0, style.dashSpeed ?? 0, 0, line.level ?? 0);
    styles.set(row, COMMON_TEXELS + 2, ends[0], ends[1], ends[2], ends[3]);
    styles.set(row, COMMON_TEXELS + 3, ends[4], ends[5], ends[6], period);

    const translucent = style.pulse || style.color[3] * (style.opacity ?? 1) < 0.999;
    let traits = 1 << (translucent ? TRANSLUCENT : OPAQUE);
    if (period) traits |= 1 << DASHED;
    if (style.selected) traits |= 1 << SELECTED;
    if (trail >= 0) traits |= 1 << TRAILED;
    if (style.pulse || (period && style.dashSpeed)) traits |= 1 << MOVING;
    this.#setTraits(line, style.hidden ? 0 : traits);
    this.#order.rank(line, style.zIndex ?? 0, style.order ?? 0, style.start ?? -Infinity, style.end ?? Infinity);
  }

  #setTraits(line: Line, traits: number): void {
    if (traits === line.traits) return;
    for (let i = 0; i < TRAITS.length; i++) this.#counts[i] += ((traits >> i) & 1) - ((line.traits >> i) & 1);
    line.traits = traits;
  }

  draw(pass: RenderPass, selectionColor: Rgba = NO_COLOR, resolve?: Resolve): void {
    const counts = this.#counts;
    const { phase, view, frustum } = pass;
    const all = this.draped || view.world.flat;
    const wanted = phase === 'opaque' ? counts[OPAQUE] : phase === 'translucent' ? counts[TRANSLUCENT] : 0;
    if (!(all ? phase === 'ground' && counts[OPAQUE] + counts[TRANSLUCENT] : wanted)) return;
    const [first, end] = this.#order.visibleRange(view.time);
    if (end <= first) return;

    const { points, details, times, longest, highest } = this.#vertices;
    const clearance = frustum.perspective ? Math.max(0.1, pass.eyeHeight - highest) : frustum.pixelSize * 1000;
    const bent = frustum.perspective && longest ** 2 / (8 * EQUATORIAL_RADIUS) > clearance * 1.2e-3;
    const precise = bent || clearance < PRECISE_WITHIN;
    // Where segments overlap at a join, only these can tell.
    const joins = (phase !== 'opaque' && counts[TRANSLUCENT]) || counts[DASHED] || counts[SELECTED];
    let variant = all ? 'GROUND' : phase === 'opaque' ? 'OPAQUE' : 'TRANSLUCENT';
    if (bent) variant += ' BENT';
    if (precise) variant += ' PRECISE';
    if (joins && !pass.picking) variant += ' JOINS';
    if (counts[DASHED] && !pass.picking) variant += ' DASHES';
    if (counts[TRAILED]) variant += ' TRAILS';

    const uniforms = {
      uStyles: this.#styles,
      uPoints: points,
      uDetails: details,
      uTimes: times,
      uSelectionColor: selectionColor,
      uSlots: this.#order.levels((run) => this.#styles.setLast((run as Line).row, COMMON_TEXELS + 1, run.level!)),
    };
    pass.draw(this.#batch, { variant, uniforms, resolve, first, count: end - first, stride: bent ? 6 * PIECES : 6 });
  }

  /** Frees the GPU's copy. The batch can still be drawn. */
  dispose(): void {
    this.#styles.dispose();
    this.#vertices.dispose();
  }
}

const SOLID: readonly number[] = [0, 0, 0, 0, 0, 0, 0, 0];

/** Where each dash and gap ends. An odd pattern is repeated, as in SVG. */
export function dashEnds(dash: readonly number[] | undefined): readonly number[] {
  if (!dash?.length) return SOLID;
  const pattern = dash.length % 2 ? [...dash, ...dash] : dash;
  if (pattern.length > MAX_DASHES) {
    throw new SceneError(
      'limit-exceeded',
      `a dash pattern has at most ${MAX_DASHES} lengths, an odd one counting twice`,
    );
  }
  let sum = 0;
  return SOLID.map((_, i) => (sum += pattern[i] ?? 0));
}
