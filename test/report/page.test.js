/** @jest-environment jsdom */
/* global DOMParser */
const { compareHtml, compareXml, Input, xml } = require('xmlalike');
const { repeat } = require('../support/differences');

const open = (diff) => new DOMParser().parseFromString(diff.sideBySide(), 'text/html');
const texts = (page, selector) => [...page.querySelectorAll(selector)].map(({ textContent }) => textContent.trim());

test('each difference links to its row in both documents, and equal stretches are folded', () => {
  const items = repeat(50, (i) => `<c>item ${i}</c>`);
  const page = open(
    compareXml(`<l>${items.join('')}<x/></l>`, `<l><x/>${items.with(25, '<c>item two</c>').join('')}</l>`),
  );
  const targets = [...page.querySelectorAll('li a')].map((link) => page.querySelector(link.getAttribute('href')));
  expect(targets.map(({ className, textContent }) => `${className} ${textContent.trim()}`)).toEqual([
    'moved <x/> moved away',
    'moved <x/> moved here',
    'old <c>item 25</c>',
    'new <c>item two</c>',
  ]);
  expect(texts(page, 'del, ins')).toEqual(['25', 'two']);
  expect(texts(page, 'summary')).toEqual(['19 equal lines', '18 equal lines']);
  expect(texts(page, 'details .row')[0]).toContain('item 3');
});

test("users' text stays text, and the page needs nothing else", () => {
  const nasty = '</title></pre></code><script>alert(1)</script><img src=x>"';
  const pages = [
    open(
      compareXml(
        Input.fromBytes(Buffer.from('<a k="1">x</a>'), nasty),
        xml`<a k="${nasty}">${nasty}<!--${nasty}--></a>`,
        { ignoreComments: false, ignore: `//*[.='${nasty}!']` },
      ),
    ),
    open(compareHtml('<p>x</p>', '<p>x</p><script>"<img src=x>"</script>')),
  ];
  for (const page of pages) {
    expect(page.querySelectorAll('script, img, link, [src], a:not([href^="#"])')).toHaveLength(0);
    expect(page.body.textContent).toContain('<img src=x>');
  }
});

const numbers = (page, side) =>
  [...page.querySelectorAll(`.row > :nth-child(${side})[data-line]`)].map(
    ({ dataset, textContent }) => `${dataset.line} ${textContent}`,
  );

test('each pane has the lines of its own source, also where the order is free', () => {
  const page = open(
    compareXml('<r>\n<l>\n<a/>\n<b/>\n</l>\n<c>1</c></r>', '<r>\n\n<c>2</c><l>\n<b/>\n\n<a/></l></r>', {
      ignoreOrder: true,
    }),
  );
  expect(numbers(page, 1)).toEqual(['1 <r>', '2 <l>', '3 <a/>', '4 <b/>', '6 <c>1</c>']);
  expect(numbers(page, 2)).toEqual(['1 <r>', '3 <l>', '6 <a/>', '4 <b/>', '3 <c>2</c>']);
});

test('a document on one line gets columns, and a DOM a count of its rows', () => {
  const page = open(compareXml('<r><a/></r>', new DOMParser().parseFromString('<r><a/></r>', 'text/xml')));
  expect([numbers(page, 1), numbers(page, 2)]).toEqual([
    ['1:1 <r>', '1:4 <a/>'],
    ['1 <r>', '2 <a/>', '3 </r>'],
  ]);
});

test('the two ends of a move link to each other', () => {
  const page = open(compareXml('<o><a><k/><x><y/></x></a><b><k/></b></o>', '<o><a><k/></a><b><k/><x><y/></x></b></o>'));
  expect(texts(page, '.moved')).toEqual(['<x> moved away', '<y/>', '</x>', '<x> moved here', '<y/>', '</x>']);
  expect(texts(page, '.old, .new')).toEqual([]);
  const [away, here] = page.querySelectorAll('.moved a');
  expect([away.hash, here.hash]).toEqual([`#${here.parentNode.id}`, `#${away.parentNode.id}`]);
});

test('a long path is whole, and may wrap before each slash', () => {
  const nested = (text) => `${'<section>'.repeat(30)}${text}${'</section>'.repeat(30)}`;
  const path = open(compareXml(nested('a'), nested('b'))).querySelector('li > code');
  expect(path.textContent).toBe(`${'/section[1]'.repeat(30)}/text()[1]`);
  expect(path.querySelectorAll('wbr')).toHaveLength(30);
});

test('a space is a space, and is marked where it failed', () => {
  const page = open(compareHtml('<p>a <b>x</b> c</p>', '<p>a <b>x</b>c</p>'));
  expect(page.body.textContent).not.toContain('&#x20;');
  expect([...page.querySelectorAll('.space')].map(({ outerHTML }) => outerHTML)).toEqual([
    '<del class="space"> </del>',
  ]);
});
