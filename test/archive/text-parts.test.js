const { Buffer } = require('node:buffer');
const fc = require('fast-check');
const { compareArchives } = require('xmlalike');
const { zip } = require('./zips');
const { check } = require('../support/sampling');

const diffOf = (left, right) => compareArchives(zip({ 'a.json': left }), zip({ 'a.json': right }));
const reportOf = (left, right) => diffOf(left, right).report();
const LINES = Array.from({ length: 50 }, (_, i) => `entry ${i + 1}`);
const text = (lines) => `${lines.join('\n')}\n`;

test('a changed line is shown with its number, and the diff has a few lines around it', () => {
  const { message, expected, actual } = reportOf(text(LINES), text(LINES.with(19, 'other')));
  expect(message).toContain('expected  line 20: "entry 20"\n   received  line 20: "other"');
  expect(expected).toBe(
    '<!-- a.json -->\n… 17 equal lines\nentry 18\nentry 19\nentry 20\nentry 21\nentry 22\n… 28 equal lines',
  );
  expect(actual).toBe(expected.replace('entry 20', 'other'));
});

test('an inserted line moves no other, and the part is one difference', () => {
  const diff = diffOf(text(LINES), text(LINES.with(39, 'other').toSpliced(5, 0, 'new')));
  expect(diff.differences).toHaveLength(1);
  expect(diff.report().message).toContain('received  line 6: "new"\n   the first of 2 lines that differ');
  expect(diff.report().actual).toContain('entry 39\nother\nentry 41');
  expect(diff.sideBySide()).toContain('other');
});

test.each([
  ['a\r\nb\r\n', 'only the line ends differ', 'CRLF line ends'],
  ['a\nb', 'only the line ends differ', 'no line end after the last line'],
  ['\uFEFFa\nb\n', 'the lines are the same', 'byte order mark'],
  [Buffer.from('\uFEFFa\nb\n', 'utf16le'), 'the lines are the same', 'UTF-16LE'],
  ['a\r\nc\r\n', 'line 2: "c"', 'CRLF line ends'],
])('%j says what cannot be seen', (received, ...words) => {
  for (const each of words) expect(reportOf('a\nb\n', received).message).toContain(each);
});

test('a long line is cut around its difference', () => {
  const [left, right] = ['red', 'blue'].map((color) => `${'a{}'.repeat(5000)}b{color:${color}}`);
  const { message, actual } = reportOf(left, right);
  expect(message).toMatch(/color:red[^]*color:blue/);
  expect(message.length + actual.length).toBeLessThan(600);
});

test('other bytes show as a size and a checksum', () => {
  for (const bytes of ['a\0', Buffer.from([0xff, 0x41])])
    expect(reportOf('ab', bytes).message).toContain('2 bytes, CRC');
});

test('the two texts of the diff differ whenever the parts do', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n', ' '), maxLength: 12 });
  const property = fc.property(texts, texts, (left, right) => {
    const { expected, actual } = reportOf(left, right);
    return (expected === actual) === (left === right);
  });
  check(property, 300);
});
