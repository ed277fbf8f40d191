// In stored HTML, a line break beside bare text and between two words came from the output.
const { entry, useGoldenFiles } = require('../../support/stored');

const golden = useGoldenFiles();

describe.each([
  ['a snapshot', () => entry(null, 'Html')],
  ['a golden file', () => golden(null, 'Html')],
])('%s', (_, makeStore) => {
  const passes = (output, next) => {
    const store = makeStore();
    store.match('new', output);
    return store.passes('none', next);
  };

  test.each([
    '<p><em>one</em>\ntwo</p>',
    '<p>one\n<em>two</em></p>',
    '<p><em>one\n</em>two</p>',
    '<p><a>one</a><a>\ntwo</a></p>',
    '<p><a>\none\n</a>\n<a>\ntwo\n</a></p>',
  ])('of %j needs a space there', (output) => {
    expect(passes(output, output.replaceAll('\n', ''))).toBe(false);
    expect(passes(output, output.replaceAll('\n', ' '))).toBe(true);
    expect(passes(output, output.replaceAll('\n', '\n    '))).toBe(true);
  });

  test('takes the space on either side of a tag', () => {
    expect(passes('<p><a>\none\n</a>\n<a>\ntwo\n</a></p>', '<p><a>one</a>\n<a>two</a></p>')).toBe(true);
  });

  test.each([
    '<p>\none\n</p>',
    '<p>one<br>\ntwo</p>',
    '<p><img src="a">\ntwo</p>',
    '<p><a>one</a>\n<a>two</a></p>',
    '<div>one\n<p>two</p>\nthree</div>',
    '<div>one<div style="display: inline">two</div>three</div>',
  ])('of %j may lose its line breaks', (output) => {
    expect(passes(output, `${output.replaceAll('\n', '')}<!-- -->`)).toBe(true);
  });
});

test('so it is in what toMatchSnapshot() stored', () => {
  expect(entry('"<p><em>one</em>\ntwo</p>"', 'Html').passes('none', '<p><em>one</em>two</p>')).toBe(false);
});
