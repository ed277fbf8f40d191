import { marksOf } from '../../marks/marks';
import { CDATA, TEXT, type TreeNode } from '../../tree/node';
import { contentEnd, contentStart, isBlank, trimSpace } from '../../tree/whitespace';
import { joinedValue } from '../nodes';
import { meaningOf, withMeaning } from './bindings';
import { isTrimmed, type Draft } from './draft';

/**
 * The value of a compared test node, as it must be written on `element`. Placeholders in `control` that still match are
 * kept.
 */
export function valueFor(test: TreeNode, control: TreeNode | null, element: TreeNode, draft: Draft): string {
  const pieces = draft.test.piecesOf(test);
  const written = draft.withControlIds(test) ?? joinedValue(pieces);
  const value = withMeaning(written, meaningOf(pieces[0], draft, written), element, draft);
  const literal = draft.rules.literal(value);
  const withLabels = draft.isGentle && literal === value ? control && marksOf(control).withLabels : undefined;
  return withLabels ? withLabels(value) : literal;
}

function sharedLength(a: string, b: string, limit: number, at: (index: number) => number): number {
  let length = 0;
  while (length < limit && a.at(at(length)) === b.at(at(length))) length++;
  return length;
}

/** Spreads a new value over the pieces of a text, and changes as few of them as it can. */
function spread(pieces: readonly TreeNode[], value: string, canSplit: boolean): void {
  const old = joinedValue(pieces);
  const room = canSplit ? Math.min(old.length, value.length) : 0;
  const head = sharedLength(old, value, room, (index) => index);
  const tail = sharedLength(old, value, room - head, (index) => -1 - index);
  let start = 0;
  const parts = pieces.map((piece) => {
    const [from, to] = [head - start, old.length - tail - start].map((at) => Math.max(0, at));
    const isTouched = start <= old.length - tail && start + piece.value.length >= head;
    start += piece.value.length;
    return { piece, isTouched, before: piece.value.slice(0, from), after: piece.value.slice(to) };
  });
  const touched = parts.filter(({ isTouched }) => isTouched);
  const holder =
    touched.find(({ piece, before, after }) => !isBlank(piece.value) && before + after !== piece.value) ??
    touched.find(({ piece }) => !isBlank(piece.value)) ??
    touched[0];
  for (const part of touched)
    part.piece.value = part.before + (part === holder ? value.slice(head, value.length - tail) : '') + part.after;
}

/** Gives a text of the control the value of the test's. Its CDATA, its comments and forgiven padding stay. */
export function mendText(control: TreeNode, test: TreeNode, changesKind: boolean, draft: Draft): void {
  const pieces = draft.control.piecesOf(control);
  const old = joinedValue(pieces);
  let value = valueFor(test, control, pieces[0].parent!, draft);
  if (isTrimmed(control.parent!, draft))
    value = old.slice(0, contentStart(old)) + trimSpace(value) + old.slice(contentEnd(old));
  // Neither a placeholder nor a surrogate pair may be cut in two.
  spread(pieces, value, draft.rules.literal(value) === value && !/[\uD800-\uDFFF]/.test(old + value));
  if (changesKind) for (const piece of pieces) piece.kind = test.kind === CDATA ? CDATA : TEXT;
}
