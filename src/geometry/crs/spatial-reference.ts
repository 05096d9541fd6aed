import { parseJson } from '../../core/json-value.js';
import { lazy } from '../../core/lazy.js';
import type { Extent } from '../../core/positions.js';
import { SceneError, invalid, quote } from '../../core/scene-error.js';
import type { Definition, Ellipsoid, Unit, VerticalDefinition } from './definition.js';
import { definitions, verticalDefinitions } from './registry.js';

/** A spatial reference as Esri JSON writes it. `wkt` also holds a proj string. */
export interface SpatialReferenceJSON {
  wkid?: number;
  latestWkid?: number;
  vcsWkid?: number;
  latestVcsWkid?: number;
  wkt?: string;
  wkt2?: string;
}

/** A code, `EPSG:n`, `ESRI:n`, an OGC URN or URL, WKT, a proj string, or Esri JSON. */
export type SpatialReferenceInput = SpatialReference | SpatialReferenceJSON | number | string;

export interface SpatialReferenceOptions {
  /** The code of a vertical system, such as 5773 (EGM96 height) or 115700 (WGS 84 ellipsoidal height). */
  vertical?: number | string;
}

const EXPECTED = 'a spatial reference (a code such as 27700 or "EPSG:27700", WKT or a proj string)';
const CODE = /^(?:.*\b(?:EPSG|ESRI)\b(?:.*[:/#])?\s*)?(\d+)(?:\s*\+\s*(?:EPSG:|ESRI:)?(\d+))?$/i;
const MAX_TEXT_LENGTH = 100_000;

const loadLoader = /* @__PURE__ */ lazy('spatial references', () => import('./load-definition.js'));

function readText(value: string): SpatialReferenceJSON {
  if (value.length > MAX_TEXT_LENGTH) {
    throw new SceneError('limit-exceeded', `a spatial reference's text may have ${MAX_TEXT_LENGTH} characters at most`);
  }
  const text = value.trim();
  if (text[0] === '{') return parseJson(text) as SpatialReferenceJSON;
  if (/^[a-z_\d]+\s*[[(]|(^|[\s+])(proj|init)\s*=/i.test(text)) return { wkt: text };
  if (/^(.*[:/])?(CRS:?84|WGS ?84)$/i.test(text)) return { wkid: 4326 };
  const [, code, vertical] = (text.length < 200 && CODE.exec(text)) || [];
  if (code) return vertical ? { wkid: +code, vcsWkid: +vertical } : { wkid: +code };
  throw invalid(value, EXPECTED);
}

/** What a geometry's coordinates mean: a horizontal system, and perhaps a vertical one. Immutable. */
export class SpatialReference {
  /** Longitude and latitude in degrees (4326). It needs no loading. */
  static readonly wgs84: SpatialReference = new SpatialReference({ wkid: 4326 });
  /** The metres of web map tiles (3857). It needs no loading. */
  static readonly webMercator: SpatialReference = new SpatialReference({ wkid: 3857 });

  readonly #json: SpatialReferenceJSON;
  /** @internal The code or text that the registry knows it by. */
  readonly key: number | string;

  private constructor(json: SpatialReferenceJSON) {
    this.#json = json;
    this.key = json.latestWkid ?? json.wkid ?? json.wkt2 ?? json.wkt ?? 0;
  }

  /**
   * Names a reference at once, without loading it or checking that it exists: enough to label, compare and store
   * coordinates. It becomes usable for projecting when the same code or text has been loaded.
   */
  static from(value: SpatialReferenceInput, { vertical }: SpatialReferenceOptions = {}): SpatialReference {
    if (value instanceof SpatialReference && vertical == null) return value;
    let given = typeof value === 'string' ? readText(value) : typeof value === 'number' ? { wkid: value } : value;
    if (given instanceof SpatialReference) given = given.toJSON();
    const json: SpatialReferenceJSON = {};
    for (const field of ['wkid', 'latestWkid', 'vcsWkid', 'latestVcsWkid'] as const) {
      if (!given?.[field]) continue;
      const code = Number(given[field]);
      if (!Number.isInteger(code) || code < 0) throw invalid(value, EXPECTED);
      json[field] = code;
    }
    for (const field of ['wkt', 'wkt2'] as const) if (typeof given?.[field] === 'string') json[field] = given[field];
    if (vertical != null) {
      json.vcsWkid = Number(String(vertical).replace(/^\s*(EPSG|ESRI):/i, ''));
      delete json.latestVcsWkid;
      if (!Number.isInteger(json.vcsWkid) || json.vcsWkid <= 0) throw invalid(vertical, "a vertical system's code");
    }
    const made = new SpatialReference(json);
    if (!made.key) throw invalid(value, EXPECTED);
    if (Object.keys(json).length > 1) return made;
    return made.key === 4326 ? SpatialReference.wgs84 : made.key === 3857 ? SpatialReference.webMercator : made;
  }

  /** Loads a reference and what its default transformations need, so that `project` can be synchronous. */
  static async load(value: SpatialReferenceInput, options?: SpatialReferenceOptions): Promise<SpatialReference> {
    const reference = SpatialReference.from(value, options);
    const isReady = reference.isLoaded && reference.definition.datum === 4326 && !reference.verticalWkid;
    if (!isReady) await (await loadLoader()).load(reference);
    return reference;
  }

  /** Whether it can be projected, and its other properties read. */
  get isLoaded(): boolean {
    return definitions.has(this.key) && (!this.verticalWkid || verticalDefinitions.has(this.verticalWkid));
  }

  /** The current EPSG or Esri code: 3857 for 102100. It is 0 for a text that matches no code, or is not loaded. */
  get wkid(): number {
    return definitions.get(this.key)?.wkid ?? (typeof this.key === 'number' ? this.key : 0);
  }

  /** The vertical system's code, or 0 if there is none. */
  get verticalWkid(): number {
    return this.#json.latestVcsWkid ?? this.#json.vcsWkid ?? definitions.get(this.key)?.verticalWkid ?? 0;
  }

  get name(): string {
    return this.definition.name;
  }

  /** Whether x and y are longitude and latitude. False until it is loaded. */
  get isGeographic(): boolean {
    return definitions.get(this.key)?.unit.type === 'angular';
  }

  /** Whether x and y are lengths on a map. False until it is loaded. */
  get isProjected(): boolean {
    return definitions.get(this.key)?.unit.type === 'linear';
  }

  get ellipsoid(): Ellipsoid {
    return this.definition.ellipsoid;
  }

  /** The unit of x and y. */
  get unit(): Unit {
    return this.definition.unit;
  }

  /** The unit of z, or null with no vertical system. */
  get verticalUnit(): Unit | null {
    return this.vertical?.unit ?? null;
  }

  /** Where it is meant to be used, as west, south, east and north in degrees. Null if that is not known. */
  get areaOfUse(): Extent | null {
    const { area } = this.definition;
    return area && [...area];
  }

  /** @internal Throws unless loaded. */
  get definition(): Definition {
    return definitions.get(this.key) ?? this.#notLoaded();
  }

  /** @internal Throws unless loaded. */
  get vertical(): VerticalDefinition | null {
    return this.verticalWkid ? (verticalDefinitions.get(this.verticalWkid) ?? this.#notLoaded()) : null;
  }

  /** Whether the same numbers mean the same place in both, vertical systems included. */
  equals(other: SpatialReference | null | undefined): boolean {
    if (other === this) return true;
    return other instanceof SpatialReference && this.verticalWkid === other.verticalWkid && this.sameHorizontal(other);
  }

  /** @internal */
  sameHorizontal(other: SpatialReference): boolean {
    const identity = ({ key }: SpatialReference): string => definitions.get(key)?.identity ?? String(key);
    return identity(this) === identity(other);
  }

  /** Esri JSON, with the codes or text that it was made from. */
  toJSON(): SpatialReferenceJSON {
    return { ...this.#json };
  }

  /** A short label, for messages. */
  toString(): string {
    const horizontal = this.wkid || quote(definitions.get(this.key)?.name ?? this.key);
    return this.verticalWkid ? `${horizontal}+${this.verticalWkid}` : String(horizontal);
  }

  #notLoaded(): never {
    throw new SceneError(
      'spatial-reference',
      `spatial reference ${this} is not loaded: await SpatialReference.load() with it first`,
    );
  }
}
