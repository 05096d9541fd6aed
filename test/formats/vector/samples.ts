// Small files of each format, written here so that every expected value can be seen.
import { strToU8, zipSync } from 'fflate';

export const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP4z8DwHwAFAAH/VscvDQAAAABJRU5ErkJggg==';

export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, file]) => [name, typeof file === 'string' ? strToU8(file) : file]),
    ),
  );

export const kml = (body) =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>${body}</Document></kml>`;

export const CSV = 'id;lat;lon;alt;time;note\na;47,5;8,25;100;31.01.2024 12:00;"x;y"\na;47°36′N;8,5;200;1706704200;z\n';

export const GEOJSON = {
  type: 'FeatureCollection',
  features: [
    {
      type: 'Feature',
      id: 1,
      properties: { coordTimes: ['2024-01-01T00:00Z', '2024-01-01T01:00Z'] },
      geometry: {
        type: 'LineString',
        coordinates: [
          [0, 0, 5],
          [1, 1, 6],
        ],
      },
    },
    {
      type: 'Feature',
      properties: { time: '2024-01-02' },
      geometry: {
        type: 'MultiPolygon',
        coordinates: [
          [
            [
              [0, 0],
              [4, 0],
              [4, 4],
              [0, 0],
            ],
            [
              [2, 1],
              [3, 1],
              [3, 2],
              [2, 1],
            ],
          ],
        ],
      },
    },
  ],
};

export const TOPOJSON = {
  type: 'Topology',
  transform: { scale: [0.5, 0.5], translate: [10, 20] },
  arcs: [
    [
      [0, 0],
      [2, 0],
      [0, 2],
    ],
    [
      [0, 0],
      [2, 2],
    ],
  ],
  objects: {
    land: { type: 'GeometryCollection', geometries: [{ type: 'Polygon', id: 'p', arcs: [[0, -2]] }] },
    road: { type: 'LineString', arcs: [1] },
  },
};

export const ESRI = {
  objectIdFieldName: 'OID',
  geometryType: 'esriGeometryPolygon',
  spatialReference: { wkid: 4326 },
  features: [
    {
      attributes: { OID: 7 },
      geometry: {
        rings: [
          [
            [1, 1],
            [2, 1],
            [2, 2],
            [1, 1],
          ],
          [
            [0, 0],
            [0, 4],
            [4, 4],
            [4, 0],
            [0, 0],
          ],
        ],
      },
    },
  ],
};

export const GPX = `<gpx version="1.1"><wpt lat="1" lon="2"><ele>3</ele><name>007</name></wpt>
<rte><rtept lat="1" lon="2"/><rtept lat="3" lon="4"/></rte>
<trk><name>Ride</name><trkseg><trkpt lat="0" lon="0"><ele>10</ele><time>2024-01-01T00:00:00Z</time></trkpt>
<trkpt lat="0" lon="1"><time>2024-01-01T00:01:00Z</time></trkpt></trkseg>
<trkseg><trkpt lat="0" lon="2"><ele>30</ele><time>2024-01-01T01:00:00Z</time></trkpt></trkseg></trk></gpx>`;

export const KML = kml(`
<Style id="red"><LineStyle><color>800000ff</color><width>3</width></LineStyle><PolyStyle><color>ff00ff00</color></PolyStyle></Style>
<StyleMap id="map"><Pair><key>highlight</key><styleUrl>#none</styleUrl></Pair><Pair><key>normal</key><styleUrl>#red</styleUrl></Pair></StyleMap>
<Folder><name>Roads</name><TimeSpan><begin>2020</begin><end>2020-02</end></TimeSpan>
<Placemark id="road"><name>A & B</name><styleUrl>#map</styleUrl><ExtendedData><Data name="lanes"><value>2</value></Data></ExtendedData>
<LineString><coordinates>1, 2, 30  3,4,50</coordinates></LineString></Placemark></Folder>
<Placemark id="block"><styleUrl>#red</styleUrl><Style><LineStyle><width>1</width></LineStyle></Style><Polygon><extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode>
<outerBoundaryIs><LinearRing><coordinates>0,0,9 1,0,9 1,1,9</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
<Placemark id="trip"><gx:Track><altitudeMode>absolute</altitudeMode><when>2020-01-01T00:01:00Z</when><when>2020-01-01T00:00:00Z</when>
<gx:coord>1 1 200</gx:coord><gx:coord>0 0 100</gx:coord></gx:Track></Placemark>
<GroundOverlay><color>80ffffff</color><Icon><href>files/a%20b.png</href></Icon><LatLonBox><north>1</north><south>-1</south><east>2</east><west>-2</west><rotation>90</rotation></LatLonBox></GroundOverlay>`);

export const CZML = [
  { id: 'document', version: '1.0' },
  {
    id: 'plane',
    name: 'Plane',
    availability: ['2020-01-01T00:00Z/2020-01-01T00:01Z', '2020-01-01T00:02Z/2020-01-01T00:03Z'],
    position: { epoch: '20200101T00Z', cartographicDegrees: [0, 0, 0, 100, 180, 1, 0, 100] },
    path: { leadTime: 0, trailTime: 30, width: 2, material: { polylineDash: { color: { rgbaf: [1, 0, 0, 1] } } } },
    billboard: { image: `data:image/png;base64,${PIXEL}`, scale: 8 },
    label: { text: { reference: '#name' }, font: '12px serif', pixelOffset: { cartesian2: [3, 4] } },
  },
  { id: 'site', position: { cartesian: [6378137, 0, 0] }, point: { pixelSize: 5 }, ellipse: { semiMajorAxis: 5 } },
  { id: 'link', polyline: { arcType: 'NONE', positions: { references: ['site#position', 'plane#position'] } } },
  { id: 'block', polygon: { extrudedHeight: 50, positions: { cartographicDegrees: [0, 0, 0, 1, 0, 0, 1, 1, 0] } } },
];

/** A shapefile of one `type`. Each shape is a list of parts, each a list of positions. */
export function shp(type, shapes) {
  const number = (write, size) => (value) => {
    const bytes = Buffer.alloc(size);
    bytes[write](value);
    return bytes;
  };
  const [big, int, double] = [number('writeInt32BE', 4), number('writeInt32LE', 4), number('writeDoubleLE', 8)];
  const records = shapes.map((parts, index) => {
    const points = parts.flat();
    const xy = points.flatMap(([x, y]) => [double(x), double(y)]);
    const z = type > 10 ? points.map((point) => double(point[2])) : [];
    const starts = parts.map((_, part) => int(parts.slice(0, part).flat().length));
    const body =
      type % 10 === 1
        ? [...xy, ...z]
        : [
            Buffer.alloc(32),
            int(parts.length),
            int(points.length),
            ...starts,
            ...xy,
            Buffer.alloc(z.length && 16),
            ...z,
          ];
    const content = Buffer.concat(points.length ? [int(type), ...body] : [int(0)]);
    return Buffer.concat([big(index + 1), big(content.length / 2), content]);
  });
  const body = Buffer.concat(records);
  return Buffer.concat([
    big(9994),
    Buffer.alloc(20),
    big(50 + body.length / 2),
    int(1000),
    int(type),
    Buffer.alloc(64),
    body,
  ]);
}

/** A dBASE table whose `fields` map names to types. Text is written a byte for each character. */
export function dbf(fields, rows) {
  const names = Object.keys(fields);
  const header = Buffer.alloc(33 + names.length * 32);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + names.length * 10, 10);
  names.forEach((name, i) => header.write(`${name.padEnd(11, '\0')}${fields[name]}\0\0\0\0\n`, 32 + i * 32));
  header[header.length - 1] = 0x0d;
  return Buffer.concat([
    header,
    ...rows.map((row) => Buffer.from(` ${row.map((cell) => cell.padEnd(10)).join('')}`, 'latin1')),
  ]);
}

export const SHAPEFILE = {
  'a.b.SHP': shp(15, [
    [
      [
        [0, 0, 1],
        [0, 4, 1],
        [4, 4, 1],
        [4, 0, 1],
        [0, 0, 1],
      ],
      [
        [9, 9, 2],
        [9, 10, 2],
        [10, 9, 2],
        [9, 9, 2],
      ],
      [
        [1, 1, 3],
        [2, 1, 3],
        [2, 2, 3],
        [1, 1, 3],
      ],
    ],
    [],
  ]),
  'a.b.dbf': dbf({ name: 'C', size: 'N', built: 'D', open: 'L' }, [
    ['\xcc\xe8\xf0', '1.5', '20240131', 'T'],
    ['', '', '', '?'],
  ]),
  'a.b.cpg': 'ANSI 1251',
  'a.b.prj':
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]',
  '__MACOSX/._a.b.shp': 'decoy',
};
