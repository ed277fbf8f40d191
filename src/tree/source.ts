/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A document's text. Nodes keep only an offset into it; lines are counted when someone asks. */
export class Source {
  readonly text: string;
  readonly file: string | null;
  private readonly lineStarts = [0];
  /** The lines are counted up to here. */
  private counted = 0;
  private lastTag: { offset: number; attributes: Map<string, number> } | undefined;

  constructor(text: string, file: string | null) {
    this.text = text;
    this.file = file;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStartsUpTo(offset);
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** Where an attribute stands in the start tag at `offset`; the tag's own offset if it is not written there. */
  attributeOffset(offset: number, qname: string): number {
    if (this.lastTag?.offset !== offset) this.lastTag = { offset, attributes: scanStartTag(this.text, offset) };
    const { attributes } = this.lastTag;
    return attributes.get(qname) ?? attributes.get(qname.toLowerCase()) ?? offset;
  }

  private lineStartsUpTo(offset: number): number[] {
    const lineEnd = /\r\n?|\n/g;
    while (this.counted < offset) {
      lineEnd.lastIndex = this.counted;
      if (lineEnd.test(this.text)) this.lineStarts.push((this.counted = lineEnd.lastIndex));
      else this.counted = Infinity;
    }
    return this.lineStarts;
  }
}

function scanStartTag(text: string, offset: number): Map<string, number> {
  const offsets = new Map<string, number>();
  const tagName = /<[^\s/>]+/y;
  const attribute = /([\s/]*)([^\s/>=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/y;
  tagName.lastIndex = offset;
  if (!tagName.test(text)) return offsets;
  attribute.lastIndex = tagName.lastIndex;
  for (let found = attribute.exec(text); found; found = attribute.exec(text)) {
    const at = found.index + found[1].length;
    offsets.set(found[2], at);
    const lowered = found[2].toLowerCase();
    if (lowered !== found[2] && !offsets.has(lowered)) offsets.set(lowered, at);
  }
  return offsets;
}
