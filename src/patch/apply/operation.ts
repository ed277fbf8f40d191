import { XmlUsageError } from '../../errors';
import { attributeValue, isElement, isText, type TreeNode } from '../../tree/node';
import { positionOf } from '../../tree/position';
import { cut, quoted, visible } from '../../tree/visible-text';
import { isSolid } from '../../tree/words';
import { PATCH_NAMESPACE } from '../nodes';
import { scopeAt } from '../scope';
import type { Fail } from './fault';
import { readProperty, readSelector, type Property, type Selector } from './selector';

/** One element of a patch, checked as far as it can be without the document. */
export interface Operation {
  readonly name: 'add' | 'replace' | 'remove';
  readonly selector: Selector;
  readonly pos: string | undefined;
  readonly ws: string | undefined;
  readonly type: Property | undefined;
  readonly content: readonly TreeNode[];
  readonly fail: Fail;
}

/** The attributes of each operation, with their values where those are few. */
const ATTRIBUTES: Readonly<Record<Operation['name'], Readonly<Record<string, readonly string[] | null>>>> = {
  add: { sel: null, type: null, pos: ['before', 'after', 'prepend'] },
  replace: { sel: null },
  remove: { sel: null, ws: ['before', 'after', 'both'] },
};

function failureOf(element: TreeNode, number: number): Fail {
  return (condition, reason) => {
    const { line, column } = positionOf(element)!;
    const sel = attributeValue(element, 'sel');
    const what = visible(element.name.local + (sel === undefined ? '' : ` ${cut(sel, 0, 200)}`));
    throw new XmlUsageError(
      `Operation ${number} of the patch (${what}, line ${line}:${column}) cannot be applied: ${reason} (${condition}).`,
    );
  };
}

function checkAttributes(element: TreeNode, name: Operation['name'], fail: Fail): void {
  for (const { name: attribute, value } of element.attributes.filter((each) => each.name.uri === '')) {
    if (!Object.hasOwn(ATTRIBUTES[name], attribute.local))
      fail('invalid-diff-format', `${name} has no attribute ${quoted(attribute.local)}`);
    const choices = ATTRIBUTES[name][attribute.local];
    if (choices && !choices.includes(value))
      fail(
        'invalid-attribute-value',
        `${attribute.local} takes one of ${choices.join(', ')}, but it is ${quoted(value)}`,
      );
  }
}

function readOperation(element: TreeNode, fail: Fail): Operation {
  const { local, uri } = element.name;
  if (!Object.hasOwn(ATTRIBUTES, local)) fail('invalid-patch-directive', 'the operations are add, replace and remove');
  if (uri !== element.parent!.name.uri && uri !== PATCH_NAMESPACE && element.parent!.name.uri === PATCH_NAMESPACE)
    fail('invalid-patch-directive', `it is not in the namespace of the patch, ${PATCH_NAMESPACE}`);
  const name = local as Operation['name'];
  checkAttributes(element, name, fail);
  const [sel, type, pos, ws] = ['sel', 'type', 'pos', 'ws'].map((each) => attributeValue(element, each));
  if (sel === undefined) fail('invalid-diff-format', 'it has no sel attribute');
  if (type !== undefined && pos !== undefined) fail('invalid-attribute-value', 'pos does not go with type');
  if (name === 'remove' && element.children.some((child) => isElement(child) || (isText(child) && isSolid(child))))
    fail('invalid-diff-format', 'remove takes no content');

  const scope = new Map(scopeAt(element));
  // No document is in the namespace of patches, so where that is the default, a plain name means no namespace.
  if (scope.get('') === PATCH_NAMESPACE) scope.set('', '');
  return {
    name,
    selector: readSelector(sel, scope, fail),
    type: type === undefined ? undefined : readProperty(type, scope, fail),
    pos,
    ws,
    content: element.children,
    fail,
  };
}

/**
 * Reads the operations of a patch. RFC 5261 allows its root any name. A root without operations must have `patch` or
 * `diff` in its name, so that some other document is not taken for an empty patch.
 */
export function readOperations(patch: TreeNode): Operation[] {
  const root = patch.children.find(isElement)!;
  const elements = root.children.filter(isElement);
  const isNamedSo = /patch|diff/i.test(root.name.local);
  const problem = root.children.some((child) => isText(child) && isSolid(child))
    ? 'has text outside its operations'
    : !isNamedSo && !elements.some(({ name }) => Object.hasOwn(ATTRIBUTES, name.local))
      ? `is no patch: <${visible(root.name.qname)}> holds no add, replace or remove`
      : null;
  if (problem) throw new XmlUsageError(`The patch ${problem} (invalid-diff-format).`);
  return elements.map((element, index) => readOperation(element, failureOf(element, index + 1)));
}
