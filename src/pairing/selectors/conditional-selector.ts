import type { Element } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { answerOf, checkedFunction } from '../../input/callbacks';
import { describeValue } from '../../input/describe-value';
import { KNOWN_PREFIXES } from '../../query/select';
import { expandedName } from '../../tree/names';
import { declarerOf, infoOf, type TreeNode } from '../../tree/node';
import { withoutSurplus } from './arguments';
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

export function hasPrefix(name: string): boolean {
  return name.includes(':') && !name.startsWith('{');
}

/** Expands `prefix:local` by what the prefix means at the control element. In HTML a colon is part of the name. */
export function resolvedAt(control: TreeNode, name: string): string {
  if (!hasPrefix(name) || infoOf(control).language === 'html') return name;
  const [prefix, local] = name.split(':');
  const uri = declarerOf(control, prefix)?.extras!.declarations!.get(prefix) ?? KNOWN_PREFIXES.get(prefix);
  return uri === undefined ? name : expandedName(uri, local);
}

/** A plain string is a local name, in any namespace. */
function isNamed(name: string | QualifiedName): Condition {
  const wanted = expandedNameOf(name);
  if (hasPrefix(wanted)) return (control) => control.name.expanded === resolvedAt(control, wanted);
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
  const given = (condition: Condition): ReturnType<ConditionalSelectorBuilder['when']> => {
    const thenUse = (selector: ElementSelector): ConditionalSelectorBuilder =>
      conditionalBuilder([...branches, [condition, ruleOf(selector)]], fallback);
    return withoutSurplus({ thenUse }, { thenUse: 1 });
  };
  const builder: ConditionalSelectorBuilder = {
    when: (predicate) => given(satisfies(predicate)),
    whenElementIsNamed: (name) => given(isNamed(name)),
    elseUse(selector) {
      if (fallback) throw new XmlUsageError('elseUse can be called only once.');
      return conditionalBuilder(branches, ruleOf(selector));
    },
    build: () =>
      selectorOf(chosenRule((control) => branches.find(([condition]) => condition(control))?.[1] ?? fallback)),
  };
  return withoutSurplus(builder, { when: 1, whenElementIsNamed: 1, elseUse: 1, build: 0 });
}
