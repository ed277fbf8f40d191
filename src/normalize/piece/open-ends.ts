import { mark, marksOf } from '../../marks/marks';
import { setPattern } from '../../marks/values';
import { DOCTYPE, isText, type TreeNode } from '../../tree/node';
import { withinTolerance } from '../../tree/numbers';
import { forEachParent } from '../../tree/walk';
import { splitAtSpace } from '../../tree/whitespace';
import { isSolid } from '../../tree/words';
import { declarationsOf } from '../html/css/declarations';
import { overrides } from '../html/css/overrides';

// The piece is the control of a search.

/** Drops the whitespace around a piece, and lets a text at either end be part of a longer one. */
export function openEdges(piece: TreeNode): void {
  const content = piece.children.filter(({ kind }) => kind !== DOCTYPE);
  const [first, last] = [content.find(isSolid), content.findLast(isSolid)];
  const inside = new Set(first ? content.slice(content.indexOf(first), content.indexOf(last!) + 1) : []);
  piece.children = piece.children.filter((node) => isSolid(node) || inside.has(node));
  for (const text of [first, last])
    if (text && isText(text)) mark(text, 'open', { start: text === first, end: text === last });
}

const IMPORTANT = '!important';

function propertyOf(declaration: string): string {
  return declaration.split(':', 1)[0];
}

/** Whether `other` takes away what `declaration` sets. One of its longhands only adds to it. */
function undoes(other: string, declaration: string, comesLater: boolean): boolean {
  const [winner, loser] = [other, declaration].map((each) => each.endsWith(IMPORTANT));
  const [property, own] = [other, declaration].map(propertyOf);
  return (winner === loser ? comesLater : winner) && overrides(property, own) && !property.startsWith(`${own}-`);
}

/** The declarations of a test's style that answer those of the piece, in its order. An important one answers a plain one. */
function answering(wanted: readonly string[], style: string): string {
  const all = declarationsOf(style);
  const places: number[] = [];
  for (const property of wanted.map(propertyOf).reverse())
    places.unshift(all.findLastIndex((each, i) => propertyOf(each) === property && !places.includes(i)));
  const found = places.filter((place) => place >= 0);
  const holds = (place: number, rank: number): boolean =>
    all.every((other, i) => {
      if (!found.includes(i)) return !undoes(other, all[place], i > place);
      return !(found.indexOf(i) < rank && i > place && overrides(propertyOf(other), propertyOf(all[place])));
    });
  return found
    .filter(holds)
    .map((place) =>
      wanted[places.indexOf(place)].endsWith(IMPORTANT) ? all[place] : all[place].replace(` ${IMPORTANT}`, ''),
    )
    .join('; ');
}

/** Makes a piece's `class` and `style` accept a test that has more classes or declarations. */
export function allowFurtherStyling(piece: TreeNode, tolerance: number | null): void {
  const open = (attribute: TreeNode): void => {
    const { name, value } = attribute;
    const { pattern, withLabels } = marksOf(attribute);
    // A class with wildcards has seen to this itself. A wildcard for the whole style has no property.
    const wanted = name.qname === 'class' ? (pattern ? [] : splitAtSpace(value)) : declarationsOf(value);
    if (wanted.length === 0 || (pattern && !withLabels)) return;
    const narrowed = (actual: string): string =>
      name.qname === 'class'
        ? wanted.filter((each) => splitAtSpace(actual).includes(each)).join(' ')
        : answering(wanted, actual);
    const agrees = (actual: string): boolean =>
      pattern?.(actual, actual) ??
      (actual === wanted.join(name.qname === 'class' ? ' ' : '; ') ||
        (tolerance !== null && withinTolerance(value, actual, tolerance)));
    setPattern(
      attribute,
      (actual) => agrees(narrowed(actual)),
      (actual) => withLabels?.(narrowed(actual)) ?? narrowed(actual),
    );
  };
  forEachParent(piece, ({ attributes }) => {
    for (const each of attributes) if (/^(class|style)$/.test(each.name.qname) && !marksOf(each).anyContent) open(each);
  });
}
