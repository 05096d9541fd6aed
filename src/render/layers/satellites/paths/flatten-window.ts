import { ecefToGeodetic } from '../../../../core/ellipsoid.js';
import type { Steps } from '../../../../core/slices.js';
import { BLOCK_LENGTH, type PathWindow } from '../../../../orbits/worker/messages.js';
import type { World } from '../../../worlds/world.js';

/** A window of Earth-fixed paths, in a map's coordinates and cut at its edges. */
export function* flattenWindow(window: PathWindow, world: World): Steps<PathWindow> {
  const { vertices: source } = window;
  const vertices: number[] = [];
  const blocks: number[] = [];
  const isGap = (vertex: number): boolean => !source[vertex * 4] && !source[vertex * 4 + 1] && !source[vertex * 4 + 2];
  for (let first = 0, end: number; first < source.length / 4; first = end + 1) {
    for (end = first; !isGap(end);) end++;
    if (end - first < 2) continue;
    const coords = new Float64Array((end - first) * 3);
    const times = new Float64Array(end - first);
    for (let i = 0, at = first * 4; i < times.length; i++, at += 4) {
      ecefToGeodetic(source[at], source[at + 1], source[at + 2], coords, i * 3);
      times[i] = source[at + 3];
    }
    const record = Math.floor(first / BLOCK_LENGTH) * 4;
    for (const piece of world.trace({ coords, times })) {
      vertices.push(0, 0, 0, 0);
      piece.times!.forEach((time, i) => vertices.push(piece.coords[i * 3], piece.coords[i * 3 + 1], 0, time));
      do vertices.push(0, 0, 0, 0);
      while (vertices.length % (BLOCK_LENGTH * 4));
      while (blocks.length * BLOCK_LENGTH < vertices.length) blocks.push(...window.blocks.subarray(record, record + 4));
    }
    yield;
  }
  return { ...window, vertices: new Float32Array(vertices), blocks: new Float32Array(blocks) };
}
