import { SceneError } from '../../../core/scene-error.js';
import { TiffFile } from './tiff-file.js';
import type { FromWorker, TiffCall, ToWorker } from './tiff-messages.js';

const files = new Map<number, Promise<TiffFile>>();
const calls = new Map<number, AbortController>();
const reads = new Map<number, (bytes?: ArrayBuffer) => void>();
let nextRead = 0;

const send = (message: FromWorker, transfer: Transferable[] = []): void => postMessage(message, { transfer });

function read(file: number, offset: number, length: number): Promise<ArrayBuffer> {
  const id = nextRead++;
  send({ type: 'read', id, file, offset, length });
  return new Promise((resolve, reject) => reads.set(id, (bytes) => (bytes ? resolve(bytes) : reject({ fault: id }))));
}

async function run(call: TiffCall, file: number, signal: AbortSignal): Promise<unknown> {
  if (call.type === 'open') files.set(file, TiffFile.open(read.bind(null, file)));
  const tiff = await files.get(file)!;
  if (call.type === 'open') return tiff.info;
  return call.type === 'colors' ? tiff.colors(call.part, call.style, signal) : tiff.heights(call.part, signal);
}

addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === 'abort') return calls.get(data.id)?.abort();
  if (data.type === 'bytes') {
    reads.get(data.id)?.(data.bytes);
    reads.delete(data.id);
    return;
  }
  if (data.type === 'close') {
    const file = files.get(data.file);
    files.delete(data.file);
    return (await file?.catch(() => null))?.close();
  }
  const { id } = data;
  const controller = new AbortController();
  calls.set(id, controller);
  try {
    const value = await run(data, data.file, controller.signal);
    send({ type: 'result', id, value }, ArrayBuffer.isView(value) ? [value.buffer as ArrayBuffer] : []);
  } catch (cause) {
    const { code, message } = SceneError.from(
      cause,
      'invalid-data',
      cause instanceof SceneError ? '' : 'the TIFF is damaged',
    );
    send({ type: 'result', id, failure: { code, message, fault: (cause as { fault?: number } | null)?.fault } });
  } finally {
    calls.delete(id);
  }
});

send({ type: 'ready' });
