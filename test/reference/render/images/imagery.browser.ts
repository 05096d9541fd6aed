import { expect } from '@open-wc/testing';
import { picture, scene, screenshot } from '../../../support/scene.js';

const [imagery, tiles] = await Promise.all(
  ['imagery', 'tiles'].map(async (name) => (await fetch(`/reference/${name}/expected.json`)).json()),
);
const GROUND = [255, 0, 255];
const SMALL = { 'globe-color': '#f0f', style: 'width: 65px; height: 65px' };
const RANGES = { 'radar-rate-float32-nodata.tif': [0, 2], 'seaice-south-polar-stereo.tif': [0, 100] };

async function colorAt(view, { lon, lat }, distance) {
  Object.assign(view, { center: [lon, lat], distance });
  return (await picture(view)).at(32, 32).slice(0, 3);
}

function expectColor(got, wanted, tolerance, where) {
  expect(
    Math.max(...got.map((value, i) => Math.abs(value - wanted[i]))),
    `${where}: ${got}, not ${wanted}`,
  ).to.be.at.most(tolerance);
}

describe("real imagery on screen, at GDAL's probes", () => {
  for (const [name, file] of Object.entries(imagery)) {
    if (!file.probes.length) continue;
    it(name, async () => {
      const place = file.trueBounds
        ? `extent="${file.trueBounds.join(' ')}"`
        : name.endsWith('.tif')
          ? ''
          : 'world-file';
      const range = RANGES[name];
      const ramp = range ? `colors="black white" range="${range.join(' ')}"` : '';
      const view = await scene(
        `<image-overlay src="/reference/imagery/${name}" resampling="nearest" ${place} ${ramp}></image-overlay>`,
        SMALL,
      );
      // A pixel of the file covers at least four on the screen.
      const [, across = 1, skew = 0] = file.geoTransform ?? [];
      const metres = Math.hypot(across, skew) * (!file.proj4 || file.proj4.includes('longlat') ? 111_000 : 1);
      for (const probe of file.probes.filter(({ lon }) => lon !== null)) {
        const isGap = probe.rgba?.[3] === 0 || Math.fround(probe.value) === Math.fround(file.nodata ?? NaN);
        const grey = range ? Math.min(255, (255 * probe.value) / range[1]) : probe.value;
        const wanted = isGap ? GROUND : (probe.rgba?.slice(0, 3) ?? [grey, grey, grey]);
        expectColor(
          await colorAt(view, probe, metres * 10),
          wanted,
          /JPEG/.test(file.compression) ? 3 : 1,
          probe.pixel,
        );
      }
    });
  }

  it('shows the first frame of an animated GIF', async () => {
    const view = await scene(
      '<image-overlay src="/reference/imagery/radar-animated.gif" extent="-130 20 -60 55"></image-overlay>',
      { center: '-95 38', distance: '6000km' },
    );
    expect((await picture(view)).count((pixel) => pixel[1] > 100)).to.be.above(200);
  });
});

describe('real map tiles on screen', () => {
  for (const zoom of [0, 1, 2, 3]) {
    it(`zoom ${zoom}`, async () => {
      const view = await scene(
        `<tile-layer src="/reference/tiles/bluemarble/{z}/{x}/{y}.jpg" max-zoom="${zoom}"></tile-layer>`,
        SMALL,
      );
      for (const probe of tiles.bluemarble.probes) {
        const { tile, pixel, rgb } = probe.tiles[zoom];
        const [, x, y] = tile.match(/\d+/g).map(Number);
        const lon = ((x + (pixel[0] + 0.5) / 256) / 2 ** zoom) * 360 - 180;
        const lat =
          (Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + (pixel[1] + 0.5) / 256)) / 2 ** zoom))) * 180) / Math.PI;
        expectColor(await colorAt(view, { lon, lat }, 5000), rgb, 3, probe.name);
      }
    });
  }
});

describe('pictures to look at', () => {
  const image = (name, more = '') => `<image-overlay src="/reference/imagery/${name}" ${more}></image-overlay>`;
  const layer = (name, more = '') => `<tile-layer src="/reference/tiles/${name}" ${more}></tile-layer>`;
  const SHEETS = {
    images: [
      [image('radar/mrms_20190610T0000Z.png', 'world-file'), '-95 38', '5000km'],
      [image('bluemarble-north-polar-3413.tif'), '-45 80', '12000km', { basemap: 'outline' }],
      [image('seaice-south-polar-stereo.tif', 'colors="#036 white" opacity="0.8"'), '0 -85', '11000km'],
      [image('goes-geostationary-cog.tif'), '-30 20', '19000km', { basemap: 'outline' }],
      [image('landsat-utm18-cog.tif'), '-77.7 24.5', '400km', { pitch: 40 }],
      [image('bluemarble-antimeridian-4326.tif'), '180 -25', '9000km', { basemap: 'outline' }],
    ],
    tiles: [
      [
        layer('bluemarble/{z}/{x}/{y}.jpg', 'opacity="0.8"'),
        '0 -70',
        '12000km',
        { basemap: 'none', 'globe-color': 'red' },
      ],
      [layer('stamen-toner-z3.pmtiles'), '170 60', '9000km'],
      [layer('usgs-mt-whitney-8-15-webp-512.pmtiles'), '-118.29 36.577', '9km'],
      [layer('usgs-mt-whitney-8-15-webp-512.pmtiles'), '-118.29 36.577', '700m', { pitch: 70 }],
      [image('sar-rotated.png', 'world-file'), '169.447 -19.53', '2500m'],
      [
        image('radar/mrms_20190610T0000Z.png', 'world-file'),
        '-89.58 50.78',
        '150km',
        { basemap: 'none', 'globe-color': 'white' },
      ],
    ],
  };
  const map = (projection, more) => ({ tag: 'map-view', projection, basemap: 'outline', center: null, ...more });
  SHEETS.maps = [
    [image('goes-geostationary-cog.tif'), null, null, map(3857)],
    [image('bluemarble-north-polar-3413.tif'), null, null, map(4326)],
    [image('bluemarble-north-polar-3413.tif') + image('bluemarble-antimeridian-4326.tif'), null, null, map(54030)],
    [layer('bluemarble/{z}/{x}/{y}.jpg'), null, null, map(3413, { scale: 3e8 })],
    [layer('stamen-toner-z3.pmtiles'), null, null, map(3832)],
    [image('bluemarble-4326.jpg', 'world-file'), null, null, map(54009)],
  ];
  for (const [name, sheet] of Object.entries(SHEETS)) {
    it(name, async () => {
      for (const [child, center, distance, more] of sheet) {
        const style = 'width: 266px; height: 300px; float: left';
        const view = await scene(child, {
          center,
          distance,
          style,
          basemap: 'satellite',
          sky: 'stars',
          'no-antialias': null,
          ...more,
        });
        const drawn = await picture(view);
        view.firstElementChild.hidden = true;
        expect(drawn.differences(await picture(view), 10), child).to.be.above(1000);
        view.firstElementChild.hidden = false;
        await view.whenSettled();
      }
      await screenshot(`surface-${name}`);
    });
  }
});
