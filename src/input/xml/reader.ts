import { DEFAULTED } from '../../tree/flags';
import type { NameTable } from '../../tree/names';
import { ATTRIBUTE, CDATA, COMMENT, ELEMENT, INSTRUCTION, TEXT, type TreeNode } from '../../tree/node';
import { TreeBuilder, type Reading } from '../tree-builder';
import { LazyElement } from './lazy';
import { scanXml } from './scanner';
import { DECLARES, LAZY, SUPPLIED, WIDTH, type Tape } from './tape';
import { isVerbatim } from './verbatim';

/** Documents that have been scanned, and the names that they share. */
export interface Scanned {
  readonly tapes: readonly Tape[];
  readonly names: NameTable;
}

/** Makes the nodes for the records of a tape. */
class TapeReader {
  private readonly tape: Tape;
  private readonly tree: TreeBuilder;
  private readonly skipsIndentation: boolean;

  constructor(tape: Tape, reading: Reading) {
    this.tape = tape;
    this.tree = new TreeBuilder(reading, 'xml', tape.source);
    this.skipsIndentation = reading.skipsIndentation === true && !reading.fragment;
  }

  read(): TreeNode {
    const { tape, tree } = this;
    tree.info.declaration = tape.declaration;
    for (const declarations of tape.declarations.values()) tree.notePrefixes(declarations);
    this.addContent(0);
    return tree.finish();
  }

  /** Gives the tree's current node the attributes and the descendants of the record `top`. */
  private addContent(top: number): void {
    const { tape, tree } = this;
    const ends: number[] = [];
    let end = tape.end(top);
    // Every text from this record on is indentation, until an element turns up in which blanks may count.
    let plainFrom = this.skipsIndentation ? top : tape.length;
    for (let record = top + WIDTH; record < end || ends.length > 0;) {
      if (record === end) {
        tree.close();
        end = ends.pop()!;
      } else if (tape.kind(record) === ATTRIBUTE) {
        for (; record < end && tape.kind(record) === ATTRIBUTE; record += WIDTH)
          tree.attribute(tape.name(record), tape.value(record), tape.has(record, SUPPLIED) ? DEFAULTED : 0);
        tree.endAttributes();
      } else if (tape.kind(record) !== ELEMENT) {
        if (record < plainFrom || tape.kind(record) !== TEXT) this.addLeaf(record);
        record += WIDTH;
      } else if (tape.has(record, LAZY)) {
        tree.add(new LazyElement(tape, record, tree.current, this.complete));
        record = tape.end(record);
      } else {
        tree.open(tape.name(record), tape.offset(record));
        if (tape.has(record, DECLARES)) tree.declare(tape.declarations.get(record)!);
        if (record >= plainFrom && isVerbatim(tape, record)) plainFrom = tape.end(record);
        ends.push(end);
        end = tape.end(record);
        record += WIDTH;
      }
    }
  }

  private readonly complete = (element: LazyElement): void => {
    this.tree.complete(element, () => this.addContent(element.record));
  };

  private addLeaf(record: number): void {
    const { tape, tree } = this;
    const kind = tape.kind(record);
    const offset = tape.offset(record);
    const value = tape.value(record);
    if (kind === TEXT) return tree.text(value, offset);
    if (kind === CDATA) return tree.cdata(value, offset);
    if (kind === COMMENT) return tree.comment(value, offset);
    const space = value.indexOf(' ');
    if (kind === INSTRUCTION) return tree.instruction(value.slice(0, space), value.slice(space + 1), offset);
    const { name, publicId, systemId, internalSubset } = tape.doctype!;
    tree.doctype(name, publicId, systemId, offset, internalSubset);
  }
}

/** The tree of a document that was scanned with the same names. */
export function treeOf(tape: Tape, reading: Reading): TreeNode {
  return new TapeReader(tape, reading).read();
}

export function readXml(text: string, reading: Reading): TreeNode {
  return treeOf(scanXml(text, reading), reading);
}
