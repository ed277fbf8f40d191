import { fromCallOf } from '../src/platform/stack';
import { createMatchers } from './expect/create-matchers';
import { extendGlobalExpect } from './expect/global-expect';
// A bare import keeps the global types in the bundled declarations.
import './expect/global-expect';

type Callable = (...args: unknown[]) => unknown;

/** The build fills this in from the table. */
declare const MATCHER_NAMES: readonly string[];

// Jest loads a set-up file anew for each test file. The chunk with the matchers is loaded only when one is called.
let loaded: Readonly<Record<string, unknown>> | undefined;

function standIn(name: string): Callable {
  return function matcher(this: unknown, ...args) {
    loaded ??= createMatchers();
    try {
      return (loaded[name] as Callable).apply(this, args);
    } catch (error) {
      throw fromCallOf(matcher, error);
    }
  };
}

extendGlobalExpect(Object.fromEntries(MATCHER_NAMES.map((name) => [name, standIn(name)])));
