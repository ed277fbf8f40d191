const first = require('xmlalike');

const NAMES = ['XmlAlikeError', 'XmlParseError', 'XmlUsageError', 'XmlLimitError'];

jest.resetModules();
const second = require('xmlalike');

const classesOf = (value, library) => NAMES.filter((name) => value instanceof library[name]);

test.each(NAMES)('an %s is of its own class and the base, in both copies of the package', (name) => {
  expect(second[name]).not.toBe(first[name]);
  for (const library of [first, second])
    expect(classesOf(new first[name]('message'), library)).toEqual([...new Set(['XmlAlikeError', name])]);
});

test("a user's subclass is one of ours, and ours is not one of theirs", () => {
  class Mine extends first.XmlParseError {}
  class Other extends first.XmlParseError {}
  expect(classesOf(new Mine('message'), second)).toEqual(['XmlAlikeError', 'XmlParseError']);
  const errors = [new Mine('message'), new Other('message'), new first.XmlParseError(), new second.XmlParseError()];
  expect(errors.map((error) => error instanceof Mine)).toEqual([true, false, false, false]);
});

test.each([
  ['an error of the same name', Object.assign(new Error(), { name: 'XmlParseError' })],
  ['a copy of the fields', { ...new first.XmlParseError('message', 'test') }],
  ['an object without a prototype', Object.create(null)],
  ['the prototype', first.XmlAlikeError.prototype],
  ['null', null],
  ['a string', 'XmlParseError'],
])('%s is none of our errors', (_, value) => {
  expect(classesOf(value, second)).toEqual([]);
});
