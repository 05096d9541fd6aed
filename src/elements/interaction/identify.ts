import type { ScreenPoint } from '../../camera/navigation.js';
import type { Object3D } from 'three';
import type { Position } from '../../core/ellipsoid.js';
import { invalid } from '../../core/scene-error.js';
import type { Graphic } from '../../graphics/graphic.js';
import type { Satellite } from '../../orbits/satellite.js';
import { MAX_PICKED } from '../../render/gpu/prelude.js';
import { Rank, type Layer } from '../../render/layer.js';
import { pick } from '../../render/picking/pick.js';
import { elementOf } from '../graphics/graphic-holder.js';
import { elementById } from '../base/references.js';
import type { ViewElement } from '../views/view-element.js';

export interface IdentifyOptions {
  /** How many pixels off a thing may be, up to 100. Default 4. */
  tolerance?: number;
  /** Up to 128. Default 10. */
  maxResults?: number;
  /** Only things of these elements, or of elements inside them. Text is a reference, such as `#flights`. */
  within?: Element | string | readonly (Element | string)[];
}

export interface IdentifyResult {
  /** The graphic's own element if it has one, else the layer, path, link or sensor that drew it. */
  element: Element;
  graphic?: Graphic;
  satellite?: Satellite;
  /** One of your own three.js objects. Its `element` is the view. */
  object?: Object3D;
  position: Position;
}

const MAX_TOLERANCE = 100;

export async function identify(
  viewElement: ViewElement,
  { x, y }: ScreenPoint,
  { tolerance = 4, maxResults = 10, within }: IdentifyOptions = {},
): Promise<IdentifyResult[]> {
  if (!Number.isFinite(x + y)) throw invalid({ x, y }, 'a point with x and y in pixels');
  if (!(tolerance >= 0 && tolerance <= MAX_TOLERANCE))
    throw invalid(tolerance, `a tolerance from 0 to ${MAX_TOLERANCE} pixels`);
  if (!(maxResults >= 1)) throw invalid(maxResults, 'a maxResults of 1 or more');
  const scopes = [within ?? []].flat().map((scope) => {
    const element = typeof scope === 'string' ? elementById(viewElement, scope.replace(/^#/, '')) : scope;
    if (!(element instanceof Element)) throw invalid(scope, 'an element, or a reference to one');
    return element;
  });
  const inScope = (element: Element): boolean => !within || scopes.some((scope) => scope.contains(element));
  // A scope may be one graphic's element, whose layer has to be drawn all the same.
  const holds = (layer: Layer, scope: Element): boolean =>
    (scope as { container?: { holder?: { layer: Layer } } }).container?.holder?.layer === layer;
  const accepts = (layer: Layer): boolean =>
    !layer.element ||
    layer.rank === Rank.labels ||
    inScope(layer.element) ||
    scopes.some((scope) => layer.element!.contains(scope) || holds(layer, scope));

  const { view } = viewElement;
  viewElement.sync();
  if (view.outdated) view.renderNow();
  if (x < 0 || y < 0 || x > view.width || y > view.height) return [];
  return pick(view, {
    x,
    y,
    tolerance,
    maxResults: Math.min(maxResults, MAX_PICKED),
    accepts,
    adopt(hit) {
      const element = (hit.graphic && elementOf(hit.graphic)) ?? hit.element;
      return inScope(element) ? { ...hit, element } : undefined;
    },
  });
}
