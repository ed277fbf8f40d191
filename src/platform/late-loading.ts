import { withoutSpies } from './spies';

interface Bindings {
  binding?(name: string): { _mockedBinding?: unknown };
}

/**
 * Loads code in the middle of a test, with the test's spies on `fs` and `mock-fs` turned off. They could hide our
 * files.
 */
export function loadLate<Loaded>(load: () => Loaded): Loaded {
  try {
    return withoutSpies(load);
  } catch (error) {
    // `mock-fs` is on while Node's `fs` binding has `_mockedBinding`. `process.binding` is deprecated, so we use it
    // only after loading has failed.
    const binding = (process as Bindings).binding?.('fs');
    const mock = binding?._mockedBinding;
    if (!mock) throw error;
    delete binding._mockedBinding;
    try {
      return withoutSpies(load);
    } finally {
      binding._mockedBinding = mock;
    }
  }
}
