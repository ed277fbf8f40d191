const TAG_NAME = /<[^\s/>]+/y;
const GAP = /[\s/]*/y;
const NAME = /[^\s/>=]+/y;
const VALUE = /\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)/y;

/** Finds the attributes in a start tag of XML or HTML. It reads no further than it is asked to. */
export class StartTag {
  readonly offset: number;
  private readonly text: string;
  private readonly offsets = new Map<string, number>();
  private anyCase: Map<string, number> | undefined;
  private index: number;

  constructor(text: string, offset: number) {
    this.text = text;
    this.index = this.offset = offset;
    if (!this.skip(TAG_NAME)) this.index = text.length;
  }

  /** Of the first attribute of this name, as in HTML a later one is dropped. If none is written so, case does not count. */
  offsetOf(qname: string): number | undefined {
    const { offsets } = this;
    for (let isFound = offsets.has(qname); !isFound && this.skip(GAP);) {
      const start = this.index;
      if (!this.skip(NAME)) break;
      const name = this.text.slice(start, this.index);
      if (!offsets.has(name)) offsets.set(name, start);
      isFound = name === qname;
      this.skip(VALUE);
    }
    if (offsets.has(qname)) return offsets.get(qname);
    this.anyCase ??= new Map([...offsets].reverse().map(([name, start]) => [name.toLowerCase(), start]));
    return this.anyCase.get(qname.toLowerCase());
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    const matches = pattern.test(this.text);
    if (matches) this.index = pattern.lastIndex;
    return matches;
  }
}
