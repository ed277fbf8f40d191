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
    'old <c>item 25</c>',
    'new <c>item two</c>',
    'moved <x/> moved away',
    'moved <x/> moved here',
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
