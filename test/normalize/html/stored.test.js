const { JSDOM } = require('jsdom');
const { toMatchHtmlFile } = require('xmlalike/matchers');
const { useFolders } = require('../../support/folder');

const folder = useFolders()();

function against(name, mode, received, options) {
  const context = {
    isNot: false,
    promise: '',
    testPath: folder.path('a.test.js'),
    snapshotState: { snapshotUpdateState: mode },
  };
  return toMatchHtmlFile.call(context, received, name, options);
}

test('a golden file with a shadow root turns shadowDom on, also for its update', () => {
  const stored = (text) => `<x-a><template shadowrootmode="open">${text}</template></x-a>\n`;
  const host = new JSDOM().window.document.createElement('x-a');
  host.attachShadow({ mode: 'open' }).append('a');
  folder.write({ 'shadow.html': stored('a') });
  expect(against('shadow.html', 'none', host).pass).toBe(true);
  host.shadowRoot.append('b');
  expect(against('shadow.html', 'none', host).pass).toBe(false);
  against('shadow.html', 'all', host);
  expect(folder.read('shadow.html')).toBe(stored('ab'));
});

test('with structure the whole page is stored, and only its structure is compared', () => {
  against('rows.html', 'new', '<p>a</p><p>b</p>', { structure: true });
  expect(folder.read('rows.html')).toBe('<p>a</p>\n<p>b</p>\n');
  expect(against('rows.html', 'none', '<p>c</p>', { structure: true }).pass).toBe(true);
  expect(against('rows.html', 'none', '<h1>c</h1>', { structure: true }).pass).toBe(false);
});

test('a stored print that lost a space says so', () => {
  folder.write({ 'quote.html': '<q>a</q>\n' });
  expect(against('quote.html', 'none', '<q> a</q>').message()).toContain('lost such spaces');
  expect(against('quote.html', 'none', '<q>b</q>').message()).not.toContain('lost such spaces');
});
