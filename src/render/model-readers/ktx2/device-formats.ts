import type { DeviceFormats } from './transcode.js';

let known: DeviceFormats | undefined;

/**
 * Asks a context made for the purpose, since a texture is read before it has a renderer and may be drawn by several.
 * The answer belongs to the GPU, so it holds for each of the page's contexts, and for one that is restored.
 */
export function deviceFormats(): DeviceFormats {
  if (known) return known;
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  // The same preference as the renderer's, which chooses between a laptop's two GPUs.
  const gl = canvas.getContext('webgl2', { powerPreference: 'high-performance' });
  const extensions = gl?.getSupportedExtensions() ?? [];
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  known = {
    bc7: extensions.includes('EXT_texture_compression_bptc'),
    astc: extensions.includes('WEBGL_compressed_texture_astc'),
    etc: extensions.includes('WEBGL_compressed_texture_etc'),
  };
  return known;
}
