import { mark } from '../../marks/marks';
import { isSchemaLocation, XML_NAMESPACE } from '../../tree/names';
import { infoOf, isElement, type Declarations, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { collapseSpace } from '../../tree/whitespace';
import type { NormalizeRules } from '../rules';

const OUTERMOST: Declarations = new Map([['xml', XML_NAMESPACE]]);

/** In an internal subset: a comment, an instruction, a quoted value, or a stretch that has none of them. */
const TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|"[^"]*"|'[^']*'|[^"'<]+|</g;

/** An internal subset on one line, without comments, and with double quotes where they fit. */
function withoutLayout(subset: string): string {
  const tidy = (token: string): string => {
    if (token.startsWith('<!--')) return '';
    if (/^'[^"]*'$/.test(token)) return `"${token.slice(1, -1)}"`;
    if (/^["'<]/.test(token)) return token;
    return token.replace(/[ \t\r\n]+/g, ' ').replace(/ ?([>|,]) ?|(\() | (\))/g, '$1$2$3');
  };
  const tokens = (subset.match(TOKEN) ?? []).map(tidy);
  // Whitespace on its own matters only between two quoted values.
  return tokens
    .filter((token, i) => token !== ' ' || /^["']/.test(tokens[i - 1] ?? ''))
    .join('')
    .trim();
}

/**
 * A name may be in a namespace that nothing around it declares: in a DOM that a script built, in a fragment, or once
 * `unwrap` has dropped the declaring element. Its element then counts as declaring it, as it does when it is printed.
 */
function markNamespaces(element: TreeNode, outer: Declarations): void {
  const declared = new Map(element.extras?.declarations);
  for (const { name } of [element, ...element.attributes.filter(({ name }) => name.prefix !== '')])
    if (name.uri !== (declared.get(name.prefix) ?? outer.get(name.prefix) ?? '')) declared.set(name.prefix, name.uri);
  if (declared.size > 0) mark(element, 'declares', declared);
  const scope = declared.size === 0 ? outer : new Map([...outer, ...declared]);
  for (const child of element.children) if (isElement(child)) markNamespaces(child, scope);
}

/**
 * For `strictDeclarations`. It marks the namespaces that each element declares, gives the doctype its internal subset
 * as its value, and takes the layout out of that and out of schema locations.
 */
export function readyDeclarations(document: TreeNode, rules: NormalizeRules): void {
  if (!rules.strictDeclarations || rules.language === 'html') return;
  const { doctype } = infoOf(document);
  if (doctype) doctype.value = withoutLayout(doctype.extras!.internalSubset ?? '');
  if (!rules.ignoreNamespaces) for (const root of document.children.filter(isElement)) markNamespaces(root, OUTERMOST);
  if (rules.whitespace === 'exact') return;
  forEachParent(document, ({ attributes }) => {
    for (const each of attributes) if (isSchemaLocation(each.name)) each.value = collapseSpace(each.value);
  });
}
