import { parseSymbol, type GraphicSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { resolveLink, type LinkScope } from '../resolve-link.js';

function vet(symbol: GraphicSymbol, scope: LinkScope): GraphicSymbol {
  if (symbol.type === 'composite') return { ...symbol, symbols: symbol.symbols.map((member) => vet(member, scope)) };
  if (symbol.type === 'distance-composite') {
    return { ...symbol, ranges: symbol.ranges.map((range) => ({ ...range, symbol: vet(range.symbol, scope) })) };
  }
  if (symbol.type !== 'picture' && symbol.type !== 'model') return symbol;
  const src = resolveLink(symbol.src, scope);
  return src ? { ...symbol, src } : { type: 'marker' };
}

/** Checks a symbol from a file or a feed. A picture or model that may not be loaded becomes a marker. */
export const vetSymbol = (value: unknown, scope: LinkScope): GraphicSymbol => vet(parseSymbol(value), scope);
