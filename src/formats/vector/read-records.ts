import { lazy } from '../../core/lazy.js';
import { SceneError, invalid } from '../../core/scene-error.js';
import { nextTask } from '../../core/slices.js';
import { Warnings } from '../../core/warnings.js';
import { hasWorkers } from '../../io/start-worker.js';
import { checkSize } from './limits.js';
import { parseFile, type FileContent } from './parse-content.js';
import { checkOptions, type ReadOptions } from './read-options.js';
import type { RecordBatch, GraphicRecord, Summary } from './records/records.js';

const loadWorker = /* @__PURE__ */ lazy('reading large files', () => import('./worker/parse-in-worker.js'));
const loadProjector = /* @__PURE__ */ lazy('projecting files', () => import('./records/project-records.js'));

/** Below this, starting a worker costs more than the parsing. */
const WORKER_BYTES = 1_000_000;
const PACKED_WORKER_BYTES = 100_000;

/** A file's bytes or text, or JSON that is already parsed. */
export type GraphicsInput = Blob | ArrayBuffer | ArrayBufferView | string | object;

function contentOf(input: GraphicsInput): FileContent {
  if (typeof input === 'string' || input instanceof Blob) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (Array.isArray(input) || (input && Object.getPrototypeOf(input) === Object.prototype))
    return JSON.stringify(input);
  throw invalid(input, 'bytes, text, a Blob or parsed JSON');
}

async function suitsWorker(content: FileContent, size: number): Promise<boolean> {
  if (!hasWorkers() || typeof document === 'undefined' || size < PACKED_WORKER_BYTES) return false;
  if (size >= WORKER_BYTES || typeof content === 'string') return size >= WORKER_BYTES;
  const [first] = content instanceof Blob ? new Uint8Array(await content.slice(0, 1).arrayBuffer()) : content;
  return first === 0x1f || first === 0x50;
}

/**
 * Reads a file of any format, and calls `accept` with each record, in WGS 84. A large file is parsed in a worker
 * where one may start; either way, the calls come in short tasks. A record at which `accept` throws is skipped.
 */
export async function readRecords(
  input: GraphicsInput,
  options: ReadOptions,
  accept: (record: GraphicRecord) => void,
): Promise<Summary> {
  const { signal, onProgress, name = typeof File !== 'undefined' && input instanceof File ? input.name : '' } = options;
  const settings = checkOptions(options);
  const warnings = new Warnings();
  let count = 0;
  let accepted = 0;

  async function deliver({ records, spatialReference, fraction }: RecordBatch): Promise<void> {
    const project =
      records.length && spatialReference && (await (await loadProjector()).projector(spatialReference, warnings));
    signal?.throwIfAborted();
    for (const record of records) {
      if (++count <= accepted) continue;
      try {
        if (project) await project(record.geometry);
        accept(record);
      } catch (cause) {
        const { message } = SceneError.from(cause, 'invalid-data', `graphic ${record.id ?? count} is skipped`);
        warnings.add(message, 'graphics are skipped');
      }
    }
    onProgress?.(fraction);
    if (fraction < 1) await nextTask();
    signal?.throwIfAborted();
  }

  try {
    signal?.throwIfAborted();
    const content = contentOf(input);
    const size = content instanceof Blob ? content.size : content.length;
    checkSize(size);
    const worker = (await suitsWorker(content, size)) && (await loadWorker());
    let summary = worker && (await worker.parseInWorker(content, settings, deliver, signal));
    if (summary instanceof SceneError) {
      if (options.onWorkerFailure) options.onWorkerFailure(summary);
      else warnings.add(summary.message);
      // The same records come again in the same order.
      [accepted, count, summary] = [count, 0, false];
    }
    summary ||= await parseFile(content, settings, deliver);
    return { images: summary.images, warnings: [...summary.warnings, ...warnings.list()] };
  } catch (cause) {
    signal?.throwIfAborted();
    throw SceneError.from(cause, 'invalid-data', name);
  }
}
