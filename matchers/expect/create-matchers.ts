import * as assertions from '../../src/api/assertions';
import type { Assertion } from '../../src/api/assertions/verdict';
import { defaultsOf, type DefaultOptions, type Defaults } from '../../src/api/defaults';
import { XmlAlikeError, XmlUsageError } from '../../src/errors';
import { fromCallOf } from '../stack';
import type { XmlMatchers } from './matcher-types';
import { isAsymmetric, resultOf, type MatcherContext, type MatcherResult } from './result';
import { fileMatcher, snapshotMatcher } from './snapshot-matchers';

type Implementation = (
  this: MatcherContext,
  received: unknown,
  ...args: never[]
) => MatcherResult | Promise<MatcherResult>;

/** The matchers as `expect.extend` takes them. Playwright infers its types from these. */
export type Matchers = {
  [Name in keyof XmlMatchers<void>]: (
    this: unknown,
    received: unknown,
    ...args: Parameters<XmlMatchers<void>[Name]>
  ) => Name extends 'toBeValidXml' ? Promise<MatcherResult> : MatcherResult;
};

function plainMatcher(name: string, assertion: Assertion, defaults: Defaults, argument?: string): Implementation {
  return function matcher(received, ...args) {
    try {
      return resultOf(this, name, assertion(defaults, received, ...args), argument);
    } catch (error) {
      // Throwing would abort `toHaveBeenCalledWith` although a later call matches. Negated or not, this is no match.
      if (isAsymmetric(this) && error instanceof XmlAlikeError && error.side === 'test')
        return { pass: this.isNot === true, message: () => error.message };
      throw fromCallOf(matcher, error);
    }
  };
}

function validMatcher(name: string, defaults: Defaults): Implementation {
  return function matcher(received, ...args) {
    if (isAsymmetric(this))
      throw fromCallOf(matcher, new XmlUsageError(`${name} must be awaited, so it cannot be an asymmetric matcher.`));
    let settled = false;
    const forgotten = fromCallOf(
      matcher,
      new XmlUsageError(`${name} was not awaited, so the test ended before its verdict.`),
    );
    this.task?.context?.onTestFinished(() => {
      if (!settled) throw forgotten;
    });
    return assertions
      .validXml(defaults, received, ...args)
      .finally(() => (settled = true))
      .then((verdict) => resultOf(this, name, verdict, 'schema'));
  };
}

/**
 * The matchers, with options for a whole project.
 *
 * @example
 * expect.extend(createMatchers({ ignoreOrder: true, ignoreAttributes: ['id'] }));
 */
export function createMatchers(options?: DefaultOptions): Matchers {
  const defaults = defaultsOf(options);
  const makers: Record<keyof Matchers, (name: string) => Implementation> = {
    toBeSimilarXml: (name) => plainMatcher(name, assertions.similarXml, defaults),
    toBeSimilarTo: (name) => plainMatcher(name, assertions.similarXml, defaults),
    toBeIdenticalXml: (name) => plainMatcher(name, assertions.identicalXml, defaults),
    toBeIdenticalTo: (name) => plainMatcher(name, assertions.identicalXml, defaults),
    toContainXml: (name) => plainMatcher(name, assertions.containXml, defaults),
    toBeSimilarHtml: (name) => plainMatcher(name, assertions.similarHtml, defaults),
    toContainHtml: (name) => plainMatcher(name, assertions.containHtml, defaults),
    toMatchHtmlStructure: (name) => plainMatcher(name, assertions.htmlStructure, defaults, 'template'),
    toHaveXPath: (name) => plainMatcher(name, assertions.xpath, defaults, 'path'),
    toBeWellFormedXml: (name) => plainMatcher(name, assertions.wellFormedXml, defaults, ''),
    toBeValidXml: (name) => validMatcher(name, defaults),
    toMatchXmlSnapshot: (name) => snapshotMatcher(name, 'xml', false, defaults),
    toMatchHtmlSnapshot: (name) => snapshotMatcher(name, 'html', false, defaults),
    toMatchXmlInlineSnapshot: (name) => snapshotMatcher(name, 'xml', true, defaults),
    toMatchHtmlInlineSnapshot: (name) => snapshotMatcher(name, 'html', true, defaults),
    toMatchXmlFile: (name) => fileMatcher(name, 'xml', defaults),
    toMatchHtmlFile: (name) => fileMatcher(name, 'html', defaults),
  };
  return Object.fromEntries(Object.entries(makers).map(([name, make]) => [name, make(name)])) as unknown as Matchers;
}
