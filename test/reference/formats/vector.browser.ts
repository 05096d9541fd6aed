import { expect } from '@open-wc/testing';
import { errors, picture, scene, screenshot } from '../../support/scene.js';

/** Attributes, and a time at which the file shows something. */
const FILES = {
  'flights-switzerland.csv': [
    'track-field="callsign" z-unit="ft" trail="10min" color-by="altitude"',
    '2018-08-01T12:00Z',
  ],
  'flight-elal747.json': ['track-field="icao24" z-unit="ft"', '2019-11-03T12:00Z'],
  'flight-qantas747-gxtrack.kml': ['', '2020-07-22T06:00Z'],
  'storms-ibtracs.csv': ['track-field="SID" color-by="BASIN"'],
  'storms-ibtracs-lines-shp.zip': [],
  'openflights-airports.dat': ['x-field="8" y-field="7" size="3"'],
  'ne_110m_countries.geojson': ['color-by="CONTINENT"'],
  'ne_50m_populated_places.geojson': [],
  'us-states.topojson': [],
  'us-states-population.geojson': ['color-by="population"'],
  'buildings-alexandria.geojson': ['extrusion="[HEIGHT]"'],
  'buildings-kawasaki.geojson': ['extrusion="[height]"'],
  'blue-hills.gpx': [],
  'gxtrack.kml': ['', '2010-05-28T02:02:30Z'],
  'kml-samples.kml': [],
  'etna-overlay.kmz': [],
  'iceland-heatflow.kmz': [],
  'esri-kansas-fields-3857.json': [],
  'legacy-crs-trees-102645.geojson': [],
  'legacy-crs-uk-27700.geojson': [],
  'nyc-boroughs-shp.zip': ['color-by="BoroName"'],
  'sample-flight.czml': ['', '2017-07-11T16:10Z'],
  'satellites-simple.czml': ['', '2012-03-15T10:56Z'],
};

describe('a real file', () => {
  for (const [name, [attributes = '', time = '2026-01-01T00:00Z']] of Object.entries(FILES)) {
    it(`${name} is drawn where the camera is fitted to it`, async () => {
      const view = await scene(
        `<graphics-overlay fit src="/reference/vector/${name}" ${attributes}></graphics-overlay>`,
        {
          time,
          basemap: 'outline',
          style: 'width: 400px; height: 300px',
          allowErrors: true,
        },
      );
      const overlay = view.firstElementChild;
      const drawn = await picture(view);
      await screenshot(`vector-${name}`);
      // The samples link to pictures that are not there.
      const unexpected = errors.filter(({ message }) => name !== 'kml-samples.kml' || !message.includes('404'));
      expect(unexpected.map(String)).to.eql([]);
      overlay.hidden = true;
      expect(drawn.differences(await picture(view), 20)).to.be.above(20);
    });
  }
});
