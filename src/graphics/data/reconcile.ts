import { addToGroup } from '../../core/add-to-group.js';
import { SceneError, quote } from '../../core/scene-error.js';
import type { TimeSettings, WrittenDateReader } from '../../core/time/time-column.js';
import { Warnings } from '../../core/warnings.js';
import type { SpatialReference } from '../../geometry/crs/spatial-reference.js';
import { Geometry } from '../../geometry/shapes/index.js';
import type { GraphicCollection } from '../graphic-collection.js';
import { isGeoJSONArea, lineThrough, sameGeometry } from '../graphic-init.js';
import { Graphic, type GraphicInit } from '../graphic.js';
import { listRecords, recordToInit, type RecordContext } from './records.js';

export interface ReconcileOptions extends TimeSettings {
  /** Of coordinates that do not name their own. */
  spatialReference?: SpatialReference | null;
  /** @internal */
  writtenDates?: WrittenDateReader;
}

export interface Reconciled {
  /** In the data's order. Pass them as `previous` next time. */
  graphics: Graphic[];
  warnings: string[];
}

const MAX_WARNINGS = 1000;

/**
 * Data owns these fields only once it states them. Until then they are the page's,
 * so a selection, a highlight or a hidden graphic outlasts a refresh.
 */
const OPTIONAL: readonly (keyof GraphicInit)[] = [
  'symbol',
  'curve',
  'surfacePlacement',
  'extruded',
  'start',
  'end',
  'trail',
  'isVisibleAt',
  'animation',
  'visible',
  'selected',
  'zIndex',
];

function build(record: unknown, name: string, context: RecordContext): Graphic {
  const { spatialReference } = context;
  let init = recordToInit(record, name, context);
  const { geometry, points } = init;
  if (geometry == null && points == null) throw new SceneError('invalid-data', 'it has no geometry');
  if (spatialReference && !(geometry instanceof Geometry)) {
    const labelled =
      geometry == null ? lineThrough(points, spatialReference) : Geometry.from(geometry, spatialReference);
    init = { ...init, geometry: labelled, curve: init.curve ?? (isGeoJSONArea(geometry) ? 'linear' : null) };
  }
  const graphic = new Graphic(init);
  for (let i = 0; i < OPTIONAL.length; i++) if (init[OPTIONAL[i]] != null) graphic.stated |= 1 << i;
  return graphic;
}

/** Hands out earlier graphics by id: in turn where several share an id, or have none. */
function matcher(graphics: Iterable<Graphic>): (id: unknown) => Graphic | undefined {
  const keyOf = (id: unknown): string | null => (typeof id === 'string' || typeof id === 'number' ? String(id) : null);
  const waiting = new Map<string | null, Graphic[]>();
  for (const graphic of [...graphics].reverse()) addToGroup(waiting, keyOf(graphic.id), graphic);
  return (id) => (waiting.size ? waiting.get(keyOf(id))?.pop() : undefined);
}

/** Changes, adds and removes as little as makes `previous` match `data`. Throws only if it is no kind of data. */
export function reconcile(
  collection: GraphicCollection,
  previous: readonly Graphic[],
  data: unknown,
  { spatialReference, timeUnit, dateOrder, firstYear, writtenDates }: ReconcileOptions = {},
): Reconciled {
  const records = listRecords(data);
  const leaving = new Set(previous.filter((graphic) => graphic.owner === collection));
  const instances = new Set<Graphic>();
  for (const record of records) if (record instanceof Graphic) leaving.delete(record);
  const take = matcher(leaving);
  const graphics: Graphic[] = [];
  const skips = new Warnings(MAX_WARNINGS);
  const doubts = new Warnings();
  const settings = { timeUnit, dateOrder, firstYear, smallAreMs: true };
  const context: RecordContext = {
    spatialReference,
    settings,
    writtenDates,
    warn: (message, kind) => doubts.add(message, kind),
  };

  records.forEach((record, index) => {
    if (record instanceof Graphic) {
      if (!instances.has(record)) graphics.push(record);
      instances.add(record);
      return;
    }
    const id = (record as GraphicInit | null)?.id;
    const old = take(id);
    let fresh: Graphic;
    try {
      fresh = build(record, `record ${index + 1}`, context);
    } catch (cause) {
      const name = id == null ? `record ${index + 1}` : `record ${index + 1} (id ${quote(id)})`;
      skips.add(SceneError.from(cause, 'invalid-data', `${name} was skipped`).message, 'records were skipped');
      // Its last good state is better than a hole.
      if (old && id != null && leaving.delete(old)) graphics.push(old);
      return;
    }
    // With no id, only the same shape in the same turn is the same thing.
    if (!old || (id == null && !sameGeometry(old.geometry, fresh.geometry))) {
      graphics.push(fresh);
      return;
    }
    const owned = old.stated | fresh.stated;
    old.adopt(fresh, (name) => !OPTIONAL.includes(name) || !!(owned & (1 << OPTIONAL.indexOf(name))));
    old.stated = fresh.stated;
    leaving.delete(old);
    graphics.push(old);
  });

  for (const graphic of leaving) collection.remove(graphic);
  for (const graphic of graphics) collection.add(graphic);
  collection.reorder(graphics);
  return { graphics, warnings: [...skips.list(), ...doubts.list()] };
}
