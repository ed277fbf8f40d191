const TAG_NAME = /<[^\s/>]+/y;
const GAP = /[\s/]*/y;
const NAME = /[^\s/>=]+/y;
const VALUE = /\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)/y;

/** Where the match at `start` ends, or `start` if there is none. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Finds the attributes in a start tag of XML or HTML. */
export class StartTag {
  readonly offset: number;
  private readonly text: string;
  private readonly keyOf: (name: string) => string;
  private wasAsked = false;
  private index: Map<string, number> | undefined;

  constructor(text: string, offset: number, ignoresCase: boolean) {
    this.text = text;
    this.offset = offset;
    this.keyOf = ignoresCase ? (name) => name.toLowerCase() : (name) => name;
  }

  /** Where the attribute of this name starts. Of two with one name it gives the first, since HTML drops the second. */
  offsetOf(qname: string): number | undefined {
    const wanted = this.keyOf(qname);
    if (this.wasAsked) return (this.index ??= this.makeIndex()).get(wanted);
    // Most tags are searched only once, so the index is built at the second search.
    this.wasAsked = true;
    return this.find((key) => key === wanted);
  }

  private makeIndex(): Map<string, number> {
    const index = new Map<string, number>();
    this.find((key, offset) => {
      if (!index.has(key)) index.set(key, offset);
      return false;
    });
    return index;
  }

  private find(isWanted: (key: string, offset: number) => boolean): number | undefined {
    const { text, offset } = this;
    for (let at = endOf(TAG_NAME, text, offset); at > offset;) {
      const start = endOf(GAP, text, at);
      const end = endOf(NAME, text, start);
      if (end === start) break;
      if (isWanted(this.keyOf(text.slice(start, end)), start)) return start;
      at = endOf(VALUE, text, end);
    }
    return undefined;
  }
}
