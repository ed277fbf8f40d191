import type { Matcher } from '../declare';
import type { Matchers } from './create-matchers';
import type { MatcherResult } from './result';

/** What the runner's own matchers return here: `void`, or a promise after `.resolves`. */
type Returned<Host> = Host extends { toBeDefined(): infer Own } ? Own : void;

/** A matcher as a method of `expect(value)`. It returns `R`. With `never` for `R`, it returns `Returned`. */
type Method<Given, R> =
  Given extends Matcher<infer Args, infer Result, string>
    ? Result extends Promise<unknown>
      ? (...args: Args) => Promise<void>
      : <Host>(this: Host, ...args: Args) => [R] extends [never] ? Returned<Host> : R
    : never;

/**
 * `Name` if that matcher works asymmetrically, else `never`. Those that return a promise do not. Nor do snapshots and
 * golden files, which are recognised by having no name in Chai.
 */
type IfAsymmetric<Name extends keyof Matchers> = Matchers[Name] extends { chaiName?: [never] }
  ? never
  : ReturnType<Matchers[Name]> extends MatcherResult
    ? Name
    : never;

type Methods<R> = { [Name in keyof Matchers]: Method<Matchers[Name], R> };

/** The matchers that also work asymmetrically, as in `expect.toBeSimilarXml(control)`. */
export type AsymmetricXmlMatchers<R> = { [Name in keyof Matchers as IfAsymmetric<Name>]: Method<Matchers[Name], R> };

/** All matchers of xmlalike. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users may add to an interface
export interface XmlMatchers<R> extends Methods<R> {}
