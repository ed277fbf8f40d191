import type {
  ComparisonController,
  ComparisonFormatter,
  ComparisonListener,
  DifferenceEvaluator,
} from '../../compare/comparison';
import { XmlUsageError } from '../../errors';
import { checkedFunction } from '../../input/callbacks';
import { describeValue, isObject } from '../../input/describe-value';
import type { AttributeFilter, NodeFilter } from '../../normalize/rules';
import { applyOptions } from '../../options/apply';
import type { Settings } from '../../options/settings';
import type { NodeMatcher } from '../../pairing/selectors/node-matcher';
import type { PlaceholderOptions } from '../../placeholders/syntax';
import { asCallOf } from '../../platform/stack';
import { takeOnly, takeSwitch } from './arguments';

/** Registered, so that the ESM and CommonJS builds can read each other's builders. */
const STATE = Symbol.for('xmlalike.state');

interface Configuring {
  readonly configure?: (builder: never) => unknown;
}

export interface State {
  readonly control: unknown;
  /** In a list, so that a test that is `undefined` differs from none given. */
  readonly test: readonly [unknown] | null;
  readonly settings: Settings;
  /** A mismatch throws, after `throwComparisonFailure()`. */
  readonly throws: boolean;
}

export function stateOf(value: Configurable): State;
export function stateOf(value: unknown): State | undefined;
export function stateOf(value: unknown): State | undefined {
  return isObject(value) ? (value[STATE] as State | undefined) : undefined;
}

/** An object of the given class with this state. The state is not enumerable, so that runners do not print it. */
export function withState<Class extends Configurable>(prototype: Class, state: State): Class {
  return Object.create(prototype, { [STATE]: { value: state } }) as Class;
}

export function copyOf<Class extends Configurable>(original: Class, change: Partial<State>): Class {
  return withState(Object.getPrototypeOf(original) as Class, { ...stateOf(original), ...change });
}

function set<Class extends Configurable>(original: Class, change: Partial<Settings>): Class {
  return copyOf(original, { settings: { ...stateOf(original).settings, ...change } });
}

function append<Class extends Configurable>(
  original: Class,
  list: 'nodeFilters' | 'attributeFilters' | 'comparisonListeners' | 'differenceListeners',
  callbacks: readonly unknown[],
  role: string,
): Class {
  return set(original, {
    [list]: [...stateOf(original).settings[list], ...callbacks.map((callback) => checkedFunction(callback, role))],
  });
}

function checkMethods(value: unknown, methods: readonly string[], wanted: string): void {
  if (isObject(value) && methods.every((method) => typeof value[method] === 'function')) return;
  throw new XmlUsageError(`${wanted}, but got ${describeValue(value)}.`);
}

/** The methods that `DiffBuilder` and `CompareMatcher` share. Each returns a changed copy and leaves the original as it is. */
export abstract class Configurable<Options extends Configuring = Configuring> {
  /** Every difference counts, also those rated `SIMILAR`. */
  checkForIdentical(): this {
    takeSwitch('checkForIdentical', arguments);
    return set(this, { check: 'identical' });
  }

  /** Differences that the evaluator rates `SIMILAR` do not count. */
  checkForSimilar(): this {
    takeSwitch('checkForSimilar', arguments);
    return set(this, { check: 'similar' });
  }

  ignoreComments(): this {
    takeSwitch('ignoreComments', arguments);
    return set(this, { ignoreComments: true });
  }

  /** Drops blank text, and trims text, comments and attribute values. */
  ignoreWhitespace(): this {
    takeSwitch('ignoreWhitespace', arguments);
    const { whitespace } = stateOf(this).settings;
    return set(this, { whitespace: whitespace === 'normalize' ? whitespace : 'trim' });
  }

  /** Like `ignoreWhitespace`, and also turns each inner run of whitespace into one space. */
  normalizeWhitespace(): this {
    takeSwitch('normalizeWhitespace', arguments);
    return set(this, { whitespace: 'normalize' });
  }

  /** Drops blank text, and leaves all other text as it is. */
  ignoreElementContentWhitespace(): this {
    takeSwitch('ignoreElementContentWhitespace', arguments);
    const { whitespace } = stateOf(this).settings;
    return set(this, { whitespace: whitespace === 'normalize' || whitespace === 'trim' ? whitespace : 'blank' });
  }

  /** Decides which child is compared with which. */
  withNodeMatcher(matcher: NodeMatcher): this {
    takeOnly('withNodeMatcher', 1, arguments);
    checkMethods(matcher, ['match'], 'withNodeMatcher takes a node matcher, such as new DefaultNodeMatcher(selector)');
    return set(this, { matcher });
  }

  /** Pairs children by content, as the assertions do, so that one cause is one difference. */
  withBestMatch(): this {
    takeSwitch('withBestMatch', arguments);
    return set(this, { matcher: 'best' });
  }

  /** Only child nodes that pass are compared. Filters add up, and replace the default that drops the doctype. */
  withNodeFilter(filter: NodeFilter, ...more: NodeFilter[]): this {
    return append(this, 'nodeFilters', [filter, ...more], 'A node filter');
  }

  /** Only attributes that pass are compared. Filters add up. */
  withAttributeFilter(filter: AttributeFilter, ...more: AttributeFilter[]): this {
    return append(this, 'attributeFilters', [filter, ...more], 'An attribute filter');
  }

  /** Replaces `DifferenceEvaluators.Default`. */
  withDifferenceEvaluator(evaluator: DifferenceEvaluator): this {
    takeOnly('withDifferenceEvaluator', 1, arguments, 'Join several with DifferenceEvaluators.chain.');
    return set(this, { evaluator: checkedFunction(evaluator, 'A difference evaluator') });
  }

  /** Can stop the comparison after a difference. */
  withComparisonController(controller: ComparisonController): this {
    takeOnly('withComparisonController', 1, arguments);
    return set(this, { controller: checkedFunction(controller, 'A comparison controller') });
  }

  /** These hear every comparison, the equal ones too. */
  withComparisonListeners(...listeners: ComparisonListener[]): this {
    return append(this, 'comparisonListeners', listeners, 'A listener');
  }

  /** These hear each comparison whose outcome is not `EQUAL`. */
  withDifferenceListeners(...listeners: ComparisonListener[]): this {
    return append(this, 'differenceListeners', listeners, 'A listener');
  }

  /** Puts the differences into words, in descriptions and in the runners' messages. */
  withComparisonFormatter(formatter: ComparisonFormatter): this {
    takeOnly('withComparisonFormatter', 1, arguments);
    checkMethods(
      formatter,
      ['getDescription', 'getDetails'],
      'withComparisonFormatter takes an object with getDescription and getDetails',
    );
    return set(this, { formatter });
  }

  /** URIs by prefix. The paths of differences use these prefixes. */
  withNamespaceContext(namespaces: Readonly<Record<string, string>>): this {
    takeOnly('withNamespaceContext', 1, arguments);
    return set(this, applyOptions(stateOf(this).settings, { namespaces: namespaces ?? null }));
  }

  /** Lets the control hold `${xmlunit.…}`. They work alongside any difference evaluator. */
  withPlaceholders(options?: PlaceholderOptions): this {
    takeOnly('withPlaceholders', 1, arguments);
    return set(this, applyOptions(stateOf(this).settings, { placeholders: options ?? true }));
  }

  /** Applies options of `compareXml`, and only those given. With `check`, the defaults become those of the assertions. */
  withOptions(options: Options): this {
    takeOnly('withOptions', 1, arguments);
    const settings = asCallOf(Configurable.prototype.withOptions, () => applyOptions(stateOf(this).settings, options));
    const applied = copyOf(this, { settings });
    if (!options.configure) return applied;
    const configured: unknown = options.configure(applied as never);
    const state = stateOf(configured);
    if (!state)
      throw new XmlUsageError(
        `configure must return the builder, as each call makes a new one, but it returned ${describeValue(configured)}.`,
      );
    return copyOf(this, { settings: state.settings });
  }
}
