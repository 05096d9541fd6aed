import { SceneError, quote } from '../../../core/scene-error.js';
import type { StepMethod, StepRecord } from '../datums/step-record.js';
import { frameOf } from '../make-definition.js';
import { parseWkt, type WktNode } from './parse-wkt.js';
import { plainName } from './plain-name.js';
import { GEOGRAPHIC, UNITS, degreesIn, readGeographic, readWktArea } from './read-wkt-system.js';

/** The order of a Helmert step's values: metres, arc-seconds, parts per million, and the pivot in metres. */
const HELMERT = [
  ...['x', 'y', 'z'].map((axis) => RegExp(`^${axis}axistranslation$`)),
  ...['x', 'y', 'z'].map((axis) => RegExp(`^${axis}axisrotation$`)),
  /^scaledifference$/,
  ...['x', 'y', 'z'].map((axis, i) =>
    RegExp(`^(${axis}coordinateofrotationorigin|ordinate${i + 1}ofevaluationpoint)$`),
  ),
];
const OFFSETS = [/^longitudeoffset$/, /^latitudeoffset$/];

function readMethod(name: string): StepMethod {
  const plain = plainName(name);
  if (/^(geocentrictranslation|null)/.test(plain)) return 'translation';
  if (/^(positionvector|molodenskybadekas(pv|positionvector))/.test(plain)) return 'position-vector';
  if (/^(coordinateframe|bursawolf|molodenskybadekas)/.test(plain)) return 'coordinate-frame';
  if (/^(longituderotation|geographic2doffsets?)$/.test(plain)) return 'offset';
  if (/^(ntv2|horizontalshiftgtiff)$/.test(plain)) return 'grid';
  throw new SceneError('unsupported', `the transformation method ${quote(name)} is not supported`);
}

function readValue(node: WktNode, isAbridged: boolean): number {
  const [value, unit, name] = [node.number(1), node.child(UNITS), plainName(node.name)];
  if (name === 'scaledifference') return unit ? value * unit.number(1) * 1e6 : isAbridged ? (value - 1) * 1e6 : value;
  if (!unit) return value;
  return value * (/(rotation|offset)$/.test(name) ? degreesIn(unit) * 3600 : unit.number(1));
}

/** The method, values and files of a transformation's node. */
export function readWktShift(node: WktNode): Pick<StepRecord, 'method' | 'values' | 'files'> {
  const method = readMethod(node.required('METHOD').name);
  if (method === 'grid') {
    const dataset = node.all('PARAMETER').find(({ name }) => /^Dataset_/i.test(name));
    const file = dataset ? dataset.name.slice(8) : (node.required('PARAMETERFILE').values[1] ?? '');
    const name = file.replace(/.*[\\/]/, '');
    return { method, values: [], files: [name.includes('.') ? name : `${name}.gsb`] };
  }
  const order = method === 'offset' ? OFFSETS : HELMERT;
  const values = order.map(() => 0);
  for (const parameter of node.all('PARAMETER')) {
    const index = order.findIndex((pattern) => pattern.test(plainName(parameter.name)));
    if (index < 0 || (method === 'translation' && index > 2)) {
      throw new SceneError('unsupported', `the parameter ${quote(parameter.name)} does not belong to this method`);
    }
    values[index] = readValue(parameter, node.keyword === 'ABRIDGEDTRANSFORMATION');
  }
  return { method, values, files: [] };
}

function readStep(node: WktNode): StepRecord {
  if (!['GEOGTRAN', 'COORDINATEOPERATION'].includes(node.keyword)) {
    throw new SceneError('invalid-value', `${node.keyword} is not a transformation (GEOGTRAN or COORDINATEOPERATION)`);
  }
  const ends =
    node.keyword === 'GEOGTRAN'
      ? node.all(GEOGRAPHIC)
      : ['SOURCECRS', 'TARGETCRS'].map((end) => node.required(end).required(GEOGRAPHIC));
  if (ends.length !== 2) throw new SceneError('invalid-value', 'a GEOGTRAN needs two geographic systems');
  const [source, target] = ends.map(readGeographic);
  const shift = readWktShift(node);
  if (shift.method === 'offset') {
    // Longitudes are from Greenwich by the time a step sees them, so the change of meridian is already made.
    const turn = (source.meridian - target.meridian) * 3600;
    if (node.child('PARAMETER')) shift.values[0] -= turn;
  }
  const accuracy = node.child('OPERATIONACCURACY')?.number(0) ?? null;
  const area = readWktArea(node);
  return {
    ...shift,
    wkid: 0,
    name: node.name,
    source: frameOf(source),
    target: frameOf(target),
    accuracy,
    area,
    flags: '',
  };
}

/** The steps of a transformation in Esri WKT or WKT 2. */
export function readWktSteps(text: string): StepRecord[] {
  return parseWkt(text.trim())
    .flatMap((node) =>
      node.keyword === 'CONCATENATEDOPERATION' ? node.all('STEP').flatMap((step) => step.children) : node,
    )
    .map(readStep);
}
