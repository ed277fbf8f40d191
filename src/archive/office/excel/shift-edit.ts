// Takes the effects of inserted and removed rows out of a pair of parts. Those rows are dropped, with all that lies in
// them, and the control gets the row numbers of the test. A reference that should have moved and did not then differs.
import { forEachBuiltParent } from '../../../input/xml/lazy';
import type { Both } from '../../../report/sides';
import type { Name } from '../../../tree/names';
import { attributeValue, isElement, type TreeNode } from '../../../tree/node';
import { textOf } from '../../../tree/walk';
import { sameBytes, type Part } from '../../archive';
import { dropAttributes, dropChildren, dropEntries, setValue } from '../../edits';
import { textOfPart } from '../../markup';
import { blockBefore, partnerOf } from '../insertions';
import { isInSheet, isOffice, isSpreadsheet } from '../vocabulary';
import { areasIn, movedFormula, rowsIn } from './references';
import type { Shift } from './shifts';

const FORMULAS = /^(f|formula[12]?|sqref|definedName|calculatedColumnFormula|totalsRowFormula)$/;
/** These belong to the cells that they name. */
const ON_CELLS = /^(mergeCell|hyperlink|comment|threadedComment|conditionalFormatting|dataValidation|ignoredError)$/;
const VIEWS = ['selection', 'pane', 'sheetView'];

/** Stands for the columns in use, which Excel works out for sixteen rows at a time. */
const ANY_SPAN = '[columns]';

function isBoxOfNote({ name, children }: TreeNode): boolean {
  return name.local === 'shape' && children.some((child) => attributeValue(child, 'ObjectType') === 'Note');
}

export class ShiftEdit {
  /** What the control's part says, for each reference or formula that was rewritten. */
  readonly written = new Map<string, string>();
  private readonly own: Shift | undefined;
  private readonly bySheet: ReadonlyMap<string, Shift>;
  private readonly pair: Both<Part>;
  private testText: string | undefined;
  private areasInTest: Set<string> | undefined;

  /** `own` is the shift of the sheet that the parts belong to. `bySheet` has all shifts, by names in lower case. */
  constructor(pair: Both<Part>, own: Shift | undefined, bySheet: ReadonlyMap<string, Shift>) {
    this.pair = pair;
    this.own = own;
    this.bySheet = bySheet;
  }

  /** The value that an attribute is compared by. */
  attribute(side: number, owner: Name, { qname }: Name, value: string): string {
    if (qname === 'spans' && this.own && isInSheet(owner, 'row')) return ANY_SPAN;
    if (side === 1 || !isOffice(owner)) return value;
    if (qname === 'r' && this.own && isSpreadsheet(owner)) return value.replace(/\d+$/, (row) => this.row(Number(row)));
    if (qname === 'ySplit' && this.own && !this.stays(qname, value)) return this.rowFromZero(value);
    if (!['ref', 'sqref', 'location', 'activeCell', 'topLeftCell'].includes(qname)) return value;
    // The cursor may move with its cell, or stay.
    return VIEWS.includes(owner.local) && this.stays(qname, value) ? value : this.formula(side, value);
  }

  formula(side: number, text: string): string {
    if (side === 1) return text;
    const shiftOn = (sheet?: string): Shift | undefined => (sheet ? this.bySheet.get(sheet.toLowerCase()) : this.own);
    const moved = movedFormula(text, shiftOn, (area) => this.isInTest(area));
    if (moved !== text) this.written.set(moved, text);
    return moved;
  }

  /** All but the attributes, which the edit of cells asks for one by one. */
  editTree(side: number, root: TreeNode): void {
    // Excel works this list of all formulas out from the cells.
    if (isInSheet(root.name, 'calcChain')) return dropChildren(root, () => true);
    if (this.own) this.dropLone(side, root, this.own);
    // A program may leave its pictures where they were.
    const movesDrawings = this.own && root.name.local === 'wsDr' && !sameBytes(...this.pair);
    forEachBuiltParent(root, (element) => {
      const { name, parent, children } = element;
      if (!isOffice(name) || children.some(isElement)) return;
      if (FORMULAS.test(name.local)) setValue(element, this.formula(side, textOf(element)));
      if (movesDrawings && name.local === 'off') dropAttributes(element, (each) => each.name.qname === 'y');
      if (side === 1) return;
      // A drawing counts rows from 0, and a page break names the row above it.
      if (movesDrawings && name.local === 'row') setValue(element, this.rowFromZero(textOf(element)));
      const id = isInSheet(parent!.name, 'rowBreaks') && element.attributes.find((each) => each.name.qname === 'id');
      if (id && this.own && !this.stays('brk id', id.value)) id.value = this.rowFromZero(id.value);
    });
  }

  private dropLone(side: number, root: TreeNode, { blocks, loneRows }: Shift): void {
    const isLone = (area: string): boolean => {
      const rows = rowsIn(area);
      const [first, last] = rows.map((row) => blockBefore(blocks, side, row));
      return first === last && rows.every((row) => partnerOf(blocks, side, row) === undefined);
    };
    const isOnLoneCells = ({ name, attributes }: TreeNode): boolean => {
      const cells = ON_CELLS.test(name.local) && attributes.find((each) => /^(sq)?ref$/.test(each.name.qname));
      if (!cells || !cells.value) return false;
      const others = cells.value.split(' ').filter((area) => !isLone(area));
      cells.value = others.join(' ');
      return others.length === 0;
    };
    for (const list of root.children.filter(isElement)) {
      let index = 0;
      if (isInSheet(list.name, 'sheetData'))
        dropChildren(list, ({ name }) => isInSheet(name, 'row') && loneRows[side].has(index++));
      else dropEntries(list, isOnLoneCells);
    }
    // The size of the sheet follows from its rows, and the position of a note's box from the heights above it.
    dropChildren(root, (child) => isInSheet(child.name, 'dimension') || isBoxOfNote(child) || isOnLoneCells(child));
  }

  /** What lay on a removed row lands on the next. */
  private row(row: number): string {
    const { blocks } = this.own!;
    return String(partnerOf(blocks, 0, row) ?? blockBefore(blocks, 0, row)!.starts[1]);
  }

  private rowFromZero(written: string): string {
    return /^\d+$/.test(written) ? String(Number(this.row(Number(written) + 1)) - 1) : written;
  }

  private isInTest(area: string): boolean {
    return (this.areasInTest ??= areasIn(textOfPart(this.pair[1], 'xml'))).has(area);
  }

  private stays(start: string, value: string): boolean {
    return (this.testText ??= textOfPart(this.pair[1], 'xml')).includes(`${start}="${value}"`);
  }
}
