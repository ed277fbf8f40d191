import { createName } from '../../tree/names';
import {
  CDATA,
  COMMENT,
  ELEMENT,
  familyOf,
  INSTRUCTION,
  isElement,
  isText,
  TEXT,
  type TreeNode,
} from '../../tree/node';
import { isBlank } from '../../tree/whitespace';
import { isSolid } from '../../tree/words';
import { joinedValue, PATCH_NAMESPACE, runEnd, runStart } from '../nodes';
import { declarationsOn, scopeAt, settleNames, usersOf } from '../scope';
import type { Operation } from './operation';
import type { WrittenDocument } from './written-document';

// The operations on elements, texts, comments and instructions.

/** The children from `start` up to `end` give way to `nodes`. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly nodes: readonly TreeNode[];
}

const NOUNS: Readonly<Record<number, string>> = {
  [ELEMENT]: 'element',
  [COMMENT]: 'comment',
  [INSTRUCTION]: 'processing instruction',
};

/** The range that a node takes among its siblings. For a text it covers the whole run of texts and CDATA sections. */
function placeOf(node: TreeNode): Splice {
  const { children } = node.parent!;
  const index = children.indexOf(node);
  return isText(node)
    ? { start: runStart(children, index), end: runEnd(children, index), nodes: [] }
    : { start: index, end: index + 1, nodes: [] };
}

function addition(target: TreeNode, parent: TreeNode, { pos, content, fail }: Operation): Splice {
  if (parent === target && !isElement(target))
    fail('invalid-node-types', 'only an element has children. Use pos="before" or pos="after"');
  if (!parent.parent && content.some(isElement))
    fail('invalid-root-element-operation', 'a document has only one root element');
  if (!parent.parent && content.some((node) => node.kind === CDATA || (node.kind === TEXT && isSolid(node))))
    fail('invalid-xml-prolog-operation', 'no text can stand outside the root element');
  const beside = (): number => placeOf(target)[pos === 'before' ? 'start' : 'end'];
  const at = parent !== target ? beside() : pos === 'prepend' ? 0 : parent.children.length;
  return { start: at, end: at, nodes: content };
}

/** The one node that replaces `target`. Whitespace around it only indents the patch, and is dropped. */
function replacement(target: TreeNode, { content, fail }: Operation): Splice {
  const nodes = isText(target) ? content : content.filter(isSolid);
  if (isText(target) && !nodes.every(isText)) fail('invalid-node-types', 'only text can replace a text');
  if (!isText(target) && (nodes.length !== 1 || familyOf(nodes[0]) !== target.kind))
    fail('invalid-node-types', `its content must be exactly one ${NOUNS[target.kind]}, like the node that it selects`);
  return { ...placeOf(target), nodes };
}

function removal(target: TreeNode, { ws, fail }: Operation): Splice {
  const { children, parent: above } = target.parent!;
  if (!above && isElement(target)) fail('invalid-root-element-operation', 'the root element cannot be removed');
  if (ws && isText(target)) fail('invalid-whitespace-directive', 'ws is for an element, a comment or an instruction');
  const place = placeOf(target);
  const takes = (side: string, from: number, to: number): boolean => {
    if (ws !== side && ws !== 'both') return false;
    const value = above ? joinedValue(children.slice(from, to)) : '';
    return (
      (value !== '' && isBlank(value)) ||
      fail('invalid-whitespace-directive', `no text of only whitespace comes ${side} it`)
    );
  };
  const [before, after] = [runStart(children, place.start), runEnd(children, place.end)];
  return {
    start: takes('before', before, place.start) ? before : place.start,
    end: takes('after', place.end, after) ? after : place.end,
    nodes: [],
  };
}

/**
 * New content without a prefix would inherit the patch's own default namespace. This puts it in no namespace instead.
 */
function leavePatchNamespace(element: TreeNode): void {
  if (declarationsOn(element).has('')) return;
  for (const user of usersOf(element, ''))
    if (user.name.uri === PATCH_NAMESPACE) user.name = createName(user.name.local);
}

/** Adds, replaces or removes children. */
export function changeChildren(document: WrittenDocument, target: TreeNode, operation: Operation): void {
  const { name, pos } = operation;
  const parent = name === 'add' && pos !== 'before' && pos !== 'after' ? target : target.parent!;
  if (isElement(parent)) document.open(parent);
  const { start, end, nodes } =
    name === 'add'
      ? addition(target, parent, operation)
      : (name === 'replace' ? replacement : removal)(target, operation);
  document.splice(parent, start, end, nodes);
  for (const element of nodes.filter(isElement)) {
    leavePatchNamespace(element);
    settleNames(element, scopeAt(parent));
  }
}
