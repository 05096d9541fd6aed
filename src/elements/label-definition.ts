import type { PropertyValues } from 'lit';
import { parseFont } from '../graphics/symbols/css-font.js';
import { numberOf } from '../graphics/fields.js';
import { toEsriColor } from '../graphics/labels/esri-color.js';
import { LabelDefinition, type LabelDeconfliction, type LabelOverlap } from '../graphics/labels/label-definition.js';
import { parseDeconfliction, parseOverlap, parsePlacement, parseSize } from '../graphics/labels/label-json.js';
import { attribute, type Codec } from './base/attribute.js';
import { checkedBy, pixels, text } from './base/codecs.js';
import { compiled, expression } from './base/expressions.js';
import { controllerOf, type GlobeElement } from './base/globe-element.js';
import { ViewChild } from './base/view-child.js';
import { LabelController } from './controllers/label-controller.js';

/** Keeps the text, once `parse` has taken it. */
const textFor = (parse: Codec<unknown>) => (value: unknown) => text(checkedBy(parse)(value));
const priority: Codec<number | string | undefined> = (value) =>
  Number.isFinite(numberOf(value)) ? numberOf(value) : expression('compileNumber')(value);
const overlap: Codec<LabelOverlap> = (value) =>
  value === '' || value === true ? 'allow' : value === false ? 'exclude' : parseOverlap(value);

const EXPRESSIONS = [
  ['expression', 'compileText'],
  ['where', 'compileWhere'],
  ['priority', 'compileNumber'],
] as const;

/**
 * Labels for the graphics of its overlay, or the satellites of its layer. A layer may have several.
 *
 * @tag label-definition
 */
export class LabelDefinitionElement extends ViewChild {
  /** What each label says, such as `[name]`. */
  @attribute(expression('compileText')) expression!: string | null;
  /** An expression. Only what passes it is labelled. */
  @attribute(expression('compileWhere')) where!: string | null;
  /** Such as `above-right` (the default for points), `above-along` (lines) or `always-horizontal` (polygons). */
  @attribute(parsePlacement) placement!: string | null;
  /** A number or an expression. Where labels collide, the lower wins. Default: 12 for points, 15 for lines, 18 for polygons. */
  @attribute(priority) priority!: number | string | null;
  /** The scale denominator beyond which, zoomed out, the labels hide. */
  @attribute(parseSize, 0) minScale!: number;
  /** The scale denominator beyond which, zoomed in, the labels hide. */
  @attribute(parseSize, 0) maxScale!: number;
  /** Whether other labels may cover these: `exclude`, `avoid` or `allow`. Bare, it is `allow`. */
  @attribute(overlap, 'exclude') overlap!: LabelOverlap;
  /** What a label does when its place is taken: `static` hides, `dynamic` tries other sides, `dynamicNeverRemove` takes the best of them, and `none` stays. */
  @attribute(parseDeconfliction, 'static') deconfliction!: LabelDeconfliction;
  /** A CSS `font`, any part of which may be left out. Default: 13px in the page's family. */
  @attribute(textFor(parseFont)) font!: string | null;
  /** The colour of the text. */
  @attribute(textFor(toEsriColor), 'white') color!: string;
  /** The colour round the letters, or `none`. Default: dark for light text, and light for dark. */
  @attribute(textFor(toEsriColor)) haloColor!: string | null;
  /** In pixels. */
  @attribute(pixels, 1.5) haloWidth!: number;

  #definition = new LabelDefinition();

  /** Its attributes as a `LabelDefinition`. */
  get definition(): LabelDefinition {
    const current = new LabelDefinition({ ...this.values });
    if (JSON.stringify(current) !== JSON.stringify(this.#definition)) this.#definition = current;
    return this.#definition;
  }

  protected override accepts(ancestor: GlobeElement): boolean {
    return !!controllerOf(ancestor, LabelController);
  }

  protected override readonly needs: string = 'a graphics overlay or a satellite layer';

  protected override containerChanged(previous: GlobeElement | undefined): void {
    controllerOf(previous, LabelController)?.define(this, null);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // A bad expression is dropped here, so one that is left and not compiled is waiting for the compiler.
    const waiting = EXPRESSIONS.filter(([name, kind]) => !compiled(this, name, kind) && this.values[name]);
    const shown = !waiting.length && !this.hidden && this.expression;
    controllerOf(this.container, LabelController)?.define(this, shown ? this.definition : null);
  }
}
