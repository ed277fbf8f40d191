const { compareHtml, compareXml } = require('xmlalike');

const FILLER = 'filler '.repeat(200);
const IDS = { generatedIds: /msg-\d+/ };
const as = (kind) => ({ compareAs: { '/m': kind } });
const reportOf = (control, test, options) => compareXml(`<m>${control}</m>`, `<m>${test}</m>`, options).report();

function expectToShowFault({ message, expected, actual }) {
  expect(message).toMatch(/expected .*yes.*\n *received .*zero/);
  expect([expected, actual]).toEqual([expect.stringContaining('yes'), expect.stringContaining('zero')]);
}

test.each([
  ['a renamed id', `msg-1 ${FILLER}yes`, `msg-22 ${FILLER}zero`, IDS],
  ['a renamed id, with one more id', `msg-1 ${FILLER}yes`, `msg-2 ${FILLER}zero msg-3`, IDS],
  ['an id and a placeholder', `msg-1 \${xmlunit.isNumber} ${FILLER}yes`, `msg-2 7 ${FILLER}zero`, IDS],
  ['an id and a close number', `msg-1 1.0 ${FILLER}yes`, `msg-9 1.01 ${FILLER}zero`, { ...IDS, numericTolerance: 0.1 }],
  ['the layout of JSON', `{ "a": "${FILLER}", "b": "yes" }`, `{"a":"${FILLER}","b":"zero"}`, as('json')],
  ['letter case', `${FILLER}yes`, `${FILLER.toUpperCase()}ZERO`, as('caseless')],
])('a long value shows its fault, and not %s', (_, control, test, options) => {
  const report = reportOf(control, test, options);
  expectToShowFault(report);
  expect(report.message).not.toContain('another id');
});

test('a long text shows its fault, and not the space at its edge', () => {
  expectToShowFault(compareHtml(`<p><b>a</b>\n${FILLER}yes</p>`, `<p><b>a</b> ${FILLER}zero</p>`).report());
});

test('an id that stands for another is the fault that is shown', () => {
  const { message } = reportOf(`<a>msg-1</a><b>${FILLER}msg-1</b>`, `<a>msg-2</a><b>${FILLER}msg-3</b>`, IDS);
  expect(message).toMatch(/received .*msg-3[^]*the id "msg-1" is "msg-2"/);
});
