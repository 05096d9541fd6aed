import { SceneError, quote } from '../../../core/scene-error.js';
import type { SystemSpec } from '../system-spec.js';
import { findVertical, matchVertical } from '../vertical-table.js';
import { parseWkt, type WktNode } from './parse-wkt.js';
import { plainName } from './plain-name.js';
import { readWktShift } from './read-wkt-step.js';
import { GEOGRAPHIC, PROJECTED, readGeographic, readProjected, readUnit } from './read-wkt-system.js';

const COMPOUND = 'COMPD_CS COMPOUNDCRS HVCOORDSYS';
const VERTICAL = 'VERT_CS VERTCS VERTCRS VERTICALCRS';

/** The parts of a system in WKT. Each is read on request, since a code may stand in for a part that cannot be. */
export interface WktSystem {
  /** The code that the horizontal system claims, or 0. */
  code: number;
  horizontal(): SystemSpec;
  verticalWkid: number | undefined;
}

const is = (keywords: string, node: WktNode): boolean => keywords.split(' ').includes(node.keyword);
const unbound = (node: WktNode): WktNode => (is('BOUNDCRS', node) && node.required('SOURCECRS').children[0]) || node;

function readVertical(node: WktNode): number | undefined {
  if (findVertical(node.code)) return node.code;
  const datum = node.child('VERT_DATUM VDATUM VERTICALDATUM VRF DATUM ENSEMBLE');
  const parameter = (name: string): number | undefined =>
    node
      .all('PARAMETER')
      .find((each) => plainName(each.name) === name)
      ?.number(1);
  const direction = parameter('direction') ?? (/down/i.test(node.child('AXIS')?.values[1] ?? '') ? -1 : 1);
  const match = matchVertical(plainName(datum?.name ?? ''), readUnit(node, 'linear').factor, direction);
  // Heights from an unknown surface are left as they are, like those of a system with no vertical part.
  return parameter('verticalshift') ? undefined : match?.wkid;
}

function readHorizontal(outer: WktNode): SystemSpec {
  const node = unbound(outer);
  const spec = is(PROJECTED, node) ? readProjected(node) : readGeographic(node);
  if (node === outer) return spec;
  const target = readGeographic(outer.required('TARGETCRS').required(GEOGRAPHIC));
  // A shift to any other hub is only a hint, and the catalogue knows the datum or does not.
  if (target.datum !== 4326) return spec;
  const { method, values, files } = readWktShift(outer.required('ABRIDGEDTRANSFORMATION'));
  if (method === 'offset' || values.slice(7).some(Boolean)) return spec;
  const seven = values
    .slice(0, 7)
    .map((value, i) => (method === 'coordinate-frame' && i > 2 && i < 6 ? -value : value));
  const datum =
    typeof spec.datum === 'number' ? spec.datum : `${spec.ellipsoid.semiMajorAxis} ${files.length ? files : seven}`;
  return { ...spec, datum, toWgs84: files.length ? { files } : { values: seven } };
}

/** Reads a system in OGC WKT 1, Esri WKT or WKT 2. */
export function readWkt(text: string): WktSystem {
  const top = parseWkt(text);
  const nodes = top.flatMap((node) => (is(COMPOUND, unbound(node)) ? unbound(node).children : node));
  const outer = nodes.find((node) => is(`${PROJECTED} ${GEOGRAPHIC}`, unbound(node)));
  if (!outer) {
    const kind = `${top[0].keyword} ${quote(top[0].name)}`;
    throw new SceneError('unsupported', `${kind} is not a geographic or projected system`);
  }
  const vertical = nodes.map(unbound).find((node) => is(VERTICAL, node)) ?? outer.child(VERTICAL);
  return {
    code: unbound(outer).code,
    horizontal: () => readHorizontal(outer),
    verticalWkid: vertical && readVertical(vertical),
  };
}
