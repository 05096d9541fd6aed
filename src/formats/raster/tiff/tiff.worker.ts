import { WorkerCalls, handOver } from '../../../io/worker-calls.js';
import type { RasterStyle } from '../color-stops.js';
import type { PageCalls } from './open-tiff.js';
import { openTiffFile, type Tiff, type TiffInfo, type TiffWindow } from './tiff-file.js';

const files = new Map<number, Tiff>();
const whole = <T extends ArrayBufferView>(values: T): T => handOver(values, [values.buffer]);

const calls = {
  async open(file: number): Promise<TiffInfo> {
    const tiff = await openTiffFile((offset, length) => page.call('read', { file, offset, length }));
    files.set(file, tiff);
    return tiff.info;
  },
  colors: ({ file, part, style }: { file: number; part: TiffWindow; style: RasterStyle }, signal: AbortSignal) =>
    files.get(file)!.colors(part, style, signal).then(whole),
  heights: ({ file, part }: { file: number; part: TiffWindow }, signal: AbortSignal) =>
    files.get(file)!.heights(part, signal).then(whole),
  close(file: number): void {
    files.get(file)?.close();
    files.delete(file);
  },
};
export type TiffCalls = typeof calls;

const page: WorkerCalls<PageCalls> = WorkerCalls.serve(calls);
