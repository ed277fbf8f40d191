const { writeFileSync } = require('node:fs');

/** Records what JetBrains IDEs read from a failure. */
module.exports = class Reporter {
  onRunComplete(_, { testResults, snapshot }) {
    const tests = testResults.flatMap((file) => file.testResults);
    const failed = tests.filter(({ status }) => status === 'failed');
    const errors = failed.map(({ title, failureDetails: [details], failureMessages: [stack] }) => {
      const { expected, actual } = details?.matcherResult ?? {};
      return [title, { expected, actual, stack }];
    });
    const passed = tests.filter(({ status }) => status === 'passed').length;
    writeFileSync('reported.json', JSON.stringify({ passed, errors: Object.fromEntries(errors), snapshot }));
  }
};
