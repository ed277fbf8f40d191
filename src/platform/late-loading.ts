import { withoutSpies } from './spies';

interface Bindings {
  binding?(name: string): { _mockedBinding?: unknown };
}

/** Loads code while a test runs, past its spies and past `mock-fs`, which would hide every file. */
export function loadLate<Loaded>(load: () => Loaded): Loaded {
  try {
    return withoutSpies(load);
  } catch (error) {
    // That package leaves a switch on Node's binding. The binding is deprecated, so we only look after a failure.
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
