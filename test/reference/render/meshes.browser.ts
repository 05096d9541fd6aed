import { expect } from '@open-wc/testing';
import { readPointCloud } from '../../../src/render/layers/3d-tiles/point-cloud.js';
import { picture, scene, screenshot } from '../../support/scene.js';

const drawn = ([r, g, b]) => r + g + b > 30;

async function open(name, attributes) {
  const style = 'width: 400px; height: 400px; float: left';
  const view = await scene(`<mesh-layer src="/reference/meshes/${name}/tileset.json"></mesh-layer>`, {
    style,
    ...attributes,
  });
  return { view, shot: await picture(view) };
}

describe("3D Tiles from CesiumJS's test data", () => {
  it('draws Draco points as a ball 10 m wide, and nested composites', async () => {
    const center = '-75.612094 40.042531';
    const points = await open('points-draco', { center: `${center} 5`, distance: 20, pitch: 60 });
    const composite = await open('nested-composite', { center, distance: 450, pitch: 30 });
    await screenshot('meshes');
    const file = await fetch('/reference/meshes/points-draco/pointCloudDraco.pnts');
    expect((await readPointCloud(await file.arrayBuffer())).geometry.attributes.position.count).to.equal(1000);
    expect(points.shot.find(drawn).width).to.be.closeTo((400 * Math.tan(Math.asin(5 / 20))) / Math.tan(Math.PI / 8), 5);
    // A thousand squares of 3 by 3 pixels, of which some overlap.
    expect(points.shot.count(drawn)).to.be.within(7000, 9000);
    expect(composite.shot.count(drawn)).to.be.above(10_000);
  });
});
