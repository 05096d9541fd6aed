/** An XML element. Names have no namespace prefix, since files disagree about those. */
export class XmlNode {
  readonly children: XmlNode[] = [];
  /** Its own text, untrimmed. */
  content = '';

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string>>,
    readonly line: number,
  ) {}

  /** The first element down this path of names. */
  find(...path: string[]): XmlNode | undefined {
    const child = this.children.find(({ name }) => name === path[0]);
    return path.length > 1 ? child?.find(...path.slice(1)) : child;
  }

  all(name: string): XmlNode[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The trimmed text at a path, or of this element. Undefined if it is absent or empty. */
  text(...path: string[]): string | undefined {
    return (path.length ? this.find(...path) : this)?.content.trim() || undefined;
  }

  /** The finite number at a path. */
  number(...path: string[]): number | undefined {
    const number = Number(this.text(...path)?.replace(',', '.'));
    return Number.isFinite(number) ? number : undefined;
  }

  flag(...path: string[]): boolean | undefined {
    const text = this.text(...path);
    return text === undefined ? undefined : !/^(0|false)$/i.test(text);
  }

  /** All the text inside it, for markup that was not escaped. */
  get allText(): string {
    return [this.content, ...this.children.map((child) => child.allText)].join(' ');
  }
}

/** A number for text that is written as one, but not for ids such as `007`. */
export const typedValue = (text: string): string | number =>
  /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(text) ? +text : text;
