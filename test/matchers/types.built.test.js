const ts = require('typescript');
const { runners, useProjects } = require('../support/project');

const project = useProjects();

const EXPECT = `
import { isSimilarTo, xml } from 'xmlalike';
export async function use(): Promise<void> {
  expect('').toBeSimilarXml(xml\`<a k="\${/1/}">\${expect.any(String)}\${(value) => value.length > 0}</a>\`, { configure: (builder) => builder.withNodeFilter((node) => node.nodeName !== 'b') });
  expect('').not.toBeIdenticalTo(isSimilarTo('').ignoreComments());
  expect('').toHaveXPath('//a', ['x', 1, /y/]);
  expect('').toMatchHtmlInlineSnapshot({ structure: true }, '');
  expect({}).toEqual({ a: expect.toContainXml(''), b: expect.not.toBeSimilarHtml('') });
  const settled: Promise<unknown>[] = [expect(Promise.resolve('')).resolves.toBeSimilarXml(''), expect('').toBeValidXml('')];
  await Promise.all(settled);
  // @ts-expect-error a misspelt option
  expect('').toBeSimilarXml('', { ignoreOrdr: true });
  // @ts-expect-error a snapshot is not asymmetric
  expect.toMatchXmlSnapshot();
  // @ts-expect-error nor is a validation
  expect.toBeValidXml('');
  // @ts-expect-error an option of HTML
  expect('').toBeSimilarXml('', { whitespace: 'rendered' });
}`;

const CHAI = `
import { assert, expect, use } from 'chai';
import xmlalike from 'xmlalike/chai';
use(xmlalike);
expect('').to.be.similarXml('', { ignoreOrder: true }).and.have.xpath('//a', 1);
assert.notSimilarHtml('', '', 'why');
export const valid: Promise<void> = assert.validXml('', '');
// @ts-expect-error a misspelt option
expect('').to.be.similarXml('', { ignoreOrdr: true });
expect('').to.be.wellFormedXml('why').and.wellFormedXml({ fragment: true }, 'why').and.xpath('//a', 1, 'why').and.xpath('//a');
assert.validXml('', [''], 'why');
// @ts-expect-error no control
assert.similarXml('');
// @ts-expect-error Chai has no snapshots
expect('').toMatchXmlSnapshot();`;

const HOSTS = {
  jest: [
    ['@types/jest', 'cts', ['jest'], `import 'xmlalike/jest';${EXPECT}`],
    ['@jest/globals', 'mts', [], `import { expect } from '@jest/globals'; import 'xmlalike/jest-globals';${EXPECT}`],
    [
      'expect',
      'cts',
      [],
      `import { expect } from 'expect'; import { createMatchers } from 'xmlalike/matchers'; expect.extend(createMatchers());${EXPECT}`,
    ],
  ],
  vitest: [
    [
      'vitest',
      'mts',
      [],
      `import { expect } from 'vitest'; import 'xmlalike/vitest'; import serializer from 'xmlalike/serializer'; expect.addSnapshotSerializer(serializer);${EXPECT}`,
    ],
  ],
  chai: [
    ['chai as ESM', 'mts', [], CHAI],
    ['chai as CommonJS', 'cts', [], CHAI],
  ],
};

test.each(runners('jest', 'vitest', 'chai').flatMap((host) => HOSTS[host]))(
  'the types arrive with one import: %s',
  (_, extension, types, source) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      target: 'es2022',
      types: ['node', ...types],
    };
    const { output } = project({
      [`a.${extension}`]: source,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    }).run('tsc --pretty false; echo done');
    // Libraries are checked too, but only our own declarations are ours to answer for. A syntax error anywhere counts
    // as well, since the compiler then checks no types.
    const counts = /^(a\.|node_modules\/xmlalike|error|done)|error TS(1005|1109|1128):/;
    expect(output.split('\n').filter((line) => counts.test(line))).toEqual(['done']);
  },
);

test.each(['cts', 'mts'])('an editor shows the doc comments of matchers and options in a .%s file', (extension) => {
  const source = `import type { XmlOptions } from 'xmlalike'; import type { XmlMatchers } from 'xmlalike/matchers';
    declare const matchers: XmlMatchers<void>, options: XmlOptions;`;
  const file = project({ [`a.${extension}`]: source }).path(`a.${extension}`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], lib: ['lib.es5.d.ts'] });
  const checker = program.getTypeChecker();
  for (const { name } of program.getSourceFile(file).statements.at(-1).declarationList.declarations) {
    const members = checker.getTypeAtLocation(name).getProperties();
    expect(members.length).toBeGreaterThan(15);
    expect(
      members.filter((each) => each.getDocumentationComment(checker).length === 0).map((each) => each.name),
    ).toEqual([]);
  }
});
