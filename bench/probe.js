// Init script: counts WebGL2 draw calls and buffer/texture uploads (not plain uniforms), and can drain the GPU.
(() => {
  const proto = WebGL2RenderingContext.prototype;
  const { getParameter, bindFramebuffer, readPixels } = proto;
  const probe = (globalThis.glProbe = { draws: 0, bytes: 0, gl: null });

  function watch(target, name, note) {
    const original = target[name];
    target[name] = function (...args) {
      note(args, this);
      return original.apply(this, args);
    };
  }
  const draw = (_, self) => {
    probe.draws++;
    if (self instanceof WebGL2RenderingContext) probe.gl = self;
  };
  for (const name of [
    'drawArrays',
    'drawElements',
    'drawRangeElements',
    'drawArraysInstanced',
    'drawElementsInstanced',
  ])
    watch(proto, name, draw);

  const { getExtension } = proto;
  const watched = new WeakSet();
  proto.getExtension = function (name) {
    const extension = getExtension.call(this, name);
    if (name === 'WEBGL_multi_draw' && extension && !watched.has(extension)) {
      watched.add(extension);
      for (const method in extension) watch(extension, method, () => draw(null, this));
    }
    return extension;
  };

  function bufferBytes(source, offset = 0, length = 0) {
    if (!source?.byteLength) return 0; // an allocation only
    const unit = source.BYTES_PER_ELEMENT ?? 1;
    return length ? length * unit : source.byteLength - offset * unit;
  }
  watch(proto, 'bufferData', (a) => (probe.bytes += bufferBytes(a[1], a[3], a[4])));
  watch(proto, 'bufferSubData', (a) => (probe.bytes += bufferBytes(a[2], a[3], a[4])));

  const channels = {
    [proto.RED]: 1,
    [proto.RED_INTEGER]: 1,
    [proto.ALPHA]: 1,
    [proto.LUMINANCE]: 1,
    [proto.RG]: 2,
    [proto.RG_INTEGER]: 2,
    [proto.RGB]: 3,
    [proto.RGB_INTEGER]: 3,
  };
  function textureBytes(args, texels, format) {
    const source = args.find((arg) => arg && typeof arg === 'object');
    if (!source) return 0;
    return ArrayBuffer.isView(source)
      ? texels * (channels[format] ?? 4) * source.BYTES_PER_ELEMENT
      : source.width * source.height * 4 || 0;
  }
  watch(proto, 'texImage2D', (a) => (probe.bytes += textureBytes(a, a[3] * a[4], a[6])));
  watch(proto, 'texSubImage2D', (a) => (probe.bytes += textureBytes(a, a[4] * a[5], a[6])));
  watch(proto, 'texImage3D', (a) => (probe.bytes += textureBytes(a, a[3] * a[4] * a[5], a[7])));
  watch(proto, 'texSubImage3D', (a) => (probe.bytes += textureBytes(a, a[5] * a[6] * a[7], a[8])));

  /** Reads RGBA from the canvas last drawn to, which waits for all queued GPU work. */
  probe.read = (width = 1, height = 1) => {
    const { gl } = probe;
    if (!gl) throw new Error('nothing was drawn with WebGL2');
    const pixels = new Uint8Array(width * height * 4);
    const bound = getParameter.call(gl, gl.READ_FRAMEBUFFER_BINDING);
    bindFramebuffer.call(gl, gl.READ_FRAMEBUFFER, null);
    readPixels.call(gl, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    bindFramebuffer.call(gl, gl.READ_FRAMEBUFFER, bound);
    return pixels;
  };
})();
