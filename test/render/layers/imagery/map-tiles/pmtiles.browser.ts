import { expect } from '@open-wc/testing';
import { errors, BLUE, RED, isColor, picture, scene } from '../../../../support/scene.js';
import { blobOf, flat } from '../overlays/pictures.js';
import { archive } from './archives.js';

describe('<tile-layer> and PMTiles', () => {
  it('shows a sparse archive with its own credit, and names what is wrong with others', async () => {
    const tiles = await Promise.all(['#f00', '#00f'].map((color) => blobOf(flat(color, 256))));
    const view = await scene('<tile-layer></tile-layer>', { distance: '3000km' });
    const layer = view.firstElementChild;
    layer.data = archive(tiles, { attribution: '<a href="x">&copy; Maps</a> &#38; more' });
    const shot = await picture(view);
    expect([isColor(shot.atPosition([-5, 5]), BLUE), isColor(shot.atPosition([5, 5]), RED)]).to.eql([true, true]);
    expect(view.shadowRoot.querySelector('.attribution').textContent).to.equal('© Maps & more');

    for (const [data, message] of [
      [archive(tiles, {}, 1), /vector tiles/],
      [layer.data.slice(0, 200), /cut short/],
    ]) {
      layer.data = data;
      expect(shot.differences(await picture(view))).to.equal(0);
      expect(layer.error.message).to.match(message);
    }
    expect(errors.map(({ code }) => code)).to.eql(['unsupported', 'invalid-data']);
  });
});
