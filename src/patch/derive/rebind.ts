import type { Mismatch } from '../../compare/recorder';
import { nodesOf } from '../../report/sides';
import { cached } from '../../tree/maps';
import { ATTRIBUTE, declarerOf, isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { scopeAt, usersOf } from '../scope';
import type { Edit } from '../write/script';
import { meaningOf, uriAt } from './bindings';
import type { Draft } from './draft';

function mismatchesIn(top: Mismatch): Mismatch[] {
  return [top, ...top.inner.flatMap(mismatchesIn)];
}

/** The changes to the control's namespace declarations that would remove differences. */
interface Wishes {
  /**
   * For each declaring element and prefix, the namespace that it should have. `''` means that the declaration should
   * go, and `null` that the differences ask for several namespaces.
   */
  readonly bindings: Map<TreeNode, Map<string, string | null>>;
  /** The nodes that a new binding cannot harm: their namespace is wrong anyway, or they will be removed. */
  readonly consenting: Set<TreeNode>;
}

function wishesOf(top: Mismatch, draft: Draft): Wishes {
  const wishes: Wishes = { bindings: new Map(), consenting: new Set() };
  const wish = (node: TreeNode, prefix: string, uri: string): void => {
    const declarer = prefix === '' ? null : declarerOf(node, prefix);
    const bindings = declarer && cached(wishes.bindings, declarer, () => new Map<string, string | null>());
    bindings?.set(prefix, bindings.has(prefix) && bindings.get(prefix) !== uri ? null : uri);
  };
  for (const difference of mismatchesIn(top).flatMap(({ differences }) => differences)) {
    const { type } = difference.comparison;
    const [expected, actual] = nodesOf(difference);
    const [control, test] = [expected && draft.control.written(expected), actual && draft.test.written(actual)];
    if (!control) continue;
    if (type === 'ATTR_NAME_LOOKUP' && control.kind === ATTRIBUTE) wishes.consenting.add(control);
    if (type === 'CHILD_LOOKUP')
      forEachParent(control, (element) =>
        [element, ...element.attributes].forEach((each) => wishes.consenting.add(each)),
      );
    if (test?.kind !== control.kind && !(test && isText(test) && isText(control))) continue;

    const { prefix, uri } = control.name;
    // If the test still binds the old namespace and the node has another prefix, the node changed and not the
    // declaration.
    const isReplaced = (): boolean => test.name.prefix === prefix || ![...scopeAt(test).values()].includes(uri);
    if (type === 'NAMESPACE_URI' && uri !== test.name.uri && isReplaced()) {
      wishes.consenting.add(control);
      wish(control, prefix, test.name.uri);
    }
    const valuesAgree = control.value === test.value || (type === 'NAMESPACE_URI' && uri === test.name.uri);
    for (const [used, bound] of valuesAgree && !isElement(control) ? meaningOf(control, draft).bindings : []) {
      const wanted = uriAt(test, used) ?? '';
      if (wanted !== bound && test.value.includes(used)) wish(control, used, wanted);
    }
  }
  return wishes;
}

/** Whether two attributes of one element would get the same name. */
function collides(user: TreeNode, uri: string): boolean {
  const isTwin = ({ name }: TreeNode): boolean => name.local === user.name.local && name.uri === uri;
  return user.kind === ATTRIBUTE && user.parent!.attributes.some(isTwin);
}

/**
 * A prefix that is bound to the wrong namespace is one edit, however many names and values use it. Such edits change
 * the names that selectors use, so they get a round of their own. They go from the end of the document backwards, and
 * in each element its own prefix comes last.
 */
export function rebindings(top: Mismatch, draft: Draft): Edit[] {
  const { bindings, consenting } = wishesOf(top, draft);
  const agrees = (user: TreeNode): boolean => consenting.has(user) || !draft.control.compared(user);
  const edits = [...bindings]
    .sort(([a], [b]) => b.offset - a.offset)
    .flatMap(([declarer, wished]) =>
      [...wished]
        .sort(([a], [b]) => Number(a === declarer.name.prefix) - Number(b === declarer.name.prefix))
        .map(([prefix, uri]) => ({ declarer, prefix, uri })),
    );
  return edits.flatMap(({ declarer, prefix, uri }): Edit[] => {
    const users = usersOf(declarer, prefix);
    const target = { node: draft.originals.get(declarer)!, last: { prefix } };
    if (uri === '') return users.length === 0 ? [{ name: 'remove', ...target }] : [];
    const suitsAll = uri !== null && users.every((user) => agrees(user) && !collides(user, uri));
    return suitsAll ? [{ name: 'replace', ...target, content: uri }] : [];
  });
}
