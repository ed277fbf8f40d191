import type { Mismatch } from '../../compare/recorder';
import { DOCTYPE, DOCUMENT, isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { declarationsOn, declare, OUTERMOST, settleNames, usersOf } from '../scope';
import { findEdits } from '../write/edits';
import type { Edit } from '../write/script';
import { takeFromTest, uriAt } from './bindings';
import { mendChildren } from './children';
import type { Draft } from './draft';
import { Layout } from './layout';
import { mendTag } from './tags';
import { mendText } from './values';

/** Replaces a node of the draft by its partner from the test. */
function replace({ control, test }: Mismatch, draft: Draft): void {
  const [node, wanted] = [draft.control.written(control)!, draft.test.written(test)!];
  if (node.kind === DOCUMENT) {
    const nodes = wanted.kind === DOCUMENT ? wanted.children.filter(({ kind }) => kind !== DOCTYPE) : [wanted];
    node.children = nodes.map((each) => takeFromTest(each, node, draft));
    return;
  }
  const { kind, name, value, attributes, children, extras } = takeFromTest(wanted, node.parent!, draft);
  Object.assign(node, { kind, name, value, attributes, children, extras });
  for (const inner of [...attributes, ...children]) inner.parent = node;
  draft.originals.delete(node);
}

function isParent(node: TreeNode): boolean {
  return isElement(node) || node.kind === DOCUMENT;
}

function mend(mismatch: Mismatch, draft: Draft, layout: Layout): void {
  const { control, test, differences, pairing, inner } = mismatch;
  if (isText(control) && isText(test)) {
    const changesKind = differences.some(({ comparison }) => comparison.type === 'NODE_TYPE');
    mendText(control, test, changesKind, draft);
  } else if (!isParent(control) || !isParent(test) || draft.isGivenUp(test)) {
    replace(mismatch, draft);
  } else {
    for (const each of inner) mend(each, draft, layout);
    if (pairing) mendChildren(mismatch, pairing, draft, layout);
    if (isElement(control)) mendTag(mismatch, draft);
  }
}

/**
 * If all the elements that used a default namespace have moved to one other namespace, this changes the declaration.
 * Otherwise each of them would declare the new one.
 */
function followDefault(element: TreeNode, { originals }: Draft): void {
  const declared = declarationsOn(element).get('');
  if (declared === undefined) return;
  const users = usersOf(element, '');
  const uri = users.find((user) => originals.has(user))?.name.uri ?? declared;
  if (uri === declared || users.some(({ name }) => name.uri !== uri)) return;
  declare(element, '', uriAt(element.parent!, '') === uri ? null : uri);
}

/** The edits that mend what a comparison found. They may leave differences, so the result must be compared again. */
export function mendings(top: Mismatch, draft: Draft): Edit[] {
  const { tree } = draft.control;
  const original = draft.originals.get(tree)!;
  mend(top, draft, new Layout(draft));
  const roots = tree.children.filter(isElement);
  if (roots.length !== 1 || tree.children.some(isText)) return [];
  forEachParent(tree, (element) => followDefault(element, draft));
  settleNames(roots[0], OUTERMOST, draft.rules.prefixesCount);
  const edits: Edit[] = [];
  findEdits(original, tree, draft.originals, (edit) => edits.push(edit));
  return edits;
}
