// What a test file pays once. The package loads in chunks, so the first call counts too.
import assert from 'node:assert';

const match = (require, test) => require('xmlalike/matchers').toBeSimilarXml.call({}, test, '<a><b>1</b></a>');

export const LOADING = {
  'xmlalike/jest': (require) => require('xmlalike/jest'),
  'xmlalike/matchers': (require) => require('xmlalike/matchers'),
  'xmlalike/matchers, and a first pass': (require) => assert(match(require, '<a> <b>1</b> </a>').pass),
  'xmlalike/matchers, and a first failure with its message': (require) =>
    assert.match(match(require, '<a><b>2</b></a>').message(), /1 difference/),
  'chai-xml': (require) => require('chai-xml'),
};
