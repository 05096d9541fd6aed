import { SceneError, quote } from '../../../core/scene-error.js';

const MAX_DEPTH = 32;

/** One `KEYWORD[...]` of well-known text. */
export class WktNode {
  /** In upper case. */
  readonly keyword: string;
  /** Its quoted texts, numbers and bare words, in order. */
  readonly values: string[] = [];
  readonly children: WktNode[] = [];

  constructor(keyword: string) {
    this.keyword = keyword.toUpperCase();
  }

  get name(): string {
    return this.values[0] ?? '';
  }

  /** The children with any of these keywords, which are separated by spaces. */
  all(keywords: string): WktNode[] {
    const wanted = keywords.split(' ');
    return this.children.filter((child) => wanted.includes(child.keyword));
  }

  child(keywords: string): WktNode | undefined {
    return this.all(keywords)[0];
  }

  required(keywords: string): WktNode {
    const child = this.child(keywords);
    if (child) return child;
    throw new SceneError('invalid-value', `${this.keyword} ${quote(this.name)} has no ${keywords.split(' ')[0]}`);
  }

  number(index: number): number {
    const value = Number(this.values[index] || NaN);
    if (Number.isFinite(value)) return value;
    const found = quote(this.values[index] ?? 'nothing');
    throw new SceneError('invalid-value', `${this.keyword} ${quote(this.name)} has ${found} where a number belongs`);
  }

  /** Its EPSG or Esri code, or 0. */
  get code(): number {
    return Number(this.all('AUTHORITY ID').find((id) => /^(EPSG|ESRI)$/i.test(id.name))?.values[1]) || 0;
  }
}

/** The top-level nodes of a text. Esri writes a vertical system as a second one. */
export function parseWkt(text: string): WktNode[] {
  const token = /\s*(?:["“]((?:[^"”]|"")*)["”]|([^\s,"“[\]()]+)\s*([[(])?|([\])])|,|$)/y;
  const open = [new WktNode('')];
  const fault = (what: string): SceneError => new SceneError('invalid-value', `the WKT ${what}`);
  while (token.lastIndex < text.length) {
    const at = token.lastIndex;
    const [matched, quoted, word, opens, closes] = token.exec(text) ?? [];
    const parent = open[open.length - 1];
    if (matched === undefined || (open.length === 1 && (closes || (!opens && (word ?? quoted) !== undefined)))) {
      throw fault(`cannot be read from character ${at + 1}, at ${quote(text.slice(at), 20)}`);
    }
    if (opens) {
      if (open.length > MAX_DEPTH) throw new SceneError('limit-exceeded', `the WKT nests more than ${MAX_DEPTH} deep`);
      open.push(new WktNode(word));
      parent.children.push(open[open.length - 1]);
    } else if (closes) open.pop();
    else if ((quoted ?? word) !== undefined) parent.values.push(quoted?.replaceAll('""', '"') ?? word);
  }
  if (open.length > 1) throw fault(`ends before ${open[open.length - 1].keyword} is closed`);
  if (!open[0].children.length) throw fault('is empty');
  return open[0].children;
}
