import type { Matcher } from '../declare';
import type { Matchers } from '../expect/create-matchers';

type NameOf<Given> = Given extends { chaiName?: [infer Name extends string] } ? Name : never;

/** A message may follow the options, or take their place. In TypeScript 5.0, a tuple names all its members or none. */
type WithMessage<Args extends unknown[]> =
  | [...args: Args, message?: string]
  | (Required<Args> extends [...infer Before, unknown]
      ? Args extends Required<Args>
        ? never
        : [...args: Before, message: string]
      : never);

type Call<Given, Subject extends unknown[], Otherwise> =
  Given extends Matcher<infer Args, infer Result, string>
    ? (...args: [...Subject, ...WithMessage<Args>]) => Result extends Promise<unknown> ? Promise<void> : Otherwise
    : never;

type Chained = { [Name in keyof Matchers as NameOf<Matchers[Name]>]: Call<Matchers[Name], [], Chai.Assertion> };
type Direct = { [Name in keyof Matchers as NameOf<Matchers[Name]>]: Call<Matchers[Name], [actual: unknown], void> };
type Negated = { [Name in keyof Direct as `not${Capitalize<Name>}`]: Direct[Name] };

declare global {
  namespace Chai {
    interface Assertion extends Chained {}
    interface Assert extends Direct, Negated {}
  }
}
