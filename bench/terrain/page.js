import '../../src/index.js';

/** A Terrarium tile of hills that join from one tile to the next. */
async function hills() {
  const image = new ImageData(256, 256);
  const pixels = new DataView(image.data.buffer);
  const wave = (pixel) => Math.sin(((pixel + 0.5) * Math.PI) / 32);
  for (let i = 0; i < 256 * 256; i++) {
    pixels.setUint32(i * 4, Math.round((33_768 + 150 * wave(i & 255) * wave(i >> 8)) * 256) * 256 + 255);
  }
  const context = new OffscreenCanvas(256, 256).getContext('2d');
  context.putImageData(image, 0, 0);
  return context.canvas.convertToBlob();
}

/** Every WebGL buffer and texture that is alive, with the bytes of the buffers. */
function watchGpu() {
  const alive = { buffers: new Map(), textures: new Set() };
  const hooks = {
    bufferData: (gl, [target, data]) =>
      alive.buffers.set(
        gl.getParameter(target === gl.ARRAY_BUFFER ? gl.ARRAY_BUFFER_BINDING : gl.ELEMENT_ARRAY_BUFFER_BINDING),
        data.byteLength,
      ),
    deleteBuffer: (_, [buffer]) => alive.buffers.delete(buffer),
    createTexture: (_, __, texture) => alive.textures.add(texture),
    deleteTexture: (_, [texture]) => alive.textures.delete(texture),
  };
  for (const [name, hook] of Object.entries(hooks)) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      const result = original.apply(this, args);
      hook(this, args, result);
      return result;
    };
  }
  return () => ({
    bufferBytes: [...alive.buffers.values()].reduce((sum, bytes) => sum + bytes, 0),
    textures: alive.textures.size,
  });
}

export async function flight() {
  const gpu = watchGpu();
  const tile = await hills();
  document.body.innerHTML = `<scene-view distance="4km" pitch="60" heading="80" no-antialias style="width: 240px; height: 180px">
    <elevation-layer max-zoom="13"></elevation-layer><graphic-line points="0 45, 170 45" curve="rhumb"></graphic-line></scene-view>`;
  const view = document.body.firstElementChild;
  const layer = view.firstElementChild;
  let [fetched, step] = [0, 0];
  Object.assign(layer, { src: '/{z}/{x}/{y}.png', fetch: async () => (fetched++, new Response(tile)) });
  return {
    async flyUntil(tiles) {
      while (fetched < tiles) {
        view.center = [step++ * 0.5, 45];
        await view.whenSettled();
      }
      return { fetched, ...gpu() };
    },
    async remove() {
      layer.remove();
      await view.whenSettled();
      return { fetched: 'removed', ...gpu() };
    },
  };
}

/** An oblique view of a draped line, with or without terrain, that draws frames when asked. */
export async function still(hasTerrain, antialias) {
  const tile = await hills();
  document.body.innerHTML = `<scene-view center="8 45" distance="8km" pitch="60" ${antialias ? '' : 'no-antialias'} style="width: 800px; height: 600px">
    <elevation-layer max-zoom="12"></elevation-layer><graphic-line points="7 44, 9 46"></graphic-line></scene-view>`;
  const view = document.body.firstElementChild;
  if (hasTerrain)
    Object.assign(view.firstElementChild, { src: '/{z}/{x}/{y}.png', fetch: async () => new Response(tile) });
  await view.whenSettled();
  return async (frames) => {
    for (let i = 0; i < frames; i++) view.renderFrame();
    // Reading a pixel waits until all are drawn.
    const { gl } = view.view.screen.device;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return view.stats.drawCalls;
  };
}
