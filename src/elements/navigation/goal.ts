import { Camera, type CameraInit } from '../../camera/camera.js';
import type { FlightOptions } from '../../camera/globe/globe-rig.js';
import { Viewpoint, type ViewpointInit } from '../../camera/viewpoint.js';
import type { Position } from '../../core/ellipsoid.js';
import { lazy } from '../../core/lazy.js';
import { narrowestExtent, parseExtent, parsePosition, type PositionInput } from '../../core/positions.js';
import { SceneError, invalid } from '../../core/scene-error.js';
import { SpatialReference } from '../../geometry/crs/spatial-reference.js';
import { Geometry, type AnyGeometry } from '../../geometry/shapes/index.js';
import { curveBetween } from '../../graphics/curve-between.js';
import { isWgs84 } from '../../graphics/graphic-init.js';
import { Graphic } from '../../graphics/graphic.js';
import { poseOf, resolveReference, type Subject } from '../base/references.js';
import { ViewChild, type Bounds } from '../base/view-child.js';
import type { ViewElement } from '../views/view-element.js';

/** What `goTo` takes. Text is a position or a reference, four numbers are an extent, and an element is a layer. */
export type GoToTarget = CameraInit | ViewpointInit | PositionInput | Geometry | { type: string } | Subject | Element;

export interface GoToOptions extends FlightOptions {
  /** On a globe, these replace the distance and angles that would be chosen for any target but a camera. */
  distance?: number | string;
  heading?: number;
  pitch?: number;
  /** On a map, this and `heading` replace the scale and rotation that would be chosen. */
  scale?: number;
}

/** What a target comes down to: a viewpoint, a place that may move, or an area. */
export type Goal = Viewpoint | (() => Position) | Pick<Bounds, 'extent' | 'minHeight' | 'maxHeight'>;

const loadProject = lazy('projections', () => import('../../geometry/crs/project.js'));
/** A line with few vertices may bow far outside them. One with more than this hardly does. */
const FEW_VERTICES = 100;

const nowhere = (message: string) => new SceneError('not-found', message);

function goalOfShape(geometry: AnyGeometry): Goal {
  const { coords } = geometry;
  if (geometry.isEmpty) throw nowhere('the geometry is empty');
  if (geometry.type === 'point') return fixed(coords);
  const heights = { minHeight: Infinity, maxHeight: -Infinity };
  const between: number[] = [];
  const bows = geometry.type === 'polyline' && coords.length <= FEW_VERTICES * 3;
  for (let i = 0; i < coords.length; i += 3) {
    heights.minHeight = Math.min(heights.minHeight, coords[i + 2]);
    heights.maxHeight = Math.max(heights.maxHeight, coords[i + 2]);
    if (!bows || geometry.partStarts.includes(i / 3)) continue;
    const [from, to] = [i - 3, i].map((at) => parsePosition(coords.subarray(at, at + 3)));
    const along = curveBetween(from, to, 'geodesic');
    for (let eighth = 1; eighth < 8; eighth++) between.push(...along(eighth / 8));
  }
  return {
    extent: parseExtent(geometry.type === 'envelope' ? geometry : narrowestExtent([coords, between])),
    ...heights,
  };
}

function goalOfGeometry(geometry: AnyGeometry): Goal | Promise<Goal> {
  if (isWgs84(geometry)) return goalOfShape(geometry.linearized());
  if (!geometry.spatialReference) throw new SceneError('spatial-reference', 'the geometry has no spatial reference');
  return Promise.all([loadProject(), SpatialReference.load(geometry.spatialReference)]).then(([{ project }]) =>
    goalOfShape(project(geometry.linearized(), SpatialReference.wgs84)),
  );
}

function goalOfSubject({ view }: ViewElement, subject: Subject): Goal | Promise<Goal> {
  if (subject instanceof Graphic && subject.geographic?.type !== 'point') {
    if (!subject.geometry) throw nowhere('the graphic has no geometry');
    return goalOfGeometry(subject.geographic ?? subject.geometry);
  }
  const now = () => poseOf(subject, view.clock.time)?.position;
  let last = now();
  if (!last) throw nowhere(`${subject.id ?? 'the graphic'} has no position at this time`);
  return () => (last = now() ?? last)!;
}

function fixed(position: unknown): Goal {
  const parsed = parsePosition(position);
  return () => parsed;
}

/** It is a promise only if something has to load first. `waited` says that the view has since settled. */
export function goalOf(element: ViewElement, target: unknown, waited = false): Goal | Promise<Goal> {
  const later = () => element.whenSettled().then(() => goalOf(element, target, true));
  if (typeof target === 'string' && /^\s*#/.test(target)) {
    const found = resolveReference(element, target.trim());
    if (!found && waited) throw nowhere(`there is no ${target}`);
    return found ? goalOf(element, found, waited) : later();
  }
  if (!target || typeof target !== 'object') return fixed(target);
  if (target instanceof Element) {
    if (!(target instanceof ViewChild)) throw invalid(`<${target.localName}>`, 'a layer or a graphic');
    if ('graphic' in target) return goalOf(element, target.graphic);
    if (target.pending?.size && !waited) return later();
    const bounds = target.bounds?.();
    if (!bounds) throw nowhere(`<${target.localName}> has nothing with a place`);
    return bounds;
  }
  if ('positionAt' in target) return goalOfSubject(element, target as Subject);
  if ('position' in target) return new Viewpoint({ camera: Camera.fromJSON(target as CameraInit) });
  if ('type' in target || 'spatialReference' in target) return goalOfGeometry(Geometry.from(target));
  if ('center' in target || 'extent' in target || 'camera' in target) return new Viewpoint(target as ViewpointInit);
  if ('length' in target && target.length === 4) return { extent: parseExtent(target), minHeight: 0, maxHeight: 0 };
  return fixed(target);
}
