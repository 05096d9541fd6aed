import { expect } from '@open-wc/testing';
import { Geometry } from '../../../../../src/geometry/shapes/index.js';
import { BLACK, BLUE, GREEN, RED, WHITE, errors, frames, isColor, picture, scene } from '../../../../support/scene.js';
import { skipWithout } from '../../../../support/skips.js';
import {
  blobOf,
  canvasOf,
  fired,
  flat,
  heldFetch,
  loseContext,
  quarters,
  until,
  watchAllocations,
} from './pictures.js';

const NEAR = { distance: '5000km', style: 'width: 160px; height: 160px' };
const SPOTS = [
  [-5, -5],
  [-5, 5],
  [5, 5],
  [5, -5],
];
const NAMES = { red: RED, green: GREEN, blue: BLUE, white: WHITE, black: BLACK };
const nameOf = (pixel) => Object.keys(NAMES).find((name) => isColor(pixel, NAMES[name])) ?? String(pixel);
const colorsAt = async (view, spots = SPOTS) =>
  spots
    .map((await picture(view)).atPosition)
    .map(nameOf)
    .join(' ');
const centre = async (view, settle) => nameOf((await picture(view, settle)).at(80, 80));
const UPRIGHT = 'red green blue white';

async function overlay(properties, attributes) {
  const view = await scene('<image-overlay extent="-10 -10 10 10"></image-overlay>', { ...NEAR, ...attributes });
  return [view, Object.assign(view.firstElementChild, properties)];
}

describe('<image-overlay> placement', () => {
  it('turns and mirrors the picture for all eight orders of corners', async () => {
    const [view, image] = await overlay({ image: quarters() });
    const at = { sw: '-10 -10', nw: '-10 10', ne: '10 10', se: '10 -10' };
    // What is seen in the south-west, north-west, north-east and south-east.
    for (const [order, seen] of Object.entries({
      'sw nw ne se': UPRIGHT,
      'nw ne se sw': 'white red green blue',
      'ne se sw nw': 'blue white red green',
      'se sw nw ne': 'green blue white red',
      'se ne nw sw': 'white blue green red',
      'ne nw sw se': 'blue green red white',
      'nw sw se ne': 'green red white blue',
      'sw se ne nw': 'red white blue green',
    })) {
      image.setAttribute(
        'corners',
        order
          .split(' ')
          .map((corner) => at[corner])
          .join(', '),
      );
      expect(await colorsAt(view), order).to.equal(seen);
    }
  });

  it('is one evenly blended patch across 180°, and is not seen from behind', async () => {
    const [view] = await overlay({ image: flat('#f00'), extent: '170 -10 -170 10', opacity: 0.5 }, { center: '180 0' });
    const shot = await picture(view);
    const patch = shot.find([128, 0, 0], 1);
    expect(shot.count((pixel) => pixel[0] > 0)).to.equal(patch.count);
    expect(patch.width).to.be.closeTo(view.toScreen([-170, 0]).x - view.toScreen([170, 0]).x, 1);
    expect(shot.at(80, 80)[0]).to.be.closeTo(128, 1);
    view.center = '0 0';
    expect((await picture(view)).count((pixel) => pixel[0] > 0)).to.equal(0);
  });

  it('keeps its edge within a pixel of its place from 20 m away, though it spans half the Earth', async () => {
    const [view] = await overlay(
      { image: flat('#f00'), extent: '-90 -60 90.3 33.3' },
      { center: '90.3 33.3', distance: '20', pitch: '50' },
    );
    const { right, top } = (await picture(view)).find(RED);
    expect(top).to.be.closeTo(80, 1);
    expect(right).to.be.closeTo(80, 1);
  });

  it('warps a polar projection, with the pole inside', async () => {
    const properties = { image: quarters(), extent: '-2e6 -2e6 2e6 2e6', spatialReference: 'EPSG:3413' };
    const [view] = await overlay(properties, { center: '0 90' });
    // In this system, down the picture is along 45° W.
    expect(
      await colorsAt(view, [
        [-90, 80],
        [180, 80],
        [90, 80],
        [0, 80],
      ]),
    ).to.equal(UPRIGHT);
  });

  it('takes the spatial reference of an Envelope', async () => {
    const extent = Geometry.from({ xmin: -1e6, ymin: -1e6, xmax: 1e6, ymax: 1e6, spatialReference: { wkid: 3857 } });
    const [view] = await overlay({ image: quarters(), extent });
    expect(await colorsAt(view, [...SPOTS, [9.6, 0]])).to.equal(`${UPRIGHT} black`);
  });

  it('reads a rotated world file beside the picture, and fits to it', async () => {
    const { fetch, answer } = heldFetch();
    answer('a.png', await blobOf(quarters(20)));
    // Columns run south and rows west.
    answer('a.pgw', '0\r\n-1\r\n-1\r\n0\r\n49.5\r\n9.5\r\n');
    answer('a.prj', null, 404);
    const [view, image] = await overlay({ fetch, src: 'a.png', extent: null, worldFile: true, fit: true });
    await fired(image, 'load');
    await until(() => Math.abs(view.camera.position[0] - 40) < 0.01);
    expect(
      await colorsAt(
        view,
        SPOTS.map(([lon, lat]) => [lon + 40, lat]),
      ),
    ).to.equal('white red green blue');
  });

  it('lies over earlier overlays and under graphics, and is picked only where it is not clear', async () => {
    const view = await scene(
      `<graphic-line points="-9 5, 9 5" color="#fff" width="8"></graphic-line>
       <image-overlay id="a" extent="-10 -10 10 10"></image-overlay><image-overlay id="b" extent="-10 -10 10 10"></image-overlay>`,
      NEAR,
    );
    const [, a, b] = view.children;
    a.image = flat('#f00');
    b.image = canvasOf(16, 16, (context) => context.drawImage(flat('#00f', 8, 16), 8, 0));
    expect(await colorsAt(view)).to.equal('red white white blue');
    const picked = async (spot) => (await view.identify(view.toScreen(spot))).map(({ element }) => element.id);
    expect([await picked([5, -5]), await picked([-5, -5])]).to.eql([['b', 'a'], ['a']]);
    view.append(a);
    expect(await colorsAt(view)).to.equal('red white white red');
    a.hidden = true;
    expect(await colorsAt(view)).to.equal('black white white blue');
  });
});

describe('<image-overlay> pixels', () => {
  it('shows each kind of source', async () => {
    const [view, image] = await overlay();
    const canvas = quarters();
    const png = await blobOf(canvas);
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><image href="${canvas.toDataURL()}"/></svg>`;
    for (const [name, value] of [
      ['src', canvas.toDataURL('image/jpeg', 1)],
      ['src', URL.createObjectURL(await blobOf(canvas, 'image/webp'))],
      ['src', `data:image/svg+xml,${encodeURIComponent(svg)}`],
      ['data', new Uint8Array(await png.arrayBuffer())],
      ['image', await createImageBitmap(png, { premultiplyAlpha: 'none' })],
      ['image', canvas.getContext('2d').getImageData(0, 0, 64, 64)],
      ['image', Object.assign(new Image(), { src: canvas.toDataURL() })],
    ]) {
      image[name] = value;
      expect(await colorsAt(view), String(value).slice(0, 30)).to.equal(UPRIGHT);
      image[name] = null;
      expect(await centre(view)).to.equal('black');
    }
    expect(errors).to.eql([]);
  });

  it('copies a canvas again, into the same texture, when it is assigned again', async () => {
    const canvas = flat('#f00');
    const [view, image] = await overlay({ image: canvas });
    expect(await centre(view)).to.equal('red');
    const watch = watchAllocations();
    canvas.getContext('2d').drawImage(flat('#00f'), 0, 0);
    image.image = canvas;
    expect(await centre(view, false)).to.equal('blue');
    watch.stop();
    expect(watch.made).to.equal(0);
  });

  it('reads ImageData again when it is assigned again', async () => {
    const pixels = new ImageData(Uint8ClampedArray.of(255, 0, 0, 255), 1);
    const [view, image] = await overlay({ image: pixels });
    expect(await centre(view)).to.equal('red');
    pixels.data.set([0, 255]);
    image.image = pixels;
    expect(await centre(view)).to.equal('green');
  });

  it('settles with a stream that has not been played', async () => {
    const video = Object.assign(document.createElement('video'), { srcObject: flat('#f00', 32).captureStream() });
    const [view, image] = await overlay({ image: video });
    await view.whenSettled();
    expect([view.settled, image.error]).to.eql([true, null]);
  });

  it('follows a playing video', async () => {
    skipWithout('canvas streams');
    const canvas = flat('#f00', 32);
    const video = Object.assign(document.createElement('video'), { muted: true, srcObject: canvas.captureStream() });
    const [view] = await overlay({ image: video });
    void video.play();
    for (const color of ['red', 'blue']) {
      await until(async () => {
        canvas.getContext('2d').drawImage(flat(color, 32), 0, 0);
        return (await centre(view, false)) === color;
      });
    }
    video.pause();
    expect(errors).to.eql([]);
  });

  it('has no dark fringe at a transparent edge, enlarged or reduced', async () => {
    const dots = canvasOf(256, 256, (context) => {
      for (let i = 0; i < 256; i += 4) context.drawImage(flat('#fff', 1, 256), i, 0);
    });
    const [view] = await overlay({ data: await blobOf(dots) }, { 'globe-color': '#fff' });
    for (const distance of ['2000km', '100km']) {
      view.distance = distance;
      expect((await picture(view)).count(WHITE, 1)).to.equal(160 * 160);
    }
  });

  it('blends pixels, or with `nearest` keeps them square', async () => {
    const [view, image] = await overlay({ image: quarters(2) });
    const mixed = async () => (await picture(view)).count((pixel) => pixel.some((value) => value > 0 && value < 255));
    expect(await mixed()).to.be.above(2000);
    image.resampling = 'nearest';
    expect(await mixed()).to.equal(0);
  });

  it('shows a picture wider than the GPU allows, down to its single pixels', async () => {
    const [view, image] = await overlay();
    const width = view.view.screen.device.maxTextureSize + 808;
    const canvas = quarters(width, 64);
    canvas.getContext('2d').drawImage(flat('#f00', 1, 32), width * 0.75, 0);
    image.data = await blobOf(canvas);
    image.resampling = 'nearest';
    image.extent = [-10, -0.1, 10, 0.1];
    view.distance = '3000km';
    await view.whenSettled();
    view.distance = '20km';
    view.center = [5 + 10 / width, 0.05];
    expect(await colorsAt(view, [view.center, [5 + 50 / width, 0.05]])).to.equal('red blue');
    view.center = '0 0';
    expect(
      await colorsAt(
        view,
        SPOTS.map((spot) => spot.map((value) => value / 200)),
      ),
    ).to.equal(UPRIGHT);
  });

  it('colours one-band data, in a GeoTIFF or a grey picture', async () => {
    const properties = {
      src: '/test/formats/raster/fixtures/heights-float64.tif',
      extent: null,
      resampling: 'nearest',
    };
    const [view, image] = await overlay(
      { ...properties, colors: 'blue, red', range: '0 1000' },
      { center: '15 45', distance: '1500km' },
    );
    // Column 10 of row 10 holds 300, and the first pixel has no data.
    const shot = await picture(view);
    expect(isColor(shot.atPosition([15.25, 44.75]), [77, 0, 179], 1)).to.be.true;
    expect(nameOf(shot.atPosition([10.25, 49.75]))).to.equal('black');
    Object.assign(image, { src: null, image: flat('rgb(51, 51, 51)'), extent: '0 0 30 60', range: '0 102' });
    expect(isColor((await picture(view)).at(80, 80), [128, 0, 128], 1)).to.be.true;
  });

  it('reads finer overviews of a GeoTIFF as the camera comes closer, and ends its worker when removed', async () => {
    const terminate = Worker.prototype.terminate;
    let ended = 0;
    Worker.prototype.terminate = function () {
      ended++;
      terminate.call(this);
    };
    const ranges = [];
    const file = await (await fetch('/test/formats/raster/fixtures/overviews.tif')).blob();
    const serve = async (_, { headers }) => {
      const [from, to] = headers.Range.match(/\d+/g).map(Number);
      ranges.push(from);
      return new Response(file.slice(from, to + 1), { status: 206 });
    };
    const [view, image] = await overlay({ src: 'a.tif', fetch: serve, extent: null }, { center: '18.04 -4.04' });
    // The middle of this pixel is half a pixel east and south of the centre, about six of the file's.
    expect(isColor((await picture(view)).at(80, 80), [226, 126, 200], 1)).to.be.true;
    expect(ranges).to.eql([0]);
    view.distance = '50km';
    expect((await picture(view)).at(80, 80)).to.eql([225, 125, 200, 255]);
    expect(ranges.length).to.be.within(2, 8);
    ended = 0;
    image.remove();
    await view.whenSettled();
    Worker.prototype.terminate = terminate;
    expect(ended).to.equal(1);
  });

  it('decodes in its worker the compressions that need the browser', async () => {
    const [view, image] = await overlay(
      { extent: null, resampling: 'nearest' },
      { center: '15.25 44.75', distance: '500km' },
    );
    for (const name of ['webp', 'zstd', 'lerc']) {
      image.src = `/test/formats/raster/fixtures/rgb-${name}.tif`;
      expect([(await picture(view)).at(80, 80), image.error], name).to.eql([[80, 150, 220, 255], null]);
    }
  });

  it('decodes a TIFF on the page where no worker may start', async () => {
    const { Worker: original } = window;
    window.Worker = class {
      constructor() {
        throw new DOMException('refused', 'SecurityError');
      }
    };
    try {
      const [view] = await overlay(
        { src: '/test/formats/raster/fixtures/overviews.tif', extent: null },
        { center: '18.04 -4.04', distance: '50km' },
      );
      expect((await picture(view)).at(80, 80)).to.eql([225, 125, 200, 255]);
      expect(errors.map(({ code }) => code)).to.eql(['worker-failed']);
    } finally {
      window.Worker = original;
    }
  });

  it('goes on in the page when its worker dies, and says so once', async () => {
    const { Worker: original } = window;
    const started = [];
    window.Worker = class extends original {
      constructor(...args) {
        super(...args);
        started.push(this);
      }
    };
    try {
      const [view] = await overlay(
        { src: '/test/formats/raster/fixtures/overviews.tif', extent: null },
        { center: '18.04 -4.04' },
      );
      await view.whenSettled();
      started[0].dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
      view.distance = '50km';
      expect((await picture(view)).at(80, 80)).to.eql([225, 125, 200, 255]);
      expect(errors.map(({ message }) => /out of memory/.test(message))).to.eql([true]);
    } finally {
      window.Worker = original;
    }
  });
});

describe('<image-overlay> changes and faults', () => {
  it('keeps A until C is ready, and never shows B, which comes last', async () => {
    const { fetch, answer, requested } = heldFetch();
    answer('a', await blobOf(flat('#f00')));
    const [view, image] = await overlay({ fetch, src: 'a' });
    const seen = [await centre(view)];
    for (const src of ['b', 'c']) {
      image.src = src;
      await until(() => requested.includes(src));
      seen.push(await centre(view, false));
    }
    expect(view.settled).to.be.false;
    answer('c', await blobOf(flat('#00f')));
    await until(async () => seen.push(await centre(view, false)) && view.settled);
    answer('b', await blobOf(flat('#0f0')));
    await frames(4);
    seen.push(await centre(view));
    expect(seen.join(' ')).to.match(/^red red red( red)*( blue)+$/);
  });

  it('keeps the last good picture, and says what is wrong with the next', async () => {
    const { fetch, answer } = heldFetch();
    const png = await blobOf(quarters());
    const tiff = await (await window.fetch('/test/formats/raster/fixtures/rgb-plain.tif')).blob();
    const [view, image] = await overlay({ fetch, src: 'good' });
    answer('good', png);
    await view.whenSettled();
    for (const [src, body, status, message] of [
      ['gone', null, 404, /gone: HTTP 404/],
      ['page', '<html>Sign in', 200, /not a PNG.*"Sign in"/],
      ['half', png.slice(0, png.size / 2), 200, /half: the PNG is damaged, cut short/],
      ['empty', '', 200, /empty: the file is empty/],
      ['cut.tif', tiff.slice(0, 2000), 200, /cut.tif: the TIFF is cut short/],
    ]) {
      answer(src, body, status);
      image.src = src;
      expect(await colorsAt(view), src).to.equal(UPRIGHT);
      expect(image.error.message).to.match(message);
      expect(errors.splice(0)).to.eql([image.error]);
    }
    image.src = 'good';
    await view.whenSettled();
    expect(image.error).to.be.null;
    for (const [name, value, message] of [
      ['extent', '5e5 4e6 6e5 5e6', /set spatial-reference/],
      ['extent', null, /does not say where it lies/],
      ['corners', '0 0, 1 1', /not four corners/],
      ['colors', 'red, nocolour', /"nocolour" is not a CSS colour/],
    ]) {
      image[name] = value;
      expect(await colorsAt(view), name).to.equal(UPRIGHT);
      expect(image.error.message).to.match(message);
    }
    expect(errors.map(({ code }) => code)).to.eql([
      'spatial-reference',
      'invalid-value',
      'invalid-value',
      'invalid-value',
    ]);
  });

  it('moves without fetching again, and fetches again on `refresh`', async () => {
    const blobs = await Promise.all(['#f00', '#00f'].map((color) => blobOf(flat(color))));
    const caches = [];
    const [view, image] = await overlay({
      src: 'a',
      fetch: async (_, { cache }) => new Response(blobs[Math.min(1, caches.push(cache) - 1)]),
    });
    await view.whenSettled();
    image.extent = '0 0 10 10';
    expect(await colorsAt(view)).to.equal('black black red black');
    image.refresh = '30ms';
    await until(async () => (await colorsAt(view)) === 'black black blue black');
    expect(caches.slice(0, 2)).to.eql(['default', 'no-cache']);
  });

  it('draws the same after a lost context, and frees everything when removed', async () => {
    const [view, image] = await overlay({ data: await blobOf(quarters()) });
    const before = await picture(view);
    await loseContext(view);
    const watch = watchAllocations();
    expect(before.differences(await picture(view))).to.equal(0);
    expect(watch.textures.size).to.equal(1);
    image.remove();
    await view.whenSettled();
    watch.stop();
    expect([watch.textures.size, watch.buffers.size]).to.eql([0, 0]);
    view.append(image);
    expect(before.differences(await picture(view))).to.equal(0);
    expect(errors.map(({ code }) => code)).to.eql(['context-lost']);
  });
});
