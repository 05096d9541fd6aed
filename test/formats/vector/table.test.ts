import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { readGraphics } from '../../../src/formats/index.js';

const places = async (input, options) =>
  (await readGraphics(input, options)).graphics.map(({ geometry }) => geometry.coordinates);
const starts = async (cells, options) =>
  (await readGraphics(`lon;lat;time\n${cells.map((cell) => `1;2;${cell}`).join('\n')}`, options)).graphics.map(
    ({ start }) => start,
  );
const near = (actual, wanted, tolerance) =>
  wanted.forEach((value, i) => assert.ok(Math.abs(actual[i] - value) <= tolerance, `${actual} is not ${wanted}`));

describe('the same table, saved in other ways', () => {
  const clean = 'name,lat,lon,pop\nZürich €,47.375,8.5,421878\n"Quito, EC",-0.25,-78.525,2011388\n';
  const utf16 = Buffer.from(clean, 'utf16le');
  const variants = {
    'UTF-8 with a mark': Buffer.from(`\uFEFF${clean}`),
    'UTF-16 with a mark': Buffer.concat([Buffer.of(0xff, 0xfe), utf16]),
    'UTF-16BE with none': Buffer.from(utf16).swap16(),
    'Windows-1252': Buffer.from(clean.replace('€', '\x80'), 'latin1'),
    'mixed line ends': clean.replace('\n', '\r\n').replace('878\n', '878\r'),
    tabs: 'name\tlat\tlon\tpop\nZürich €\t47.375\t8.5\t421878\nQuito, EC\t-0.25\t-78.525\t2011388',
    'semicolons and decimal commas': 'name;lat;lon;pop\nZürich €;47,375;8,5;421.878\nQuito, EC;−0,25;-78,525;2.011.388',
    'quoted decimal commas': 'name,lat,lon,pop\nZürich €,"47,375","8,5",421878\n"Quito, EC","-0,25","-78,525",2011388',
    'thousands commas': clean.replace('421878', '"421,878"').replace('2011388', '"2,011,388"'),
    'a title, comments and empty rows': `Cities, by size\n# exported today\n\n${clean.replace('878\n', '878\n\n,,,\n')}`,
    'a units row': clean.replace('\n', '\n ,degrees_north,degrees_east,people\n'),
    'a separator hint': `sep=,\n${clean}`,
    'spaces before quotes':
      'name, lat, lon, pop\n"Zürich €", "47.375", 8.5, 421878\n"Quito, EC", -0.25, "-78.525", 2011388',
    'the header again': clean.replace('878\n', '878\nname,lat,lon,pop\n'),
    'a separator at each end of line': clean.replaceAll('\n', ',\n'),
    'a row of totals': `${clean}Total,47.125,-70.025,2433266\n`,
    'a Blob': new Blob([clean]),
  };
  for (const [name, input] of Object.entries(variants)) {
    test(name, async () => {
      assert.deepEqual((await readGraphics(input)).graphics, [
        {
          geometry: { type: 'Point', coordinates: [8.5, 47.375] },
          properties: { name: 'Zürich €', lat: 47.375, lon: 8.5, pop: 421878 },
        },
        {
          geometry: { type: 'Point', coordinates: [-78.525, -0.25] },
          properties: { name: 'Quito, EC', lat: -0.25, lon: -78.525, pop: 2011388 },
        },
      ]);
    });
  }

  test('a code page is assumed only with a warning, and can be named', async () => {
    const bytes = Buffer.from('name,lat,lon\n\xcc\xee\xf1\xea\xe2\xe0,55,37', 'latin1');
    assert.match((await readGraphics(bytes)).warnings[0], /windows-1252.*set encoding/);
    const { graphics, warnings } = await readGraphics(bytes, { encoding: 'cp1251' });
    assert.deepEqual([graphics[0].properties.name, warnings], ['Москва', []]);
  });

  test('any cells survive any separator, across the pieces in which a file is split', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab ,;\t"\n|é'), maxLength: 12 }).map((text) => `x${text}x`);
    await fc.assert(
      fc.asyncProperty(
        fc.array(cell, { minLength: 1, maxLength: 9 }),
        fc.constantFrom(',', ';', '\t', '|'),
        async (cells, separator) => {
          const notes = Array.from({ length: 5000 }, (_, i) => cells[i % cells.length]);
          const rows = notes.map((note, i) => [i % 90, `"${note.replaceAll('"', '""')}"`, 1.5].join(separator));
          const { graphics } = await readGraphics([['lat', 'note', 'lon'].join(separator), ...rows].join('\r\n'));
          assert.deepEqual(
            graphics.map(({ properties }) => properties.note),
            notes,
          );
        },
      ),
      { seed: 1, numRuns: 15 },
    );
  });
});

describe('columns', () => {
  for (const header of [
    'LONGITUDE,LATITUDE',
    'lng,Lat',
    'X,Y',
    'Longitude (deg),Latitude (deg)',
    'decimalLongitude,decimalLatitude',
    'stop_lon,stop_lat',
    'location-long,location-lat',
    'Längengrad,Breitengrad',
    '[lon],[lat]',
    '# lon,lat',
  ]) {
    test(header, async () => assert.deepEqual(await places(`${header}\n8,47`), [[8, 47]]));
  }

  test('go by number with or without a header', async () => {
    const options = { xField: 3, yField: '2', zField: 4, zUnit: 'ft' };
    assert.deepEqual(await places('a,47,8,1000\nb,48,9,\\N', options), [
      [8, 47, 304.8],
      [9, 48],
    ]);
    assert.deepEqual(await places('n,north,east,up\na,47,8,1000', options), [[8, 47, 304.8]]);
  });

  test('that are missing are named, with those that are there', async () => {
    await assert.rejects(
      readGraphics('a,b\n1,2', { name: 'x.csv' }),
      /^SceneError: x.csv: no columns .* x-field and y-field.*"a", "b"/,
    );
    await assert.rejects(
      readGraphics('lon,lat\n1,2', { trackField: 'flight' }),
      /track-field "flight" is not .*"lon", "lat"/,
    );
    await assert.rejects(readGraphics('lon,lat\n1,2', { zUnit: 'cubit' }), /z-unit: "cubit" is not m, km, ft/);
  });

  test('give the unit of heights in their name, the units row or the cell', async () => {
    for (const text of [
      'lon,lat,alt_ft\n1,2,1000',
      'lon,lat,Altitude (feet)\n1,2,1000',
      'lon,lat,alt\n,,ft\n1,2,1000',
      'lon,lat,alt\n1,2,1000 ft',
    ]) {
      assert.deepEqual(await places(text), [[1, 2, 304.8]]);
    }
  });

  test('keep ids as text, and make numbers only of whole columns', async () => {
    const { graphics } = await readGraphics(
      'id,a,b,c,d,e,f,lon,lat\n007,4e1234,3e5,12345678901234567890,1.5e3,NA,TRUE,1,2\n12,12,12,12,n/a,US,false,1,2',
    );
    assert.deepEqual(
      graphics.map(({ id, properties }) => [id, ...Object.values(properties).slice(1, 7)]),
      [
        ['007', '4e1234', '3e5', '12345678901234567890', 1500, 'NA', true],
        ['12', '12', '12', '12', null, 'US', false],
      ],
    );
  });

  test('of the same name are both kept', async () => {
    const [{ properties }] = (await readGraphics('lon,lat,a,a,__proto__\n1,2,3,4,5')).graphics;
    assert.deepEqual(Object.values(properties), [1, 2, 3, 4, 5]);
  });

  test('with two ends make routes', async () => {
    assert.deepEqual(await places('origin_lat,origin_lon,dest_lat,dest_lon\n1,2,3,4'), [
      [
        [2, 1],
        [4, 3],
      ],
    ]);
  });
});

describe('positions', () => {
  test('in degrees, minutes and seconds', async () => {
    near((await places('lat,lon\n"40°26\'46""N",79 58 56 W'))[0], [-79.982222, 40.446111], 1e-6);
    near((await places('name;position\na;40°26′46″N 79°58′56″W'))[0], [-79.982222, 40.446111], 1e-6);
  });

  test('in a first row are not taken for units', async () => {
    assert.deepEqual(await places('name,lat,lon\nA,N7.5,W8.5\nB,1,2'), [
      [-8.5, 7.5],
      [2, 1],
    ]);
    assert.match((await readGraphics('name,lat,lon\nAtlantis,,\nB,1,2')).warnings[0], /^line 2 is skipped/);
  });

  test('in a list of a JSON record', async () => {
    assert.deepEqual(await places([{ name: 'a', type: 'town', coordinates: [1, 2] }]), [[1, 2]]);
  });

  test('in MGRS', async () => {
    // The Washington Monument, the example of the US National Grid standard.
    near((await places('name,mgrs\na,18SUJ2348006470'))[0], [-77.0352, 38.8895], 2e-4);
  });

  test('in WKT or GeoJSON, under any name', async () => {
    const { graphics } = await readGraphics('Title\nn,border\n1,"POLYGON ((0 0, 4 0, 4 4, 0 0))"\n2,POINT Z (1 2 3)');
    assert.deepEqual(
      graphics.map(({ geometry, curve }) => [geometry, curve]),
      [
        [
          {
            type: 'Polygon',
            coordinates: [
              [
                [0, 0],
                [4, 0],
                [4, 4],
                [0, 0],
              ],
            ],
          },
          'linear',
        ],
        [{ type: 'Point', coordinates: [1, 2, 3] }, undefined],
      ],
    );
    assert.deepEqual(await places('n,g\n1,"{""type"":""Point"",""coordinates"":[1,2]}"'), [[1, 2]]);
  });

  test('in one cell, whose order is stated or warned of', async () => {
    assert.deepEqual(await places('n,lonlat\na,"8.5, 47.5"'), [[8.5, 47.5]]);
    const { graphics, warnings } = await readGraphics('n,location\na,"(47.5, 8.5)"');
    assert.deepEqual(graphics[0].geometry.coordinates, [8.5, 47.5]);
    assert.match(warnings[0], /latitude first.*swap-xy/);
  });

  test('from 0 to 360', async () => {
    assert.deepEqual(await places('lon,lat\n10,1\n350.1,2'), [
      [10, 1],
      [-9.9, 2],
    ]);
  });

  test('that are projected need a reference', async () => {
    const text = 'x,y\n1113194.9079327357,0';
    await assert.rejects(readGraphics(text), { code: 'spatial-reference', message: /set spatial-reference/ });
    await assert.rejects(readGraphics('easting,northing\n10,20'), /set spatial-reference/);
    near((await places(text, { spatialReference: 'EPSG:3857' }))[0], [10, 0], 1e-9);
  });

  test('that are swapped are refused, and the advice works', async () => {
    const text = 'lat,lon\n139.7,35.7\n2.3,48.9\n-122.4,37.8\n8.5,47.4\n12.5,41.9';
    await assert.rejects(readGraphics(text), {
      code: 'ambiguous-data',
      message: /swapped; set x-field="lat" and y-field="lon"/,
    });
    assert.deepEqual((await places(text, { xField: 'lat', yField: 'lon' }))[0], [139.7, 35.7]);
  });

  test('that are bad skip only their row, named by its line', async () => {
    const { graphics, warnings } = await readGraphics(
      'n,lon,lat\n"a\nb",1,2\nc,,2\nd,1,abc\ne,1,999\nf,1,5,2,5\ng,3,4',
    );
    assert.equal(graphics.length, 2);
    assert.deepEqual(
      warnings.map((warning) => /^line (\d) is skipped/.exec(warning)[1]),
      ['4', '5', '6', '7'],
    );
    const many = await readGraphics(`lon,lat\n1,2\n${'x,y\n'.repeat(500)}`);
    assert.deepEqual([many.warnings.length, many.warnings.at(-1)], [21, '480 more records are skipped (500 in all)']);
    await assert.rejects(
      readGraphics('n,lon,lat\na,1,2\n"b,1,2\nc,1,2\n'),
      /quote in the row at line 3 is never closed/,
    );
  });
});

describe('times', () => {
  const noon = Date.UTC(2024, 0, 31, 12, 30);
  for (const cell of [
    '2024-01-31T12:30Z',
    '2024-01-31 12:30:00',
    '2024-01-31T18:00+05:30',
    '1706704200',
    '1706704200000',
    '1706704200000000',
    '1.7067042E+12',
    '202401311230',
    '31/01/2024 12:30',
    '1/31/2024 12:30 PM',
    '31.01.2024 13:30 CET',
    '2024/1/31 12:30',
    '31 Jan 2024 12:30',
    'January 31st, 2024 at 7:30 am EST',
    'Wed, 31 Jan 2024 12:30:00 GMT',
    'Wed Jan 31 2024 13:30:00 GMT+0100 (Central European Standard Time)',
    '31 janvier 2024 12h30',
    '2024年1月31日 12:30',
  ]) {
    test(cell, async () => assert.deepEqual(await starts([cell]), [noon]));
  }

  test('in several columns', async () => {
    for (const text of [
      'lon,lat,Date,Time\n1,2,2024-01-31,12:30',
      'lon,lat,year,month,day,hour,minute\n1,2,2024,1,31,12,30',
    ]) {
      assert.equal((await readGraphics(text)).graphics[0].start, noon);
    }
    const [{ start, end }] = (await readGraphics('lon,lat,start,end\n1,2,2024-01-31T12:30,2024-02-01')).graphics;
    assert.deepEqual([start, end], [noon, Date.UTC(2024, 1, 1)]);
  });

  test('take the order of day and month from the whole column, or from the option', async () => {
    assert.equal((await starts(['01/02/2024', '13/02/2024']))[0], Date.UTC(2024, 1, 1));
    assert.equal((await starts(['01/02/2024', '02/13/2024']))[0], Date.UTC(2024, 0, 2));
    assert.deepEqual(await starts(['01/02/2024'], { dateOrder: 'dmy' }), [Date.UTC(2024, 1, 1)]);
    assert.deepEqual(await starts(['1/2/69', '1/2/70'], { dateOrder: 'mdy', firstYear: 1970 }), [
      Date.UTC(2069, 0, 2),
      Date.UTC(1970, 0, 2),
    ]);
    assert.deepEqual(await starts(['45322.520833333'], { timeUnit: 'spreadsheet' }), [noon]);
  });

  for (const [cells, advice] of [
    [['01/02/2024'], /set date-order/],
    [['13/02/2024', '02/13/2024'], /set date-order/],
    [['13/02/24'], /two-digit year: set first-year/],
    [['45322.5'], /set time-unit/],
    [['2024-02-30'], /not dates/],
  ]) {
    test(`${cells} is not guessed`, async () => {
      await assert.rejects(starts(cells, { timeField: 'time' }), advice);
      const { graphics, warnings } = await readGraphics(
        `lon;lat;time\n${cells.map((cell) => `1;2;${cell}`).join('\n')}`,
      );
      assert.deepEqual(
        graphics.map(({ start }) => start),
        cells.map(() => undefined),
      );
      assert.match(warnings[0], advice);
    });
  }
});

describe('tracks', () => {
  const T = Date.UTC(2024, 0, 1);
  const rows = [
    'a,0,0,0,100',
    'a,1,0,10,',
    'a,2,0,20,300',
    'a,3,0,900,400',
    'a,4,0,910,500',
    'b,5,5,0,0',
    'b,6,5,10,0',
  ].map((row) =>
    row
      .split(',')
      .map((cell, i) => (i === 3 ? T + cell * 1000 : cell))
      .join(),
  );
  const read = async (list, options) =>
    (
      await readGraphics(['flight,lon,lat,time,alt', ...list].join('\n'), { trackField: 'Flight', ...options })
    ).graphics.sort((a, b) => a.id.localeCompare(b.id));

  test('are the same whatever the order of rows', async () => {
    const wanted = await read(rows);
    assert.deepEqual(wanted[0].geometry.coordinates, [
      [0, 0, 100],
      [1, 0, 200],
      [2, 0, 300],
      [3, 0, 400],
      [4, 0, 500],
    ]);
    assert.deepEqual(wanted[1].times, [T, T + 10_000]);
    const shuffles = fc.shuffledSubarray(rows, { minLength: rows.length });
    await fc.assert(
      fc.asyncProperty(shuffles, async (list) => assert.deepEqual(await read(list), wanted)),
      { seed: 2, numRuns: 30 },
    );
  });

  test('are split at a gap', async () => {
    const tracks = await read(rows, { trackGap: '5min' });
    assert.deepEqual(
      tracks.map(({ id, times, properties }) => [id, times.length, properties.alt]),
      [
        ['a', 3, 100],
        ['a:2', 2, 400],
        ['b', 2, 0],
      ],
    );
  });

  test('come from JSON records, nested or wrapped', async () => {
    const records = [1, 0].map((i) => ({ who: '007', at: { lat: i, lon: 2 }, time: T + i }));
    for (const input of [
      records,
      { count: 2, results: records },
      records.map((record) => JSON.stringify(record)).join('\n'),
    ]) {
      const [{ id, geometry, times }] = (await readGraphics(input, { trackField: 'who' })).graphics;
      assert.deepEqual(
        [id, geometry.coordinates, times],
        [
          '007',
          [
            [2, 0],
            [2, 1],
          ],
          [T, T + 1],
        ],
      );
    }
  });
});
