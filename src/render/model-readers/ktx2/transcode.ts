import createTranscoder, { type Basis, type Ktx2File } from 'basis-transcoder';
import { SceneError } from '../../../core/scene-error.js';

/** Basis Universal's number for each format that it can write. */
const FORMAT_CODES = { etc1: 0, etc2: 1, bc7: 7, astc: 10, rgba: 13 };
/** As RGBA, a texture this wide and high takes 256 MiB. */
const MAX_SIDE = 8192;

export type TextureFormat = keyof typeof FORMAT_CODES;
/** The kinds of compressed texture that a GPU takes. */
export type DeviceFormats = Record<'bc7' | 'astc' | 'etc', boolean>;

export interface TranscodeJob {
  wasm: WebAssembly.Module;
  bytes: Uint8Array<ArrayBuffer>;
  device: DeviceFormats;
}

export interface Transcoded {
  format: TextureFormat;
  mipmaps: { data: Uint8Array<ArrayBuffer>; width: number; height: number }[];
}

let starting: Promise<Basis> | undefined;

async function start(wasm: WebAssembly.Module): Promise<Basis> {
  const basis = await new Promise<Basis>((resolve, reject) => {
    createTranscoder({
      instantiateWasm: (imports, done) => void WebAssembly.instantiate(wasm, imports).then(done, reject),
    }).then(resolve, reject);
  });
  basis.initializeBasis();
  return basis;
}

function chooseFormat(file: Ktx2File, device: DeviceFormats): TextureFormat {
  // WebGL takes compressed textures only in whole blocks.
  if (file.getWidth() % 4 || file.getHeight() % 4) return 'rgba';
  // BC7 comes first, since desktop drivers that also offer the others may only emulate them.
  if (device.bc7) return 'bc7';
  if (device.astc && (file.isUASTC() || !device.etc)) return 'astc';
  if (device.etc) return file.getHasAlpha() ? 'etc2' : 'etc1';
  return 'rgba';
}

/** Turns a KTX2 file into what the device can draw. */
export async function transcode({ wasm, bytes, device }: TranscodeJob): Promise<Transcoded> {
  starting ??= start(wasm);
  const { KTX2File } = await starting;
  const file = new KTX2File(bytes);
  const damaged = new SceneError('invalid-data', 'its KTX2 data are damaged, or are neither ETC1S nor UASTC');
  try {
    if (!file.isValid() || !(file.isETC1S() || file.isUASTC())) throw damaged;
    const [width, height] = [file.getWidth(), file.getHeight()];
    if (Math.max(width, height) > MAX_SIDE) {
      throw new SceneError(
        'limit-exceeded',
        `it has ${width} by ${height} pixels, and the limit is ${MAX_SIDE} a side`,
      );
    }
    if (!file.startTranscoding()) throw damaged;
    const format = chooseFormat(file, device);
    const code = FORMAT_CODES[format];
    const mipmaps = Array.from({ length: file.getLevels() }, (_, level) => {
      const data = new Uint8Array(file.getImageTranscodedSizeInBytes(level, 0, 0, code));
      if (!file.transcodeImage(data, level, 0, 0, code, 0, -1, -1)) throw damaged;
      return { data, width: Math.max(1, width >> level), height: Math.max(1, height >> level) };
    });
    return { format, mipmaps };
  } finally {
    file.close();
    file.delete();
  }
}
