import { Matrix4, Scene, type Object3D } from 'three';
import type { Camera } from '../../../camera/camera.js';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { siderealAngle } from '../../../core/frames.js';
import { lazy } from '../../../core/lazy.js';
import { parsePosition, type PositionInput } from '../../../core/positions.js';
import { SceneError, invalid } from '../../../core/scene-error.js';
import { aimCamera } from '../../frame/three-camera.js';
import { Rank, type Layer } from '../../layer.js';
import { orient } from '../../worlds/orientation.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import type { ObjectDrawing } from './object-drawing.js';
import type { Orientation, SceneContext, SceneObject } from './scene-object.js';

const loadDrawing = lazy('three.js objects', () => import('./object-drawing.js'));

/** Users' SceneObjects. The code that draws them is fetched only once there is one. */
export class ObjectLayer implements Layer {
  readonly rank = Rank.objects;
  readonly #context: SceneContext;
  /** False for one whose `onRender` has thrown, and is no longer called. */
  readonly #objects = new Map<SceneObject, boolean>();
  #drawing?: ObjectDrawing;
  #attached = false;

  constructor(
    readonly view: View,
    readonly element: Element,
    camera: () => Camera,
  ) {
    this.#context = {
      ecefScene: new Scene(),
      inertialScene: new Scene(),
      get time() {
        return view.clock.time;
      },
      get camera() {
        return camera();
      },
      get renderer() {
        if (!view.screen) throw new SceneError('webgl-unavailable', 'the view has no WebGL context');
        return view.screen.device.renderer;
      },
      threeCamera: view.threeCamera,
      place: (object, position, orientation) => this.#place(object, position, orientation),
      requestRender: view.requestRender,
    };
  }

  add(object: SceneObject): void {
    if (typeof object?.onAdd !== 'function') throw invalid(object, 'a SceneObject: it needs an onAdd method');
    if (this.#objects.has(object)) return;
    this.#objects.set(object, true);
    if (this.#attached) this.#call(object, 'onAdd');
    this.#load();
  }

  remove(object: SceneObject): void {
    if (!this.#objects.has(object)) return;
    if (this.#attached) this.#call(object, 'onRemove');
    this.#objects.delete(object);
    this.view.requestRender();
  }

  onAdd(): void {
    this.#attached = true;
    if (this.view.frustum) aimCamera(this.view.threeCamera, this.view.frustum);
    for (const object of this.#objects.keys()) this.#call(object, 'onAdd');
  }

  onRemove(): void {
    this.#attached = false;
    this.view.occluder = undefined;
    this.#drawing?.dispose();
    for (const object of this.#objects.keys()) this.#call(object, 'onRemove');
  }

  changesBetween(): boolean {
    for (const [object, healthy] of this.#objects) if (healthy && object.onRender) return true;
    return this.#context.inertialScene.children.length > 0;
  }

  onRender({ time, world, threeCamera, frustum }: View): void {
    aimCamera(threeCamera, frustum);
    this.#context.inertialScene.rotation.z = -siderealAngle(time);
    this.view.animating = true;
    for (const [object, healthy] of this.#objects) if (healthy) this.#call(object, 'onRender');
    this.view.occluder = world.flat ? undefined : this.#drawing?.occluder;
    this.#drawing?.occluder.update();
    if (this.#isEmpty) this.#drawing?.dispose();
  }

  onDraw(pass: RenderPass): void {
    if (pass.phase === 'objects' && !this.#isEmpty) this.#drawing?.draw(pass);
  }

  get #isEmpty(): boolean {
    return !this.#context.ecefScene.children.length && !this.#context.inertialScene.children.length;
  }

  #load(): void {
    const { view } = this;
    const { ecefScene, inertialScene } = this.#context;
    const loading = loadDrawing().then(({ ObjectDrawing }) => {
      this.#drawing ??= new ObjectDrawing([ecefScene, inertialScene], (work) => this.#track(work));
      view.requestRender();
    });
    this.#track(loading);
    view.requestRender();
  }

  #track(work: Promise<unknown>): void {
    void this.view.track(work.catch((error: unknown) => this.view.fail(this, error)));
  }

  #call(object: SceneObject, hook: keyof SceneObject): void {
    try {
      object[hook]?.(this.#context);
    } catch (cause) {
      if (this.#objects.has(object)) this.#objects.set(object, false);
      this.view.host.report(SceneError.from(cause, 'callback-failed', `the ${hook} of a SceneObject failed`));
    }
  }

  #place(object: Object3D, position: PositionInput, orientation: Orientation = {}): void {
    const { world } = this.view;
    const [lon, lat, height] = parsePosition(position);
    object.position.fromArray(world.place<Vec3>(lon, lat, height, [0, 0, 0]));
    object.quaternion.setFromRotationMatrix(orient(new Matrix4(), world.axes(lon, lat), orientation));
    if (!object.parent) this.#context.ecefScene.add(object);
  }
}
