import { loadMatchersEntry } from '../src/platform/late-entry';
import { extendGlobalExpect } from './expect/global-expect';
import { fromCallOf } from './stack';
// A bare import keeps the global types in the bundled declarations.
import './expect/global-expect';

/** The build fills this in from the table. */
declare const MATCHER_NAMES: readonly string[];

// Jest loads a set-up file anew for each test file, so the engine waits until a matcher is called.
let loaded: Readonly<Record<string, (...args: unknown[]) => unknown>> | undefined;

function standIn(name: string): (...args: unknown[]) => unknown {
  return function matcher(this: unknown, ...args) {
    loaded ??= loadMatchersEntry() as NonNullable<typeof loaded>;
    try {
      return loaded[name].apply(this, args);
    } catch (error) {
      throw fromCallOf(matcher, error);
    }
  };
}

extendGlobalExpect(Object.fromEntries(MATCHER_NAMES.map((name) => [name, standIn(name)])));
