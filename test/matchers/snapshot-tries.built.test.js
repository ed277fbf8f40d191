const { describeFor, useProjects, versionOf } = require('../support/project');

const project = useProjects();
const SNAP = '__snapshots__/a.test.mjs.snap';

function start(suite) {
  const made = project({ 'a.test.mjs': `import 'xmlalike/vitest';\nconst { XML } = process.env;\n${suite}` });
  return Object.assign(made, { with: (XML, args = '') => made.test('vitest', args, { XML }) });
}

describeFor('vitest')('vitest', () => {
  test('expect.poll waits for what is stored, and stores only its last try', () => {
    const direct = `test('entry', () => { expect('<done/>').toMatchXmlSnapshot(); expect('<next/>').toMatchXmlSnapshot(); });
      test('file', () => expect('<done/>').toMatchXmlFile('golden.xml'));`;
    const polling = `const slowly = (tries = ['<a', '<loading/>']) => expect.poll(() => tries.shift() ?? XML, { interval: 1, timeout: 400 });
      test('entry', async () => { await slowly().toMatchXmlSnapshot(); expect('<next/>').toMatchXmlSnapshot(); });
      test('file', () => slowly().toMatchXmlFile('golden.xml'));`;
    const [first, life] = [start(direct), start(polling)];
    const storedIn = (made) => ({ [SNAP]: made.read(SNAP), 'golden.xml': made.read('golden.xml') });
    first.with('');
    const stored = storedIn(first);

    const { status, output } = life.with('<done/>');
    if (versionOf('vitest') === 4.1) {
      expect(status).toBe(0);
    } else {
      expect([life.read(SNAP), life.read('golden.xml')]).toEqual([null, null]);
      expect(output).toContain('call the matcher without poll');
      life.write(stored);
    }
    expect(storedIn(life)).toEqual(stored);

    expect(life.with('<done/>', '-u')).toMatchObject({ status: 0, snapshot: { matched: 2, updated: 0 } });
    const wrong = life.with('<wrong/>');
    expect(wrong).toMatchObject({ passed: 0, output: expect.stringContaining('Snapshot `entry 1` does not match') });
    expect(storedIn(life)).toEqual(stored);
  });

  test.each([
    ['a snapshot', 'toMatchXmlSnapshot()'],
    ['an inline snapshot', 'toMatchXmlInlineSnapshot(`<a/>`)'],
  ])('under expect.soft, malformed output for %s leaves the later ones their numbers', (_, call) => {
    const life = start(`test('soft', { retry: 1 }, () => {
      expect.soft(XML).${call};
      expect.soft('<b/>').toMatchXmlSnapshot();
      expect.soft('<c/>').toMatchXmlSnapshot();
    });`);
    expect(life.with('<a/>').status).toBe(0);
    const written = life.read(SNAP);
    expect(life.with('<a', '-u')).toMatchObject({ status: 1, snapshot: { matched: 2, updated: 0, added: 0 } });
    expect(life.read(SNAP)).toBe(written);
  });

  test('a test that is expected to fail updates nothing', () => {
    const life = start("(XML === '<a/>' ? test : test.fails)('known', () => expect(XML).toMatchXmlSnapshot());");
    life.with('<a/>');
    const written = life.read(SNAP);
    expect([life.with('<wrong/>', '-u').status, life.read(SNAP)]).toEqual([0, written]);
  });
});
