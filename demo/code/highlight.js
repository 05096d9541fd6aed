import { create } from './create.js';

const TOKENS =
  /(?<comment><!--[^]*?-->|(?<=\s)\/\/ .*)|(?<tag><\/?[a-z][\w-]*)|(?<attribute>(?<=\s)[a-z][\w-]*(?==["']))|(?<string>"[^"]*"|(?<==)'[^']*'|'[^'\n]*'|`[^`]*`)/g;

/** Markup as text and coloured spans. */
export function highlight(markup) {
  const nodes = [];
  let done = 0;
  for (const { 0: text, index, groups } of markup.matchAll(TOKENS)) {
    const className = Object.keys(groups).find((kind) => groups[kind]);
    nodes.push(markup.slice(done, index), create('span', { className }, text));
    done = index + text.length;
  }
  return [...nodes, markup.slice(done)];
}
