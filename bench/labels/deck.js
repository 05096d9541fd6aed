// deck.gl's TextLayer with its CollisionFilterExtension, on the globe. It declutters on the GPU.
import { Deck, _GlobeView as GlobeView } from '@deck.gl/core';
import { CollisionFilterExtension } from '@deck.gl/extensions';
import { ScatterplotLayer, TextLayer } from '@deck.gl/layers';
import { cameraAt, places as makePlaces, VIEW } from './workload.js';

const RADIUS = 6_370_972;
const altitude = 0.5 / Math.tan((VIEW.fov * Math.PI) / 360);

function viewState(frame) {
  const { lon, lat, distance } = cameraAt(frame);
  return {
    longitude: lon,
    latitude: lat,
    zoom: Math.log2((((altitude * RADIUS) / distance) * VIEW.height * Math.PI) / 256),
  };
}

export async function places(n, labelled) {
  const data = makePlaces(n);
  const parameters = { cullMode: 'none', depthCompare: 'always' };
  const getPosition = (place) => place.position;
  const layers = [
    new ScatterplotLayer({
      id: 'dots',
      data,
      getPosition,
      radiusUnits: 'pixels',
      getRadius: 1.5,
      getFillColor: [255, 200, 87],
      parameters,
    }),
    labelled &&
      new TextLayer({
        id: 'names',
        data,
        getPosition,
        getText: (place) => place.name,
        getSize: 13,
        getColor: [255, 255, 255],
        fontFamily: 'sans-serif',
        // The filter tests the anchor's pixel, so each label needs a box behind its letters.
        background: true,
        getBackgroundColor: [0, 0, 0, 160],
        extensions: [new CollisionFilterExtension()],
        getCollisionPriority: (place) => -place.rank,
        collisionTestProps: { sizeScale: 2 },
        parameters,
      }),
  ];
  let deck;
  await new Promise((onLoad, onError) => {
    const { width, height } = VIEW;
    const deviceProps = { webgl: { antialias: false }, debug: false };
    deck = new Deck({
      width,
      height,
      views: new GlobeView({ altitude }),
      viewState: viewState(0),
      layers,
      deviceProps,
      onLoad,
      onError,
    });
  });
  deck.animationLoop.stop();
  return {
    frame(k) {
      deck.setProps({ viewState: viewState(k) });
      deck.layerManager.updateLayers();
      deck.redraw('frame');
    },
  };
}
