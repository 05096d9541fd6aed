import { WorkerCalls, handOver } from '../../../io/worker-calls.js';
import { transcode, type TranscodeJob, type Transcoded } from './transcode.js';

const calls = {
  async transcode(job: TranscodeJob): Promise<Transcoded> {
    const result = await transcode(job);
    const buffers = result.mipmaps.map((level) => level.data.buffer);
    return handOver(result, buffers);
  },
};
export type TranscodeCalls = typeof calls;

WorkerCalls.serve(calls);
