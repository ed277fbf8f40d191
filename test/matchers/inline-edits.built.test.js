const { runners, useProjects, versionOf } = require('../support/project');

const project = useProjects();

// In each call, ‹before|after› marks what an update changes. The output is always <a/>.
const SAFE = {
  'no arguments': '(‹|`<a/>`›)',
  'a space before the parenthesis': ' (‹|`<a/>`›)',
  'an old snapshot': '(‹`<old/>`|`<a/>`›)',
  'an old snapshot in quotes': `(‹'<old k="\\'"/>'|\`<a/>\`›)`,
  'an old snapshot with brackets and quotes': "({}, ‹`<old>it's :) } \\` \\${x}</old>`|`<a/>`›)",
  'several lines': "({\n  ignore: ['//@id', '//b[contains(., \")\")]'],\n  limits: { depth: 9 },\n}‹|, `<a/>`›)",
  'a plain comment': "({\n  ignore: '//@id', // random (for now)\n}‹|, `<a/>`›)",
  'paired braces': "({ ignoreAttributes: [/^d{2}(a|b)[/]$/, '{x}'] }‹|, `<a/>`›)",
  'a simple template': '({ ignore: `//${tag}` }‹|, `<a/>`›)',
  'a function': '({ configure: (builder) => { return builder; } }‹|, `<a/>`›)',
};

const UNSAFE_IN_VITEST = {
  'an apostrophe in a comment': "({\n  ignore: '//@id', // it's random\n}‹|, `<a/>`›)",
  'a parenthesis in a comment': "({\n  ignore: '//@id', /* :) */\n}‹|, `<a/>`›)",
  'a brace in a comment': "({\n  ignore: '//@id', // }\n}‹|, `<a/>`›)",
  'a closing brace in a path': `({ ignore: '//b[.="}"]' }‹|, \`<a/>\`›)`,
  'an opening brace in a path': `({ ignore: '//b[.="{"]' }‹|, \`<a/>\`›)`,
  'a quote in a regular expression': "({ ignoreAttributes: /'/ }‹|, `<a/>`›)",
  'a parenthesis in a regular expression': '({ ignoreAttributes: /\\)/ }‹|, `<a/>`›)',
  'a string that ends with a backslash': "({ ignoreAttributes: 'a\\\\' }‹|, `<a/>`›)",
  'an old snapshot that ends with a backslash': '({ fragment: true }, ‹`old\\\\`|`<a/>`›)',
  'a nested template': '({ ignore: `//${`${tag}`}` }‹|, `<a/>`›)',
  'a division': '({ numericTolerance: 1 / 10 }‹|, `<a/>`›)',
  'a comment before the options': '(/* these */ {}‹|, `<a/>`›)',
  'a comment after the options': '({} /* those */‹|, `<a/>`›)',
  'options in a variable': '(options‹|, `<a/>`›)',
  'options in an expression': '({} && {}‹|, `<a/>`›)',
};

const UNSAFE = {
  'a snapshot in a variable': '(old)',
  'options and a snapshot in a variable': '({}, old)',
  'a snapshot in two parts': "('<old' + '/>')",
  'a snapshot with a substitution': '(`<${tag}/>`)',
};

const side = (text, index) => text.replace(/‹([^|]*)\|([^›]*)›/g, (...parts) => parts[index]);
const testOf = (title, call) =>
  `test('${title}', () => {\n  expect('<a/>').toMatchXmlInlineSnapshot${call};\n});\n// That's it.\n`;

describe.each(runners('jest', 'vitest'))('%s', (runner) => {
  const isJest = runner === 'jest';
  const file = isJest ? 'a.test.js' : 'a.test.mjs';
  const head = `${isJest ? "require('xmlalike/jest')" : "import 'xmlalike/vitest'"};\nconst [options, tag, old] = [{}, 'b', '<old/>'];\n`;
  const start = (suite) => project({ [file]: head + suite, 'package.json': '{ "jest": { "prettierPath": null } }' });
  // Jest prints a call anew when it edits it.
  const code = (text) => (isJest ? text.replace(/[\s,]/g, '') : text);

  if (!isJest && versionOf('vitest') < 4.1) {
    test('nothing is written', () => {
      const made = start(testOf('a', '()'));
      expect([made.test(runner, '-u').status, made.read(file)]).toEqual([1, head + testOf('a', '()')]);
    });
    return;
  }

  test('an update edits the calls that are safe, and gives the text for the others', () => {
    const safe = { ...SAFE, ...(isJest && UNSAFE_IN_VITEST) };
    const calls = Object.entries({ ...UNSAFE_IN_VITEST, ...SAFE, ...UNSAFE });
    const suite = (isDone) => calls.map(([title, call]) => testOf(title, side(call, isDone(title) ? 2 : 1))).join('');
    const made = start(suite(() => false));
    const { errors, snapshot } = made.test(runner, '-u');

    expect(code(made.read(file))).toBe(code(head + suite((title) => title in safe)));
    expect(Object.keys(errors)).toEqual(calls.map(([title]) => title).filter((title) => !(title in safe)));
    for (const { stack } of Object.values(errors)) expect(stack).toContain('last argument:\n\n`\n<a/>\n`');
    expect(snapshot.added + snapshot.updated).toBe(Object.keys(safe).length);

    made.write({ [file]: head + suite(() => true) });
    expect(Object.keys(made.test(runner, '', { CI: 'true' }).errors)).toEqual(Object.keys(UNSAFE));
  });

  test('each snapshot goes into its own call, wherever and whenever that runs', () => {
    const soft = isJest ? 'expect' : 'expect.soft';
    const suite = `test('first', () => later());
test('one line', () => { expect('<a/>').toMatchXmlInlineSnapshot(‹|\`<a/>\`›); expect('<b/>').toMatchXmlInlineSnapshot({}‹|, \`<b/>\`›); });
test('awaited', async () => {
  await ${soft}(Promise.resolve('<c/>'))
    .resolves
    .toMatchXmlInlineSnapshot(‹|\`<c/>\`›);
  await expect(Promise.reject('<d/>')).rejects.toMatchXmlInlineSnapshot(‹|\`<d/>\`›);
  ${soft}('<e/>').toMatchXmlInlineSnapshot(‹|\`<e/>\`›);
});
test.each([1, 2, 3])('the same output %i', () => { expect('<f/>').toMatchXmlInlineSnapshot(‹|\`<f/>\`›); });
function later() { expect('<later/>').toMatchXmlInlineSnapshot(‹|\`<later/>\`›); }
`;
    const made = start(side(suite, 1));
    expect(made.test(runner).status).toBe(0);
    expect(code(made.read(file))).toBe(code(head + side(suite, 2)));
  });

  if (!isJest) {
    test('a call in TypeScript is found through its source map', () => {
      const suite = `test('typed', async () => {
  const é: string = '<😀/>'; expect(é as string).toMatchXmlInlineSnapshot(‹|\`<😀/>\`›);
  await expect(Promise.resolve<string>(é))
    .resolves.toMatchXmlInlineSnapshot({}‹|, \`<😀/>\`›);
});`;
      const made = project({ 'a.test.ts': head + side(suite, 1) });
      expect([made.test(runner).status, made.read('a.test.ts')]).toEqual([0, head + side(suite, 2)]);
    });
  }

  test('a call with several outputs fails, and the others are still written', () => {
    const suite = `test.each(['<a/>', '<b/>', '<c/>'])('%s', (xml) => { expect(xml).toMatchXmlInlineSnapshot(); });\n${testOf('other', '(‹|`<a/>`›)')}`;
    const made = start(side(suite, 1));
    expect(Object.keys(made.test(runner).errors)).toEqual(['<b/>', '<c/>']);
    expect(code(made.read(file))).toBe(code(head + side(suite, 2)));
  });

  test('Windows line ends are no obstacle, but Vitest is not trusted with mixed ones', () => {
    const suite = testOf('a', '(‹|`<a/>`›)') + testOf('b', '(‹|`<a/>`›)');
    const made = start('');
    made.write({ [file]: (head + side(suite, 1)).replaceAll('\n', '\r\n') });
    expect(made.test(runner).status).toBe(0);
    expect(code(made.read(file).replaceAll('\r', ''))).toBe(code(head + side(suite, 2)));

    made.write({ [file]: head.replace('\n', '\r\n') + side(suite, 1) });
    expect(made.test(runner).passed).toBe(isJest ? 2 : 0);
    expect(code(made.read(file).replaceAll('\r', ''))).toBe(code(head + side(suite, isJest ? 2 : 1)));
  });
});
