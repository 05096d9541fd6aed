import { quote } from './scene-error.js';

/** Only this much of a name is compared, which bounds the work. */
const MAX_LENGTH = 60;

/** The fewest letters to add, drop, change or swap (Damerau and Levenshtein's distance, in its restricted form). */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, rows[i][j] + Number(a[i] !== b[j]), swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The end of a message about a name that is not one of `names`. It gives the nearest of them, if there are any. */
export function suggestName(name: string, names: Iterable<string>): string {
  const plain = (text: string): string => text.slice(0, MAX_LENGTH).toLowerCase();
  let suggestion = '';
  let least = Infinity;
  for (const candidate of names) {
    const [a, b] = [plain(name), plain(candidate)];
    // As a share of the longer name, or else short names would be near to everything.
    const distance = editDistance(a, b) / Math.max(a.length, b.length);
    if (distance >= least) continue;
    least = distance;
    suggestion = `; the nearest is ${quote(candidate)}`;
  }
  return suggestion;
}
