import type { Object3D } from 'three';
import type { Position, Vec3 } from '../core/ellipsoid.js';
import type { SceneError } from '../core/scene-error.js';
import type { Graphic } from '../graphics/graphic.js';
import type { Satellite } from '../orbits/satellite.js';
import type { RenderPass } from './frame/render-pass.js';
import type { View } from './view.js';

/** Bottom to top. Layers of one rank are in the document order of their elements. */
export const Rank = { sky: 0, basemap: 1, tiles: 2, night: 3, images: 4, graphics: 5, objects: 6, labels: 7 } as const;

/** What a drawn thing stands for. A pick fills in the element (its layer's) and the position if they are absent. */
export interface Hit {
  element?: Element;
  graphic?: Graphic;
  satellite?: Satellite;
  object?: Object3D;
  position?: Position;
}

/**
 * A built-in SceneObject. Its context is the whole View, and it has hooks for the other steps of a frame:
 * `onUpdate`, then the camera moves, then, only if something asked for a picture, `onRender` and `onDraw`.
 */
export interface Layer {
  readonly rank: number;
  readonly element?: Element;
  /** A hidden layer gets no calls but `onAdd` and `onRemove`. */
  hidden?: boolean;
  /** False while the last picture lacked something that is on its way. Call `requestRender` when it comes. */
  readonly settled?: boolean;

  onAdd?(view: View): void;
  /** Applies queued changes and moves things to `view.time`. `requestRender` here asks for this frame. */
  onUpdate?(view: View): void;
  /** Prepares what depends on `view.frustum`. `requestRender` here asks for the next frame. */
  onRender?(view: View): void;
  /** Called for each phase of each picture, pick and drape, so it must change nothing. */
  onDraw?(pass: RenderPass): void;
  /** Frees everything on the GPU. The layer may be added again, perhaps to another world. */
  onRemove?(view: View): void;
  /** Whether the running clock has changed the picture. Without it, the layer is taken to be still. */
  changesBetween?(drawnTime: number, time: number): boolean;
  /** Is given what the other hooks throw, once for each message. Without it, the view reports it. */
  onError?(error: SceneError): void;
  /** Is offered each failure first. True if it has taken charge of it. */
  claim?(error: SceneError): boolean;
}

/** How a layer that loads in pieces, such as tiles or frames, keeps its element informed. */
export interface LoadEvents {
  /** Pieces that have come, are absent or have failed, of those that the first picture needs. */
  onProgress(loaded: number, total: number): void;
  /** They all have, and at least one came. */
  onLoad(): void;
  onError(error: SceneError): void;
  /** An error that `onError` was given no longer holds. */
  onRecovered(error: SceneError): void;
  /** For each tile that is given up. */
  onSkipped(message: string): void;
}

/** Solid things that are not the ground. Set as `view.occluder`, they hide the labels behind them. */
export interface Occluder {
  /** Changes whenever they move, come or go. */
  readonly version: number;
  /** Whether any stands between the eye and a world point, more than `slack` metres before it. */
  hides(eye: Vec3, point: ArrayLike<number>, slack: number): boolean;
}

/** Ground that is not the bare ellipsoid. Set as `view.terrain`, it draws the ground and all that lies on it. */
export interface Terrain {
  /** Changes whenever heights do, so that what stands on them is placed again. */
  readonly version: number;
  /**
   * Metres above the ellipsoid, as drawn now. What is drawn depends on the camera, so a camera that aims at the ground
   * gives its `distance`, and gets a height whose detail depends on that alone.
   */
  heightAt(lon: number, lat: number, distance?: number): number;
  /** The same, after loading the finest heights there. */
  elevationAt(lon: number, lat: number): Promise<number>;
  intersect(origin: Vec3, direction: Vec3): Vec3 | null;
  /** Stands in for the ground phase. To fill a drape texture, call `pass.drawGround` within `pass.into`. */
  draw(pass: RenderPass): void;
}
