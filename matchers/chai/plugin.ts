import type {} from 'chai';
import * as assertions from '../../src/api/assertions';
import { titled, type Assertion, type Verdict } from '../../src/api/assertions/verdict';
import { defaultsOf, type DefaultOptions } from '../../src/api/defaults';
import { fromCallOf } from '../stack';
import type { ChaiArguments } from './types';

type Callable = (...args: unknown[]) => unknown;

/** Each assertion, with the number of arguments that come before its options. */
const ASSERTIONS: Record<keyof ChaiArguments, readonly [Assertion<Verdict | Promise<Verdict>>, required: number]> = {
  similarXml: [assertions.similarXml, 1],
  similarTo: [assertions.similarXml, 1],
  identicalXml: [assertions.identicalXml, 1],
  identicalTo: [assertions.identicalXml, 1],
  containXml: [assertions.containXml, 1],
  similarHtml: [assertions.similarHtml, 1],
  containHtml: [assertions.containHtml, 1],
  htmlStructure: [assertions.htmlStructure, 1],
  xpath: [assertions.xpath, 2],
  wellFormedXml: [assertions.wellFormedXml, 0],
  validXml: [assertions.validXml, 1],
};

/**
 * The Chai plugin, with options for a whole project.
 *
 * @example
 * chai.use(createPlugin({ ignoreOrder: true }));
 */
export function createPlugin(options?: DefaultOptions): Chai.ChaiPlugin {
  const defaults = defaultsOf(options);
  return (chai, utils) => {
    function check(subject: object, name: keyof ChaiArguments, args: unknown[]): Promise<void> | undefined {
      const flag = (key: string): unknown => utils.flag(subject, key);
      const [assertion, required] = ASSERTIONS[name];
      const hasMessage = args.length > required && typeof args.at(-1) === 'string';
      const label = (hasMessage ? args.at(-1) : flag('message')) as string | undefined;
      const entry = flag('ssfi') as Callable;
      const negated = Boolean(flag('negate'));

      // `this.assert` would expand #{this} and #{exp} in users' text, so the error is made here.
      const settle = (verdict: Verdict, stack?: string): undefined => {
        if (verdict.pass !== negated && !verdict.failsBothWays) return;
        const explanation = verdict.explain(negated);
        const { expected, actual } = explanation;
        const message = `${label ? `${label}: ` : ''}${titled(explanation)}`;
        const error = new chai.AssertionError(
          message,
          { expected, actual, showDiff: expected !== undefined && chai.config.showDiff },
          entry,
        );
        if (stack) error.stack = `AssertionError: ${message}${stack.slice(stack.indexOf('\n'))}`;
        throw error as Error;
      };
      try {
        const verdict = assertion(defaults, flag('object'), ...((hasMessage ? args.slice(0, -1) : args) as never[]));
        if (!('then' in verdict)) return settle(verdict);
        const call = new Error();
        Error.captureStackTrace(call, entry);
        return verdict.then((settled) => settle(settled, call.stack));
      } catch (error) {
        throw fromCallOf(entry, error);
      }
    }

    for (const name of Object.keys(ASSERTIONS) as (keyof ChaiArguments)[]) {
      function method(this: object, ...args: unknown[]): unknown {
        return check(this, name, args);
      }
      // Chai users write an assertion without arguments as a property, which would otherwise check nothing.
      if (name === 'wellFormedXml') chai.Assertion.addChainableMethod(name, method, method);
      else chai.Assertion.addMethod(name, method);

      for (const negate of [false, true]) {
        const direct: Callable = (actual, ...args) => {
          const subject = new chai.Assertion(actual, undefined, direct, true);
          utils.flag(subject, 'negate', negate);
          return check(subject, name, args);
        };
        Object.assign(chai.assert, { [negate ? `not${name[0].toUpperCase()}${name.slice(1)}` : name]: direct });
      }
    }
  };
}
