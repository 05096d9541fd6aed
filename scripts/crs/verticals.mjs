// The table of vertical systems.
import { plainName } from '../../src/geometry/crs/text/plain-name.ts';
import { datumOf } from './datums.mjs';
import { esriSystems, esriVerticals, literal, short, tables, tableText, writeModule } from './sources.mjs';

/** By code: the name, the surface (`v` and a datum, or `e` and an ellipsoid's horizontal datum), unit and direction. */
export const verticals = new Map();

const field = (wkt, pattern) => pattern.exec(wkt ?? '')?.[1];
const esriDatum = (wkt) => field(wkt, /DATUM\["(.*?)"/);
const ellipsoids = new Map(
  [...esriSystems.values()]
    .toReversed()
    .flatMap(({ wkid, wkt }) => (datumOf.has(wkid) ? [[esriDatum(wkt), datumOf.get(wkid)]] : [])),
);

for (const row of tables.vertical_crs) {
  if (verticals.has(+row.code) || row.datum_code.toString().startsWith('from_geogdatum')) continue;
  const axis = tables.axis.find(
    (each) =>
      each.coordinate_system_auth_name === row.coordinate_system_auth_name &&
      each.coordinate_system_code === row.coordinate_system_code,
  );
  const unit = tables.unit_of_measure.find(
    (each) => each.auth_name === axis.uom_auth_name && each.code === axis.uom_code,
  );
  const datum = tables.vertical_datum.find((each) => each.code === row.datum_code);
  verticals.set(+row.code, {
    name: row.name,
    surface: `v${row.datum_code}`,
    unit: `${unit.name}=${short(unit.conv_factor)}`,
    metres: unit.conv_factor,
    direction: axis.orientation,
    names: [datum?.name, esriDatum(esriVerticals.get(+row.code)?.wkt)],
  });
}

for (const { wkid, latestWkid, description, wkt } of esriVerticals.values()) {
  if (verticals.has(wkid) || +field(wkt, /"Vertical_Shift",(.*?)\]/)) continue;
  const datumName = esriDatum(wkt);
  const isEllipsoidal = !wkt.includes('VDATUM');
  if (isEllipsoidal && typeof ellipsoids.get(datumName) !== 'number') continue;
  const twin = verticals.get(latestWkid) ?? [...verticals.values()].find(({ names }) => names.includes(datumName));
  const metres = +field(wkt, /UNIT\[".*?",(.*?)\]/);
  verticals.set(wkid, {
    name: description,
    surface: isEllipsoidal ? `e${ellipsoids.get(datumName)}` : (twin?.surface ?? `v${wkid}`),
    unit: `${metres === 1 ? 'metre' : field(wkt, /UNIT\["(.*?)"/)}=${short(metres)}`,
    metres,
    direction: +field(wkt, /"Direction",(.*?)\]/) < 0 ? 'down' : 'up',
    names: [datumName],
  });
}

/** The system of metres above a datum's ellipsoid, if there is one. */
export function ellipsoidalHeights(datum) {
  return [...verticals].find(
    ([, each]) => each.surface === `e${datum}` && each.metres === 1 && each.direction === 'up',
  )?.[0];
}

export function writeVerticals() {
  const rows = [...verticals].map(([code, { name, surface, unit, direction, names }]) => {
    const plain = [...new Set(names.filter(Boolean).map(plainName))];
    return [code, name, surface, unit, direction, plain.join(' ')];
  });
  writeModule('verticals', `export default ${literal(tableText(rows.sort((a, b) => a[0] - b[0])))};`);
  console.log(`${rows.length} vertical systems`);
}
