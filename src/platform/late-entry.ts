// Importing this notes the functions of `fs` and `path` before a test can spy on them.
import { withoutSpies } from './spies';

/** Loads `xmlalike/matchers` into the same sandbox as its caller. It is for the CommonJS build alone. */
export function loadMatchersEntry(): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return withoutSpies((): unknown => require('./matchers.cjs'));
}
