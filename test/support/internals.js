const { join } = require('node:path');
const { buildSync } = require('esbuild');

/** All that these files under `src` export, for the few tests of what the package does not show. */
function internals(...files) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: files.map((file) => `export * from './${file}';`).join('\n'),
      resolveDir: join(__dirname, '../../src'),
    },
    bundle: true,
    write: false,
    packages: 'external',
    platform: 'node',
    define: { 'import.meta.url': JSON.stringify(__filename) },
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, require);
  return module.exports;
}

module.exports = { internals };
