const { compareXml, selectValues, XmlUsageError } = require('xmlalike');

const valueOf = (path) => selectValues('<r p="(">Größe.PNG</r>', path)[0];

test.each([
  ['ends-with(/r, ".PNG")', 'true'],
  ['ends-with(/r, "Gr")', 'false'],
  ['ends-with(/none, "")', 'true'],
  ['lower-case(/r)', 'größe.png'],
  ['upper-case(/r)', 'GRÖSSE.PNG'],
  ['matches(/r, concat("^", "Gr"))', 'true'],
])('%s gives %s', (path, value) => expect(valueOf(path)).toBe(value));

test.each([
  ['b+', '', 'abba', 'aa'],
  ['^a$', 'i', 'A', 'a\n'],
  ['^b$', 'm', 'a\nb', 'ab'],
  ['^a.b$', '', 'a😀b', 'a\nb'],
  ['^a.b$', 's', 'a\nb', 'ab'],
  ['^a b[ ]c$', 'x', 'ab c', 'a b c'],
  ['^\\d\\-\\D$', '', '٣-a', '1-٣'],
  ['^\\w+$', '', 'é1', 'a_b'],
  ['^[\\W\\d]+$', '', '_1', 'é'],
  ['\\s', '', '\t', '\u00A0'],
  ['^\\i\\c*$', '', 'a:b-1', '1a'],
  ['^[a-z-[aeiou]]+$', '', 'xyz', 'xa'],
  ['^[^a-c-[x]]$', '', 'y', 'x'],
  ['^[-+(|&&/.]+[a-]$', '', '-(|&/-', 'aa'],
  ['^[\\[\\]]+[ab]$', '', '[]a', 'a'],
  ['^(\\p{Lu})\\1$', '', 'ÄÄ', 'ÄÖ'],
])('matches() with %j and the flags %j finds %j, but not %j', (pattern, flags, found, other) => {
  const answers = [found, other].map((text) => valueOf(`matches("${text}", "${pattern}", "${flags}")`));
  expect(answers).toEqual(['true', 'false']);
});

test.each([
  ['//none[matches(., "(")]', 'cannot read the pattern "("'],
  ['//none[matches(., "a", "g")]', 'knows the flags'],
  ['matches(/r, "[a")', 'cannot read the pattern'],
  ['matches(/r, "a\\")', 'cannot read the pattern'],
  ['matches(/r, "\\p{IsGreek}")', 'cannot read the pattern'],
  ['matches(/r, /r/@p)', 'cannot read the pattern "("'],
  ['lower-case()', 'takes 1 argument'],
])('%s is refused', (path, message) => {
  expect(() => valueOf(path)).toThrow(XmlUsageError);
  expect(() => valueOf(path)).toThrow(message);
});

test('the paths of options have the functions', () => {
  const differs = (ignore) => compareXml('<r><a n="x.tmp"/></r>', '<r/>', { ignore }).hasDifferences();
  expect(['//a[ends-with(@n, ".tmp")]', '//a[matches(@n, "^tmp")]'].map(differs)).toEqual([false, true]);
});
