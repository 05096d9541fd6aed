import { lazy } from '../../core/lazy.js';

/** The height of sea level above the WGS 84 ellipsoid, in metres. NaN beyond the poles. */
export type Geoid = (lon: number, lat: number) => number;

const COLUMNS = 1440;
const ROWS = 721;
const NODES_PER_DEGREE = 4;

const loadText = /* @__PURE__ */ lazy('the EGM96 geoid', () => import('./data/egm96.generated.js'));
let geoid: Geoid | undefined;

/** Base-26 numbers, low digit first and the last in lower case: each node's miss from its three neighbours' plane. */
function unpack(text: string): Int16Array {
  const lead = COLUMNS + 1;
  const nodes = new Int16Array(lead + ROWS * COLUMNS);
  for (let i = lead, at = 0; i < nodes.length; i++) {
    let value = 0;
    for (let place = 1, code = 0; code < 97; place *= 26) {
      code = text.charCodeAt(at++);
      value += ((code & 31) - 1) * place;
    }
    nodes[i] = ((value >> 1) ^ -(value & 1)) + nodes[i - 1] + nodes[i - COLUMNS] - nodes[i - lead];
  }
  return nodes.subarray(lead);
}

function interpolator(centimetres: Int16Array): Geoid {
  return (lon, lat) => {
    if (!(Math.abs(lat) <= 90)) return NaN;
    const x = ((((lon + 180) % 360) + 360) % 360) * NODES_PER_DEGREE;
    const y = (lat + 90) * NODES_PER_DEGREE;
    const column = Math.floor(x);
    const row = Math.min(Math.floor(y), ROWS - 2);
    const west = row * COLUMNS + column;
    const east = row * COLUMNS + ((column + 1) % COLUMNS);
    const south = centimetres[west] + (centimetres[east] - centimetres[west]) * (x - column);
    const north =
      centimetres[west + COLUMNS] + (centimetres[east + COLUMNS] - centimetres[west + COLUMNS]) * (x - column);
    return (south + (north - south) * (y - row)) / 100;
  };
}

/** Loads the EGM96 geoid. Add its height to a sea-level height to get an ellipsoidal one. */
export async function loadGeoid(): Promise<Geoid> {
  const { default: text } = await loadText();
  return (geoid ??= interpolator(unpack(text)));
}

/** The geoid, if it has been loaded. */
export function loadedGeoid(): Geoid | undefined {
  return geoid;
}
