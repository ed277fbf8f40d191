import { mark, marksOf } from '../../marks/marks';
import { setPattern } from '../../marks/values';
import { KNOWN_PREFIXES } from '../../query/select';
import { addTo } from '../../tree/maps';
import { declarerOf, ELEMENT, infoOf, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';

// A control that is only a piece of a document reads names as a path does.

/** The prefixes that a piece may use without declaring them: those given, then the test's, then the well-known. */
export function outerPrefixes(test: TreeNode, namespaces: Readonly<Record<string, string>>): Map<string, string> {
  const given = Object.entries(namespaces).filter(([prefix]) => prefix !== '');
  return new Map([...KNOWN_PREFIXES, ...infoOf(test).prefixes, ...given]);
}

/** Marks the names that the piece leaves open. A piece of HTML cannot say that it lies in SVG or MathML. */
export function flagOpenNames(piece: TreeNode, namespaces: Readonly<Record<string, string>>): void {
  const html = infoOf(piece).language === 'html';
  const flag = (node: TreeNode): void => {
    const { prefix, uri } = node.name;
    const isOpen =
      prefix === ''
        ? uri === '' && (node.kind !== ELEMENT || !declarerOf(node, ''))
        : !Object.hasOwn(namespaces, prefix) && !declarerOf(node, prefix);
    if (html ? node.kind === ELEMENT : isOpen) mark(node, 'openNamespace', true);
  };
  forEachParent(piece, (parent) => {
    if (parent.kind === ELEMENT) flag(parent);
    parent.attributes.forEach(flag);
  });
}

/** Lets a qualified name without a namespace, as the value of `xsi:type`, match in any. */
export function openQualifiedValue(value: TreeNode): void {
  const { value: wanted, parent } = value;
  if (marksOf(value).pattern || wanted.includes('{') || declarerOf(parent!, '')) return;
  setPattern(value, (actual) => actual.replace(/\{[^}]*\}/g, '') === wanted);
}

/** Runs `work` while each open name has the namespace of its first namesake in `test`, so that paths find it too. */
export function withTestNamespaces<Result>(piece: TreeNode, test: TreeNode, work: () => Result): Result {
  const open = new Map<string, TreeNode[]>();
  const forEachNamed = (top: TreeNode, visit: (node: TreeNode, key: string) => void): void =>
    forEachParent(top, (parent) => {
      for (const node of [parent, ...parent.attributes]) visit(node, `${node.kind} ${node.name.local}`);
    });
  forEachNamed(piece, (node, key) => marksOf(node).openNamespace && node.name.prefix === '' && addTo(open, key, node));
  const written = [...open.values()].flat().map((node) => [node, node.name] as const);
  forEachNamed(test, ({ name }, key) => {
    for (const node of open.get(key) ?? []) node.name = name;
    open.delete(key);
  });
  try {
    return work();
  } finally {
    for (const [node, name] of written) node.name = name;
  }
}
