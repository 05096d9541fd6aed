import { SceneError, type SceneErrorCode } from '../../../core/scene-error.js';
import { transcode, type TranscodeJob, type Transcoded } from './transcode.js';

export type TranscodeReply = Transcoded | { code: SceneErrorCode; message: string };

addEventListener('message', async ({ data, ports: [port] }: MessageEvent<TranscodeJob>) => {
  try {
    const result = await transcode(data);
    port.postMessage(
      result,
      result.mipmaps.map((level) => level.data.buffer),
    );
  } catch (cause) {
    const { code, message } = SceneError.from(cause, 'invalid-data');
    port.postMessage({ code, message });
  }
});
