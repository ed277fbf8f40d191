import type { Findings } from '../../compare/comparer';
import type { Difference } from '../../compare/comparison';
import { escapeText } from '../../tree/escape';
import { counted, grouped, visible } from '../../tree/visible-text';
import { fileOf, headline, listOf, type Listed, type Wording } from '../message';
import { sharedEnds } from '../parting';
import { indentOf, rowsOf, type Row } from '../rows';
import { PAGE_STYLE } from './style';

const MOST_LISTED = 1000;
/** The equal rows that stay in sight on each side of a change. */
const CONTEXT = 3;
const SIDES = ['expected', 'received'] as const;

function isEqual({ sides, differences }: Row): boolean {
  return sides[0] === sides[1] && differences.length === 0;
}

/** Marks the stretch in which a line differs from the line beside it. */
function marked(own: string, other: string | null, tag: string): string {
  if (other === null || own === other) return escapeText(own);
  const [start, end] = sharedEnds(own, other);
  const [before, changed, after] = [
    own.slice(0, start),
    own.slice(start, own.length - end),
    own.slice(own.length - end),
  ].map(escapeText);
  return changed === '' ? before + after : `${before}<${tag}>${changed}</${tag}>${after}`;
}

function rowHtml(row: Row, index: number): string {
  const cells = row.sides.map((text, side) => {
    const kind = text === null ? 'none' : side === 0 ? 'old' : 'new';
    const content = text === null ? '' : marked(text, row.sides[1 - side], side === 0 ? 'del' : 'ins');
    // Padding, unlike spaces, also indents a line that wraps.
    const marks = isEqual(row) ? '' : ` class="${kind}" id="${SIDES[side]}-${index}"`;
    return `<div${marks} style="--indent:${indentOf(row).length}ch">${content}</div>`;
  });
  return `<div class="row">${cells.join('')}</div>`;
}

function documentsHtml(rows: readonly Row[]): string {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < rows.length; start = ++end) {
    while (end < rows.length && isEqual(rows[end])) end++;
    const lines = rows.slice(start, end).map(rowHtml);
    const from = start === 0 && end < rows.length ? 0 : CONTEXT;
    const hidden = lines.length - from - (end < rows.length ? CONTEXT : 0);
    if (hidden > CONTEXT) {
      lines.splice(
        from,
        hidden,
        `<details><summary>${counted(hidden, 'equal line')}</summary>\n${lines.slice(from, from + hidden).join('\n')}\n</details>`,
      );
    }
    parts.push(lines.join('\n'), end < rows.length ? rowHtml(rows[end], end) : '');
  }
  return parts.filter((part) => part !== '').join('\n');
}

/** For each difference, the row that shows it in each document. Where a side has no node, the row of the gap. */
function targetsOf(rows: readonly Row[]): Map<Difference, number[]> {
  const targets = new Map<Difference, number[]>();
  rows.forEach(({ sides, differences }, index) => {
    for (const difference of differences) {
      const known = targets.get(difference) ?? [index, index];
      targets.set(
        difference,
        known.map((earlier, side) => (sides[side] === null ? earlier : index)),
      );
    }
  });
  return targets;
}

function itemHtml({ verb, path, lines }: Listed, difference: Difference, targets: readonly number[] = []): string {
  const { controlDetails, testDetails } = difference.comparison;
  const links = targets.map((row, side) => {
    const { line, column } = side === 0 ? controlDetails : testDetails;
    const place = line !== null ? ` ${line}:${column}` : '';
    return ` <a href="#${SIDES[side]}-${row}">${SIDES[side]}${place}</a>`;
  });
  return `<li><b>${verb}</b> <code>${escapeText(path)}</code>${links.join('')}<pre>${escapeText(lines.join('\n'))}</pre></li>`;
}

/** One HTML file, without scripts or links to anything else, that shows both documents side by side. */
export function pageOf(findings: Findings, wording: Wording, notes: readonly string[]): string {
  const { differences, top } = findings;
  const rows = rowsOf(top, { ...wording, room: Infinity, folded: false });
  const targets = targetsOf(rows);
  const items = listOf(findings, wording, MOST_LISTED).map((listed, i) =>
    itemHtml(listed, differences[i], targets.get(differences[i])),
  );
  const unlisted = differences.length - items.length;
  const remarks = unlisted > 0 ? [`${grouped(unlisted)} more are marked below, but not listed.`, ...notes] : notes;
  const heads = [top.control, top.test].map(
    (node, side) => `<div>${SIDES[side]} ${escapeText(visible(fileOf(node) ?? ''))}</div>`,
  );
  const title = escapeText(headline(findings));
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<h1>${title}</h1>
${items.length > 0 ? `<ol>\n${items.join('\n')}\n</ol>` : ''}
${remarks.map((remark) => `<p>${escapeText(remark)}</p>`).join('\n')}
<main>
<div class="row head">${heads.join('')}</div>
${documentsHtml(rows)}
</main>
</body>
</html>
`;
}
