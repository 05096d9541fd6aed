import { css, html, render, type CSSResultGroup, type PropertyValues } from 'lit';
import type { Position } from '../core/ellipsoid.js';
import { parsePosition } from '../core/positions.js';
import { SceneError } from '../core/scene-error.js';
import { Graphic } from '../graphics/graphic.js';
import type { View } from '../render/view.js';
import { attribute } from './base/attribute.js';
import { isShown, poseOf, resolveReference, subjectOrReference, type Subject } from './base/references.js';
import { ViewChild } from './base/view-child.js';
import type { ViewElement } from './views/view-element.js';

/**
 * Pins its HTML to a place, a graphic or a satellite. It hides while that is out of sight.
 *
 * @tag scene-callout
 * @slot - What to show.
 * @csspart box - The box round it.
 * @cssprop --callout-background - The colour of the box and its tip.
 */
export class SceneCallout extends ViewChild<ViewElement> {
  static override styles: CSSResultGroup = css`
    :host {
      position: absolute;
      top: 0;
      left: 0;
      width: 0;
      height: 0;
      --_background: var(--callout-background, rgb(12 19 32 / 0.96));
    }
    :host([hidden]) {
      display: none;
    }
    div {
      position: absolute;
      bottom: 9px;
      width: max-content;
      max-width: 22em;
      padding: 5px 9px;
      border-radius: 6px;
      background: var(--_background);
      transform: translateX(-50%);
    }
    div::after {
      content: '';
      position: absolute;
      top: 100%;
      left: calc(50% - 7px);
      border: 7px solid transparent;
      border-top-color: var(--_background);
      border-bottom: 0;
    }
  `;

  /** The place to point at. */
  @attribute(parsePosition) position!: Position | null;
  /** What to follow, in place of `position`: a reference such as `#plane`, a `Graphic` or a `Satellite`. */
  @attribute(subjectOrReference) target!: string | Subject | null;

  protected override detach(): void {
    this.style.visibility = 'hidden';
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    render(html`<div part="box"><slot></slot></div>`, this.renderRoot);
    if (changed.has('target')) this.clearError('missing');
    if (!this.hasUpdated) this.style.visibility = 'hidden';
    this.view?.requestStep();
  }

  #place(view: View): Position | null | undefined {
    const { target } = this;
    if (!target) return this.position;
    const subject = typeof target === 'string' ? resolveReference(this, target) : target;
    if (subject && !(subject instanceof Element)) {
      this.clearError('missing');
      const shown = isShown(subject, view.time) || (subject instanceof Graphic && !subject.owner);
      return shown ? poseOf(subject, view.time)?.position : null;
    }
    if (view.settled)
      this.setError(
        'missing',
        new SceneError('not-found', `there is no graphic or satellite ${target as string}`),
        'target',
      );
    return null;
  }

  protected override readonly afterFrame = (): void => {
    const position = this.hidden ? null : this.#place(this.view!);
    const at = position && this.viewElement?.toScreen(position);
    this.style.visibility = at?.visible ? '' : 'hidden';
    if (at?.visible) this.style.transform = `translate(${Math.round(at.x)}px, ${Math.round(at.y)}px)`;
  };
}
