import { SaxesParser } from 'saxes';
import { endOfPlainText, PlainTags, standsAt, type PendingAttributes } from './plain-tags';

interface Tag {
  readonly name: string;
}

/** What `saxes` keeps private and we touch. That is why its version is pinned. */
interface Internals extends Record<string, unknown> {
  readonly chunk: string;
  i: number;
  /** Text that has been read and not yet handed on. */
  readonly text: string;
  readonly tags: Tag[];
  readonly stateTable: unknown[];
  sText(): void;
  textHandler?(text: string): void;
  openTagHandler?(tag: Tag): void;
  closeTagHandler?(tag: Tag): void;
}

const [SLASH, LESS, GREATER] = [0x2f, 0x3c, 0x3e];

function doNothing(): void {}

/**
 * A `saxes` parser with a shortcut. Inside the root, a plain text with the plain tag after it is taken in one step.
 * All else, and so every error, is left to `saxes`. Duplicate attributes are for the reader to find.
 */
export class Tokenizer extends SaxesParser<{ position: false }> {
  private readonly pending: PendingAttributes;
  private readonly plain: PlainTags;
  private hasReturns = false;

  constructor(pending: PendingAttributes) {
    super({ position: false });
    this.pending = pending;
    this.plain = new PlainTags(pending);
    const saxes = this as unknown as Internals;
    // `on` adds each handler under a computed name. After a few of those, V8 turns the parser into a hash table,
    // which makes it several times slower. Fields that exist already do not count.
    saxes.xmldeclHandler = saxes.doctypeHandler = saxes.textHandler = saxes.cdataHandler = undefined;
    saxes.commentHandler = saxes.piHandler = saxes.errorHandler = undefined;
    saxes.openTagHandler = saxes.closeTagHandler = undefined;
    // These would make an object for each attribute and fill a hash table for each tag.
    saxes.pushAttrib = this.collect;
    saxes.processAttribs = doNothing;
    saxes.stateTable[saxes.stateTable.indexOf(saxes.sText)] = this.readContent;
  }

  /** Tokenizes a whole document. */
  run(text: string): void {
    this.hasReturns = text.includes('\r');
    this.write(text).close();
  }

  private collect(name: string, value: string): void {
    const { pending } = this;
    pending.items[pending.length++] = name;
    pending.items[pending.length++] = value;
  }

  private readContent(): void {
    const saxes = this as unknown as Internals;
    if (saxes.tags.length > 0 && saxes.text === '') while (this.takePlainStep(saxes));
    saxes.sText();
  }

  /** Each handler finds the parser at the position where `saxes` would call it. */
  private takePlainStep(saxes: Internals): boolean {
    const { chunk, i: start, tags } = saxes;
    const tagStart = endOfPlainText(chunk, start);
    if (chunk.charCodeAt(tagStart) !== LESS) return false;
    const closes = chunk.charCodeAt(tagStart + 1) === SLASH;
    const open = tags[tags.length - 1].name;
    const end = closes ? tagStart + open.length + 3 : this.plain.read(chunk, tagStart + 1);
    const isPlain = closes
      ? tags.length > 1 && chunk.charCodeAt(end - 1) === GREATER && standsAt(chunk, open, tagStart + 2)
      : end >= 0;
    if (!isPlain) return false;

    if (tagStart > start) {
      const text = chunk.slice(start, tagStart);
      saxes.i = tagStart + 1;
      saxes.textHandler!(this.hasReturns ? text.replace(/\r\n?/g, '\n') : text);
    }
    saxes.i = end;
    if (!closes) {
      const tag = { name: this.plain.name };
      const { isEmpty } = this.plain;
      saxes.openTagHandler!(tag);
      tags.push(tag);
      if (!isEmpty) return true;
    }
    saxes.closeTagHandler!(tags.pop()!);
    return true;
  }
}
