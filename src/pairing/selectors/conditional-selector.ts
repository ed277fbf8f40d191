import type { Element } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { answerOf, checkedFunction } from '../../input/callbacks';
import { describeValue } from '../../input/describe-value';
import { expandedName } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { chosenRule, ruleOf, selectorOf, shown, type ElementSelector, type SelectorRule } from './selector-rule';

/** A name in a namespace. Where one is taken, so is the string `{uri}local`. */
export interface QualifiedName {
  readonly namespaceURI: string | null;
  readonly localName: string;
}

type Condition = (control: TreeNode) => boolean;

export function expandedNameOf(name: string | QualifiedName): string {
  if (typeof name === 'string' && name !== '') return name.replace(/^\{\}/, '');
  if (typeof name === 'object' && typeof name?.localName === 'string')
    return expandedName(name.namespaceURI ?? '', name.localName);
  throw new XmlUsageError(`A name is a string or { namespaceURI, localName }, but got ${describeValue(name)}.`);
}

/** A plain string is a local name, in any namespace. */
function isNamed(name: string | QualifiedName): Condition {
  const wanted = expandedNameOf(name);
  const key = typeof name === 'string' && !name.startsWith('{') ? 'local' : 'expanded';
  return (control) => control.name[key] === wanted;
}

function satisfies(predicate: (control: Element) => boolean): Condition {
  checkedFunction(predicate, 'A condition');
  return (control) => answerOf(predicate(shown(control) as Element), 'A condition');
}

/** Builds a selector that picks another by the control element. The first condition that holds wins. */
export interface ConditionalSelectorBuilder {
  when(predicate: (control: Element) => boolean): { thenUse(selector: ElementSelector): ConditionalSelectorBuilder };
  whenElementIsNamed(name: string | QualifiedName): { thenUse(selector: ElementSelector): ConditionalSelectorBuilder };
  /** For the elements that meet no condition. Without it they fit nothing. */
  elseUse(selector: ElementSelector): ConditionalSelectorBuilder;
  build(): ElementSelector;
}

export function conditionalBuilder(
  branches: readonly [Condition, SelectorRule][] = [],
  fallback?: SelectorRule,
): ConditionalSelectorBuilder {
  const given = (condition: Condition): ReturnType<ConditionalSelectorBuilder['when']> => ({
    thenUse: (selector) => conditionalBuilder([...branches, [condition, ruleOf(selector)]], fallback),
  });
  return {
    when: (predicate) => given(satisfies(predicate)),
    whenElementIsNamed: (name) => given(isNamed(name)),
    elseUse(selector) {
      if (fallback) throw new XmlUsageError('elseUse can be called only once.');
      return conditionalBuilder(branches, ruleOf(selector));
    },
    build: () =>
      selectorOf(chosenRule((control) => branches.find(([condition]) => condition(control))?.[1] ?? fallback)),
  };
}
