import { StartTag } from './start-tag';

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
  private lastTag: StartTag | undefined;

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
  attributeOffset(offset: number, qname: string, ignoresCase: boolean): number {
    if (this.lastTag?.offset !== offset) this.lastTag = new StartTag(this.text, offset, ignoresCase);
    return this.lastTag.offsetOf(qname) ?? offset;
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
