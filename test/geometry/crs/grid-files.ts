// Small grid files whose shifts are known functions of the place, written straight from the formats' layouts.

/** An NTv2 file. Each subgrid has `box` and `step` in degrees, and `shift(lon, lat)` in arc-seconds east and north. */
export function ntv2(subgrids, isLittle = true) {
  const records = [];
  const record = (name, write) => {
    const bytes = Buffer.alloc(16);
    bytes.write(name.padEnd(8));
    write(new DataView(bytes.buffer, bytes.byteOffset, 16), bytes);
    records.push(bytes);
  };
  const integer = (name, value) => record(name, (view) => view.setInt32(8, value, isLittle));
  const double = (name, value) => record(name, (view) => view.setFloat64(8, value, isLittle));
  const text = (name, value) => record(name, (_view, bytes) => bytes.write(value.padEnd(8), 8));
  integer('NUM_OREC', 11);
  integer('NUM_SREC', 11);
  integer('NUM_FILE', subgrids.length);
  text('GS_TYPE', 'SECONDS');
  for (const name of ['VERSION', 'SYSTEM_F', 'SYSTEM_T']) text(name, 'TEST');
  for (const name of ['MAJOR_F', 'MINOR_F', 'MAJOR_T', 'MINOR_T']) double(name, 6378137);
  subgrids.forEach(({ box: [west, south, east, north], step, shift }, i) => {
    text('SUB_NAME', `GRID${i}`);
    text('PARENT', i ? 'GRID0' : 'NONE');
    text('CREATED', '');
    text('UPDATED', '');
    const sides = { S_LAT: south, N_LAT: north, E_LONG: -east, W_LONG: -west, LAT_INC: step, LONG_INC: step };
    for (const [name, degrees] of Object.entries(sides)) double(name, degrees * 3600);
    integer('GS_COUNT', ((east - west) / step + 1) * ((north - south) / step + 1));
    for (let lat = south; lat <= north; lat += step) {
      for (let lon = east; lon >= west; lon -= step) {
        record('', (view) => {
          view.setFloat32(0, shift(lon, lat)[1], isLittle);
          view.setFloat32(4, -shift(lon, lat)[0], isLittle);
        });
      }
    }
  });
  text('END', '');
  return Buffer.concat(records);
}

/** A GeoTIFF in PROJ's profile. `bands` maps each band's description to its function of the place. */
export function geoTiff({ box: [west, south, east, north], step, type, bands, items = '' }) {
  const values = [];
  for (let lat = north; lat >= south; lat -= step) {
    for (let lon = west; lon <= east; lon += step) values.push(...Object.values(bands).map((band) => band(lon, lat)));
  }
  const names = Object.keys(bands);
  const described = names.map((name, i) => `<Item name="DESCRIPTION" sample="${i}" role="description">${name}</Item>`);
  const metadata = `<GDALMetadata><Item name="TYPE">${type}</Item>${described.join('')}${items}</GDALMetadata>\0`;
  const pixels = Buffer.from(Float32Array.from(values).buffer);
  const rows = (north - south) / step + 1;
  const short = (...list) => [3, Uint16Array.from(list)];
  const double = (...list) => [12, Float64Array.from(list)];
  const tags = [
    [256, short((east - west) / step + 1)],
    [257, short(rows)],
    [258, short(...names.map(() => 32))],
    [259, short(1)],
    [262, short(1)],
    [273, short(8)],
    [277, short(names.length)],
    [278, short(rows)],
    [279, [4, Uint32Array.of(pixels.length)]],
    [284, short(1)],
    [339, short(...names.map(() => 3))],
    [33550, double(step, step, 0)],
    [33922, double(0, 0, 0, west, north, 0)],
    [34735, short(1, 1, 0, 2, 1024, 0, 1, 2, 1025, 0, 1, 2)],
    [42112, [2, new TextEncoder().encode(metadata)]],
  ];
  const header = Buffer.from('II*\0\0\0\0\0');
  header.writeUInt32LE(8 + pixels.length, 4);
  const directory = Buffer.alloc(6 + 12 * tags.length);
  directory.writeUInt16LE(tags.length);
  const parts = [header, pixels, directory];
  tags.forEach(([tag, [kind, data]], i) => {
    directory.writeUInt16LE(tag, 2 + 12 * i);
    directory.writeUInt16LE(kind, 4 + 12 * i);
    directory.writeUInt32LE(data.length, 6 + 12 * i);
    const bytes = Buffer.from(data.buffer);
    if (bytes.length <= 4) return void bytes.copy(directory, 10 + 12 * i);
    directory.writeUInt32LE(Buffer.concat(parts).length, 10 + 12 * i);
    parts.push(bytes);
  });
  return Buffer.concat(parts);
}
