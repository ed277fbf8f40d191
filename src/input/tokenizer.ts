import { SaxesParser } from 'saxes';

/** The attributes of the start tag in hand: a name, its value, the next name. The list is used again for each tag. */
export interface PendingAttributes {
  readonly items: string[];
  length: number;
}

function doNothing(): void {}

/**
 * A `saxes` parser, tuned through fields that it keeps private. That is why its version is pinned.
 * It does not check attributes for duplicates: the reader must, once it knows their namespaces.
 */
export class Tokenizer extends SaxesParser<{ position: false }> {
  readonly pending: PendingAttributes;

  constructor(pending: PendingAttributes) {
    super({ position: false });
    this.pending = pending;
    const fields = this as unknown as Record<string, unknown>;
    // `on` adds each handler under a computed name. After a few of those, V8 turns the parser into a hash table,
    // which makes it several times slower. Fields that exist already do not count.
    fields.xmldeclHandler = fields.doctypeHandler = fields.textHandler = fields.cdataHandler = undefined;
    fields.commentHandler = fields.piHandler = fields.errorHandler = undefined;
    fields.openTagHandler = fields.closeTagHandler = undefined;
    // These would make an object for each attribute and fill a hash table for each tag.
    fields.pushAttrib = this.collect;
    fields.processAttribs = doNothing;
  }

  private collect(name: string, value: string): void {
    const { pending } = this;
    pending.items[pending.length++] = name;
    pending.items[pending.length++] = value;
  }
}
