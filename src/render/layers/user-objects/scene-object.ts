import type { Object3D, OrthographicCamera, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import type { Camera } from '../../../camera/camera.js';
import type { PositionInput } from '../../../core/positions.js';

/** Degrees, applied in this order to an object whose x is right, y forward and z up. */
export interface Orientation {
  heading?: number;
  pitch?: number;
  roll?: number;
}

/** What a SceneObject is given. */
export interface SceneContext {
  /** Metres from the Earth's centre, with z to the north and x to Greenwich. */
  readonly ecefScene: Scene;
  /** The same in the inertial frame TEME, under which the Earth turns. */
  readonly inertialScene: Scene;
  /** The view's time for this frame, in epoch milliseconds. */
  readonly time: number;
  readonly camera: Camera;
  /** The page's renderer, for making environment maps or drawing into targets of your own. Do not resize it. */
  readonly renderer: WebGLRenderer;
  /** The three.js camera that draws your objects. It is orthographic on a map. The view moves it. */
  readonly threeCamera: PerspectiveCamera | OrthographicCamera;
  /** Stands an object at a position, and adds it to `ecefScene` if it has no parent. */
  place(object: Object3D, position: PositionInput, orientation?: Orientation): void;
  /** Asks for another picture. Call it from `onRender` to animate. */
  requestRender(): void;
}

/** Your own three.js content in a view. */
export interface SceneObject {
  onAdd(context: SceneContext): void;
  /** Called before each picture. While the clock runs, an object with this keeps the view drawing. */
  onRender?(context: SceneContext): void;
  onRemove?(context: SceneContext): void;
}
