import { cached } from '../../tree/maps';
import { HTML_NAMESPACE } from '../../tree/names';
import { extrasOf, forEachParent, type TreeNode } from '../../tree/node';
import { splitAtSpace } from '../../tree/whitespace';
import { canonicalStyle } from './style';

const GLOBAL_BOOLEANS = new Set(['autofocus', 'hidden', 'inert', 'itemscope']);
const BOOLEANS = new Set(
  (
    'allowfullscreen async autoplay checked compact controls declare default defer disabled formnovalidate ismap loop multiple ' +
    'muted nohref nomodule noresize noshade novalidate nowrap open playsinline readonly required reversed selected'
  ).split(' '),
);

function isBooleanAttribute({ name, value, parent }: TreeNode): boolean {
  const element = parent!.name;
  if (element.uri !== HTML_NAMESPACE || (name.qname === 'hidden' && value.toLowerCase() === 'until-found'))
    return false;
  // A custom element gives its own meaning to all but the global attributes.
  return GLOBAL_BOOLEANS.has(name.qname) || (BOOLEANS.has(name.qname) && !element.local.includes('-'));
}

function canonicalClass(value: string): string {
  return [...new Set(splitAtSpace(value))].sort().join(' ');
}

/** Makes `class` a set and `style` its declarations, drops either if it is empty, and takes a boolean attribute's value. */
export function canonicalizeAttributes(document: TreeNode, isMarked: (value: string) => boolean): void {
  const styles = new Map<string, string>();
  const isEmpty = ({ name, value }: TreeNode): boolean =>
    value === '' && (name.qname === 'class' || name.qname === 'style');
  forEachParent(document, (element) => {
    for (const attribute of element.attributes) {
      const written = attribute.value;
      if (attribute.name.qname === 'class') attribute.value = canonicalClass(written);
      else if (attribute.name.qname === 'style') attribute.value = cached(styles, written, canonicalStyle);
      else if (isBooleanAttribute(attribute) && !isMarked(written)) attribute.value = '';
      if (attribute.value !== written) extrasOf(attribute).written = written;
    }
    if (element.attributes.some(isEmpty))
      element.attributes = element.attributes.filter((attribute) => !isEmpty(attribute));
  });
}
