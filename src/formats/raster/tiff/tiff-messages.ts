import type { SceneErrorCode } from '../../../core/scene-error.js';
import type { RasterStyle } from '../color-stops.js';
import type { TiffWindow } from './tiff-file.js';

/** An error, as it crosses between threads. `fault` numbers a failed read, whose own error stays with the page. */
export interface Failure {
  code: SceneErrorCode;
  message: string;
  fault?: number;
}

export type TiffCall =
  { type: 'open' } | { type: 'colors'; part: TiffWindow; style: RasterStyle } | { type: 'heights'; part: TiffWindow };

export type ToWorker =
  | (TiffCall & { id: number; file: number })
  | { type: 'abort'; id: number }
  | { type: 'close'; file: number }
  | { type: 'bytes'; id: number; bytes?: ArrayBuffer };

/** The page does all fetching, since only it has the layer's credentials and `fetch` function. */
export type FromWorker =
  | { type: 'ready' }
  | { type: 'read'; id: number; file: number; offset: number; length: number }
  | { type: 'result'; id: number; value?: unknown; failure?: Failure };
