import { SceneError } from '../../../../core/scene-error.js';
import { RequestError } from '../../../../io/request-error.js';
import type { LoadEvents } from '../../../layer.js';
import { PieceFailures } from '../../piece-failures.js';
import type { Tile, TileErrorHandler } from '../textures/tile-store.js';

/** Tells how many of a picture's tiles have answered. True once all have. */
export function reportProgress(wanted: readonly Tile<unknown>[], events: LoadEvents): boolean {
  const done = wanted.filter((tile) => !tile.isPending).length;
  if (wanted.length) events.onProgress(done, wanted.length);
  return done === wanted.length;
}

export const noTiles = (remedy: string): SceneError =>
  new SceneError('load-failed', `the server has no tile for this view at any zoom (HTTP 404): check src, or ${remedy}`);

/** Makes the `onError` of one source's TileStore. It reports each kind of failure once. */
export function reportTileErrors(events: LoadEvents): TileErrorHandler {
  const failures = new PieceFailures(events);
  return (cause, tile) => {
    const error = SceneError.from(cause, 'load-failed', `tile ${tile.z}/${tile.x}/${tile.y}`);
    failures.add(error, cause instanceof RequestError ? cause.status : cause.code, tile);
    return () => failures.remove(tile);
  };
}
