import { redact } from './redact.js';

/** This much of an answer is searched for its reason. An XML report begins with long declarations. */
export const REASON_BYTES = 16_384;
const MAX_CHARS = 600;
const ENTITIES = new Map(Object.entries({ copy: '©', amp: '&', nbsp: ' ', lt: '<', gt: '>', quot: '"', apos: "'" }));
/** The members in which JSON services explain an error. */
const JSON_MEMBERS = ['error', 'errors', 'title', 'message', 'error_description', 'description', 'detail', 'details'];

/** The text of HTML or XML, on one line. */
export function plainText(markup: string): string {
  const decode = (entity: string, name: string): string =>
    name[0] === '#' ? String.fromCharCode(Number(`0${name.slice(1)}`)) : (ENTITIES.get(name) ?? entity);
  return markup
    .replace(/<(head|script|style)[\s>].*?(<\/\1>|$)|<!--.*?-->|<!\[CDATA\[|\]\]>|<!DOCTYPE[^>[]*\[.*?\]>/gis, '')
    .replace(/<\/?(a|b|i|em|span|strong)(\s[^<>]*)?>/gi, '')
    .replace(/<[^<>]*>/g, ' ')
    .replace(/&(#?\w+);/g, decode)
    .replace(/\s+/g, ' ')
    .trim();
}

function explanations(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(explanations);
  if (!value || typeof value !== 'object') return [];
  return JSON_MEMBERS.flatMap((name) => explanations((value as Record<string, unknown>)[name]));
}

function jsonReason(text: string): string {
  try {
    return [...new Set(explanations(JSON.parse(text)))].filter(Boolean).join('; ');
  } catch {
    return '';
  }
}

/** What a server says of a fault in plain text, HTML, an OGC exception report or JSON. Empty if it is not text. */
export function serverReason(body: Uint8Array, url?: string): string {
  if (body.subarray(0, 64).some((byte) => byte < 9)) return '';
  const text = new TextDecoder().decode(body.subarray(0, REASON_BYTES)).trim();
  // An OGC report may have its cause in an attribute alone.
  const code = /<[\w:]*Exception\s[^>]*code="([^"]+)"/i.exec(text)?.[1];
  const said = text.startsWith('<') ? plainText(text) : (jsonReason(text) || text).replace(/\s+/g, ' ');
  const reason = redact([code, said].filter(Boolean).join(': '), url);
  return reason.length > MAX_CHARS ? `${reason.slice(0, MAX_CHARS)}…` : reason;
}
