import type { PropertyValues } from 'lit';
import { sameItems } from '../../core/same-items.js';
import { parseColor, type Rgba } from '../../render/color.js';
import { compiled } from '../base/expressions.js';
import type { ElementController } from '../base/globe-element.js';
import type { Subject } from '../base/references.js';
import type { ViewChild } from '../base/view-child.js';

/** A layer of things that have properties. */
export interface SelectionHost extends ViewChild {
  readonly selectable: boolean;
  readonly selectionColor: string;
  readonly tooltip: string | null;
  readonly popup: string | null;
  readonly selection: Subject[];
  /** Everything in the layer, in order, whether shown or not. */
  subjects(): Iterable<Subject>;
}

/** Makes a layer's things answer the pointer and the keyboard, with a selection, a tooltip and a popup. */
export class SelectionController implements ElementController {
  constructor(readonly host: SelectionHost) {
    host.addController(this);
  }

  get color(): Rgba {
    const { selectionColor } = this.host;
    return parseColor(selectionColor === 'none' ? 'transparent' : selectionColor);
  }

  hostChanged(changed: PropertyValues): void {
    if (changed.has('tooltip')) compiled(this.host, 'tooltip', 'compileText');
  }

  tooltipFor(subject: Subject): string {
    return compiled(this.host, 'tooltip', 'compileText')?.(subject.properties) ?? '';
  }

  /** Answers a click on one of its things, or with none, on anything else. */
  click(subject: Subject | undefined, adding: boolean): void {
    const { host } = this;
    if (!host.selectable) return;
    const before = host.selection;
    if (!adding) for (const other of before) other.selected = other === subject;
    if (subject) subject.selected = !adding || !subject.selected;
    const { selection } = host;
    if (!sameItems(selection, before)) host.emit('selection-change', { selection }, { bubbles: true, composed: true });
  }
}
