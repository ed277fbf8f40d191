import { escapeAttribute, escapeText } from '../../tree/escape';
import { visible } from '../../tree/visible-text';
import type { Item, Line } from '../items';
import { SIDES } from '../sides';
import { linkTo, type Targets } from './targets';

/** A path that wraps before a slash. The title keeps it in one piece, for whoever searches the file. */
export function pathHtml(path: string): string {
  const shown = visible(path);
  return `<span title="${escapeAttribute(shown)}">${escapeText(shown).replace(/(?!^)\//g, '<wbr>/')}</span>`;
}

function lineHtml({ label, text, position, target, isPath }: Line, targets: Targets): string {
  const link = target && linkTo(targets, target.difference, target.side);
  // The panes name the files.
  const words = position ? `line ${/\d+:\d+$/.exec(position)![0]}` : '';
  const place = link ? ` <a href="${link}">${words || 'show'}</a>` : words && ` ${words}`;
  return `<dt>${label}</dt><dd><code>${isPath ? pathHtml(text) : escapeText(text)}</code>${place}</dd>`;
}

/** A node that one side lacks has no line for that side, so this links to where it would be. */
function gapHtml({ verb, lines }: Item, targets: Targets): string {
  const [own, other] = lines.filter(({ label }) => SIDES.some((side) => side === label));
  const target = (verb === 'missing' || verb === 'extra') && !other ? own?.target : undefined;
  const link = target && linkTo(targets, target.difference, 1 - target.side);
  return link ? ` <a href="${link}">its place in ${SIDES[1 - target.side]}</a>` : '';
}

function itemHtml(item: Item, targets: Targets): string {
  const { verb, place, part, path, count, lines } = item;
  const names = [part, path].flatMap((name) => (name ? ` <code>${pathHtml(name)}</code>` : [])).join('');
  const details = lines.map((line) => lineHtml(line, targets)).join('');
  return `<li><b>${verb}</b>${place ? ` ${escapeText(place)}` : ''}${names}${count && ` <i>${count}</i>`}${gapHtml(item, targets)}<dl>${details}</dl></li>`;
}

export function listHtml(items: readonly Item[], targets: Targets): string {
  return items.length === 0 ? '' : `<ol>\n${items.map((item) => itemHtml(item, targets)).join('\n')}\n</ol>`;
}
