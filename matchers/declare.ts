// The functions that table.ts declares matchers with, one for each kind of matcher.
import type { Assertion } from '../src/api/assertions/verdict';
import type { HtmlOptions, XmlOptions } from '../src/api/builder/diff-builder';
import type { Defaults } from '../src/api/defaults';
import type { FileAssertion } from '../src/api/snapshots/golden-file';
import type { FileUrl } from '../src/input/input';
import type { Language } from '../src/tree/node';
import { awaitedMatcher, plainMatcher } from './expect/assertion-matchers';
import type { MatcherResult } from './expect/result';
import { fileMatcher, snapshotMatcher } from './expect/snapshot-matchers';
import type { ChaiDeclaration } from './signature';

/** A matcher as `expect.extend` takes it. `ChaiName` is `never` for one that Chai lacks. */
export interface Matcher<Args extends unknown[], Result = MatcherResult, ChaiName extends string = never> {
  // TypeScript 5.0 needs the first signature to accept a matcher whose `Args` are a union. Inference uses the second.
  (this: unknown, received: unknown): Result;
  (this: unknown, received: unknown, ...args: Args): Result;
  /** Exists only as a type, so that chai/types.ts can read the matcher's name in Chai. */
  readonly chaiName?: [ChaiName];
}

interface Declaration {
  readonly name: string;
  /** Makes the matcher for a project's options. */
  readonly make: (defaults: Defaults) => object;
  readonly chai?: ChaiDeclaration;
}

type Names<Args> = { readonly [Index in keyof Args]-?: string };
type OptionsFor<Given extends Language> = Given extends 'xml' ? XmlOptions : HtmlOptions;

const declarations = new WeakMap<object, Declaration>();

function declared<Made>(declaration: Declaration): Made {
  const matcher = declaration.make({});
  declarations.set(matcher, declaration);
  return matcher as Made;
}

export function declarationsIn(table: Readonly<Record<string, object>>): Declaration[] {
  return Object.values(table).map((matcher) => declarations.get(matcher)!);
}

/**
 * A matcher for every runner, which also works as an asymmetric matcher. In Chai, one that takes only options can also
 * be written without parentheses.
 */
export function plain<Args extends unknown[], ChaiName extends string>(
  name: string,
  chaiName: ChaiName,
  assertion: Assertion<Args>,
  takes: NoInfer<Names<Args>> & readonly string[],
): Matcher<Args, MatcherResult, ChaiName> {
  const chai = { name: chaiName, takes, assertion: assertion as unknown as Assertion, isAwaited: false };
  return declared({ name, chai, make: (defaults) => plainMatcher({ name, takes }, chai.assertion, defaults) });
}

/**
 * A matcher for every runner that returns a promise. The check itself is synchronous, so it has finished even if the
 * user forgets `await`.
 */
export function awaited<Args extends unknown[], ChaiName extends string>(
  name: string,
  chaiName: ChaiName,
  assertion: Assertion<Args>,
  takes: NoInfer<Names<Args>> & readonly string[],
): Matcher<Args, Promise<MatcherResult>, ChaiName> {
  const chai = { name: chaiName, takes, assertion: assertion as unknown as Assertion, isAwaited: true };
  return declared({ name, chai, make: (defaults) => awaitedMatcher({ name, takes }, chai.assertion, defaults) });
}

/** A matcher that compares with a golden file. The runner's update mode decides whether it may write that file. */
export function golden<Options>(
  name: string,
  assertion: FileAssertion<Options>,
): Matcher<[path: string | FileUrl, options?: Options]> {
  return declared({ name, make: (defaults) => fileMatcher(name, assertion, defaults) });
}

export function snapshot<Given extends Language>(
  name: string,
  language: Given,
): Matcher<[name?: string] | [options: OptionsFor<Given> | undefined, name?: string]> {
  return declared({ name, make: (defaults) => snapshotMatcher(name, language, false, defaults) });
}

export function inlineSnapshot<Given extends Language>(
  name: string,
  language: Given,
): Matcher<[snapshot?: string] | [options: OptionsFor<Given>, snapshot?: string]> {
  return declared({ name, make: (defaults) => snapshotMatcher(name, language, true, defaults) });
}
