import { titled, type Verdict } from '../../src/api/assertions/verdict';
import type { Signature } from '../signature';

interface VitestTask {
  readonly id: string;
  readonly name: string;
  readonly suite?: VitestTask;
  readonly fails?: boolean;
  readonly result?: { readonly state: string };
  readonly context?: { onTestFinished(handler: () => void | Promise<void>): void };
}

/** What Jest, Vitest and Playwright give a matcher as `this`, as far as we read it. */
export interface MatcherContext {
  readonly isNot?: boolean;
  /** `undefined` in an asymmetric call. */
  readonly promise?: string;
  readonly expand?: boolean;
  readonly task?: VitestTask;
  readonly utils?: {
    matcherHint?(name: string, received: string, expected: string, options: object): string;
    diff?(expected: string, actual: string, options: object): string | null | undefined;
  };
}

export interface MatcherResult {
  pass: boolean;
  message: () => string;
  /** The two texts that an IDE opens as a diff. They are strings, so a worker can send them to the runner. */
  expected?: string;
  actual?: string;
}

export function isVitest(context: MatcherContext): boolean {
  return 'soft' in context;
}

export function isAsymmetric(context: MatcherContext): boolean {
  return context.promise === undefined;
}

/** Puts a verdict in the form that the host shows best. Vitest prints its own diff of the two texts; Jest prints none. */
export function resultOf(context: MatcherContext, { name, takes }: Signature, verdict: Verdict): MatcherResult {
  const { isNot = false, promise, utils, expand } = context;
  const pass = verdict.failsBothWays ? isNot : verdict.pass;
  if (pass !== isNot || isAsymmetric(context)) return { pass, message: () => titled(verdict.explain(isNot)) };

  const explanation = verdict.explain(isNot);
  const { expected, actual } = explanation;
  const texts = expected === undefined ? {} : { expected, actual };
  if (isVitest(context) || !utils?.matcherHint) return { pass, message: () => titled(explanation), ...texts };
  const parts = (): unknown[] => [
    utils.matcherHint!(name, 'received', takes[0] === 'options' ? '' : takes[0], { isNot, promise }),
    explanation.message,
    expected !== undefined && utils.diff?.(expected, actual!, { expand }),
  ];
  return { pass, message: () => parts().filter(Boolean).join('\n\n'), ...texts };
}
