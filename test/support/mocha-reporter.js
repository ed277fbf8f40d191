const { writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');

const { reporters } = createRequire(`${process.cwd()}/`)('mocha');

/** Prints as Mocha does, and records what IDEs read from a failure. */
module.exports = class Reporter extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const errors = {};
    runner.on('fail', ({ title }, { expected, actual, stack }) => (errors[title] = { expected, actual, stack }));
    runner.on('end', () => writeFileSync('reported.json', JSON.stringify({ passed: runner.stats.passes, errors })));
  }
};
