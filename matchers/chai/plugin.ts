import type {} from 'chai';
import { titled, type Verdict } from '../../src/api/assertions/verdict';
import { defaultsOf, type DefaultOptions } from '../../src/api/defaults';
import { declarationsIn } from '../declare';
import { checkArguments, type ChaiDeclaration } from '../signature';
import { fromCallOf } from '../stack';
import * as table from '../table';

type Callable = (...args: unknown[]) => unknown;

/**
 * The Chai plugin, with options for a whole project.
 *
 * @example
 * chai.use(createPlugin({ ignoreOrder: true }));
 */
export function createPlugin(options?: DefaultOptions): Chai.ChaiPlugin {
  const defaults = defaultsOf(options);
  return (chai, utils) => {
    function check(subject: object, declaration: ChaiDeclaration, args: unknown[]): Promise<void> | undefined {
      const flag = (key: string): unknown => utils.flag(subject, key);
      const required = declaration.takes.filter((name) => name !== 'options').length;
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
        const given = hasMessage ? args.slice(0, -1) : args;
        checkArguments(declaration, given);
        const verdict = declaration.assertion(defaults, flag('object'), ...(given as never[]));
        if (!('then' in verdict)) return settle(verdict);
        const call = new Error();
        Error.captureStackTrace(call, entry);
        return verdict.then((settled) => settle(settled, call.stack));
      } catch (error) {
        throw fromCallOf(entry, error);
      }
    }

    for (const declaration of declarationsIn(table).flatMap((each) => each.chai ?? [])) {
      const { name, takes } = declaration;
      function method(this: object, ...args: unknown[]): unknown {
        return check(this, declaration, args);
      }
      // Chai users write an assertion without arguments as a property, which would otherwise check nothing.
      if (takes[0] === 'options') chai.Assertion.addChainableMethod(name, method, method);
      else chai.Assertion.addMethod(name, method);

      for (const negate of [false, true]) {
        const direct: Callable = (actual, ...args) => {
          const subject = new chai.Assertion(actual, undefined, direct, true);
          utils.flag(subject, 'negate', negate);
          return check(subject, declaration, args);
        };
        Object.assign(chai.assert, { [negate ? `not${name[0].toUpperCase()}${name.slice(1)}` : name]: direct });
      }
    }
  };
}
