import { addToGroup } from '../../../core/add-to-group.js';
import { lazy } from '../../../core/lazy.js';
import { SceneError } from '../../../core/scene-error.js';
import { readArea, readDatum, readNumbers, readTable } from '../read-table.js';
import { makeEllipsoid } from '../system-spec.js';
import { reversed, type Frame, type DirectedStep, type StepMethod, type StepRecord } from './step-record.js';

/** The published transformations. */
export class StepTable {
  /** Each geographic system, and each vertical one that a step names, by code. */
  readonly frames = new Map<number, Frame>();
  readonly #records = new Map<number, StepRecord>();
  /** Codes that stand for other codes (`=`), or are refused (`!`): their names, and the rest. */
  readonly #others = new Map<number, [name: string, note: string]>();
  readonly #leaving = new Map<number | string, DirectedStep[]>();

  constructor(frames: string, steps: string) {
    for (const [code, datum, figure] of readTable(frames)) {
      const [a = 0, inverseFlattening] = readNumbers(figure);
      this.frames.set(+code, { wkid: +code, datum: readDatum(datum), ellipsoid: makeEllipsoid(a, inverseFlattening) });
    }
    for (const [code, name, method, values, files, from, to, accuracy, area, flags] of readTable(steps)) {
      const [source, target] = [this.frames.get(+from), this.frames.get(+to)];
      if (!source || !target) {
        this.#others.set(+code, [name, method]);
        continue;
      }
      const record: StepRecord = {
        wkid: +code,
        name,
        method: method as StepMethod,
        values: readNumbers(values),
        files: files ? [files] : [],
        source,
        target,
        accuracy: accuracy ? +accuracy : null,
        area: readArea(area),
        flags,
      };
      this.#records.set(record.wkid, record);
      if (flags.includes('d') || source.datum === target.datum) continue;
      addToGroup(this.#leaving, source.datum, { record, isInverse: false });
      addToGroup(this.#leaving, target.datum, { record, isInverse: true });
    }
  }

  /** The steps in current use that start from a datum. */
  leaving(datum: number | string): readonly DirectedStep[] {
    return this.#leaving.get(datum) ?? [];
  }

  /** The steps that a code stands for; a negative one runs them backward. */
  legs(code: number): DirectedStep[] {
    if (code < 0) return reversed(this.legs(-code));
    const record = this.#records.get(code);
    if (record) return [{ record, isInverse: false }];
    const [name, note] = this.#others.get(code) ?? [];
    if (!note) throw new SceneError('spatial-reference', `transformation ${code} is not a known EPSG or Esri code`);
    if (note[0] === '=') return readNumbers(note.slice(1)).flatMap((part) => this.legs(part));
    throw new SceneError('unsupported', `transformation ${code} (${name}) is not supported: ${note.slice(1)}`);
  }
}

const loadText = /* @__PURE__ */ lazy('datum transformations', () => import('../data/steps.generated.js'));
let table: StepTable | undefined;

export async function loadStepTable(): Promise<StepTable> {
  const { frames, steps } = await loadText();
  return (table ??= new StepTable(frames, steps));
}

/** The table, which is there once any system off the WGS 84 datum has been loaded. */
export function loadedStepTable(): StepTable | undefined {
  return table;
}
