// This notes the functions of `fs` and `path` now, before a test can spy on them.
import './spies';

/** Loads `xmlalike/matchers` into the same sandbox as its caller. It is for the CommonJS build alone. */
export function loadMatchersEntry(): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./matchers.cjs');
}
