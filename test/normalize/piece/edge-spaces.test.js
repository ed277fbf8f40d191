const { formatHtml } = require('xmlalike');
const { messageOf, verdicts } = require('../../support/verdicts');

const AT = { at: '//s' };

describe.each([AT, { each: 's' }, { ...AT, whitespace: 'rendered' }, { ...AT, subset: true }])('with %j', (options) =>
  verdicts(
    'toBeSimilarHtml',
    [
      ['fails', 'lost at the start', '3<s>items</s>', '<s> items</s>'],
      ['fails', 'lost at the end', '<s>3</s>items', '<s>3 </s>'],
      ['fails', 'lost between elements', '<b>3</b><i><s>items</s></i>', '<s> items</s>'],
      ['fails', 'lost before a child', '3<s><b>items</b></s>', '<s> <b>items</b></s>'],
      ['fails', 'lost in a child', '3<s><b>items</b></s>', '<s><b> items</b></s>'],
      ['fails', 'lost beside what is hidden', '3<i hidden> </i><s>items</s>', '<s> items</s>'],
      ['holds', 'kept', '3<s> items </s>left', '<s> items </s>'],
      ['holds', 'kept around a child', '3<s> <b>items</b> </s>left', '<s> <b>items</b> </s>'],
      ['holds', 'kept as a line break', '3<s>\nitems\n</s>left', '<s> items </s>'],
      ['holds', 'kept before a placeholder', '3<s> 4</s>', '<s> ${xmlunit.isNumber}</s>'],
      ['holds', 'moved outside', '3 <s>items</s> left', '<s> items </s>'],
      ['holds', 'lost at the edges of a line', '<p><s>items</s></p>', '<s> items </s>'],
      ['holds', 'lost beside a picture', '<img><s>items</s><i></i>', '<s> items </s>'],
      ['holds', 'lost between flex items', '<p style="display:flex">3<s>items</s></p>', '<s> items</s>'],
      ['holds', 'only indentation', '3<s>items</s>left', '<s>\n  items\n</s>'],
      ['holds', 'only received', '3<s> items </s>left', '<s>items</s>'],
      ['holds', 'only received, around a child', '3<s> <b>items</b> </s>left', '<s><b>items</b></s>'],
      ['holds', 'kept in a pre', '<pre>3<s>  items</s></pre>', '<s>  items</s>'],
      ['fails', 'lost in a pre', '<pre>3 <s>items</s></pre>', '<s> items</s>'],
    ].map((row) => [...row, options]),
  ),
);

verdicts('toBeSimilarHtml', [
  ['holds', 'rows that keep their words apart', '<p>3<s> a</s></p><p><s>a</s></p>', '<s> a</s>', { each: 's' }],
  ['fails', 'one row that does not', '<p><s>a</s></p><p>3<s>a</s></p>', '<s> a</s>', { each: 's' }],
  ['holds', 'a block', '3<div>items</div>', '<div> items</div>', { at: 'div' }],
  ['fails', 'a print', '3<s>items</s>', formatHtml('3<s> items</s>', AT), AT],
]);

verdicts('toBeSimilarXml', [
  ['fails', 'lost before a child', '<p>3<s><b>items</b></s></p>', '<s> <b>items</b></s>', AT],
  ['fails', 'lost after a child', '<p><s><b>3</b></s>items</p>', '<s><b>3</b> </s>', AT],
  ['holds', 'kept', '<p>3<s> <b>items</b></s></p>', '<s> <b>items</b></s>', AT],
  ['holds', 'moved outside', '<p>3 <s><b>items</b></s></p>', '<s> <b>items</b></s>', AT],
  ['holds', 'only indentation', '<p>3<s><b>items</b></s></p>', '<s>\n<b>items</b></s>', AT],
  ['holds', 'among values', '<r><n>3</n><s><b>items</b></s></r>', '<s> <b>items</b> </s>', AT],
]);

test('the message shows the space', () => {
  expect(messageOf('3<s>items</s>', 'toBeSimilarHtml', '<s> items</s>', AT)).toMatch(/" items"[^]*"items"/);
});
