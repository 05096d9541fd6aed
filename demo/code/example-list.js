const ORBITS = 'Element sets of 22 February 2022, from Space-Track.';
const FLIGHTS = 'Flights in 2008, from the US Bureau of Transportation Statistics.';
const TERRAIN = 'The Jacksboro Fault in Tennessee, from Matplotlib’s sample data.';

/** The examples by group. Each one's markup is in examples/, under its id. */
export const groups = {
  Graphics: [
    {
      id: 'shapes',
      title: 'Points, lines, areas',
      summary: 'Each tag is a thing on the globe. Change a colour or a position, or add a tag of your own.',
    },
    {
      id: 'routes',
      title: 'A table of routes',
      summary: 'Point an overlay at a CSV file, and it finds the coordinates. Hover over a route, or click it.',
      credit: FLIGHTS,
    },
    {
      id: 'extrusion',
      title: 'Extruded data',
      summary: 'An expression raises each state by its population.',
      credit: 'Boundaries and populations from the US Census Bureau.',
    },
    {
      id: 'labels',
      title: 'Labels',
      summary: 'Busier airports win the room. Zoom in, and the others appear.',
      credit: FLIGHTS,
    },
    {
      id: 'callouts',
      title: 'Callouts',
      summary: 'Pin any HTML to a place, or to something that moves.',
      credit: 'The flight is made up.',
    },
    {
      id: 'objects',
      title: 'three.js objects',
      summary: 'Add your own meshes, placed by longitude, latitude and height.',
      credit: 'The object is made up.',
    },
  ],
  Motion: [
    {
      id: 'time',
      title: 'A week of earthquakes',
      summary: 'Rows with a time appear when the clock reaches it. Drag the slider.',
      credit: 'Earthquakes from the US Geological Survey.',
    },
    {
      id: 'flight',
      title: 'Follow a flight',
      summary: 'Rows with times become a track, and the camera rides along. Drag to circle it.',
      credit: 'The flight and the aircraft are made up.',
    },
    {
      id: 'model',
      title: 'A model on a route',
      summary: 'A glTF model faces along its track, here over real terrain.',
      credit: `The flight and the aircraft are made up. ${TERRAIN}`,
    },
    {
      id: 'feed',
      title: 'A live feed',
      summary: 'An overlay reads a WebSocket or server-sent events. Here, a script plays the server.',
      credit: 'The ships are made up.',
    },
  ],
  Satellites: [
    {
      id: 'constellation',
      title: 'A constellation',
      summary: 'Filter a catalogue, then draw the orbits and the links in range.',
      credit: `${ORBITS} The links are lines of sight, and not the real network.`,
    },
    {
      id: 'satellite',
      title: 'Follow a satellite',
      summary: 'The camera flies with the space station, which links to the stations in sight.',
      credit: `${ORBITS} The stations and the sensor are made up.`,
    },
    {
      id: 'sensor',
      title: 'Sensors and swaths',
      summary: 'What a satellite sees now, and the ground that it will sweep.',
      credit: `${ORBITS} The sensors are made up.`,
    },
  ],
  Surface: [
    {
      id: 'images',
      title: 'Animated images',
      summary: 'Twelve GeoTIFFs of sea temperature, a month each, coloured from 0 to 30 °C.',
      credit: 'Monthly means from COADS, by way of NOAA. Countries from Natural Earth.',
    },
    {
      id: 'tiles',
      title: 'Map tiles',
      summary: 'Any XYZ, WMS or PMTiles source. These tiles come with the demo.',
      credit: 'The Earth at night, from NASA.',
    },
    {
      id: 'terrain',
      title: 'Terrain',
      summary:
        'One GeoTIFF gives the heights and the colours. Lines and areas drape over it. Tilt with the right button, or two fingers.',
      credit: `${TERRAIN} The trail is made up.`,
    },
    {
      id: 'meshes',
      title: '3D Tiles',
      summary: 'A tileset streams in more detail as you come near.',
      credit: 'The town is made up.',
    },
  ],
  'Maps and tools': [
    {
      id: 'side-by-side',
      wide: true,
      title: 'Globe and map',
      summary: 'Two views share a clock and a viewpoint. Move either one.',
      credit: ORBITS,
    },
    {
      id: 'projections',
      title: 'Projections',
      summary:
        'The flat view takes the same children, in any projection. Gold is the shortest way, and white a steady bearing.',
    },
    {
      id: 'measure',
      title: 'Rings and distances',
      summary: 'Range rings, a geodetic buffer and a measurement on the ellipsoid. Click to measure to another place.',
    },
    {
      id: 'open',
      title: 'Open your own file',
      summary:
        'Drop or pick CSV, GeoJSON, KML, GPX, CZML, a zipped shapefile, element sets, a GeoTIFF or PMTiles. It stays on your device.',
    },
  ],
};
