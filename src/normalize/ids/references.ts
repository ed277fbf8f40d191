import { HTML_NAMESPACE } from '../../tree/names';
import { ATTRIBUTE, type TreeNode } from '../../tree/node';

// Where a value may refer to an id.

const LINKS = /^(href|uri|url|src|source|ref|resource|about|target|usemap|styleurl|data-(.*-)?(href|target|parent))$/i;
const ARIA = /^aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns)$/;
const HTML = /^(for|form|list|headers|itemref|popovertarget|commandfor|interestfor|anchor)$/;

export const WORDS = /[^ \t\r\n]+/g;
export const WHOLE = /[^ \t\r\n](?:[^]*[^ \t\r\n])?/g;
export const FRAGMENT = /(?<=^[ \t\r\n]*#)[^ \t\r\n](?:[^]*[^ \t\r\n])?/g;
const IN_URL = /(?<=url\(\s*["']?#)[^\s"')]+/gi;
const IN_SELECTOR = /(?<=#)[\p{L}\p{N}_-]+(?=[^{};]*\{)/gu;
/** SVG starts one animation by another: `begin="intro.end"`. */
const IN_TIMING = /(?<=^\s*|;\s*)[^\s;]+?(?=\.[a-z]+(?:$|[\s;+(-]))/gi;

export function definesId({ kind, name }: TreeNode): boolean {
  return kind === ATTRIBUTE && (name.qname === 'id' || name.qname === 'xml:id');
}

/** Whether the value is an id, or a list of them, without a `#`. */
export function listsIds({ kind, name: { qname }, parent }: TreeNode): boolean {
  if (kind !== ATTRIBUTE) return false;
  const { uri, local } = parent!.name;
  return ARIA.test(qname) || (uri === HTML_NAMESPACE ? HTML.test(qname) : qname === 'for' && local === 'label');
}

/** The expressions that find what may be a reference in this value, the widest first. */
export function referencePatterns(value: TreeNode): RegExp[] {
  if (listsIds(value)) return [WHOLE, WORDS];
  const isAttribute = value.kind === ATTRIBUTE;
  const { local } = (isAttribute ? value : value.parent!).name;
  const patterns = value.value.includes('#') ? [IN_URL] : [];
  if (patterns.length > 0 && LINKS.test(local)) patterns.push(FRAGMENT);
  if (!isAttribute && local === 'style') patterns.push(IN_SELECTOR);
  if (isAttribute && (local === 'begin' || local === 'end')) patterns.push(IN_TIMING);
  return patterns;
}
