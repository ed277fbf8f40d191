require('xmlalike/jest');
const {
  compareXml,
  DiffBuilder,
  formatXml,
  isIdenticalTo,
  isSimilarTo,
  assertThat,
  XmlUsageError,
} = require('xmlalike');

describe('an argument', () => {
  const builder = DiffBuilder.compare('<a/>').withTest('<a/>');

  test('is honoured', () => {
    expect(isSimilarTo('<a><b/></a>', { ignore: '//c' }).matches('<a><b/><c/></a>')).toBe(true);
    expect(isIdenticalTo('<a><b/></a>', { ignore: '//c' }).matches('<a><b/><d/></a>')).toBe(false);
    expect(['<a/>'].map(isSimilarTo)[0].matches('<a/>')).toBe(true);
    const without = (name) => (node) => node.nodeName !== name;
    expect(isSimilarTo('<a/>').withNodeFilter(without('b'), without('c')).matches('<a><b/><c/></a>')).toBe(true);
  });

  test.each([
    () => builder.ignoreWhitespace(false),
    () => builder.build({ ignoreOrder: true }),
    () =>
      builder.withDifferenceEvaluator(
        (_, outcome) => outcome,
        () => 'DIFFERENT',
      ),
    () => DiffBuilder.compare('<a/>', '<b/>'),
    () => isSimilarTo('<a/>').matches('<a/>', { check: 'identical' }),
    () => assertThat('<a/>', isSimilarTo('<a/>'), { check: 'identical' }),
    () => compareXml('<a/>', '<a/>', {}, { check: 'identical' }),
    () => formatXml('<a/>', {}, 4),
    () => compareXml('<a>${xmlunit.ignore(x)}</a>', '<a/>'),
    () => expect('<a/>').toBeIdenticalXml('<a/>', { check: 'similar' }),
    () => expect('<p>a</p>').toMatchHtmlStructure('<p>b</p>', { structure: false }),
    () => expect('<a/>').toBeSimilarXml('<a/>', { count: 1 }),
  ])('or refused: %s', (call) => expect(call).toThrow(XmlUsageError));
});
