import { SceneError } from '../../../../core/scene-error.js';
import { RequestError } from '../../../../io/request-error.js';
import type { LoadEvents } from '../../../layer.js';
import type { Tile } from '../textures/tile-store.js';

/** Tells how many of a picture's tiles have answered. True once all have. */
export function reportProgress(wanted: readonly Tile<unknown>[], events: LoadEvents): boolean {
  const done = wanted.filter((tile) => !tile.isPending).length;
  if (wanted.length) events.onProgress(done, wanted.length);
  return done === wanted.length;
}

export const noTiles = (remedy: string): SceneError =>
  new SceneError('load-failed', `the server has no tile for this view at any zoom (HTTP 404): check src, or ${remedy}`);

/** Makes the `onError` of one source's TileStore. It reports each kind of failure once. */
export function reportTileErrors(events: LoadEvents): (cause: SceneError, tile: Tile<unknown>) => void {
  const reported = new Set<string | number>();
  return (cause, { z, x, y }) => {
    const error = SceneError.from(cause, 'load-failed', `tile ${z}/${x}/${y}`);
    const kind = cause instanceof RequestError ? cause.status : cause.code;
    events.onSkipped(error.message);
    if (reported.has(kind)) return;
    reported.add(kind);
    events.onError(error);
  };
}
