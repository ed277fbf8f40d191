// An inserted or removed row shifts the rows below it. Each block of such rows is reported here as one change, and
// `shift-edit.ts` takes its effects out of all other comparisons. So a shift always fails, and can hide nothing.
import type { Both } from '../../../report/sides';
import { addTo } from '../../../tree/maps';
import { counted, cut } from '../../../tree/visible-text';
import { orElse, sameBytes } from '../../archive';
import { rowPlace } from '../../places';
import type { WholeChange } from '../../whole-parts';
import { blockBefore, blocksBetween, isBetterThanByNumber, partnerOf, type Block } from '../insertions';
import type { Page } from '../outline';
import type { Resolver } from '../resolver';
import { rowsOf, type SheetRows } from './sheet-reader';

const ROWS_SHOWN = 20;
const WIDEST_ROW = 100;

/** How the rows of one sheet have moved. */
export interface Shift {
  readonly pages: Both<Page>;
  readonly blocks: readonly Block[];
  /** On each side, the indexes of the `row` elements that lie in a block. */
  readonly loneRows: Both<ReadonlySet<number>>;
  /** The number of the control's last row. */
  readonly lastRow: number;
  readonly changes: readonly WholeChange[];
}

/** `indexes` are those of the `row` elements in the block. A row that is empty needs none. */
function changeOf(block: Block, indexes: readonly number[], pages: Both<Page>, rows: Both<SheetRows>): WholeChange {
  const { side, starts, size } = block;
  const onItsSide = (text: string): Both<string | null> => (side === 0 ? [text, null] : [null, text]);
  const texts = indexes.slice(0, ROWS_SHOWN).map((index) => {
    const words = rows[side].wordsAt(index) || 'no values';
    return words.length > WIDEST_ROW ? `${cut(words, 0, WIDEST_ROW)}…` : words;
  });
  const lines = texts.map((text, i) => `row ${rows[side].numbers[indexes[i]]}: ${text}`);
  if (indexes.length > ROWS_SHOWN) lines.push(`… and ${counted(indexes.length - ROWS_SHOWN, 'more row')}`);
  const summary = size === 1 ? texts.at(0) : texts.at(0) && `${counted(size, 'row')}, from ${texts[0]}`;
  const [expected, actual] = onItsSide(summary ?? counted(size, 'empty row'));
  const isLast = starts[1 - side] > (rows[1 - side].numbers.at(-1) ?? 0);
  return {
    part: pages[0].part,
    verb: side === 0 ? 'missing' : 'extra',
    place: rowPlace(pages[side].sheet!, starts[side], starts[side] + size - 1),
    path: `/worksheet[1]/sheetData[1]${indexes.length > 0 ? `/row[${indexes[0] + 1}]` : ''}`,
    expected,
    actual,
    notes: isLast ? [] : [`the rows below have moved ${side === 0 ? 'up' : 'down'}, which is not listed again`],
    lines: lines.length > 0 ? lines.map(onItsSide) : undefined,
  };
}

function shiftOf(resolver: Resolver, pages: Both<Page>): Shift | undefined {
  const [control, test] = pages.map(({ part }, side) => resolver.packages[side].parts.get(part));
  if (!control || !test || sameBytes(control, test)) return undefined;
  const [left, right] = [control, test].map((part, side) =>
    orElse(undefined, () => rowsOf(part, resolver.stringsOf(side))),
  );
  if (!left || !right) return undefined;
  const blocks = blocksBetween([left.contents, right.contents]);
  if (!isBetterThanByNumber(blocks, [left.contents, right.contents])) return undefined;

  const inBlocks = new Map<Block, number[]>();
  const loneRows = [new Set<number>(), new Set<number>()] as const;
  [left, right].forEach(({ numbers }, side) =>
    numbers.forEach((number, index) => {
      if (partnerOf(blocks, side, number) !== undefined) return;
      addTo(inBlocks, blockBefore(blocks, side, number)!, index);
      loneRows[side].add(index);
    }),
  );
  const changes = blocks.map((block) => changeOf(block, inBlocks.get(block) ?? [], pages, [left, right]));
  return { pages, blocks, loneRows, lastRow: left.numbers.at(-1) ?? 0, changes };
}

/** The shifts in the sheets that are compared, by the name of the control's part. */
export function shiftsIn(resolver: Resolver, usesFallback: (name: string) => boolean): ReadonlyMap<string, Shift> {
  const [{ outline }, test] = resolver.packages;
  const shifts = new Map<string, Shift>();
  for (const page of outline.pages) {
    const partner = test.outline.owners.get(resolver.partners[0].get(page.part) ?? '');
    if (page.sheet === undefined || partner?.sheet === undefined) continue;
    if (resolver.standing(0, page.part) !== 'compared' || usesFallback(page.part)) continue;
    const shift = shiftOf(resolver, [page, partner]);
    if (shift) shifts.set(page.part, shift);
  }
  return shifts;
}
