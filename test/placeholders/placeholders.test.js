const { compareXml, DiffBuilder, DifferenceEvaluators, xml, XmlUsageError } = require('xmlalike');
const { brief, errorOf } = require('../support/differences');

const accepts = (control, value, options) =>
  !compareXml(`<a>${control}</a>`, xml`<a>${value}</a>`, options).hasDifferences();

test.each([
  ['${xmlunit.isNumber}', ['1', ' -1.5e3 ', '.5'], ['', '0x1F', '1,5', 'NaN', '1 2']],
  ['n-${xmlunit.isNumber}', ['n-1'], ['n- 1', 'n-', 'n-1x']],
  ['${xmlunit.ignore}-${xmlunit.isNumber}', ['a-b-1', '-1'], ['a-b']],
  ['${xmlunit.matchesRegex(^a\\)}$)}', ['a)}'], ['a']],
  ['${xmlunit.matchesRegex(^(a)}b$)}', ['a}b'], ['a']],
  ['${xmlunit.matchesRegex((?i)^\\p{L}É$)}', ['ßé'], ['1é']],
  ['${xmlunit.matchesRegex(^\\d*$)}', ['', '1'], ['x']],
  [
    '${xmlunit.isDateTime}',
    ['2024-02-29', '2024-02-29T23:59:59.5+05:30', '2024-02-29Z', '20240229T1015Z'],
    ['2023-02-29', '1900-02-29', '2024-13-01', '2024-01-01T25:00', '2024-1-1', '20240229'],
  ],
  [
    '${xmlunit.isDateTime(EEE, dd MMM yyyy HH:mm:ss Z)}',
    ['Sun, 20 Dec 2026 08:00:00 +0100'],
    ['Mon, 20 Dec 2026 08:00:00 +0100', 'Sun, 20 Dez 2026 08:00:00 +0100'],
  ],
  [
    "${xmlunit.isDateTime(yyyy-MM-dd['T'HH:mm[:ss.SSS]XXX])}",
    ['2026-01-31', '2026-01-31T10:00Z', '2026-01-31T10:00:01.250-08:00'],
    ['2026-04-31', '2026-01-31T10:00'],
  ],
  ['${xmlunit.isDateTime(d/M/yy h:mm a)}', ['1/12/26 9:05 PM'], ['1/12/26 13:05 PM', '0/12/26 9:05 PM']],
  ['${xmlunit.isDateTime(yyyyMMddHmm)}', ['20260131930', '202601311930'], ['202602301930']],
])('%s', (placeholder, good, bad) => {
  expect([...good, ...bad].filter((value) => accepts(placeholder, value))).toEqual(good);
});

test('a placeholder that was never filled in does not match itself', () => {
  expect(accepts('${xmlunit.isNumber}', '${xmlunit.isNumber}')).toBe(false);
});

test('whitespace rules leave a regular expression alone', () => {
  expect(accepts('${xmlunit.matchesRegex(^a {2}?  ?b$)}', 'a b', { whitespace: 'normalize' })).toBe(false);
  expect(accepts('${xmlunit.matchesRegex(^a  ?b$)}', 'a   b', { whitespace: 'normalize' })).toBe(true);
});

test('tolerance reaches the text around a placeholder', () => {
  expect(
    ['1.001 at x', '1.1 at x'].map((value) => accepts('1.0 at ${xmlunit.ignore}', value, { numericTolerance: 0.01 })),
  ).toEqual([true, false]);
});

test("users' keywords get their arguments, under all five delimiters", () => {
  const oneOf = jest.fn((value, ...choices) => choices.includes(value));
  const placeholders = {
    opening: '[[',
    closing: ']',
    argsOpening: ':{',
    argsClosing: '}',
    argsSeparator: '|',
    handlers: { oneOf },
  };
  expect(['a,b', 'c', 'a'].map((value) => accepts('[[xmlunit.oneOf:{a,b| c}]', value, { placeholders }))).toEqual([
    true,
    true,
    false,
  ]);
  expect(oneOf).toHaveBeenCalledWith('c', 'a,b', 'c');
  expect(accepts('${xmlunit.ignore}', 'x', { placeholders })).toBe(false);
});

test('in the builder they are off until asked for, and add to the evaluator', () => {
  const builder = DiffBuilder.compare('<a k="1">${xmlunit.ignore}</a>').withTest('<a k="2">x</a>');
  const lenient = DifferenceEvaluators.downgradeDifferencesToEqual('ATTR_VALUE');
  expect(brief(builder.withDifferenceEvaluator(lenient).build())).toEqual(['TEXT_VALUE /a[1]/text()[1]']);
  expect(brief(builder.withPlaceholders().withDifferenceEvaluator(lenient).build())).toEqual([]);
});

test.each([
  ['<a><b k="${xmlunit.matchesRegex([)}"/></a>', '/a[1]/b[1]/@k (1:7) is broken'],
  ['<a>${xmlunit.isDateTime(yyyy-MM-ddTHH)}</a>', '"T" is not a pattern letter'],
  ["<a>${xmlunit.isDateTime(yyyy'T)}</a>", 'a quote is not closed'],
  ['<a>${xmlunit.isNumber(3)}</a>', 'takes no argument'],
  ['<a><b/>${xmlunit.anyContent}</a>', 'must be the only content'],
])('%s is a usage error, whatever the test holds', (control, message) => {
  const error = errorOf(() => compareXml(control, '<other/>'));
  expect(error).toBeInstanceOf(XmlUsageError);
  expect(error.message).toContain(message);
});

test('an unknown keyword is plain text, and a failure says so', () => {
  expect(accepts('${xmlunit.isNumbr}', '${xmlunit.isNumbr}')).toBe(true);
  expect(accepts('${xmlunit.constructor}', 'x')).toBe(false);
  expect(compareXml('<a>${xmlunit.isNumbr}</a>', '<a>1</a>').report().message).toMatch(
    /plain text.*Did you mean isNumber\?/,
  );
});
