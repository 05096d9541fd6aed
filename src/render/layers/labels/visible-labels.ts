import type { Graphic } from '../../../graphics/graphic.js';
import type { Satellite } from '../../../orbits/satellite.js';
import type { Layer } from '../../layer.js';
import type { View } from '../../view.js';

/** A label that is on screen. */
export interface VisibleLabel {
  text: string;
  /** The upright rectangle around it, in CSS pixels of the view. */
  box: { x: number; y: number; width: number; height: number };
  /** Degrees clockwise. */
  angle: number;
  /** Its overlay or satellite layer. */
  element?: Element;
  graphic?: Graphic;
  satellite?: Satellite;
}

/** @internal The labels of the last picture, best first. This file loads with the view; the code that places them does not. */
export function visibleLabels(view: View): VisibleLabel[] {
  return view.layers.flatMap((layer: Layer & { visibleLabels?(): VisibleLabel[] }) => layer.visibleLabels?.() ?? []);
}
