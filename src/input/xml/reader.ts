import { ATTRIBUTE, CDATA, COMMENT, DEFAULTED, ELEMENT, INSTRUCTION, TEXT, type TreeNode } from '../../tree/node';
import { TreeBuilder, type Reading } from '../tree-builder';
import { scanXml } from './scanner';
import { DECLARES, SUPPLIED, WIDTH, type Tape } from './tape';

function addLeaf(tape: Tape, record: number, tree: TreeBuilder): void {
  const kind = tape.kind(record);
  const offset = tape.offset(record);
  const value = tape.value(record);
  if (kind === TEXT) return tree.text(value, offset);
  if (kind === CDATA) return tree.cdata(value, offset);
  if (kind === COMMENT) return tree.comment(value, offset);
  const space = value.indexOf(' ');
  if (kind === INSTRUCTION) return tree.instruction(value.slice(0, space), value.slice(space + 1), offset);
  const { name, publicId, systemId } = tape.doctype!;
  tree.doctype(name, publicId, systemId, offset);
}

/** Gives the tree's current node the attributes and the descendants of the record `top`. */
function addContent(tape: Tape, top: number, tree: TreeBuilder): void {
  const ends: number[] = [];
  let end = tape.end(top);
  for (let record = top + WIDTH; ;) {
    if (record === end) {
      if (ends.length === 0) return;
      tree.close();
      end = ends.pop()!;
    } else if (tape.kind(record) === ELEMENT) {
      tree.open(tape.name(record), tape.offset(record));
      if (tape.has(record, DECLARES)) tree.declare(tape.declarations.get(record)!);
      ends.push(end);
      end = tape.end(record);
      record += WIDTH;
    } else if (tape.kind(record) === ATTRIBUTE) {
      for (; record < end && tape.kind(record) === ATTRIBUTE; record += WIDTH)
        tree.attribute(tape.name(record), tape.value(record), tape.has(record, SUPPLIED) ? DEFAULTED : 0);
      tree.endAttributes();
    } else {
      addLeaf(tape, record, tree);
      record += WIDTH;
    }
  }
}

/** Makes the nodes of a document that was scanned with the same names. */
export function treeOf(tape: Tape, reading: Reading): TreeNode {
  const tree = new TreeBuilder(reading, 'xml', tape.source);
  tree.info.declaration = tape.declaration;
  addContent(tape, 0, tree);
  return tree.finish();
}

export function readXml(text: string, reading: Reading): TreeNode {
  return treeOf(scanXml(text, reading), reading);
}
