const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const library = require('xmlalike');
const { errorOf } = require('../support/differences');

const { DefaultNodeMatcher, DiffBuilder, DifferenceEvaluators, ElementSelectors, XmlAlikeError } = library;

function casesIn(file) {
  const lines = readFileSync(join(__dirname, file), 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line)).map((each) => [each.name, each]);
}

describe('with XMLUnit for Java as the reference', () => {
  const SPECIAL = {
    whenNamedElse: (name, then, otherwise) =>
      ElementSelectors.conditionalBuilder().whenElementIsNamed(name).thenUse(then).elseUse(otherwise).build(),
    multiLevelByNameAndText: (levels) => ElementSelectors.multiLevelByNameAndText(Number(levels)),
  };

  function valueOf(term, catalogue) {
    if (typeof term === 'string') return term;
    const [name, ...args] = term;
    const entry = SPECIAL[name] ?? catalogue[name];
    const isFactory = args.length > 0 || name.startsWith('ignoreProlog');
    return isFactory ? entry(...args.map((arg) => valueOf(arg, catalogue))) : entry;
  }

  const CALLS = {
    withNodeMatcher: (builder, ...terms) =>
      builder.withNodeMatcher(new DefaultNodeMatcher(...terms.map((term) => valueOf(term, ElementSelectors)))),
    withDifferenceEvaluator: (builder, term) => builder.withDifferenceEvaluator(valueOf(term, DifferenceEvaluators)),
    withNamespaceContext: (builder, prefix, uri) => builder.withNamespaceContext({ [prefix]: uri }),
    withoutAttribute: (builder, name) => builder.withAttributeFilter(({ nodeName }) => nodeName !== name),
    withoutNode: (builder, name) => builder.withNodeFilter(({ nodeName }) => nodeName !== name),
  };

  test.each(casesIn('xmlunit.jsonl'))('%s', (_, { control, test, calls, differences, descriptions }) => {
    let builder = DiffBuilder.compare(control).withTest(test);
    for (const [name, ...args] of calls) builder = CALLS[name]?.(builder, ...args) ?? builder[name]();
    const diff = builder.build();

    const found = diff.differences.map(({ result, comparison: { type, controlDetails, testDetails } }) =>
      String([type, result, controlDetails.xpath, testDetails.xpath]),
    );
    expect(found.sort()).toEqual(differences.map(String).sort());
    if (descriptions) expect(diff.differences.map(({ comparison }) => String(comparison))).toEqual(descriptions);
    const { expected, actual } = diff.report();
    expect(expected === actual).toBe(differences.length === 0);
  });
});

describe('the assertions', () => {
  test.each(casesIn('matchers.jsonl'))(
    '%s',
    (_, { mode, control, test, options, verdict, differences, mentions = [] }) => {
      const compare = () => (mode === 'html' ? library.compareHtml : library.compareXml)(control, test, options);
      const error = verdict === 'error' ? errorOf(compare) : null;
      const diff = error ? null : compare();
      const { message, expected, actual } = error ?? diff.report();
      for (const word of mentions) expect(message).toContain(word);
      if (error) return expect(error).toBeInstanceOf(XmlAlikeError);

      expect(diff.hasDifferences()).toBe(verdict === 'fail');
      expect(expected === actual).toBe(verdict === 'pass');
      if (!differences) return;
      const found = diff.differences.map(({ comparison }) => comparison);
      expect(found.map(({ type }) => type).sort()).toEqual(differences.map(([type]) => type).sort());
      const places = found.flatMap(({ type, controlDetails, testDetails }) => [
        [type, controlDetails.xpath],
        [type, testDetails.xpath],
      ]);
      expect(places).toEqual(expect.arrayContaining(differences.filter(([, path]) => path)));
    },
  );
});
