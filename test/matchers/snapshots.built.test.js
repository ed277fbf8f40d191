const { readdirSync, statSync } = require('node:fs');
const { runners, useProjects, versionOf } = require('../support/project');

const project = useProjects();

const FIRST = '<p:feed xmlns:p="urn:f" b="2" a="`${1}\\"><p:at>1</p:at><p:id v="1">x\n  y</p:id></p:feed>';
const REFORMATTED = '<feed xmlns="urn:f" a="`${1}\\" b="2">\n\t<at>2</at>\n\t<id v="2">x\n  y</id><!--c--></feed>';
const CHANGED = REFORMATTED.replace('b="2"', 'b="3"');
const OPTIONS = "{ ignoreContent: '//at', ignore: '//@v' }";

describe.each(runners('jest', 'vitest'))('%s', (runner) => {
  const file = runner === 'jest' ? 'a.test.js' : 'a.test.mjs';
  const snap = `__snapshots__/${file}.snap`;
  const entry = runner === 'jest' ? "require('xmlalike/jest');\n" : "import 'xmlalike/vitest';\n";
  const start = (suite, files) => {
    const made = project({ [file]: entry + suite, ...files });
    // Jest 29 cannot format inline snapshots with Prettier 3.
    if (runner === 'jest') made.write({ 'package.json': '{ "jest": { "prettierPath": null } }' });
    return Object.assign(made, { with: (XML, args = '', env = {}) => made.test(runner, args, { XML, ...env }) });
  };

  test("a snapshot's life", () => {
    const html = "test('page', () => expect('<ul><li class=\"b a\">x</ul>').toMatchHtmlSnapshot());";
    const suite = `describe('feed', () => { test('two', () => { expect(process.env.XML).toMatchXmlSnapshot(${OPTIONS}); expect('<a/>').toMatchXmlSnapshot(); }); });\n`;
    const life = start(suite + html);

    const missing = life.with(FIRST, '', { CI: 'true' });
    expect([missing.status, life.read(snap)]).toEqual([1, null]);
    expect(missing.output).toContain('was not written');

    expect(life.with(FIRST)).toMatchObject({ status: 0, snapshot: { added: 3 } });
    const written = life.read(snap);
    const key = runner === 'jest' ? 'feed two' : 'feed > two';
    expect(written).toContain(`exports[\`${key} 1\`] = \`
<p:feed xmlns:p="urn:f" a="\\\`\\\${1}\\\\" b="2">
  <p:at>[any]</p:at>
  <p:id v="[ignored]">x
  y</p:id>
</p:feed>
\`;

exports[\`${key} 2\`] = \`<a/>\`;`);

    expect(life.with(REFORMATTED, '-u')).toMatchObject({ status: 0, snapshot: { matched: 3, updated: 0 } });
    const changed = life.with(CHANGED);
    expect(changed).toMatchObject({ status: 1, snapshot: { unmatched: 1 } });
    expect(changed.errors.two.actual).toBe(changed.errors.two.expected.replace('b="2"', 'b="3"'));
    expect(changed.output).toContain('1. changed  /feed[1]/@b');
    expect(life.with('<feed>', '-u').status).toBe(1);
    expect(life.read(snap)).toBe(written);

    expect(life.with(CHANGED, '-u')).toMatchObject({ status: 0, snapshot: { updated: 1 } });
    expect(life.read(snap)).toContain('b="3"');

    life.write({ [file]: entry + suite });
    expect(life.with(CHANGED)).toMatchObject({ passed: 1, snapshot: { unchecked: 1 } });
    expect(life.with(CHANGED, '-u').status).toBe(0);
    expect(life.read(snap)).not.toContain('<ul>');
  });

  test.each([false, true])(
    'what toMatchSnapshot() stored with escapeString %s passes under our name',
    (escapeString) => {
      const suite = `test('old', () => {
      expect(process.env.XML).toMatchSnapshot();
      expect(process.env.XML).toMatchSnapshot('named');
      expect('<b>"\\\\\\\\"</b>').toMatchSnapshot('named');
      expect(process.env.XML).toMatchInlineSnapshot();
    });\n`;
      const snapshotFormat = { escapeString };
      const life = start(suite, {
        'vitest.config.mjs': `export default ${JSON.stringify({ test: { snapshotFormat } })};`,
      });
      life.write({ 'package.json': JSON.stringify({ jest: { prettierPath: null, snapshotFormat } }) });
      expect(life.with(FIRST)).toMatchObject({ status: 0, snapshot: { added: 4 } });
      const renamed = life
        .read(file)
        .replace("Snapshot('named')", `Snapshot(${OPTIONS}, 'named')`)
        .replace(/toMatch(Inline)?Snapshot\((?=[`)])/g, `$&${OPTIONS}, `)
        .replaceAll('toMatch', 'toMatchXml');
      life.write({ [file]: renamed });
      const written = life.read(snap);

      expect(life.with(REFORMATTED, '-u')).toMatchObject({
        status: 0,
        snapshot: { added: 0, updated: 0, unchecked: 0 },
      });
      expect([life.read(snap), life.read(file)]).toEqual([written, renamed]);
      expect(life.with(CHANGED).output).toContain('1. changed  /feed[1]/@b');
    },
  );

  test('retries and concurrent tests keep their own snapshots', () => {
    const retry = runner === 'jest' ? ['jest.retryTimes(1);', ''] : ['', '{ retry: 1 }, '];
    const own = runner === 'jest' ? '' : '{ expect }';
    const life = start(`const print = (name) => process.env.XML.replace('?', name);
      describe('together', () => {
        for (const [name, delay] of [['slow', 60], ['quick', 1]]) test.concurrent(name, async (${own}) => {
          await new Promise((done) => setTimeout(done, delay));
          expect(print(name)).toMatchXmlSnapshot();
        });
      });
      describe('again', () => {
        let tries = 0; ${retry[0]}
        test('flaky', ${retry[1]}() => expect(print(process.env.FLAKY && tries++ === 0 ? 'wrong' : 'right')).toMatchXmlSnapshot());
      });`);
    expect(life.with('<a xmlns="u">?</a>').status).toBe(0);
    const written = life.read(snap);
    expect(written).toMatch(/quick 1`\] = `<a xmlns="u">quick[^]*slow 1`\] = `<a xmlns="u">slow/);
    expect(life.with('<p:a xmlns:p="u">?</p:a>', '', { FLAKY: '1' })).toMatchObject({ status: 0, passed: 3 });
    expect(life.read(snap)).toBe(written);
  });

  test("an inline snapshot's life", () => {
    const life = start(
      `test('inline', () => {\n  expect(process.env.XML).toMatchXmlInlineSnapshot(${OPTIONS});\n  expect('<p>a<br/>').toMatchHtmlInlineSnapshot();\n});\n`,
    );
    const blank = life.read(file);
    if (runner === 'vitest' && versionOf('vitest') < 4.1) {
      const { status, output } = life.with(FIRST);
      expect([status, life.read(file)]).toEqual([1, blank]);
      const literal = /last argument:\n\n(`[^]*?\n`)/.exec(output)[1];
      life.write({
        [file]: blank
          .replace(`${OPTIONS})`, () => `${OPTIONS}, ${literal})`)
          .replace('Snapshot()', "Snapshot('<p>a<br></p>')"),
      });
      expect([life.with(REFORMATTED).status, life.with(CHANGED).status]).toEqual([0, 1]);
      return;
    }

    expect([life.with(FIRST, '', { CI: 'true' }).status, life.read(file)]).toEqual([1, blank]);
    expect(life.with(FIRST).status).toBe(0);
    const written = life.read(file);
    expect(written).toMatch(/<p:at>\[any\]<\/p:at>[^]*toMatchHtmlInlineSnapshot\(`<p>a<br><\/p>`\)/);
    expect([life.with(REFORMATTED, '-u').status, life.read(file)]).toEqual([0, written]);
    expect(life.with(CHANGED).output).toContain('1. changed  /feed[1]/@b');
    expect(life.with(CHANGED, '-u').status).toBe(0);
    expect(life.read(file).match(/ b="\d"/g)).toEqual([' b="3"']);
    expect(life.with(CHANGED, '', { CI: 'true' }).status).toBe(0);
  });

  test('an inline snapshot is written after .resolves, and never damages a call with options in a variable', () => {
    const calls = [
      "await expect(Promise.resolve('<a/>')).resolves.toMatchXmlInlineSnapshot()",
      "expect('<b/>').toMatchXmlInlineSnapshot(options)",
    ];
    const life = start(
      `const options = {};\n${calls.map((call, i) => `test('${i}', async () => {\n  ${call};\n});\n`).join('')}`,
    );
    const writable = runner === 'jest' ? 2 : Number(versionOf('vitest') >= 4.1);
    expect(life.with('').passed).toBe(writable);
    const written = ['Snapshot(`<a/>`)', 'Snapshot(options, `<b/>`)'].slice(0, writable);
    const untouched = ['Snapshot()', 'Snapshot(options)'].slice(writable);
    expect(life.read(file).match(/Snapshot\(.*\)/g)).toEqual([...written, ...untouched]);
  });

  test("a golden file's life", () => {
    const life = start("test('golden', () => expect(process.env.XML).toMatchXmlFile('golden/order.xml'));");
    const golden = 'golden/order.xml';
    const order = (id, total) => `<order id="${id}"><total>${total}</total></order>`;
    expect([life.with(order(1, 5), '', { CI: 'true' }).status, life.read(golden)]).toEqual([1, null]);
    expect([life.with(order(1, 5)).status, life.read(golden)]).toEqual([
      0,
      '<order id="1">\n  <total>5</total>\n</order>\n',
    ]);

    life.write({ [golden]: order('${xmlunit.isNumber}', 5) });
    const { mtimeMs } = statSync(life.path(golden));
    expect(life.with(order(2, 5), '-u').status).toBe(0);
    expect(life.with(order(2, 6)).errors.golden.actual).toContain('<total>6</total>');
    expect(life.with('<order>', '-u').status).toBe(1);
    expect(statSync(life.path(golden)).mtimeMs).toBe(mtimeMs);

    expect(life.with(order(2, 6), '-u').status).toBe(0);
    expect(life.read(golden)).toBe('<order id="${xmlunit.isNumber}">\n  <total>6</total>\n</order>\n');
    expect(readdirSync(life.path('golden'))).toEqual(['order.xml']);
  });

  test('the serializer gives plain snapshots the canonical print', () => {
    const config =
      runner === 'jest'
        ? { 'jest.config.js': "module.exports = { snapshotSerializers: ['xmlalike/serializer'] };" }
        : { 'vitest.config.mjs': "export default { test: { snapshotSerializers: ['xmlalike/serializer'] } };" };
    const life = project({
      [file]: "test('plain', () => expect([process.env.XML, '<a', '<p><b>a</b> <i>b</i></p>']).toMatchSnapshot());",
      ...config,
    });
    expect(
      life.test(runner, runner === 'jest' ? '--config=jest.config.js' : '', { XML: '<a y="2" x="1"><b/></a>' }).status,
    ).toBe(0);
    expect(life.read(snap)).toContain(
      '[\n  <a x="1" y="2">\n    <b/>\n  </a>,\n  "<a",\n  "<p><b>a</b> <i>b</i></p>",\n]',
    );
  });
});
