import type { Extent } from '../../core/positions.js';

/** The rows of a generated table: a line each, with `|` between fields, and `^` for the same as above. */
export function readTable(text: string): string[][] {
  let above: string[] = [];
  return text
    .split('\n')
    .map((line) => (above = line.split('|').map((field, i) => (field === '^' ? above[i] : field))));
}

export const readNumbers = (field: string): number[] => (field ? field.split(' ').map(Number) : []);

export const readArea = (field: string): Extent | null => (field ? (readNumbers(field) as Extent) : null);

export const readDatum = (field: string): number | string => Number(field) || field;
