import { marksOf } from '../marks/marks';
import { createName, XMLNS_NAMESPACE } from '../tree/names';
import { ATTRIBUTE, boundUri, createNode, type TreeNode } from '../tree/node';
import { NodeDetail } from './comparison';
import type { NamespaceComparer } from './namespaces';
import type { Recorder } from './recorder';

/** A declaration in the form of the attribute that it is written as, so that a difference can point at it. */
function asAttribute(element: TreeNode, prefix: string, uri: string): TreeNode {
  const name = createName(prefix === '' ? 'xmlns' : prefix, prefix === '' ? '' : 'xmlns', XMLNS_NAMESPACE);
  return createNode(ATTRIBUTE, name, uri, element);
}

/** `xmlns=""` declares no namespace. Whether it is needed depends only on the prefixes that a document uses. */
function declaredBy(element: TreeNode): TreeNode[] {
  return [...(marksOf(element).declares ?? [])].flatMap(([prefix, uri]) =>
    uri ? asAttribute(element, prefix, uri) : [],
  );
}

function prefixOf({ name }: TreeNode): string {
  return name.prefix === '' ? '' : name.local;
}

function isInScope(uri: string, element: TreeNode): boolean {
  for (let at: TreeNode | null = element; at; at = at.parent)
    if (declaredBy(at).some(({ value }) => value === uri)) return true;
  return false;
}

/** Under `strictDeclarations`: two elements must declare the same namespaces. Their prefixes count as those of names do. */
export function compareDeclared(
  control: TreeNode,
  test: TreeNode,
  recorder: Recorder,
  namespaces: NamespaceComparer,
): void {
  const { isPartial, subset, prefixes, identical, strictTypes } = recorder.rules;
  const prefixesCount = prefixes === 'compared' && (identical || strictTypes.includes('NAMESPACE_PREFIX'));
  const hasTwin = (own: TreeNode, others: readonly TreeNode[]): boolean =>
    others.some(({ name, value }) => value === own.value && (!prefixesCount || name.qname === own.name.qname));
  // A piece must itself declare what the test declares further out.
  const isInherited = (own: TreeNode): boolean =>
    isPartial && (prefixesCount ? boundUri(test, prefixOf(own)) === own.value : isInScope(own.value, test));
  const [controls, tests] = [declaredBy(control), declaredBy(test)];
  const missing = controls.filter((each) => !hasTwin(each, tests) && !isInherited(each));
  const extra = tests.filter((each) => !hasTwin(each, controls));

  const record = (expected: TreeNode | undefined, actual: TreeNode | undefined): void => {
    const detail = (element: TreeNode, own: TreeNode | undefined): NodeDetail =>
      new NodeDetail((expected && actual ? own?.value : own?.name.expanded) ?? null, element, own ?? element);
    const isRenamed = expected?.value === actual?.value;
    const [wanted, found] = [expected, actual].map((own) => (!own ? '' : isRenamed ? prefixOf(own) : own.value));
    namespaces.reportOnce(isRenamed ? 'NAMESPACE_PREFIX' : 'NAMESPACE_URI', wanted, found, test, () =>
      isRenamed
        ? recorder.checkDetails(
            'NAMESPACE_PREFIX',
            new NodeDetail(wanted || null, control, expected),
            new NodeDetail(found || null, test, actual),
            false,
          )
        : recorder.checkDetails(
            expected && actual ? 'ATTR_VALUE' : 'ATTR_NAME_LOOKUP',
            detail(control, expected),
            detail(test, actual),
            false,
          ),
    );
  };
  const take = (fits: (other: TreeNode) => boolean): TreeNode | undefined => {
    const index = extra.findIndex(fits);
    return index < 0 ? undefined : extra.splice(index, 1)[0];
  };
  const partners = missing.map(
    (own) => take(({ value }) => value === own.value) ?? take(({ name }) => name.qname === own.name.qname),
  );
  // Prefixes may differ too, so a single declaration that is left on each side is one wrong namespace.
  const isOneLeft = extra.length === 1 && partners.filter((partner) => !partner).length === 1;
  missing.forEach((own, i) => record(own, partners[i] ?? (isOneLeft ? extra.pop() : undefined)));
  if (!subset) for (const own of extra) record(undefined, own);
}
