import { marksOf } from '../../marks/marks';
import { respell } from '../../marks/values';
import { HTML_NAMESPACE } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { asSet } from './keywords';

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

/** Spells the attribute values that a print keeps as written, but a comparison rewrites by their meaning. */
export interface Speller {
  readonly isMarked: (value: string) => boolean;
  style(style: string): string;
  other(attribute: TreeNode): string;
}

function spelled(attribute: TreeNode, speller: Speller, formState: boolean): string {
  const { name, value, parent } = attribute;
  if (name.qname === 'class') return asSet(value);
  if (name.qname === 'style') return speller.style(value);
  const isState = formState && name.qname === 'indeterminate' && parent!.name.local === 'input';
  return (isState || isBooleanAttribute(attribute)) && !speller.isMarked(value) ? '' : speller.other(attribute);
}

/**
 * Makes `class` a set and `style` a list of declarations, and drops either if it is empty. A boolean attribute loses
 * its value.
 */
export function canonicalizeAttributes(document: TreeNode, speller: Speller, formState: boolean): void {
  const isEmpty = (each: TreeNode): boolean =>
    each.value === '' && (each.name.qname === 'class' || each.name.qname === 'style') && !marksOf(each).exact;
  forEachParent(document, (element) => {
    for (const attribute of element.attributes) {
      const value = marksOf(attribute).exact ? attribute.value : spelled(attribute, speller, formState);
      if (value !== attribute.value) respell(attribute, value);
    }
    if (element.attributes.some(isEmpty))
      element.attributes = element.attributes.filter((attribute) => !isEmpty(attribute));
  });
}
