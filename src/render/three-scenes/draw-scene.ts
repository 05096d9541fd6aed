import type { Material, Mesh, Object3D, Scene } from 'three';
import { compile } from '../gpu/programs.js';
import { aimCamera } from '../frame/three-camera.js';
import type { RenderPass } from '../frame/render-pass.js';
import { shareUniforms } from './derive-material.js';

/** A mesh, line, cloud of points or sprite. */
export type Drawable = Object3D & Pick<Mesh, 'geometry' | 'material'>;

export function drawablesIn(root: Object3D): Drawable[] {
  const found: Drawable[] = [];
  // A child scene is itself visible only while it is rendered.
  for (const child of root.children)
    child.traverseVisible((object) => 'material' in object && found.push(object as Drawable));
  return found;
}

export const materialsOf = ({ material }: Drawable): Material[] => [material].flat();

/** Changes some things for as long as `run` takes. */
export function withChanges<T extends object>(
  things: Iterable<T>,
  change: (thing: T) => Partial<T>,
  run: () => void,
): void {
  const originals = Array.from(new Set(things), (thing) => {
    const values = change(thing);
    const original = Object.fromEntries(Object.keys(values).map((key) => [key, thing[key as keyof T]]));
    return [Object.assign(thing, values), original] as const;
  });
  try {
    run();
  } finally {
    for (const [thing, original] of originals) Object.assign(thing, original);
  }
}

/** Leaves objects out, but not their children, as `visible` would. */
export function without(objects: readonly Object3D[], run: () => void): void {
  const layers = objects.map((object) => object.layers);
  withChanges(layers, () => ({ mask: 0 }), run);
}

/** Draws three.js objects with their own materials and lights. On a map, they have a depth buffer to themselves. */
export function drawScene(pass: RenderPass, scene: Scene): void {
  const { view, device, frustum } = pass;
  const camera = aimCamera(view.threeCamera, frustum);
  const isCompiling = (object: Drawable): boolean =>
    materialsOf(object).some((material) => pass.skips(compile(device, object, material, camera, scene)));
  shareUniforms(pass.uniforms);
  try {
    view.queue.withChildScene(scene, (render) => {
      const waiting = device.compilesInParallel ? drawablesIn(scene).filter(isCompiling) : [];
      without(waiting, () => render(view.world.flat));
    });
  } finally {
    if (frustum !== view.frustum) aimCamera(camera, view.frustum);
  }
}
