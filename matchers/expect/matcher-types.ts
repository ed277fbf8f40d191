import type { Matcher } from '../declare';
import type { Matchers } from './create-matchers';
import type { MatcherResult } from './result';

/** What the host's own matchers return on the same object. */
type Returned<Host> = Host extends { toBeDefined(): infer Own } ? Own : void;

/** A matcher as a method of `expect(value)`. It returns `R`, or where that is `never`, what the host's own do. */
type Method<Given, R> =
  Given extends Matcher<infer Args, infer Result, string>
    ? Result extends Promise<unknown>
      ? (...args: Args) => Promise<void>
      : <Host>(this: Host, ...args: Args) => [R] extends [never] ? Returned<Host> : R
    : never;

/** Those that return a promise or store something are not asymmetric. Chai has none that stores. */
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
