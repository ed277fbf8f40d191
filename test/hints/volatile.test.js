const { compareHtml, compareXml } = require('xmlalike');

const hintsOf = (diff) =>
  diff
    .report()
    .message.split('\n')
    .filter((line) => line.startsWith('Hint: '));
const uuid = (digit) => `${digit}654321e-9876-4abc-8abc-abcdefabcdef`;
const field = (value, name = 'v') => `<r><${name}>${value}</${name}></r>`;
const table = (...times) => `<table>${times.map((time) => `<tr><td>Tea</td><td>${time}</td></tr>`).join('')}</table>`;

function expectHint(compare, control, test, paths) {
  const hint = `{ ignoreContent: ${paths} }`;
  expect(hintsOf(compare(control, test))).toEqual([`Hint: if this changes on every run, it passes with ${hint}.`]);
  expect(compare(control, test, new Function(`return ${hint}`)()).differences).toEqual([]);
}

function expectNoHint(diff) {
  expect([diff.hasDifferences(), hintsOf(diff)]).toEqual([true, []]);
}

test.each([
  ['2026-03-11T17:20:00Z', '2026-03-14T09:00:01.250+01:00'],
  ['2026-01-01T00:00:00Z', '2026-03-14T09:00:01Z'],
  ['20260311T172000Z', '20260314T090001Z'],
  ['Sat, 14 Mar 2026 09:00:00 GMT', 'Sun, 5 Apr 2026 10:01:00 +0100'],
  ['Mon Dec 21 10:42:02 UTC 2026', 'Tue Dec 22 11:42:02 UTC 2026'],
  ['12/21/2026, 10:42:02 AM', '1/5/2027, 1:42:02 PM'],
  ['Built at 09:00', 'Built at 17:20'],
  ['1766313722000', '1766313799123'],
  ['Took 998ms', 'Took 1.2 s'],
  ['1m 3s', '58s'],
  ['PT0.5S', 'PT1M2S'],
  [`urn:uuid:${uuid(1)}`, `urn:uuid:${uuid(2)}`],
])('%s may become %s on every run', (before, after) => expectHint(compareXml, field(before), field(after), "'//v'"));

test.each([
  ['another day', '2026-03-11', '2026-03-14'],
  ['another day at the same time', '2026-03-11T00:00:00Z', '2026-03-14T00:00:00Z'],
  ['another zone', '2026-03-14T09:00:00Z', '2026-03-14T09:00:00+01:00'],
  ['a lost zone', '2026-03-14T09:00:00Z', '2026-03-14T09:10:00'],
  ['another format', 'Sat, 14 Mar 2026 09:00:00 GMT', '2026-03-15T09:01:00Z'],
  ['a time that is no time', '09:00', 'Invalid Date'],
  ['other words beside a time', 'Sent at 09:00', 'Lost at 09:01'],
  ['other words beside a UUID', `/paid/${uuid(1)}`, `/void/${uuid(2)}`],
  ['a term in days', 'P30D', 'P60D'],
  ['a bare number', '120', '340'],
])('there is no hint for %s', (_, before, after) => expectNoHint(compareXml(field(before), field(after))));

test('a bare number is a duration if its name says so, however close it is', () => {
  const suite = (time) => `<suite><case time="${time}"/><case time="0.2"/></suite>`;
  expectHint(compareXml, suite('0.123'), suite('0.124'), "'//case/@time'");
});

test('the duration of an animation was chosen', () => {
  expectNoHint(compareHtml('<p style="transition: top 1s">', '<p style="transition: top 2s">'));
  expectNoHint(compareXml('<animate dur="1s"/>', '<animate dur="2s"/>'));
});

test('a UUID that lost its link is a fault', () => {
  const linked = (id, link) => `<r><a key="${uuid(id)}"/><b to="${uuid(link)}"/></r>`;
  expectNoHint(compareXml(linked(1, 1), linked(2, 3)));
  expectNoHint(compareXml(linked(1, 2), linked(3, 3)));
});

describe('the path selects nothing but volatile values', () => {
  test('one column of a table', () =>
    expectHint(compareHtml, table('09:00', '09:01'), table('10:00', '10:01'), "'//td[2]'"));

  test('one text of a sentence', () =>
    expectHint(compareHtml, '<p>At 09:00 by <b>Ann</b></p>', '<p>At 09:01 by <b>Ann</b></p>', "'/p/text()[1]'"));

  test('so it hides no other fault', () => {
    expectNoHint(compareHtml(table('09:00', '09:01'), table('10:00', 'NaN')));
    expectNoHint(compareHtml(table('09:00', '09:01'), table('10:00', '')));
    expectNoHint(compareHtml('<p>At 09:00</p>', '<p>At 09:01<b role="alert">No</b></p>'));
  });
});

test.each([
  ['a time that was never set', field('2026-03-14T09:00:00Z'), field('1970-01-01T00:00:00Z')],
  ['the nil UUID', field(uuid(1)), field('00000000-0000-0000-0000-000000000000')],
  ['cells that trade places', '<Row><c>a</c><c>b</c></Row>', '<Row><c>b</c><c>a</c></Row>'],
  ['two words that join', '<p>Go <b>in</b></p>', '<p>Go<b>in</b></p>'],
])('there is no hint for %s', (_, control, test) => {
  expectNoHint(compareXml(control, test));
});
