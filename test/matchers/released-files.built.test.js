const { readFileSync } = require('node:fs');
const second = require('../fixtures/release-860cad5/project');
const { sourcesFor, storedFor } = require('../fixtures/release-0.1/project');
const { runners, useProjects, versionOf } = require('../support/project');

const project = useProjects();
const contentsIn = (made, files) => Object.fromEntries(Object.keys(files).map((name) => [name, made.read(name)]));

describe.each(runners('jest', 'vitest'))('what version 0.1 stored, in %s', (runner) => {
  const stored = storedFor(runner);

  test.each([
    ['in CI', '', { CI: 'true' }],
    ['under -u', '-u', {}],
  ])('passes unchanged %s', (_, args, env) => {
    const made = project({ ...sourcesFor(runner), ...stored });
    const { status, errors, snapshot } = made.test(runner, args, env);
    expect({ status, failed: Object.values(errors).map(({ stack }) => stack) }).toEqual({ status: 0, failed: [] });
    // Vitest 3 is not told of the 13 inline ones.
    const matched = runner === 'vitest' && versionOf(runner) < 4.1 ? 55 : 68;
    expect(snapshot).toMatchObject({ matched, added: 0, updated: 0, unchecked: 0 });
    expect(contentsIn(made, stored)).toEqual(stored);
  });

  // Another version of the runner may write another heading, or no inline snapshots.
  if (versionOf(runner) >= { jest: 30, vitest: 4.1 }[runner]) {
    test('is what a first run writes today', () => {
      const typed = Object.entries(stored).filter(([name]) => name.startsWith('typed'));
      const made = project({ ...sourcesFor(runner), ...Object.fromEntries(typed) });
      made.test(runner);
      expect(contentsIn(made, stored)).toEqual(stored);
    });
  }
});

describe.each(runners('jest', 'vitest'))('what the release at 860cad5 stored, in %s', (runner) => {
  const stored = second.storedFor(runner);
  // Each case is tried against a .snap file, an inline snapshot and a golden file. Five archives follow.
  const TESTS = Object.keys(require('../fixtures/release-860cad5/cases')).length * 3 + 5;
  const rewrittenIn = (made) =>
    Object.keys(stored).filter((name) => !readFileSync(made.path(name)).equals(Buffer.from(stored[name])));

  test.each([
    ['the same output in CI', '', { CI: 'true' }],
    ['output that differs in what is forgiven, under -u', '-u', { OUTPUT: 'later' }],
  ])('passes unchanged for %s', (_, args, env) => {
    const made = project({ ...second.sourcesFor(runner), ...stored });
    const { status, errors, passed } = made.test(runner, args, env);
    expect(Object.values(errors).map(({ stack }) => stack)).toEqual([]);
    expect({ status, passed, rewritten: rewrittenIn(made) }).toEqual({ status: 0, passed: TESTS, rewritten: [] });
  });

  test('fails for changed output, with a difference', () => {
    const made = project({ ...second.sourcesFor(runner), ...stored });
    const { errors, passed } = made.test(runner, '', { OUTPUT: 'changed' });
    expect({ passed, rewritten: rewrittenIn(made) }).toEqual({ passed: 0, rewritten: [] });
    const stacks = Object.values(errors).map(({ stack }) => stack);
    expect(stacks).toHaveLength(TESTS);
    expect(stacks.filter((stack) => !/\d+ differences?/.test(stack))).toEqual([]);
  });
});
