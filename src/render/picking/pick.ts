import type { WebGLRenderTarget } from 'three';
import { geodeticOf, type Position } from '../../core/ellipsoid.js';
import { along } from '../../core/vec3.js';
import type { Frustum } from '../frame/frustum.js';
import type { Device } from '../gpu/device.js';
import { MAX_PICKED } from '../gpu/prelude.js';
import type { Hit, Layer } from '../layer.js';
import { RenderPass, type Picking } from '../frame/render-pass.js';
import type { View } from '../view.js';
import { idTarget } from './id-target.js';

export interface PickQuery {
  /** In CSS pixels. */
  x: number;
  y: number;
  tolerance: number;
  maxResults: number;
  /** Layers that are left out hide nothing either. */
  accepts(layer: Layer): boolean;
  /** Gives what is to be reported for a thing, or undefined to pass over it. */
  adopt(hit: Picked): Picked | undefined;
}

export type Picked = Hit & { element: Element; position: Position };

/** One thing's pixel nearest to the query, in device pixels from it. */
interface Found {
  group: number;
  id: number;
  dx: number;
  dy: number;
  depth: number;
}

/** Among more things than this at one point, the order in which they were seen is good enough. */
const CROWD = 8;

const targets = new WeakMap<Device, WebGLRenderTarget>();

/** Each device keeps its target, since hovering asks for the same size again and again. */
function targetFor(device: Device, size: number): WebGLRenderTarget {
  const target = targets.get(device) ?? idTarget(true);
  targets.set(device, target);
  target.setSize(size, size);
  return target;
}

/** The things within the radius: later draws first, and then the nearest. */
function thingsIn(pixels: Uint32Array, radius: number): Found[] {
  const size = radius * 2 + 1;
  const depths = new Float32Array(pixels.buffer);
  const nearest = new Map<number, Found>();
  const away = ({ dx, dy }: Found): number => dx * dx + dy * dy;
  for (let at = 0; at < pixels.length; at += 4) {
    if (!pixels[at]) continue;
    const [dx, dy] = [((at / 4) % size) - radius, Math.floor(at / 4 / size) - radius];
    const found = { group: pixels[at], id: pixels[at + 1], dx, dy, depth: depths[at + 2] };
    const key = found.group * 2 ** 32 + found.id;
    const other = nearest.get(key);
    if (away(found) <= (radius + 0.5) ** 2 && (!other || away(found) < away(other))) nearest.set(key, found);
  }
  return [...nearest.values()].sort((a, b) => b.group - a.group || away(a) - away(b));
}

/** Draws ids round a point, as the last picture showed them. */
async function drawIds(view: View, device: Device, query: PickQuery, picking: Picking): Promise<Found[]> {
  const { frustum } = view;
  const { pixelRatio, bufferWidth, bufferHeight } = frustum;
  const radius = Math.round(query.tolerance * pixelRatio);
  const offset = [
    Math.floor(query.x * pixelRatio) - radius,
    bufferHeight - 1 - Math.floor(query.y * pixelRatio) - radius,
  ] as const;
  const target = targetFor(device, picking.size);
  const passes = view.world.copies(frustum).map((copy) => new RenderPass(view, device, copy, picking, offset));
  target.viewport.set(-offset[0], -offset[1], bufferWidth, bufferHeight);
  view.queue.into(device, target, () => passes[0].drawAll(passes));
  const { size } = picking;
  const { generation, renderer } = device;
  const pixels = new Uint32Array(size * size * 4);
  try {
    await renderer.readRenderTargetPixelsAsync(target, 0, 0, size, size, pixels);
  } catch (error) {
    if (!device.lost && device.generation === generation) throw error;
  }
  return thingsIn(pixels, radius);
}

function positionOf(view: View, frustum: Frustum, query: PickQuery, found: Found): Position {
  const [x, y] = [query.x + found.dx / frustum.pixelRatio, query.y - found.dy / frustum.pixelRatio];
  const ground = view.groundAt(x, y);
  if (view.world.flat) return ground ?? [NaN, NaN, 0];
  const { origin, direction } = frustum.ray(x, y);
  const position = geodeticOf(along(origin, direction, found.depth));
  // Depths are biased by a few pixels' worth, so anything that near the ground is taken to lie on it.
  const above = position[2] - (view.terrain?.heightAt(position[0], position[1]) ?? 0);
  const isOnGround = (view.terrain ? Math.abs(above) : above) < found.depth * frustum.pixelSize * 3;
  return ground && isOnGround ? ground : position;
}

export function sameThing(a: Hit | undefined, b: Hit | undefined): boolean {
  return (
    a?.element === b?.element && a?.graphic === b?.graphic && a?.satellite === b?.satellite && a?.object === b?.object
  );
}

/**
 * What is drawn at a point, topmost first. Each round draws again without what was found, to reach what is beneath.
 * Users' objects come last, so that a marker can be clicked inside a translucent one, or just before an opaque one.
 */
export async function pick(view: View, query: PickQuery): Promise<Picked[]> {
  const results: Picked[] = [];
  const objects: Picked[] = [];
  const picked = new Int32Array(MAX_PICKED * 2);
  let pickedCount = 0;
  while (pickedCount < MAX_PICKED) {
    const device = view.screen?.device;
    const { frustum } = view;
    if (!device || device.lost || !frustum) break;
    const size = Math.round(query.tolerance * frustum.pixelRatio) * 2 + 1;
    const picking: Picking = { groups: [], picked, pickedCount, size, compiling: [], accepts: query.accepts };
    const things = await drawIds(view, device, query, picking);
    if (picking.compiling.length) {
      await Promise.all(picking.compiling);
      continue;
    }
    if (!things.length) break;
    // What the first hides may lie above the others that show round it.
    for (const found of things.length > CROWD ? things : things.slice(0, 1)) {
      if (pickedCount < MAX_PICKED) picked.set([found.group, found.id], pickedCount++ * 2);
      const { layer, resolve } = picking.groups[found.group - 1];
      const hit = resolve(found.id);
      const element = hit?.element ?? layer.element;
      if (!hit || !element) continue;
      const result = query.adopt({
        ...hit,
        element,
        position: hit.position ?? positionOf(view, frustum, query, found),
      });
      if (!result || results.some((other) => sameThing(other, result))) continue;
      (result.object ? objects : results).push(result);
      if (results.length >= query.maxResults) return results;
    }
  }
  return [...results, ...objects].slice(0, query.maxResults);
}
