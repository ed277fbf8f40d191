import { escapeText } from '../../tree/escape';
import { grouped, visible } from '../../tree/visible-text';
import type { ReportContent } from '../content';
import { causesOf } from '../causes/causes';
import { countCauses, heading } from '../heading';
import { itemsOf } from '../items';
import { SIDES } from '../sides';
import { listHtml, pathHtml } from './list';
import { movedRows } from './moves';
import { panesHtml } from './panes';
import { numberedRows } from './rows';
import { PAGE_STYLE } from './style';
import { targetsOf } from './targets';

const MOST_LISTED = 1000;

/** One HTML file, without scripts or links to anything else, that shows both documents side by side. */
export function pageOf(content: ReportContent): string {
  const { sections, notes, files } = content;
  const rowsBySection = sections.map(numberedRows);
  const rows = rowsBySection.flat();
  const targets = targetsOf(rows);
  const changes = sections.flatMap((section) => ('findings' in section ? causesOf(section).flat() : []));
  const moved = movedRows(rows, changes, targets);
  let printed = 0;
  const documents = sections.map(({ part }, i) => {
    const panes = panesHtml(rowsBySection[i], printed, moved);
    printed += rowsBySection[i].length;
    return part === undefined ? panes : `<h2>${pathHtml(part)}</h2>\n${panes}`;
  });

  const items = itemsOf(content, MOST_LISTED);
  const unlisted = countCauses(content) - items.length;
  const remarks = unlisted > 0 ? [`${grouped(unlisted)} more are marked below, but not listed.`, ...notes] : notes;
  const heads = files.map((file, side) => `<div>${SIDES[side]} ${pathHtml(file ?? '')}</div>`);
  const margin = rows.reduce((widest, { numbers }) => Math.max(widest, numbers[0].length, numbers[1].length), 2);
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeText(heading(content, visible))}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<h1>${heading({ ...content, files: [null, null] }, pathHtml)}</h1>
${listHtml(items, targets)}
${remarks.map((remark) => `<p>${escapeText(remark)}</p>`).join('\n')}
<main style="--margin:${margin}ch">
<div class="head">${heads.join('')}</div>
${documents.join('\n')}
</main>
</body>
</html>
`;
}
