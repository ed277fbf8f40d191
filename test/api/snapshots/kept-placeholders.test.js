const { useGoldenFiles } = require('../../support/stored');

const golden = useGoldenFiles();
const [NUMBER, ANY] = ['${xmlunit.isNumber}', '${xmlunit.ignore}'];
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

/** The file after an update, on one line. The output that was accepted must pass against it. */
function updated(stored, output, options) {
  const file = golden(stored);
  file.match('all', output, options);
  expect(file.passes('none', output, options)).toBe(true);
  return file.read().replace(/\n */g, '');
}

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const urls = (...pairs) =>
  `<set>${pairs.map(([loc, at]) => `<url><loc>${loc}</loc><at>${at}</at></url>`).join('')}</set>`;

test.each([
  ['a neighbour changes', row('Tea', ANY), row('Jam', 5), row('Jam', ANY)],
  ['a cell comes that it does not fit', row(NUMBER, 'x'), row('new', 5, 'x'), row('new', NUMBER, 'x')],
  ['a cell comes beyond one that stays', row(NUMBER, 'x'), row(5, 'x', 7), row(NUMBER, 'x', 7)],
  ['a cell goes that is not like its value', row('x', NUMBER), row(5), row(NUMBER)],
  [
    'a row comes',
    urls(['a', ANY], ['b', ANY]),
    urls(['a', 1], ['n', 2], ['b', 3]),
    urls(['a', ANY], ['n', 2], ['b', ANY]),
  ],
])('a placeholder stays when %s', (_, stored, output, wanted) => {
  expect(updated(stored, output)).toBe(wanted);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['a cell comes before it', row('Tea', NUMBER), row('Tea', 9.99, 1234)],
  ['one comes in any order', row(NUMBER, 'x'), row(9.99, 'x', 1234), { ignoreOrder: true }],
  ['one of two goes', row(NUMBER, ANY), row(9.99)],
  ['a row comes that is like its own', urls(['a', NUMBER]), urls(['a', 1], ['a', 2])],
  ['its neighbour may have moved up', row(NUMBER, 5), row(5, 88)],
  ['it may have gone while its neighbour changed', row(NUMBER, 5), row(6)],
  ['it no longer holds', row(NUMBER), row('x')],
])('a placeholder is dropped, and the run says so, when %s', (_, stored, output, options = {}) => {
  expect(updated(stored, output, options)).toBe(output);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`dropped:\n  ${NUMBER}`)]]);
});

describe('an id beside a placeholder', () => {
  const IDS = { generatedIds: true };
  const stored = `<svg><a id="[id1]"/><g s="url(#[id1]) ${NUMBER}"/></svg>`;
  const drawing = (target) => `<svg><b id="n"/><a id="k"/><g s="url(#${target}) 2"/></svg>`;

  test('gets its new number', () => {
    const text = updated(stored, drawing('k'), IDS);
    expect(text).toBe(`<svg><b id="[id1]"/><a id="[id2]"/><g s="url(#[id2]) ${NUMBER}"/></svg>`);
    expect(golden(text).passes('none', drawing('n'), IDS)).toBe(false);
  });

  test('follows a link that has changed', () => {
    expect(updated(stored, drawing('n'), IDS)).toContain('url(#[id1])');
  });
});
