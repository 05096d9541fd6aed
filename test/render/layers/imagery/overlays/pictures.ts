// Pictures for the tests of images and tiles, and a count of what WebGL allocates.
export function canvasOf(width, height, paint) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas.getContext('2d'));
  return canvas;
}

export const flat = (color, width = 8, height = width) =>
  canvasOf(width, height, (context) => {
    context.fillStyle = color;
    context.fillRect(0, 0, width, height);
  });

/** Red, green, blue and white, in the order of `corners`: lower left, upper left, upper right, lower right. */
export const quarters = (width = 64, height = width) =>
  canvasOf(width, height, (context) => {
    Object.entries({ '#f00': [0, 1], '#0f0': [0, 0], '#00f': [1, 0], '#fff': [1, 1] }).forEach(([color, [x, y]]) => {
      context.fillStyle = color;
      context.fillRect((x * width) / 2, (y * height) / 2, width / 2, height / 2);
    });
  });

export const blobOf = (canvas, type) => new Promise((resolve) => canvas.toBlob(resolve, type, 1));

/** A `fetch` whose answers wait for `answer(name, body)`, and that ignores aborts, as a user's may. */
export function heldFetch() {
  const gates = new Map();
  const gate = (name) => gates.get(name) ?? gates.set(name, Promise.withResolvers()).get(name);
  const requested = [];
  return {
    requested,
    answer: (name, body, status = 200) => gate(name).resolve(() => new Response(body, { status })),
    async fetch(url) {
      requested.push(url.split('/').pop());
      return (await gate(requested.at(-1)).promise)();
    },
  };
}

export const fired = (element, type) =>
  new Promise((resolve) => element.addEventListener(type, resolve, { once: true }));

export async function until(test) {
  while (!(await test())) await new Promise((resolve) => setTimeout(resolve, 15));
}

/** Counts the RGBA8 textures and the buffers made from now on, and those of them that are still alive. */
export function watchAllocations() {
  const prototype = WebGL2RenderingContext.prototype;
  const original = {};
  const watch = { made: 0, textures: new Map(), buffers: new Set() };
  const hooks = {
    texStorage2D(gl, [, levels, format, width, height]) {
      if (format !== gl.RGBA8) return;
      watch.made++;
      watch.textures.set(gl.getParameter(gl.TEXTURE_BINDING_2D), width * height * (levels > 1 ? 16 / 3 : 4));
    },
    deleteTexture: (_, [texture]) => watch.textures.delete(texture),
    createBuffer: (_gl, _args, buffer) => watch.buffers.add(buffer),
    deleteBuffer: (_, [buffer]) => watch.buffers.delete(buffer),
  };
  for (const [name, hook] of Object.entries(hooks)) {
    original[name] = prototype[name];
    prototype[name] = function (...args) {
      const result = original[name].apply(this, args);
      hook(this, args, result);
      return result;
    };
  }
  watch.bytes = () => [...watch.textures.values()].reduce((sum, bytes) => sum + bytes, 0);
  watch.stop = () => Object.assign(prototype, original);
  return watch;
}

/** Loses the view's WebGL context, and waits until it is back. */
export async function loseContext(view) {
  const { canvas, gl } = view.view.screen.device;
  const extension = gl.getExtension('WEBGL_lose_context');
  extension.loseContext();
  await fired(canvas, 'webglcontextlost');
  await new Promise((resolve) => setTimeout(resolve));
  extension.restoreContext();
  await fired(canvas, 'webglcontextrestored');
}
