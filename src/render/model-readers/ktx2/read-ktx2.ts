import wasmText from 'basis-wasm';
import {
  CompressedTexture,
  RGBAFormat,
  RGBA_ASTC_4x4_Format,
  RGBA_BPTC_Format,
  RGBA_ETC2_EAC_Format,
  RGB_ETC2_Format,
  type CompressedPixelFormat,
} from 'three';
import { decodeBase64 } from '../../../core/base64.js';
import { lazy } from '../../../core/lazy.js';
import { SceneError } from '../../../core/scene-error.js';
import { deviceFormats } from './device-formats.js';
import { transcodeInWorker } from './transcode-in-worker.js';
import type { TextureFormat } from './transcode.js';

const loadTranscoder = /* @__PURE__ */ lazy('KTX2 textures', () => import('./transcode.js'));

const PIXEL_FORMATS: Record<TextureFormat, number> = {
  // ETC1 is a subset of ETC2.
  etc1: RGB_ETC2_Format,
  etc2: RGBA_ETC2_EAC_Format,
  bc7: RGBA_BPTC_Format,
  astc: RGBA_ASTC_4x4_Format,
  rgba: RGBAFormat,
};

let compiling: Promise<WebAssembly.Module> | undefined;

/** Rejects where the page may not run the transcoder. */
export async function compileTranscoder(): Promise<WebAssembly.Module> {
  try {
    return await (compiling ??= WebAssembly.compile(decodeBase64(wasmText)));
  } catch (cause) {
    const need = "KTX2 textures need WebAssembly, which a security policy allows by 'wasm-unsafe-eval'";
    throw new SceneError('unsupported', need, { cause });
  }
}

/**
 * A Basis Universal texture, which keeps its data so that it can be uploaded again.
 * three.js's own loader would fetch its transcoder from a URL, and needs a renderer and `eval`.
 */
export async function readKtx2(bytes: Uint8Array<ArrayBuffer>, onNoWorker: () => void): Promise<CompressedTexture> {
  const job = { wasm: await compileTranscoder(), bytes, device: deviceFormats() };
  let result = await transcodeInWorker(job);
  if (!result) {
    onNoWorker();
    result = await (await loadTranscoder()).transcode(job);
  }
  const { mipmaps, format } = result;
  const [{ width, height }] = mipmaps;
  return new CompressedTexture(mipmaps, width, height, PIXEL_FORMATS[format] as CompressedPixelFormat);
}
