import type { SceneError } from '../../../core/scene-error.js';
import { startWorker } from '../../../io/start-worker.js';
import { unpackSource } from '../../../orbits/reading/unpack-source.js';
import type { LoadResult } from '../../../orbits/worker/messages.js';
import { OrbitService } from '../../../orbits/worker/orbit-service.js';
import { transferableSource } from '../../../orbits/worker/transferable-source.js';
import workerSource from '../../../orbits/worker/orbits.worker.js?worker';

/**
 * Reads element sets in a worker of their own, so that the catalogue on show keeps moving meanwhile.
 * The first keyframe, for `time`, comes with them, as does the service that holds them.
 */
export async function loadCatalogue(
  data: unknown,
  time: number,
  signal: AbortSignal,
  onFallBack: (error: SceneError) => void,
): Promise<LoadResult & { service: OrbitService }> {
  const source = await unpackSource(data);
  const copy = await transferableSource(source);
  signal.throwIfAborted();
  const service = new OrbitService(() => startWorker(workerSource, 'orbits'), onFallBack);
  const stop = (): void => service.stop();
  signal.addEventListener('abort', stop);
  try {
    const loaded = await service.run('load', { source, time }, copy);
    signal.throwIfAborted();
    return { ...loaded!, service };
  } catch (error) {
    stop();
    throw error;
  } finally {
    signal.removeEventListener('abort', stop);
  }
}
