const { DefaultNodeMatcher, DiffBuilder, ElementSelectors: S } = require('xmlalike');

const matcher = new DefaultNodeMatcher(S.selectorForElementNamed('r', S.byXPath('./k', S.byNameAndText)), S.byName);
const report = (control, test) =>
  DiffBuilder.compare(control).withTest(test).withNodeMatcher(matcher).build().report().message;

test('a byXPath key that selects nothing is named, in that comparison alone', () => {
  const idle = () => report('<t><r><key>1</key></r></t>', '<t><r><k>2</k></r></t>');
  const note = 'the byXPath key ./k selected nothing in any expected element that it was tried on, such as /t[1]/r[1].';
  expect(idle()).toContain(note);
  expect(report('<t><r/><r><k>1</k></r><r/></t>', '<t><r/><r><k>2</k></r><r/></t>')).not.toContain('byXPath');
  expect(report('<t><s>1</s></t>', '<t><s>2</s></t>')).not.toContain('byXPath');
  expect(idle()).toContain(note);
});

test('the note names the namespace that the key lacks', () => {
  const table = (key) => `<t xmlns="urn:t"><r><k>${key}</k></r></t>`;
  expect(report(table(1), table(2))).toContain('give it a prefix for urn:t');
});
