import type { Attr, Element } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { answerOf, checkedFunction } from '../../input/callbacks';
import { describeValue } from '../../input/describe-value';
import { cached } from '../../tree/maps';
import { allAttributes, type TreeNode } from '../../tree/node';
import { refuseSurplus, withoutSurplus } from './arguments';
import {
  conditionalBuilder,
  expandedNameOf,
  hasPrefix,
  resolvedAt,
  type ConditionalSelectorBuilder,
  type QualifiedName,
} from './conditional-selector';
import { ANYTHING_FITS } from './node-matcher';
import {
  agreeInAttributes,
  allAttributesKey,
  attributesKey,
  multiLevelKey,
  nameAndTextKey,
  nameKey,
  recursiveKey,
} from './selector-keys';
import {
  backedBy,
  chosenRule,
  keyedRule,
  narrowest,
  ruleOf,
  selectorOf,
  shown,
  type ElementSelector,
  type SelectorRule,
} from './selector-rule';
import { xpathKeyOf, type ByXPathArguments } from './xpath-arguments';
import { xpathRule } from './xpath-selector';

function keyed(makeKey: (element: TreeNode) => string | null): ElementSelector {
  return selectorOf(keyedRule(makeKey));
}

function attributesRule(names: readonly string[]): SelectorRule {
  return {
    ...keyedRule((element) => attributesKey(element, names)),
    fits: (control, test) => agreeInAttributes(control, test, names),
  };
}

/** A selector under which nothing fits unless one of `rules` says so. */
function fromAnyOf(rules: readonly SelectorRule[], fits: SelectorRule['fits']): ElementSelector {
  return selectorOf({
    fits,
    // A partner may be found by any of the rules. If one cannot use the index, all elements must be tried.
    lookups(control, sizeOf) {
      const sets = rules.map((rule) => rule.lookups(control, sizeOf));
      return sets.includes(null) ? null : sets.flatMap((set) => set!);
    },
  });
}

type AttributeFilter = (attribute: Attr) => boolean;

function byAttributesWhere(filter: AttributeFilter): ElementSelector {
  checkedFunction(filter, 'An attribute filter');
  return keyed((element) =>
    allAttributesKey(element, (attribute) => answerOf(filter(shown(attribute) as Attr), 'An attribute filter')),
  );
}

/** XMLUnit has a selector and a function that makes one under the same name. */
type AllAttributesSelector = ((filter: AttributeFilter) => ElementSelector) & ElementSelector;

function byAllAttributes(): AllAttributesSelector {
  const rule = keyedRule((element) => allAttributesKey(element, () => true));
  const plain = selectorOf(rule);
  const either = (...args: [AttributeFilter] | [Element, Element]): ElementSelector | boolean => {
    if (args.length > 1 && typeof args[0] !== 'function') return plain(...(args as [Element, Element]));
    refuseSurplus('byNameAndAllAttributes', args, 1);
    return byAttributesWhere(args[0] as AttributeFilter);
  };
  return backedBy(rule, either as AllAttributesSelector);
}

/** The name and some attributes, whose expanded names depend on the control element. */
function byAttributesAt(
  names: readonly string[],
  expand: (control: TreeNode, name: string) => string,
): ElementSelector {
  const rules = new Map<string, SelectorRule>();
  return selectorOf(
    chosenRule((control) => {
      const expanded = names.map((name) => expand(control, name));
      return cached(rules, JSON.stringify(expanded), () => attributesRule(expanded));
    }),
  );
}

const SELECTORS = {
  /** Any two elements fit, so they pair in document order. */
  Default: selectorOf(ANYTHING_FITS),
  byName: selectorOf({ ...keyedRule(nameKey), fits: (control, test) => control.name.expanded === test.name.expanded }),
  /** The name and the text directly inside. */
  byNameAndText: keyed(nameAndTextKey),
  /** The name and text, and those of all descendants in order. */
  byNameAndTextRec: keyed(recursiveKey),
  /**
   * The name and all attributes. Called with a filter, it makes a selector for the attributes that the filter accepts.
   *
   * @example
   * ElementSelectors.byNameAndAllAttributes((attribute) => attribute.name !== 'updated');
   */
  byNameAndAllAttributes: byAllAttributes(),

  /** The names along the first children for `levels` levels, and the text at the last. */
  multiLevelByNameAndText(levels: number, ignoreEmptyTexts: boolean = false): ElementSelector {
    if (!Number.isInteger(levels) || levels < 1)
      throw new XmlUsageError(`levels must be a whole number from 1, but it is ${describeValue(levels)}.`);
    if (typeof ignoreEmptyTexts !== 'boolean')
      throw new XmlUsageError(`ignoreEmptyTexts must be true or false, but it is ${describeValue(ignoreEmptyTexts)}.`);
    return keyed((element) => multiLevelKey(element, levels, ignoreEmptyTexts));
  },

  /** The name and the attributes that `filter` accepts. */
  byNameAndAllAttributesWhere: byAttributesWhere,

  /** The name and the given attributes. A name without a prefix is in no namespace, and a prefix is looked up in the control. */
  byNameAndAttributes(...names: (string | QualifiedName)[]): ElementSelector {
    const expanded = names.map(expandedNameOf);
    if (expanded.some(hasPrefix)) return byAttributesAt(expanded, resolvedAt);
    return selectorOf(attributesRule(expanded));
  },

  /** The name and the given attributes, each in the namespace that it has on the control element. */
  byNameAndAttributesControlNS(...localNames: string[]): ElementSelector {
    return byAttributesAt(
      localNames.map(expandedNameOf),
      (control, local) =>
        allAttributes(control).findLast(({ name }) => name.local === local)?.name.expanded ??
        resolvedAt(control, local),
    );
  },

  /**
   * Each node that `path` selects in the control element finds a partner, by `childSelector`, in the test element.
   *
   * @example
   * ElementSelectors.byXPath('./key', ElementSelectors.byNameAndText);
   * ElementSelectors.byXPath('./s:key', { s: 'urn:shop' }, ElementSelectors.byNameAndText);
   */
  byXPath(...args: ByXPathArguments): ElementSelector {
    return selectorOf(xpathRule(xpathKeyOf(args)));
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

  /** The first unpaired element that fits any selector wins. To try selectors in turn, give them to `DefaultNodeMatcher`. */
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
};

/**
 * Ready-made element selectors, for `DefaultNodeMatcher`. Names are compared with their namespace.
 *
 * @example
 * new DefaultNodeMatcher(ElementSelectors.byNameAndAttributes('id'), ElementSelectors.byName);
 */
export const ElementSelectors = Object.freeze(
  // The numbers are the most arguments that each takes.
  withoutSurplus(SELECTORS, {
    multiLevelByNameAndText: 2,
    byNameAndAllAttributesWhere: 1,
    byXPath: 3,
    xor: 2,
    not: 1,
    conditionalSelector: 2,
    selectorForElementNamed: 2,
    conditionalBuilder: 0,
  }),
);
