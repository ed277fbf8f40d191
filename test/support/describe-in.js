const { runners } = require('./project');

/** Describes what holds in one runner. It is skipped while the hosts script tries another. */
function describeIn(runner, body) {
  (runners(runner).length > 0 ? describe : describe.skip)(runner, () => body(runner));
}

module.exports = { describeIn };
