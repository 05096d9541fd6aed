import { quote } from '../../../core/scene-error.js';
import type { GraphicSymbol, LineSymbol } from '../../../graphics/symbols/symbol-types.js';
import { defined } from '../defined.js';
import type { ReadContext } from '../read-context.js';
import { resolveLink } from '../resolve-link.js';
import type { XmlNode } from './xml-node.js';

/** The width at which viewers draw an icon of scale 1. */
const ICON_PIXELS = 32;
const MARKER_PIXELS = 10;
const MAX_STYLE_HOPS = 8;

/** A CSS colour, from KML's `aabbggrr`. */
export function kmlColor(text = ''): string | undefined {
  const [, a = 'ff', b, g, r] = /^#?([\da-f]{2})?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/.exec(text.toLowerCase()) ?? [];
  return r && `#${r}${g}${b}${a === 'ff' ? '' : a}`;
}

/** A document's shared styles, and the symbols that they give. */
export class KmlStyles {
  readonly #byId = new Map<string, XmlNode>();
  readonly #symbols = new Map<string, GraphicSymbol | undefined>();
  readonly #context: ReadContext;

  constructor(root: XmlNode, context: ReadContext) {
    this.#context = context;
    const collect = (node: XmlNode): void => {
      const id = node.attributes.id ?? node.attributes['kml:id'];
      if (id && /^(Cascading)?Style(Map)?$/.test(node.name)) this.#byId.set(id, node);
      else node.children.forEach(collect);
    };
    collect(root);
  }

  /** The symbol for these kinds of shape. Undefined where the file has no style, so that the overlay's applies. */
  symbolOf(placemark: XmlNode, kinds: string[]): GraphicSymbol | undefined {
    const make = (): GraphicSymbol | undefined => {
      const styles = this.#stylesOf(placemark, 0);
      const symbols = kinds.map((kind) => this.#symbol(styles, kind));
      if (symbols.length === 1 || !symbols.some(Boolean)) return symbols[0];
      const plain = { Point: 'marker', LineString: 'line', Polygon: 'fill' } as const;
      return {
        type: 'composite',
        symbols: symbols.map((symbol, at) => symbol ?? { type: plain[kinds[at] as keyof typeof plain] }),
      };
    };
    if (placemark.find('Style') ?? placemark.find('StyleMap')) return make();
    const key = `${kinds} ${placemark.text('styleUrl')}`;
    if (!this.#symbols.has(key)) this.#symbols.set(key, make());
    return this.#symbols.get(key);
  }

  /** The `<Style>` elements that apply, the one that wins first. */
  #stylesOf(node: XmlNode | undefined, hops: number): XmlNode[] {
    if (!node || hops > MAX_STYLE_HOPS) return [];
    if (node.name === 'Style') return [node];
    if (node.name === 'StyleMap') {
      return this.#stylesOf(
        node.all('Pair').find((pair) => pair.text('key') !== 'highlight'),
        hops + 1,
      );
    }
    const url = node.text('styleUrl');
    const shared = url ? this.#byId.get(url.replace(/^#/, '')) : undefined;
    if (url && !shared) this.#context.warn(`the style ${quote(url, 120)} is not in the file`);
    return [node.find('Style') ?? node.find('StyleMap'), shared].flatMap((style) => this.#stylesOf(style, hops + 1));
  }

  #symbol(styles: XmlNode[], kind: string): GraphicSymbol | undefined {
    const holder = (...path: string[]): XmlNode | undefined => styles.map((style) => style.find(...path)).find(Boolean);
    const color = (part: string): string | undefined => kmlColor(holder(part, 'color')?.text());
    const size = (...path: string[]): number | undefined => holder(...path) && Math.abs(holder(...path)?.number() ?? 1);
    const line: LineSymbol | undefined =
      holder('LineStyle') &&
      defined({ type: 'line', color: color('LineStyle') ?? '#ffffff', width: size('LineStyle', 'width') ?? 1 });
    if (kind === 'LineString') return line;
    if (kind === 'Polygon') {
      if (!holder('PolyStyle') && !line) return;
      const outline =
        holder('PolyStyle', 'outline')?.flag() === false ? { width: 0 } : (line ?? { color: '#ffffff', width: 1 });
      const isHollow = holder('PolyStyle', 'fill')?.flag() === false;
      return { type: 'fill', color: isHollow ? '#00000000' : (color('PolyStyle') ?? '#ffffff'), outline };
    }
    if (!holder('IconStyle')) return;
    const scale = size('IconStyle', 'scale') ?? 1;
    const href = holder('IconStyle', 'Icon', 'href')?.text();
    const src = href && resolveLink(href, this.#context);
    if (!src) return defined({ type: 'marker', color: color('IconStyle'), size: MARKER_PIXELS * scale });
    const width = ICON_PIXELS * scale;
    return defined({
      type: 'picture',
      src,
      width,
      angle: holder('IconStyle', 'heading')?.number() || undefined,
      offset: hotSpot(holder('IconStyle', 'hotSpot'), width),
    });
  }
}

/** The shift that puts an icon's hot spot on its place. Pixel units assume the usual icon, 64 pixels square. */
function hotSpot(node: XmlNode | undefined, width: number): [number, number] | undefined {
  const shift = (axis: string): number => {
    const [value, units] = [Number(node?.attributes[axis] ?? 0.5), node?.attributes[`${axis}units`]];
    const fraction = units === 'pixels' ? value / 64 : units === 'insetPixels' ? 1 - value / 64 : value;
    return (0.5 - fraction) * width || 0;
  };
  return node && [shift('x'), shift('y')];
}
