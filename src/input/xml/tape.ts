import type { Name } from '../../tree/names';
import { ATTRIBUTE, CDATA, DOCUMENT, ELEMENT, TEXT, type Declarations, type XmlDeclaration } from '../../tree/node';
import type { Source } from '../../tree/source';
import { SPACE, withLineFeeds } from './characters';
import { unescaped } from './predefined';

/** The cells that one record takes. */
export const WIDTH = 4;

// The first cell of a record holds the kind of its node, and these flags.
const KIND = 15;
/** A value that is not a stretch of the text, since character references or entities went into it. */
const STORED = 16;
/** An attribute that the DTD supplied. */
export const SUPPLIED = 32;
/** A parent with a text that is not blank. */
export const HAS_WORDS = 64;
/** A parent with a child that is no text. */
export const HAS_MARKUP = 128;
/** An element that declares namespaces. */
export const DECLARES = 256;
/** An element whose attributes and children are to become nodes only when they are asked for. */
export const LAZY = 512;
/** A stretch of the text with references to predefined entities. Storing all those would keep many strings alive. */
export const ESCAPED = 1024;

/** The records that a tape has room for at first, at most. */
const FIRST_ROOM = 8192;

export interface DoctypeIds {
  readonly name: string;
  readonly publicId: string | null;
  readonly systemId: string | null;
  readonly internalSubset: string | null;
}

/**
 * A well-formed document as numbers: one record for each node, in document order, with an element's attributes
 * before its children. A record is known by the index of its first cell, and the document's is 0.
 *
 * | node              | cell 1 | cell 2         | cell 3                      |
 * | ----------------- | ------ | -------------- | --------------------------- |
 * | document, element | name   | offset         | the record after its last   |
 * | attribute         | name   | start of value | end of value                |
 * | any other         | offset | start of value | end of value                |
 *
 * The value of an instruction is its target, a space and its data.
 */
export class Tape {
  readonly source: Source;
  /** What the records point into. It is as long as the source, and differs at most in the line ends of XML 1.1. */
  readonly text: string;
  readonly declaration: XmlDeclaration;
  doctype: DoctypeIds | null = null;
  /** What the records mean by a name. The first is the document's. */
  private readonly names: readonly Name[];
  /** The namespaces that each element declares, by its record. */
  readonly declarations = new Map<number, Declarations>();
  /** The record of the innermost open element, or of the document. */
  current = 0;
  /** The records around `current`, outermost first. */
  readonly outer: number[] = [];
  length = 0;
  private cells: Int32Array;
  private readonly stored: string[] = [];
  readonly hasReturns: boolean;

  constructor(source: Source, text: string, declaration: XmlDeclaration, names: readonly Name[]) {
    this.names = names;
    this.source = source;
    this.text = text;
    this.declaration = declaration;
    this.hasReturns = text.includes('\r');
    this.cells = new Int32Array(WIDTH * Math.min(16 + (text.length >> 3), FIRST_ROOM));
    this.add(DOCUMENT, 0, 0, 0);
  }

  /** Adds a record, and returns it. */
  add(kind: number, first: number, second: number, third: number): number {
    const record = this.length;
    if (record === this.cells.length) this.grow(kind & STORED ? 0 : second);
    const { cells } = this;
    cells[record] = kind;
    cells[record + 1] = first;
    cells[record + 2] = second;
    cells[record + 3] = third;
    this.length = record + WIDTH;
    return record;
  }

  /** Adds a record whose value is not a stretch of the text. */
  addStored(kind: number, first: number, value: string): number {
    return this.add(kind | STORED, first, this.stored.push(value) - 1, 0);
  }

  /** Replaces the value of a text. */
  setValue(record: number, value: string): void {
    this.flag(record, STORED);
    this.cells[record + 2] = this.stored.push(value) - 1;
  }

  flag(record: number, flags: number): void {
    this.cells[record] |= flags;
  }

  setName(record: number, name: number): void {
    this.cells[record + 1] = name;
  }

  /** Makes an element the parent of what is added next. */
  open(element: number): void {
    this.flag(this.current, HAS_MARKUP);
    this.outer.push(this.current);
    this.current = element;
  }

  /** Ends the innermost open element, or at last the document. */
  close(): void {
    this.cells[this.current + 3] = this.length;
    this.current = this.outer.pop() ?? 0;
  }

  kind(record: number): number {
    return this.cells[record] & KIND;
  }

  has(record: number, flags: number): boolean {
    return (this.cells[record] & flags) !== 0;
  }

  isText(record: number): boolean {
    const kind = this.kind(record);
    return kind === TEXT || kind === CDATA;
  }

  name(record: number): Name {
    return this.names[this.cells[record + 1]];
  }

  /** Where any node but an attribute starts in the source. */
  offset(record: number): number {
    return this.cells[record + (this.kind(record) === ELEMENT ? 2 : 1)];
  }

  /** The record after the last one of a parent. */
  end(parent: number): number {
    return this.cells[parent + 3];
  }

  /** The record of a parent's first child, or its end. */
  firstChild(parent: number): number {
    const end = this.end(parent);
    let record = parent + WIDTH;
    while (record < end && this.kind(record) === ATTRIBUTE) record += WIDTH;
    return record;
  }

  /** The record after a node and all that it holds. */
  next(record: number): number {
    return this.kind(record) === ELEMENT ? this.end(record) : record + WIDTH;
  }

  value(record: number): string {
    const { cells } = this;
    if (cells[record] & STORED) return this.stored[cells[record + 2]];
    const written = this.written(record);
    const value = this.hasReturns ? withLineFeeds(written) : written;
    return cells[record] & ESCAPED ? unescaped(value) : value;
  }

  /** Whether an attribute or a leaf anywhere inside an element has such a value. */
  holdsValue(element: number, isWanted: (value: string) => boolean): boolean {
    for (let record = element + WIDTH, end = this.end(element); record < end; record += WIDTH)
      if (this.kind(record) !== ELEMENT && isWanted(this.value(record))) return true;
    return false;
  }

  private written(record: number): string {
    return this.text.slice(this.cells[record + 2], this.cells[record + 3]);
  }

  /** Whether a value equals one on another tape. Short ones are compared where they stand. */
  hasValueOf(record: number, other: Tape, otherRecord: number): boolean {
    const start = this.cells[record + 2];
    const length = this.cells[record + 3] - start;
    const otherStart = other.cells[otherRecord + 2];
    const flags = this.cells[record] & (STORED | ESCAPED);
    const readsAlike = !(flags & STORED) && flags === (other.cells[otherRecord] & (STORED | ESCAPED));
    if (readsAlike && length === other.cells[otherRecord + 3] - otherStart) {
      if (length > 24) {
        if (this.written(record) === other.written(otherRecord)) return true;
      } else {
        let i = 0;
        while (i < length && this.text.charCodeAt(start + i) === other.text.charCodeAt(otherStart + i)) i++;
        if (i === length) return true;
      }
    }
    return this.value(record) === other.value(otherRecord);
  }

  /** The hash of a value without its whitespace. */
  valueHash(record: number): number {
    const isInPlace = !this.has(record, STORED | ESCAPED);
    const text = isInPlace ? this.text : this.value(record);
    const end = isInPlace ? this.cells[record + 3] : text.length;
    let hash = 0;
    for (let i = isInPlace ? this.cells[record + 2] : 0; i < end; i++) {
      const code = text.charCodeAt(i);
      if (code > SPACE) hash = Math.imul(hash ^ code, 0x01000193);
    }
    return hash;
  }

  /** A copy without the records that `isDropped` names, and without all that those hold. */
  without(isDropped: (record: number) => boolean): Tape {
    const copy = new Tape(this.source, this.text, this.declaration, this.names);
    Object.assign(copy, { doctype: this.doctype, stored: this.stored });
    const { cells } = this;
    const ends = [this.end(0)];
    for (let record = WIDTH; ends.length > 0;) {
      if (record === ends[ends.length - 1]) {
        ends.pop();
        copy.close();
      } else if (isDropped(record)) {
        record = this.next(record);
      } else {
        const added = copy.add(cells[record], cells[record + 1], cells[record + 2], cells[record + 3]);
        if (this.has(record, DECLARES)) copy.declarations.set(added, this.declarations.get(record)!);
        if (this.kind(record) === ELEMENT) {
          copy.open(added);
          ends.push(this.end(record));
        }
        record += WIDTH;
      }
    }
    return copy;
  }

  /** Makes room for the rest of the text at the rate so far. `reached` is the offset that the scan is at, or 0. */
  private grow(reached: number): void {
    const records = this.length / WIDTH;
    const expected = reached > 0 ? (1.1 * records * this.text.length) / reached : 0;
    // Entities make many records of little text, so the rate is believed only up to what is usual.
    const room = Math.max(2 * records, Math.min(expected, this.text.length >> 3));
    const cells = new Int32Array(WIDTH * Math.ceil(room));
    cells.set(this.cells);
    this.cells = cells;
  }
}
