import { forEachParentOnceBuilt } from '../../input/xml/lazy';
import { mark, marksOf } from '../../marks/marks';
import { NC_NAME } from '../../tree/names';
import {
  ATTRIBUTE,
  boundUri,
  extrasOf,
  infoOf,
  isElement,
  isText,
  type Declarations,
  type TreeNode,
} from '../../tree/node';
import { forEachValue, onValues } from '../../tree/walk';
import { splitAtSpace } from '../../tree/whitespace';

const MARKUP_COMPATIBILITY = 'http://schemas.openxmlformats.org/markup-compatibility/2006';
const XSLT = 'http://www.w3.org/1999/XSL/Transform';

/** The attributes that list bare prefixes, by their namespace or that of their element. */
const PREFIX_LISTS: ReadonlyMap<string, readonly string[]> = new Map([
  [MARKUP_COMPATIBILITY, ['Ignorable', 'MustUnderstand', 'Requires']],
  [XSLT, ['exclude-result-prefixes', 'extension-element-prefixes', 'stylesheet-prefix', 'result-prefix']],
  ['http://www.w3.org/2001/10/xml-exc-c14n#', ['PrefixList']],
]);

// A prefix stands before a name, a star, a placeholder or an OpenDocument formula (`of:=A1`).
// `urn:a:b` uses no prefix `a`, but `child::a:b` does.
const PREFIX = new RegExp(`(?<![\\p{L}\\p{N}_.]|[\\p{L}_]\\p{N}*-|[^:]:)(?!-)(${NC_NAME}):(?=[\\p{L}_*$=])`, 'gu');

function prefixesIn({ kind, name, value, parent }: TreeNode): string[] {
  if (kind === ATTRIBUTE && PREFIX_LISTS.get(name.uri || parent!.name.uri)?.includes(name.local))
    return splitAtSpace(value);
  return value.includes(':') ? Array.from(value.matchAll(PREFIX), ([, prefix]) => prefix) : [];
}

/** The prefixes that a value uses and its document binds there. */
export function bindingsUsedBy(value: TreeNode): Declarations | undefined {
  let bindings: Map<string, string> | undefined;
  for (const prefix of prefixesIn(value)) {
    const uri = boundUri(value, prefix);
    if (uri) (bindings ??= new Map()).set(prefix, uri);
  }
  return bindings;
}

/** For a print of one element: declares on it the prefixes from further out that its values use. */
export function withOuterBindings(element: TreeNode): TreeNode {
  const declarations = new Map(element.extras?.declarations);
  forEachValue(element, (node) => {
    const isQualified = marksOf(node).qualified;
    const prefixes = prefixesIn(isQualified ? { ...node, value: marksOf(node).written! } : node);
    for (const prefix of isQualified && prefixes.length === 0 ? [''] : prefixes) {
      const uri = boundUri(element, prefix);
      if (uri) declarations.set(prefix, uri);
    }
  });
  extrasOf(element).declarations = declarations;
  return element;
}

/** Whether each prefix of the control stands for one namespace throughout both documents. */
function bindAlike(control: TreeNode, test: TreeNode): boolean {
  const { prefixes } = infoOf(control);
  const roots = test.children.filter(isElement);
  const atRoots = [...prefixes].every(([prefix, uri]) => roots.every((root) => boundUri(root, prefix) === uri));
  return (
    atRoots &&
    roots.length === test.children.filter((node) => isElement(node) || isText(node)).length &&
    !infoOf(control).rebinds &&
    !infoOf(test).rebinds
  );
}

/** Notes on each value of the control the prefixes that it uses, where the test might bind them otherwise. */
export function noteBindings(control: TreeNode, test: TreeNode): void {
  if (infoOf(control).prefixes.size === 0 || bindAlike(control, test)) return;
  const note = (value: TreeNode): void => {
    // Of a qualified value only the words that were not expanded, such as a path, still have prefixes.
    const words = marksOf(value).qualified ? splitAtSpace(value.value).filter((word) => !word.startsWith('{')) : null;
    const bindings = bindingsUsedBy(words ? { ...value, value: words.join(' ') } : value);
    if (bindings) mark(value, 'bindings', bindings);
  };
  forEachParentOnceBuilt(control, onValues(note));
}
