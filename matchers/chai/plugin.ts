import type {} from 'chai';
import { titled } from '../../src/api/assertions/verdict';
import { defaultsOf, type DefaultOptions, type Defaults } from '../../src/api/defaults';
import { XmlUsageError } from '../../src/errors';
import { asCallOf, fromCallOf } from '../../src/platform/stack';
import { declarationsIn } from '../declare';
import { checkArguments, type ChaiDeclaration } from '../signature';
import { raising, watched } from '../watched-promise';
import { isAboutToGetArguments, isLeftUncalled } from './call-site';
import * as table from '../table';

type Callable = (...args: unknown[]) => unknown;

/** A Chai plugin's arguments, and the project's options. */
interface Host {
  readonly chai: Chai.ChaiStatic;
  readonly utils: Chai.ChaiUtils;
  readonly defaults: Defaults;
}

function assert({ chai, utils, defaults }: Host, subject: object, declaration: ChaiDeclaration, args: unknown[]): void {
  const flag = (key: string): unknown => utils.flag(subject, key);
  const required = declaration.takes.filter((name) => name !== 'options').length;
  const hasMessage = args.length > required && typeof args.at(-1) === 'string';
  const label = (hasMessage ? args.at(-1) : flag('message')) as string | undefined;
  const given = hasMessage ? args.slice(0, -1) : args;
  const entry = flag('ssfi') as Callable;
  const negated = Boolean(flag('negate'));
  try {
    checkArguments(declaration, given);
    const verdict = declaration.assertion(defaults, flag('object'), ...(given as never[]));
    if (verdict.pass !== negated && !verdict.failsBothWays) return;
    const explanation = verdict.explain(negated);
    const { expected, actual } = explanation;
    const facts = { expected, actual, showDiff: expected !== undefined && chai.config.showDiff };
    // `this.assert` would expand #{this} and #{exp} in users' text, so the error is made here.
    throw new chai.AssertionError(`${label ? `${label}: ` : ''}${titled(explanation)}`, facts, entry) as Error;
  } catch (error) {
    throw fromCallOf(entry, error);
  }
}

/**
 * Runs the assertion. One that must be awaited returns a promise, which fails the run if it is rejected and the user
 * forgot `await`.
 */
function check(host: Host, subject: object, declaration: ChaiDeclaration, args: unknown[]): Promise<void> | void {
  if (!declaration.isAwaited) return assert(host, subject, declaration, args);
  return watched(new Promise((resolve) => resolve(assert(host, subject, declaration, args))), raising);
}

function addToChain(host: Host, declaration: ChaiDeclaration): void {
  const { name, takes } = declaration;
  function method(this: object, ...args: unknown[]): unknown {
    return check(host, this, declaration, args);
  }
  // Chai users may leave out the parentheses, as in `.to.be.wellFormedXml`, so reading the property must run the check.
  // But a call such as `.wellFormedXml(options)` reads the property too, before its options are known. In that case the
  // failure is dropped here, and `method` decides.
  function property(this: object): void {
    // The flag `ssfi` names the function at which a stack starts. Chai 3 does not set it for such a property.
    if (host.chai.version?.startsWith('3.'))
      host.utils.flag(this, 'ssfi', Object.getOwnPropertyDescriptor(host.chai.Assertion.prototype, name)!.get);
    try {
      assert(host, this, declaration, []);
    } catch (error) {
      if (!isAboutToGetArguments(name)) throw error;
    }
  }
  // A property cannot give a promise.
  function awaitedProperty(): void {
    if (isLeftUncalled(name))
      throw new XmlUsageError(`${name} must be called, as in: await expect(xml).to.be.${name}()`);
  }
  if (takes[0] === 'options') host.chai.Assertion.addChainableMethod(name, method, property);
  else if (declaration.isAwaited) host.chai.Assertion.addChainableMethod(name, method, awaitedProperty);
  else host.chai.Assertion.addMethod(name, method);
}

function addToAssert(host: Host, declaration: ChaiDeclaration): void {
  const { chai, utils } = host;
  const { name } = declaration;
  for (const negate of [false, true]) {
    const direct: Callable = (actual, ...args) => {
      const subject = new chai.Assertion(actual, undefined, direct, true);
      utils.flag(subject, 'negate', negate);
      return check(host, subject, declaration, args);
    };
    Object.assign(chai.assert, { [negate ? `not${name[0].toUpperCase()}${name.slice(1)}` : name]: direct });
  }
}

/**
 * The Chai plugin, with options for a whole project.
 *
 * @example
 * chai.use(createPlugin({ ignoreOrder: true }));
 */
export function createPlugin(options?: DefaultOptions): Chai.ChaiPlugin {
  const defaults = asCallOf(createPlugin, () => defaultsOf(options));
  return (chai, utils) => {
    for (const declaration of declarationsIn(table).flatMap((each) => each.chai ?? [])) {
      addToChain({ chai, utils, defaults }, declaration);
      addToAssert({ chai, utils, defaults }, declaration);
    }
  };
}
