const { cpSync, existsSync, readdirSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { createMatchers } = require('xmlalike/matchers');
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

/** The README opens with a test that fails. Every other sample passes. */
const [FAILING] = blocks('README.md', 'js');
const samplesOf = (page) => blocks(page, 'js').filter((code) => code !== FAILING);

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
    samplesOf(page).map((code, i) => [`test/${page.replace(/\W/g, '-')}-${i}.test.${extension}`, sampleOf(code)]),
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
  expect(project({ 'a.test.mjs': FAILING }).test('vitest').output).toContain(blocks('README.md', 'text')[0]);
});

describe('the manual is complete', () => {
  const samples = PAGES.flatMap(samplesOf).join('\n');
  const matchers = Object.keys(createMatchers());
  const options = [...read('src/options/table.ts').matchAll(/^export \{ (\w+) \}/gm)].map(([, name]) => name);

  test.each(matchers)('%s is in the README, and has a sample', (name) => {
    expect(read('README.md')).toContain(`\`${name}\``);
    expect(samples.includes(`.${name}(`)).toBe(true);
  });

  test.each([...options, 'configure', 'count', 'parts', 'ignoreParts'])('the option %s has a sample', (name) => {
    expect(new RegExp(`[{,]\\s+${name}: `).test(samples)).toBe(true);
  });

  test('the page of options names them all', () => {
    expect(options).toContain('ignoreOrder');
    expect(options.filter((name) => !read('docs/options.md').includes(`\`${name}\``))).toEqual([]);
  });

  test('the README links every page', () => {
    expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
  });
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
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(join(ROOT, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
