import { writeFileSync } from 'node:fs';

/** Records what IDEs read from a failure. */
export default class Reporter {
  onInit(vitest) {
    this.vitest = vitest;
  }

  onTestRunEnd(modules) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const inState = (state) => tests.filter((test) => test.result().state === state);
    const errors = inState('failed').map((test) => {
      const { expected, actual, stack } = test.result().errors[0];
      return [test.name, { expected, actual, stack }];
    });
    const snapshot = this.vitest.snapshot.summary;
    writeFileSync(
      'reported.json',
      JSON.stringify({ passed: inState('passed').length, errors: Object.fromEntries(errors), snapshot }),
    );
  }
}
