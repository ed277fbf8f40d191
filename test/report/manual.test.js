const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { compareXml } = require('xmlalike');

const page = readFileSync(join(__dirname, '../../docs/report.md'), 'utf8');
const samples = [...page.matchAll(/^```js\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)].filter(([, , text]) => text);

test('each output in the page on the report is the real one', () => {
  const printed = samples.map(([, code]) => {
    const log = jest.fn();
    new Function('compareXml', 'console', code.replace(/^import .*/gm, ''))(compareXml, { log });
    return `${log.mock.calls.join('\n')}\n`;
  });
  expect(samples).toHaveLength(page.match(/^```text$/gm).length);
  expect(printed).toEqual(samples.map(([, , text]) => text));
});
