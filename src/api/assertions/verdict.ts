import type { Defaults } from '../defaults';

/** Why an assertion came out as it did. The two texts are there if a diff helps. */
export interface Explanation {
  /** What the message starts with where the host does not name the assertion, such as `The XML is not similar`. */
  readonly title?: string;
  readonly message: string;
  readonly expected?: string;
  readonly actual?: string;
}

export interface Verdict {
  readonly pass: boolean;
  /** The thing is neither plainly there nor absent, so the negated form fails too. */
  readonly failsBothWays?: boolean;
  /** Called only if the assertion fails, which for one that passed means that it was negated. */
  explain(negated?: boolean): Explanation;
}

/** An assertion for any runner. Bad input throws, so that negating it cannot make it pass. */
export type Assertion<Args extends unknown[] = never[]> = (
  defaults: Defaults,
  received: unknown,
  ...args: Args
) => Verdict;

export function titled({ title, message }: Explanation): string {
  return title === undefined ? message : `${title}: ${message}`;
}
