const { stripVTControlCharacters } = require('node:util');
const { XmlAlikeError } = require('xmlalike');
require('xmlalike/jest');

function attempt(subject, matcher, args) {
  try {
    subject[matcher](...args);
    return { outcome: 'passes', message: '' };
  } catch (error) {
    if (!error.matcherResult && !(error instanceof XmlAlikeError)) throw error;
    return { outcome: error.matcherResult ? 'fails' : 'throws', message: stripVTControlCharacters(error.message) };
  }
}

const VERDICTS = {
  'passes fails': 'holds',
  'fails passes': 'fails',
  'fails fails': 'neither',
  'throws throws': 'throws',
};

/** What the plain and the negated form do together: `holds`, `fails`, `neither` or `throws`. */
function verdictOf(received, matcher, ...args) {
  const both = [expect(received), expect(received).not]
    .map((subject) => attempt(subject, matcher, args).outcome)
    .join(' ');
  return VERDICTS[both] ?? both;
}

function messageOf(received, matcher, ...args) {
  return attempt(expect(received), matcher, args).message;
}

/** One test for each row of `[verdict, title, received, control, options]`. */
function verdicts(matcher, rows) {
  test.each(rows.map(([verdict, title, ...call]) => [matcher, verdict, title, call]))(
    '%s %s: %s',
    (_, verdict, __, [received, ...args]) => {
      expect(verdictOf(received, matcher, ...args)).toBe(verdict);
    },
  );
}

module.exports = { messageOf, verdictOf, verdicts };
