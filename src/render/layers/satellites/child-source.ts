import type { SceneError } from '../../../core/scene-error.js';
import { parseColor } from '../../color.js';
import type { LineStyle } from '../../symbols/lines/line-batch.js';

/** The element of a path, link or sensor, from which drawing reads the attributes. */
export interface ChildSource extends HTMLElement {
  /** Rises when any of them changes. */
  readonly revision: number;
  readonly color: string | null;
  readonly width: number;
  readonly opacity: number;
  readonly dash: readonly number[] | null;
  readonly dashSpeed: number | null;
  readonly pulse: number | null;
  /** Reports an error that stands until it is set to null under the same key. The same one again is not repeated. */
  setFault(key: string, error: SceneError | null): void;
}

export function strokeOf(
  { color, width, opacity, dash, dashSpeed, pulse }: ChildSource,
  defaultColor: string,
): LineStyle {
  return {
    color: parseColor(color ?? defaultColor),
    width,
    opacity,
    dash: dash ?? undefined,
    dashSpeed: dashSpeed ?? undefined,
    pulse: pulse ?? undefined,
  };
}
