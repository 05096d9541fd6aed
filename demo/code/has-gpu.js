let answer;

/** False where WebGL is drawn by the processor, for which multisampling costs more than it gives. */
export function hasGpu() {
  if (answer === undefined) {
    const gl = document.createElement('canvas').getContext('webgl2');
    const name = gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    gl?.getExtension('WEBGL_lose_context')?.loseContext();
    answer = Boolean(name) && !/swiftshader|llvmpipe|software|basic render/i.test(name);
  }
  return answer;
}
