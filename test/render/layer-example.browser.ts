// The layer in docs/architecture.md, run as it is written there.
import { expect } from '@open-wc/testing';
import { Batch } from '../../src/render/frame/batch.js';
import { RowTable } from '../../src/render/gpu/row-table.js';
import { Rank } from '../../src/render/layer.js';
import { RED, picture, scene } from '../support/scene.js';

async function documentedLayer() {
  const [, source] = /```ts fragment\n([^]*?)```/.exec(await (await fetch('/docs/architecture.md')).text());
  const withoutTypes = source
    .replace(/constructor\([^]*?\{\}/, 'constructor(element, position) { Object.assign(this, { element, position }); }')
    .replace(/: (Shader|View|RenderPass|void)\b| implements Layer|export |readonly /g, '');
  const module = `export default (Batch, RowTable, Rank) => { ${withoutTypes}; return BeaconLayer; }`;
  const { default: define } = await import(URL.createObjectURL(new Blob([module], { type: 'text/javascript' })));
  return define(Batch, RowTable, Rank);
}

describe('the layer in the architecture page', () => {
  for (const tag of ['scene-view', 'map-view']) {
    it(`is drawn and picked in a <${tag}>`, async () => {
      const view = await scene('<div></div>', { tag });
      view.view.add(new (await documentedLayer())(view.firstElementChild, [20, 10, 0]));
      const found = (await picture(view)).find(RED);
      const { x, y } = view.toScreen([20, 10]);
      expect(found.count).to.equal(64);
      expect(Math.hypot(found.x - x, found.y - y)).to.be.below(0.75);
      expect((await view.identify({ x, y }))[0].element).to.equal(view.firstElementChild);
    });
  }
});
