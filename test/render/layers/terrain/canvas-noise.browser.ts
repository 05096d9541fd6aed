// Browsers that resist fingerprinting flip the lowest bit of a few channels in whatever a canvas gives back.
import { expect } from '@open-wc/testing';
import { decodeWebp } from '../../../../src/formats/raster/tiff/decode-webp.js';
import { readPixels } from '../../../../src/formats/raster/read-pixels.js';
import { errors, picture, scene } from '../../../support/scene.js';
import { terrainScene } from '../../../support/terrain.js';

const canvases = OffscreenCanvasRenderingContext2D.prototype;
const [{ getImageData }, { VideoFrame }] = [canvases, window];

function addNoise(data) {
  for (let i = 0; i < data.length; i += 4 * 211) data[i] ^= 1;
}

const noisyCanvas = () =>
  (canvases.getImageData = function (...box) {
    const image = getImageData.apply(this, box);
    addNoise(image.data);
    return image;
  });
const noFrames = () => (window.VideoFrame = undefined);
const noisyFrames = () =>
  (window.VideoFrame = class extends VideoFrame {
    copyTo = (data, options) => super.copyTo(data, options).then(() => addNoise(data));
  });

function restore() {
  canvases.getImageData = getImageData;
  window.VideoFrame = VideoFrame;
}

/** Two pixels: 200 100 50 255 and 200 100 50 128. */
const TRANSLUCENT =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAYAAAD0In+KAAAAEUlEQVR4nGM8kWL0n4GBoREAD7YC4PTFQGgAAAAASUVORK5CYII=';

describe('pixels that are data', () => {
  afterEach(restore);

  for (const [name, fault] of [
    ['a noisy canvas', noisyCanvas],
    ['no VideoFrame', noFrames],
    ['a noisy VideoFrame', noisyFrames],
  ]) {
    it(`give exact heights with ${name}`, async () => {
      fault();
      const { view } = await terrainScene(() => 1500.5, '', {}, { maxZoom: 0, attributes: { maxZoom: 0 } });
      // The tile is 128 pixels across, so two rows are longer than the noise's period.
      const places = [1, 4].flatMap((lat) => Array.from({ length: 180 }, (_, i) => [2 * i - 179, lat]));
      const found = await Promise.all(places.map((place) => view.elevationAt(place)));
      const heights = new Set(found.map((height) => Number(height.toFixed(3))));
      expect([...heights]).to.eql([1500.5]);
    });

    it(`are not premultiplied, with ${name}`, async () => {
      fault();
      const image = await createImageBitmap(await (await fetch(TRANSLUCENT)).blob(), {
        premultiplyAlpha: 'premultiply',
      });
      const [red, green, blue, alpha, ...translucent] = await readPixels(image);
      expect([red, green, blue, alpha]).to.eql([200, 100, 50, 255]);
      [200, 100, 50, 128].forEach((value, i) => expect(translucent[i]).to.be.closeTo(value, 1));
    });
  }

  for (const [name, fault] of [
    ['missing', noFrames],
    ['noisy too', noisyFrames],
  ]) {
    it(`are refused, with the reason, if the canvas is noisy and VideoFrame is ${name}`, async () => {
      noisyCanvas();
      fault();
      const { view, layer } = await terrainScene(() => 1500, '', {}, { attributes: { maxZoom: 0 } });
      expect(errors).to.eql([layer.error]);
      expect(layer.error.code).to.equal('unsupported');
      expect(layer.error.message).to.contain('adds noise to pixels against fingerprinting');
      expect(view.toPosition({ x: 100, y: 75 })[2]).to.be.closeTo(0, 0.01);
    });
  }

  it('keep their class in a grey picture with `colors`', async () => {
    const view = await scene('<image-overlay extent="-40 -40 40 40" resampling="nearest"></image-overlay>');
    const grey = new ImageData(
      new Uint8ClampedArray(64 * 64 * 4).map((_, i) => (i % 4 < 3 ? 10 : 255)),
      64,
    );
    noisyCanvas();
    Object.assign(view.firstElementChild, { colors: 'lime 10, red 11', image: grey });
    await view.whenSettled();
    restore();
    const image = await picture(view);
    expect(image.count([0, 255, 0])).to.be.above(5000);
    expect(image.count(([red]) => red > 50)).to.equal(0);
  });

  it("are exact in a TIFF's lossless WebP block with a noisy canvas", async () => {
    const block = Uint8Array.from(atob('UklGRiYAAABXRUJQVlA4TBkAAAAvAQAAAA9wAbE9Jsi2DW070Oc/2A8Z0f8AAA=='), (letter) =>
      letter.charCodeAt(0),
    ).buffer;
    noisyCanvas();
    expect([...new Uint8Array(await decodeWebp(block, 3))]).to.eql([200, 100, 50, 1, 2, 3]);
  });
});
