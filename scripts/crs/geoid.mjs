// Packs PROJ's EGM96 grid into a module. Usage: node scripts/crs/geoid.mjs [path of egm96_15.gtx]
import { readFileSync, writeFileSync } from 'node:fs';

const file = readFileSync(process.argv[2] ?? '/usr/share/proj/egm96_15.gtx');
const [rows, columns] = [file.readInt32BE(32), file.readInt32BE(36)];
if (file.readDoubleBE(0) !== -90 || file.readDoubleBE(8) !== -180 || rows !== 721 || columns !== 1440) {
  throw new Error('this is not the 15-minute EGM96 grid');
}
const centimetres = (i) => (i < 0 ? 0 : Math.round(file.readFloatBE(40 + 4 * i) * 100));

// Each node is stored as its difference from the plane through three neighbours; see src/geometry/crs/geoid.ts.
let text = '';
for (let i = 0; i < rows * columns; i++) {
  const miss = centimetres(i) - centimetres(i - 1) - centimetres(i - columns) + centimetres(i - columns - 1);
  let rest = miss < 0 ? -2 * miss - 1 : 2 * miss;
  for (; rest >= 26; rest = Math.floor(rest / 26)) text += String.fromCharCode(65 + (rest % 26));
  text += String.fromCharCode(97 + rest);
}
writeFileSync(
  new URL('../../src/geometry/crs/data/egm96.generated.ts', import.meta.url),
  `// Made by scripts/crs/geoid.mjs. EGM96: NGA and NASA, public domain.\nexport default '${text}' as string;\n`,
);
