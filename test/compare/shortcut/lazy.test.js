// What an option or a placeholder does not touch is never built. The benchmark shows what that saves.
const { repeat } = require('../../support/differences');
const { internals } = require('../../support/internals');

const { assertionSettings, isUnbuilt, load, run } = internals('api/compare', 'input/load', 'input/xml/lazy', 'run/run');

const RECORDS = repeat(300, (i) => `\n  <a k="${i}"><b>${i}</b></a>`);
const list = (at, records = RECORDS) => `<r><at>${at}</at>${records.join('')}</r>`;

/** The number of differences, and of the records that were built in the control and in the test. */
function outcome(control, test, options) {
  const settings = assertionSettings('xml', [options]);
  const inputs = Object.entries({ control, test }).map(([side, text]) => load(text, side, 'xml', settings.limits));
  const { differences, top } = run(inputs, settings);
  const built = (document) =>
    document.children[0].children.filter((node) => node.name.local === 'a' && !isUnbuilt(node));
  return [differences.length, built(top.control).length, built(top.test).length];
}

test.each([
  ['a placeholder', list('${xmlunit.isNumber}'), list(2), {}],
  ['ignore, with a path that is not plain', list(1), list(2), { ignore: '/r/at[1]' }],
  ['ignoreContent', list(1), list(2), { ignoreContent: '//at' }],
  ['compareAs', list(1), list('1.0'), { compareAs: { '//at': 'number' } }],
  ['qnameValues', list('x'), list('x'), { qnameValues: '//at' }],
  ['ignoreOrder with a path', list(1), list(1), { ignoreOrder: '/r' }],
  ['ignoreAttributes', list(1), list(1), { ignoreAttributes: ['absent'] }],
])('no record is built for %s', (_, control, test, options) => {
  expect(outcome(control, test, options)).toEqual([0, 0, 0]);
});

test('records in another order are paired unbuilt, but for the first two that are tried', () => {
  expect(outcome(list(1), list(1, RECORDS.toReversed()), { ignoreOrder: '/r' })).toEqual([0, 1, 1]);
});

test('only the record that differs is built', () => {
  const test = list(2, RECORDS.with(7, '<a k="7"><b>seven</b></a>'));
  expect(outcome(list(1), test, { ignoreContent: '//at' })).toEqual([1, 1, 1]);
});

test.each(['//a[@k="7"]/b', '//*[@k="7"]', '//@k[.="7"]', '//text()[.="7"]'])('%s builds the one record', (path) => {
  expect(outcome(list(1), list(1), { ignoreContent: path })).toEqual([0, 1, 1]);
});

test('a text that was written in pieces is still found by its value', () => {
  const split = list(1, RECORDS.with(7, '<a k="7"><b>se<![CDATA[ven]]></b></a>'));
  expect(outcome(split, list(1), { ignoreContent: '//text()[.="seven"]' })[0]).toBe(0);
});

test('a path that selects in each record builds them all', () => {
  expect(outcome(list(1), list(1), { ignoreContent: '//b' })).toEqual([0, 300, 300]);
});
