const { cpSync, existsSync, readdirSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { ROOT, useProjects } = require('./support/project');

const project = useProjects();
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

function blocks(page, language) {
  return [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
}

function withDemoFiles(files) {
  const made = project(files);
  for (const name of ['expected.xml', 'good.xml', 'broken.xml'])
    cpSync(join(ROOT, 'examples/demo', name), made.path(name));
  return made;
}

/** A sample runs under the runner that it imports, else under Vitest. One that is not a test becomes the body of one. */
function sampleOf(code) {
  const runner = { "require('xmlalike/jest')": 'jest', "from 'chai'": 'mocha', "from 'node:test'": 'node' };
  const found = Object.keys(runner).find((sign) => code.includes(sign));
  if (/^(test|it)\(/m.test(code)) return { runner: runner[found] ?? 'vitest', code };
  const imports = /^import .*\n/gm;
  const head = ["import 'xmlalike/vitest';\n", ...(code.match(imports) ?? [])].join('');
  return { runner: 'vitest', code: `${head}test('sample', async () => {\n${code.replace(imports, '')}});` };
}

test.each(['vitest', 'jest', 'mocha', 'node'])('the samples for %s run', (runner) => {
  const extension = runner === 'jest' ? 'cjs' : 'mjs';
  const samples = PAGES.flatMap((page) =>
    blocks(page, 'js').map((code, i) => [`test/${page.replace(/\W/g, '-')}-${i}.test.${extension}`, sampleOf(code)]),
  );
  const files = samples.filter(([, sample]) => sample.runner === runner).map(([name, { code }]) => [name, code]);
  const folder = withDemoFiles(Object.fromEntries(files));
  const result = runner === 'node' ? folder.run('node --test --test-reporter=tap') : folder.test(runner);
  const passed = result.passed ?? Number(/# pass (\d+)/.exec(result.output)[1]);
  expect(files.length).toBeGreaterThan(0);
  expect({ passed, output: result.output }).toEqual({
    passed: files.length,
    output: expect.not.stringMatching(/FAIL|failing/),
  });
});

test('the failure in the README is the real one', () => {
  const failing = blocks('README.md', 'js')[0].replace('qty="2" sku="jam"', 'qty="3" sku="jam"');
  expect(project({ 'a.test.mjs': failing }).test('vitest').output).toContain(blocks('README.md', 'text')[0]);
});

test('the commands print what the page says', () => {
  const shown = blocks('docs/command.md', 'console').flatMap((block) => block.split(/^\$ xmlalike /m).slice(1));
  const folder = withDemoFiles();
  const transcripts = shown.map((example) => {
    const [args] = example.split('\n');
    return `${args}\n${folder.run(`node node_modules/xmlalike/dist/cli.cjs ${args}`).output}`;
  });
  expect(shown.length).toBeGreaterThan(0);
  expect(transcripts).toEqual(shown);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replaceAll(' ', '-'));
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(join(ROOT, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
