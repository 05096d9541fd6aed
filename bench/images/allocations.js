// Init script: counts the textures made, and the bytes of RGBA8 textures and the buffers that are alive.
(() => {
  const counts = (globalThis.allocations = { made: 0, textureBytes: 0, buffers: 0 });
  const sizes = new WeakMap();
  const hooks = {
    createTexture: () => counts.made++,
    texStorage2D(gl, [, levels, , width, height]) {
      const bytes = width * height * (levels > 1 ? 16 / 3 : 4);
      sizes.set(gl.getParameter(gl.TEXTURE_BINDING_2D), bytes);
      counts.textureBytes += bytes;
    },
    deleteTexture: (_, [texture]) => (counts.textureBytes -= sizes.get(texture) ?? 0),
    createBuffer: () => counts.buffers++,
    deleteBuffer: () => counts.buffers--,
  };
  for (const [name, hook] of Object.entries(hooks)) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      hook(this, args);
      return original.apply(this, args);
    };
  }
})();
