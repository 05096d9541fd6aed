import type { PropertyValues } from 'lit';
import { parseRenderer, type Renderer } from '../../graphics/symbols/renderers.js';
import { parseColor, type Rgba } from '../../render/color.js';
import { LabelledElement } from '../labels/labelled-element.js';
import { attribute } from './attribute.js';
import { color, drawable, flag, fraction, pixels, text } from './codecs.js';
import { compiled, expression } from './expressions.js';
import type { Subject } from './references.js';
import { containChildren } from './view-child.js';

const selectionColor = (value: unknown): string => (value === 'none' ? value : color(value));
const fieldList = (value: unknown): string | undefined =>
  value === false ? undefined : value === true ? '' : text(Array.isArray(value) ? value.join(', ') : value);

/**
 * A layer of things that have properties, and so can be styled, filtered, selected and asked about.
 *
 * @fires {CustomEvent<IdentifyResult>} scene-pick - A click or a tap hit it. It bubbles.
 * @fires {CustomEvent<IdentifyResult>} scene-hover - The pointer came to it. It bubbles.
 */
export abstract class FeatureElement extends LabelledElement {
  /** The colour of whatever has none of its own. */
  @attribute(color) color!: string | null;
  /** A field to colour by: with a ramp if it holds numbers, else a colour for each value. */
  @attribute(text) colorBy!: string | null;
  /** The diameter of markers, in pixels. */
  @attribute(pixels) size!: number | null;
  /** From 0 to 1, for the whole layer. */
  @attribute(fraction, 1) opacity!: number;
  /** Chooses symbols from properties: a `simple`, `unique-value` or `class-breaks` renderer. */
  @attribute(drawable(parseRenderer)) renderer!: Renderer | null;
  /** An expression. Only what passes it is shown. */
  @attribute(expression('compileWhere')) where!: string | null;
  /** Lets a click select. With Shift, Ctrl or ⌘ it adds to the selection. */
  @attribute(flag, false) selectable!: boolean;
  /** The colour of the highlight round what is selected, or `none`. */
  @attribute(selectionColor, 'cyan') selectionColor!: string;
  /** An expression whose text is shown by the pointer. */
  @attribute(expression('compileText')) tooltip!: string | null;
  /** The fields, separated by commas, that a click shows. Bare, it shows all. */
  @attribute(fieldList) popup!: string | null;

  constructor() {
    super();
    containChildren(this);
  }

  /** What is selected. */
  abstract get selection(): Subject[];
  /** @internal Everything in the layer, in order, whether shown or not. */
  abstract subjects(): Iterable<Subject>;

  /** @internal */
  tooltipFor(subject: Subject): string {
    return compiled(this, 'tooltip', 'compileText')?.(subject.properties) ?? '';
  }

  protected get selectionRgba(): Rgba {
    return parseColor(this.selectionColor === 'none' ? 'transparent' : this.selectionColor);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (changed.has('tooltip')) compiled(this, 'tooltip', 'compileText');
  }
}
