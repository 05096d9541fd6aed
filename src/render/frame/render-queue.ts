import { Scene, type Camera, type Object3D, type WebGLRenderTarget } from 'three';
import type { Batch, DrawCall } from './batch.js';
import type { Device } from '../gpu/device.js';

/**
 * Renders one view's scene. Draws are gathered, and their place in the queue is their `renderOrder`. One render serves
 * them all, unless the target changes or a child scene comes between.
 */
export class RenderQueue {
  /** It holds every batch and child scene of the last picture. */
  readonly scene = new Scene();
  /** A running total of the draws that were queued. */
  queued = 0;
  #device!: Device;
  #target: WebGLRenderTarget | null = null;
  readonly #calls: DrawCall[] = [];
  readonly #drawn = new Set<Object3D>();

  constructor(readonly camera: Camera) {
    // Batches are placed by their shaders, and a child scene updates itself.
    this.scene.matrixWorldAutoUpdate = false;
  }

  /** Clears the canvas, and renders what `draw` queues. What was not drawn leaves the scene. */
  picture(device: Device, width: number, height: number, draw: () => void): void {
    this.#drawn.clear();
    device.renderer.setViewport(0, 0, width, height);
    this.into(device, null, draw);
    for (const child of this.scene.children.filter((other) => !this.#drawn.has(other))) child.removeFromParent();
  }

  /** Clears a target, and renders into it what `draw` queues. */
  into(device: Device, target: WebGLRenderTarget | null, draw: () => void): void {
    this.flush();
    const outer = this.#target;
    this.#device = device;
    this.#target = target;
    try {
      const { renderer } = device;
      renderer.setRenderTarget(target);
      // Users' code may have set another colour.
      if (target || renderer.getClearAlpha()) renderer.setClearColor(0, 0);
      renderer.clear();
      draw();
    } finally {
      this.flush();
      this.#target = outer;
      if (target !== outer) device.renderer.setRenderTarget(outer);
    }
  }

  add(batch: Batch, call: DrawCall): void {
    this.#adopt(batch);
    call.repeatsMaterial = this.#calls.at(-1)?.object.material === call.object.material;
    call.object.visible = true;
    call.object.renderOrder = this.#calls.push(call);
    this.queued++;
  }

  /** Lets `draw` render three.js objects under lights of their own, after all that is queued. */
  withChildScene(scene: Scene, draw: (render: (clearDepth: boolean) => void) => void): void {
    this.flush();
    this.#adopt(scene);
    scene.visible = true;
    try {
      draw((clearDepth) => this.#render(scene, clearDepth));
    } finally {
      scene.visible = false;
    }
  }

  flush(): void {
    if (!this.#calls.length) return;
    try {
      this.#render(this.scene, false);
    } finally {
      for (const call of this.#calls.splice(0).reverse()) (call.object.parent as Batch).give(call);
    }
  }

  /** Empties the scene, so that a closed view holds nothing. */
  clear(): void {
    this.#drawn.clear();
    this.scene.clear();
  }

  #adopt(child: Object3D): void {
    this.#drawn.add(child);
    if (child.parent !== this.scene) this.scene.add(child);
  }

  #render(scene: Scene, clearDepth: boolean): void {
    const { renderer } = this.#device;
    const { autoClear } = renderer;
    // Growing a texture unbinds the target.
    if (this.#target || renderer.getRenderTarget()) renderer.setRenderTarget(this.#target);
    if (clearDepth) renderer.clearDepth();
    renderer.autoClear = false;
    try {
      renderer.render(scene, this.camera);
    } catch (error) {
      renderer.resetState();
      throw error;
    } finally {
      renderer.autoClear = autoClear;
    }
  }
}
