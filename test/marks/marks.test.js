const { readdirSync, readFileSync } = require('node:fs');
const { join, sep } = require('node:path');

const SOURCE = join(__dirname, '../../src');
const files = readdirSync(SOURCE, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({ name: name.replaceAll(sep, '/').slice(0, -3), code: readFileSync(join(SOURCE, name), 'utf8') }));

const record = files.find(({ name }) => name === 'marks/marks').code;
const interfaces = record.slice(record.indexOf('interface ValueMarks'), record.indexOf('const NO_VALUE_MARKS'));
const marks = [...interfaces.matchAll(/(?:\[([\w/-]+)\])?\s*\*\/\s*readonly (\w+):/g)].map(([, file, field]) => [
  field,
  file,
]);

test('each mark has a comment', () => {
  expect(marks).toHaveLength(interfaces.match(/^ {2}readonly /gm).length);
});

test.each(marks)('the mark %s is written only in %s, as its comment says', (field, file) => {
  const writes = new RegExp(`\\bmark\\(\\s*[^,]+,\\s*'${field}'`);
  expect(files.filter(({ code }) => writes.test(code)).map(({ name }) => name)).toEqual([file]);
});
