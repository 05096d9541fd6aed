import type { Vec3 } from '../../core/ellipsoid.js';
import type { Graphic } from '../../graphics/graphic.js';
import { drawnOf } from '../../render/symbols/mark.js';
import { controllerOf } from '../base/globe-element.js';
import { SelectionController } from '../controllers/selection-controller.js';
import { isShown, poseOf, type Subject } from '../base/references.js';
import type { ViewElement } from '../views/view-element.js';
import type { SatelliteLayer } from '../satellite-layer.js';

export interface TourStop {
  layer: Element;
  /** A satellite is made only when it is asked for. */
  subject(): Subject;
  /** Pixels from the middle of the view, plus a great many if it is out of sight. */
  rank: number;
}

const OUT_OF_SIGHT = 1e9;

/** Every graphic and satellite that is shown now, the nearest to the middle of the picture first. */
export function tourStops(element: ViewElement): TourStop[] {
  const { view } = element;
  const { frustum, time, world } = view;
  const found: TourStop[] = [];
  const place: Vec3 = [0, 0, 0];
  const screen: Vec3 = [0, 0, 0];
  const add = (layer: Element, subject: () => Subject): void => {
    const [x, y, depth] = frustum.project(...place, screen);
    const seen =
      depth > 0 && x >= 0 && y >= 0 && x <= view.width && y <= view.height && !world.hides(frustum.eye, ...place);
    const rank = Math.hypot(x - view.width / 2, y - view.height / 2) + (seen ? 0 : OUT_OF_SIGHT);
    if (rank >= 0) found.push({ layer, subject, rank });
  };
  const addGraphics = (layer: Element, graphics: Iterable<Subject>): void => {
    for (const graphic of graphics) {
      const pose = isShown(graphic, time) && drawnOf(graphic as Graphic)?.marks.length ? poseOf(graphic, time) : null;
      if (!pose) continue;
      world.place(...pose.position, place);
      add(layer, () => graphic);
    }
  };

  if (!frustum) return found;
  addGraphics(element, element.holder.graphics);
  for (const layer of element.members ?? []) {
    const host = controllerOf(layer, SelectionController)?.host;
    if (!host || layer.hidden) continue;
    const { drawing, satellites } = layer as Partial<SatelliteLayer>;
    if (!satellites) addGraphics(layer, host.subjects());
    for (let index = 0; drawing && index < drawing.count; index++) {
      const catalogue = satellites!.catalogue!;
      if (drawing.isShown(index) && drawing.worldPosition(index, place, 0)) add(layer, () => catalogue.at(index));
    }
  }
  return found.sort((a, b) => a.rank - b.rank);
}
