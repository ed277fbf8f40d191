const TAG_NAME = /<[^\s/>]+/y;
const GAP = /[\s/]*/y;
const NAME = /[^\s/>=]+/y;
const VALUE = /\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)/y;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Finds the attributes in a start tag of XML or HTML. */
export class StartTag {
  readonly offset: number;
  private readonly text: string;
  private wasAsked = false;
  /** The attributes by their names as written, and in lower case. */
  private indexes: Map<string, number>[] | undefined;

  constructor(text: string, offset: number) {
    this.text = text;
    this.offset = offset;
  }

  /** Of the first attribute of this name, as HTML drops a later one. If none is written so, case does not count. */
  offsetOf(qname: string): number | undefined {
    // Most tags are asked once, which is not worth an index.
    const found = this.wasAsked ? undefined : this.find((name) => name === qname);
    this.wasAsked = true;
    if (found !== undefined) return found;
    const [written, lowered] = (this.indexes ??= this.makeIndexes());
    return written.get(qname) ?? lowered.get(qname.toLowerCase());
  }

  private makeIndexes(): Map<string, number>[] {
    const all: [name: string, offset: number][] = [];
    this.find((name, offset) => {
      all.push([name, offset]);
      return false;
    });
    all.reverse();
    return [new Map(all), new Map(all.map(([name, offset]) => [name.toLowerCase(), offset]))];
  }

  private find(isWanted: (name: string, offset: number) => boolean): number | undefined {
    const { text, offset } = this;
    for (let index = endOf(TAG_NAME, text, offset); index > offset;) {
      const start = endOf(GAP, text, index);
      const end = endOf(NAME, text, start);
      if (end === start) break;
      if (isWanted(text.slice(start, end), start)) return start;
      index = endOf(VALUE, text, end);
    }
    return undefined;
  }
}
