import { SceneError } from '../../../../core/scene-error.js';
import { RequestError } from '../../../../io/request-error.js';
import type { Tile } from '../textures/tile-store.js';

export interface TileErrorEvents {
  /** Once for each kind of failure of a source. */
  onError(error: SceneError): void;
  /** For each tile that is given up. */
  onSkipped(message: string): void;
}

/** Makes the `onError` of one source's TileStore. */
export function reportTileErrors(events: TileErrorEvents): (cause: SceneError, tile: Tile<unknown>) => void {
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
