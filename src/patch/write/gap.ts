import { CDATA, isText, type TreeNode } from '../../tree/node';
import { isBlank } from '../../tree/whitespace';
import { Writer } from '../markup';
import { createText, joinedValue, runEnd, runStart } from '../nodes';
import type { Edit, Target } from './script';

/** What lies between two siblings that stay, or between one and a tag of its parent. */
export interface Gap {
  readonly parent: TreeNode;
  /** The sibling before it. */
  readonly left: TreeNode | undefined;
  readonly isLast: boolean;
  /** How many text nodes the parent has before it. */
  readonly textsBefore: number;
  readonly old: readonly TreeNode[];
  readonly wanted: readonly TreeNode[];
}

type Text = readonly TreeNode[];

const WRITER = new Writer();

function isPlain(text: Text): boolean {
  return text.every(({ kind }) => kind !== CDATA);
}

function isSame(a: Text, b: Text): boolean {
  return joinedValue(a) === joinedValue(b) && ((isPlain(a) && isPlain(b)) || WRITER.nodes(a) === WRITER.nodes(b));
}

/** What remains to be added if `text` stays as the start or the end of `wanted`; `undefined` if it is neither. */
function around(text: Text, wanted: readonly TreeNode[]): { nodes: TreeNode[]; pos: 'before' | 'after' } | undefined {
  const value = joinedValue(text);
  const [headEnd, tailStart] = [runEnd(wanted, 0), runStart(wanted, wanted.length)];
  const [head, tail] = [wanted.slice(0, headEnd), wanted.slice(tailStart)];
  if (isSame(text, tail)) return { nodes: wanted.slice(0, tailStart), pos: 'before' };
  if (isSame(text, head)) return { nodes: wanted.slice(headEnd), pos: 'after' };
  if (!isPlain(text)) return undefined;
  const [start, end] = [head, tail].map(joinedValue);
  if (isPlain(tail) && end.endsWith(value))
    return {
      nodes: [...wanted.slice(0, tailStart), createText(end.slice(0, end.length - value.length))],
      pos: 'before',
    };
  if (isPlain(head) && start.startsWith(value))
    return { nodes: [createText(start.slice(value.length)), ...wanted.slice(headEnd)], pos: 'after' };
  return undefined;
}

/**
 * Removes all nodes but the texts. Whitespace beside them is removed too if that leaves the wanted text. Returns the
 * text that is left.
 */
function removeNodes({ old, wanted }: Gap, write: (edit: Edit) => void): Text {
  const nodes = old.filter((node) => !isText(node));
  const texts: TreeNode[][] = [[]];
  for (const node of old)
    if (isText(node)) texts.at(-1)!.push(node);
    else texts.push([]);
  if (nodes.length === 0) return old;

  const canGo = texts.map(joinedValue).map((value) => value !== '' && isBlank(value));
  const choices = [(i: number) => i === nodes.length, (i: number) => i === 0, () => true, () => false];
  const left = (keeps: (index: number) => boolean): Text => texts.filter((_, i) => !canGo[i] || keeps(i)).flat();
  const suits = (text: Text): boolean =>
    wanted.every(isText) ? isSame(text, wanted) : around(text, wanted) !== undefined;
  const keeps = choices.find((each) => suits(left(each))) ?? choices[3];
  const goes = (index: number): boolean => canGo[index] && !keeps(index);
  for (let i = nodes.length - 1; i >= 0; i--) {
    const after = i === nodes.length - 1 && goes(i + 1);
    write({ name: 'remove', node: nodes[i], ws: goes(i) ? (after ? 'both' : 'before') : after ? 'after' : undefined });
  }
  return left(keeps);
}

/** Writes the fewest edits that turn the old content of a gap into the wanted one. */
export function fillGap(gap: Gap, write: (edit: Edit) => void): void {
  const { parent, left, isLast, wanted } = gap;
  const text = removeNodes(gap, write);
  const target: Target = { node: parent, last: { text: gap.textsBefore + 1 } };
  const add = (content: readonly TreeNode[], pos: 'before' | 'after'): void => {
    if (pos === 'after' && !isLast) write({ name: 'add', ...target, pos, content });
    else if (pos === 'after') write({ name: 'add', node: parent, content });
    else if (left) write({ name: 'add', node: left, pos: 'after', content });
    else write({ name: 'add', node: parent, pos: 'prepend', content });
  };
  const isEmpty = (nodes: readonly TreeNode[]): boolean => nodes.every(isText) && joinedValue(nodes) === '';

  if (wanted.every(isText) && isSame(text, wanted)) return;
  if (isEmpty(text)) return add(wanted, isLast && !left ? 'after' : 'before');
  if (isEmpty(wanted)) return write({ name: 'remove', ...target });
  if (wanted.every(isText)) return write({ name: 'replace', ...target, content: wanted });

  const rest = around(text, wanted);
  if (rest) return add(rest.nodes, rest.pos);
  const head = wanted.slice(0, runEnd(wanted, 0));
  const tailStart = runStart(wanted, wanted.length);
  const stays = isEmpty(head) ? wanted.slice(tailStart) : head;
  write(isEmpty(stays) ? { name: 'remove', ...target } : { name: 'replace', ...target, content: stays });
  if (isEmpty(head)) add(wanted.slice(0, tailStart), 'before');
  else add(wanted.slice(head.length), 'after');
}
