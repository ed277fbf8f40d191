const { join } = require('node:path');
const { Input } = require('xmlalike');
const { toMatchArchiveFile } = require('xmlalike/matchers');

const fixture = (path) => join(__dirname, '../../fixtures/release-860cad5', path);

// A zip is stored byte for byte under any options, so this file is also what that release wrote with `parts`.
// The other options are tried in test/matchers/released-files.built.test.js.
test.each([
  ['later', ['data.bin', 'inner.zip'], true],
  ['later', '*.log', false],
  ['changed', ['data.bin', 'inner.zip'], false],
])('the %s output against a golden zip of 860cad5, with the parts %j: %s', (output, parts, pass) => {
  const received = Input.fromFile(fixture(`archives/${output}/export.zip`));
  const context = { promise: '', snapshotState: { snapshotUpdateState: 'none' } };
  expect(toMatchArchiveFile.call(context, received, fixture('stored/golden/export.zip'), { parts }).pass).toBe(pass);
});
