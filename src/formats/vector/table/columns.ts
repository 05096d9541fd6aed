import { SceneError, quote } from '../../../core/scene-error.js';
import { metresIn } from '../option-values.js';
import type { Settings } from '../read-options.js';

/** Where a table keeps positions: two columns, or one whose cells are whole positions or shapes. */
export interface PlaceColumns {
  x: number;
  y?: number;
  /** The far end, in a table of routes. */
  to?: { x: number; y: number };
  /** Named as eastings and northings. */
  isGrid?: boolean;
}

// Each list is in order of preference, and is matched against `plainName`.
const LONGITUDE =
  'longitude lon lng long longitud longitudine lambda länge längengrad laenge laengengrad lengtegraad долгота 经度 経度 경도 lo';
const LATITUDE = 'latitude lat latitud latitudine breite breitengrad breedtegraad широта 纬度 緯度 위도 la';
const X = 'x easting eastings east rechtswert ost e';
const Y = 'y northing northings north hochwert nord n';
const WHOLE =
  'wkt geometry geom thegeom shape geojson stasgeojson wktgeom mgrs usng utm grid gridref gridreference latlon latlng latlong lonlat lnglat coordinates coordinate coords position location geolocation geopoint point';
const HEIGHT = 'altitude alt geoaltitude altgeom baroaltitude altbaro elevation elev ele z height höhe altitud';
const TIME =
  'timestamp datetime time isotime basedatetime eventtime timeposition epoch unixtime utc ts t date eventdate zeitstempel zeit datum fecha';
const START = 'start starttime startdate begin begintime begindate validfrom';
const END = 'end endtime enddate stop stoptime validto';
/** Words that qualify a name without changing its meaning. */
const NOISE = /^(deg|degrees?|dd|dms|decimal|wgs|84|4326|gps|coord|coordinate|utc|gmt|iso|s|ms|msl|amsl)$/;
const FROM = /^(from|start|origin|orig|source|src|pickup|dep|departure|1)$/;
const TO = /^(to|end|destination|dest|target|dst|dropoff|arr|arrival|2)$/;

function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** A name in lower case with no punctuation, unit or qualifier: `GPS Altitude (ft)` is `altitude`. */
function plainName(name: string): string {
  const words = wordsOf(name.replace(/(?<=\S\s?)[([（].*/, ''));
  return (words.length > 1 ? words.filter((word) => !NOISE.test(word) && !metresIn(word)) : words).join('');
}

/** Metres in the unit that a column's name ends with, as in `alt_ft` or `Height (km)`. */
export const unitInName = (name: string): number | undefined => wordsOf(name).slice(1).map(metresIn).find(Boolean);

/** Finds a table's columns by the names that users give, or by the usual ones. */
export class Columns {
  readonly names: string[];
  readonly #plain: string[];

  constructor(names: string[]) {
    this.names = names;
    this.#plain = names.map(plainName);
  }

  /** The column of that name, in any case or spacing, or of that number. -1 if there is none. */
  indexOf(field: string): number {
    const { names } = this;
    const loose = (name: string): string => wordsOf(name).join('');
    let index = names.indexOf(field);
    if (index < 0) index = names.findIndex((name) => name.toLowerCase() === field.toLowerCase());
    if (index < 0 && loose(field)) index = names.findIndex((name) => loose(name) === loose(field));
    return index < 0 && /^\d+$/.test(field) && +field <= names.length ? +field - 1 : index;
  }

  /** The columns that an attribute names: one, several separated by commas, or `none`. Throws if one is absent. */
  named(attribute: string, field: string): number[] {
    if (this.names.includes(field)) return [this.names.indexOf(field)];
    if (field === 'none') return [];
    return field.split(',').map((name) => {
      const index = this.indexOf(name.trim());
      if (index >= 0) return index;
      const counted = /^\d+$/.test(name) ? ', counted from 1' : '';
      throw new SceneError('not-found', `${attribute} ${quote(name)} is not one of the columns${counted}: ${this}`);
    });
  }

  /** The columns of positions, if the names show them. */
  place({ xField, yField, spatialReference }: Settings): PlaceColumns | undefined {
    const degrees =
      this.#pair(this.#usual(LONGITUDE), this.#usual(LATITUDE)) ?? this.#qualifiedPair(LONGITUDE, LATITUDE);
    const grid = this.#pair(this.#usual(X), this.#usual(Y)) ?? this.#qualifiedPair('x easting', 'y northing');
    if (grid) grid.isGrid = /ing|wert/.test(this.#plain[grid.x]);
    const isProjected = spatialReference && spatialReference.wkid !== 4326;
    const usual = isProjected ? (grid ?? degrees) : (degrees ?? grid);
    if (!xField && !yField) return usual;
    const x = xField ? this.indexOf(xField) : (usual?.x ?? -1);
    const y = yField ? this.indexOf(yField) : usual?.y;
    if (!yField && x >= 0 && (y === undefined || this.wholePlaces().includes(x))) return { x };
    return this.#pair(x, y ?? -1);
  }

  /** The columns whose names suggest whole positions or shapes. */
  wholePlaces(): number[] {
    return WHOLE.split(' ')
      .map((name) => this.#plain.indexOf(name))
      .filter((index) => index >= 0);
  }

  height({ zField }: Settings): number {
    return zField ? (this.named('z-field', zField)[0] ?? -1) : this.#usual(HEIGHT, true);
  }

  /** The columns that together give a row's time. `sample` is a row, to tell a time of day from a whole time. */
  time({ timeField }: Settings, sample: readonly unknown[]): number[] {
    if (timeField) return this.named('time-field', timeField);
    const isClock = (index: number): boolean => /^\d\d?:\d\d[\d:.,]*\s*[a-z.]*$/i.test(String(sample[index]));
    const [date, clock] = [this.#usual('date datum fecha acqdate day'), this.#usual('time zeit uhrzeit hora heure')];
    if (date >= 0 && isClock(clock)) return [date, clock];
    const whole = this.#usual(TIME);
    if (whole >= 0) return [whole];
    const parts = ['year', 'month', 'day', 'hour', 'minute', 'second'].map((name) => this.#plain.indexOf(name));
    const known = parts.includes(-1) ? parts.indexOf(-1) : parts.length;
    if (known >= 3) return parts.slice(0, known);
    return [this.#usual(START)].filter((index) => index >= 0);
  }

  /** The column of the times at which rows end. */
  end({ timeField }: Settings): number {
    return timeField === 'none' ? -1 : this.#usual(END);
  }

  id(): number {
    return this.#plain.indexOf('id');
  }

  toString(): string {
    return (
      this.names
        .slice(0, 30)
        .map((name) => quote(name, 30))
        .join(', ') + (this.names.length > 30 ? ', …' : '')
    );
  }

  /** With `nested`, the last step of a name such as `position.alt` counts too. */
  #usual(names: string, nested = false): number {
    for (const name of names.split(' ')) {
      let index = this.#plain.indexOf(name);
      if (index < 0 && nested) index = this.names.findIndex((full) => full.toLowerCase().endsWith(`.${name}`));
      if (index >= 0) return index;
    }
    return -1;
  }

  #pair(x: number, y: number): PlaceColumns | undefined {
    return x >= 0 && y >= 0 && x !== y ? { x, y } : undefined;
  }

  /** Names that agree but for the axis, such as `stop_lon` and `stop_lat`. Two such pairs may be a route's ends. */
  #qualifiedPair(xNames: string, yNames: string): PlaceColumns | undefined {
    const qualifiers = (axis: string): Map<string, number> => {
      const found = new Map<string, number>();
      const known = axis.split(' ').filter((name) => name !== 'lo' && name !== 'la');
      this.names.forEach((name, index) => {
        const words = wordsOf(name);
        const rest = words.filter((word) => !known.includes(word));
        if (rest.length === words.length - 1) found.set(rest.join(' '), index);
      });
      return found;
    };
    const ys = qualifiers(yNames);
    const pairs = [...qualifiers(xNames)]
      .filter(([rest]) => ys.has(rest))
      .map(([rest, x]) => ({ rest, x, y: ys.get(rest) ?? -1 }));
    const [from, to] = [FROM, TO].map((end) =>
      pairs.find(({ rest }) => rest.split(' ').some((word) => end.test(word))),
    );
    if (from && to && from !== to) return { x: from.x, y: from.y, to };
    return pairs.length === 1 ? this.#pair(pairs[0].x, pairs[0].y) : undefined;
  }
}

/** One value from several of a row's cells or a feature's properties, without those that are empty. */
export function joined<Key extends string | number>(
  cells: Readonly<Record<Key, unknown>>,
  keys: Key[],
  separator: string,
): unknown {
  if (keys.length === 1) return cells[keys[0]];
  return keys
    .map((key) => cells[key])
    .filter((cell) => cell != null && cell !== '')
    .join(separator);
}
