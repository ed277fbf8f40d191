// A user's bundler follows only a plain `require` of a written name, and an ES module has no other way to load a
// library in the middle of a call. So this file is CommonJS in both builds for Node.
/* eslint-disable @typescript-eslint/no-require-imports */

export const REQUIRES = {
  '@csstools/css-tokenizer': (): unknown => require('@csstools/css-tokenizer'),
  '@xmldom/xmldom': (): unknown => require('@xmldom/xmldom'),
  'css-select': (): unknown => require('css-select'),
  'entities/decode': (): unknown => require('entities/decode'),
  fflate: (): unknown => require('fflate'),
  parse5: (): unknown => require('parse5'),
};
