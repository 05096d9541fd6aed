import { lazy } from '../../../core/lazy.js';
import { SceneError, invalid, quote } from '../../../core/scene-error.js';
import type { HttpClient } from '../../../io/http-client.js';
import type { RequestError } from '../../../io/request-error.js';
import { loadGeoid } from '../geoid.js';
import type { Grid } from './grid.js';
import { isNtv2, readNtv2 } from './read-ntv2.js';
import { revision } from './revision.js';
import type { DirectedStep, StepRecord } from './step-record.js';

const loadTiffReader = /* @__PURE__ */ lazy('GeoTIFF grids', () => import('./read-tiff-grid.js'));
const loadClient = /* @__PURE__ */ lazy('downloads', () => import('../../../io/http-client.js'));

const grids = /* @__PURE__ */ new Map<string, Grid>();
/** Downloads in flight, and those that the server answered with "not found". */
const downloads = /* @__PURE__ */ new Map<string, Promise<void>>();
/** Why each file that was asked for did not arrive. */
const failures = /* @__PURE__ */ new Map<string, string>();
let location: string | null = null;
let client: HttpClient | undefined;

/** The names that a grid's file goes by. */
export const namesOf = (file: string): string[] => file.split(';').map((name) => name.replace(/^[@-]+/, ''));

/** Folders, case and the format's suffix do not matter. */
const keyOf = (name: string): string => name.replace(/^.*[\\/]|\.(gsb|tiff?)$/gi, '').toLowerCase();

/** The grid that was added under any of a file's names, and whether it holds the opposite direction. */
export function findGrid(file: string): { grid: Grid; isOpposite: boolean } | undefined {
  for (const [i, name] of namesOf(file).entries()) {
    const grid = grids.get(keyOf(name));
    if (grid) return { grid, isOpposite: file.split(';')[i][0] === '-' };
  }
  return undefined;
}

function absentFiles({ files }: StepRecord): string[] {
  const absent = files.filter((file) => !findGrid(file));
  const required = absent.filter((file) => file[0] !== '@');
  return required.length || absent.length < files.length ? required : absent;
}

export function missingFiles(legs: readonly DirectedStep[]): string[] {
  return [...new Set(legs.flatMap(({ record }) => absentFiles(record).map((file) => namesOf(file)[0])))];
}

/** The end of a message about absent grids: their names, why fetching failed, and the remedy. */
export function describeMissing(legs: readonly DirectedStep[]): string {
  const names = missingFiles(legs).map((name) => (failures.has(name) ? `${name} (${failures.get(name)})` : name));
  return `the grid file ${names.join(' and ')}: give it to TransformationCatalog.addGrid, or set a grid location`;
}

export async function addGrid(name: string, data: ArrayBuffer | ArrayBufferView | Blob): Promise<void> {
  if (typeof name !== 'string' || !keyOf(name)) throw invalid(name, "a grid file's name");
  const source = data instanceof Blob ? await data.arrayBuffer() : data;
  if (typeof source?.byteLength !== 'number') throw invalid(data, "a grid file's bytes");
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  try {
    const isTiff = /^(II[*+]\0|MM\0[*+])$/.test(String.fromCharCode(...bytes.subarray(0, 4)));
    if (!isTiff && !isNtv2(bytes)) throw new Error('it is neither an NTv2 file nor a GeoTIFF');
    const copy = isTiff && bytes.slice().buffer;
    grids.set(keyOf(name), copy ? await (await loadTiffReader()).readTiffGrid(copy) : readNtv2(bytes));
  } catch (cause) {
    throw SceneError.from(cause, 'invalid-data', `grid ${quote(name)}`);
  }
  revision.count++;
}

export function setGridLocation(url: string | URL | null): void {
  if (url != null && typeof url !== 'string' && !(url instanceof URL)) throw invalid(url, "a folder's URL");
  location = url ? String(url) : null;
  client = undefined;
  downloads.clear();
  failures.clear();
}

export const hasGridLocation = (): boolean => location !== null;

async function downloadGrid(folder: string, file: string): Promise<void> {
  const names = namesOf(file);
  // A query, such as a signature, stays at the end.
  const [, path, query] = /^([^?#]*?)\/?([?#].*)?$/s.exec(folder) ?? [];
  const reasons: string[] = [];
  let isFinal = true;
  for (const name of names) {
    try {
      const { HttpClient } = await loadClient();
      client ??= new HttpClient();
      const url = `${path}/${encodeURIComponent(name.replace(/.*[\\/]/, ''))}${query ?? ''}`;
      return await addGrid(name, (await client.download(url)).bytes);
    } catch (error) {
      reasons.push(error instanceof Error ? error.message : String(error));
      isFinal &&= (error as Partial<RequestError>).status === 404;
    }
  }
  failures.set(names[0], reasons[0]);
  if (!isFinal) downloads.delete(file);
}

/** Loads the built-in geoid and the files at the grid location that some steps need. What fails stays missing. */
export async function fetchGrids(legs: readonly DirectedStep[]): Promise<void> {
  if (legs.some(({ record }) => record.method === 'geoid' && !record.files.length)) await loadGeoid();
  const folder = location;
  if (folder === null) return;
  const absent = legs.flatMap(({ record }) => record.files).filter((file) => !findGrid(file));
  await Promise.all(
    absent.map((file) => {
      if (!downloads.has(file)) downloads.set(file, downloadGrid(folder, file));
      return downloads.get(file);
    }),
  );
}
