import { Deck, _GlobeView as GlobeView } from '@deck.gl/core';
import { BitmapLayer } from '@deck.gl/layers';

const bitmapLayer = (id, image, visible = true) =>
  new BitmapLayer({ id, image, visible, bounds: [-130, 20, -60, 55], _imageCoordinateSystem: 'lnglat' });

async function play(urls, layersAt) {
  const images = await Promise.all(urls.map(async (url) => createImageBitmap(await (await fetch(url)).blob())));
  let deck;
  await new Promise((onLoad) => {
    deck = new Deck({
      width: 800,
      height: 600,
      views: new GlobeView({ resolution: 2 }),
      viewState: { longitude: -95, latitude: 38, zoom: 2.9 },
      deviceProps: { webgl: { antialias: false }, debug: false },
      onLoad,
    });
  });
  deck.animationLoop.stop();
  let index = 0;
  return {
    shown: () => index,
    frame() {
      index = (index + 1) % images.length;
      deck.setProps({ layers: layersAt(images, index) });
      deck.layerManager.updateLayers();
      deck.redraw('frame');
    },
  };
}

/** The usual way: one layer, whose `image` changes. */
export const swapped = (urls) => play(urls, (images, index) => [bitmapLayer('radar', images[index])]);

/** The fast way: a layer for each frame, with one visible. */
export const stacked = (urls) =>
  play(urls, (images, index) => images.map((image, i) => bitmapLayer(`radar-${i}`, image, i === index)));
