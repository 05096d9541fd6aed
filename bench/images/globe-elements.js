import '../../src/index.js';

function mount(attributes, child) {
  document.body.innerHTML = `<scene-view basemap="none" sky="none" no-antialias paused ${attributes}>${child}</scene-view>`;
  return [document.body.firstChild, document.body.firstChild.firstChild];
}

export async function radar(urls) {
  const camera = 'center="-95 38" distance="6000km" style="width: 800px; height: 600px"';
  const [, overlay] = mount(camera, '<image-overlay extent="-130 20 -60 55" fps="240"></image-overlay>');
  overlay.frames = urls;
  await new Promise((loaded) => overlay.addEventListener('load', loaded));
  return { shown: () => overlay.frameIndex };
}

export async function flight() {
  const [view, layer] = mount(
    'distance="4km" pitch="60" heading="80" style="width: 400px; height: 300px"',
    '<tile-layer></tile-layer>',
  );
  const context = new OffscreenCanvas(256, 256).getContext('2d');
  context.fillRect(0, 0, 128, 256);
  const tile = await context.canvas.convertToBlob();
  let [fetched, step] = [0, 0];
  Object.assign(layer, { src: '/{z}/{x}/{y}.png', fetch: async () => (fetched++, new Response(tile)) });
  return {
    async flyUntil(tiles) {
      while (fetched < tiles) {
        view.center = [step++ * 0.1, 45];
        await view.whenSettled();
      }
      return fetched;
    },
  };
}
