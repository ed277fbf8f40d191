import { grouped, visible } from '../tree/visible-text';
import type { ReportContent } from './content';
import { countCauses, heading } from './heading';
import { itemsOf, type Item, type Line } from './items';
import { shortPath } from './markup';

const MOST_LISTED = 20;
const LABEL_WIDTH = 'expected'.length;
/** Positions are aligned unless that would leave a wider gap than this. */
const WIDEST_GAP = 24;

function textOf({ text, isPath }: Line): string {
  return isPath ? shortPath(text) : text;
}

function printLines(lines: readonly Line[]): string[] {
  return lines.map((line) => {
    const { label, position } = line;
    const text = textOf(line);
    if (label === '') return text;
    const widths = lines
      .filter((each) => each.position && each.isPath === line.isPath)
      .map((each) => textOf(each).length);
    const width = Math.max(...widths) - Math.min(...widths) > WIDEST_GAP ? 0 : Math.max(...widths);
    const rest = position ? `${text === '' ? '' : `${text.padEnd(width)}   `}at ${position}` : text;
    return `${label.padEnd(LABEL_WIDTH)}  ${rest}`;
  });
}

function itemTitle({ verb, place = '', part, path, count }: Item): string {
  const where = [place, visible(part ?? ''), shortPath(path)].filter((each) => each !== '').join('  ');
  return `${verb.padEnd('changed'.length)}  ${where}${count && `   (${count})`}`;
}

export function reportMessage(content: ReportContent): string {
  const items = itemsOf(content, MOST_LISTED);
  const numberWidth = String(items.length).length;
  const list = items.flatMap((item, i) => [
    `${String(i + 1).padStart(numberWidth)}. ${itemTitle(item)}`,
    ...printLines(item.lines).map((line) => ' '.repeat(numberWidth + 2) + line),
  ]);
  const unlisted = countCauses(content) - items.length;
  if (unlisted > 0) list.push(`… and ${grouped(unlisted)} more`);
  return [[heading(content, shortPath)], list, content.notes]
    .filter((part) => part.length > 0)
    .map((part) => part.join('\n'))
    .join('\n\n');
}
