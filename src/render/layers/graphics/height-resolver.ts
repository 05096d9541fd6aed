import { wrap180 } from '../../../core/angles.js';
import { lazy } from '../../../core/lazy.js';
import type { Graphic, SurfacePlacement } from '../../../graphics/graphic.js';
import type { TrackPose } from '../../../graphics/track.js';
import type { Terrain } from '../../layer.js';
import type { View } from '../../view.js';
import { anchorOf } from './anchor.js';
import type { LeafGeometry, Mark } from '../../symbols/mark.js';
import type { OverlayStyle } from './overlay-style.js';
import { ownOrientation } from './own-orientation.js';

/** Where a graphic stands and how it is turned. Heights are above the ellipsoid. */
export interface PlacedPose extends TrackPose {
  roll: number;
}

/** The parts of a mark that decide its heights. */
export type Placeable = Pick<Mark, 'graphic' | 'geometry' | 'vertex' | 'extrusion'>;
type Mode = Exclude<SurfacePlacement, 'auto'>;

/** The ground under a wall is looked at every 20 m or so, but not more often than this. */
const [WALL_STEP_DEGREES, MAX_WALL_STEPS] = [2e-4, 64];

const loadScene = lazy('relative-to-scene placement', () => import('../terrain/heights/scene-heights.js'));

/** Heights that are all zero are a file's way of having none. */
function hasHeights(geometry: LeafGeometry): boolean {
  if (geometry.type === 'point') return !!geometry.z;
  if (!geometry.hasZ) return false;
  const { coords } = geometry;
  for (let i = 2; i < coords.length; i += 3) if (coords[i]) return true;
  return false;
}

/** Lowers the feet of walls by as much as the ground dips between them, so that none hangs in the air. */
function sinkWalls(feet: Float64Array, terrain: Terrain): void {
  const given = feet.slice();
  for (let at = 0; at + 3 < feet.length; at += 3) {
    const [lon, lat, height, toLon, toLat, toHeight] = given.subarray(at, at + 6);
    const [east, north] = [wrap180(toLon - lon), toLat - lat];
    const steps = Math.min(MAX_WALL_STEPS, Math.ceil(Math.hypot(east, north) / WALL_STEP_DEGREES));
    let dip = 0;
    for (let step = 1; step < steps; step++) {
      const share = step / steps;
      const ground = terrain.heightAt(lon + east * share, lat + north * share);
      dip = Math.max(dip, height + (toHeight - height) * share - ground);
    }
    for (const end of [at + 2, at + 5]) feet[end] = Math.min(feet[end], given[end] - dip);
  }
}

/** Turns the heights in the data into heights above the ellipsoid, by surface placement and extrusion. */
export class HeightResolver {
  #askedForScene = false;

  constructor(
    readonly view: View,
    readonly source: { readonly style: OverlayStyle },
  ) {}

  modeOf({ graphic, geometry }: Pick<Mark, 'graphic' | 'geometry'>): Mode {
    const mode = graphic.surfacePlacement ?? this.source.style.placement ?? 'auto';
    if (mode !== 'auto') return mode;
    return hasHeights(geometry) ? 'absolute' : 'draped-billboarded';
  }

  /** The overlay's `extrusion` for a graphic, or NaN. */
  extrusionOf(graphic: Graphic): number {
    const { extrusion, extrusionMode } = this.source.style;
    return extrusion && extrusionMode !== 'none' && !this.view.world.flat ? extrusion(graphic.rawProperties) : NaN;
  }

  isExtruded({ graphic, extrusion }: Pick<Mark, 'graphic' | 'extrusion'>): boolean {
    return !this.view.world.flat && (Number.isFinite(extrusion) || graphic.extruded);
  }

  /** Whether it lies flat on the ground. On a map, everything does. */
  isDraped(mark: Placeable): boolean {
    return this.view.world.flat || (!this.isExtruded(mark) && this.modeOf(mark).startsWith('draped'));
  }

  /** The heights of the foot of a mark, for triples from its geometry, densified or not. */
  base(mark: Placeable, coords: Float64Array): Float64Array {
    const mode = this.modeOf(mark);
    const toGround = mark.graphic.extruded && !Number.isFinite(mark.extrusion);
    if (mode === 'absolute' && !toGround && !this.source.style.datumOffset) return coords;
    const placed = coords.slice();
    for (let i = 0; i < placed.length; i += 3) {
      placed[i + 2] = this.#height(toGround ? 'draped-flat' : mode, placed[i], placed[i + 1], placed[i + 2]);
    }
    const { terrain } = this.view;
    if (terrain && (toGround || mode.startsWith('draped')) && this.isExtruded(mark)) sinkWalls(placed, terrain);
    return placed;
  }

  /** The heights of its top, which is its foot unless it is extruded. */
  top(mark: Placeable, coords: Float64Array): Float64Array {
    if (!this.isExtruded(mark)) return this.base(mark, coords);
    const mode = this.modeOf(mark);
    const flatTop = this.#flatTop(mark, mode);
    const placed = coords.slice();
    for (let i = 0; i < placed.length; i += 3) {
      placed[i + 2] = flatTop ?? this.#height(mode, placed[i], placed[i + 1], placed[i + 2]) + (mark.extrusion || 0);
    }
    return placed;
  }

  /** The heights at which a line is drawn: its top's, or none if the ground wears it. */
  along(mark: Placeable, coords: Float64Array, draped: boolean): Float64Array {
    return draped ? coords.map((value, i) => (i % 3 === 2 ? 0 : value)) : this.top(mark, coords);
  }

  /** Where a mark's one point is at `time`. Null for a track that has no position then. */
  poseOf(mark: Placeable, time: number): PlacedPose | null {
    const { graphic, geometry } = mark;
    const { heading, pitch, roll } = this.source.style;
    const riding = geometry.type === 'polyline' && graphic.trackTimes;
    const ridden = riding ? graphic.poseAt(time) : null;
    if (riding && !ridden) return null;
    const position = ridden?.position ?? anchorOf(geometry, mark.vertex, graphic.curve);
    const mode = this.modeOf(mark);
    position[2] =
      this.#flatTop(mark, mode) ?? this.#height(mode, position[0], position[1], position[2]) + (mark.extrusion || 0);
    const angle = (given: number | undefined, otherwise = 0): number => (Number.isFinite(given) ? given! : otherwise);
    const properties = graphic.rawProperties;
    const own = ownOrientation(graphic);
    return {
      position,
      heading: own?.heading ?? angle(heading?.(properties), ridden?.heading),
      pitch: own?.pitch ?? angle(pitch?.(properties), ridden?.pitch),
      roll: own?.roll ?? angle(roll?.(properties)),
    };
  }

  #height(mode: Mode, lon: number, lat: number, z: number): number {
    if (mode === 'absolute') return z + (this.source.style.datumOffset?.(lon, lat) ?? 0);
    const { terrain } = this.view;
    const ground = terrain?.heightAt(lon, lat) ?? 0;
    if (mode !== 'relative-to-scene') return ground + (mode === 'relative' ? z : 0);
    const top = this.#sceneTop(lon, lat);
    // The bare ellipsoid does not hide a mesh that lies below it.
    return (terrain || top === -Infinity ? Math.max(ground, top) : top) + z;
  }

  #sceneTop(lon: number, lat: number): number {
    const { view } = this;
    if (view.world.flat) return -Infinity;
    if (loadScene.loaded) return loadScene.loaded.SceneHeights.of(view).highestAt(lon, lat, this.source);
    if (!this.#askedForScene) {
      const loading = loadScene().then(({ SceneHeights }) => SceneHeights.of(view));
      void view.track(loading.catch((error: unknown) => view.fail(undefined, error)));
    }
    this.#askedForScene = true;
    return -Infinity;
  }

  /** The height of a level top, in the modes that have one. */
  #flatTop({ geometry, extrusion }: Placeable, mode: Mode): number | undefined {
    const { extrusionMode = 'base-height' } = this.source.style;
    if (!Number.isFinite(extrusion) || extrusionMode === 'base-height') return undefined;
    const { coords } = geometry;
    if (extrusionMode === 'absolute-height') return this.#height('absolute', coords[0], coords[1], extrusion);
    const pick = extrusionMode === 'minimum' ? Math.min : Math.max;
    let level = this.#height(mode, coords[0], coords[1], coords[2]);
    for (let i = 3; i < coords.length; i += 3)
      level = pick(level, this.#height(mode, coords[i], coords[i + 1], coords[i + 2]));
    return level + extrusion;
  }
}
