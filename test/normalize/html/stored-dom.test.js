const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { expect: plainExpect } = require('expect');
const { JSDOM } = require('jsdom');
const { formatHtml } = require('xmlalike');
const { toMatchHtmlFile } = require('xmlalike/matchers');

// Unlike the runner's own, this one never updates a file.
plainExpect.extend({ toMatchHtmlFile });

const { document } = new JSDOM().window;
const folder = mkdtempSync(join(tmpdir(), 'xmlalike-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['div', 'td'],
  ['form', 'form'],
  ['select', 'div'],
])('a stored %s notices the loss of a %s that only a script can put in it', (outer, inner) => {
  const file = join(folder, `${outer}.html`);
  const element = document.createElement(outer);
  element.append(document.createElement(inner));
  writeFileSync(file, `${formatHtml(element)}\n`);
  plainExpect(element).toMatchHtmlFile(file);
  element.replaceChildren();
  expect(() => plainExpect(element).toMatchHtmlFile(file)).toThrow(`has a <${inner}> where markup allows none`);
});
