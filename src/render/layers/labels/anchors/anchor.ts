import type { ScreenBox } from '../declutter/box-grid.js';
import type { Spot } from '../label.js';
import type { LabelViewport } from '../label-viewport.js';
import type { SceneLabel } from '../scene-label.js';

/** What ties one label to its feature. */
export interface Anchor {
  /** Writes where the label belongs now, or gives false. With `search`, it may move to a part that is in view. */
  locate(label: SceneLabel, viewport: LabelViewport, spot: Spot, search: boolean): boolean;
  /** Gives boxes that cover the feature's symbol, line or boundary on screen. */
  outline(label: SceneLabel, viewport: LabelViewport, add: (box: ScreenBox) => void): void;
  /** If it stays where it is, writes its world x, y and z and its symbol's two radii, and gives true. */
  writeFixed?(out: Float64Array, at: number): boolean;
  /** For a polygon, whether a place is inside it. */
  contains?(lon: number, lat: number): boolean;
}
