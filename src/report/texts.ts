import type { Difference } from '../compare/comparison';
import { characterReference } from '../tree/escape';
import { pathOf } from '../tree/path';
import { counted, visible } from '../tree/visible-text';
import type { ReportContent, ComparedSection } from './content';
import { causesOf } from './causes/causes';
import { PLACES_NAMED } from './items';
import { shortPath } from './markup';
import { indentOf, plainRows, remarkRow, rowsOf, type Row } from './rows';
import type { Both } from './sides';

/** One line of both texts, indented. A side that has nothing here is `null`. */
export type DiffLine = Both<string | null>;

/** A diff tool takes time that grows with the square of the differences. */
const MOST_DIFFERENCES = 100;

/** A stretch of the texts. It is printed only if there is room, and then shows about `most` differences at most. */
type Block = (most: number) => Row[];

function echoesOf(section: ComparedSection): Set<Difference> {
  return new Set(causesOf(section).flatMap((cause) => cause.slice(PLACES_NAMED).flatMap((each) => each.differences)));
}

function comparedBlocks(section: ComparedSection, room: number): Block[] {
  const { tops } = section.findings;
  const echoes = echoesOf(section);
  return tops.map((top) => (most) => [
    ...(tops.length > 1 ? [remarkRow(shortPath(pathOf(top.test)))] : []),
    ...rowsOf(top, { ...section.wording, room, most, echoes }),
  ]);
}

/**
 * Indents a row. Whitespace at the edge of a text would look like indentation, so it is written as a character
 * reference if the sides differ in it.
 */
function lineOf(row: Row): DiffLine {
  const [expected, actual] = row.sides.map((text) => (row.differences.length > 0 && text) || '');
  const show = (text: string): string =>
    text
      .replace(/^[ \n]/, (space) => (expected[0] === actual[0] ? space : characterReference(space)))
      .replace(/[ \n]$/, (space) => (expected.at(-1) === actual.at(-1) ? space : characterReference(space)));
  const [left, right] = row.sides.map((text) => (text === null ? null : indentOf(row) + show(text)));
  return [left, right];
}

/** The two texts, line by line. `room` is how much of two values that differ is shown. */
export function diffLines({ sections }: ReportContent, room: number): DiffLine[] {
  const blocks = sections.flatMap((section) => {
    const own = 'findings' in section ? comparedBlocks(section, room) : [() => plainRows(section)];
    const title = section.part === undefined ? [] : [remarkRow(visible(section.part))];
    return own.map((block, i): Block => (most) => [...(i === 0 ? title : []), ...block(most)]);
  });
  const printed: Row[][] = [];
  for (let left = MOST_DIFFERENCES; left > 0 && printed.length < blocks.length;) {
    const rows = blocks[printed.length](left);
    left -= Math.max(1, rows.flatMap(({ differences }) => differences).length);
    printed.push(rows);
  }
  const unprinted = blocks.length - printed.length;
  if (unprinted > 0) printed.push([remarkRow(`${counted(unprinted, 'more part')}, not shown`)]);
  return printed.flat().map(lineOf);
}
