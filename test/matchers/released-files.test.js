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
