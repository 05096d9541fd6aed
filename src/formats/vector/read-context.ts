import { decodeText } from '../../core/decode-text.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { isSliceOver, nextTask } from '../../core/slices.js';
import { writtenDates } from '../../core/time/written-date.js';
import { Warnings } from '../../core/warnings.js';
import { SpatialReference, type SpatialReferenceInput } from '../../geometry/crs/spatial-reference.js';
import { MAX_GRAPHICS, MAX_VERTICES, pastLimit } from './limits.js';
import type { Settings } from './read-options.js';
import { swapAxes, badGeometry, shapesOf, vertexCount, type FlatGeometry } from './records/flat-geometry.js';
import { PlaceCheck } from './records/place-check.js';
import type { RecordBatch, GraphicRecord, GroundImage, Summary } from './records/records.js';

/** In units of about one property: what the main thread turns into graphics in a few milliseconds. */
const MAX_BATCH_WEIGHT = 20_000;

/** The state of one read, which every format's reader fills. It hands records on in batches, between time slices. */
export class ReadContext {
  readonly settings: Settings;
  readonly writtenDates = writtenDates;
  readonly images: GroundImage[] = [];
  readonly places = new PlaceCheck();
  /** Finds a file in the archive that is being read, by a path from the present entry. */
  packedFile?: (path: string) => Uint8Array | undefined;
  /** The present entry of an archive, for messages. */
  entry = '';
  guessedEncoding = false;

  readonly #deliver: (batch: RecordBatch) => Promise<void>;
  readonly #warnings = new Warnings();
  #reference?: SpatialReferenceInput;
  #records: GraphicRecord[] = [];
  #weight = 0;
  #count = 0;
  #vertices = 0;
  #firstSkip?: SceneError;
  #fraction = 0;

  constructor(settings: Settings, deliver: (batch: RecordBatch) => Promise<void>) {
    this.settings = settings;
    this.#deliver = deliver;
  }

  /** Whether coordinates are taken as WGS 84, and so can be checked before any projection. */
  get inDegrees(): boolean {
    return !this.#reference;
  }

  /** Whether it is time to `await pause()`. */
  get isDue(): boolean {
    return this.#weight > MAX_BATCH_WEIGHT || isSliceOver();
  }

  /** Starts a set of records that the file says are in `declared`. Null is for formats that are always in WGS 84. */
  async begin(declared?: SpatialReferenceInput | null): Promise<void> {
    const given = declared === null ? undefined : (this.settings.spatialReference ?? declared);
    let reference;
    try {
      reference = given === undefined ? SpatialReference.wgs84 : SpatialReference.from(given);
    } catch (cause) {
      const message = `the file's reference system ${quote(given)} is not understood: set spatial-reference`;
      throw new SceneError('spatial-reference', message, { cause });
    }
    const next = reference === SpatialReference.wgs84 ? undefined : reference.toJSON();
    if (JSON.stringify(next) === JSON.stringify(this.#reference)) return;
    if (this.#records.length) await this.pause();
    this.#reference = next;
  }

  /** Puts a geometry's axes in order, and throws if it is not on the Earth. */
  check(geometry: FlatGeometry): void {
    if (this.settings.swapXy) swapAxes(geometry);
    const fault = this.inDegrees && this.places.geometryFault(geometry);
    if (fault) throw badGeometry(fault);
  }

  /** Takes a record whose coordinates are as the file has them. */
  add(record: GraphicRecord): void {
    this.check(record.geometry);
    this.addChecked(record);
  }

  /** Takes a record that has been through `check` or `places`. */
  addChecked(record: GraphicRecord): void {
    const vertices = vertexCount(record.geometry);
    if (++this.#count > MAX_GRAPHICS) throw pastLimit('the file', MAX_GRAPHICS, 'graphics');
    if ((this.#vertices += vertices) > MAX_VERTICES) throw pastLimit('the file', MAX_VERTICES, 'vertices');
    // Borders that follow a parallel depend on edges being straight in longitude and latitude.
    if (shapesOf(record.geometry).some(({ type }) => type.endsWith('Polygon'))) record.curve ??= 'linear';
    this.#records.push(record);
    this.#weight += 12 + vertices / 4 + Object.keys(record.properties).length;
  }

  /** See `Warnings.add`. */
  warn(message: string, kind?: string): void {
    this.#warnings.add(this.entry ? `${this.entry}: ${message}` : message, kind);
  }

  /** Reports a record that is left out. `cause` is a reason, or what was thrown. */
  skip(where: string, cause: unknown): void {
    if (cause instanceof SceneError && cause.code === 'limit-exceeded') throw cause;
    this.#firstSkip ??= SceneError.from(cause, 'invalid-data', where);
    this.warn(`${where} is skipped: ${cause instanceof Error ? cause.message : cause}`, 'records are skipped');
  }

  /** Visits items in time slices, as progress goes from `from` to `to`. One that throws is skipped. */
  async each<T>(
    items: readonly T[],
    where: (item: T, index: number) => string,
    visit: (item: T, index: number) => void,
    [from, to] = [0.5, 1],
  ): Promise<void> {
    for (let index = 0; index < items.length; index++) {
      try {
        visit(items[index], index);
      } catch (cause) {
        this.skip(where(items[index], index), cause);
      }
      if (this.isDue) await this.pause(from + ((to - from) * index) / items.length);
    }
  }

  /** Hands on the records so far, and lets other tasks run. It rejects if the read has been cancelled. */
  async pause(fraction = 0): Promise<void> {
    this.#fraction = Math.max(this.#fraction, fraction);
    const batch = { records: this.#records, spatialReference: this.#reference, fraction: this.#fraction };
    this.#records = [];
    this.#weight = 0;
    await this.#deliver(batch);
    if (isSliceOver()) await nextTask();
  }

  /** Decodes text, with a warning if its code page had to be assumed. */
  text(bytes: Uint8Array): string {
    const advice = 'if letters look wrong, set encoding (such as windows-1251 or shift_jis)';
    const onGuess = (guess: string): void => {
      this.guessedEncoding = true;
      this.warn(`the text is not UTF-8, and is read as ${guess}; ${advice}`);
    };
    const text = decodeText(bytes, { encoding: this.settings.encoding, onGuess });
    const at = text.indexOf('\uFFFD');
    if (at >= 0)
      this.warn(
        `a letter is damaged near ${quote(text.slice(Math.max(0, at - 20), at + 20))}; ${advice}`,
        'letters are damaged',
      );
    return text;
  }

  async finish(): Promise<Summary> {
    this.places.conclude();
    if (this.#firstSkip && !this.#count && !this.images.length) {
      throw SceneError.from(this.#firstSkip, 'invalid-data', 'no record can be read');
    }
    this.#fraction = 1;
    await this.#deliver({ records: this.#records, spatialReference: this.#reference, fraction: 1 });
    return { images: this.images, warnings: this.#warnings.list() };
  }
}
