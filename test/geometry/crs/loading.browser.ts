import { expect } from '@open-wc/testing';
import { SpatialReference, project } from '../../../src/geometry/crs/index.js';
import { Point } from '../../../src/geometry/shapes/index.js';

describe('loading spatial references in a browser', () => {
  const fetched = [];
  const observer = new PerformanceObserver((list) => fetched.push(...list.getEntries()));
  const count = (pattern) => fetched.filter(({ name }) => pattern.test(name)).length;
  observer.observe({ type: 'resource', buffered: true });
  after(() => observer.disconnect());

  it('fetches nothing for WGS 84 and Web Mercator, and only what it needs for another code', async () => {
    const mercator = project(new Point(180, 0), await SpatialReference.load('EPSG:102100'));
    expect(mercator.x).to.be.closeTo(20037508.3428, 1e-4);
    expect(count(/generated|load-definition|make-projection/)).to.equal(0);

    const utm = project(new Point(15, 0), await SpatialReference.load(32633));
    expect(utm.x).to.be.closeTo(500000, 1e-6);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(count(/systems-\d+\.generated/)).to.equal(1);
    expect(count(/steps\.generated|egm96|identities/)).to.equal(0);

    const greenwich = project(new Point([538985.355, 177329.516], await SpatialReference.load(27700)), 4326);
    expect(greenwich.y).to.be.closeTo(51.4778576798, 1e-8);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(count(/steps\.generated/)).to.equal(1);
    expect(count(/egm96|identities/)).to.equal(0);
  });
});
