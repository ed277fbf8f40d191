import type { Attr, Element } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { answerOf, checkedFunction } from '../../input/callbacks';
import { describeValue } from '../../input/describe-value';
import { cached } from '../../tree/maps';
import { allAttributes, type TreeNode } from '../../tree/node';
import {
  conditionalBuilder,
  expandedNameOf,
  type ConditionalSelectorBuilder,
  type QualifiedName,
} from './conditional-selector';
import { ANYTHING_FITS } from './node-matcher';
import { allAttributesKey, attributesKey, multiLevelKey, nameAndTextKey, nameKey, recursiveKey } from './selector-keys';
import {
  chosenRule,
  keyedRule,
  narrowest,
  ruleOf,
  selectorOf,
  shown,
  type ElementSelector,
  type SelectorRule,
} from './selector-rule';
import { xpathRule, type XPathSelectorOptions } from './xpath-selector';

function keyed(makeKey: (element: TreeNode) => string | null): ElementSelector {
  return selectorOf(keyedRule(makeKey));
}

/** A selector under which nothing fits unless one of `rules` says so. */
function fromAnyOf(rules: readonly SelectorRule[], fits: SelectorRule['fits']): ElementSelector {
  return selectorOf({
    fits,
    lookups(control, sizeOf) {
      const sets = rules.map((rule) => rule.lookups(control, sizeOf));
      return sets.includes(null) ? null : sets.flatMap((set) => set!);
    },
  });
}

/**
 * Ready-made element selectors, for `DefaultNodeMatcher`. Names are compared with their namespace.
 *
 * @example
 * new DefaultNodeMatcher(ElementSelectors.byNameAndAttributes('id'), ElementSelectors.byName);
 */
export const ElementSelectors = Object.freeze({
  /** Any two elements fit, so they pair in document order. */
  Default: selectorOf(ANYTHING_FITS),
  byName: keyed(nameKey),
  /** The name and the text directly inside. */
  byNameAndText: keyed(nameAndTextKey),
  /** The name and text, and those of all descendants in order. */
  byNameAndTextRec: keyed(recursiveKey),
  byNameAndAllAttributes: keyed((element) => allAttributesKey(element, () => true)),

  /** The names along the first children for `levels` levels, and the text at the last. */
  multiLevelByNameAndText(levels: number, ignoreEmptyTexts: boolean = false): ElementSelector {
    if (!Number.isInteger(levels) || levels < 1)
      throw new XmlUsageError(`levels must be a whole number from 1, but it is ${describeValue(levels)}.`);
    return keyed((element) => multiLevelKey(element, levels, ignoreEmptyTexts));
  },

  /** The name and the attributes that `filter` accepts. */
  byNameAndAllAttributesWhere(filter: (attribute: Attr) => boolean): ElementSelector {
    checkedFunction(filter, 'An attribute filter');
    return keyed((element) =>
      allAttributesKey(element, (attribute) => answerOf(filter(shown(attribute) as Attr), 'An attribute filter')),
    );
  },

  /** The name and the given attributes. A plain string names an attribute in no namespace. */
  byNameAndAttributes(...names: (string | QualifiedName)[]): ElementSelector {
    const expanded = names.map(expandedNameOf);
    return keyed((element) => attributesKey(element, expanded));
  },

  /** The name and the given attributes, each in the namespace that it has on the control element. */
  byNameAndAttributesControlNS(...localNames: string[]): ElementSelector {
    const locals = localNames.map(expandedNameOf);
    const rules = new Map<string, SelectorRule>();
    return selectorOf(
      chosenRule((control) => {
        const names = locals.map(
          (local) => allAttributes(control).findLast(({ name }) => name.local === local)?.name.expanded ?? local,
        );
        return cached(rules, JSON.stringify(names), () => keyedRule((element) => attributesKey(element, names)));
      }),
    );
  },

  /** Each node that `path` selects in the control element finds a partner, by `childSelector`, in the test element. */
  byXPath(path: string, childSelector: ElementSelector, options: XPathSelectorOptions = {}): ElementSelector {
    return selectorOf(xpathRule(path, ruleOf(childSelector), options));
  },

  and(...selectors: ElementSelector[]): ElementSelector {
    const rules = selectors.map(ruleOf);
    return selectorOf({
      fits: (control, test) => rules.every((rule) => rule.fits(control, test)),
      lookups: (control, sizeOf) =>
        narrowest(
          rules.map((rule) => rule.lookups(control, sizeOf)),
          sizeOf,
        ),
    });
  },

  /** The first free element that fits any selector wins. To try selectors in turn, give them to `DefaultNodeMatcher`. */
  or(...selectors: ElementSelector[]): ElementSelector {
    const rules = selectors.map(ruleOf);
    return fromAnyOf(rules, (control, test) => rules.some((rule) => rule.fits(control, test)));
  },

  xor(first: ElementSelector, second: ElementSelector): ElementSelector {
    const rules = [first, second].map(ruleOf);
    return fromAnyOf(rules, (control, test) => rules[0].fits(control, test) !== rules[1].fits(control, test));
  },

  not(selector: ElementSelector): ElementSelector {
    const rule = ruleOf(selector);
    return selectorOf({ fits: (control, test) => !rule.fits(control, test), lookups: () => null });
  },

  /** `selector` for the control elements that `predicate` accepts. The others fit nothing. */
  conditionalSelector(predicate: (control: Element) => boolean, selector: ElementSelector): ElementSelector {
    return conditionalBuilder().when(predicate).thenUse(selector).build();
  },

  /** `selector` for the control elements of this name. The others fit nothing. */
  selectorForElementNamed(name: string | QualifiedName, selector: ElementSelector): ElementSelector {
    return conditionalBuilder().whenElementIsNamed(name).thenUse(selector).build();
  },

  /**
   * @example
   * ElementSelectors.conditionalBuilder().whenElementIsNamed('row').thenUse(byKey).elseUse(ElementSelectors.byName).build();
   */
  conditionalBuilder(): ConditionalSelectorBuilder {
    return conditionalBuilder();
  },
});
