const { expect: plainExpect } = require('expect');
const { JSDOM } = require('jsdom');
const { compareHtml, html } = require('xmlalike');
require('xmlalike/jest');
const { createMatchers } = require('xmlalike/matchers');
const { useFolders } = require('../../support/folder');
const DECLARATIONS = require('../../hosts/chromium/declarations.json');

const { document, MutationObserver } = new JSDOM().window;
const folderWith = useFolders();
const markup = (style) => `<p style="${style}">x</p>`;

function styled(style) {
  const element = Object.assign(document.createElement('p'), { textContent: 'x' });
  element.style.cssText = style;
  return element;
}

const parsed = (style) => Object.assign(document.createElement('div'), { innerHTML: markup(style) }).firstChild;
const BORDER = 'border: solid 1px #ddd';

test.each(DECLARATIONS.filter(([style]) => styled(style).style.length > 0))(
  '%s is itself, and not %s',
  (style, wrong) => {
    expect(styled(style)).toBeSimilarHtml(markup(style));
    expect(parsed(style)).toBeSimilarHtml(markup(style));
    expect(styled(wrong)).not.toBeSimilarHtml(markup(style));
    expect(styled(style)).not.toBeSimilarHtml(markup(wrong));
    expect(styled(`cursor: help; ${style}; z-index: 1`)).toContainHtml(markup(style));
    expect(styled(wrong)).not.toContainHtml(markup(style));
  },
);

test.each(['width: 10', 'color: redd', 'border: 1px solid junk'])('%s is rejected, and equals only itself', (style) => {
  expect(styled(style)).not.toBeSimilarHtml(markup(style));
  expect(parsed('height: 20')).not.toBeSimilarHtml(markup(style));
  expect(styled(`${BORDER}; ${style}`)).not.toBeSimilarHtml(markup(`${BORDER}; ${style}`));
  expect(parsed(style)).toBeSimilarHtml(markup(style));
});

test('a fallback that the document overwrites is still missed', () => {
  expect(parsed('display: flex')).not.toBeSimilarHtml(markup('display: block; display: flex'));
});

test('a spelling that loses a word is not trusted', () => {
  const element = parsed('background: url(b.png)');
  const keepsLastLayer = () => ({
    style: {
      get cssText() {
        return this.text.replace(/: .*, /, ': ');
      },
      set cssText(text) {
        this.text = text;
      },
    },
  });
  const spy = jest.spyOn(document, 'createElementNS').mockImplementation(keepsLastLayer);
  const diff = compareHtml(markup('background: url(a.png), url(b.png)'), element);
  const wasAsked = spy.mock.calls.length > 0;
  spy.mockRestore();
  expect([wasAsked, diff.hasDifferences()]).toEqual([true, true]);
});

test('a string has no document, and identical means as written', () => {
  expect(styled(BORDER).outerHTML).not.toBeSimilarHtml(markup(BORDER));
  expect(styled(BORDER)).not.toBeSimilarHtml(markup(BORDER), { check: 'identical' });
});

test('a negated search finds a respelled style', () => {
  expect(() => expect(styled(`top: 0; ${BORDER}`)).not.toContainHtml(markup(BORDER))).toThrow('should not');
});

test('placeholders, a tolerance and any order hold beside it', () => {
  const control = html`<p style="${BORDER}; top: ${/^\dpx$/}">x</p>`;
  expect(styled(`${BORDER}; top: 4px`)).toBeSimilarHtml(control);
  expect(styled(`${BORDER}; top: 44px`)).not.toBeSimilarHtml(control);
  expect(styled(`${BORDER}; top: 4.1px`)).toBeSimilarHtml(markup(`${BORDER}; top: 4px`), { numericTolerance: 0.2 });
  const list = document.createElement('div');
  list.append(styled('flex: 2px'), styled(BORDER));
  expect(list).toBeSimilarHtml(`<div>${markup(BORDER)}${markup('flex: 2px')}</div>`, { ignoreOrder: true });
});

test('a failure shows only the declaration that differs', () => {
  const { message, actual } = compareHtml(markup(`${BORDER}; top: 1px`), styled(`${BORDER}; top: 2px`)).report();
  expect(actual).toBe(markup(`${BORDER}; top: 2px`));
  expect(message).toMatch(/missing declaration "top: 1px"\n *extra declaration "top: 2px"$/);
});

test('a golden file from another DOM passes', () => {
  // Unlike the runner's own, this `expect` never updates a file.
  plainExpect.extend(createMatchers());
  const file = folderWith({ 'p.html': markup(BORDER) }).path('p.html');
  plainExpect(styled(BORDER)).toMatchHtmlFile(file);
  expect(() => plainExpect(styled('border: solid 2px #ddd')).toMatchHtmlFile(file)).toThrow('1 difference');
});

test('the DOM is not changed', () => {
  const element = document.body.appendChild(styled(BORDER));
  const observer = new MutationObserver(() => {});
  observer.observe(document, { subtree: true, attributes: true, childList: true, characterData: true });
  expect(element).toBeSimilarHtml(markup(BORDER));
  expect(observer.takeRecords()).toEqual([]);
});
